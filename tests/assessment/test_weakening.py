"""Making any element weaker never improves a verdict."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.model.result import verdict_of
from tests.assessment.results import assessed, source
from tests.assessment.test_real_buildings import (
    BLOCKS,
    CLUMP,
    DESCRIPTIVE,
    FLAMES,
    SHED,
    SHUTTER,
    roof,
    wall,
)
from tests.houses import SIMPLIFIED

CAR = SIMPLIFIED | source("car", point=[7, -6.9])  # 9.5 kW/m² for 30 min on F1
SITES = [DESCRIPTIVE, SIMPLIFIED, SHED, CLUMP, CAR, FLAMES]
UNRATED = {"resistance": "non classé"}
# Both leave the question open, and neither is nearer to a pass.
SEVERITY = {"compliant": 0, "incomplete": 1, "study_required": 1, "non_compliant": 2}


def element(name, kind, *variants, **common):
    return [{f"elements.{name}": {"kind": kind} | common | variant} for variant in variants]


def shutter(**changes):
    return {"shutter": SHUTTER | UNRATED | changes}


# Each runs from the strongest to the weakest.
LADDERS = {
    "wall": [
        wall("render 15", BLOCKS),
        wall("render 15", BLOCKS, "polystyrene 100"),
        wall("wood 20", BLOCKS, "polystyrene 100"),
        wall("wood 20", "concrete 100", "polystyrene 100"),
        wall("wood 20", "timber_frame", "polystyrene 100"),
        wall("pvc 5", "timber_frame", "polystyrene 100"),
    ],
    "roof": [
        roof(BLOCKS, external_fire="Broof(t3)"),
        roof("bitumen 8", BLOCKS, external_fire="Broof(t3)"),
        roof("bitumen 8", "polyurethane 100", BLOCKS, external_fire="Broof(t3)"),
        roof("bitumen 8", "polyurethane 100", "wood 18", external_fire="Broof(t3)"),
        roof("bitumen 8", "polyurethane 100", "wood 18", external_fire="Froof(t3)"),
    ],
    "window": element(
        "fenetres",
        "window",
        shutter(resistance="EI30"),
        shutter(resistance="E30"),
        shutter(),
        shutter(thickness_mm=10),
        shutter(thickness_mm=10, gap_area_mm2=50),
        {"shutter": "none"},
        facades="all",
        **UNRATED,
    ),
    "door": element(
        "entree",
        "door",
        {"resistance": "EI30"},
        UNRATED,
        UNRATED | {"material": "pvc"},
        UNRATED | {"material": "pvc", "glazed": True},
        UNRATED | {"material": "glass", "glazed": True},
        **{"facades": ["F1", "F2"], "material": "wood", "thickness_mm": 40, "glazed": False},
        **{"gap_area_mm2": 0, "shutter": "none"},
    ),
    "attachment": element(
        "annexe",
        "attachment",
        {"material": "brick", "thickness_mm": 200, "separated": True},
        {"material": "brick", "thickness_mm": 200},
        {"material": "steel"} | UNRATED,
        {"material": "steel", "glazed": True} | UNRATED,
        {"material": "pvc", "glazed": True, "reaction": "E"} | UNRATED,
        **{"facades": ["F1", "F2"], "separated": False, "glazed": False},
    ),
    "gutter": element(
        "gouttieres",
        "gutter",
        {"material": "zinc"},
        *({"material": "pvc", "reaction": f"M{rank}"} for rank in (1, 2, 4)),
    ),
    "vent": element(
        "vmc",
        "vent",
        *({"mesh_material": "metal", "mesh_mm": size} for size in (2, 5, 6)),
        {"mesh_material": "none"},
    ),
}


@given(
    st.sampled_from(SITES),
    st.fixed_dictionaries(
        {
            "format": st.sampled_from([1, 2]),
            "assessment.strategy": st.sampled_from([3, 4]),
            "building.sheltered_room": st.booleans(),
        }
    ),
    st.sampled_from(list(LADDERS)),
    # The others are mostly at their best, or one failure would hide every change.
    st.dictionaries(st.sampled_from(list(LADDERS)), st.integers(1, 3), max_size=2),
)
def test_a_weaker_element_never_improves_the_verdict(site, method, weakened, ranks):
    others = [ladder[ranks.get(name, 0)] for name, ladder in LADDERS.items()]
    verdicts = [assessed(site, method, *others, rung).verdict for rung in LADDERS[weakened]]
    assert verdicts == sorted(verdicts, key=SEVERITY.get)


@pytest.mark.parametrize("sheltered", [True, False])
@pytest.mark.parametrize("strategy", [3, 4])
@pytest.mark.parametrize("site", SITES)
def test_nor_its_own_findings_where_another_failure_hides_them(site, strategy, sheltered):
    method = {"assessment.strategy": strategy, "building.sheltered_room": sheltered}
    names = [next(iter(ladder[0])).removeprefix("elements.") for ladder in LADDERS.values()]
    histories = {name: [] for name in names}
    for rank in range(max(map(len, LADDERS.values()))):
        rungs = (ladder[min(rank, len(ladder) - 1)] for ladder in LADDERS.values())
        findings = assessed(site, method, *rungs).findings
        for name, history in histories.items():
            history.append(verdict_of(f.status for f in findings if f.subject == name))
    assert histories == {name: sorted(h, key=SEVERITY.get) for name, h in histories.items()}


def test_a_build_up_without_a_row_needs_a_study_where_a_listed_one_passes():
    """Table 9-9 ranks neither zinc against PVC nor thin blocks against wood."""
    zinc, pvc = (shutter(material=material) for material in ("zinc", "pvc"))
    shutters = element("fenetres", "window", zinc, pvc, facades="all")
    assert [assessed(CLUMP, one).verdict for one in shutters] == ["study_required", "compliant"]
    walls = (wall(body, "polystyrene 100") for body in ("concrete 100", "wood 100"))
    verdicts = [
        assessed(SHED, {"assessment.strategy": 4, "format": 2}, one).verdict for one in walls
    ]
    assert verdicts == ["study_required", "compliant"]
