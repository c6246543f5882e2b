import shapely

from checker import load_project
from checker.assessment import assess
from checker.remedy import find_remedy
from checker.remedy.shapes import outline
from tests.houses import EXAMPLES, house
from tests.packs import pack, rule, setting
from tests.remedy.sites import (
    BARE_WINDOWS,
    GARDEN,
    PLASTIC_PIPE,
    TIMBER_WALLS,
    confirmed,
    done,
    forest,
    hedge,
    shed,
    shrub,
    site,
    source_of,
    step_status,
)
from tests.remedy.villas import ESTATE

HOUSE = shapely.box(0, 0, 14, 9)
WEST_EDGE = [[-12, -60], [-12, 60]]
WEST_WOOD = [*WEST_EDGE, [-150, 60], [-150, -60]]
NO_ROOM = {"site.parcel": [[-7, -1], [15, -1], [15, 10], [-7, 10]]}
WINDY_HEDGE = hedge("haie", [[-8, -5], [-8, 14]], 5, fixed=True)


def proved(project, rules=()):
    remedy = find_remedy(project, rules)
    assert remedy.outcome == "found"
    assert step_status(remedy.amended, rules=rules) == "pass"
    assert assess(confirmed(remedy.amended), rules).verdict == remedy.verdict_after
    return remedy


def test_annex_b_loses_its_tall_cypress_and_changes_its_heat_pump():
    project = load_project(EXAMPLES / "annexe-b.yaml")
    remedy = proved(project)
    [target] = remedy.targets
    assert (target.target, target.sources[0].source) == ("pac", "grand-cypres")
    assert done(remedy) == [("remove", "grand-cypres"), ("replace", "pac")]
    assert remedy.lightest
    garden = {action.subject for action in remedy.next_best.actions}
    assert (garden, remedy.next_best.replaces) == ({"haie-cypres", "laurier-tin", "bambous"}, [2])
    assert source_of(remedy.amended, "lisiere") == source_of(project, "lisiere")
    assert [(f.step, f.status) for f in remedy.remaining] == [("toxicity", "missing")]


def test_a_trim_is_preferred_and_goes_no_lower_than_needed():
    remedy = proved(site([shrub("a", -7, 4, height=3)], PLASTIC_PIPE))
    [trim] = remedy.actions
    assert (trim.kind, trim.height_before_m, trim.height_after_m) == ("trim", 3, 2.2)


def test_a_move_is_preferred_to_a_removal_and_goes_no_farther_than_needed():
    [move] = proved(site([shed("abri", -5, 4)], {"site.parcel": GARDEN})).actions
    # 7 m would do for the heat; a room for fuels stands more than 8 m away.
    assert (move.kind, move.before[0].points, move.after[0].points) == (
        "move",
        [(-5, 4)],
        [(-8.5, 4)],
    )


def test_with_no_room_in_the_parcel_the_shed_is_removed():
    remedy = proved(site([shed("abri", -5, 4)], NO_ROOM))
    assert done(remedy) == [("remove", "abri")]
    assert remedy.amended.sources == []


def test_a_moved_source_keeps_off_screens_and_other_sources():
    wall = {"id": "mur", "kind": "wall", "line": [[-8, -2], [-8, 8]], "height_m": 2}
    flowers = shrub("fleurs", -8, 10, plant_risk="low")
    remedy = proved(
        site([shed("abri", -5, 4), flowers], {"site.parcel": GARDEN, "screens": [wall]})
    )
    place = shapely.Point(source_of(remedy.amended, "abri").point)
    assert place.distance(shapely.LineString(wall["line"])) > 1.45
    assert place.distance(shapely.Point(flowers["point"])) > 2.9
    assert shapely.Polygon(GARDEN).buffer(-1.45).contains(place)


def test_a_source_is_not_moved_behind_a_forest_edge():
    edge = {"id": "bois", "type": "holm_oak", "line": [[-6.5, -70], [-6.5, 70]]}
    remedy = proved(site([shed("abri", -4, 4), edge | {"plant_risk": "low"}]))
    assert source_of(remedy.amended, "abri").point[0] > -6.5


def test_a_moved_source_loses_the_slope_of_its_old_place():
    remedy = proved(site([shed("abri", -5, 4, slope_deg=-10)], {"site.max_slope_deg": 10}))
    assert source_of(remedy.amended, "abri").slope_deg is None


def test_a_grown_tree_is_moved_only_while_it_is_a_drawing():
    tree = [{"id": "cypres", "type": "cypress_hedge", "height_m": 5, "point": [-4, 4]}]
    assert done(proved(site(tree, PLASTIC_PIPE, {"project.stage": "new"}))) == [("move", "cypres")]
    assert ("move", "cypres") not in done(proved(site(tree, PLASTIC_PIPE)))


def test_a_planted_hedge_is_never_moved_and_goes_before_shutters_are_fitted():
    remedy = proved(site([hedge("haie", [[-1.5, 0], [-1.5, 9]], 1)], BARE_WINDOWS))
    assert done(remedy) == [("remove", "haie")]
    assert [action.kind for action in remedy.next_best.actions] == ["fit_shutters"]


def test_shutters_are_a_specification_from_the_rules_and_claim_no_test():
    thicker = pack(parameters=setting(timber_thickness_mm=20, gap_area_max_mm2=10))
    remedy = proved(site([WINDY_HEDGE], BARE_WINDOWS), [thicker])
    assert done(remedy) == [("fit_shutters", "fenetres")]
    shutter = next(e for e in remedy.amended.elements if e.id == "fenetres").shutter
    assert (shutter.material, shutter.thickness_mm, shutter.gap_area_mm2) == ("wood", 21, 10)
    assert (shutter.resistance, shutter.reaction) == (None, None)


def test_shutters_that_a_local_rule_would_question_are_not_proposed():
    tested = rule(
        id="embers.tested-shutter",
        for_each="window",
        when={"shutter": True},
        require={"shutter.resistance": {"given": True}},
    )
    project = site([WINDY_HEDGE], BARE_WINDOWS)
    assert done(proved(project)) == [("fit_shutters", "fenetres")]
    remedy = find_remedy(project, [pack(rules=[tested])])
    assert (remedy.outcome, remedy.actions) == ("not_found", [])


def test_a_tall_ornamental_is_trimmed_even_where_the_flux_passes():
    project = site([hedge("a", [[-30, 0], [-30, 9]], 6)])
    assert assess(project).verdict == "study_required"
    remedy = proved(project)
    assert (remedy.actions[0].height_after_m, remedy.verdict_after) == (
        5.5,
        "compliant",
    )  # 5 m, and 10 %


def test_grass_is_mown_until_the_inventory_drops_it():
    lawn = [[-1, 0], [-1, 9], [-9, 9], [-9, 0]]
    grass = {"id": "pre", "type": "tall_grass", "height_m": 0.8, "polygon": lawn}
    [trim] = proved(site([grass], PLASTIC_PIPE)).actions
    assert (trim.kind, trim.height_after_m) == ("trim", 0.2)


def test_a_front_recedes_in_one_piece_to_the_distance_of_the_table():
    edge = forest("pine_oak", line=WEST_EDGE, model="front")
    [clearing] = proved(site([edge], TIMBER_WALLS, ESTATE)).actions
    assert clearing.after[0].points == [(-60, -60), (-60, 60)]  # 20 % of 120 kW/m²


def test_a_cleared_edge_recedes_without_a_gap():
    remedy = proved(site([forest(line=WEST_EDGE)], TIMBER_WALLS, ESTATE))
    [edge] = remedy.amended.sources
    assert outline(edge).distance(HOUSE) >= remedy.actions[0].distance_after_m - 0.01 > 12
    for y in range(-50, 60, 5):
        assert outline(edge).intersects(shapely.LineString([(0, 4), (-120, 4 + 10 * (y - 4))]))


def test_a_clearing_that_splits_a_wood_keeps_every_part():
    band = [[-6, -130], [-6, 130], [-9, 130], [-9, -130]]
    namesake = shrub("bois-2", 60, 60)
    remedy = proved(site([forest(polygon=band), namesake], PLASTIC_PIPE, ESTATE))
    assert [source.id for source in remedy.amended.sources] == ["bois", "bois-2", "bois-3"]
    assert len(remedy.actions[0].after) == 2


def test_a_neighbours_hedge_is_left_alone():
    theirs = hedge("voisin", [[-8, 0], [-8, 9]])
    assert find_remedy(site([theirs], PLASTIC_PIPE, NO_ROOM)).outcome == "impossible"
    assert find_remedy(site([theirs], PLASTIC_PIPE)).outcome == "found"


def test_in_strategy_1_the_plan_protects_the_refuge_and_spares_the_path():
    changes = {"sources.abri": {"type": "wood_shed", "point": [42, 10], "slope_deg": 0}}
    project = house(changes, example="strategie-1.yaml")
    remedy = proved(project)
    assert done(remedy) == [("move", "abri")]
    assert "du refuge" in remedy.actions[0].text
    place = shapely.Point(source_of(remedy.amended, "abri").point)
    assert place.distance(shapely.LineString(project.refuge.path)) > 3


def test_the_amended_project_says_that_it_supposes_the_work_done():
    remedy = proved(site([shed("abri", -5, 4)]))
    [supposed] = remedy.amended.review.assumed_works
    assert supposed.startswith("Déplacer « Abri de jardin en bois »")


def test_sources_that_share_a_label_are_told_apart():
    sources = [shed("ouest", -5, 4, label="Abri"), shed("est", 60, 4, label="Abri")]
    assert "« Abri » (à 5\xa0m vers l'ouest)" in proved(site(sources)).actions[0].text


def test_nothing_is_moved_or_shuttered_around_elements_that_were_measured():
    results = {"back_face_max_c": 30, "back_face_mean_c": 25, "room_temperature_c": 25}
    study = {"body": "Organisme fictif", "report": "R-1", "flux_from": "calculated"}
    changes = {"assessment.approach": "optimal", "assessment.study": study}
    project = site([shed("abri", -5, 4)], changes, {"elements.murs.measured": results})
    remedy = find_remedy(project)
    assert done(remedy) == [("remove", "abri")]
    assert any("organisme" in text for text in remedy.assumptions)


def test_the_declared_distance_to_woods_follows_a_cleared_edge():
    near = {"zoning.distance_to_forest_m": 12}
    remedy = proved(site([forest(line=[[-12, -60], [-12, 60]])], TIMBER_WALLS, near, ESTATE))
    cleared = outline(remedy.amended.sources[0]).distance(HOUSE)
    assert abs(remedy.amended.zoning.distance_to_forest_m - cleared) < 0.01
    assert remedy.verdict_after == "compliant"
