"""The result of `lisiere calc heat-transfer`, as text, JSON or a drawing."""

import math
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from checker.charts.drawing import Drawing, ticks
from checker.charts.temperatures import Trace, duration_text, temperature_drawing
from checker.conduction.fires import Furnace, RecordedFire, SteadyFire
from checker.conduction.materials import Floats
from checker.conduction.solver import (
    SETTLED_K,
    SETTLED_SHARE,
    Face,
    History,
    NotConverged,
    solve,
    solve_until_settled,
)
from checker.errors import InputError
from checker.french import number, quantity, sentence
from checker.inputs.heat_file import HeatFile
from checker.model.heat import CalculatedLayer

_TITLE = "Transfert thermique à travers la paroi"
_STEPS_S = (0.1, 0.5, 1, 2, 5, 10, 20, 30, 60, 120, 300, 600)
_MOST_INSTANTS = 1500
_WIDTH = 100
_NOT_CONVERGED = (
    "le calcul ne converge pas, et ne donne donc aucune température ; vérifiez le feu, les "
    "échanges aux deux faces et les propriétés des couches"
)
_LIMITS = (
    "Calcul en une dimension, sans marge. Il ignore les jours, les joints, les fissures, la chute "
    "des plaques et la chaleur d'un matériau qui brûle, et ne remplace pas un essai au four."
)


def _exchange(face: Face) -> str:
    convection = quantity(face.convection_w_m2k, "W/m²·K")
    text = f"émissivité {number(face.emissivity)}, échange {convection}"
    return f"{text}, puis {number(face.cooling_w_m2k)} après le feu" if face.cooling_w_m2k else text


def _properties(layer: CalculatedLayer) -> str:
    units = {"W/m·K": layer.conductivity_w_mk, "kg/m³": layer.density_kg_m3}
    units["J/kg·K"] = layer.heat_capacity_j_kgk
    known = [quantity(v, unit, 4 if v < 100 else 0) for unit, v in units.items() if v is not None]
    varying = ", variables avec la température" if layer.varies else ""
    return f"{', '.join(known)}{varying} ({layer.source})" if known else layer.source


@dataclass(frozen=True)
class HeatReport:
    read: HeatFile
    history: History
    time_s: Floats

    def _faces_at(self, time_s: Floats) -> Floats:
        history = self.history
        return np.array([np.interp(time_s, history.time_s, face) for face in history.faces_c])

    def _face_names(self) -> list[str]:
        layers = enumerate(self.read.layers[:-1], 1)
        between = (f"Derrière la couche {rank} ({layer.name})" for rank, layer in layers)
        return ["Face exposée", *between, "Face non exposée"]

    def _layers(self) -> list[CalculatedLayer]:
        pairs = zip(self.read.layers, self.history.peaks_c.tolist(), strict=False)
        return [layer.record(self.read.problem.ambient_c, round(peak, 2)) for layer, peak in pairs]

    def _fire_text(self) -> str:
        fire = self.read.problem.fire
        parts = ["courbe ISO 834" if isinstance(fire, Furnace) else "série FDS"]
        if isinstance(fire, SteadyFire):
            parts = [] if fire.gas_c is None else [f"gaz à {quantity(fire.gas_c, '°C')}"]
            if fire.flux_kw_m2 or not parts:
                parts.append(f"flux de {quantity(fire.flux_kw_m2, 'kW/m²')}")
        return f"{' et '.join(parts)} pendant {duration_text(fire.duration_s / 60)}"

    def warnings(self) -> Iterator[str]:
        history, problem = self.history, self.read.problem
        for rank, layer in enumerate(self.read.layers):
            peak = float(history.peaks_c[rank : rank + 2].max())
            if reason := layer.beyond_its_data(rank, peak, peak):
                yield f"{sentence(reason)} : ces températures ne prouvent rien."
        yield from dict.fromkeys(filter(None, (layer.caveat for layer in self.read.layers)))
        inner = history.faces_c[-1]
        warming = inner[-1] >= inner.max() and history.last_profile_c.max() > inner[-1] + SETTLED_K
        if warming or problem.fire.duration_s >= history.time_s[-1]:
            yield (
                "Le calcul s'arrête avant le refroidissement de la face non exposée, qui peut "
                "chauffer encore après le feu. Prolongez until_min pour connaître son maximum."
            )
        if isinstance(fire := problem.fire, RecordedFire):
            radiation, _ = fire.at(fire.duration_s, problem.ambient_c)
            if radiation > 1000 + SteadyFire(0).at(0, problem.ambient_c)[0]:
                yield "La série s'arrête en plein feu ; le calcul le tient alors pour éteint."

    def document(self) -> dict[str, Any]:
        return {
            "format": 1,
            "time_min": (self.time_s / 60).round(6).tolist(),
            "faces_c": self._faces_at(self.time_s).round(2).tolist(),
            "peaks_c": self.history.peaks_c.round(2).tolist(),
            "peak_times_min": (self.history.peak_times_s / 60).round(2).tolist(),
            "layers": [layer.model_dump(exclude={"peak_c"}) for layer in self._layers()],
            "warnings": list(self.warnings()),
        }

    def drawing(self) -> Drawing:
        faces = zip(self._face_names(), self._faces_at(self.time_s).tolist(), strict=True)
        return temperature_drawing(
            f"Températures des faces : {self._fire_text()}",
            (self.time_s / 60).tolist(),
            [Trace(name, series) for name, series in faces],
            self.read.problem.fire.duration_s / 60,
        )

    def _table(self) -> Iterator[str]:
        last, fire_min = self.time_s[-1] / 60, self.read.problem.fire.duration_s / 60
        rounds = (time for time in (*ticks(last), *ticks(fire_min)[::2], fire_min) if time < last)
        minutes = sorted({round(time, 6) for time in (*rounds, last)})
        faces = self._faces_at(np.multiply(minutes, 60))
        yield f"  {'min':>8}" + "".join(f"{f'face {n}':>9}" for n in range(1, len(faces) + 1))
        for time, row in zip(minutes, faces.T, strict=True):
            yield f"  {number(time):>8}" + "".join(f"{t:9.1f}".replace(".", ",") for t in row)

    def text(self) -> str:
        problem, history = self.read.problem, self.history
        peaks = zip(self._face_names(), history.peaks_c, history.peak_times_s / 60, strict=True)
        settled = f"{quantity(100 * SETTLED_SHARE, '%')} de son échauffement"
        above = [
            _TITLE,
            f"  Feu : {self._fire_text()} ; ambiance à {quantity(problem.ambient_c, '°C')}",
            f"  Face exposée : {_exchange(problem.front)}",
            f"  Face non exposée : {_exchange(problem.back)}",
            "",
            "Couches, de l'extérieur vers l'intérieur",
            *(
                f"  {rank}. {sentence(layer.label)}, {quantity(layer.thickness_mm, 'mm')} : "
                + _properties(layer)
                for rank, layer in enumerate(self._layers(), 1)
            ),
            "",
            "Maximum de chaque face",
            *(
                f"  {rank}. {name} : {quantity(peak, '°C', 1)} à {duration_text(time)}"
                for rank, (name, peak, time) in enumerate(peaks, 1)
            ),
            "",
            "Températures (°C)",
        ]
        below = [
            "",
            *(f"Attention. {warning}" for warning in self.warnings()),
            "Un maillage et un pas deux fois plus grossiers ne changent aucun maximum de plus de "
            f"{settled}, à {quantity(SETTLED_K, '°C')} près.",
            _LIMITS,
        ]
        wrap = textwrap.TextWrapper(_WIDTH, subsequent_indent="     ").fill
        return "\n".join([*map(wrap, above), *self._table(), *map(wrap, below)])


def calculate(read: HeatFile) -> HeatReport:
    """Solve the file's problem. Raises `InputError` if the solver does not converge."""
    problem = read.problem
    try:
        if read.open_ended:
            peaked_min = solve(problem, enough_s=2 * problem.fire.duration_s).time_s[-1] / 60
            problem = replace(problem, until_s=min(problem.until_s, 60 * ticks(peaked_min)[-1]))
        step = next((s for s in _STEPS_S if problem.until_s / s <= _MOST_INSTANTS), _STEPS_S[-1])
        regular = np.arange(math.ceil(problem.until_s / step)) * step
        ends = [min(problem.fire.duration_s, problem.until_s), problem.until_s]
        time_s = np.unique(np.append(regular, ends).round(6))
        return HeatReport(read, solve_until_settled(problem, time_s.tolist()), time_s)
    except NotConverged:
        raise InputError(_NOT_CONVERGED) from None
