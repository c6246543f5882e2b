"""A drawing's blocks unfolded, and its entities sorted into one layer to a CAD layer."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count
from pathlib import Path

import numpy as np
import shapely
from ezdxf.math import Matrix44
from shapely.errors import ShapelyError
from shapely.geometry.base import BaseGeometry

from checker.errors import InputError
from checker.french import number
from checker.inputs.decoding import read_text
from checker.inputs.gis import sizes
from checker.inputs.gis.formats.dxf import records
from checker.inputs.gis.formats.dxf.records import MALFORMED, Drawing, Record
from checker.inputs.gis.formats.dxf.shapes import SHAPES
from checker.inputs.gis.layer import (
    UNREADABLE,
    Block,
    Description,
    Feature,
    Layer,
    LoadedLayer,
    Query,
    some,
)

_UNITS = {1: "in", 2: "ft", 21: "ft", 4: "mm", 5: "cm", 6: "m", 14: "dm"}
_ANNOTATIONS = {
    *("TEXT", "MTEXT", "RTEXT", "ATTDEF", "ATTRIB", "TOLERANCE", "ACAD_TABLE", "VIEWPORT"),
    *("DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION", "LEADER", "MLEADER", "MULTILEADER"),
    *("WIPEOUT", "XLINE", "RAY"),
}
_BASE_LAYER = "0"  # inside a block, it stands for the layer of the insertion
_COLUMNS, _ROWS = 70, 71
_ON_PAPER = "dessiné dans l'espace papier"


@dataclass(frozen=True)
class _Placed:
    """An entity where it stands in the drawing. An insertion stands for its own point."""

    number: int
    layer: str
    record: Record | None
    matrix: Matrix44 | None = None
    block: Block | None = None
    faults: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Insertion:
    layer: str = _BASE_LAYER
    matrix: Matrix44 | None = None
    block: Block | None = None
    names: tuple[str, ...] = ()
    frozen: str | None = None  # the layer that hides it


class DrawingLayer(Layer):
    is_drawing = True

    def __init__(self, file: str, name: str, placed: list[_Placed], unit: str | None) -> None:
        super().__init__(file, name)
        self._placed, self._unit = placed, unit

    @cached_property
    def _loaded(self) -> LoadedLayer:
        parsed: dict[Record, BaseGeometry | None] = {}
        features, vertices = [], 0
        for one in self._placed:
            shape, faults = None, one.faults
            if one.record:
                if one.record not in parsed:
                    parsed[one.record] = _shape(one.record)
                shape = _moved(parsed[one.record], one.matrix)
                faults += () if shape else (UNREADABLE,)
            vertices += int(shapely.get_num_coordinates(shape))
            if vertices > sizes.DRAWN_VERTICES:
                raise _too_heavy(self.file)
            attributes = {"bloc": one.block.name} if one.block and shape else {}
            features.append(Feature(one.number, shape, attributes, faults, one.block))
        return LoadedLayer(self.file, self.name, features, unit=self._unit)

    @property
    def description(self) -> Description:
        return self._loaded.description

    def _select(self, query: Query) -> Iterable[Feature]:
        return self._loaded._select(query)


def _shape(record: Record) -> BaseGeometry | None:
    try:
        return shapely.Point(0, 0) if record.kind == "INSERT" else SHAPES[record.kind](record)
    except (*MALFORMED, ShapelyError):
        return None


def _moved(shape: BaseGeometry | None, matrix: Matrix44 | None) -> BaseGeometry | None:
    if not shape or matrix is None:
        return shape or None
    rows = np.array(list(matrix.rows()))
    return shapely.transform(shape, lambda xy: xy @ rows[:2, :2] + rows[3, :2])


def _too_heavy(file: str) -> InputError:
    return InputError("dessin trop chargé ; exportez les seuls calques utiles", file)


class _Unfolding:
    def __init__(self, drawing: Drawing, file: str) -> None:
        self._drawing, self._file = drawing, file
        self._numbers = count(1)
        self._weights: dict[str, int] = {}
        self.annotations: Counter[str] = Counter()
        self.everywhere: list[_Placed] = []  # lost contents, which could be on any layer
        if self._weight(drawing.entities, 0) > sizes.FEATURES_READ:
            raise _too_heavy(file)

    def _weight(self, members: list[Record], depth: int) -> int:
        """How many entities there are once unfolded, found without unfolding them."""
        if depth > sizes.NESTING:
            raise sizes.too_deep(self._file)
        weight = len(members)
        for insert in (member for member in members if member.kind == "INSERT"):
            name = insert.text(records.NAME).upper()
            if name not in self._weights:
                self._weights[name] = 0
                if block := self._drawing.blocks.get(name):
                    self._weights[name] = self._weight(block.members, depth + 1)
            copies = max(insert.whole(_COLUMNS), 1) * max(insert.whole(_ROWS), 1)
            weight += copies * (self._weights[name] + 1) - 1
        return weight

    def _next(self) -> int:
        if (rank := next(self._numbers)) > 2 * sizes.FEATURES_READ:
            raise _too_heavy(self._file)  # blocks that hold one another escape the weighing
        return rank

    def place(self, members: list[Record], within: _Insertion) -> Iterator[_Placed]:
        for record in members:
            layer = record.text(records.LAYER) or _BASE_LAYER
            layer = within.layer if layer == _BASE_LAYER else layer
            here = _Placed(self._next(), layer, None, within.matrix, within.block)
            if record.kind in _ANNOTATIONS:
                self.annotations[layer] += 1
            elif record.whole(records.PAPER_SPACE):
                yield replace(here, faults=(_ON_PAPER,))
            elif record.kind == "INSERT":
                yield from self._insert(record, here, within)
            elif record.kind not in SHAPES:
                yield replace(here, faults=(f"de type {record.kind[:40]}",))
            elif record.whole(records.INVISIBLE):
                yield replace(here, record=record, faults=("invisible, mais compté",))
            elif within.frozen and within.frozen != layer:
                doubt = f"masqué par le calque gelé « {within.frozen[:60]} », mais compté"
                yield replace(here, record=record, faults=(doubt,))
            else:
                yield replace(here, record=record)

    def _insert(self, record: Record, here: _Placed, within: _Insertion) -> Iterator[_Placed]:
        name = record.text(records.NAME)
        block, title = self._drawing.blocks.get(name.upper()), f"bloc « {name[:60]} »"
        if block and block.is_external:
            yield from self._external(name, here)
            return
        try:
            entity = record.entity()
            copies = entity.multi_insert() if entity.mcount > 1 else [entity]
            matrices = [copy.matrix44() * (within.matrix or Matrix44()) for copy in copies]
            base = Matrix44.translate(*-block.entity().dxf.base_point) if block else Matrix44()
            if not np.isfinite([list(matrix) for matrix in (base, *matrices)]).all():
                raise ValueError("no coordinates")
        except MALFORMED:
            self.everywhere.append(replace(here, faults=(f"{title} illisible",)))
            return
        if block is None or name.upper() in within.names:
            self.everywhere.append(replace(here, faults=(f"{title} absent ou défini en boucle",)))
            block = Record("BLOCK")
        frozen = here.layer if self._drawing.is_frozen(here.layer) else within.frozen
        for copy, matrix in enumerate(matrices):
            rank = self._next() if copy else here.number
            own = Block(name, rank, shapely.Point(matrix.origin.x, matrix.origin.y))
            inside = _Insertion(
                here.layer, base * matrix, own, (*within.names, name.upper()), frozen
            )
            content = list(self.place(block.members, inside))
            yield from content or [_Placed(rank, here.layer, record, matrix, own)]
            yield from _on_the_insertions_layer(content, replace(here, number=rank), title)

    def _external(self, name: str, here: _Placed) -> Iterator[_Placed]:
        """The layers of a referenced drawing are listed as `name|layer`."""
        prefix = f"{name}|".upper()
        listed = [own for key, own in self._drawing.layers.items() if key.startswith(prefix)]
        names = [own.text(records.NAME) for own in listed]
        for layer in {here.layer, *names, *(full[len(prefix) :] for full in names)}:
            yield replace(here, layer=layer, faults=(f"référence externe « {name[:60]} »",))


def _on_the_insertions_layer(content: list[_Placed], insert: _Placed, title: str) -> list[_Placed]:
    """A block put on a layer belongs to it, even when its strokes name other layers."""
    layers = list(dict.fromkeys(one.layer for one in content))
    others = [layer for layer in layers if layer.upper() != insert.layer.upper()]
    if others == layers and insert.layer != _BASE_LAYER:
        return list({one.number: replace(one, layer=insert.layer) for one in content}.values())
    if not others:
        return []
    return [replace(insert, faults=(f"{title}, dont des tracés sont sur {some(others)}",))]


def read_dxf(path: Path, file: str) -> list[Layer]:
    drawing = records.parse_drawing(read_text(path), file)
    unfolding = _Unfolding(drawing, file)
    by_layer: dict[str, list[_Placed]] = defaultdict(list)
    for placed in unfolding.place(drawing.entities, _Insertion()):
        by_layer[placed.layer].append(placed)
    layers: list[Layer] = []
    for name, content in by_layer.items():
        if all(one.faults == (_ON_PAPER,) for one in content):
            continue  # a title block: the layer holds nothing of the ground
        layer = DrawingLayer(
            file, name, content + unfolding.everywhere, _UNITS.get(drawing.unit_code)
        )
        if drawing.is_hidden(name):
            layer.remarks.append("ce calque est gelé ou éteint, et il est lu quand même")
        if texts := unfolding.annotations[name]:
            layer.remarks.append(f"textes, cotes et autres annotations non lus : {number(texts)}")
        layers.append(layer)
    return layers
