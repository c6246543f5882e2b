"""Compares the text of two sets of pages, whatever their line and page breaks."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from checker.audit.marks import Page, Run
from checker.french import clip

# Set in reports/dossier.css, for the text that depends on where the pages break.
MARGIN_INK = (0x5E, 0x68, 0x6C)
REPEATED_INK = (0x46, 0x50, 0x54)

_ANCHOR = 16
_WINDOW = 6_000
_QUOTED = 110
_FOLIO = re.compile(r"Page(\d+)/(\d+)")


def squeezed(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).split())


@dataclass(frozen=True)
class _Letter:
    page: int
    run: Run


class Body:
    """The letters of a document in order, less margins, repeated headings and page numbers."""

    def __init__(self, pages: list[Page]) -> None:
        self.letters: list[_Letter] = []
        self.page_references: list[int] = []
        parts = []
        for page, run in self._runs(pages):
            parts.append(squeezed(run.text))
            self.letters += [_Letter(page, run)] * len(parts[-1])
        self.text = "".join(parts)

    def _runs(self, pages: list[Page]) -> Iterator[tuple[int, Run]]:
        heading = None
        for page in pages:
            inside = (run for run in page.runs if run.colour != MARGIN_INK)
            for repeated, group in groupby(inside, lambda run: run.colour == REPEATED_INK):
                runs = list(group)
                text = squeezed("".join(run.text for run in runs))
                if repeated and re.fullmatch(r"[0-9]{1,4}", text):
                    self.page_references.append(int(text))
                elif not repeated or text != heading:
                    heading = text if repeated else heading
                    yield from ((page.number, run) for run in runs)

    def page_at(self, position: int) -> int:
        return self.letters[min(position, len(self.letters) - 1)].page if self.letters else 1

    def quote(self, start: int, end: int) -> str:
        """The whole lines that hold a stretch of letters."""
        stretch = self.letters[start : min(end, start + _QUOTED)]
        lines = {id(letter.run): letter.run.text.strip() for letter in stretch}
        return f"« {clip(' '.join(lines.values()), _QUOTED)} »"


def _rejoin(found: str, expected: str, i: int, j: int) -> tuple[int, int]:
    """The nearest place, past a mismatch, from which both texts read alike again."""
    best, cost = (len(found), len(expected)), 2 * _WINDOW
    for skipped in range(min(_WINDOW, len(expected) - j - _ANCHOR + 1)):
        if skipped >= cost:
            break
        at = found.find(expected[j + skipped : j + skipped + _ANCHOR], i, i + _WINDOW)
        if at >= 0 and skipped + at - i < cost:
            best, cost = (at, j + skipped), skipped + at - i
    return best


def text_differences(found: Body, expected: Body) -> Iterator[str]:
    i = j = 0
    reported = None
    while i < len(found.text) or j < len(expected.text):
        if found.text[i : i + 1] != expected.text[j : j + 1]:
            next_i, next_j = _rejoin(found.text, expected.text, i, j)
            yield f"Page {found.page_at(i)} : {_change(found, expected, i, next_i, j, next_j)}."
            i, j = next_i, next_j
            continue
        shown, meant = found.letters[i].run, expected.letters[j].run
        if shown is not reported and (flaw := _flaw(shown, meant)):
            reported = shown
            yield f"Page {found.page_at(i)} : le texte {found.quote(i, i + 1)} {flaw}."
        i, j = i + 1, j + 1


def _change(found: Body, expected: Body, i: int, next_i: int, j: int, next_j: int) -> str:
    def inside_a_line(body: Body, at: int) -> bool:
        return 0 < at < len(body.letters) and body.letters[at - 1].run is body.letters[at].run

    if i == next_i and not inside_a_line(found, i):
        return f"il manque {expected.quote(j, next_j)}"
    if j == next_j and not inside_a_line(expected, j):
        return f"texte ajouté, {found.quote(i, next_i)}"
    shown, meant = found.quote(i, max(next_i, i + 1)), expected.quote(j, max(next_j, j + 1))
    return f"on lit {shown} au lieu de {meant}"


def _flaw(shown: Run, meant: Run) -> str | None:
    if shown.hidden and not meant.hidden:
        return "est masqué ou illisible"
    if shown.colour != meant.colour or abs(shown.size - meant.size) > 0.1:
        return "n'a pas la couleur ou la taille attendue"
    return None


def _margin_lines(page: Page) -> list[str]:
    return [squeezed(run.text) for run in page.runs if run.colour == MARGIN_INK and not run.hidden]


def margin_differences(found: list[Page], expected: list[Page], titles: set[str]) -> Iterator[str]:
    """A margin holds the constant mentions, the right page number and a chapter's title."""
    margins = [{line for line in _margin_lines(p) if not _FOLIO.fullmatch(line)} for p in expected]
    bare = {page.number for page in expected if not _margin_lines(page)}
    printed = [lines for lines in margins if lines]
    constant = set.intersection(*printed) - titles if printed else set()
    allowed = titles.union(*margins)
    numbered = any(_FOLIO.fullmatch(line) for page in expected for line in _margin_lines(page))
    miscounted = False
    for page in found:
        lines = _margin_lines(page)
        folios = [tuple(map(int, m.groups())) for line in lines if (m := _FOLIO.fullmatch(line))]
        others = {line for line in lines if not _FOLIO.fullmatch(line)}
        if not lines and {page.number, page.number - 1} & bare:  # a cover may run onto two pages
            continue
        if not constant <= others <= allowed:
            yield f"Page {page.number} : l'en-tête ou le pied de page n'est pas celui du dossier."
        elif numbered and folios != [(page.number, len(found))] and not miscounted:
            miscounted = True
            yield (
                f"Page {page.number} : la numérotation ne correspond pas aux {len(found)} pages "
                "du fichier ; des pages ont été ajoutées, retirées ou déplacées."
            )
