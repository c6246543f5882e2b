"""Everything that is wrong with a document, reported at once."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.errors import InputError
from checker.french import number
from checker.reading.document import Spot
from checker.reading.limits import MAX_PROBLEMS_SHOWN

_LONGEST_CAUSE = 700


@dataclass(frozen=True)
class Problem:
    path: str  # dotted; a list's item goes by its id, or else by its rank from 1
    cause: str
    spot: Spot

    def error(self) -> InputError:
        place = ", ".join(filter(None, [self.spot.place, _shortened(self.path)]))
        return InputError(_shortened(self.cause), self.spot.file, place or None)


def _shortened(text: str) -> str:
    half = _LONGEST_CAUSE // 2
    return text if len(text) <= _LONGEST_CAUSE else f"{text[:half]}…{text[-half:]}"


class InvalidDocument(InputError):
    """`cause`, `file` and `place` are the first problem's; the text lists them all."""

    def __init__(self, problems: Sequence[Problem], unlisted: int = 0) -> None:
        self.problems = list(problems)
        self.unlisted = unlisted
        first = self.problems[0].error()
        super().__init__(first.cause, first.file, first.place)
        self.args = (self.problems, unlisted)  # what unpickling passes back

    @property
    def pairs(self) -> list[tuple[str, str]]:
        """Each problem's dotted path and French cause."""
        return [(problem.path, problem.cause) for problem in self.problems]

    def __str__(self) -> str:
        lines = [str(problem.error()) for problem in self.problems[:MAX_PROBLEMS_SHOWN]]
        if others := len(self.problems) + self.unlisted - len(lines):
            lines.append(f"… et {number(others)} autre(s) erreur(s)")
        return "\n".join(lines)
