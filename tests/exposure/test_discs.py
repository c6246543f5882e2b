"""Where discs and fronts stand. A lenient mutant got each of these wrong."""

import pytest
import shapely

from checker.exposure.discs import cropped, edges_of, edges_of_each
from tests.exposure.sites import at, exposures, summary


def test_a_segment_centred_on_the_origin_is_kept():
    assert edges_of(shapely.LineString([(-6, 6), (6, -6)])).start.tolist() == [-6 + 6j]


def test_a_hole_is_a_ring_of_its_own_beside_an_area_that_has_none():
    holed = shapely.box(0, 0, 9, 9).difference(shapely.box(3, 3, 5, 5))
    edges = edges_of_each([holed, shapely.box(20, 0, 21, 1)])
    assert edges.perimeter.tolist() == [36] * 4 + [8] * 4 + [4] * 4


def test_a_line_is_cropped_along_itself():
    near = cropped(edges_of(shapely.LineString([(3, -100), (3, 100)])), 0j, 5)
    assert (*near.start, *near.end) == pytest.approx((3 - 4j, 3 + 4j))


@pytest.mark.parametrize("first", range(4))
def test_the_discs_of_an_area_do_not_depend_on_its_first_vertex(first):
    corners = [[20, -14], [25, -14], [25, -10], [20, -10]]  # 5 m and 4 m face the house
    found = summary(a={"type": "shrub_clump", "polygon": corners[first:] + corners[:first]})
    assert sorted(found.discs) == [(20, -12.5), (20.5, -10), (23.5, -10)]


FRONT = {"type": "maquis", "model": "front", "line": [[-40, -30], [0, -30], [20, -30], [60, -30]]}


def test_a_front_listed_after_a_source_out_of_sight_is_seen():
    [front] = exposures(car=at("car", 7, 19), woods=FRONT)["F1"].contributions
    assert (front.source, front.distance_m) == ("woods", 30)
