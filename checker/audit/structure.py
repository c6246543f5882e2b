"""What a PDF can show or do outside its pages' content: annotations, layers, scripts, cropping."""

import hashlib
from collections.abc import Iterator
from typing import Any

from pypdf import PdfReader
from pypdf.generic import IndirectObject, StreamObject

from checker.audit.marks import Box
from checker.french import clip

_ACTIVE = "Le PDF contient un script ou une action automatique."
_STORAGE = ("/Length", "/Filter", "/DecodeParms")
_PAGE_LOOK = ("/Contents", "/Resources", "/Group", "/MediaBox")
_MOST_OBJECT_BYTES = 400_000_000


def _entry(dictionary: Any, *keys: str) -> Any:
    for key in keys:
        if not isinstance(dictionary, dict) or key not in dictionary:
            return None
        dictionary = dictionary[key]
    return dictionary


def _annotations(reader: PdfReader) -> Iterator[tuple[int, Any]]:
    for number, page in enumerate(reader.pages, 1):
        yield from ((number, item.get_object()) for item in _entry(page, "/Annots") or ())


def _is_signature(annotation: Any) -> bool:
    fields = (annotation, _entry(annotation, "/Parent"))
    return _entry(annotation, "/Subtype") == "/Widget" and any(
        _entry(field, "/FT") == "/Sig" for field in fields
    )


def _is_plain_link(annotation: Any) -> bool:
    return (
        _entry(annotation, "/Subtype") == "/Link"
        and _entry(annotation, "/BS", "/W") == 0
        and not any(key in annotation for key in ("/AP", "/A", "/AA"))
    )


def signatures(reader: PdfReader) -> list[tuple[int, Box]]:
    """The page and the frame of each electronic signature."""
    found = []
    for number, annotation in _annotations(reader):
        if _is_signature(annotation):
            x1, y1, x2, y2 = map(float, annotation["/Rect"])
            found.append((number, (min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2))))
    return found


def _geometry(page: Any) -> tuple[float, ...]:
    numbers = (*page.mediabox, *page.cropbox, page.rotation, page.user_unit)
    return tuple(round(float(number), 1) for number in numbers)


def additions(reader: PdfReader, genuine: PdfReader) -> Iterator[str]:
    root = reader.root_object
    scripts = (_entry(root, "/Names", "/JavaScript"), _entry(root, "/AA"))
    if any(scripts) or _entry(root, "/OpenAction", "/S") not in (None, "/GoTo"):
        yield _ACTIVE
    if any("/AA" in page for page in reader.pages):
        yield _ACTIVE
    if any(
        _entry(root, *keys) for keys in (["/OCProperties"], ["/Collection"], ["/AcroForm", "/XFA"])
    ):
        yield "Le PDF contient des calques ou un formulaire qui peuvent changer son affichage."
    formats = {_geometry(page) for page in genuine.pages}
    for number, page in enumerate(reader.pages, 1):
        if _geometry(page) not in formats:
            yield f"Page {number} : elle est rognée, tournée ou d'un autre format."
    for number, annotation in _annotations(reader):
        if not (_is_plain_link(annotation) or _is_signature(annotation)):
            text = _entry(annotation, "/Contents")
            said = f" (« {clip(text, 80)} »)" if isinstance(text, str) and text else ""
            yield f"Page {number} : une annotation a été ajoutée{said}."


class Digester:
    """Hashes what objects hold, however they are numbered or compressed."""

    def __init__(self) -> None:
        self._known: dict[int, bytes] = {}
        self._bytes = 0

    def pages(self, reader: PdfReader) -> list[bytes]:
        return [self.digest([page.get(key) for key in _PAGE_LOOK]) for page in reader.pages]

    def digest(self, thing: Any) -> bytes:
        if isinstance(thing, IndirectObject):
            if thing.idnum not in self._known:
                self._known[thing.idnum] = b"cycle"
                self._known[thing.idnum] = self.digest(thing.get_object())
            return self._known[thing.idnum]
        if isinstance(thing, dict):
            entries = sorted((key, value) for key, value in thing.items() if key not in _STORAGE)
            parts = [self.digest(list(entry)) for entry in entries]
            if isinstance(thing, StreamObject):
                parts.append(self._data(thing))
        elif isinstance(thing, list):
            parts = [self.digest(item) for item in thing]
        elif isinstance(thing, int | float):
            parts = [f"{thing:.4f}".encode()]
        else:
            parts = [repr(thing).encode()]
        return hashlib.sha256(b"".join(parts)).digest()

    def _data(self, stream: StreamObject) -> bytes:
        data = stream.get_data()
        self._bytes += len(data)
        if self._bytes > _MOST_OBJECT_BYTES:
            raise ValueError("too much data")
        return hashlib.sha256(data).digest()
