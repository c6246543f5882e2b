"""Worker processes on this computer.

The standard pools lose every task under way when one process dies, and cannot stop one that
hangs. Here each process has its own pipe and one task at a time, so the culprit is known.
"""

import importlib
import multiprocessing
import os
import signal
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, wait
from typing import Any

from checker.batch.tasks import CRASH, Failure, Outcome, Task, attempt
from checker.french import quantity

TASK_LIMIT_S = 900.0
_ENVIRONMENT = {
    # Each process has one core: the threads of NumPy's BLAS would only fight over it.
    **dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1"),
    # Or glibc hands NumPy's short-lived arrays back to the system, and faults them in again.
    **dict.fromkeys(("MALLOC_TRIM_THRESHOLD_", "MALLOC_MMAP_THRESHOLD_"), str(32 * 2**20)),
}


def core_count() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _leave_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _serve(pipe: Connection, module: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's to handle
    threading.Thread(target=_leave_with_parent, daemon=True).start()
    importlib.import_module(module)
    with suppress(EOFError, OSError):
        pipe.send("ready")
        while True:
            pipe.send(attempt(pipe.recv()))


@contextmanager
def _worker_environment() -> Iterator[None]:
    added = {name: value for name, value in _ENVIRONMENT.items() if name not in os.environ}
    os.environ.update(added)
    try:
        yield
    finally:
        for name in added:
            del os.environ[name]


class _Worker:
    def __init__(self, module: str) -> None:
        # Never `fork`: the rule engine's threads and locks would not survive it.
        context = multiprocessing.get_context("spawn")
        self.pipe, far_end = context.Pipe()
        self._process = context.Process(target=_serve, args=(far_end, module), daemon=True)
        with _worker_environment():
            self._process.start()
        far_end.close()
        self._ready = False

    def wait_until_ready(self) -> None:
        """A process that cannot even start says nothing about the task meant for it."""
        if not self._ready:
            try:
                self.pipe.recv()
            except (EOFError, OSError) as error:
                raise ChildProcessError("a worker process could not start") from error
            self._ready = True

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        self.pipe.close()


class LocalWorkers:
    """Processes start at once and import `module`, while the caller reads its files."""

    def __init__(self, count: int, module: str, limit_s: float = TASK_LIMIT_S) -> None:
        self.capacity = count
        self._module, self._limit_s = module, limit_s
        self._idle = [_Worker(module) for _ in range(count)]
        self._busy: dict[_Worker, tuple[Task[Any, Any], float]] = {}

    def submit(self, task: Task[Any, Any]) -> None:
        worker = self._idle.pop(0)
        self._busy[worker] = task, time.monotonic() + self._limit_s
        worker.wait_until_ready()
        with suppress(OSError):  # a process that died meanwhile is found by `collect`
            worker.pipe.send(task)

    def collect(self) -> tuple[Task[Any, Any], Outcome]:
        oldest, (_, deadline) = next(iter(self._busy.items()))
        ready = wait([worker.pipe for worker in self._busy], max(0, deadline - time.monotonic()))
        worker = next((worker for worker in self._busy if worker.pipe in ready), None)
        if worker is None:
            limit = quantity(self._limit_s / 60, "min")
            return self._replace(oldest), Failure("timeout", f"calcul abandonné après {limit}")
        try:
            outcome = worker.pipe.recv()
        except (EOFError, OSError):
            return self._replace(worker), CRASH
        self._idle.append(worker)
        return self._busy.pop(worker)[0], outcome

    def _replace(self, worker: _Worker) -> Task[Any, Any]:
        task, _ = self._busy.pop(worker)
        worker.stop()
        self._idle.append(_Worker(self._module))
        return task

    def close(self) -> None:
        for worker in (*self._idle, *self._busy):
            worker.stop()
