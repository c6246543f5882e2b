"""The fire of the neighbouring buildings too, by the whole calculation of `check`."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import shapely

from checker.batch.screening.extras.relief import Slopes
from checker.exposure.catalogue import Figures
from checker.inputs.public.surroundings import Fuel, Site


class Load(NamedTuple):
    """On the worst façade."""

    immersion: bool
    flux_kw_m2: float | None
    duration_min: float
    facade: str | None
    unmeasured: int  # neighbours of unknown height, which `check` takes to have one storey


@dataclass(frozen=True)
class Neighbours:
    """The buildings in and around a district, in the order of their layer."""

    sources: Sequence[dict[str, Any]]  # all but their outlines
    outlines: Sequence[bytes]

    @cached_property
    def _tree(self) -> shapely.STRtree:
        return shapely.STRtree(shapely.from_wkb(np.array(self.outlines, dtype=object)))

    def _around(self, site: Site, reach_m: float) -> list[dict[str, Any]]:
        from checker.inputs.public.nearby import Nearby

        window = shapely.multipoints(site.frame.surroundings(site.shape, reach_m))
        shapes, nearby = self._tree.geometries, Nearby(site, built=True)
        near = self._tree.query(window).tolist()
        gaps = [site.frame.localise(shapes[index]).distance(site.shape) for index in near]
        for gap, index in sorted(zip(gaps, near, strict=True)):
            if gap <= reach_m:
                nearby.add(self.sources[index], shapes[index])
        return nearby.sources

    def load_on(self, site: Site, fuels: Sequence[Fuel], slopes: Slopes, figures: Figures) -> Load:
        from checker.exposure import expose
        from checker.inputs import parse_project

        plants = [
            fuel.source() | {"slope_deg": slope}
            for fuel, slope in zip(fuels, slopes.towards, strict=True)
        ]
        built = self._around(site, figures["source_reach_m"])
        document = {
            "assessment": {"approach": "simplified"},
            "site": {"max_slope_deg": slopes.steepest},
            "building": site.building_keys(),
            "sources": [*plants, *built],
        }
        report = expose(parse_project(document, "bâtiment"), figures, detail=False)
        facades = (exposure for exposure in report.exposures if exposure.kind == "facade")
        worst = max(facades, key=lambda e: (e.immersion, e.flux_kw_m2 or 0, e.duration_min))
        unmeasured = sum(one.keys().isdisjoint(("height_m", "upper_floors")) for one in built)
        name = worst.target if worst.duration_min else None
        return Load(worst.immersion, worst.flux_kw_m2, worst.duration_min, name, unmeasured)
