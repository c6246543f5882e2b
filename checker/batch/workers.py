"""Where the tasks run: on this computer, or on a cluster."""

from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import AbstractContextManager, closing
from dataclasses import dataclass
from typing import Any

from checker.batch.tasks import CRASH, Failure, Outcome, Task, Workers, attempt
from checker.errors import InputError
from checker.french import quantity
from checker.pool import Crash, Pool, core_count

TASK_LIMIT_S = 900.0


class LocalWorkers:
    def __init__(self, count: int, module: str, limit_s: float = TASK_LIMIT_S) -> None:
        self.capacity = count + 1  # one waits its turn, so that no process waits for a task
        self._pool, self._limit_s = Pool(count, [module]), limit_s
        self._under_way: dict[Future[Outcome], Task[Any, Any]] = {}

    def submit(self, task: Task[Any, Any]) -> None:
        self._under_way[self._pool.submit(attempt, task, limit_s=self._limit_s)] = task

    def collect(self) -> tuple[Task[Any, Any], Outcome]:
        future = wait(self._under_way, return_when=FIRST_COMPLETED).done.pop()
        task = self._under_way.pop(future)
        try:
            return task, future.result()
        except Crash:
            return task, CRASH
        except TimeoutError:
            limit = quantity(self._limit_s / 60, "min")
            return task, Failure("timeout", f"calcul abandonné après {limit}")

    def close(self) -> None:
        self._pool.close()


@dataclass(frozen=True)
class Computers:
    jobs: int | None = None
    scheduler: str | None = None

    def start(self, module: str, task_count: int | None = None) -> AbstractContextManager[Workers]:
        """`module` holds the work to come."""
        if self.scheduler is None:
            count = self.jobs or core_count()
            return closing(LocalWorkers(min(count, task_count or count), module))
        if self.jobs:
            raise InputError("--jobs ne vaut que sur cet ordinateur : retirez-le, ou --scheduler")
        if not self.scheduler.strip():
            raise InputError("l'adresse est vide", place="--scheduler")
        from checker.batch.cluster import ClusterWorkers

        return closing(ClusterWorkers(self.scheduler))
