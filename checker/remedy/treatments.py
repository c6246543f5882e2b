"""What a plan does to one source, and how heavy that is."""

from collections.abc import Mapping
from dataclasses import dataclass

from checker.model.geometry import XY

# Preferences, not regulatory figures: the lightest plan has the least total.
TRIM, MOVE, SHUTTERS = 1, 2, 3
TRIM_HARD = REPLANT = CLEAR = 4
REMOVE, CLEAR_DEEP = 5, 6


@dataclass(frozen=True)
class Treatment:
    """With nothing set, the source stays as it is. A trim goes with a move or a clearing."""

    source: str
    height_m: float | None = None
    hard: bool = False  # trimmed so low that little of the plant is left
    offset: XY | None = None
    replanted: bool = False  # the move is that of a whole hedge or bed already in the ground
    depth_m: float | None = None
    deep: bool = False  # cleared beyond the depth that the law asks for
    removed: bool = False

    @property
    def weight(self) -> int:
        return (
            (TRIM_HARD if self.hard else TRIM) * (self.height_m is not None)
            + (REPLANT if self.replanted else MOVE) * (self.offset is not None)
            + (CLEAR_DEEP if self.deep else CLEAR) * (self.depth_m is not None)
            + REMOVE * self.removed
        )


Plan = Mapping[str, Treatment]  # by source; one that is not listed stays as it is


def with_treatments(plan: Plan, *treatments: Treatment) -> Plan:
    merged = {**plan, **{treatment.source: treatment for treatment in treatments}}
    return {name: treatment for name, treatment in merged.items() if treatment.weight}


def without(*sources: str) -> Plan:
    return {name: Treatment(name, removed=True) for name in sources}
