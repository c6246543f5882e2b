"""Asking for a wall or a roof layer by layer, from the outside in.

Each answer leaves a blank layer behind it, which the rules then miss, until the owner says that
there is nothing more. A build-up left half described is therefore never taken for a whole one.
"""

import re
from collections.abc import Iterator
from typing import Any

from checker.model.elements import MAX_LAYERS
from checker.web import words
from checker.web.paths import Document, put, value_at
from checker.web.words import Phrasing

NOTHING_MORE = "rien"
_MATERIAL = re.compile(r"(.+)\.layers\.(\d+)\.material")
_SHORTHAND = ("material", "thickness_mm", "combustible_layer", "external_insulation", "screen")


def phrasings(item: dict[str, Any]) -> Iterator[tuple[str, Phrasing]]:
    """Each key to ask of an element's layers. With none yet, only the way to begin."""
    wording = words.layer_questions()
    if not item.get("layers"):
        yield "layers.1.material", wording["first"]
    for rank in range(1, len(item.get("layers", ())) + 1):
        for key, phrasing in wording.items():
            if key == "material" and rank == 1:
                phrasing = wording["first"]
            if key != "first":
                label = f"Couche {rank} : {phrasing.label.lower()}"
                yield f"layers.{rank}.{key}", phrasing.model_copy(update={"label": label})


def is_material(path: str) -> bool:
    return bool(_MATERIAL.fullmatch(path))


def set_material(document: Document, path: str, material: str | None) -> list[str]:
    """Write the answer, and return the paths whose earlier answers no longer hold."""
    match = _MATERIAL.fullmatch(path)
    assert match
    element, rank = match[1], int(match[2])
    layers = value_at(document, f"{element}.layers")
    if layers is None and material in (None, NOTHING_MORE):
        return []
    replaced = [f"{element}.{key}" for key in _SHORTHAND] if layers is None else []
    for key in replaced:
        put(document, key, None)
    layers = layers or [{}]
    if material == NOTHING_MORE:
        replaced += [f"{element}.layers.{n}" for n in range(rank, len(layers) + 1)]
        del layers[rank - 1 :]
    else:
        if layers[rank - 1].get("material") not in (None, material):  # its classes go with it
            layers[rank - 1] = {}
            replaced.append(f"{element}.layers.{rank}")
        put(layers[rank - 1], "material", material)
        if material and rank == len(layers) < MAX_LAYERS:
            layers.append({})
    put(document, f"{element}.layers", layers or None)
    return replaced
