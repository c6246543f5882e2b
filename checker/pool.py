"""The worker processes that batch runs and the web server share their work among.

The standard pools lose every task under way when one process dies, and cannot stop one that
hangs; Pebble's stops for good when an idle process is killed. Here each process has its own pipe
and one job at a time, so the culprit is known and it alone is replaced.
"""

import gc
import importlib
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from queue import SimpleQueue
from typing import Any, TypeVar

from checker.collector import collect_rarely

Result = TypeVar("Result")

_MAX_GROWTH_MB = 500
_START_LIMIT_S = 300
_ENVIRONMENT = {
    # Each process has one core: the threads of NumPy's BLAS would only fight over it.
    **dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1"),
    # Or glibc hands NumPy's short-lived arrays back to the system, and faults them in again.
    **dict.fromkeys(("MALLOC_TRIM_THRESHOLD_", "MALLOC_MMAP_THRESHOLD_"), str(32 * 2**20)),
}
_starting = threading.Lock()


class Crash(Exception):
    """The process died during the job."""


def core_count() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _peak_mb() -> float:
    if sys.platform == "win32":
        return 0
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (1e6 if sys.platform == "darwin" else 1e3)


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _serve(pipe: Any, preload: Sequence[str], tidy: bool) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's to handle
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    collect_rarely()
    for module in preload:
        importlib.import_module(module)
    start_mb = _peak_mb()
    with suppress(EOFError, OSError):
        pipe.send("ready")
        while True:
            job, arguments = pipe.recv()
            pipe.send((job(*arguments), _peak_mb() - start_mb > _MAX_GROWTH_MB))
            del job, arguments
            if tidy:
                gc.collect()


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
    def __init__(self, preload: Sequence[str], tidy: bool) -> None:
        # Never `fork`: the rule engine's locks would not survive it.
        context = multiprocessing.get_context("spawn")
        self._pipe, far_end = context.Pipe()
        self.process = context.Process(target=_serve, args=(far_end, preload, tidy), daemon=True)
        with _starting, _worker_environment():
            self.process.start()
        far_end.close()
        self._ready = False
        self.needs_replacing = False

    def _wait_until_ready(self) -> None:
        with suppress(EOFError, OSError):
            self._ready = self._ready or (self._pipe.poll(_START_LIMIT_S) and self._pipe.recv())
        if not self._ready:
            raise ChildProcessError("a worker process could not start")

    def call(self, job: Callable[..., Result], arguments: Sequence[Any], limit_s: float) -> Result:
        self.needs_replacing = True  # unless it answers in time, and has not grown too large
        self._wait_until_ready()
        result: Result
        try:
            self._pipe.send((job, arguments))
            if self._pipe.poll(limit_s):
                result, self.needs_replacing = self._pipe.recv()
                return result
        except (EOFError, OSError) as error:
            raise Crash from error
        raise TimeoutError

    def stop(self) -> None:
        self.process.kill()
        self.process.join()


class Pool:
    """Processes start at once and import `preload`, while the caller does something else.

    With `tidy`, each collects its garbage between jobs: laying out a PDF leaves tens of megabytes
    in reference cycles.
    """

    def __init__(self, size: int, preload: Sequence[str] = (), tidy: bool = False) -> None:
        self._preload, self._tidy = preload, tidy
        self._threads = ThreadPoolExecutor(size)
        self._workers = {_Worker(preload, tidy) for _ in range(size)}
        self._idle: SimpleQueue[_Worker] = SimpleQueue()
        self._changing = threading.Lock()
        self._closed = False
        for worker in self._workers:
            self._idle.put(worker)

    def submit(self, job: Callable[..., Result], *arguments: Any, limit_s: float) -> Future[Result]:
        """The job must catch its own errors, and pickle, as must its arguments and its result.

        The future may raise `Crash`, `TimeoutError`, or `ChildProcessError` if the process could
        not even start, which says nothing about the job.
        """
        return self._threads.submit(self._call, job, arguments, limit_s)

    def _call(self, job: Callable[..., Result], arguments: Sequence[Any], limit_s: float) -> Result:
        worker = self._idle.get()
        try:
            if not worker.process.is_alive():
                worker = self._replace(worker)
            return worker.call(job, arguments, limit_s)
        finally:
            self._idle.put(self._replace(worker) if worker.needs_replacing else worker)

    def _replace(self, worker: _Worker) -> _Worker:
        with self._changing:
            if self._closed:
                return worker
            worker.stop()
            fresh = _Worker(self._preload, self._tidy)
            self._workers = self._workers - {worker} | {fresh}
            return fresh

    def close(self) -> None:
        with self._changing:
            self._closed = True
        self._threads.shutdown(wait=False, cancel_futures=True)
        for worker in self._workers:
            worker.stop()
