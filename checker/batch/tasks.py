"""Tasks, and running them so that one bad item never costs the others their result."""

import os
import traceback
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Generic, Literal, Protocol, TypeVar

from checker.errors import InputError

Item = TypeVar("Item")
Result = TypeVar("Result")


@dataclass(frozen=True)
class Task(Generic[Item, Result]):
    """`work` gives one result to each item, whichever others are with it. All of it pickles."""

    work: Callable[[Sequence[Item]], list[Result]]
    items: Sequence[Item]


@dataclass(frozen=True)
class Failure:
    kind: Literal["input", "internal", "crash", "timeout"]
    cause: str


CRASH = Failure("crash", "le calcul s'est arrêté brutalement (mémoire épuisée ou erreur interne)")
Outcome = list[Any] | Failure


class Workers(Protocol):
    @property
    def capacity(self) -> int:
        """How many tasks may be under way."""

    def submit(self, task: Task[Any, Any]) -> None: ...

    def collect(self) -> tuple[Task[Any, Any], Outcome]:
        """Wait for any one of the tasks under way."""


class Progress(Protocol):
    def start(self, label: str, total: int | None, resumed: int = 0) -> None: ...

    def advance(self, count: int) -> None: ...

    def warn(self, text: str) -> None: ...


def attempt(task: Task[Any, Any]) -> Outcome:
    """What a worker runs, on this computer or on a cluster."""
    try:
        return task.work(task.items)
    except InputError as error:
        return Failure("input", str(error))
    except Exception as error:
        if os.environ.get("LISIERE_DEBUG"):
            traceback.print_exc()
        return Failure("internal", f"erreur interne de Lisière ({type(error).__name__})")


def run_tasks(
    workers: Workers, tasks: Iterable[Task[Item, Result]]
) -> Iterator[list[tuple[Item, Result | Failure]]]:
    """Each item exactly once, in groups as they finish. `tasks` is drawn from only as needed."""
    suspects: list[Task[Item, Result]] = []
    fresh, retries, under_way = iter(tasks), deque[Task[Item, Result]](), 0
    while True:
        while under_way < workers.capacity:
            if (task := retries.popleft() if retries else next(fresh, None)) is None:
                break
            workers.submit(task)
            under_way += 1
        if not under_way:
            break
        task, outcome = workers.collect()
        under_way -= 1
        if isinstance(outcome, Failure) and len(task.items) > 1:
            retries.extend(Task(task.work, [item]) for item in task.items)
        elif outcome == CRASH:
            suspects.append(task)
        else:
            yield _paired(task, outcome)
    # A neighbour may have taken the memory, or the process: only a crash when alone counts.
    for suspect in suspects:
        workers.submit(suspect)
        yield _paired(*workers.collect())


def _paired(task: Task[Item, Result], outcome: Outcome) -> list[tuple[Item, Result | Failure]]:
    results = [outcome] if isinstance(outcome, Failure) else outcome
    return list(zip(task.items, results, strict=True))
