"""What a PDF can show or do beside its pages' content: annotations, forms, layers, scripts."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from pypdf import PdfReader
from pypdf.generic import StreamObject

from checker.audit.outcome import Difference
from checker.audit.pages.frame import SignatureBox
from checker.audit.pages.ink import keeps_to_its_frame
from checker.audit.pages.objects import Digester, entry, items
from checker.french import clip

_STAMPS = ("/Stamp", "/FreeText", "/Ink")
_BACK_REFERENCES = ("/P", "/Parent", "/Popup", "/V", "/Dest")
_NO_ZOOM_OR_ROTATION = 8 | 16  # flags that let a viewer draw beyond the rectangle
_WIDEST_BORDER = 3
_MOST_FIELDS = 1000


@dataclass
class Overlays:
    differences: list[Difference] = field(default_factory=list)
    stamps: list[str] = field(default_factory=list)

    def refuse(self, text: str, certain: bool = True) -> None:
        self.differences.append(Difference.of("pages", text, certain=certain))


def annotations(reader: PdfReader) -> Iterator[tuple[int, Any]]:
    for number, page in enumerate(reader.pages):
        yield from ((number, item) for item in items(entry(page, "/Annots")) if item)


def _is_signature(annotation: Any) -> bool:
    kind = entry(annotation, "/FT") or entry(annotation, "/Parent", "/FT")
    return (entry(annotation, "/Subtype"), kind) == ("/Widget", "/Sig")


def marks(reader: PdfReader) -> set[tuple[int, bytes]]:
    """Each annotation, by page and digest. An empty signature field is there to be filled."""
    digest = Digester()
    return {
        (number, digest(annotation, _BACK_REFERENCES))
        for number, annotation in annotations(reader)
        if not _is_signature(annotation)
        or entry(annotation, "/V")
        or entry(annotation, "/Parent", "/V")
    }


def _points(numbers: Any) -> list[tuple[float, float]]:
    values = [float(number) for number in items(numbers)]
    return list(zip(values[::2], values[1::2], strict=True))


def _border(annotation: Any) -> float:
    if "/BS" in annotation:
        width = entry(annotation, "/BS", "/W")
        return 1 if width is None else float(width)
    return float([*items(entry(annotation, "/Border")), 1, 1, 1][2])


def _shows_nothing(annotation: Any) -> bool:
    if _is_signature(annotation):
        return len(set(_points(annotation["/Rect"]))) == 1
    if "/AP" in annotation:
        return False
    if entry(annotation, "/Subtype") == "/Popup":
        return "/Parent" in annotation and not getattr(entry(annotation, "/Open"), "value", False)
    return entry(annotation, "/Subtype") == "/Link" and not _border(annotation)


def _acts(thing: Any) -> bool:
    action = entry(thing, "/A") or entry(thing, "/OpenAction")
    moves = not isinstance(action, dict) or (
        entry(action, "/S") == "/GoTo" and "/Next" not in action
    )
    return bool(entry(thing, "/AA")) or not moves


def _appearances(annotation: Any) -> Iterator[Any]:
    for state in ("/N", "/R", "/D"):
        look = entry(annotation, "/AP", state)
        if isinstance(look, StreamObject):
            yield look
        elif look:
            yield from items(list(look.values()))


def _is_confined(annotation: Any, box: SignatureBox) -> bool:
    """Its rectangle being inside the box, whether viewers will keep it there."""
    strokes = [*items(entry(annotation, "/InkList")), entry(annotation, "/CL")]
    return (
        not int(entry(annotation, "/F") or 0) & _NO_ZOOM_OR_ROTATION
        and 0 <= _border(annotation) <= _WIDEST_BORDER
        and all(box.holds(_points(stroke)) for stroke in strokes)
        and all(map(keeps_to_its_frame, _appearances(annotation)))
    )


def _fields(reader: PdfReader) -> Iterator[Any]:
    waiting = items(entry(reader.root_object, "/AcroForm", "/Fields"))
    for _ in range(_MOST_FIELDS):
        if not waiting:
            return
        yield (found := waiting.pop())
        waiting += items(entry(found, "/Kids"))
    raise ValueError("too many fields")


def signed_fields(reader: PdfReader) -> list[Any]:
    """In the order in which they were signed."""
    fields = [found for found in _fields(reader) if entry(found, "/V", "/ByteRange")]
    return sorted(fields, key=lambda found: items(found["/V"]["/ByteRange"])[1:2])


def _check_document(reader: PdfReader, found: Overlays) -> None:
    root, fields = reader.root_object, list(_fields(reader))
    if entry(root, "/Names", "/JavaScript") or any(map(_acts, (root, *reader.pages, *fields))):
        found.refuse("Le PDF contient un script ou une action automatique.")
    on_pages = {id(annotation) for _, annotation in annotations(reader)}
    adrift = any(
        entry(f, "/Rect") and id(f) not in on_pages for f in fields
    )  # some viewers draw it
    dynamic = (["/OCProperties"], ["/Collection"], ["/AcroForm", "/XFA"])
    if adrift or any(entry(root, *keys) for keys in dynamic):
        found.refuse("Le PDF contient des calques ou un formulaire qui changent son affichage.")


def check_overlays(
    reader: PdfReader, box: SignatureBox | None, genuine: PdfReader | None
) -> Overlays:
    """The annotations of `genuine` belong there: a firm's templates may hold links."""
    found, digest = Overlays(), Digester()
    _check_document(reader, found)
    expected = marks(genuine) if genuine else set()
    for number, annotation in annotations(reader):
        if _shows_nothing(annotation) and not _acts(annotation):
            continue
        if (number, digest(annotation, _BACK_REFERENCES)) in expected:
            continue
        page, kind, signature = (
            f"Page {number + 1}",
            entry(annotation, "/Subtype"),
            _is_signature(annotation),
        )
        text = entry(annotation, "/Contents")
        said = f" (« {clip(text, 80)} »)" if isinstance(text, str) and text else ""
        what = "une signature" if signature else "un tampon"
        if _acts(annotation) or not (signature or kind in _STAMPS):
            certain = genuine is not None or kind != "/Link"
            found.refuse(f"{page} : une annotation a été ajoutée{said}.", certain)
        elif box is None:
            found.refuse(f"{page} : {what}{said} y figure, sans cadre de signature connu.", False)
        elif number != box.page or not box.holds(_points(annotation["/Rect"])):
            found.refuse(f"{page} : {what}{said} sort du cadre de signature.")
        elif not _is_confined(annotation, box):
            found.refuse(f"{page} : {what}{said} pourrait déborder du cadre de signature.", False)
        else:
            found.stamps.append(f"{page} : {what}{said} figure dans le cadre de signature.")
    return found
