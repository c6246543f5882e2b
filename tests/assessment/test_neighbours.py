"""A building that burns next door. Its near side is 10 × 6 m, so that it sends 84 kW/m² times
0.52 at 4 m (44 kW/m²), 0.22 at 8 m (19), 0.16 at 10 m (13) and 0.07 at 16 m (5.8)."""

import pytest

from benchmarks.dense_site import dense_sources
from checker import assess
from tests.assessment.results import keys_of, lacking, notices, status
from tests.exposure.sites import OPTIMAL, at, box, site
from tests.exposure.test_buildings import facing_centre
from tests.houses import SIMPLIFIED, house

BARE = keys_of("fenetres", shutter="none")
PVC = {"elements.fenetres.shutter.material": "pvc"}
CLAD = keys_of("murs", combustible_layer=True, screen="none")
NO_INNER_ROOM = {"building.sheltered_room": False}
HEAT_PUMP = {"elements.pac": {"kind": "equipment", "material": "plastic", "facades": ["F1"]}}
HEAT_PUMP["elements.pac"] |= {"mesh_material": "metal", "mesh_mm": 4}


def neighbour(distance, construction="masonry", **keys):
    outline = box(2, -distance - 8, 12, -distance)
    said = {"height_m": 6, "store": False, "construction": construction}
    return {"type": "building", "polygon": outline, **said, **keys}


def beside(source, *changes):
    return assess(site(*changes, n=source))


def asked(result):
    return {path.removeprefix("sources.n.") for path in lacking(result) if "sources.n." in path}


def headlines(result):
    return " ".join(notice.text for notice in result.notices if notice.headline)


@pytest.mark.parametrize(
    ("distance", "changes", "verdict"),
    [
        (4, {}, "compliant"),
        (4, BARE, "non_compliant"),
        (4, PVC, "non_compliant"),
        (4, CLAD, "non_compliant"),
        (4, NO_INNER_ROOM, "compliant"),  # criterion 5 is no weak point
        (4, HEAT_PUMP, "compliant"),
        (4, keys_of("fenetres", shutter=None), "incomplete"),
        (8, BARE, "non_compliant"),
        (8, PVC, "compliant"),
        (8.1, BARE, "compliant"),
    ],
)
def test_a_masonry_neighbour_finds_weak_points_within_8_m(distance, changes, verdict):
    assert beside(neighbour(distance), changes).verdict == verdict


def test_the_finding_names_the_building_and_the_exposures_leave_it_out():
    result = beside(neighbour(4), BARE)
    [finding] = result.priorities
    assert (finding.burning_buildings, finding.targets) == (["n"], ["F1"])
    assert "pendant 2 min sur F1, sous l'incendie de « n »" in finding.found.replace("\xa0", " ")
    assert not any(exposure.flux_kw_m2 for exposure in result.exposures)
    assert result.building_fires[0].peak_kw_m2 == pytest.approx(
        84 * facing_centre(10, 6, 4), rel=4e-3
    )


def test_weak_points_are_found_in_the_optimal_approach_too():
    assert status(beside(neighbour(4), BARE, OPTIMAL), "exposure/fenetres") == "fail"


@pytest.mark.parametrize(
    ("source", "verdict"),
    [
        (neighbour(16, "combustible"), "compliant"),
        (neighbour(10, "combustible"), "non_compliant"),  # tiles stand under 8 kW/m² for 30 min
        (neighbour(16, store=True), "non_compliant"),  # 11 kW/m², whatever its walls
    ],
)
def test_a_combustible_building_or_a_store_burns_for_30_minutes(source, verdict):
    assert beside(source).verdict == verdict


def test_what_stands_such_fires_is_one_study_for_them_all():
    slab = keys_of("toit", material="concrete", thickness_mm=200, combustible_layer=False)
    north = neighbour(0, "combustible", polygon=box(2, 19, 12, 27))
    result = assess(site(slab, a=neighbour(10, "combustible"), b=north))
    [study] = result.priorities
    assert (study.rule, study.status) == ("approach.building-source", "study")
    assert all(f"« {name} »" in study.found for name in "ab")


def test_an_unsaid_construction_is_asked_from_format_3_and_studied_before():
    unsaid = neighbour(10, None)
    assert asked(beside(unsaid, {"format": 3})) == {"construction"}
    assert beside(unsaid, {"format": 2}).verdict == "study_required"
    assert beside(unsaid, {"format": 2}, BARE).verdict == "non_compliant"


@pytest.mark.parametrize(
    ("source", "questions"),
    [
        (neighbour(70, None, store=None, height_m=None), set()),
        (neighbour(25, None, store=None), set()),  # a store would send 4.9 kW/m²
        (neighbour(16, None, store=None), {"store"}),
        (neighbour(16, None, height_m=None), {"height_m", "upper_floors"}),
        (neighbour(9, height_m=None), set()),  # masonry beyond 8 m, however high
        (neighbour(16, height_m=None), set()),
        (neighbour(9, height_m=2, upper_floors=2), set()),
        (neighbour(7, height_m=1, upper_floors=2), {"height_m", "upper_floors"}),
    ],
)
def test_only_what_can_matter_is_asked(source, questions):
    assert asked(beside(source, {"format": 3})) == questions


def test_an_attached_house():
    attached = neighbour(0, polygon=box(14, 0, 24, 9))
    assert beside(attached, BARE).verdict == "compliant"
    assert "bâtiment mitoyen n'a pas été évaluée" in notices(beside(attached))
    assert status(beside(attached | {"construction": "combustible"}), "exposure/toit") == "fail"
    assert asked(beside(attached | {"construction": None}, {"format": 3})) == {"construction"}


def test_one_warning_names_the_buildings_that_matter_and_the_facades_they_face():
    east = neighbour(0, polygon=box(24, 0, 32, 9))
    result = assess(site(a=neighbour(4), b=east, far=neighbour(40)))
    [text] = [notice.text for notice in result.notices if "ne couvre pas" in notice.text]
    assert text in headlines(result)
    assert [word in text for word in ("« a »", "F1", "« b »", "F2", "far")] == [*[True] * 4, False]


def test_a_source_that_needs_a_study_falls_back():
    no_room = {"assessment.setbacks_feasible": False}
    for source in (at("other", 7, -25), neighbour(10, None)):
        result = beside(source, no_room, {"format": 2})
        assert (result.approach, result.verdict) == ("descriptive", "compliant")
    assert beside(neighbour(4), no_room).approach == "simplified"


def test_sixty_neighbours_tell_a_protected_house_from_a_bare_one():
    dense = {"sources": dense_sources()}
    protected = assess(house(SIMPLIFIED, dense))
    assert protected.verdict == "compliant"
    assert 1 <= len(protected.building_fires) <= 8
    assert assess(house(SIMPLIFIED, dense, BARE)).verdict == "non_compliant"
