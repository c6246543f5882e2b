"""Choosing where the tasks run."""

from contextlib import AbstractContextManager, closing
from dataclasses import dataclass

from checker.batch.local import LocalWorkers, core_count
from checker.batch.tasks import Workers
from checker.errors import InputError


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
