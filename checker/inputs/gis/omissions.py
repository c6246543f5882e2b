"""The account of what a layer holds and a reading could not use.

No reader skips anything. What it cannot turn into a shape comes out as a `Feature` with no
geometry, or with `faults`, whatever area was asked for, since it could lie anywhere. Whoever reads
a layer passes the features through one `Omissions`, adds those that it has no use for, and gives
the note to the user.
"""

from collections import defaultdict
from collections.abc import Iterable

from checker.french import number
from checker.inputs.gis.layer import Feature

_NO_SHAPE = "sans tracé ni position"
_NUMBERS_SHOWN = 5
_REASONS_SHOWN = 12


class Omissions:
    def __init__(self) -> None:
        self._numbers: dict[str, set[int]] = defaultdict(set)

    def add(self, feature: Feature, reason: str) -> None:
        self._numbers[reason].add(feature.number)

    def record(self, features: Iterable[Feature]) -> None:
        for feature in features:
            for fault in feature.faults:
                self.add(feature, fault)
            if feature.geometry is None and not feature.faults:
                self.add(feature, _NO_SHAPE)

    def note(self) -> str | None:
        """Each reason with its count, or None when everything was used."""
        if not self._numbers:
            return None
        total = len(set().union(*self._numbers.values()))
        reasons = [f"{reason} : {_counted(found)}" for reason, found in self._numbers.items()]
        if len(reasons) > _REASONS_SHOWN:
            reasons[_REASONS_SHOWN:] = ["…"]
        what = "objets non lus ou douteux" if total > 1 else "objet non lu ou douteux"
        return f"{number(total)} {what} ({' ; '.join(reasons)})"


def _counted(numbers: set[int]) -> str:
    shown = ", ".join(map(str, sorted(numbers)[:_NUMBERS_SHOWN]))
    return f"{number(len(numbers))}, n° {shown}{'…' if len(numbers) > _NUMBERS_SHOWN else ''}"
