"""Queues of jobs for the worker processes, so that no calculation holds up the server."""

import asyncio
import logging
from collections.abc import Callable, Sequence
from typing import Any

from checker.errors import InputError
from checker.pool import Crash, Pool
from checker.web.replies import Reply, refusal, refusal_of

_TOO_LONG = "Ce calcul est trop long pour la page web ; faites-le avec la commande « lisiere »."
_BUSY = "Lisière est très sollicité ; réessayez dans un instant."
_FAULT = "Erreur interne de Lisière : aucun résultat n'est valable."

Job = Callable[..., Reply]


def _outcome(job: Job, arguments: Sequence[Any]) -> Reply:
    try:
        return job(*arguments)
    except InputError as error:
        return refusal_of(error)
    except Exception:
        logging.exception("Erreur interne de Lisière")
        return refusal(500, _FAULT)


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
        self._pool = Pool(size, preload, tidy)

    async def run(self, job: Job, *arguments: Any) -> Reply:
        if not self._room:
            return refusal(503, _BUSY)
        self._room -= 1
        try:
            future = self._pool.submit(_outcome, job, arguments, limit_s=self._seconds)
            return await asyncio.wrap_future(future)
        except TimeoutError:
            return refusal(413, _TOO_LONG)
        except (Crash, ChildProcessError):
            return refusal(500, _FAULT)
        finally:
            self._room += 1

    def close(self) -> None:
        self._pool.close()
