import numpy as np

from checker.screening.sectors import MOST_BUILDINGS, WIDEST_M, grouped


def test_hamlets_stay_whole_and_apart():
    street = np.column_stack([np.arange(0, 200, 25), np.arange(200, 0, -25)])
    places = np.vstack([street, street + np.array([0, 600]), [[900, 900]]])
    assert sorted(map(list, grouped(places))) == [[*range(8)], [*range(8, 16)], [16]]


def test_a_long_street_is_cut_at_its_widest_gap():
    east = np.concatenate([np.arange(0, 161, 20), np.arange(195, 400, 20)])
    assert [len(one) for one in grouped(np.column_stack([east, 0 * east]))] == [9, 11]


def test_a_town_is_cut_into_rounds_that_hold_each_building_once():
    places = np.vstack([np.random.default_rng(1).uniform(0, 1500, (3000, 2)), np.zeros((90, 2))])
    sectors = grouped(places)
    assert sorted(np.concatenate(sectors)) == list(range(len(places)))
    assert max(map(len, sectors)) <= MOST_BUILDINGS
    assert max(np.ptp(places[sector], axis=0).max() for sector in sectors) <= WIDEST_M
