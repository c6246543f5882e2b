"""A stand-alone calculation as a French table, a JSON document and a chart."""

import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np

from checker.charts.drawing import Chart, Mark
from checker.french import number, quantity, sentence
from checker.industrial.blast_wall import REFERENCE, WallEffect, scope
from checker.industrial.data import table
from checker.industrial.effects import Effects
from checker.industrial.pallet import Pallet
from checker.industrial.profile import rounded_up
from checker.industrial.stack import NOT_FLUMILOG

FORMAT = 1
_LINE_WIDTH = 100
_CURVE_POINTS = 120
_DOSE_UNIT = "(kW/m²)^(4/3)·s"
_NOT_REACHED = "non atteint"

Rows = Sequence[Sequence[str]]
Document = dict[str, Any]


def columns(rows: Rows, right: Sequence[int] = ()) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]

    def line(row: Sequence[str]) -> str:
        cells = enumerate(zip(row, widths, strict=True))
        return "  ".join(c.rjust(w) if i in right else c.ljust(w) for i, (c, w) in cells)

    return "\n".join(f"  {line(row)}".rstrip() for row in rows)


def bullets(heading: str, notes: Sequence[str]) -> str:
    wrapper = textwrap.TextWrapper(_LINE_WIDTH, initial_indent="  - ", subsequent_indent="    ")
    return "\n".join([heading, *map(wrapper.fill, notes)])


def page(title: str, working: Rows, blocks: Sequence[str], warnings: Sequence[str]) -> str:
    ending = [bullets("Avertissements", warnings)] if warnings else []
    return "\n\n".join([f"{title}\n{columns(working)}", *blocks, *ending])


def document(results: Document, working: Rows, warnings: Sequence[str]) -> Document:
    lines = [{"label": label, "value": value} for label, value in working]
    return {"format": FORMAT, **results, "working": lines, "warnings": list(warnings)}


def distance_text(distance: float | None) -> str:
    return _NOT_REACHED if distance is None else quantity(max(distance, 0.1), "m", 1)


def _distance_cells(distance: float | None) -> tuple[str, str]:
    return distance_text(distance), "" if distance is None else quantity(rounded_up(distance), "m")


def fire_text(title: str, effects: Effects) -> str:
    rows = [("Seuil", "Distance", "Arrondie", "Personnes", "Structures")] + [
        (quantity(t.flux_kw_m2, "kW/m²"), *_distance_cells(d), t.people or "", t.structures or "")
        for t, d in effects.distances
    ]
    heading = f"Distances depuis le bord du feu ({table('thresholds')['reference']})"
    blocks = [f"{heading}\n{columns(rows, (0, 1, 2))}"]
    if effects.exposure_s:
        doses = [("Dose", "Distance", "Arrondie", "Personnes")] + [
            (number(t.dose or 0), *_distance_cells(d), t.people or "")
            for t, d in effects.dose_distances
        ]
        heading = f"Doses en {_DOSE_UNIT}, pour {quantity(effects.exposure_s, 's')} d'exposition"
        blocks.append(f"{heading}\n{columns(doses, (0, 1, 2))}")
    if effects.readings:
        readings = [("Distance", "Flux", "Dose" if effects.exposure_s else "")] + [
            (
                quantity(reading.distance_m, "m"),
                quantity(reading.flux_kw_m2, "kW/m²"),
                "" if reading.dose is None else number(reading.dose, 0),
            )
            for reading in effects.readings
        ]
        blocks.append(f"Flux reçu\n{columns(readings, (0, 1, 2))}")
    return page(title, effects.working, blocks, effects.warnings)


def fire_document(effects: Effects, pallet: Pallet | None = None) -> Document:
    fire = effects.profile.fire
    flame = fire.flames[-1]
    results = {
        "distances_m": {threshold.key: distance for threshold, distance in effects.distances},
        "rounded_distances_m": {t.key: d and rounded_up(d) for t, d in effects.distances},
        "dose_distances_m": {f"{t.dose:g}": distance for t, distance in effects.dose_distances},
        "fluxes": [vars(reading) for reading in effects.readings],
        "equivalent_diameter_m": fire.diameter_m,
        "power_kw": fire.power_kw,
        "duration_min": fire.duration_min,
        "flame_length_m": flame.length_m,
        "flame_height_m": flame.height_m,
        "tilt_deg": flame.tilt_deg,
        "emissive_power_kw_m2": flame.mean_power_kw_m2,
    }
    extra = _pallet_results(pallet) if pallet else {}
    return document(results | extra, effects.working, effects.warnings)


def fire_chart(title: str, effects: Effects, pallet: Pallet | None = None) -> Chart:
    disclaimer = " Ce n'est pas FLUMILOG : sans valeur pour un dossier ICPE." if pallet else ""
    footnote = f"{sentence(dict(effects.working)['Méthode'])}.{disclaimer}"
    reached = [distance for _, distance in effects.distances if distance]
    asked = [reading.distance_m for reading in effects.readings]
    screen = effects.profile.screen
    least_m = 2 * effects.profile.fire.flames[0].height_m + (screen.distance_m if screen else 0)
    farthest = 1.5 * max(*reached, *asked, least_m / 1.5, 1)
    distances = np.linspace(farthest / 1000, farthest, _CURVE_POINTS)
    marks = [
        Mark(t.flux_kw_m2, f"{quantity(t.flux_kw_m2, 'kW/m²')} : {distance_text(d)}", d)
        for t, d in effects.distances
    ]
    points = list(zip(distances.tolist(), effects.profile.flux_at(distances).tolist(), strict=True))
    return Chart(title, "Distance au bord du feu (m)", "Flux reçu (kW/m²)", points, marks, footnote)


def _pallet_results(pallet: Pallet) -> Document:
    return {"pallet_power_kw": pallet.power_kw, "pallet_duration_min": pallet.duration_min}


def pallet_text(pallet: Pallet) -> str:
    return page("Feu d'une palette", pallet.working, [], (NOT_FLUMILOG, *pallet.warnings))


def pallet_document(pallet: Pallet) -> Document:
    return document(_pallet_results(pallet), pallet.working, (NOT_FLUMILOG, *pallet.warnings))


def wall_text(effect: WallEffect) -> str:
    rows = [("Position", "Distance", "Coefficient", "Effet")] + [
        (
            f"{heights} H",
            quantity(heights * effect.wall_height_m, "m"),
            f"{share:.2f}".replace(".", ","),
            "négligeable" if effect.negligible[heights] else "surpression atténuée",
        )
        for heights, share in enumerate(effect.attenuation)
    ]
    blocks = [
        f"Surpression derrière le mur, rapportée à celle sans mur\n{columns(rows, (0, 1, 2))}",
        f"Conclusion : {effect.conclusion}.",
    ]
    return page("Mur contre une surpression", effect.working, blocks, effect.warnings)


def wall_document(effect: WallEffect) -> Document:
    results = {
        "attenuation": list(effect.attenuation),
        "negligible": list(effect.negligible),
        "protected_depth_m": effect.protected_depth_m,
        "wavelength_m": effect.wave.length_m,
        "wall_height_m": effect.wall_height_m,
        "ratio": effect.ratio,
    }
    return document(results, effect.working, effect.warnings)


def wall_chart(effect: WallEffect) -> Chart:
    limit = table("walls")["negligible_above"]
    return Chart(
        f"Mur de {quantity(effect.wall_height_m, 'm')} : {effect.conclusion}",
        "Distance derrière le mur (m)",
        "Surpression, rapportée à celle sans mur",
        [(n * effect.wall_height_m, share) for n, share in enumerate(effect.attenuation)],
        [Mark(limit, f"effet négligeable au-dessus de {number(limit)}")],
        f"Longueur d'onde de {quantity(effect.wave.length_m, 'm')}. {REFERENCE} : {scope()}.",
    )
