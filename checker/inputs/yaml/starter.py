"""The commented project file that `lisiere init` writes. Its wording is the vocabulary's."""

import textwrap
from collections.abc import Iterator

from checker.french import sentence
from checker.model import vocabulary
from checker.model.fields import FieldSpec, field_at
from checker.model.kinds import built_in_kinds
from checker.model.project import FORMAT, Project

_INTRODUCTION = """\
# Projet Lisière. Remplissez ce que vous savez, puis lancez « lisiere check » sur ce fichier :
# il dira ce qui manque. Une valeur laissée vide est inconnue ; elle ne vaut jamais « conforme ».
"""
_SECTIONS = {
    "project": "name address insee stage",
    "assessment": "date approach strategy",
    "zoning": "document zone distance_to_forest_m plan_clearing_m performance_approach_allowed",
    "site": "mean_wind_kmh max_slope_deg ridge_or_valley",
    "building": "use upper_floors footprint sheltered_room n50",
    "defendability.access": "width_m slope_pct inner_radius_m bend_width_m clearance_m load_kn "
    "dead_end turning_area gate_openable",
    "defendability.clearing": "depth_m private_road road_depth_m land_status whole_plot_cleared "
    "evidence evidence_date",
}
_SAMPLES = {
    "elements.murs.layers": "[{material: wood}, {material: concrete, thickness_mm: 200}]",
    "building.footprint": "[[0, 0], [12, 0], [12, 8], [0, 8]]",
    "defendability.water": "[{id: citerne, kind: reserve, volume_m3: 120, distance_m: 30}]",
    "absent": "[solar_panel, deck]",
    "sources": "[{id: haie, type: cypress_hedge, height_m: 2, line: [[0, -10], [12, -10]]}]",
    "stored_fuels": "[{id: buches, kind: firewood, distance_m: 15, dedicated_room: non}]",
}
_PREFILLED = {"assessment.approach": "descriptive"}
_LISTED = {"absent": "kind", "sources": "source_type"}


def _comment(text: str, indent: str) -> Iterator[str]:
    yield from textwrap.wrap(
        text, 100, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# "
    )


def _answers(spec: FieldSpec, path: str) -> str:
    if spec.may_be_none:
        return "« aucun », ou un bloc qui le décrit."
    if spec.type in ("boolean", "date"):
        return "oui ou non." if spec.type == "boolean" else "JJ/MM/AAAA."
    group = spec.group or _LISTED.get(path)
    terms = vocabulary.values(group).items() if group else ()
    return ", ".join(f"{name} ({term.label})" for name, term in terms)


def _key(path: str, depth: int, explained: set[str]) -> Iterator[str]:
    spec, indent = field_at(Project, path), "  " * depth
    assert spec is not None, path
    unit = f", en {spec.unit}" if spec.unit else ""
    yield from _comment(f"{sentence(spec.label)}{unit}. {spec.help}", indent)
    if spec.group in explained:
        yield from _comment("Mêmes valeurs que plus haut.", indent)
    elif answers := _answers(spec, path):
        yield from _comment(f"Réponse : {answers}", indent)
    if spec.group:
        explained.add(spec.group)
    if path in _SAMPLES:
        yield f"{indent}# Exemple : {_SAMPLES[path]}"
    yield f"{indent}{spec.key}: {_PREFILLED.get(path, '')}".rstrip()


def _keys(base: str, paths: list[str], depth: int, explained: set[str]) -> Iterator[str]:
    opened: set[str] = set()
    for path in paths:
        parts = path.split(".")
        for length in range(1, len(parts) + 1):
            step = ".".join(parts[:length])
            if step not in opened:
                opened.add(step)
                if depth == 0 and length == 1:
                    yield ""
                yield from _key(base + step, depth + length - 1, explained)


def starter_file() -> str:
    explained: set[str] = set()
    paths = [f"{section}.{key}" for section, keys in _SECTIONS.items() for key in keys.split()]
    lines = [_INTRODUCTION, f"format: {FORMAT}"]
    lines += _keys("", [*paths, "defendability.water", "elements"], 0, explained)
    for name, kind in built_in_kinds().items():
        if kind.starter:
            lines += [f"  - id: {kind.starter.id}", f"    kind: {name}"]
            lines += _keys(f"elements.{kind.starter.id}.", kind.starter.keys, 2, explained)
    lines += _keys("", ["absent", "stored_fuels", "sources"], 0, explained)
    return "\n".join(lines) + "\n"
