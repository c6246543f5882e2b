"""The measures ranked, the most exposed building first."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, get_args

import shapely

from checker.batch.screening.measuring import Measure
from checker.batch.screening.territory import Territory
from checker.batch.tasks import Failure
from checker.exposure.contours import band_limits
from checker.french import number, quantity
from checker.rulebook import Rulebook

Band = Literal["immersion", "high", "medium", "low", "none", "unknown"]
BANDS: tuple[Band, ...] = get_args(Band)


class Row(NamedTuple):
    place: int  # in the layer
    rank: int | None
    band: Band
    name: str
    use: str | None
    measure: Measure | None
    remark: str | None  # why there is no measure, or else what limits it


@dataclass(frozen=True)
class Screening:
    territory: Territory
    rulebook: Rulebook
    outcomes: Mapping[int, Measure | Failure]
    near_edge: set[int]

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
        return (
            "high"
            if measure.flux_kw_m2 >= high
            else "medium"
            if measure.flux_kw_m2 >= low
            else "low"
        )

    @cached_property
    def rows(self) -> list[Row]:
        """One to each building. Those that could not be computed come last, unranked."""
        buildings, outcomes = self.territory.buildings, self.outcomes
        names = [
            name or f"n° {n}" for name, n in zip(buildings.ids, buildings.numbers, strict=True)
        ]
        measured = [(_order(m), i, m) for i, m in outcomes.items() if isinstance(m, Measure)]
        parts = shapely.get_num_geometries(buildings.shapes).tolist()
        rows = [
            Row(
                i, rank, self._band(m), names[i], buildings.uses[i], m, self._remark(i, m, parts[i])
            )
            for rank, (_, i, m) in enumerate(sorted(measured), 1)
        ]
        failed = sorted((i, f.cause) for i, f in outcomes.items() if isinstance(f, Failure))
        return rows + [
            Row(i, None, "unknown", names[i], buildings.uses[i], None, cause) for i, cause in failed
        ]

    def understated(self, place: int, measure: Measure) -> bool:
        return place in self.near_edge and not (measure.immersion and measure.clearing_due)

    def _remark(self, place: int, measure: Measure, parts: int) -> str | None:
        remarks = []
        if parts > 1:
            remarks.append("plusieurs corps : seul le plus grand est calculé")
        if self.understated(place, measure):
            remarks.append(
                "en limite de la couche de végétation : exposition peut-être sous-estimée"
            )
        return " ; ".join(remarks) or None

    @cached_property
    def counts(self) -> Counter[Band]:
        return Counter(row.band for row in self.rows)

    @property
    def clearing_due(self) -> int:
        return sum(row.measure.clearing_due for row in self.rows if row.measure)

    @cached_property
    def tied_first(self) -> int:
        orders = [_order(row.measure) for row in self.rows if row.measure]
        return orders.count(orders[0])

    @property
    def failed(self) -> list[Row]:
        return [row for row in self.rows if row.measure is None]


def _order(measure: Measure) -> tuple[float, ...]:
    far = float("inf")
    return (
        -measure.immersion,
        -measure.in_flames_pct,
        -(measure.flux_kw_m2 or 0),
        far if measure.distance_to_woods_m is None else measure.distance_to_woods_m,
        far if measure.source_distance_m is None else measure.source_distance_m,
    )
