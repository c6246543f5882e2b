"""What a plan does to one source, and how heavy that is."""

from collections.abc import Mapping
from dataclasses import dataclass

from checker.model.geometry import XY

# Preferences, not regulatory figures: the lightest plan has the least total.
TRIM, MOVE, SHUTTERS, CLEAR, REMOVE, CLEAR_DEEP = 1, 2, 3, 4, 5, 6


@dataclass(frozen=True)
class Treatment:
    """With nothing set, the source stays as it is. A trim goes with a move or a clearing."""

    source: str
    height_m: float | None = None
    offset: XY | None = None
    depth_m: float | None = None
    deep: bool = False  # cleared beyond the depth that the law asks for
    removed: bool = False

    @property
    def weight(self) -> int:
        return (
            TRIM * (self.height_m is not None)
            + MOVE * (self.offset is not None)
            + (CLEAR_DEEP if self.deep else CLEAR) * (self.depth_m is not None)
            + REMOVE * self.removed
        )


Plan = Mapping[str, Treatment]  # by source; one that is not listed stays as it is


def with_treatments(plan: Plan, *treatments: Treatment) -> Plan:
    merged = {**plan, **{treatment.source: treatment for treatment in treatments}}
    return {name: treatment for name, treatment in merged.items() if treatment.weight}


def without(*sources: str) -> Plan:
    return {name: Treatment(name, removed=True) for name in sources}
