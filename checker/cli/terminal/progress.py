"""Progress on the error stream: a bar in a terminal, an occasional line in a log."""

import sys
import time
from types import TracebackType
from typing import Self

from rich import progress
from rich.console import Console

from checker.cli.common import warn
from checker.french import number

_LOG_EVERY_S = 5


class Progress:
    def __init__(self) -> None:
        self._bar = progress.Progress(
            progress.TextColumn("{task.description}"),
            progress.BarColumn(),
            progress.TextColumn("{task.fields[count]}"),
            progress.TimeRemainingColumn(),
            console=Console(stderr=True),
            transient=True,
            redirect_stdout=False,
            refresh_per_second=4,
        )
        self._in_terminal = sys.stderr.isatty()
        self._label, self._done, self._total, self._logged_at = "", 0, 0, 0.0

    def __enter__(self) -> Self:
        if self._in_terminal:
            self._bar.start()
        return self

    def __exit__(
        self, kind: type[BaseException] | None, _: object, __: TracebackType | None
    ) -> None:
        if self._in_terminal:
            self._bar.stop()
        if kind is KeyboardInterrupt:
            warn("Calcul interrompu. Relancez la même commande pour le reprendre.")

    def start(self, label: str, total: int | None, resumed: int = 0) -> None:
        self._label, self._done, self._total = label, resumed, total or 0
        self._logged_at = time.monotonic()
        if resumed:
            warn(f"Reprise d'un calcul interrompu : {self._count} déjà faits.")
        for task in self._bar.task_ids:
            self._bar.remove_task(task)
        self._bar.add_task(
            label, total=total, completed=resumed, count=self._count if total else ""
        )

    def advance(self, count: int) -> None:
        self._done += count
        self._bar.update(self._bar.task_ids[0], advance=count, count=self._count)
        due = self._done == self._total or time.monotonic() - self._logged_at >= _LOG_EVERY_S
        if due and not self._in_terminal:
            self._logged_at = time.monotonic()
            warn(f"{self._label} : {self._count}")

    def warn(self, text: str) -> None:
        warn(f"Attention : {text}")

    @property
    def _count(self) -> str:
        return f"{number(self._done)} sur {number(self._total)}"
