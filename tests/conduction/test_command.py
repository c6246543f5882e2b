import json

import numpy as np
import pytest
import yaml

from tests.command import lisiere
from tests.conduction.references import CASES, FURNACE, published, rows

PANE = {
    "layers": [{"material": "glass", "thickness_mm": 4}],
    "fire": {"flux_kw_m2": 5, "duration_min": 2},
    "until_min": 4,
}


@pytest.fixture
def run(tmp_path):
    def run_on(document, *options):
        (path := tmp_path / "paroi.yaml").write_text(yaml.safe_dump(document), "utf-8")
        return lisiere("calc", "heat-transfer", path, *options)

    return run_on


@pytest.fixture
def result(run):
    return lambda document: json.loads(run(document, "--format", "json").out)


def at(found, face, minute):
    return np.interp(minute, found["time_min"], found["faces_c"][face])


@pytest.mark.parametrize("case", CASES)
def test_every_published_case_is_met_within_one_kelvin(result, case):
    found = result(CASES[case])
    assert len(published(case)) >= 5
    for face, minute, expected in published(case):
        assert at(found, face, minute) == pytest.approx(expected, abs=1)


def test_a_concrete_slab_with_its_own_curves_agrees_with_magnelpy(result):
    # Its lower conductivity, 3 % of water and 2400 kg/m³ give 748 and 96 °C.
    lower = {t: 1.36 - 0.00136 * t + 5.7e-7 * t**2 for t in range(0, 1201, 50)}
    slab = {
        "thickness_mm": 60,
        "conductivity_w_mk": lower,
        "density_kg_m3": {115: 2400, 200: 2352, 400: 2280, 1200: 2112},
        "heat_capacity_j_kgk": {100: 900, 100.01: 2020, 115: 2020, 200: 1000, 400: 1100},
    }
    furnace = {"fire": {"curve": "iso834"}, "front": {"emissivity": 0.7}, "until_min": 30}
    faces = result({"layers": [slab], **furnace})["faces_c"]
    assert [face[-1] for face in faces] == pytest.approx([748, 96], abs=1.5)


def test_against_the_measured_furnace_test_it_errs_on_the_hot_side(result):
    found = result(FURNACE)
    gaps = {
        float(row["time_s"]) / 60: at(found, -1, float(row["time_s"]) / 60)
        - float(row["cold_face_c"])
        for row in rows("stone-wool-furnace.csv")
    }
    assert -2 < min(gaps.values()) < max(gaps.values()) < 50  # as the validation page reports


def test_the_text_gives_the_layers_the_peaks_and_what_is_left_out(run):
    wall = [
        {"material": "enduit", "thickness_mm": "1,5 cm"},
        {"material": "pse", "thickness_mm": 60},
    ]
    text = " ".join(
        run({"layers": wall, "fire": {"flux_kw_m2": 20, "duration_min": 30}}).out.split()
    )
    assert "1. Enduit, 15 mm : 1,15 W/m·K" in text
    assert "La couche 2 (polystyrène) atteint" in text
    assert "ne remplace pas un essai au four" in text
    assert "Prolongez" not in text


def test_a_run_that_ends_before_the_peak_says_so(result):
    wall = PANE | {"layers": [{"material": "brick", "thickness_mm": 100}]}
    assert "Prolongez until_min" in result(wall)["warnings"][0]
    assert result(PANE)["warnings"] == []


@pytest.mark.parametrize(
    ("name", "start"), [("a.svg", b"<svg"), ("a.png", b"\x89PNG"), ("a.pdf", b"%PDF")]
)
def test_a_plot_is_written(run, tmp_path, name, start):
    assert run(PANE, "--plot", tmp_path / name).status == 0
    assert (tmp_path / name).read_bytes().startswith(start)


def series(tmp_path, values, step_s=10):
    lines = [f"{n * step_s},{value}" for n, value in enumerate(values)]
    (tmp_path / "feu_devc.csv").write_text("\n".join(["s,kW/m2", "Time,SUD", *lines]))
    return {"fds": {"file": "feu_devc.csv", "flux_kw_m2": "SUD"}}


def test_a_steady_incident_series_is_the_flux_plus_the_ambient_radiation(result, tmp_path):
    recorded = result(PANE | {"fire": series(tmp_path, [5.4188] * 13)})
    assert recorded["peaks_c"] == pytest.approx(result(PANE)["peaks_c"], abs=0.1)
    assert "en plein feu" in recorded["warnings"][0]


def test_a_short_spike_of_a_series_is_not_stepped_over(result, tmp_path):
    # 100 kJ/m², of which 1 mm of insulated aluminium keeps 90 %: 37.9 K, less a little cooling.
    fire = series(tmp_path, [0.4188] * 600 + [100.4188] + [0.4188] * 20, step_s=1)
    sheet = {"layers": [{"material": "aluminium", "thickness_mm": 1}], "fire": fire}
    found = result(sheet | {"back": {"convection_w_m2k": 0}, "until_min": 2000})
    assert 57.4 < found["peaks_c"][-1] < 58


def test_a_net_flux_is_refused(run, tmp_path):
    refused = run(PANE | {"fire": series(tmp_path, [0, 8, -2])})
    assert (refused.status, "n'est pas un flux incident" in refused.err) == (2, True)


GLASS, AIR = PANE["layers"][0], {"material": "air", "thickness_mm": 16}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"layers": []}, "layers : liste trop courte"),
        (
            {"layers": [{"material": "glass"}]},
            "layers.1.thickness_mm : cette donnée est obligatoire",
        ),
        ({"layers": [GLASS | {"thickness_mm": -4}]}, "layers.1.thickness_mm"),
        (
            {"layers": [GLASS | {"material": "cork"}]},
            "ne connaît pas « liège » : donnez conductivity",
        ),
        ({"layers": [GLASS | {"material": "kryptonite"}]}, "valeur « kryptonite » inconnue"),
        ({"layers": [GLASS | {"conductivity_w_mk": 0}]}, "conductivity_w_mk"),
        ({"layers": [GLASS | {"density_kg_m3": "2,500"}]}, "se lit de deux façons"),
        ({"layers": [GLASS | {"heat_capacity_j_kgk": 0.75}]}, "d'au moins 100"),
        ({"layers": [GLASS, AIR]}, "entre deux couches pleines"),
        ({"fire": {"duration_min": 2}}, "un seul feu"),
        ({"fire": {"flux_kw_m2": 5, "curve": "iso834"}}, "un seul feu"),
        ({"fire": {"flux_kw_m2": 5}, "until_min": None}, "indiquez une durée"),
        ({"fire": {"flux_kw_m2": "nan"}}, "flux_kw_m2"),
        ({"fire": {"fds": {"file": "../a.csv", "gas_c": "T"}}}, "n'est pas dans le dossier"),
        ({"front": {"emissivity": 1.2}}, "front.emissivity"),
        ({"until_min": 1e9}, "until_min"),
        ({"untill_min": 5}, "vouliez-vous dire « until_min »"),
    ],
)
def test_bad_input_is_refused_by_name(run, change, message):
    refused = run(PANE | change)
    assert (refused.status, refused.out) == (2, "")
    assert "paroi.yaml" in refused.err
    assert message in " ".join(refused.err.split())


def test_a_calculation_that_does_not_converge_gives_no_figure_and_no_plot(
    run, tmp_path, monkeypatch
):
    monkeypatch.setattr("checker.conduction.solver._NEWTON_TRIES", 0)
    refused = run(PANE, "--plot", tmp_path / "a.svg")
    assert (refused.status, refused.out, "ne converge pas" in refused.err) == (2, "", True)
    assert not (tmp_path / "a.svg").exists()
