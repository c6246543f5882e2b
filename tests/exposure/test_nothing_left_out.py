"""No source is dropped or shrunk without cause. A lenient mutant got each of these wrong."""

import pytest

from checker.exposure.groups import shed_areas
from checker.exposure.inventory import all_sources, category_of, kept_woods
from checker.exposure.site import Site
from checker.exposure.species import is_named, never_low
from checker.model.surroundings import Source
from tests.exposure.sites import (
    ANALYTIC,
    FIGURES,
    OPTIMAL,
    at,
    box,
    exposures,
    site,
    summary,
)

MEASURED = {"measured": {"flame_length_m": 40, "emissive_power_kw_m2": 90, "duration_min": 20}}
REFUGE = {"assessment.strategy": 1, "refuge": {"footprint": box(60, 0, 64, 4), "upper_floors": 0}}
NO_SLOPE = {"site.max_slope_deg": None}


def fuels(*changes, **sources):
    return {f.id: f for f in Site.of(site(*changes, **sources), FIGURES).inventory.fuels}


def woods(**sources):
    return {source.id for source in kept_woods(site(**sources), FIGURES)}


def test_only_grass_is_dropped_for_being_low():
    assert summary(a=at("garrigue", 7, -5, height_m=0.2)).flame_length_m == pytest.approx(0.6)


def test_a_source_within_reach_of_the_refuge_alone_is_kept():
    assert "a" in fuels(REFUGE, a=at("car", 150, 2))


def test_a_source_too_steep_for_the_simplified_approach_can_still_fail_it():
    assert exposures(a=at("car", 7, -2, slope_deg=25))["F1"].immersion


def test_the_optimal_approach_assumes_no_slope():
    unknown = at("car", 7, -10, slope_deg=None)
    assert summary(OPTIMAL, NO_SLOPE, a=unknown).missing == ["sources.a.slope_deg"]
    assert summary(OPTIMAL, a=unknown).outcome == "computed"
    assert summary(NO_SLOPE, a=unknown).outcome == "computed"
    assert summary(OPTIMAL, NO_SLOPE, a=at("car", 7, -10)).outcome == "computed"


def test_without_a_footprint_no_source_is_out_of_reach():
    project = site({"building.footprint": None, "elements.entree": None}, a=at("car", 7, -10))
    assert Site.of(project, FIGURES).inventory.left_out["a"].missing == ["building.footprint"]


@pytest.mark.parametrize(
    "source",
    [
        at("shrub_clump", 7, -60, plant_risk="low", species="olivier"),
        {"type": "pool_fire", "polygon": box(0, -70, 10, -60)},
        {"type": "building", "polygon": box(0, -70, 10, -60), "height_m": 3},
    ],
    ids=lambda source: source["type"],
)
def test_a_measured_fire_is_taken_as_measured(source):
    found = fuels(OPTIMAL, ANALYTIC, a=source | MEASURED, beside=at("car", 7, -57))["a"]
    assert (found.flame_length_m, found.emissive_power_kw_m2) == (40, 90)


def test_the_house_is_a_source_apart_from_one_of_the_same_name():
    project = site(REFUGE, **{"bâtiment": at("car", 70, 2)})
    assert [source.id for source in all_sources(project)] == ["bâtiment", "bâtiment principal"]


@pytest.mark.parametrize(
    ("shape", "increase"),
    [
        ({"polygon": box(0, -23.15, 3.15, -20)}, 1.5),  # 9.9 m², though 4.45 m across
        ({"polygon": [[0, -20], [6, -20], [3, -21]]}, 1.5),  # 3 m², but 6 m across
        ({"polygon": box(0, -22, 2, -20), "model": "front"}, 1.5),
        ({"line": [[0, -20], [2, -20]], "model": "front"}, 1.2),
    ],
)
def test_what_is_not_a_single_disc_has_a_longer_flame(shape, increase):
    assert fuels(a={"type": "shrub_clump"} | shape)["a"].flame_length_m == 5 * increase


def test_a_neighbour_lengthens_a_disc_and_shortens_no_area():
    area = {"type": "shrub_clump", "polygon": box(0, -30, 10, -20)}
    found = fuels(area=area, disc=at("shrub_clump", 0, -18))
    assert (found["area"].flame_length_m, found["disc"].flame_length_m) == (7.5, 6)


def test_a_front_is_near_a_disc_along_its_whole_length():
    front = {"type": "shrub_clump", "line": [[0, -20], [6, -20]], "model": "front"}
    assert fuels(front=front, disc=at("shrub_clump", 3, -14.1))["disc"].flame_length_m == 6


@pytest.mark.parametrize(
    ("keys", "plant"),
    [
        ({"species": "pins"}, "pin"),
        ({"species": "cupresus"}, "cyprès"),
        ({"species": "bammbou"}, "bambou"),
        ({"species": "haie", "label": "Les thuyas"}, "thuya"),
        ({"id": "cypres-nord"}, "cyprès"),
    ],
)
def test_a_plant_that_is_never_low_is_known_however_it_is_named(keys, plant):
    assert never_low(Source.model_validate({"id": "a", "type": "shrub_clump"} | keys)) == plant


def test_a_number_names_no_species():
    assert not is_named(Source(id="a", species="12"))


def test_a_type_that_the_guide_lacks_is_unlisted():
    kinds = ("other", "pool_fire", "building", None)
    found = [category_of(Source(id="a", type=kind)) for kind in kinds]
    assert found == ["unlisted", "unlisted", "building", None]


def test_neither_a_lone_tree_nor_a_pool_fire_stands_for_woods():
    stand = {"type": "maquis", "polygon": box(0, -90, 30, -60)}
    pool = {"type": "pool_fire", "polygon": box(40, 0, 70, 30)}
    assert woods(stand=stand, tree=at("pine_oak", 7, 30), pool=pool) == {"stand"}


@pytest.mark.parametrize(("gap", "count"), [(2.9, 2), (3.1, 0)])
@pytest.mark.parametrize("way", [1, -1], ids=["eastwards", "westwards"])
def test_pieces_under_3_m_apart_are_one_wood(gap, count, way):
    first, second = ({"type": "maquis", "line": [[x, 20], [x, 40]]} for x in (0, way * gap))
    assert len(woods(first=first, second=second)) == count


def test_trees_whose_discs_are_under_3_m_apart_are_one_wood():
    assert len(woods(**{f"t{i}": at("maquis", 5.9 * i, 40) for i in range(10)})) == 10


def test_each_shed_has_its_area():
    sheds = {"large": box(0, 20, 6, 25), "small": box(20, 20, 22, 22)}
    project = site(**{name: {"type": "wood_shed", "polygon": p} for name, p in sheds.items()})
    assert shed_areas(project.sources) == {"large": 30, "small": 4}


LOW_WOODS = {
    "type": "maquis",
    "line": [[-10, -20], [26, -20]],
    "plant_risk": "low",
    "species": "olivier",
}


def test_low_risk_woods_that_cannot_be_calculated_are_taken_at_their_worst():
    vague = LOW_WOODS | {"slope_deg": None}
    found = exposures(OPTIMAL, NO_SLOPE, woods=vague, other=LOW_WOODS, car=at("car", 7, 19))
    loads = [
        (found[f].with_woods.immersion, found[f].with_woods.duration_min) for f in ("F1", "F3")
    ]
    assert loads == [(True, 2), (True, 30)]


def test_low_risk_woods_are_weighed_without_screens_in_the_simplified_approach():
    bank = {
        "screens": [{"id": "mur", "kind": "wall", "line": [[-30, -3], [40, -3]], "height_m": 9}]
    }
    burning = exposures(ANALYTIC, woods=LOW_WOODS | {"plant_risk": None})["F1"].flux_kw_m2
    assert exposures(ANALYTIC, bank, woods=LOW_WOODS)["F1"].with_woods.flux_kw_m2 == burning > 8
