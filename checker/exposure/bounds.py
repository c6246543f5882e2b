"""How large a site may be. Each limit is checked before the work that it bounds."""

from checker.errors import InputError
from checker.french import number

#: Discs around one building
MAX_DISCS = 20_000
#: Pairs of a source and a target
MAX_PAIRS = 2_000_000
#: Such pairs in sight
MAX_SIGHTINGS = 500_000
#: Pairs of a burning building and a target
MAX_BUILDING_PAIRS = 50_000
#: Tests of a line of sight against an edge
MAX_SIGHT_TESTS = 60_000_000
#: Sides of screens across lines of sight
MAX_SCREEN_SIDES = 1_000
#: Trials behind screens; beyond, the weakest discs earn no credit, with a warning
MAX_SCREEN_TRIALS = 20_000_000


def refuse_above(count: float, limit: int, what: str, place: str = "sources") -> None:
    if count > limit:
        raise InputError(
            f"le site demande plus de {number(limit)} {what} ; simplifiez les tracés, ou décrivez "
            "les végétaux voisins par une seule surface",
            place=place,
        )
