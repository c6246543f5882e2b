"""Expected figures are read by hand in the guide's tables, at a slope of 0°.

Disc, 5 m flame: 49 % at 5 m, 22 % at 6, 13 % at 7, 9 % at 8, 5 % at 10.
Disc, 2 m flame: 12 % at 4 m, 8 % at 5. A plastic heat pump stands less than 8 kW/m².
"""

import pytest

from checker.assessment import assess
from checker.remedy import find_remedy
from tests.packs import pack, setting
from tests.remedy.sites import HEAT_PUMP, TIMBER_WALLS, forest, hedge, shrub, site, step_status


def shares(project, target="pac", rules=()):
    return next(t for t in find_remedy(project, rules).targets if t.target == target).sources


def test_a_shrub_must_recede_to_7_m_or_shrink_to_a_2_m_flame():
    [share] = shares(site([shrub("a", -5, 4)], HEAT_PUMP))
    assert (share.flux_kw_m2, share.share_pct) == (24.01, 100)
    assert (share.setback_m, share.height_m) == (7, 0.6)


def test_a_stricter_pack_lengthens_the_setback():
    strict = pack(parameters=setting(plastic_flux_limit_kw_m2=3))
    [share] = shares(site([shrub("a", -5, 4)], HEAT_PUMP), rules=[strict])
    assert share.setback_m == 10  # 5 % of 49


def test_sources_are_ranked_by_share_and_each_is_studied_with_the_others_in_place():
    far, near = shrub("loin", -8, 10), shrub("pres", -7, 4)  # 10 m and 7 m away
    first, second = shares(site([far, near], HEAT_PUMP))
    assert (first.source, first.flux_kw_m2, first.share_pct) == ("pres", 6.37, 72.2)
    assert (second.source, second.flux_kw_m2, second.share_pct) == ("loin", 2.45, 27.8)
    assert first.setback_m == 8  # 9 % + 5 %
    assert second.setback_m == 19  # 13 % + 1 %


def test_an_immersing_source_comes_first_and_none_suffices_alone():
    sources = [shrub("chaud", -6, 4), shrub("flammes", -1, 8)]
    first, second = shares(site(sources, HEAT_PUMP, {"elements.pac.position": [0, 4]}))
    assert (first.source, first.immersion, first.share_pct) == ("flammes", True, None)
    assert (first.setback_m, first.height_m, first.alone_setback_m) == (None, None, 7)
    assert "ne suffirait pas" in first.text
    assert second.source == "chaud"


def test_the_greatest_height_is_found_although_a_lower_plant_fails():
    def grass(height):
        source = {"id": "herbe", "type": "tall_grass", "height_m": height, "point": [-5, 4]}
        return site([source], HEAT_PUMP)

    # At 0.8 m grass has its type's 1.6 m flame; at 0.7 m it has 2.1 m, read as 5 m.
    assert step_status(grass(0.7)) == "fail"
    assert shares(grass(1.2))[0].height_m == 0.8


def test_a_front_must_recede_to_the_first_column_under_25_kw():
    edge = forest("pine_oak", line=[[-12, -60], [-12, 60]], model="front")
    [share] = shares(site([edge], TIMBER_WALLS), "F4")
    assert share.setback_m == 60  # 20 % of 120, after 25 % at 52 m


@pytest.mark.parametrize(("height", "x"), [(1, -3), (2, -6), (4, -9.5)])
def test_setback_and_height_agree_with_a_scan_of_full_assessments(height, x):
    def project(at, tall):
        return site([hedge("haie", [[at, 0], [at, 9]], tall), shrub("a", -13, 19)], HEAT_PUMP)

    def passes(at, tall):
        findings = assess(project(at, tall)).findings
        return all(f.status == "pass" for f in findings if f.subject == "pac")

    share = next(s for s in shares(project(x, height)) if s.source == "haie")
    assert passes(-share.setback_m, height)
    nearer = [share.setback_m - 0.1, *range(int(-x) + 1, int(share.setback_m - 0.1))]
    assert not any(passes(-distance, height) for distance in nearer)
    heights = [dm / 10 for dm in range(height * 10, 4, -1)]
    assert share.height_m == next((tall for tall in heights if passes(x, tall)), None)


def test_a_fixed_source_is_studied_but_flagged():
    [share] = shares(site([shrub("a", -5, 4, fixed=True)], HEAT_PUMP))
    assert (share.changeable, share.setback_m) == (False, 7)
