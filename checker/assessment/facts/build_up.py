"""Reads a wall's or a roof's layers as the shorthand keys, so that one set of rules judges both.

What a material is like comes from the facts of `rules/steps/0-materials.yaml`; only the order of
the layers is worked out here.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile
from typing import Any

from checker.assessment.facts.subject import Facts, flatten
from checker.french import listing
from checker.model.elements import Element, Layer, ThermalScreen
from checker.model.fields import fields_of
from checker.model.kinds import kind_named
from checker.rulebook.engine.judge import Judge
from checker.rulebook.phrasing import value_text
from checker.rulebook.subjects import ELEMENT

_TRUTH_RANK = {True: 2, None: 1, False: 0}


@dataclass(frozen=True)
class _Ply:
    """One layer in its place."""

    rank: int  # 0 is outermost
    layer: Layer
    prefix: str
    judge: Judge
    kind: str

    @cached_property
    def as_screen(self) -> dict[str, Any]:
        keys = ThermalScreen.model_fields
        return {"screen": True} | {f"screen.{key}": getattr(self.layer, key) for key in keys}

    def has(self, fact: str) -> bool | None:
        values = flatten(self.layer) | self.as_screen | {"kind": self.kind}
        return self.judge.holds(fact, values, ELEMENT)

    def path(self, key: str) -> list[str]:
        return [self.prefix + key]


def _wall_body(plies: list[_Ply]) -> _Ply:
    """The layer that stands for the wall: its masonry; failing that its load-bearing layer; failing
    that the first that is neither an insulant nor a finish."""

    def merit(ply: _Ply) -> tuple[float, ...]:
        if ply.layer.material and (heavy := ply.has("heavy_masonry")) is not False:
            return 3, _TRUTH_RANK[heavy]
        if ply.has("load_bearing"):
            return 2, bool(ply.has("timber_framed")), ply.layer.thickness_mm or 0
        return (not (ply.has("insulant") or ply.has("mineral_finish")),)

    return max(plies, key=merit)


def _roof_body(plies: list[_Ply]) -> _Ply:
    """Its tiles or sheets; failing those its slab; failing that whatever covers it."""
    slabs = (ply for ply in plies if ply.layer.material and ply.has("heavy_masonry") is not False)
    outer = plies[0]
    # Thin stone laid on a slab's waterproofing is a terrace's paving, not a roof of lauzes.
    thin_stone = outer.layer.material == "stone" and outer.has("mineral_cover") is False
    paving = thin_stone and any(ply.has("burns") for ply in plies[1:2])
    return outer if outer.has("rigid_cover") and not paving else next(slabs, outer)


def _screen_merit(ply: _Ply) -> tuple[int, ...]:
    return (
        _TRUTH_RANK[ply.has("heavy_screen")],
        ply.layer.resistance is not None,
        _TRUTH_RANK[ply.has("mineral_lining")],
        _TRUTH_RANK[ply.has("timber_lining")],
        not ply.has("burns"),
    )


def _pyrolysis(element: Element, hidden: list[_Ply], plies: list[_Ply]) -> Facts:
    """The lowest temperature among the hidden fuels that no heavy masonry shields."""
    unshielded = [*takewhile(lambda ply: not ply.has("heavy_masonry"), plies)]
    at_risk = [ply for ply in hidden if ply in unshielded] or hidden
    key = "pyrolysis_temperature_c"
    known = [
        value
        for part in (element, *(p.layer for p in at_risk))
        if (value := getattr(part, key)) is not None
    ]
    unknown = [ply.prefix + key for ply in at_risk if ply.layer.pyrolysis_temperature_c is None]
    decided = known and (not unknown or element.pyrolysis_temperature_c is not None)
    return Facts({key: min(known) if decided else None}, {key: unknown})


def _screen(hidden: list[_Ply], plies: list[_Ply]) -> Facts:
    keys = [f"screen.{key}" for key in ThermalScreen.model_fields]
    if not hidden:
        return Facts({"screen": False} | dict.fromkeys(keys))
    best = max(plies[: hidden[0].rank], key=_screen_merit)
    return Facts(best.as_screen, {key: best.path(key.removeprefix("screen.")) for key in keys})


def _shorthand(element: Element, plies: list[_Ply]) -> Facts:
    is_roof, outer = kind_named(element.kind).on_roof, plies[0]
    body = _roof_body(plies) if is_roof else _wall_body(plies)
    fuels = [ply for ply in plies if ply.has("burns")]
    facing = (
        [*takewhile(lambda p: p.layer.material == outer.layer.material, plies)]
        if is_roof
        else [outer]
    )
    hidden = [ply for ply in fuels if ply not in facing]
    # The note under Table 9-9 is about walls: every flat roof has its insulant above its deck.
    insulated = not is_roof or bool(element.external_insulation)
    insulants = {ply: insulated and ply.has("insulant") for ply in plies[: body.rank]}
    vague = [p for p in plies if p.has("burns") is None]
    read = {"material": body, "thickness_mm": body, "resistance": body}
    read |= {"reaction": outer, "external_fire": outer}
    values = {key: getattr(ply.layer, key) for key, ply in read.items()}
    # A class on the element itself is that of the whole build-up, as tested.
    for key in ("resistance", "reaction", "external_fire"):
        values[key] = getattr(element, key) or values[key]
    values |= {
        # A solid wall of one material is not a composite one, and a roof's covering has its class.
        "combustible_layer": bool(hidden if is_roof or len(plies) == 1 else fuels),
        "external_insulation": max(insulants.values(), key=_TRUTH_RANK.__getitem__, default=False),
        "outer_layer_burns": outer in fuels,
        "outer_layer_covers": outer.has("mineral_cover") if outer.layer.material else False,
        "fuel_before_body": any(insulants.get(ply) is False for ply in hidden),
        "layers_known": None if vague else True,
    }
    if not body.has("heavy_masonry") and any(ply.has("glazed") for ply in plies):
        values["declared_glazed"] = True  # a frame or slats do not make a glass wall opaque
    paths = {key: ply.path(key) for key, ply in read.items()} | {
        "external_insulation": [
            ply.prefix + ("thickness_mm" if ply.layer.material else "material")
            for ply, insulates in insulants.items()
            if insulates is None
        ],
        "outer_layer_covers": outer.path("thickness_mm"),
        "layers_known": [
            p.prefix + ("reaction" if p.layer.material else "material") for p in vague
        ],
    }
    return Facts(values, paths) | _screen(hidden, plies) | _pyrolysis(element, hidden, plies)


def _contradicted_keys(element: Element, layers: list[Layer], read: Facts) -> Iterator[str]:
    """The element's own keys that its layers contradict."""
    thicknesses = [layer.thickness_mm for layer in layers]
    allowed: dict[str, list[Any]] = {
        "material": [layer.material for layer in layers],
        "thickness_mm": [*thicknesses, sum(filter(None, thicknesses))],
        "combustible_layer": [read.values["combustible_layer"]],
        "external_insulation": [read.values["external_insulation"]],
        "screen": [] if read.values["screen"] else ["none"],
        "reaction": [layers[0].reaction or element.reaction],
        "external_fire": [layers[0].external_fire or element.external_fire],
    }
    if read.values["outer_layer_burns"]:
        allowed["combustible_layer"].append(True)
    return (key for key, values in allowed.items() if getattr(element, key) not in (None, *values))


def build_up(element: Element, prefix: str, judge: Judge) -> Facts:
    """The shorthand keys read from an element's layers, and its own keys that they contradict."""
    if not element.layers:
        return Facts({})
    plies = [
        _Ply(rank, layer, f"{prefix}layers.{rank + 1}.", judge, element.kind)
        for rank, layer in enumerate(element.layers)
    ]
    read = _shorthand(element, plies)
    contradicted = list(_contradicted_keys(element, element.layers, read))
    specs, own = fields_of(Element), flatten(element)
    text = listing(
        f"{specs[key].label} ({value_text(specs[key], own[key])})" for key in contradicted
    )
    paths = {"against_layers": [prefix + key for key in contradicted]}
    return read | Facts({"against_layers": text or None}, paths)
