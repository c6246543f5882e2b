"""Plain dicts and lists that remember where each of their values was written."""

from typing import Any, NamedTuple

from checker.model.base import says_none
from checker.model.scalars import is_blank, says_unknown


class Spot(NamedTuple):
    """A file, and a line number or a cell in it."""

    file: str
    at: int | str | None = None

    @property
    def place(self) -> str | None:
        return f"ligne {self.at}" if isinstance(self.at, int) else self.at


class Block(dict[str, Any]):
    __slots__ = ("spots",)

    def __init__(self, *content: Any) -> None:
        super().__init__(*content)
        self.spots: dict[str, Spot] = {}

    def put(self, key: str, value: Any, spot: Spot | None) -> None:
        self[key] = value
        if spot:
            self.spots[key] = spot


class Items(list[Any]):
    """`glued` indexes the items that follow a comma with no space, like the 5 of `[6,5, 2]`."""

    __slots__ = ("glued", "spots")

    def __init__(self, *content: Any) -> None:
        super().__init__(*content)
        self.spots: dict[int, Spot] = {}
        self.glued: tuple[int, ...] = ()

    def put(self, value: Any, spot: Spot | None) -> None:
        if spot:
            self.spots[len(self)] = spot
        self.append(value)


def spot_of(container: object, key: Any) -> Spot | None:
    return container.spots.get(key) if isinstance(container, Block | Items) else None


def add_entries(document: dict[str, Any], key: str, entries: list[Any]) -> None:
    """Extend a list of a raw document. A faulty value stays, to be reported by validation."""
    known = document.get(key)
    if isinstance(known, str) and (is_blank(known) or says_none(known) or says_unknown(known)):
        known = None
    if entries and isinstance(known := known or [], list):
        document[key] = known + entries
