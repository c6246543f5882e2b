"""A DXF file cut into its records, which are only parsed when their layer is asked for.

ezdxf's own loader parses the whole drawing and gives up at its first faulty entity, even on a
layer that nobody wants.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ezdxf.entities import factory
from ezdxf.lldxf.const import DXFError
from ezdxf.lldxf.extendedtags import ExtendedTags
from ezdxf.lldxf.tagger import tag_compiler
from ezdxf.lldxf.types import DXFTag

from checker.errors import InputError

MALFORMED = (DXFError, ArithmeticError, AttributeError, LookupError, TypeError, ValueError)

_ESCAPE = re.compile(r"\\U\+(?![dD][89a-fA-F])([0-9a-fA-F]{4})")
_COMMENT, _SUBCLASS = 999, 100
NAME, LAYER, INVISIBLE, PAPER_SPACE, FLAGS = 2, 8, 60, 67, 70
_COLOUR = 62
_COMMON_CODES = (5, 6, LAYER, 48, INVISIBLE, _COLOUR, PAPER_SPACE, 330, 370)
_FROZEN, _EXTERNAL = 1, 4


@dataclass(eq=False)
class Record:
    kind: str
    tags: list[tuple[int, str]] = field(default_factory=list)
    members: list["Record"] = field(default_factory=list)  # a polyline's vertices, a block's own

    def text(self, code: int) -> str:
        written = next((value for own, value in self.tags if own == code), "")
        return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), written.strip())

    def whole(self, code: int) -> int:
        try:
            return int(float(self.text(code) or 0))
        except (ValueError, OverflowError):
            return 0

    def entity(self) -> Any:
        """Raises one of `MALFORMED`."""
        tags = [(0, self.kind), *self._with_subclasses(), (0, "EOF")]
        compiled = list(tag_compiler(DXFTag(code, value) for code, value in tags))
        return factory.load(ExtendedTags(compiled[:-1]))

    def _with_subclasses(self) -> list[tuple[int, str]]:
        """Small exporters leave out the markers that ezdxf needs in entities newer than R12."""
        names = {"LWPOLYLINE": "AcDbPolyline", "SPLINE": "AcDbSpline", "HATCH": "AcDbHatch"}
        if self.kind not in names or sum(code == _SUBCLASS for code, _ in self.tags) > 1:
            return self.tags
        own = [tag for tag in self.tags if tag[0] not in (_SUBCLASS, *_COMMON_CODES)]
        return [(_SUBCLASS, "AcDbEntity"), (_SUBCLASS, names[self.kind]), *own]

    @property
    def is_external(self) -> bool:
        return bool(self.whole(FLAGS) & _EXTERNAL)


@dataclass
class Drawing:
    entities: list[Record] = field(default_factory=list)
    blocks: dict[str, Record] = field(default_factory=dict)  # by upper-case name
    layers: dict[str, Record] = field(default_factory=dict)  # likewise
    unit_code: int = 0

    def is_frozen(self, layer: str) -> bool:
        record = self.layers.get(layer.upper())
        return bool(record and record.whole(FLAGS) & _FROZEN)

    def is_hidden(self, layer: str) -> bool:
        record = self.layers.get(layer.upper())
        return self.is_frozen(layer) or bool(record and record.whole(_COLOUR) < 0)


def _records(text: str, file: str) -> Iterator[Record]:
    broken = InputError("DXF tronqué, binaire ou d'un autre format ; exportez un DXF ASCII", file)
    lines, record = iter(text.lstrip("\n").split("\n")), None
    for written, value in zip(lines, lines, strict=False):
        try:
            code = int(written)
        except ValueError:
            raise broken from None
        if code == 0:
            if record:
                yield record
            record = Record(value.strip("\0\x1a \t").upper())
            if record.kind == "EOF":
                return
        elif record and code != _COMMENT:
            record.tags.append((code, value))
    raise broken


def parse_drawing(text: str, file: str) -> Drawing:
    drawing, section = Drawing(), ""
    holder: list[Record] = []
    for record in _records(text, file):
        if record.kind == "SECTION":
            section = record.text(NAME).upper()
            holder = drawing.entities if section == "ENTITIES" else []
            drawing.unit_code = drawing.unit_code or _unit_code(record)
        elif section == "TABLES" and record.kind == "LAYER":
            drawing.layers[record.text(NAME).upper()] = record
        elif section not in ("BLOCKS", "ENTITIES") or record.kind in ("ENDSEC", "ENDBLK", "SEQEND"):
            continue
        elif record.kind == "BLOCK":
            drawing.blocks[record.text(NAME).upper()] = record
            holder = record.members
        elif record.kind in ("VERTEX", "ATTRIB") and holder:
            holder[-1].members.append(record)
        else:
            holder.append(record)
    return drawing


def _unit_code(header: Record) -> int:
    for rank, (_, value) in enumerate(header.tags):
        if value.strip() == "$INSUNITS":
            return Record("", header.tags[rank + 1 : rank + 2]).whole(FLAGS)
    return 0
