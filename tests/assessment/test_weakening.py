"""Making any element weaker never improves a verdict."""

from hypothesis import given, settings
from hypothesis import strategies as st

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
        roof("bitumen 8", BLOCKS, external_fire="Froof(t3)"),
        roof("bitumen 8", "wood 18", external_fire="Froof(t3)"),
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


@settings(max_examples=150)
@given(
    st.sampled_from([DESCRIPTIVE, SIMPLIFIED, SHED, CLUMP, CAR, FLAMES]),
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
