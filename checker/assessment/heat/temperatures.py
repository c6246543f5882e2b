"""One stack under one fire: the temperatures that Table 9-2 asks for, and whether they count."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from checker.assessment.heat.stacks import Stack
from checker.conduction import catalogue
from checker.conduction.catalogue import KnownLayer
from checker.conduction.fires import SteadyFire
from checker.conduction.materials import Floats
from checker.conduction.solver import Face, History, NotConverged, Problem, solve
from checker.model.heat import CalculatedLayer, CalculatedValue

Figures = Mapping[str, float]

FOLLOWED_S = 24 * 3600
GLASS, GLASS_RISE = "calculated_glass_c", "calculated_glass_rise_c"
INNER_FACE, INSULATED_FACE = "calculated_inner_face_c", "calculated_insulated_face_c"
SCREEN_BACK = "calculated_screen_back_c"
# For each field: its criterion, its name, and the key that measures it
VALUES = {
    GLASS: (2, "Vitre extérieure", "measured.glazing_temperature_c"),
    GLASS_RISE: (2, "Écart entre milieu et bord de la vitre", "measured.glazing_gradient_c"),
    INNER_FACE: (4, "Face non exposée", "measured.back_face_mean_c"),
    INSULATED_FACE: (5, "Face intérieure, sans déperdition", "measured.room_temperature_c"),
    SCREEN_BACK: (6, "Derrière l'écran", "screen.back_temperature_c"),
}

_LIT = "ce flux enflamme la face exposée ({}), dont la combustion n'est pas calculée"
_CURVE_POINTS = 60
_SHOWN_DURATIONS = 3  # so that a thin layer's curve shows its cooling


def with_margin(temperature_c: float | Floats, figures: Figures) -> Floats:
    ambient, margin = figures["ambient_c"], figures["calculated_rise_margin_pct"]
    return np.asarray(ambient + (temperature_c - ambient) * (1 + margin / 100))


def _rounded_up(temperature_c: float | Floats) -> float:
    return math.ceil(round(float(temperature_c) * 10, 3)) / 10


@lru_cache(maxsize=256)
def solved(problem: Problem, enough_s: float) -> History | None:
    try:
        return solve(problem, enough_s=enough_s)
    except NotConverged:
        return None


def follow(
    layers: tuple[KnownLayer, ...],
    fire: SteadyFire,
    back: Face,
    ambient_c: float,
    at_least_s: float = 0,
) -> History | None:
    """The layers' temperatures until every face has peaked, or for 24 h. None if the calculation
    does not converge."""
    slabs = tuple(layer.slab for layer in layers)
    front = catalogue.fire_side(in_flames=fire.gas_c is not None)
    enough_s = max(at_least_s, _SHOWN_DURATIONS * fire.duration_s)
    return solved(Problem(slabs, fire, front, back, ambient_c, FOLLOWED_S), enough_s)


@dataclass(frozen=True)
class Temperatures:
    stack: Stack
    fire: SteadyFire
    figures: Figures
    history: History
    insulated: History | None  # the same, with no heat leaving the inner face
    lit: bool  # the flux would light a combustible outer face
    waived: bool  # Table 9-9 lets thick wood char under it

    @cached_property
    def _series(self) -> dict[str, tuple[Floats, Floats]]:
        """Each field's instants and temperatures, with no margin."""
        times, faces = self.history.time_s, self.history.faces_c
        series = {}
        if (pane := self.stack.pane) is not None:
            series[GLASS] = times, faces[pane:].max(axis=0)
        series[INNER_FACE] = times, faces[-1]
        if self.insulated:
            series[INSULATED_FACE] = self.insulated.time_s, self.insulated.faces_c[-1]
        if hidden := [rank for rank in self.stack.fuels if rank and pane is None]:
            series[SCREEN_BACK] = times, faces[hidden[0]]
        return series

    @cached_property
    def _peaks(self) -> dict[str, float]:
        peaks = {field: float(series.max()) for field, (_, series) in self._series.items()}
        if self.insulated:  # a wall that is still warming up ends no hotter than this
            hottest = float(self.insulated.last_profile_c.max())
            peaks[INSULATED_FACE] = max(peaks[INSULATED_FACE], hottest)
        return peaks

    @cached_property
    def retained(self) -> dict[str, float]:
        """What the rules compare."""
        found = {f: _rounded_up(with_margin(peak, self.figures)) for f, peak in self._peaks.items()}
        if GLASS in found:
            found[GLASS_RISE] = _rounded_up(found[GLASS] - self.figures["ambient_c"])
        return found

    def _layers_outside_data(self) -> Iterator[tuple[int, str]]:
        """The rank of each layer that leaves its data, and how."""
        stack, peaks = self.stack, self.history.peaks_c
        chars = stack.thick_wood and self.waived
        if self.lit and 0 in stack.fuels and not chars:
            yield 0, _LIT.format(stack.layers[0].name)
        for rank, layer in enumerate(stack.layers):
            peak = float(peaks[rank : rank + 2].max())
            retained = float(with_margin(peak, self.figures))
            known = replace(layer, curves_up_to_c=math.inf) if chars and rank == 0 else layer
            if reason := known.beyond_its_data(rank, peak, retained):
                yield rank, reason

    @cached_property
    def outside_data(self) -> str | None:
        """In French, why these temperatures prove nothing."""
        return next((reason for _, reason in self._layers_outside_data()), None)

    @property
    def outside_data_before_pane(self) -> bool:
        return any(rank != self.stack.pane for rank, _ in self._layers_outside_data())

    def _limit(self, field: str, values: Mapping[str, Any]) -> float | None:
        figures = self.figures
        if field == SCREEN_BACK:
            pyrolysis, margin = values["pyrolysis_temperature_c"], "optimal_pyrolysis_margin_pct"
            return round(float(pyrolysis) / (1 + figures[margin] / 100), 1) if pyrolysis else None
        rise = min(figures["back_face_mean_rise_c"], figures["back_face_max_rise_c"])
        return {
            GLASS: figures["glazing_temperature_limit_c"],
            GLASS_RISE: figures["glazing_gradient_limit_c"],
            INNER_FACE: figures["ambient_c"] + rise,
            INSULATED_FACE: figures["room_temperature_limit_c"],
        }[field]

    def holds(self, fields: set[str], values: Mapping[str, Any]) -> bool:
        """Whether it is within its data, and each of `fields` under its limit."""
        pairs = ((self.retained[f], self._limit(f, values)) for f in fields & set(self.retained))
        return not self.outside_data and all(limit and found < limit for found, limit in pairs)

    @cached_property
    def time_min(self) -> list[float]:
        """Closer together at first, and through the end of the fire."""
        last = min(times[-1] for times, _ in self._series.values())
        instants = np.linspace(0, 1, _CURVE_POINTS) ** 2 * last / 60
        return sorted({*instants.round(3).tolist(), round(self.fire.duration_s / 60, 3)})

    def layers(self) -> list[CalculatedLayer]:
        pairs = zip(self.stack.layers, self.history.peaks_c.tolist(), strict=False)
        return [layer.record(self.figures["ambient_c"], _rounded_up(peak)) for layer, peak in pairs]

    def values(self, fields: set[str], values: Mapping[str, Any]) -> Iterator[CalculatedValue]:
        for field, (criterion, label, measured) in VALUES.items():
            if field not in fields or field not in self.retained:
                continue
            if field == GLASS_RISE:
                peak, curve = self._peaks[GLASS] - self.figures["ambient_c"], []
            else:
                peak = self._peaks[field]
                points = np.interp(np.multiply(self.time_min, 60), *self._series[field])
                curve = with_margin(points, self.figures).round(1).tolist()
            limit, found = self._limit(field, values), values.get(measured)
            hottest = values.get("measured.back_face_max_c")
            if field == INNER_FACE and found is None and hottest is not None and hottest < limit:
                found = hottest  # a mean never exceeds its maximum
            yield CalculatedValue(
                criterion=criterion,
                label=label,
                calculated_c=_rounded_up(peak),
                retained_c=self.retained[field],
                limit_c=limit,
                measured_c=found,
                curve_c=curve,
            )


def temperatures(
    stack: Stack, fire: SteadyFire, figures: Figures, *, room: bool, lit: bool, waived: bool
) -> Temperatures | None:
    """A stack's temperatures under a fire; None if they do not converge. `room` adds those of an
    insulated inner face, except for a bare pane, which lets radiation in."""
    ambient, insulated = figures["ambient_c"], None
    if room and stack.pane != 0:
        insulated = follow(stack.layers, fire, catalogue.INSULATED, ambient)
    at_least_s = insulated.time_s[-1] if insulated else 0  # both curves share a chart
    history = follow(stack.layers, fire, catalogue.room_side(), ambient, at_least_s)
    if history is None:
        return None
    return Temperatures(stack, fire, figures, history, insulated, lit, waived)
