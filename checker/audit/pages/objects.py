"""The objects of a PDF: what they hold, and whether every reader finds the same ones."""

import hashlib
import re
from collections.abc import Collection
from io import BytesIO
from typing import Any

from pypdf import PdfReader
from pypdf.generic import IndirectObject, NullObject, StreamObject

_STORAGE = ("/Length", "/Filter", "/DecodeParms")
_COMPRESSIONS = ("/FlateDecode", "/LZWDecode", "/ASCII85Decode", "/ASCIIHexDecode")
_MOST_OBJECT_BYTES = 400_000_000
_LINEARIZED_WITHIN = 1024


def entry(thing: Any, *keys: str) -> Any:
    for key in keys:
        if not isinstance(thing, dict) or key not in thing:
            return None
        thing = thing[key]
    return None if isinstance(thing, NullObject) else thing


def items(thing: Any) -> list[Any]:
    """For the entries that hold nothing, one object or an array of them."""
    listed = thing if isinstance(thing, list) else [] if thing is None else [thing]
    return [item.get_object() for item in listed]


def stream_data(stream: StreamObject) -> bytes:
    """pypdf leaves a picture's encoding as it is, so that encoding is part of the data."""
    kept = [name for name in items(entry(stream, "/Filter")) if name not in _COMPRESSIONS]
    return "".join(f"\0{name}" for name in kept).encode() + stream.get_data()


def page_content(page: Any) -> bytes:
    parts, size = [], 0
    for stream in items(entry(page, "/Contents")):
        parts.append(stream_data(stream))
        if (size := size + len(parts[-1])) > _MOST_OBJECT_BYTES:
            raise ValueError("too much data")
    # Viewers join streams in different ways, so a split must not pass for a line break.
    return b" \n ".join(parts).strip()


class Digester:
    """Hashes what the objects of one file hold, however they are numbered or compressed."""

    def __init__(self) -> None:
        self._known: dict[tuple[int, int], bytes] = {}
        self._bytes = 0

    def __call__(self, thing: Any, without: Collection[str] = ()) -> bytes:
        if isinstance(thing, IndirectObject):
            key = thing.idnum, thing.generation
            if key not in self._known:
                self._known[key] = b"cycle"
                self._known[key] = self(thing.get_object())
            return self._known[key]
        if isinstance(thing, StreamObject):
            parts = [b"stream", self._data(thing), self(dict(thing.items()), (*_STORAGE, *without))]
        elif isinstance(thing, dict):
            kept = sorted((key, value) for key, value in thing.items() if key not in without)
            parts = [b"dictionary", *(self(list(pair)) for pair in kept)]
        elif isinstance(thing, list):
            parts = [b"array", *map(self, thing)]
        elif isinstance(thing, int | float):
            parts = [f"number {thing:.4f}".encode()]
        else:
            parts = [f"{type(thing).__name__} {thing!r}".encode()]
        return hashlib.sha256(b"".join(parts)).digest()

    def _data(self, stream: StreamObject) -> bytes:
        data = stream_data(stream)
        self._bytes += len(data)
        if self._bytes > _MOST_OBJECT_BYTES:
            raise ValueError("too much data")
        return hashlib.sha256(data).digest()


def reads_one_way(content: bytes) -> bool:
    """A malformed file can show a viewer other objects than those that were compared. So two
    strict parsers must both accept it, and find each object at the same place."""
    from pyhanko.pdf_utils.reader import PdfFileReader

    try:
        first, second = PdfReader(BytesIO(content), strict=True), PdfFileReader(BytesIO(content))
        root: Any = first.trailer.raw_get("/Root")
        return (
            content.startswith(b"%PDF-")
            and root.idnum == second.root_ref.idnum
            and _same_places(root, first, second)
            and _pages_are_counted(entry(first.root_object, "/Pages")) == len(first.pages)
            and _opens_on_first_page(content, first)
        )
    except Exception:  # each parser has its own ways to refuse a file
        return False


def _same_places(root: IndirectObject, first: PdfReader, second: Any) -> bool:
    from pyhanko.pdf_utils.generic import Reference
    from pyhanko.pdf_utils.xref import ObjStreamRef

    seen: set[tuple[int, int]] = set()
    waiting: list[Any] = [root]
    while waiting:
        thing = waiting.pop()
        if isinstance(thing, dict | list):
            waiting += dict.values(thing) if isinstance(thing, dict) else thing
        elif isinstance(thing, IndirectObject) and (thing.idnum, thing.generation) not in seen:
            number, generation = thing.idnum, thing.generation
            seen.add((number, generation))
            here = first.xref_objStm.get(number) or first.xref.get(generation, {}).get(number)
            there = second.xrefs[Reference(number, generation)]
            if isinstance(there, ObjStreamRef):
                waiting.append(IndirectObject(there.obj_stream_id, 0, first))
                there = there.obj_stream_id, there.ix_in_stream
            if here != there:
                return False
            if here is not None:
                waiting.append(thing.get_object())
    return True


def _pages_are_counted(node: Any) -> int:
    """Viewers believe each node's count, and would skip the pages beyond it."""
    if entry(node, "/Type") == "/Page" and "/Kids" not in node:
        return 1
    count = sum(map(_pages_are_counted, items(node["/Kids"])))
    if count != node["/Count"]:
        raise ValueError("miscounted pages")
    return count


def _opens_on_first_page(content: bytes, reader: PdfReader) -> bool:
    """A file optimised for the web names its first page a second time."""
    head = re.match(rb".*?\bobj\b(.*?)endobj", content[: 2 * _LINEARIZED_WITHIN], re.S)
    if not head or not re.search(rb"/Linearized|#", head[1].partition(b"stream")[0]):
        return True
    reference: Any = reader.pages[0].indirect_reference
    return b"#" not in head[1] and re.findall(rb"/O\s+(\d+)", head[1]) == [b"%d" % reference.idnum]
