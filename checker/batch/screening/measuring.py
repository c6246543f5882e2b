"""What a worker computes for a district: the steps of `import`, then those of `check`."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

import numpy as np
import shapely

from checker.batch.tasks import Failure
from checker.errors import InputError
from checker.exposure import source_types
from checker.exposure.catalogue import Figures
from checker.exposure.fuels import prepare
from checker.exposure.survey import survey
from checker.exposure.targets import Body
from checker.french import number
from checker.inputs.public.codes import Cover
from checker.inputs.public.surroundings import Site, Stand, Surroundings, Vegetation
from checker.model.geometry import MAX_FACADES
from checker.model.surroundings import Source

Footprint = tuple[int, bytes]  # a building's index, and its outline as WKB


class Measure(NamedTuple):
    area_m2: float
    distance_to_woods_m: int | None  # None: farther than they are looked for
    clearing_due: bool
    immersion: bool = False
    flux_kw_m2: float | None = 0.0
    duration_min: float = 0
    in_flames_pct: int = 0  # by length, the façades nearer to a source than its flame is long
    facade: str | None = None
    source: str | None = None
    cover: str | None = None
    source_type: str | None = None
    source_distance_m: float | None = None


@cache
def _source(kind: str) -> Source:
    return Source(id=kind, type=kind)


@dataclass(frozen=True)
class District:
    """Neighbouring buildings share the stands that any of them may need."""

    stands: Sequence[tuple[str, Cover, bytes]]
    figures: Figures

    def __call__(self, footprints: Sequence[Footprint]) -> list[Measure | Failure]:
        shapes = shapely.from_wkb(np.array([wkb for *_, wkb in self.stands], dtype=object))
        vegetation = Vegetation(
            [
                Stand(name, cover, s)
                for (name, cover, _), s in zip(self.stands, shapes, strict=True)
            ],
            self.figures,
        )
        outlines = shapely.from_wkb(np.array([wkb for _, wkb in footprints], dtype=object))
        sites = [Site.of(outline) for outline in outlines]
        return list(map(self._attempt, sites, vegetation.surroundings(sites)))

    def _attempt(self, site: Site, around: Surroundings) -> Measure | Failure:
        try:
            return self._measure(site, around)
        except InputError as error:
            return Failure("input", error.cause)

    def _measure(self, site: Site, around: Surroundings) -> Measure:
        body, near, distance = _body(site), around.fuels, around.distance_to_woods_m
        # As for `check`, an orchard is a forest source although the map does not call it a wood.
        forests = [f.distance_m for f in near if source_types()[f.cover.type].category == "forest"]
        whole_metres = None if distance is None else math.floor(distance)
        nearest = min([*forests, math.inf if whole_metres is None else whole_metres])
        due = nearest < self.figures["clearing_due_within_m"]
        measure = Measure(round(site.shape.area, 1), whole_metres, due)
        if not near:
            return measure
        fuels = [
            prepare(_source(f.cover.type).model_copy(update={"id": f.id}), f.shape, self.figures)
            for f in near
        ]
        found = survey(body, fuels, self.figures, worst_only=True)
        worst, totals = found.worst_facade(), found.totals
        if (name := found.main_source(worst)) is None:
            return measure
        driver = next(fuel for fuel in near if fuel.id == name)
        lengths, immersion = np.abs(body.end - body.start), bool(totals.immersion[worst])
        return measure._replace(
            immersion=immersion,
            flux_kw_m2=None if immersion else float(totals.flux_kw_m2[worst]),
            duration_min=float(totals.duration_min[worst]),
            in_flames_pct=math.ceil(
                round(100 * lengths[found.facades_in_flames()].sum() / lengths.sum(), 6)
            ),
            facade=f"F{worst + 1}",
            source=name,
            cover=driver.cover.label,
            source_type=driver.cover.type,
            source_distance_m=round(driver.distance_m, 1),
        )


def _body(site: Site) -> Body:
    keys: dict[str, Any] = site.building_keys()
    if not keys or not site.shape.area:
        raise InputError("cette emprise n'enferme aucune surface")
    rings = [keys["footprint"], *keys.get("courtyards", ())]
    if max(map(len, rings)) > MAX_FACADES:
        raise InputError(f"plus de {number(MAX_FACADES)} façades ; simplifiez l'emprise")
    return Body(rings)
