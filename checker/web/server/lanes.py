"""Queues of jobs for the worker processes, so that no calculation holds up the server."""

import asyncio
from collections import Counter
from collections.abc import Callable, Sequence
from contextvars import ContextVar
from typing import Any

from checker.errors import InputError
from checker.pool import Crash, Pool
from checker.web.server import quotas
from checker.web.server.journal import log_fault, silence_libraries
from checker.web.server.replies import FAULT, Reply, refusal, refusal_of

_TOO_LONG = "Ce calcul est trop long pour ce serveur ; simplifiez le projet."
_BUSY = "Lisière est très sollicité ; réessayez dans un instant."
_OVER_SHARE = "Vos demandes précédentes sont encore en cours ; réessayez dans un instant."

Job = Callable[..., Reply]

# Who sent the request being served. None on a server that is not hosted, which limits nobody.
CLIENT: ContextVar[str | None] = ContextVar("client", default=None)


def _outcome(job: Job, arguments: Sequence[Any]) -> Reply:
    silence_libraries()
    try:
        return job(*arguments)
    except InputError as error:
        return refusal_of(error)
    except Exception as error:
        log_fault(error)
        return refusal(500, FAULT)


class _Turns:
    """Hands free workers to the waiting clients in turn, however many jobs each has queued."""

    def __init__(self, workers: int) -> None:
        self._free = workers
        self._queues: dict[str | None, list[asyncio.Future[None]]] = {}

    async def take(self, client: str | None) -> None:
        if self._free:
            self._free -= 1
            return
        turn = asyncio.get_running_loop().create_future()
        self._queues.setdefault(client, []).append(turn)
        try:
            await turn
        except asyncio.CancelledError:
            if not turn.cancelled():
                self.give_back(client)
            raise

    def give_back(self, client: str | None) -> None:
        if client in self._queues:
            self._queues[client] = self._queues.pop(client)
        while self._queues:
            first = next(iter(self._queues))
            turn, *others = self._queues.pop(first)
            if others:
                self._queues[first] = others
            if not turn.cancelled():
                turn.set_result(None)
                return
        self._free += 1


class Lane:
    """A few workers and a bounded queue. Slow jobs have their own lane, so quick ones go by."""

    def __init__(
        self,
        size: int,
        seconds: float,
        max_waiting: int,
        preload: Sequence[str] = (),
        tidy: bool = False,
    ) -> None:
        self._seconds, self._room = seconds, size + max_waiting
        self._share = max(1, max_waiting * quotas.CLIENT_SHARE_PCT // 100)
        self._jobs: Counter[str | None] = Counter()
        self._turns = _Turns(size)
        self._pool = Pool(size, (__name__, *preload), tidy)

    async def run(self, job: Job, *arguments: Any) -> Reply:
        client = CLIENT.get()
        if client is not None and self._jobs[client] >= self._share:
            return refusal(429, _OVER_SHARE)
        if self._jobs.total() >= self._room:
            return refusal(503, _BUSY)
        self._jobs[client] += 1
        try:
            await self._turns.take(client)
            try:
                return await self._work(job, arguments)
            finally:
                self._turns.give_back(client)
        finally:
            self._jobs -= Counter([client])  # forgets a client who has no job left

    async def _work(self, job: Job, arguments: Sequence[Any]) -> Reply:
        try:
            future = self._pool.submit(_outcome, job, arguments, limit_s=self._seconds)
            return await asyncio.wrap_future(future)
        except TimeoutError:
            return refusal(413, _TOO_LONG)
        except (Crash, ChildProcessError) as error:
            log_fault(error)
            return refusal(500, FAULT)

    def close(self) -> None:
        self._pool.close()
