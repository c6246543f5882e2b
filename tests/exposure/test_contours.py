import math

import pytest
import shapely

from checker.exposure.contours import exposure_map
from checker.resources import RULES, shipped_yaml
from tests.exposure.sites import ANALYTIC, FIGURES, at, box, exposures, point_element, site

CRITERIA = shipped_yaml(RULES / "parameters" / "criteria.yaml")
ALL_FIGURES = FIGURES | {name: entry["value"] for name, entry in CRITERIA.items()}


def zones(*changes, **sources):
    found = exposure_map(site(*changes, **sources), ALL_FIGURES, (-60, -90, 70, 40))
    return {zone.flux_kw_m2: zone.shape for zone in found.zones}


def test_one_disc_draws_the_circles_of_its_row():
    # At 200 kW/m², the 30 m row gives 80 from 30 m, 40 from 31, 22 from 32 and 2 from 49.
    found = zones(s=at("pine_plantation", 7, -30))
    radii = {level: math.sqrt(shape.area / math.pi) for level, shape in found.items()}
    assert radii == pytest.approx({8: 49, 25: 32, 50: 31, None: 30}, abs=0.3)


def test_the_immersion_zone_follows_the_selected_method():
    shed = at("plastic_shed", 7, -30)
    assert zones(s=shed)[None].area == pytest.approx(math.pi * 10**2, rel=0.01)
    assert zones(ANALYTIC, s=shed)[None].area == pytest.approx(math.pi * 5.66**2, rel=0.01)


def test_the_map_agrees_with_a_target_placed_on_it():
    sources = {
        "lande": {"type": "maquis", "polygon": box(-40, -200, 40, -60)},
        "haie": {"type": "shrub_clump", "line": [[40, -40], [40, -10]]},
    }
    found = zones(ANALYTIC, **sources)
    assert found[None].contains(shapely.Point(0, -80))
    levels = set()
    for y in (-51, -48, -44, -38, -30, -10):
        target = exposures(ANALYTIC, point_element(0, y), **sources)["pac"]
        reached = [level for level in (8, 25, 50) if (target.flux_kw_m2 or 99) >= level]
        assert reached == [n for n in (8, 25, 50) if found[n].contains(shapely.Point(0, y))]
        levels.add(len(reached))
    assert len(levels) >= 3


def test_a_map_says_what_it_leaves_out():
    assert exposure_map(site(), ALL_FIGURES).zones == []
    found = exposure_map(site(s=at("yourte", 7, -20)), ALL_FIGURES)
    assert "« s »" in found.note
    assert all(zone.rings == [] for zone in found.zones)
