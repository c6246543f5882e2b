"""The measures in order of visit, by building and by sector."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from operator import attrgetter, itemgetter
from typing import Literal, NamedTuple, get_args

import numpy as np
import shapely

from checker.batch.tasks import Failure
from checker.exposure.contours import band_limits
from checker.french import number, quantity
from checker.inputs.gis.frame import LocalFrame
from checker.public_data import codes
from checker.radiation.arrays import Flags, Floats
from checker.rulebook import Rulebook
from checker.screening.extras.layers import Extra
from checker.screening.extras.neighbours import Load
from checker.screening.extras.parcels import Cadastre, Piece
from checker.screening.extras.relief import Relief
from checker.screening.extras.water import Supply
from checker.screening.extras.zones import Zone
from checker.screening.measuring import Measure
from checker.screening.sectors import grouped
from checker.screening.territory import Territory

Band = Literal["immersion", "high", "medium", "low", "none", "unknown"]
BANDS: tuple[Band, ...] = get_args(Band)


class Row(NamedTuple):
    place: int  # in the layer
    rank: int | None
    band: Band
    name: str
    use: str | None
    dwelling: bool
    measure: Measure | None
    remark: str | None  # why there is no measure, or else what limits it

    @property
    def short_name(self) -> str:
        return codes.without_series(self.name)


class Sector(NamedTuple):
    rank: int
    rows: list[Row]  # in order of visit
    dwellings: int
    immersed: int  # of those dwellings
    heat_kw_m2: int  # their sum, or that of all the buildings if there is none
    centre: tuple[float, float]  # longitude and latitude


@dataclass
class Extras:
    """What the options bring; None for one that was not given."""

    relief: Relief | None = None
    water: Extra[Supply] | None = None
    zones: Extra[Zone] | None = None
    cadastre: Cadastre | None = None
    shares: dict[int, list[Piece] | Failure] = field(default_factory=dict)  # by parcel

    def parcel(self, place: int) -> int | None:
        return self.cadastre.hosts.values.get(place) if self.cadastre else None

    def reference(self, place: int) -> str | None:
        parcel = self.parcel(place)
        return self.cadastre.references[parcel] if self.cadastre and parcel is not None else None

    def owed_m2(self, place: int) -> float | None:
        """By the owner of a building's parcel, for all its buildings."""
        parcel = self.parcel(place)
        if parcel is None or isinstance(pieces := self.shares.get(parcel, []), Failure):
            return None
        return round(sum(piece.area_m2 for piece in pieces), 1)


@dataclass(frozen=True)
class Screening:
    territory: Territory
    rulebook: Rulebook
    outcomes: Mapping[int, Measure | Failure]
    near_edge: set[int]
    extras: Extras

    @cached_property
    def _limits(self) -> list[float]:
        return band_limits(self.rulebook.figures)

    @cached_property
    def labels(self) -> dict[Band, str]:
        low, high = self._limits
        return {
            "immersion": "immersion",
            "high": f"{quantity(high, 'kW/m²')} ou plus",
            "medium": f"de {number(low)} à {quantity(high, 'kW/m²')}",
            "low": f"moins de {quantity(low, 'kW/m²')}",
            "none": "aucun foyer cartographié",
            "unknown": "non calculée",
        }

    def _band(self, measure: Measure) -> Band:
        low, high = self._limits
        if measure.flux_kw_m2 is None:
            return "immersion"
        if measure.source is None:
            return "none"
        if measure.flux_kw_m2 >= high:
            return "high"
        return "medium" if measure.flux_kw_m2 >= low else "low"

    @cached_property
    def rows(self) -> list[Row]:
        """One per building. Those that could not be computed come last, unranked."""
        buildings, outcomes = self.territory.buildings, self.outcomes
        names = [
            name or f"n° {n}" for name, n in zip(buildings.ids, buildings.numbers, strict=True)
        ]
        measured = {i: m for i, m in outcomes.items() if isinstance(m, Measure)}
        places, dwellings = np.array(list(measured), dtype=np.intp), buildings.dwellings.tolist()
        order = np.lexsort(
            (places, *_sort_keys(list(measured.values()), buildings.dwellings[places])[::-1])
        )
        parts, rows = shapely.get_num_geometries(buildings.shapes).tolist(), []
        for rank, i in enumerate(places[order].tolist(), 1):
            m, named = measured[i], (names[i], buildings.uses[i], dwellings[i])
            rows.append(Row(i, rank, self._band(m), *named, m, self._remark(i, m, parts[i])))
        failed = sorted((i, f.cause) for i, f in outcomes.items() if isinstance(f, Failure))
        return rows + [
            Row(i, None, "unknown", names[i], buildings.uses[i], dwellings[i], None, cause)
            for i, cause in failed
        ]

    @cached_property
    def ranked(self) -> list[Row]:
        return [row for row in self.rows if row.measure]

    @cached_property
    def sectors(self) -> list[Sector]:
        """The sectors, ranked by their dwellings' total heat, then by their first building."""
        rows = self.ranked
        centres = self.territory.buildings.centres[[row.place for row in rows]]
        heats = np.array([row.measure.heat_kw_m2 for row in rows if row.measure])
        lived_in, found = np.array([row.dwelling for row in rows]), []
        for members in grouped(LocalFrame(*np.median(centres, axis=0)).to_metres(centres)):
            homes = members[lived_in[members]]
            heat = heats[homes if len(homes) else members].sum()
            found.append(((not len(homes), -heat, members[0]), members, homes, heat))
        return [
            Sector(
                rank,
                [rows[index] for index in members.tolist()],
                len(homes),
                sum(rows[index].band == "immersion" for index in homes.tolist()),
                round(heat),
                tuple(centres[members].mean(axis=0).tolist()),
            )
            for rank, (_, members, homes, heat) in enumerate(sorted(found, key=itemgetter(0)), 1)
        ]

    @cached_property
    def sector_of(self) -> dict[int, int]:
        """The rank of each building's sector, by its place."""
        return {row.place: sector.rank for sector in self.sectors for row in sector.rows}

    def understated(self, place: int, measure: Measure) -> bool:
        return place in self.near_edge and not (measure.immersion and measure.clearing_due)

    def _remark(self, place: int, measure: Measure, parts: int) -> str | None:
        remarks = []
        if state := self.territory.buildings.unbuilt.get(place):
            remarks.append(f"{state} d'après la carte : ni habitation, ni foyer pour ses voisins")
        if parts > 1:
            remarks.append("plusieurs corps : seul le plus grand est calculé")
        if self.understated(place, measure):
            remarks.append(
                "en limite de la couche de végétation : exposition peut-être sous-estimée"
            )
        if self.extras.relief and measure.off_terrain:
            remarks.append("hors du modèle de terrain, ou sol douteux : pente la plus défavorable")
        if measure.too_steep:
            remarks.append("pente plus forte que celles des abaques : flux peut-être sous-estimé")
        if measure.with_neighbours and (count := Load(*measure.with_neighbours).unmeasured):
            remarks.append(f"voisins de hauteur inconnue, comptés de plain-pied : {number(count)}")
        if measure.neighbours_fault:
            remarks.append(f"incendie des voisins non calculé : {measure.neighbours_fault}")
        parcel = self.extras.parcel(place)
        if parcel is not None and isinstance(share := self.extras.shares.get(parcel), Failure):
            remarks.append(f"débroussaillement non réparti : {share.cause}")
        return " ; ".join(remarks) or None

    @cached_property
    def counts(self) -> Counter[Band]:
        return Counter(row.band for row in self.rows)

    @property
    def loads_with_neighbours(self) -> list[Load]:
        found = (row.measure.with_neighbours for row in self.rows if row.measure)
        return [Load(*fields) for fields in found if fields]

    @property
    def clearing_due(self) -> int:
        return sum(row.measure.clearing_due for row in self.rows if row.measure)

    @cached_property
    def tied(self) -> int:
        """How many exposed buildings tie with another, and so are ranked by layer order."""
        exposed = [row for row in self.rows if row.measure and row.measure.source]
        measures = [row.measure for row in exposed if row.measure]
        keys = _sort_keys(measures, np.array([row.dwelling for row in exposed], dtype=bool))
        same = (keys[:, 1:] == keys[:, :-1]).all(axis=0)
        return int((np.append(same, False) | np.append(False, same)).sum())

    @property
    def failed(self) -> list[Row]:
        return self.rows[len(self.ranked) :]


def _sort_keys(measures: list[Measure], dwellings: Flags) -> Floats:
    """The sort keys, one per row, the main key first. Lower values are visited first."""
    names = "immersion", "heat_kw_m2", "burnable_pct", "distance_to_woods_m", "source_distance_m"
    keys = np.array([list(map(attrgetter(name), measures)) for name in names], dtype=float)
    return np.vstack([~dwellings, -keys[:3], np.nan_to_num(keys[3:], nan=np.inf)])
