"""A building and its site, as a project file describes them."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import Annotated, Any, Self

import shapely
from pydantic import Field, PrivateAttr, field_validator, model_validator

from checker.errors import InputError
from checker.french import listing, quantity
from checker.model import vocabulary
from checker.model.base import Amount, Section, Size, Text
from checker.model.elements import Element, Kinds
from checker.model.exposure import ROOF
from checker.model.fields import Holds
from checker.model.geometry import XY, Footprint, Line, check_holes, in_another_frame
from checker.model.kinds import kind_named
from checker.model.records import (
    Assessor,
    Assumption,
    Evidence,
    Identification,
    Method,
    Opinion,
    Zoning,
)
from checker.model.review import Review
from checker.model.surroundings import Defendability, Screen, Site, Source, StoredFuel

FORMAT = vocabulary.latest_format()
#: Elements of a project
MAX_ELEMENTS = 5_000
#: Sources of a project; features behind one of its references to a layer
MAX_SOURCES = 10_000
_ON_WALL_M = 1


class Structure(Section):
    upper_floors: Annotated[int, Field(ge=0, le=200)] | None = None
    height_m: Annotated[float, Field(gt=0, le=500)] | None = None
    footprint: Footprint | None = None
    courtyards: list[Footprint] = []
    n50: Amount | None = None
    n50_limit: Size | None = None

    @model_validator(mode="after")
    def _courtyards_inside(self) -> Self:
        check_holes(self.footprint, self.courtyards)
        return self

    @property
    def facades(self) -> dict[str, tuple[XY, XY]]:
        """Each façade's two ends. The numbering runs on into the courtyards."""
        rings = [self.footprint or [], *self.courtyards]
        edges = (edge for ring in rings for edge in zip(ring, ring[1:] + ring[:1], strict=True))
        return {f"F{number}": edge for number, edge in enumerate(edges, 1)}

    def carries(self, element: Element, facades: Iterable[str]) -> bool:
        """False for an opening whose position is on none of these façades."""
        if element.position is None or not kind_named(element.kind).opening:
            return True
        edges, point = self.facades, shapely.Point(element.position)
        if element.on_roof:
            return point.dwithin(shapely.Polygon(self.footprint, self.courtyards), _ON_WALL_M)
        lines = (shapely.LineString(edges[name]) for name in facades if name != ROOF)
        return any(point.dwithin(line, _ON_WALL_M) for line in lines)

    def check_inventory(self, elements: list[Element], absent: list[str]) -> None:
        facades = self.facades
        for element in elements:
            named = [name for name in element.named_facades if name != ROOF]
            if self.footprint and (unknown := [name for name in named if name not in facades]):
                raise ValueError(
                    f"l'élément « {element.id} » est sur la façade {unknown[0]}, qui n'existe "
                    f"pas : l'emprise compte {len(facades)} façades"
                )
            if element.kind in absent:
                raise ValueError(
                    f"« {element.kind} » est déclaré absent, mais l'élément « {element.id} » en "
                    "est un : retirez-le de la liste absent"
                )
            if self.footprint and not self.carries(element, facades):
                place = "pas sur le toit" if element.on_roof else "sur aucune façade"
                raise ValueError(f"la position de l'ouverture « {element.id} » n'est {place}")
            if element.position and (element.id in facades or element.id == ROOF):
                raise ValueError(f"l'identifiant « {element.id} » désigne déjà une cible")
        if impossible := [kind for kind in absent if kind_named(kind).always_present]:
            raise ValueError(
                f"un bâtiment a des murs et un toit : retirez {listing(impossible)} d'absent"
            )


class Building(Structure):
    use: Annotated[str, Holds("choice", "use")] | None = None
    sheltered_room: bool | None = None


class Refuge(Structure):
    """Strategy 1's shelter, apart from the building."""

    path: Line | None = None
    elements: Annotated[list[Element], Field(max_length=MAX_ELEMENTS)] = []
    absent: Kinds = []

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        self.check_inventory(self.elements, self.absent)
        return self


def _touch(one: list[XY] | None, other: list[XY] | None) -> bool:
    return bool(one and other and shapely.Polygon(one).intersects(shapely.Polygon(other)))


def _refuse_repeats(ids: Iterable[str], where: str) -> None:
    if repeated := [name for name, count in Counter(ids).items() if count > 1]:
        raise ValueError(f"l'identifiant « {repeated[0]} » sert deux fois dans {where}")


class Project(Section):
    """Everything is resolved: geometry is inline, in true metres."""

    format: int = 1  # the first format could go without its number
    project: Identification = Field(default_factory=Identification)
    assessment: Method = Field(default_factory=Method)
    assessor: Assessor = Field(default_factory=Assessor)
    rules: list[Text] = []
    zoning: Zoning = Field(default_factory=Zoning)
    site: Site = Field(default_factory=Site)
    defendability: Defendability = Field(default_factory=Defendability)
    building: Building = Field(default_factory=Building)
    elements: Annotated[list[Element], Field(max_length=MAX_ELEMENTS)] = []
    absent: Kinds = []
    refuge: Refuge | None = None
    sources: Annotated[list[Source], Field(max_length=MAX_SOURCES)] | None = None
    screens: Annotated[list[Screen], Field(max_length=MAX_SOURCES)] = []
    stored_fuels: Annotated[list[StoredFuel], Field(max_length=MAX_ELEMENTS)] | None = None
    evidence: list[Evidence] = []
    opinions: list[Opinion] = []
    review: Review = Field(default_factory=Review)
    to_confirm: list[Assumption] = []
    remarks: list[Text] = []

    _files: Mapping[str, bytes] = PrivateAttr(default_factory=dict)
    _read_for: Mapping[str, float] = PrivateAttr(default_factory=dict)

    @field_validator("format")
    @classmethod
    def _known_format(cls, number: int) -> int:
        if not 1 <= number <= FORMAT:
            raise ValueError(
                f"format {number} inconnu ; cette version de Lisière lit jusqu'au format {FORMAT}"
            )
        return number

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        self.building.check_inventory(self.elements, self.absent)
        if self.refuge and _touch(self.building.footprint, self.refuge.footprint):
            raise ValueError(
                "le refuge touche le bâtiment ; un local attenant relève de la stratégie 2"
            )
        _refuse_repeats((element.id for element in self.all_elements), "elements")
        _refuse_repeats((source.id for source in self.sources or ()), "sources")
        _refuse_repeats((screen.id for screen in self.screens), "screens")
        _refuse_repeats((fuel.id for fuel in self.stored_fuels or ()), "stored_fuels")
        _refuse_repeats((point.id for point in self.defendability.water or ()), "water")
        parcels = [self.site.parcel_id, *(parcel.id for parcel in self.site.neighbours or ())]
        _refuse_repeats(filter(None, parcels), "site.parcel_id et site.neighbours")
        return self

    @model_validator(mode="after")
    def _one_frame(self) -> Self:
        origin, footprint = self.site.origin, self.building.footprint
        lon_lat = (origin.lon, origin.lat) if origin else None
        for name, points in self._shapes():
            if footprint and points and in_another_frame(points, footprint[0], lon_lat):
                raise ValueError(
                    f"les coordonnées de « {name} » ne sont pas dans le repère de l'emprise ; "
                    "donnez-les toutes en mètres, ou toutes dans le système de site.crs"
                )
        return self

    def _shapes(self) -> Iterator[tuple[str, list[XY] | None]]:
        for source in self.sources or ():
            yield source.id, [source.point] if source.point else source.line or source.polygon
        yield from ((screen.id, screen.line or screen.polygon) for screen in self.screens)
        yield from ((e.id, [e.position]) for e in self.all_elements if e.position)
        yield from ((f.id, [f.position]) for f in self.stored_fuels or () if f.position)
        yield "site.parcel", self.site.parcel
        yield from (("site.outbuildings", ring) for ring in self.site.outbuildings or ())
        yield from (("site.private_roads", line) for line in self.site.private_roads or ())
        for neighbour in self.site.neighbours or ():
            for points in (neighbour.parcel, *(neighbour.private_roads or ())):
                yield neighbour.id, points
        if self.refuge:
            yield "refuge.footprint", self.refuge.footprint
            yield "refuge.path", self.refuge.path

    @property
    def all_elements(self) -> list[Element]:
        return self.elements + (self.refuge.elements if self.refuge else [])

    @property
    def named_files(self) -> list[str]:
        """The rule packs, logo and evidence that the project names, relative to its folder."""
        names = [*self.rules, self.assessor.logo, *(piece.file for piece in self.evidence)]
        return list(dict.fromkeys(name for name in names if name))

    def with_files(self, files: Mapping[str, bytes]) -> Self:
        """A copy that carries the content of its named files, so nothing later reads a path."""
        copy = self.model_copy()
        copy._files = {**self._files, **files}
        return copy

    def read_for(self, largest: Mapping[str, float]) -> Self:
        """A copy that knows the largest value of each parameter that its layers were read for."""
        copy = self.model_copy()
        copy._read_for = largest
        return copy

    def check_read_far_enough(self, parameter: str, figures: Mapping[str, float]) -> None:
        wanted = figures[parameter]
        if wanted > (served := self._read_for.get(parameter, wanted)):
            raise InputError(
                f"les règles portent {parameter} à {quantity(wanted, 'm')}, mais les couches du "
                f"projet n'ont été lues que pour {quantity(served, 'm')} ; relisez-le avec les "
                "mêmes packs : load_project(chemin, rules)"
            )

    def file(self, name: str) -> bytes:
        if name not in self._files:
            raise InputError("ce fichier est cité par le projet mais n'a pas été fourni", name)
        return self._files[name]

    def to_document(self) -> dict[str, Any]:
        """Plain data that reads back as the same project."""
        return {"format": self.format} | self.model_dump(mode="json", exclude_defaults=True)
