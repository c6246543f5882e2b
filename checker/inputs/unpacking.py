"""Counting the bytes that archives unpack to, so that no nesting of them escapes a limit."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from checker.errors import InputError
from checker.french import megabytes


@dataclass
class Budget:
    limit: int
    spent: int = 0

    def spend(self, size: int, file: object) -> None:
        """Call before `size` bytes of `file` are unpacked. Raises InputError past the limit."""
        self.spent += size
        if self.spent > self.limit:
            raise OverBudget(
                f"contenu décompressé de plus de {megabytes(self.limit)} en tout ; exportez "
                "seulement les abords du projet",
                file,
            )


class OverBudget(InputError):
    """Ends the whole reading, where another fault only sets one member of an archive aside."""


_SHARED: ContextVar[Budget | None] = ContextVar("shared_budget", default=None)


@contextmanager
def shared_budget(limit: int) -> Iterator[None]:
    """Bound all that the readers unpack or copy within the block, whatever the file or depth."""
    token = _SHARED.set(Budget(limit))
    try:
        yield
    finally:
        _SHARED.reset(token)


def spend_shared(size: int, file: object) -> None:
    """Does nothing outside a `shared_budget` block."""
    if budget := _SHARED.get():
        budget.spend(size, file)
