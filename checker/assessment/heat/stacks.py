"""An element as the stacks of layers that heat crosses, or what it lacks to be one."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from checker.assessment.facts.subject import flatten
from checker.conduction import catalogue
from checker.conduction.catalogue import KnownLayer
from checker.model.kinds import kind_named
from checker.rulebook.engine.judge import Judge
from checker.rulebook.subjects import ELEMENT

Values = Mapping[str, Any]

_GLASS = "glass"
_HOLLOW = (
    "une section creuse ({}) ne se calcule pas comme une plaque ; donnez l'épaisseur d'une seule "
    "de ses parois, ou ses propriétés d'ensemble"
)
_MISPLACED = "des propriétés sont données sur l'élément, alors qu'il faut les donner par couche"
_OPEN_LEAF = "les jours de la porte laissent passer des gaz, ce que le calcul ignore"


@dataclass(frozen=True)
class Stack:
    """Layers from the outside in. The project keys that it names are relative to the element."""

    layers: tuple[KnownLayer, ...] = ()
    lacking: tuple[str, ...] = ()  # keys without which nothing is calculated
    pane: int | None = None  # the rank of the outer pane, which is the last layer
    assumed_pane: str | None = None  # the key that the thinnest pane stands in for
    maybe_hollow: tuple[str, ...] = ()  # `solid` keys, taken as true meanwhile
    unmodelled: str | None = None  # French: what keeps it from being calculated
    fuels: tuple[int, ...] = ()  # the ranks of its combustible layers
    thick_wood: bool = False  # its first layer is a closure whose ignition Table 9-9 may waive

    def __add__(self, behind: "Stack") -> "Stack":
        shift = len(self.layers)
        return Stack(
            self.layers + behind.layers,
            self.lacking + behind.lacking,
            None if behind.pane is None else behind.pane + shift,
            behind.assumed_pane,
            self.maybe_hollow + behind.maybe_hollow,
            self.unmodelled or behind.unmodelled,
            self.fuels + tuple(rank + shift for rank in behind.fuels),
            self.thick_wood if shift else behind.thick_wood,
        )


def _block(values: Values, prefix: str) -> Values:
    return {key.removeprefix(prefix): v for key, v in values.items() if key.startswith(prefix)}


def _layer(part: Values, prefix: str, judge: Judge) -> Stack:
    """A stack of one layer, from the keys that an element, a shutter and a layer have in common."""
    material, thickness, solid = part["material"], part["thickness_mm"], part["solid"]
    lacking = catalogue.lacking_properties(material, part)
    if lacking and material is None:
        lacking = ["material"]
    if thickness is None:
        lacking.append("thickness_mm")
    if lacking:
        return Stack(lacking=tuple(prefix + key for key in lacking))
    layer = catalogue.known_layer(material, thickness, solid, part)
    burns = judge.holds("burns", {"material": material, "reaction": part["reaction"]}, ELEMENT)
    stack = Stack((layer,), fuels=() if burns is False else (0,))
    hollow = catalogue.is_hollow_section(material, thickness, solid) if layer.label else False
    if hollow is None:
        return replace(stack, maybe_hollow=(f"{prefix}solid",))
    return replace(stack, unmodelled=_HOLLOW.format(layer.label)) if hollow else stack


def _closure(part: Values, prefix: str, judge: Judge) -> Stack:
    thick = (part["thickness_mm"] or 0) > judge.rulebook.figures["timber_thickness_mm"]
    return replace(_layer(part, prefix, judge), thick_wood=thick and part["material"] == "wood")


def _gap(thickness_mm: float | None) -> Stack:
    return Stack((catalogue.air_gap(thickness_mm),)) if thickness_mm else Stack()


def _is_all_glazing(values: Values, judge: Judge) -> bool:
    return bool(judge.holds("glazed", {"material": values["material"]}, ELEMENT))


def pane_thickness_mm(values: Values) -> float | None:
    """The thickness of the outer pane, or None if unknown. An element's own thickness is not
    enough, as it may be that of its frame, or of two panes and their gap."""
    if values["pane_mm"]:
        return float(values["pane_mm"])
    layers = [(layer.material, layer.thickness_mm) for layer in values["layers"] or ()]
    unsaid = _GLASS if values["kind"] == "window" else None
    for material, thickness in layers or [(values["material"] or unsaid, values["thickness_mm"])]:
        if material == _GLASS:
            one_pane = catalogue.is_hollow_section(_GLASS, thickness or 0, None) is False
            return thickness if one_pane else None
    return None


def _pane(values: Values, judge: Judge) -> Stack:
    """The outer pane alone. Leaving out what lies behind it can only overstate the inner face's
    heat."""
    if (layers := values["layers"]) and _is_all_glazing(outer := flatten(layers[0]), judge):
        return replace(_layer(outer, "layers.1.", judge), pane=0)
    whole = not layers and _is_all_glazing(values, judge)
    if whole and values["material"] != _GLASS:
        sheet = {**values, "thickness_mm": values["pane_mm"] or values["thickness_mm"]}
        return replace(_layer(sheet, "", judge), pane=0)
    known = pane_thickness_mm(values)
    thickness = known or catalogue.table()["thinnest_pane_mm"]
    has_own = whole or (values["kind"] == "window" and values["material"] is None)
    glass = catalogue.known_layer(_GLASS, thickness, own=values if has_own else None)
    return Stack((glass,), pane=0, assumed_pane=None if known else "pane_mm")


def _leaf(values: Values, judge: Judge, shuttered: bool) -> Stack:
    leaf, gaps = _closure(values, "", judge), values["gap_area_mm2"]
    if shuttered:
        return leaf
    if gaps is None:
        return leaf + Stack(lacking=("gap_area_mm2",))
    tight = gaps <= judge.rulebook.figures["gap_area_max_mm2"]
    return leaf if tight else replace(leaf, unmodelled=_OPEN_LEAF)


def _wall_or_roof(values: Values, judge: Judge) -> Stack:
    if layers := values["layers"]:
        misplaced = any(values[key] for key in catalogue.PROPERTIES)
        stack = Stack(unmodelled=_MISPLACED if misplaced else None)
        for rank, layer in enumerate(layers, 1):
            stack += _layer(flatten(layer), f"layers.{rank}.", judge)
            stack += _gap(layer.air_gap_mm if rank < len(layers) else None)
        return stack
    others = ("combustible_layer", "external_insulation", "screen")
    if any(values[key] for key in others):
        return Stack(lacking=("layers",))
    asked = others[: 1 if kind_named(values["kind"]).on_roof else 2]
    unsaid = tuple(key for key in asked if values[key] is None)
    return _layer(values, "", judge) + Stack(lacking=unsaid)


def _shutter(values: Values, judge: Judge) -> Stack:
    """The shutter and the air gap behind it; an empty stack unless the shutter is tight."""
    tight = judge.holds("tight_shutter", values, ELEMENT)
    if tight is None:
        keys = ("shutter.material", "shutter.gap_area_mm2") if values["shutter"] else ("shutter",)
        return Stack(lacking=tuple(key for key in keys if values.get(key) is None))
    if not tight:
        return Stack()
    gap = _gap(catalogue.table()["surfaces"]["shutter_gap_mm"])
    return _closure(_block(values, "shutter."), "shutter.", judge) + gap


def stacks_of(values: Values, judge: Judge) -> Iterator[Stack]:
    """Its opaque part, then its pane, for an element that has them."""
    is_opening = kind_named(values["kind"]).opening
    front = _shutter(values, judge) if is_opening else Stack()
    is_window = judge.holds("glazed", {"kind": values["kind"]}, ELEMENT)
    one_sheet = len(values["layers"] or ()) < 2 and _is_all_glazing(values, judge)
    if not (is_window or one_sheet):
        shuttered = bool(front.layers or front.lacking)
        yield front + (
            _leaf(values, judge, shuttered) if is_opening else _wall_or_roof(values, judge)
        )
    if judge.holds("glazed", values, ELEMENT):
        yield front + _pane(values, judge)
