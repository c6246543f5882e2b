"""Pages are proved when they hold the very instructions, fonts and images of the genuine ones."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import groupby, islice
from typing import Any

from pypdf import PageObject, PdfReader
from pypdf.errors import PdfReadError
from pypdf.generic import StreamObject

from checker.audit.outcome import Difference
from checker.audit.pages.covering import BlankRoom, Sheet, Sheets
from checker.audit.pages.frame import SignatureBox, signature_box
from checker.audit.pages.ink import paints_within
from checker.audit.pages.objects import Digester, entry, page_content
from checker.audit.pages.overlays import PageCheck, check_overlays
from checker.audit.pages.text import rewording
from checker.french import clip, counted, listing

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


def _geometry(page: PageObject) -> tuple[float, ...]:
    numbers = (*page.mediabox, *page.cropbox, page.rotation, page.user_unit)
    return tuple(round(float(number), 1) for number in numbers)


def _bookmarks(outline: list[Any]) -> Iterator[str]:
    for item in outline:
        yield from _bookmarks(item) if isinstance(item, list) else [str(item.title)]


def _texts_around_pages(reader: PdfReader) -> Iterator[tuple[str, str]]:
    """What a viewer writes in its own window: bookmarks, the title and the pages' labels."""
    yield from (("Le signet", title) for title in _bookmarks(reader.outline))
    titles = [reader.metadata.title if reader.metadata else None]
    with suppress(PdfReadError):  # a viewer cannot read it either
        if xmp := reader.xmp_metadata:
            titles += (xmp.dc_title or {}).values()
    yield from (("Le titre", " ".join(str(title).split())) for title in titles if title)
    if entry(reader.root_object, "/PageLabels"):
        labels = (label for label in reader.page_labels if not label.isdecimal())
        yield from (("Le nom de page", label) for label in islice(labels, 1))


class _Pair:
    """The genuine pages, and those that stand for them at `numbers` in the file."""

    def __init__(
        self,
        found: PdfReader,
        genuine: PdfReader,
        numbers: Sequence[int],
        box: SignatureBox | None,
        sheets: Sheets,
    ) -> None:
        self._found, self._genuine, self._box = found, genuine, box
        self._numbers, self._sheets = numbers, sheets
        self._found_digest, self._genuine_digest = Digester(), Digester()
        self._pages = [(found.pages[n], genuine.pages[rank]) for rank, n in enumerate(numbers)]
        self._resources: dict[tuple[int, int], bool] = {}
        self.check = PageCheck(merged=len(numbers) < len(found.pages))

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

    def _judge_addition(self, rank: int, shown: bytes, meant: bytes) -> bool:
        """Records what the page gained. False if its own instructions were rewritten."""
        before, own, after = shown.partition(meant) if meant else (b"", b"", b"")
        number, box = self._numbers[rank], self._box
        page, resources = f"Page {number + 1}", entry(self._pages[rank][0], "/Resources")
        if not own or paints_within(None, before, after, resources):
            return bool(own)
        sheet = self._sheets.against(number, self._genuine, rank, box)
        if sheet is None:
            self.check.refuse(f"{page} : un ajout y figure, que Lisière n'a pas pu voir.", False)
        elif sheet.is_covered():
            change = rewording(*self._pages[rank])
            text = f"{page} : un ajout recouvre ou efface une partie de ce qui est imprimé"
            self.check.refuse(f"{text} ({change})." if change else f"{text}.")
        elif (
            box
            and box.page == number
            and paints_within(BlankRoom(box, sheet), before, after, resources)
        ):
            self.check.stamps.append(f"{page} : un tampon figure dans le cadre de signature.")
        else:
            self._note_addition(rank, sheet)
        return True

    def _note_addition(self, rank: int, sheet: Sheet) -> None:
        change = rewording(*self._pages[rank])
        where = "sur une partie blanche de la page" if sheet.is_changed else "sans se voir ici"
        said = f" ({change})" if change else ""
        self.check.note_addition(f"Page {self._numbers[rank] + 1} : un ajout figure {where}{said}.")

    def compare(self) -> None:
        redrawn: list[int] = []
        intact, check = True, self.check
        for rank, (found, genuine) in enumerate(self._pages):
            if _geometry(found) != _geometry(genuine):
                page = self._numbers[rank] + 1
                check.refuse(f"Page {page} : elle est rognée, tournée ou d'un autre format.")
            intact &= self._same_resources(found, genuine) and self._same(found, genuine, _INERT)
            shown, meant = page_content(found), page_content(genuine)
            if shown != meant and not self._judge_addition(rank, shown, meant):
                redrawn.append(rank)
        self._judge_redrawn(redrawn, intact)
        if not check.merged:
            intents = (entry(r.root_object, "/OutputIntents") for r in (self._found, self._genuine))
            intact &= self._same(*intents)
        if not intact or len(redrawn) == len(self._pages):
            check.refuse(_REWRITTEN, False)
        if not check.merged:
            known = set(_texts_around_pages(self._genuine))
            for kind, text in dict.fromkeys(_texts_around_pages(self._found)):
                if (kind, text) not in known:
                    check.refuse(f"{kind} « {clip(text, 80)} » n'est pas de Lisière.", False)

    def _judge_redrawn(self, ranks: list[int], intact: bool) -> None:
        """A program that saves a file again rewrites every page or none, and keeps the words.
        One that stamps a page may rewrite it too, but leaves its print as it looked."""
        singled_out = len(ranks) < len(self._pages)
        if not (singled_out or intact):
            return
        altered = 0
        for rank in ranks:
            if altered >= _MOST_PAGES_QUOTED:
                if singled_out:
                    rest = len(ranks) - ranks.index(rank)
                    others = counted(rest, "autre page diffère", "autres pages diffèrent")
                    self.check.refuse(f"{others}.")
                return
            number, change = self._numbers[rank], rewording(*self._pages[rank])
            if not (change or singled_out):
                continue
            sheet = self._sheets.against(number, self._genuine, rank, self._box)
            if sheet and sheet.is_changed and not sheet.is_covered():
                self._note_addition(rank, sheet)
            else:
                altered += 1
                self.check.refuse(f"Page {number + 1} : {change or 'son dessin a été modifié'}.")


def _places(found: PdfReader, genuine: PdfReader) -> Sequence[int] | None:
    """Where each genuine page is in a longer file: in order, or else in the run of pages that
    holds the most of them."""
    meant = [page_content(page) for page in genuine.pages]
    places: list[list[int]] = [[] for _ in meant]
    for number, page in enumerate(found.pages):
        shown = page_content(page)
        for rank, own in enumerate(meant):
            if own in shown:
                places[rank].append(number)
    in_order = [-1]
    for numbers in places:
        in_order += [number for number in numbers if number > in_order[-1]][:1]
    if len(in_order) > len(meant):
        return in_order[1:]
    spare = len(found.pages) - len(meant)
    starts = Counter(number - rank for rank, numbers in enumerate(places) for number in numbers)
    start = next((start for start, _ in starts.most_common() if 0 <= start <= spare), None)
    return None if start is None else range(start, start + len(meant))


def _merged_text(numbers: Sequence[int], total: int) -> str:
    others = [number + 1 for number in range(total) if number not in numbers]
    runs = (list(run) for _, run in groupby(enumerate(others), lambda pair: pair[1] - pair[0]))
    spans = (f"{run[0][1]} à {run[-1][1]}" if run[1:] else str(run[0][1]) for run in runs)
    which = f"{'pages' if others[1:] else 'page'} {clip(listing(spans), 200)}"
    return f"Le dossier est fusionné avec d'autres pièces, qui ne sont pas contrôlées : {which}."


def compare_pages(found: PdfReader, genuine: PdfReader, excuse: str | None = None) -> PageCheck:
    """`excuse` says why honest pages might differ; it then stands for all that does."""
    total, expected, sheets = len(found.pages), len(genuine.pages), Sheets(found)
    numbers: Sequence[int] | None = range(total) if total == expected else None
    if total > expected:
        numbers = _places(found, genuine)
    if numbers is None:
        count = f"Le fichier compte {counted(total, 'page')} au lieu de {expected}."
        check = unproved_pages(found, excuse or (_REWRITTEN if total > expected else None))
        if not excuse:
            check.refuse(count, certain=total < expected)
        return check
    box = signature_box(genuine)
    box = box and replace(box, page=numbers[box.page])
    pair = _Pair(found, genuine, numbers, box, sheets)
    pair.compare()
    if pair.check.differences and excuse:
        return unproved_pages(found, excuse)
    if pair.check.merged:
        pair.check.additions.insert(
            0, Difference.of("pages", _merged_text(numbers, total), certain=False)
        )
    pair.check.extend(check_overlays(found, sheets, box, genuine, numbers))
    return pair.check


def unproved_pages(found: PdfReader, reason: str | None) -> PageCheck:
    """With nothing to compare them to, what lies over the pages can still be judged."""
    check = PageCheck()
    if reason:
        check.refuse(reason, False)
    check.extend(check_overlays(found, Sheets(found), signature_box(found)))
    return check
