"""A project being filled in, with what was assumed along the way."""

from dataclasses import dataclass, field
from typing import Any

from checker.model.base import LONGEST_TEXT
from checker.model.project import FORMAT

_ORDER = ("project", "assessment", "zoning", "site", "defendability", "building")


@dataclass
class Draft:
    values: dict[str, Any] = field(default_factory=dict)
    assumptions: list[dict[str, str]] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    def set(self, path: str, value: object) -> None:
        *sections, key = path.split(".")
        block = self.values
        for section in sections:
            block = block.setdefault(section, {})
        block[key] = value

    def to_confirm(self, path: str, note: str) -> None:
        self.assumptions.append({"path": path, "note": note[:LONGEST_TEXT]})

    def assume(self, path: str, value: object, note: str) -> None:
        self.set(path, value)
        self.to_confirm(path, note)

    def document(self) -> dict[str, Any]:
        """The long lists of coordinates come last, out of the way of whoever completes the file."""
        head = {key: self.values[key] for key in _ORDER if key in self.values}
        remarks = [remark[:LONGEST_TEXT] for remark in self.remarks]
        notes = {"to_confirm": self.assumptions, "remarks": remarks}
        return {"format": FORMAT} | head | {k: v for k, v in notes.items() if v} | self.values
