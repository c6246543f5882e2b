"""Fluxes are worked by hand from Tables 9-4, 9-7 and 9-8, on flat ground."""

import pytest

from tests.assessment.results import assessed, findings, lacking, notices, source, status
from tests.houses import SIMPLIFIED

CAR = source("car", point=[7, -6.5])  # 22 % × 43 = 9.46 kW/m² on F1 and the roof, 30 min
SHED = source("wood_shed", point=[7, -10])  # 5 % × 54 = 2.7 kW/m², 30 min
CLUMP = source("shrub_clump", point=[7, -6], height_m=2)  # 22 % × 49 = 10.78 kW/m², 2 min
FOREST = source("pine_oak", line=[[30, -20], [30, 30]], height_m=10)  # immerses F2 for 2 min
NEAR_SHED = source("plastic_shed", point=[7, -9])  # immerses F1 for 30 min
BARE = {"elements.fenetres.shutter": "none"}
ON_THE_NORTH_SIDE = {"elements.fenetres.position": [7, 9]}
NO_ROOM = {"building.sheltered_room": False}
TIMBER = {"elements.murs.material": "timber_frame"}
SLAB = {"elements.toit.material": "concrete", "elements.toit.thickness_mm": 200}
PUMP = {
    "elements.pac": {
        "kind": "equipment",
        "material": "plastic",
        "facades": ["F1"],
        "position": [7, 0],
        "mesh_material": "metal",
        "mesh_mm": 5,
    }
}


def simplified(*changes):
    return assessed(SIMPLIFIED, *changes)


@pytest.mark.parametrize(
    ("changes", "place", "expected"),
    [
        ([{"zoning.performance_approach_allowed": False}], "approach", "fail"),
        ([{"site.mean_wind_kmh": 50}], "approach", "study"),
        ([{"site.max_slope_deg": 20}], "approach", "study"),
        ([{"site.ridge_or_valley": True}], "approach", "study"),
        ([{"building.upper_floors": 2}], "approach", "study"),
        ([{"assessment.strategy": None}], "approach", "missing"),
        ([{"sources": None}], "approach", "missing"),
        ([{"building.footprint": None}], "approach", "missing"),
        ([source("car", point=[7, -40], slope_deg=-20)], "approach/foyer", "study"),
        ([source("meule de foin", point=[7, -40])], "approach/foyer", "study"),
        ([source("pool_fire", point=[7, -40])], "approach/foyer", "study"),
        ([source("car")], "approach/foyer", "missing"),
        ([source("maquis", point=[7, -60])], "approach/foyer", "missing"),
        ([source("cypress_hedge", point=[7, -60], height_m=5.5)], "approach/foyer", "pass"),
        ([source("cypress_hedge", point=[7, -20], height_m=5.6)], "approach/foyer", "pass"),
        (
            [source("cypress_hedge", point=[7, -2], plant_risk="low", species="buis")],
            "approach",
            "pass",
        ),
        ([CAR], "exposure/murs", "pass"),
        ([CAR], "exposure/fenetres", "pass"),
        ([CAR], "exposure/toit", "fail"),
        ([CAR, SLAB], "exposure", "pass"),
        ([CAR, TIMBER], "exposure/murs", "fail"),
        ([CAR, BARE], "exposure/fenetres", "fail"),
        ([CAR, BARE, {"elements.fenetres.facades": ["F2", "F3"]}], "exposure/fenetres", "pass"),
        ([CAR, BARE, {"elements.fenetres.facades": None}], "exposure/fenetres", "missing"),
        ([SHED, BARE, {"elements.fenetres.facades": None}], "exposure/fenetres", "pass"),
        ([CAR, {"elements.fenetres.shutter.material": "pvc"}], "exposure/fenetres", "fail"),
        ([CLUMP, {"elements.fenetres.shutter.material": "pvc"}], "exposure/fenetres", "pass"),
        ([CLUMP, {"elements.fenetres.shutter.material": "zinc"}], "exposure/fenetres", "study"),
        ([CLUMP, {"elements.entree.gap_area_mm2": 20}], "exposure/entree", "fail"),
        ([CLUMP, {"elements.murs.external_insulation": True}], "exposure/murs", "study"),
        ([CLUMP, PUMP], "exposure/pac", "fail"),
        ([SHED, PUMP], "exposure/pac", "pass"),
        ([FOREST], "exposure", "pass"),
        ([FOREST, {"elements.fenetres.shutter.gap_area_mm2": 20}], "exposure/fenetres", "fail"),
        ([FOREST, {"elements.pv": {"kind": "solar_panel"}}], "exposure/pv", "fail"),
        ([FOREST, NO_ROOM], "exposure/fenetres", "fail"),
        ([FOREST, NO_ROOM], "exposure/murs", "pass"),
        ([SHED, NO_ROOM], "exposure/entree", "fail"),
        ([NEAR_SHED], "exposure/murs", "fail"),
        ([{"elements.entree": None}], "exposure/door", "missing"),
        ([{"zoning.distance_to_forest_m": 99}], "approach", "missing"),
        ([{"zoning.distance_to_forest_m": 99}, FOREST], "approach", "pass"),
        ([{"zoning.distance_to_forest_m": 5}, FOREST], "approach", "missing"),
        ([CLUMP, {"elements.murs.material": "glass"}], "exposure/murs", "fail"),
        ([CLUMP, BARE, ON_THE_NORTH_SIDE], "exposure/fenetres", "fail"),
        ([CLUMP, BARE, ON_THE_NORTH_SIDE, {"elements.fenetres.facades": "F3"}], "exposure", "pass"),
    ],
)
def test_the_simplified_approach(changes, place, expected):
    assessment = simplified(*changes)
    assert status(assessment, place) == expected
    assert not findings(assessment, "envelope")


def test_an_element_on_several_facades_gets_one_finding_from_the_worst():
    [finding] = findings(simplified(CAR, BARE), "exposure/fenetres")
    assert finding.targets == ["F1"]
    assert finding.found.startswith("9,46\u00a0kW/m² pendant 30\u00a0min sur F1")


def test_a_failure_names_every_facade_where_it_occurs():
    east = source("car", "autre", point=[20, 4])
    [finding] = findings(simplified(CAR, east, BARE), "exposure/fenetres")
    assert finding.found.endswith("même constat sur F2")


def test_a_pass_that_needs_closed_shutters_shows_the_result_with_them_open():
    def opened(fire):
        return {f.shutters_open for f in findings(simplified(fire), "exposure/fenetres")}

    assert (opened(FOREST), opened(SHED)) == ({"fail"}, {None})


def test_skipping_criterion_5_beyond_the_guides_note_is_warned_of():
    warned = [
        "ne sont pas des abris" in notices(simplified(fire)) for fire in (CLUMP, SHED, FOREST)
    ]
    assert warned == [False, True, True]


def test_nothing_passes_on_a_flux_that_leaves_a_source_out():
    assert status(simplified(source("meule", point=[7, -5])), "exposure/murs") == "study"
    assessment = simplified(source(None, point=[7, -5]))
    assert status(assessment, "exposure/murs") == "missing"
    assert "sources.foyer.type" in lacking(assessment)


def test_a_particular_element_is_judged_by_its_flux_only_on_request():
    gutter = {"elements.gouttieres.material": "pvc", "elements.gouttieres.reaction": "M3"}
    by_flux = {"elements.gouttieres.judged_by_flux": True, "elements.gouttieres.facades": "all"}
    assert simplified(SHED, gutter).verdict == "non_compliant"
    assert simplified(SHED, gutter, by_flux).verdict == "compliant"
    assert status(simplified(CLUMP, gutter, by_flux), "exposure/gouttieres") == "fail"


def test_a_pass_that_needs_a_screen_is_a_study():
    wall = {
        "screens": [{"id": "mur", "kind": "wall", "line": [[-30, -3], [44, -3]], "height_m": 12}]
    }
    hedge = source("cypress_hedge", line=[[0, -11], [14, -11]], height_m=2)
    analytic = [hedge, BARE, {"assessment.view_factor": "analytic"}]
    assert status(simplified(*analytic), "exposure/fenetres") == "fail"
    assert status(simplified(*analytic, wall), "exposure/fenetres") == "study"
    assert status(simplified(hedge, BARE, wall), "exposure/fenetres") == "fail"


class TestFallBack:
    STUCK = {"assessment.setbacks_feasible": False}

    def test_the_descriptive_approach_governs_and_the_exposures_stay(self):
        assessment = simplified(NEAR_SHED, self.STUCK, {"site.mean_wind_kmh": 80})
        assert (assessment.verdict, assessment.approach) == ("compliant", "descriptive")
        assert (status(assessment, "exposure"), status(assessment, "envelope")) == (
            "not_applicable",
            "pass",
        )
        assert assessment.exposures[0].immersion
        assert any("retour à l'approche descriptive" in choice.answer for choice in assessment.path)

    def test_it_can_fail_too(self):
        assessment = simplified(NEAR_SHED, self.STUCK, {"elements.entree.resistance": "E15"})
        assert assessment.verdict == "non_compliant"

    def test_it_needs_a_failure_and_an_explicit_answer(self):
        assert simplified(SHED, self.STUCK).approach == "simplified"
        assert simplified(NEAR_SHED).verdict == "non_compliant"


class TestStrategy1:
    def refuge(self, *changes):
        return assessed(*changes, example="strategie-1.yaml")

    def test_the_house_is_not_judged(self):
        assessment = self.refuge()
        assert assessment.verdict == "compliant"
        assert any(e.immersion and e.target.startswith("F") for e in assessment.exposures)
        assert not findings(assessment, "exposure/fenetres")
        assert status(assessment, "exposure/porte-refuge") == "pass"

    def test_criterion_5_binds_the_refuge_even_with_a_sheltered_room_in_the_house(self):
        shed = source("wood_shed", point=[42, 22])
        assert (
            status(self.refuge(shed, {"building.sheltered_room": True}), "exposure/porte-refuge")
            == "fail"
        )

    def test_the_refuge_has_its_own_inventory_and_airtightness(self):
        assert status(self.refuge({"refuge.absent": []}), "embers/refuge.chimney") == "missing"
        assert status(self.refuge({"refuge.n50": 9}), "toxicity") == "fail"
        assert status(self.refuge({"refuge.n50_limit": None}), "toxicity") == "study"

    def test_a_refuge_against_the_house_needs_a_study(self):
        close = {"refuge.footprint": [[24, 2], [28, 2], [28, 7], [24, 7]]}
        assert status(self.refuge(close), "approach") == "study"

    def test_no_refuge_no_pass(self):
        assert "refuge.footprint" in lacking(self.refuge({"refuge": None}))


class TestStrategy2:
    def room(self, *changes):
        return assessed(*changes, example="strategie-2.yaml")

    def test_glazing_outside_the_room_may_break(self):
        assert self.room().verdict == "compliant"
        assert status(self.room({"assessment.strategy": 3}), "exposure/baies") == "fail"

    def test_a_room_must_be_described_or_be_out_of_the_fires_sight(self):
        none = {f"elements.{name}.confinement_room": False for name in ("mur-cellier", "fenestron")}
        assert self.room(none).verdict == "compliant"  # its inner walls and door are all it has
        none |= {"elements.refend": None, "elements.porte-cellier": None, "elements.plafond": None}
        assert self.room(none).verdict == "incomplete"
        inside = {"building.sheltered_room": True}
        assert self.room(none, inside).verdict == "incomplete"
        assert self.room(none, inside, {"format": 1}).verdict == "incomplete"
        assert self.room(none, inside, {"format": 1, "sources": []}).verdict == "compliant"

    def test_the_room_meets_criterion_5_and_the_rest_must_stand(self):
        assert (
            status(self.room({"elements.baies.confinement_room": True}), "exposure/baies") == "fail"
        )
        assert status(self.room(NEAR_SHED), "exposure/murs") == "fail"
        assert lacking(self.room({"elements.baies.confinement_room": None})) == {
            "elements.baies.confinement_room"
        }


class TestStrategy4:
    def house(self, *changes):
        return assessed(*changes, example="strategie-4.yaml")

    def test_the_hidden_layer_needs_a_listed_screen(self):
        thin = {"elements.toit.screen.thickness_mm": 13}
        assert self.house().verdict == "compliant"
        assert status(self.house(thin), "exposure/toit") == "study"
        assert self.house(thin, {"assessment.strategy": 3}).verdict == "compliant"

    def test_timber_holds_under_25_kw_for_30_minutes(self):
        def pyrolysis(fire):
            return next(
                f.status for f in self.house(fire).findings if f.rule == "exposure.pyrolysis-timber"
            )

        assert (pyrolysis(CAR), pyrolysis(NEAR_SHED)) == ("pass", "fail")


class TestOptimal:
    def study(self, *changes):
        return assessed(*changes, example="optimale.yaml")

    def test_the_bodys_results_decide(self):
        assert self.study().verdict == "compliant"
        hot = self.study({"elements.baies.measured.glazing_gradient_c": 58})
        assert [f.rule for f in hot.priorities] == ["exposure.optimal-glazing-temperature"]

    def test_a_missing_result_or_an_unnamed_body_never_passes(self):
        for path in (
            "elements.murs.measured.flux_kw_m2",
            "elements.toit.measured.back_face_max_c",
            "assessment.study.body",
        ):
            assert lacking(self.study({path: None, "elements.murs.measured.duration_min": 30})) == {
                path
            }

    def test_a_calculated_dose_is_the_flux_to_the_four_thirds_times_the_duration(self):
        calculated = {"assessment.study.flux_from": "calculated", "sources": []}
        # 10.78^(4/3) × 120 s = 2,858 against 1,840; at 8 m, 4.41^(4/3) × 120 s = 868.
        assert status(self.study(calculated, CLUMP), "exposure/baies") == "fail"
        farther = source("shrub_clump", point=[7, -8], height_m=2)
        assert status(self.study(calculated, farther), "exposure/baies") == "pass"
