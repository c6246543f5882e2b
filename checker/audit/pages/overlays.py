"""What a PDF can show or do beside its pages' content: annotations, forms, layers, scripts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from operator import itemgetter
from typing import Any

from pypdf import PdfReader
from pypdf.generic import StreamObject

from checker.audit.outcome import Difference
from checker.audit.pages.covering import Sheet, Sheets
from checker.audit.pages.frame import SignatureBox
from checker.audit.pages.ink import keeps_to_its_frame
from checker.audit.pages.objects import Digester, entry, items
from checker.french import clip

_STAMPS = ("/Stamp", "/FreeText", "/Ink")
_BACK_REFERENCES = ("/P", "/Parent", "/Popup", "/V", "/Dest")
_VIEWED_AREAS = ("/ViewArea", "/ViewClip", "/PrintArea", "/PrintClip")
_NO_ZOOM_OR_ROTATION = 8 | 16  # flags that let a viewer draw beyond the rectangle
_NOT_ON_SCREEN = 32
_WIDEST_BORDER = 3
_MOST_FIELDS = 1000


@dataclass
class PageCheck:
    differences: list[Difference] = field(default_factory=list)
    additions: list[Difference] = field(default_factory=list)  # doubts that hide no print
    stamps: list[str] = field(default_factory=list)  # proved to keep to the signature box
    merged: bool = False  # the file holds other pages besides the dossier's

    def refuse(self, text: str, certain: bool = True) -> None:
        self.differences.append(Difference.of("pages", text, certain=certain))

    def note_addition(self, text: str) -> None:
        self.additions.append(Difference.of("pages", text, certain=False))

    def extend(self, other: "PageCheck") -> None:
        self.differences += other.differences
        self.additions += other.additions
        self.stamps += other.stamps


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


def _check_document(reader: PdfReader, found: PageCheck, alone: bool) -> None:
    """Among other pieces, a script or a layer may well be theirs."""
    root, fields = reader.root_object, list(_fields(reader))
    if entry(root, "/Names", "/JavaScript") or any(map(_acts, (root, *reader.pages, *fields))):
        found.refuse("Le PDF contient un script ou une action automatique.", alone)
    on_pages = {id(annotation) for _, annotation in annotations(reader)}
    adrift = any(
        entry(f, "/Rect") and id(f) not in on_pages for f in fields
    )  # some viewers draw it
    dynamic = (["/OCProperties"], ["/Collection"], ["/AcroForm", "/XFA"])
    if adrift or any(entry(root, *keys) for keys in dynamic):
        text = "Le PDF contient des calques ou un formulaire qui changent son affichage."
        found.refuse(text, alone)
    areas = (entry(root, "/ViewerPreferences", key) for key in _VIEWED_AREAS)
    if entry(root, "/ViewerPreferences", "/PrintPageRange") or any(
        area not in (None, "/CropBox", "/MediaBox") for area in areas
    ):
        found.refuse(
            "Le PDF demande de n'afficher ou de n'imprimer qu'une partie de ses pages.", False
        )


def _name(annotation: Any) -> str:
    """`un tampon (« Vu »)`."""
    text = entry(annotation, "/Contents")
    said = f" (« {clip(text, 80)} »)" if isinstance(text, str) and text else ""
    if _is_signature(annotation):
        return f"une signature{said}"
    return ("un tampon" if entry(annotation, "/Subtype") in _STAMPS else "une annotation") + said


def _covers(annotation: Any, sheet: Sheet) -> bool:
    """What our drawing leaves out is taken to fill its rectangle: a note that each viewer draws
    in its own way, or a look that shows only on paper or under the mouse."""
    corners, looks = _points(annotation["/Rect"]), entry(annotation, "/AP") or {}
    unseen = (
        (not looks and entry(annotation, "/Subtype") == "/FreeText")
        or int(entry(annotation, "/F") or 0) & _NOT_ON_SCREEN
        or "/R" in looks
    )
    return sheet.is_covered(corners) or bool(unseen and sheet.has_print(corners))


def _judge(
    annotation: Any, number: int, box: SignatureBox | None, sheet: Sheet | None, found: PageCheck
) -> None:
    said, corners = f"Page {number + 1} : {_name(annotation)}", _points(annotation["/Rect"])
    is_stamp = _is_signature(annotation) or entry(annotation, "/Subtype") in _STAMPS
    if sheet is None:
        found.refuse(f"{said} y figure, et Lisière n'a pas pu voir ce qu'il y a dessous.", False)
    elif _covers(annotation, sheet):
        found.refuse(f"{said} recouvre une partie de ce qui est imprimé.")
    elif sheet.has_print(corners):
        found.note_addition(f"{said} déborde sur ce qui est imprimé, sans le cacher.")
    elif not (box and box.page == number and box.holds(corners) and is_stamp):
        found.note_addition(f"{said} figure sur une partie blanche de la page.")
    elif not _is_confined(annotation, box):
        found.refuse(f"{said} pourrait déborder du cadre de signature.", False)
    else:
        found.stamps.append(f"{said} figure dans le cadre de signature.")


def check_overlays(
    reader: PdfReader,
    sheets: Sheets,
    box: SignatureBox | None,
    genuine: PdfReader | None = None,
    numbers: Sequence[int] | None = None,
) -> PageCheck:
    """The annotations of `genuine` belong there: a firm's templates may hold links. `numbers`
    gives the place of each of its pages in `reader`; the other pages are left alone."""
    found, digest = PageCheck(), Digester()
    numbers = range(len(reader.pages)) if numbers is None else numbers
    _check_document(reader, found, alone=len(numbers) == len(reader.pages))
    expected = {(numbers[rank], mark) for rank, mark in marks(genuine)} if genuine else set()
    added = (
        (number, annotation)
        for number, annotation in annotations(reader)
        if number in numbers
        and (_acts(annotation) or not _shows_nothing(annotation))
        and (number, digest(annotation, _BACK_REFERENCES)) not in expected
    )
    for number, on_page in groupby(added, itemgetter(0)):
        sheet = sheets.with_annotations(number, box)
        for _, annotation in on_page:
            if _acts(annotation):
                certain = genuine is not None or entry(annotation, "/Subtype") != "/Link"
                text = f"Page {number + 1} : {_name(annotation)} déclenche une action."
                found.refuse(text, certain)
            else:
                _judge(annotation, number, box, sheet, found)
    return found
