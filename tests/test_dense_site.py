"""The dense site stays as hard as the tests and benchmarks that use it suppose."""

import pytest
import shapely

from benchmarks.dense_site import HOUSE, belts, buildings, dense_document, lots
from checker.model.project import Project


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_sixty_buildings_and_three_belts_lie_within_100_m(seed):
    built = buildings(seed)
    corners = {len(one.exterior.coords) - 1 for one in built}
    assert (len(built), min(corners), max(corners)) == (60, 6, 20)
    assert HOUSE.distance(built[0]) < 8 and HOUSE.distance(built[-1]) < 100
    assert sum(any(one.touches(other) for other in built) for one in built) >= 10
    assert all(belt.area > 3000 and HOUSE.distance(belt) < 100 for belt in belts(seed))
    everything = [HOUSE, *built, *belts(seed)]
    assert all(shapely.is_valid(everything))
    assert shapely.union_all(everything).area == pytest.approx(sum(shapely.area(everything)))
    assert all(lot.parcel.contains(one) for lot in lots(seed) for one in lot.buildings)


def test_it_is_a_project_whose_buildings_can_be_described_otherwise():
    project = Project.model_validate(dense_document(parcels=True, construction=None, store=True))
    assert sum(len(parcel.buildings) for parcel in project.site.neighbours) == 60
    assert {(one.construction, one.store) for one in project.sources[3:]} == {(None, True)}
