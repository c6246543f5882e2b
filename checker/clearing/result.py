"""One owner's duty: its public JSON form, and the ground that its figures measure."""

from dataclasses import dataclass
from typing import Literal

from shapely.geometry.base import BaseGeometry

from checker.clearing.territory import Plot
from checker.model.exposure import Record
from checker.model.result import AppliedPack, Decision, Figure


class ParcelShare(Record):
    id: str
    area_m2: float
    owner: str | None


class Provision(Record):
    article: str  # of the Code forestier, unless it names another code
    text: str


class ClearingResult(Record):
    """Areas are horizontal, buildings excluded. `total_m2` adds up the three that follow it."""

    format: int = 1
    due: bool | None  # None where the distance to the woods is unknown: it is then taken as due
    total_m2: float
    own_land_m2: float
    parcels: list[ParcelShare]  # the neighbours' parcels on which he has a share, largest first
    unlisted_m2: float
    left_to_others_m2: float  # within his own perimeter
    others_on_own_land_m2: float
    depth_m: float
    set_by: Literal["code", "plan", "both"] = "code"  # `both`: a PPRIF deepens the code's duty
    reservation: str
    assumptions: list[str]
    provisions: list[Provision]
    penalties: list[Provision]
    figures: list[Figure] = []
    decisions: list[Decision] = []
    packs: list[AppliedPack] = []

    @property
    def own_rows(self) -> list[tuple[str, float]]:
        """The parts of the total, each with its French heading."""
        rows = [("Sur votre terrain", self.own_land_m2)]
        for parcel in self.parcels:
            owner = f" ({parcel.owner})" if parcel.owner else ""
            rows.append((f"Sur la parcelle {parcel.id}{owner}", parcel.area_m2))
        if self.unlisted_m2:
            rows.append(("Hors des parcelles décrites", self.unlisted_m2))
        return rows

    @property
    def others_rows(self) -> list[tuple[str, float]]:
        rows = [
            ("Dans votre périmètre", self.left_to_others_m2),
            (
                "Sur votre terrain : ils doivent vous en demander l'accès",
                self.others_on_own_land_m2,
            ),
        ]
        return [row for row in rows if row[1]]

    def to_json(self) -> str:
        return self.model_dump_json(indent=2) + "\n"


@dataclass(frozen=True)
class Scope:
    """What the rules say of a site's duty, before any ground is measured."""

    near_woods: bool | None = None  # article L134-6 applies; unknown, it is taken to
    lifted: bool = False  # by the prefect's map or by the size of the woods
    all_exempt: bool = False  # each of the owner's constructions is exempt for its size
    zone_unknown: bool = False  # while a pack's figures depend on it


@dataclass(frozen=True)
class Ground:
    """In the project's metres."""

    plots: list[Plot]  # the project's parcel first; no two overlap
    perimeter: BaseGeometry  # all that he would clear if he had no neighbour
    own_land: BaseGeometry
    at_neighbours: dict[str, BaseGeometry]
    unlisted: BaseGeometry
    others: BaseGeometry  # what the others owe


@dataclass(frozen=True)
class Duty:
    result: ClearingResult
    ground: Ground
    consent_delay: str  # in words, for the letters
    consent_validity: str
