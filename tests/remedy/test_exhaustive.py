"""The search against every combination of actions on a grid, each given the full assessment.

The grid and the weights are written here from docs/interface.md, with none of the search's code.
"""

import random
from itertools import combinations, product

import pytest
import shapely

from checker.assessment import assess
from checker.remedy import find_remedy
from tests.remedy.sites import BARE_WINDOWS, PLASTIC_PIPE, confirmed, shed, shrub, site

HOUSE = shapely.box(0, 0, 14, 9)
SHUTTER = {"material": "wood", "thickness_mm": 13, "gap_area_mm2": 19.6, "flush": True}
WEIGHTS = {"trim": 5, "move": 6, "remove": 12, "fit_shutters": 40}
SHED_REMOVAL = 16
SHED_DISTANCE_M = 8


def small_site(seed):
    draw = random.Random(seed)
    west = draw.choice([-9, -11, -13])
    rows = draw.sample([-2, 2, 6, 10], 2)
    sources = []
    for number, y in enumerate(rows):
        x = round(draw.uniform(west + 1.6, -3), 1)
        make = draw.choice([shrub, shrub, shed])
        sources.append(make(f"s{number}", x, y, fixed=draw.random() < 0.15))
    parcel = [[west, -4], [15, -4], [15, 12], [west, 12]]
    return sources, {"site.parcel": parcel} | draw.choice([PLASTIC_PIPE, BARE_WINDOWS]), west


def choices(source, sources, west):
    """Each weight, and what the source becomes."""
    yield 0, source
    if source["fixed"]:
        return
    is_shed = "height_m" not in source
    yield SHED_REMOVAL if is_shed else WEIGHTS["remove"], None
    statures = [(0, source)]
    if not is_shed:
        statures += [(WEIGHTS["trim"], source | {"height_m": height}) for height in (1.4, 1)]
        yield from statures[1:]
    here = shapely.Point(source["point"])
    others = shapely.MultiPoint([other["point"] for other in sources if other is not source])
    for y in (-2, 4, 10):
        place = shapely.Point(west + 2, y)
        allowed = place.distance(HOUSE) > max(here.distance(HOUSE), SHED_DISTANCE_M * is_shed)
        if place.distance(others) > 3 and allowed:
            for weight, stature in statures[::2]:
                yield WEIGHTS["move"] + weight, stature | {"point": [place.x, place.y]}


def passing_weights(sources, changes, west, below):
    shutters = [(0, {}), (WEIGHTS["fit_shutters"], {"elements.fenetres.shutter": SHUTTER})]
    options = [list(choices(source, sources, west)) for source in sources]
    for *picks, (extra, fitted) in product(
        *options, shutters[: 1 + (BARE_WINDOWS.items() <= changes.items())]
    ):
        weight = extra + sum(weight for weight, _ in picks)
        left = [source for _, source in picks if source]
        crowded = any(a["point"] == b["point"] for a, b in combinations(left, 2))
        if (
            weight < below
            and not crowded
            and assess(site(left, changes, fitted)).verdict == "compliant"
        ):
            yield weight


def weight_of(action):
    return SHED_REMOVAL if action.text.startswith("Démonter") else WEIGHTS[action.kind]


@pytest.mark.parametrize("seed", range(8))
def test_no_combination_is_lighter_than_the_plan(seed):
    sources, changes, west = small_site(seed)
    remedy = find_remedy(site(sources, changes))
    if remedy.outcome == "impossible":
        assert not list(passing_weights(sources, changes, west, below=100))
        return
    assert assess(confirmed(remedy.amended or site(sources, changes))).verdict == "compliant"
    assert not list(passing_weights(sources, changes, west, sum(map(weight_of, remedy.actions))))


def test_the_exhaustive_search_does_find_the_plans_weight():
    sources = [shrub("s0", -4, 2, fixed=False), shed("s1", -6, 10, fixed=False)]
    changes = {"site.parcel": [[-13, -4], [15, -4], [15, 12], [-13, 12]]} | PLASTIC_PIPE
    weight = sum(map(weight_of, find_remedy(site(sources, changes)).actions))
    assert min(passing_weights(sources, changes, -13, weight + 1)) == weight
