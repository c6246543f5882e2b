"""The same tasks on a Dask cluster. The only importer of Dask, which is an optional extra."""

import logging
from collections.abc import Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from typing import Any
from uuid import uuid4

from checker.batch.tasks import CRASH, Outcome, Task, attempt
from checker.errors import InputError
from checker.rulebook.packs import built_in_fingerprint
from checker.version import __version__

CONNECTION_LIMIT_S = 10.0
_FIRST_WORKER_LIMIT_S = 120
_TASKS_PER_THREAD = 2


def _edition() -> str:
    return f"{__version__} {built_in_fingerprint()}"


def _attempt_with(edition: str, task: Task[Any, Any]) -> Outcome:
    """Checked at each task, since workers may join at any time."""
    if edition != _edition():
        raise ImportError("another edition of Lisière")
    return attempt(task)


def _load_dask() -> Any:
    try:
        import distributed
    except ImportError as error:
        raise InputError(
            "Dask n'est pas installé. Installez Lisière avec son option « cluster » (depuis son "
            'dossier : pip install ".[cluster]"), ou retirez --scheduler pour calculer sur cet '
            "ordinateur",
            place="--scheduler",
        ) from error
    logging.getLogger("distributed.client").setLevel(logging.CRITICAL)  # English tracebacks
    return distributed


class ClusterWorkers:
    def __init__(self, address: str) -> None:
        self._dask, self._address = _load_dask(), address
        try:
            self._client = self._dask.Client(
                address, timeout=CONNECTION_LIMIT_S, set_as_default=False
            )
        except (OSError, ValueError, RuntimeError, TypeError, AssertionError) as error:
            raise self._error(
                "aucun ordonnanceur Dask ne répond à cette adresse (forme : tcp://HÔTE:8786)"
            ) from error
        try:
            self._client.wait_for_workers(1, timeout=_FIRST_WORKER_LIMIT_S)
        except OSError as error:
            self.close()
            raise self._error("cet ordonnanceur n'a aucun nœud de calcul") from error
        self._finished = self._dask.as_completed(loop=self._client.loop)
        self._tasks: dict[Any, Task[Any, Any]] = {}

    @property
    def capacity(self) -> int:
        with self._cluster_errors():
            return _TASKS_PER_THREAD * max(1, int(sum(self._client.nthreads().values())))

    def submit(self, task: Task[Any, Any]) -> None:
        with self._cluster_errors():
            # In a closure, or Dask would search the task's items for keys and futures.
            edition = _edition()
            future = self._client.submit(
                lambda: _attempt_with(edition, task), key=f"lisiere-{uuid4().hex}"
            )
        self._tasks[future] = task
        self._finished.add(future)

    def collect(self) -> tuple[Task[Any, Any], Outcome]:
        with self._cluster_errors():
            future = next(self._finished)
            task = self._tasks.pop(future)
            try:
                return task, future.result()
            except self._dask.KilledWorker:
                return task, CRASH

    def close(self) -> None:
        self._client.close()

    def _error(self, cause: str) -> InputError:
        return InputError(cause, place=f"--scheduler {self._address[:200]}")

    @contextmanager
    def _cluster_errors(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            lost = isinstance(error, OSError | CancelledError) or self._client.status != "running"
            raise self._error(
                "la liaison avec l'ordonnanceur est perdue ; relancez la même commande pour "
                "reprendre"
                if lost
                else f"un nœud ne peut pas lancer le calcul ({type(error).__name__}) ; installez "
                f"partout Lisière {__version__}, avec les mêmes règles"
            ) from error
