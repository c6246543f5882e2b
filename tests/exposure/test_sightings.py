import math

import numpy as np
import pytest
import shapely

from checker.errors import InputError
from checker.exposure.shadows import Blockers, in_sight
from tests.exposure.sites import L_SHAPE, at, box, exposures, point_element, report, summary


def seen(found):
    return {name for name, exposure in found.items() if exposure.contributions}


def immersed(found):
    return {name for name, exposure in found.items() if exposure.immersion}


def places(exposure):
    return sorted(disc.position for disc in exposure.contributions)


def test_a_low_hedge_adds_its_discs():
    # Flame 3 × 1 × 1.2 = 3.6 m, so the 5 m row. Discs at x = 2.5 to 17.5, 9.8 m south:
    # five under 10 m from F1 (9 %) and one at 10.4 m (5 %). F2 sees the last two.
    found = exposures(s={"type": "cypress_hedge", "height_m": 1, "line": [[1, -9.8], [19, -9.8]]})
    assert found["F1"].flux_kw_m2 == pytest.approx(49 * (5 * 0.09 + 0.05))
    assert found["F2"].flux_kw_m2 == pytest.approx(49 * (0.09 + 0.05))


@pytest.mark.parametrize(("length", "count"), [(3, 1), (3.01, 2), (12, 4), (12.0002, 4), (13, 5)])
def test_a_line_is_cut_into_discs_of_3_m_at_most(length, count):
    discs = summary(s={"type": "garrigue", "line": [[0, -20], [length, -20]]}).discs
    expected = [(i + 0.5) * length / count for i in range(count)]
    assert [x for x, _ in discs] == pytest.approx(expected, abs=1e-3)


def test_a_disc_on_a_vertex_counts_once():
    discs = summary(s={"type": "garrigue", "line": [[0, -20], [4.5, -20], [4.5, -24.5]]}).discs
    assert discs == [(1.5, -20), (4.5, -20), (4.5, -23)]


def test_only_the_discs_within_reach_of_an_endless_line_count():
    # At 80 m south, reach ends 60 m beyond each end of F1: from x = -60 to 74.
    discs = summary(s={"type": "garrigue", "line": [[-3e7, -80], [3e7, -80]]}).discs
    assert (len(discs), discs[0], discs[-1]) == (45, (-58.5, -80), (73.5, -80))


def test_a_facade_sees_only_what_is_strictly_in_front():
    assert seen(exposures(s=at("car", 14.0002, -20))) == {"F1", "roof"}
    assert seen(exposures(s=at("car", 14.01, -20))) == {"F1", "F2", "roof"}


def test_facades_follow_the_vertices_whichever_way_the_ring_turns():
    clockwise = {"building.footprint": [[0, 0], [0, 9], [14, 9], [14, 0]]}
    assert seen(exposures(clockwise, s=at("car", 7, -20))) == {"F4", "roof"}


def test_a_wing_hides_a_disc_only_if_it_hides_it_from_the_whole_facade():
    # F3 runs from (20, 6) to (8, 6), beside a wing that rises to y = 16.
    assert "F3" not in seen(exposures(L_SHAPE, s=at("car", -10, 10)))
    (disc,) = exposures(L_SHAPE, s=at("car", 5, 20))["F3"].contributions
    assert disc.distance_m == pytest.approx(math.hypot(3, 14), abs=1e-3)


def test_a_courtyard_sees_what_is_in_it_and_nothing_else():
    cloister = {"building.footprint": box(0, 0, 40, 40), "building.courtyards": [box(9, 9, 31, 31)]}
    assert seen(exposures(cloister, s=at("car", 20, 20))) == {"F5", "F6", "F7", "F8", "roof"}
    assert seen(exposures(cloister, s=at("car", 20, -20))) == {"F1", "roof"}


@pytest.mark.parametrize("turn", [1, -1])
@pytest.mark.parametrize("first", range(4))
def test_an_area_radiates_from_its_near_edge_wherever_its_ring_begins(first, turn):
    ring = box(-2, -40, 16, -12)[::turn]
    south = exposures(s={"type": "garrigue", "polygon": ring[first:] + ring[:first]})["F1"]
    assert places(south) == [(x - 0.5, -12) for x in range(0, 18, 3)]
    assert south.flux_kw_m2 == pytest.approx(6 * 0.05 * 76)  # 2.28 m flames: the 5 m row


def test_an_area_hides_its_own_far_side_but_not_another_source():
    hook = [
        [-30, -12],
        [44, -12],
        [44, -50],
        [-30, -50],
        [-30, -40],
        [40, -40],
        [40, -16],
        [-30, -16],
    ]
    found = exposures(s={"type": "garrigue", "polygon": hook}, auto=at("car", 7, -30))["F1"]
    assert {y for _, y in places(found)} == {-12, -30}


def test_a_clearing_in_a_forest_of_thousands_of_vertices():
    def circle(radius, count):
        angles = np.linspace(0, 2 * np.pi, count, endpoint=False)
        return np.column_stack([7 + radius * np.cos(angles), 4 + radius * np.sin(angles)]).tolist()

    forest = {"type": "garrigue", "polygon": circle(900, 5000), "holes": [circle(50, 3000)]}
    assert len(summary(s=forest).discs) == math.ceil(2 * math.pi * 50 / 3)


@pytest.mark.parametrize(
    ("source", "targets"),
    [
        ({"polygon": box(-500, -500, 500, 500)}, {"F1", "F2", "F3", "F4", "roof"}),
        (
            {"polygon": box(-500, -500, 500, 500), "model": "front"},
            {"F1", "F2", "F3", "F4", "roof"},
        ),
        ({"polygon": box(14, 2, 30, 7)}, {"F2", "roof"}),
        ({"line": [[2, 0], [12, 0]]}, {"F1", "roof"}),
        ({"line": [[2, 0], [12, 0]], "model": "front"}, {"F1", "roof"}),
        ({"point": [7, 6]}, {"F3", "roof"}),
    ],
)
def test_a_source_in_contact_immerses(source, targets):
    assert immersed(exposures(s={"type": "holm_oak"} | source)) == targets


def test_a_front_acts_from_the_nearest_point_that_each_facade_sees():
    front = {"type": "pine_oak", "model": "front", "line": [[-43, -71], [57, -71]]}
    found = exposures(s=front)
    assert [found[f"F{n}"].flux_kw_m2 for n in (1, 2, 3, 4)] == pytest.approx([18, 18, 0, 18])
    slanted = exposures(s=front | {"line": [[-26, -30], [54, -90]]})
    assert [disc.distance_m for disc in slanted["F2"].contributions] == pytest.approx(
        [60], abs=0.01
    )


@pytest.mark.parametrize(
    "shape",
    [
        {"line": [[-40, -50], [7, -70], [50, -50]]},
        {"line": [[-40, 30], [-40, -50], [50, -50], [50, 30]]},
        {"polygon": [[-40, -50], [7, -70], [50, -50], [50, -90], [-40, -90]]},
        {"polygon": box(-300, -300, 300, 300), "holes": [box(-40, -40, 50, 50)]},
    ],
)
def test_a_concave_front_is_refused(shape):
    with pytest.raises(InputError, match=r"sources\.s.*concave"):
        report(s={"type": "pine_oak", "model": "front"} | shape)


@pytest.mark.parametrize(
    "shape",
    [{"line": [[-40, -80], [7, -60], [50, -80]]}, {"polygon": box(-400, -900, 400, -60)}],
)
def test_a_straight_or_bulging_front_is_accepted(shape):
    south = exposures(s={"type": "pine_oak", "model": "front"} | shape)["F1"]
    assert south.flux_kw_m2 == pytest.approx(0.20 * 120)


@pytest.mark.parametrize(
    ("element", "sources"),
    [
        (point_element(0, 4), {"west"}),
        (point_element(0, 0), {"west", "south", "in_line"}),
        (point_element(-0.5, 4), {"west", "in_line"}),
        (point_element(0.3, 4, facades=["F4"]), {"west"}),
        (point_element(7, 4), {"west", "south", "east", "in_line"}),
        (point_element(0, 4, kind="chimney"), {"west", "south", "east", "in_line"}),
    ],
)
def test_what_a_point_element_sees(element, sources):
    around = {"west": (-8, 4), "south": (7, -20), "east": (30, 4), "in_line": (0, -30)}
    found = exposures(element, **{name: at("car", *xy) for name, xy in around.items()})["pac"]
    assert {disc.source for disc in found.contributions} == sources


def test_a_point_element_is_measured_from_its_own_place():
    found = exposures(point_element(0, 8), s=at("shrub_clump", -6, 0))
    assert (found["F4"].flux_kw_m2, found["pac"].flux_kw_m2) == pytest.approx((10.78, 2.45))


def test_the_refuge_and_the_walk_to_it_are_computed_under_strategy_1():
    refuge = {"refuge": {"footprint": box(150, 0, 154, 4), "path": [[14, 2], [150, 2]]}}
    sources = {"near": at("car", 152, -8), "midway": at("car", 82, -5)}
    found = report(refuge, {"assessment.strategy": 1}, **sources)
    south = next(e for e in found.exposures if e.target == "refuge.F1")
    assert south.flux_kw_m2 == pytest.approx(43 * (0.09 + 0.001))
    walk = {point.along_m: point.flux_kw_m2 for point in found.walk}
    assert (walk[0], walk[68]) == pytest.approx((43 * 0.001, 43 * (0.13 + 0.001)))
    assert "premiers effets létaux" in found.warnings[0]
    assert "refuge.roof" not in exposures(refuge, **sources)


@pytest.mark.parametrize("seed", range(5))
def test_shadows_agree_with_lines_of_sight_drawn_one_by_one(seed):
    random = np.random.default_rng(seed)
    points = random.uniform(-15, 25, 40) + 1j * random.uniform(1, 20, 40)
    start, end = random.uniform(-10, 20, (2, 5)) + 1j * random.uniform(-3, 15, (2, 5))
    walls = shapely.multilinestrings(np.stack([start, end], 1).view(float).reshape(-1, 2, 2))
    lists = Blockers(start, end, np.zeros(40, int), np.full(40, 5))
    found = in_sight(points, np.zeros(40, complex), np.full(40, 10 + 0j), [lists])
    for point, visible in zip(points, found, strict=True):
        rays = [[(point.real, point.imag), (x, 0)] for x in np.linspace(0, 10, 600)]
        assert visible == (not shapely.intersects(walls, shapely.linestrings(rays)).all())
