"""Runs jobs in child processes, which a deadline can stop and which never hold up the server."""

import asyncio
import gc
import importlib
import logging
import multiprocessing
import signal
import sys
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from multiprocessing.connection import Connection
from queue import SimpleQueue
from typing import Any

from checker.errors import InputError
from checker.web.replies import PDF, Reply, refusal, refusal_of

_MAX_GROWTH_MB = 500
_START_SECONDS = 120
_TOO_LONG = "Ce calcul est trop long pour la page web ; faites-le avec la commande « lisiere »."
_BUSY = "Lisière est très sollicité ; réessayez dans un instant."
_FAULT = "Erreur interne de Lisière : aucun résultat n'est valable."

Job = Callable[..., Reply]


def _peak_mb() -> float:
    if sys.platform == "win32":
        return 0
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (1e6 if sys.platform == "darwin" else 1e3)


def _outcome(job: Job, arguments: Sequence[Any]) -> Reply:
    try:
        return job(*arguments)
    except InputError as error:
        return refusal_of(error)
    except Exception:
        logging.exception("Erreur interne de Lisière")
        return refusal(500, _FAULT)


def _serve(pipe: Connection, preload: Sequence[str]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the server, which stops us
    for module in preload:
        importlib.import_module(module)
    start = _peak_mb()
    try:
        pipe.send(None)
        while True:
            reply = _outcome(*pipe.recv())
            pipe.send((reply, _peak_mb() - start > _MAX_GROWTH_MB))
            if reply.media_type == PDF:
                gc.collect()  # laying out pages leaves tens of megabytes in reference cycles
    except (EOFError, OSError):
        return  # the server has gone


class _Worker:
    def __init__(self, preload: Sequence[str]) -> None:
        context = multiprocessing.get_context("spawn")  # the rule engine does not survive a fork
        self._pipe, theirs = context.Pipe()
        self.process = context.Process(target=_serve, args=(theirs, preload), daemon=True)
        self.process.start()
        theirs.close()
        self._started = False

    def call(self, job: Job, arguments: Sequence[Any], seconds: float) -> tuple[Reply, bool]:
        """The reply, and whether this worker must now be replaced."""
        try:
            if not self._started and self._pipe.poll(_START_SECONDS):
                self._started = self._pipe.recv() is None
            self._pipe.send((job, arguments))
            if not self._pipe.poll(seconds):
                return refusal(413, _TOO_LONG), True
            reply, bloated = self._pipe.recv()
        except (EOFError, OSError):
            return refusal(500, _FAULT), True
        return reply, bloated

    def stop(self) -> None:
        self.process.kill()
        self.process.join()


class Lane:
    """A few workers and a bounded queue. Slow jobs have their own lane, so quick ones go by."""

    def __init__(
        self, size: int, seconds: float, max_waiting: int, preload: Sequence[str] = ()
    ) -> None:
        self._seconds, self._room, self._preload = seconds, size + max_waiting, preload
        self._threads = ThreadPoolExecutor(size)
        self._workers = {_Worker(preload) for _ in range(size)}
        self._idle: SimpleQueue[_Worker] = SimpleQueue()
        self._closed = False
        for worker in self._workers:
            self._idle.put(worker)

    async def run(self, job: Job, *arguments: Any) -> Reply:
        if not self._room:
            return refusal(503, _BUSY)
        self._room -= 1
        try:
            return await asyncio.wrap_future(self._threads.submit(self._call, job, arguments))
        finally:
            self._room += 1

    def _call(self, job: Job, arguments: Sequence[Any]) -> Reply:
        worker = self._idle.get()
        try:
            if not worker.process.is_alive():
                worker = self._replace(worker)
            reply, spent = worker.call(job, arguments, self._seconds)
            if spent:
                worker = self._replace(worker)
            return reply
        finally:
            self._idle.put(worker)

    def _replace(self, worker: _Worker) -> _Worker:
        if self._closed:
            return worker
        worker.stop()
        self._workers.discard(worker)
        self._workers.add(fresh := _Worker(self._preload))
        return fresh

    def close(self) -> None:
        self._closed = True
        self._threads.shutdown(wait=False, cancel_futures=True)
        for worker in list(self._workers):
            worker.stop()
