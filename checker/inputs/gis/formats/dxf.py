"""An architect's DXF drawing, one layer to a CAD layer."""

import re
from collections import defaultdict
from pathlib import Path
from typing import Any

import pyogrio

from checker.errors import InputError
from checker.inputs.decoding import read_text
from checker.inputs.gis import sizes
from checker.inputs.gis.formats.ogr import column_texts, gdal_errors, geometries
from checker.inputs.gis.layer import Feature, Layer, LoadedLayer

_START = re.compile(r"(?:[ \t]*999[ \t]*\n.*\n)*+[ \t]*0[ \t]*\nSECTION\b")
_UNITS = re.compile(r"^\$INSUNITS[ \t]*\n[ \t]*70[ \t]*\n[ \t]*(\d{1,2})\b", re.MULTILINE)
_UNITS_M = {1: 0.0254, 2: 0.3048, 4: 0.001, 5: 0.01, 6: 1.0, 14: 0.1}
_ESCAPE = re.compile(r"\\U\+(?![dD][89a-fA-F])([0-9a-fA-F]{4})")
# Comment lines fill the part of the file from which GDAL chooses a driver.
_PREAMBLE = "999\nlisiere\n" * 1000
_ANNOTATIONS = ("Text", "Dimension", "Leader", "Attribute")


class DrawingLayer(LoadedLayer):
    is_drawing = True


def read_dxf(path: Path, file: str, scratch: Path) -> list[Layer]:
    text = read_text(path)
    if not _START.match(text) or not text.rstrip("\0\x1a \n\t").endswith("EOF"):
        raise InputError("DXF tronqué, binaire ou d'un autre format ; exportez un DXF ASCII", file)
    scratch.write_text(_PREAMBLE + text, encoding="utf-8")
    with gdal_errors(file):
        # Blocks stay points: a tree symbol is one tree, and nested blocks cannot multiply.
        meta, _, blobs, columns = pyogrio.raw.read(
            scratch,
            force_2d=True,
            layer="entities",
            columns=["Layer", "SubClasses", "PaperSpace", "Text", "BlockName"],
            max_features=sizes.FEATURES_READ + 1,
            INLINE_BLOCKS="NO",
            ENCODING="UTF-8",
        )
        shapes = geometries(blobs, file)
    if len(shapes) > sizes.FEATURES_READ:
        raise InputError("dessin trop chargé ; exportez les seuls calques utiles", file)
    table = {name: column_texts(c) for name, c in zip(meta["fields"], columns, strict=True)}
    layers: dict[str, list[Feature]] = defaultdict(list)
    for index, shape in enumerate(shapes):
        row = {name: _unescaped(column[index]) for name, column in table.items()}
        if _is_drawn_on_the_ground(shape, row):
            block = {"bloc": row["BlockName"]} if row.get("BlockName") else {}
            layers[row["Layer"]].append(Feature(index + 1, shape, block))
    declared = _UNITS.search(text)
    unit_m = _UNITS_M.get(int(declared[1])) if declared else None
    return [DrawingLayer(file, name, features, None, unit_m) for name, features in layers.items()]


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)


def _is_drawn_on_the_ground(shape: Any, row: dict[str, str]) -> bool:
    annotation = row["Text"] and shape is not None and shape.geom_type == "Point"
    annotation = annotation or any(kind in row["SubClasses"] for kind in _ANNOTATIONS)
    return shape is not None and not annotation and row["PaperSpace"] in ("", "0", "non")
