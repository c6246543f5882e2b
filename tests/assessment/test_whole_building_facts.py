"""What the rules are told of façades and of the site, where a lenient mutant got it wrong."""

from datetime import date

import pytest

from checker import assess
from checker.assessment.facts.sides import sides_of
from checker.assessment.facts.site import (
    age_in_years,
    project_facts,
    site_subjects,
    source_subjects,
    wall_coverage,
)
from checker.errors import InputError
from checker.rulebook import rulebook_for
from tests.assessment.results import keys_of, lacking
from tests.exposure.sites import FIGURES, at, box, site
from tests.houses import house
from tests.packs import pack, setting

ELSEWHERE = ["F1", "F2", "F3"]
SEMI_DETACHED = (
    keys_of("murs", facades=ELSEWHERE)
    | keys_of("fenetres", facades=ELSEWHERE)
    | {"elements.mitoyen": {"kind": "wall", "facades": ["F4"], "party": True}}
)


def sides(*changes):
    return next(sides_of(house(*changes)))


def facts_of(name, *changes):
    found = sides(*changes)
    return found.facts(next(e for e in found.elements if e.id == name)).values


def test_a_party_facade_has_no_other_wall_and_no_opening():
    assert sides(SEMI_DETACHED).party == {"F4"}
    assert sides(SEMI_DETACHED, keys_of("murs", facades="all")).party == set()
    assert sides(SEMI_DETACHED, keys_of("fenetres", facades=["F4"])).party == set()


def test_eaves_leave_bare_the_facades_that_they_do_not_name():
    assert facts_of("genoise", keys_of("genoise", facades=["F1"]))["facades_left_bare"] == 3


def test_a_party_wall_that_names_no_facade_leaves_the_free_ones_unknown():
    unplaced = {"elements.mitoyen": {"kind": "wall", "party": True}}
    assert facts_of("mitoyen", unplaced)["free_facades"] is None


def test_a_roof_window_separates_no_veranda_from_the_house():
    changes = {
        "elements.fenetres.facades": ["roof"],
        "elements.veranda": {"kind": "attachment", "facades": ["F3"], "separated": True},
    }
    assert not facts_of("veranda", changes)["openings_behind"]
    unplaced = changes | {"elements.veranda.facades": None, "elements.entree": None}
    assert not facts_of("veranda", unplaced)["openings_behind"]


def test_a_building_is_under_a_slab_only_if_all_its_roofs_are_concrete():
    slab = {"elements.dalle": {"kind": "roof", "layers": [{"material": "concrete"}]}}
    assert sides(slab, {"elements.toit": None}).under_slab
    assert not sides(slab).under_slab
    assert not sides({"elements.toit": None}).under_slab


def without_wall(*changes):
    return wall_coverage(house(*changes), with_refuge=True).values["facades_without_wall"]


def test_only_an_outer_wall_covers_a_facade():
    partition = {"elements.cloison": {"kind": "wall", "interior": True, "facades": ["F4"]}}
    assert without_wall(keys_of("murs", facades=ELSEWHERE), partition) == 1


def test_the_facades_of_a_refuge_need_walls_too():
    south = {"id": "abri", "kind": "wall", "facades": ["F1"]}
    assert without_wall({"refuge": {"footprint": box(60, 0, 64, 4), "elements": [south]}}) == 3


def test_without_a_footprint_no_list_of_walls_is_known_to_be_whole():
    nowhere = {"building.footprint": None}
    assert without_wall(nowhere, keys_of("murs", facades=ELSEWHERE)) is None
    assert without_wall(nowhere, {"elements.murs": None}) is None


def test_the_nearest_forest_brings_the_duty_to_clear():
    project = site(near=at("maquis", 7, -150), far=at("maquis", 7, -400))
    assert project_facts(project, rulebook_for()).values["nearest_forest_m"] == 150


def test_woods_beyond_the_inventory_do_not_stand_for_those_declared_within_it():
    project = site(woods={"type": "maquis", "line": [[-20, -101], [30, -101]]})
    assert project_facts(project, rulebook_for()).values["drawn_woods_m"] == float("inf")


def test_an_unknown_zone_is_refused():
    with pytest.raises(InputError, match="inconnue"):
        project_facts(house({"zoning.zone": "b9"}), rulebook_for())


def test_an_age_is_negative_before_the_day_and_under_a_year_until_the_anniversary():
    assert age_in_years(date(2026, 1, 1), date(2025, 12, 31)) < 0
    assert age_in_years(date(2025, 12, 31), date(2026, 12, 30)) < 1
    assert age_in_years(date(2025, 1, 1), date(2026, 1, 1)) == 1


def test_a_prefect_s_figure_applies_however_small():
    book = rulebook_for([pack(parameters=setting(clearing_pruning_height_min_m=0.5))])
    assert project_facts(house(), book).values["pruning_height_ruled"]


def test_each_stored_fuel_is_a_subject():
    assert "buches" in [subject.name for subject in site_subjects(house(), rulebook_for())]


def test_a_source_is_judged_on_its_height_and_its_area():
    shed = {"type": "wood_shed", "polygon": box(0, 20, 6, 25)}
    project = site(clump=at("shrub_clump", 7, -20, height_m=3), shed=shed)
    clump, shed = (subject.facts.values for subject in source_subjects(project, None, FIGURES))
    assert (clump["height_excess_pct"], shed["shed_area_m2"]) == (50, 30)


@pytest.mark.parametrize("zone", ["red", None])
def test_a_local_kind_is_asked_for_in_its_zone_and_in_an_unknown_one(zone):
    fence = {"label": "clôture", "judged_as": "attachment", "zones": ["red"]}
    found = assess(house({"zoning.zone": zone}), [pack(kinds={"local_fence": fence})])
    assert "elements.local_fence" in lacking(found)
