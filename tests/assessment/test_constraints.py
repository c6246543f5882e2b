"""The operating constraints name only what is on the site."""

import pytest

from checker.assessment import assess
from tests.houses import house


def constraints(changes):
    notices = assess(house(changes)).notices
    return " ".join(notice.text for notice in notices if notice.kind == "constraint")


@pytest.mark.parametrize(("kind", "named"), [("gas", True), (None, True), ("firewood", False)])
def test_gas_bottles_are_named_if_a_fuel_may_be_one(kind, named):
    text = constraints({"stored_fuels": [{"id": "a", "kind": kind, "distance_m": 12}]})
    assert ("bouteilles de gaz" in text) == named
    assert "poubelles" not in text and "véhicules" not in text


@pytest.mark.parametrize(
    ("shutter", "named"), [({"material": "wood"}, True), (None, True), ("none", False)]
)
def test_shutters_are_named_if_an_opening_may_have_one(shutter, named):
    window = {"id": "baie", "kind": "window", "facades": "all", "shutter": shutter}
    assert ("volets" in constraints({"elements": [window]})) == named
