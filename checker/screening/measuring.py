"""What a worker computes for a district: the steps of `import`, then those of `check`."""

import math
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
import shapely

from checker.batch.tasks import Failure
from checker.errors import InputError
from checker.exposure.catalogue import Figures
from checker.exposure.cover import burnable_shares
from checker.exposure.fuels import Fuel, prepare
from checker.exposure.inventory import flame_beyond_tables, slope_beyond_tables
from checker.exposure.survey import survey
from checker.french import number
from checker.inputs.gis.slopes import Terrain
from checker.model.geometry import MAX_FACADES
from checker.model.surroundings import Source
from checker.public_data.codes import Cover
from checker.public_data.stands import Stand, is_forest
from checker.public_data.surroundings import Site, Surroundings, Vegetation
from checker.screening.extras.neighbours import Neighbours
from checker.screening.extras.relief import Slopes, slopes_around

Footprint = tuple[int, bytes]  # a building's index, and its outline as WKB
_AT_ONCE = 100  # buildings: more would no longer stay in the processor's cache


class Measure(NamedTuple):
    area_m2: float
    distance_to_woods_m: int | None  # None: farther than they are looked for
    clearing_due: bool
    burnable_pct: float
    heat_kw_m2: float = 0.0
    immersion: bool = False
    flux_kw_m2: float | None = 0.0
    duration_min: float = 0
    in_flames_pct: int = 0  # by length, the façades nearer to a source than its flame is long
    facade: str | None = None
    source: str | None = None
    cover: str | None = None
    source_type: str | None = None
    source_distance_m: float | None = None
    slope_deg: float | None = None  # towards that source, if it was measured
    off_terrain: bool = False
    too_steep: bool = False
    with_neighbours: Sequence[Any] | None = None  # the fields of `neighbours.Load`
    neighbours_fault: str | None = None


class _Case(NamedTuple):
    site: Site
    footprint: shapely.Polygon
    around: Surroundings
    slopes: Slopes
    fuels: list[Fuel]  # one for each of `around.fuels`


@lru_cache(maxsize=4096)
def _source(kind: str, height_m: float | None, slope_deg: float | None) -> Source:
    return Source.model_construct(id=kind, type=kind, height_m=height_m, slope_deg=slope_deg)


@dataclass(frozen=True)
class District:
    """Measures a group of nearby buildings. It holds every stand that one of them may need."""

    stands: Sequence[tuple[str, Cover, bytes, float | None]]
    figures: Figures
    terrain: Terrain | None = None
    neighbours: Neighbours | None = None

    def __call__(self, footprints: Sequence[Footprint]) -> list[Measure | Failure]:
        shapes = shapely.from_wkb(np.array([stand[2] for stand in self.stands], dtype=object))
        stands = [
            Stand(name, cover, shape, height_m)
            for (name, cover, _, height_m), shape in zip(self.stands, shapes, strict=True)
        ]
        sites = Site.each(shapely.from_wkb(np.array([wkb for _, wkb in footprints], dtype=object)))
        cases = list(map(self._case, sites, Vegetation(stands, self.figures).surroundings(sites)))
        valid = [case for case in cases if isinstance(case, _Case)]
        measures = (
            measure
            for first in range(0, len(valid), _AT_ONCE)
            for measure in self._measure_or_split(valid[first : first + _AT_ONCE])
        )
        return [next(measures) if isinstance(case, _Case) else case for case in cases]

    def _case(self, site: Site, around: Surroundings) -> _Case | Failure:
        try:
            footprint = _footprint(site)
        except InputError as error:
            return Failure("input", error.cause)
        slopes = slopes_around(self.terrain, site, around.fuels, self.figures["source_reach_m"])
        fuels = [
            prepare(
                _source(f.cover.type, f.height_m, slope), f.shape, self.figures, slopes.steepest
            )
            for f, slope in zip(around.fuels, slopes.towards, strict=True)
        ]
        if any(flame_beyond_tables(fuel, self.figures) for fuel in fuels):
            return Failure("input", "une flamme est plus longue que celles des abaques")
        return _Case(site, footprint, around, slopes, fuels)

    def _measure_or_split(self, cases: Sequence[_Case]) -> Sequence[Measure | Failure]:
        """Measure the cases, halving a group that exceeds a limit until one fails alone."""
        try:
            return self._measures(cases)
        except InputError as error:
            if not (half := len(cases) // 2):
                return [Failure("input", error.cause)]
            return [*self._measure_or_split(cases[:half]), *self._measure_or_split(cases[half:])]

    def _measures(self, cases: Sequence[_Case]) -> list[Measure]:
        footprints = [case.footprint for case in cases]
        found = survey(footprints, [case.fuels for case in cases], self.figures)
        mapped = [[fuel.shape for fuel in case.around.fuels] for case in cases]
        shares = burnable_shares(footprints, mapped, self.figures["source_reach_m"])
        columns = 100 * shares, found.heats_kw_m2(), 100 * found.shares_in_flames()
        worst, totals = found.worst_facades, found.totals
        loads = totals.immersion[worst], totals.flux_kw_m2[worst], totals.duration_min[worst]
        named = found.facade_numbers(), found.main_sources()
        rows = zip(*(column.tolist() for column in (*columns, *loads, *named)), strict=True)
        measures = [self._measure(case, *row) for case, row in zip(cases, rows, strict=True)]
        if self.neighbours is None:
            return measures
        fires = self.neighbours.loads_on([case.site for case in cases], footprints)
        return [
            measure._replace(neighbours_fault=fire)
            if isinstance(fire, str)
            else measure._replace(with_neighbours=fire)
            for measure, fire in zip(measures, fires, strict=True)
        ]

    def _measure(
        self,
        case: _Case,
        burnable_pct: float,
        heat: float,
        in_flames_pct: float,
        immersion: bool,
        flux: float,
        minutes: float,
        facade: int,
        source: int,
    ) -> Measure:
        site, near, distance = case.site, case.around.fuels, case.around.distance_to_woods_m
        # As for `check`, an orchard is a forest source although the map does not call it a wood.
        forests = [f.distance_m for f in near if f.is_large and is_forest(f.cover)]
        whole_metres = None if distance is None else math.floor(distance)
        nearest = min([*forests, math.inf if whole_metres is None else whole_metres])
        measure = Measure(
            round(site.shape.area, 1),
            whole_metres,
            nearest < self.figures["clearing_due_within_m"],
            round(burnable_pct, 2),
            off_terrain=not case.slopes.covered,
            too_steep=case.slopes.covered and any(map(slope_beyond_tables, case.fuels)),
        )
        if source < 0:
            return measure
        return measure._replace(
            heat_kw_m2=heat,
            immersion=immersion,
            flux_kw_m2=None if immersion else flux,
            duration_min=minutes,
            in_flames_pct=math.ceil(round(in_flames_pct, 6)),
            facade=sys.intern(f"F{facade}"),
            source=near[source].id,
            cover=near[source].cover.label,
            source_type=near[source].cover.type,
            source_distance_m=round(near[source].distance_m, 1),
            slope_deg=case.slopes.towards[source],
        )


def _footprint(site: Site) -> shapely.Polygon:
    shape = site.shape
    if not isinstance(shape, shapely.Polygon) or not shape.area:
        raise InputError("cette emprise n'enferme aucune surface")
    if shapely.get_num_interior_rings(shape) or shapely.get_num_coordinates(shape) > MAX_FACADES:
        keys = site.building_keys()
        rings = [keys["footprint"], *keys.get("courtyards", ())]
        if max(map(len, rings)) > MAX_FACADES:
            raise InputError(f"plus de {number(MAX_FACADES)} façades ; simplifiez l'emprise")
        return shapely.Polygon(rings[0], rings[1:])
    return shape
