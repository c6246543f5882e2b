"""The coverings that the arrêté du 14 février 2003 exempts from a test."""

import pytest

from checker import assess
from tests.assessment.results import status
from tests.houses import house

MEMBRANE = {"material": "bitumen", "thickness_mm": 5}
SLAB = {"material": "concrete", "thickness_mm": 200}


def judged(*layers):
    roof = {"kind": "roof", "layers": list(layers)}
    return status(assess(house({"elements.toit": roof})), "envelope/toit")


@pytest.mark.parametrize(
    ("material", "least_mm"), [("gravel", 50), ("concrete", 30), ("stone", 40)]
)
def test_a_membrane_needs_no_test_under_a_thick_enough_cover(material, least_mm):
    assert judged({"material": material, "thickness_mm": least_mm}, MEMBRANE, SLAB) == "pass"


@pytest.mark.parametrize(
    "cover",
    [
        {"material": "gravel", "thickness_mm": 49},
        {"material": "gravel"},
        {"material": "concrete", "thickness_mm": 29},
    ],
)
def test_a_thin_or_unmeasured_cover_proves_nothing(cover):
    assert judged(cover, MEMBRANE, SLAB) == "missing"


def test_gravel_under_the_membrane_covers_nothing():
    assert judged(MEMBRANE, {"material": "gravel", "thickness_mm": 60}, SLAB) == "missing"
