"""What an exposure plug-in reports, with enough detail to redo it by hand."""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from checker.model.geometry import XY

ROOF = "roof"
REFUGE_PREFIX = "refuge."


def target_name(target: str) -> str:
    """Inside a sentence: `F1`, `la toiture du refuge`."""
    name = target.removeprefix(REFUGE_PREFIX)
    return ("la toiture" if name == ROOF else name) + (" du refuge" if name != target else "")


def target_title(target: str, kind: str) -> str:
    """At the head of a row: `Façade F1`, `Toiture du refuge`, `Élément pac`."""
    if kind == "point":
        return f"Élément {target}"
    name = target_name(target)
    return f"Façade {name}" if kind == "facade" else name.removeprefix("la ").capitalize()


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)


class Load(Record):
    """The heat that a target receives. Under immersion the flux is None."""

    flux_kw_m2: float | None
    immersion: bool
    duration_min: float  # 0 when the target sees no source


class Contribution(Record):
    """One disc or front, as one target sees it."""

    source: str
    position: XY
    distance_m: float
    flame_length_m: float
    emissive_power_kw_m2: float
    view_factor: float | None
    cell: str | None  # where the factor was read, in French
    flux_kw_m2: float | None
    immersion: bool
    upwind: bool  # counted under the worst wind


class Exposure(Load):
    target: str  # F1, roof, a point element's id, refuge.F1 or refuge.roof
    kind: Literal["facade", "roof", "point"]
    wind_from_deg: float | None = None
    contributions: list[Contribution] = []
    unscreened: Load | None = None  # set when a screen hides part of a flame
    with_woods: Load | None = None  # set when woods dropped for their low risk would add to it
    other_methods: dict[str, Load] = {}  # shown beside the governing result

    @property
    def load(self) -> Load:
        return Load(
            flux_kw_m2=self.flux_kw_m2, immersion=self.immersion, duration_min=self.duration_min
        )


class SourceSummary(Record):
    """How one source was modelled, or why it was not."""

    source: str
    outcome: Literal["computed", "dropped", "not_computed"]
    reason: str | None = None  # French
    missing: list[str] = []  # project paths that would let it be computed
    flame_length_m: float | None = None
    emissive_power_kw_m2: float | None = None
    duration_min: float | None = None
    peak_flux_kw_m2: float | None = None  # its own, on the target that it heats most
    worst_flux_kw_m2: float | None = None  # a building's, with the worst of what it leaves unsaid
    distance_m: float | None = None  # a building's, to the shelter
    discs: list[XY] = []
    working: list[tuple[str, str]] = []  # French label and value


class BuildingFire(Record):
    """A building that burns alone, and sends enough heat to matter."""

    source: str  # its id among the sources
    distance_m: float  # to the building, or to its refuge under strategy 1
    emissive_power_kw_m2: float
    duration_min: float
    fluxes_kw_m2: dict[str, float]  # by target, the hottest first; none is at zero

    @property
    def peak_kw_m2(self) -> float:
        return max(self.fluxes_kw_m2.values(), default=0)


class WalkPoint(Load):
    """The exposure of someone on the way to the refuge."""

    along_m: float
    position: XY


class ExposureReport(Record):
    method: str
    exposures: list[Exposure] = []
    building_fires: list[BuildingFire] = []
    stored_fuels: dict[str, Load] = {}  # by id, for those that give their position
    sources: list[SourceSummary] = []
    walk: list[WalkPoint] = []
    assumptions: list[str] = []  # French sentences
    warnings: list[str] = []  # French sentences
    decisions: list[str] = []  # ids in rules/decisions/
