"""Pages are proved when they hold the very instructions, fonts and images of the genuine ones."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pypdf import PageObject, PdfReader
from pypdf.generic import StreamObject

from checker.audit.outcome import Difference
from checker.audit.pages.frame import SignatureBox, signature_box
from checker.audit.pages.ink import paints_within
from checker.audit.pages.objects import Digester, entry, page_content
from checker.audit.pages.overlays import check_overlays
from checker.audit.pages.text import rewording
from checker.french import clip, counted

_MOST_PAGES_QUOTED = 6
_REWRITTEN = (
    "Les pages ne sont pas dessinées exactement comme celles du dossier refait. C'est le cas d'un "
    "fichier enregistré par un autre logiciel ; ce qu'elles affichent ne peut pas être garanti."
)
# Entries of a page that do not bear on its look, or that are checked on their own.
_INERT = (
    *("/Type", "/Parent", "/Contents", "/Resources", "/Annots", "/AA", "/Tabs", "/StructParents"),
    *("/MediaBox", "/CropBox", "/Rotate", "/UserUnit", "/TrimBox", "/BleedBox", "/ArtBox"),
    *("/LastModified", "/PieceInfo", "/Metadata"),
)


@dataclass(frozen=True)
class PageCheck:
    differences: list[Difference]
    stamps: list[str]


def _difference(text: str, certain: bool) -> Difference:
    return Difference.of("pages", text, certain=certain)


def _geometry(page: PageObject) -> tuple[float, ...]:
    numbers = (*page.mediabox, *page.cropbox, page.rotation, page.user_unit)
    return tuple(round(float(number), 1) for number in numbers)


def _bookmarks(outline: list[Any]) -> Iterator[str]:
    for item in outline:
        yield from _bookmarks(item) if isinstance(item, list) else [str(item.title)]


class _Pair:
    def __init__(self, found: PdfReader, genuine: PdfReader, box: SignatureBox | None) -> None:
        self._found, self._genuine, self._box = found, genuine, box
        self._found_digest, self._genuine_digest = Digester(), Digester()
        self._pages = list(zip(found.pages, genuine.pages, strict=True))
        self._resources: dict[tuple[int, int], bool] = {}
        self.stamps: list[str] = []

    def _same(self, found: Any, genuine: Any, without: tuple[str, ...] = ()) -> bool:
        return self._found_digest(found, without) == self._genuine_digest(genuine, without)

    def _same_resources(self, found: Any, genuine: Any) -> bool:
        """A stamp may bring resources of its own. Only a default colour space acts unnamed."""
        shown, meant = entry(found, "/Resources"), entry(genuine, "/Resources")
        if meant is None:
            return shown is None
        if (key := (id(shown), id(meant))) not in self._resources:
            self._resources[key] = True  # should a form refer to itself
            self._resources[key] = not any(
                name.startswith("/Default") for name in entry(shown, "/ColorSpace") or ()
            ) and all(
                self._same_resource(entry(shown, kind, name), meant[kind][name])
                for kind in meant
                if isinstance(meant[kind], dict)
                for name in meant[kind]
            )
        return self._resources[key]

    def _same_resource(self, found: Any, genuine: Any) -> bool:
        if isinstance(genuine, StreamObject):
            alike = self._same(found, genuine, ("/Resources",))
            return alike and self._same_resources(found, genuine)
        return self._same(found, genuine)

    def _surrounded(self, number: int, shown: bytes, meant: bytes) -> bool:
        """Whether the page only gained what is harmless, or confined to the signature box."""
        before, own, after = shown.partition(meant) if meant else (b"", b"", b"")
        resources = entry(self._pages[number][0], "/Resources")
        if not own or paints_within(None, before, after, resources):
            return bool(own)
        box = self._box
        if box and box.page == number and paints_within(box, before, after, resources):
            self.stamps.append(f"Page {number + 1} : un tampon figure dans le cadre de signature.")
            return True
        return False

    def differences(self) -> Iterator[Difference]:
        redrawn: list[int] = []
        additions: list[int] = []
        intact = True
        for number, (found, genuine) in enumerate(self._pages):
            if _geometry(found) != _geometry(genuine):
                text = f"Page {number + 1} : elle est rognée, tournée ou d'un autre format."
                yield _difference(text, True)
            intact &= self._same_resources(found, genuine) and self._same(found, genuine, _INERT)
            shown, meant = page_content(found), page_content(genuine)
            if shown != meant and not self._surrounded(number, shown, meant):
                signed = self._box and self._box.page == number and meant in shown
                (additions if signed else redrawn).append(number)
        for number in additions:
            text = "on ne peut pas prouver qu'un ajout reste dans le cadre de signature."
            yield _difference(f"Page {number + 1} : {text}", False)
        yield from self._redrawn(redrawn, intact)
        intents = (entry(r.root_object, "/OutputIntents") for r in (self._found, self._genuine))
        if not (intact and self._same(*intents)) or len(redrawn) == len(self._pages):
            yield _difference(_REWRITTEN, False)
        known = set(_bookmarks(self._genuine.outline))
        for title in _bookmarks(self._found.outline):
            if title not in known:
                yield _difference(f"Le signet « {clip(title, 80)} » n'est pas de Lisière.", False)

    def _redrawn(self, numbers: list[int], intact: bool) -> Iterator[Difference]:
        """A program that saves a file again rewrites every page or none, and keeps the words."""
        singled_out = len(numbers) < len(self._pages)
        if not (singled_out or intact):
            return
        for number in numbers[:_MOST_PAGES_QUOTED]:
            change = rewording(*self._pages[number])
            if change or singled_out:
                change = change or "son dessin a été modifié"
                yield _difference(f"Page {number + 1} : {change}.", True)
        if singled_out and (rest := len(numbers[_MOST_PAGES_QUOTED:])):
            yield _difference(
                f"{counted(rest, 'autre page diffère', 'autres pages diffèrent')}.", True
            )


def compare_pages(found: PdfReader, genuine: PdfReader, excuse: str | None = None) -> PageCheck:
    """`excuse` says why honest pages might differ; it then stands for all that does."""
    box, stamps = signature_box(genuine), []
    if len(found.pages) == len(genuine.pages):
        pair = _Pair(found, genuine, box)
        differences, stamps = list(pair.differences()), pair.stamps
    else:
        count = counted(len(found.pages), "page")
        differences = [
            _difference(f"Le fichier compte {count} au lieu de {len(genuine.pages)}.", True)
        ]
    if differences and excuse:
        return unproved_pages(found, excuse)
    overlays = check_overlays(found, box, genuine)
    return PageCheck(differences + overlays.differences, stamps + overlays.stamps)


def unproved_pages(found: PdfReader, reason: str) -> PageCheck:
    """With nothing to compare them to, what lies over the pages can still be judged."""
    overlays = check_overlays(found, signature_box(found), None)
    return PageCheck([_difference(reason, False), *overlays.differences], overlays.stamps)
