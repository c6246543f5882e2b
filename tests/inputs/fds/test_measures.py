import pytest

from checker import load_project
from tests.houses import EXAMPLES
from tests.inputs.samples import loaded, refusal

PROJECT = "elements:\n- id: baie\n  kind: window\n  measured: {{fds: {{file: a_devc.csv, {}}}{}}}"


@pytest.fixture
def read(tmp_path):
    def project(rows, devices="flux_kw_m2: Q", head='s,kW/m2\nTime,"Q"', typed="", version=1):
        lines = [",".join(f"{value: .7E}" for value in row) for row in rows]
        return loaded(
            tmp_path,
            f"format: {version}\n" * (version > 1) + PROJECT.format(devices, typed),
            a_devc_csv="\n".join([head, *lines]),
        )

    return project


def measured(project):
    return project.elements[0].measured


def test_a_triangular_pulse(read):
    # Peak 27 over 100 s: the dose is 27^(4/3) × 100 × 3/7 = 81 × 300/7.
    project = read([(t, max(0, 27 * (1 - abs(t - 60) / 50))) for t in range(200)])
    values = measured(project)
    assert values.flux_kw_m2 == 27
    assert values.thermal_dose == pytest.approx(81 * 300 / 7, rel=1e-4)
    assert values.duration_min == pytest.approx(98 / 60, abs=0.001)  # 0.54 kW/m² at 11 s and 109 s
    assert "a_devc.csv" in values.origin
    assert not project.to_confirm


def test_a_lull_counts_in_the_duration(read):
    rows = [(0, 0), (10, 9), (20, 0), (280, 0), (290, 2), (300, 0), (400, 0)]
    assert measured(read(rows)).duration_min == 5


@pytest.mark.parametrize("rows", [[(0, 0), (30, 20), (60, 10)], [(40, 10), (60, 5), (90, 0)]])
def test_a_series_cut_off_while_hot_is_a_long_exposure_without_a_dose(read, rows):
    values = measured(read(rows))
    assert (values.duration_min, values.thermal_dose) == (30, None)
    assert "interrompue" in values.origin


def test_a_series_still_rising_is_left_to_confirm(read):
    rising = {"devices": "room_temperature_c: T", "head": "s,C\nTime,T"}
    project = read([(t, 20 + t / 10) for t in range(100)], **rising)
    assert [a.path for a in project.to_confirm] == ["elements.baie.measured.room_temperature_c"]
    assert not read([(t, 20 + t / 100) for t in range(0, 1801, 60)], **rising).to_confirm


def test_units_are_converted_and_the_worst_device_governs(read):
    rows = [(0, 0, 0, 293.15), (0.5, 7000, 3, 393.15), (1, 2000, 8, 300), (1.5, 0, 0, 300)]
    devices = "flux: [A, B], back_face_max_c: T"
    values = measured(read(rows, devices, "min,W/m2,kW/m^2,K\nTime,A,B,T"))
    assert (values.flux_kw_m2, values.duration_min, values.back_face_max_c) == (8, 1.5, 120)


def test_the_gradient_is_the_widest_gap_at_one_instant(read):
    rows = [(0, 20, 20), (10, 90, 30), (20, 100, 80), (30, 40, 50)]
    devices = "glazing_temperature_c: M, glazing_edge_temperature_c: B"
    values = measured(read(rows, devices, "s,C,C\nTime,M,B"))
    assert (values.glazing_temperature_c, values.glazing_gradient_c) == (100, 60)


PULSE = [(0, 0), (10, 5), (20, 0)]


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ((PULSE, "flux_kw_m2: R"), "ligne 4, elements.baie.measured.fds : pas de capteur « R »"),
        ((PULSE, "room_temperature_c: Q"), "il faut des °C"),
        ((PULSE, "flux_kw_m2: Q", "s,kW\nTime,Q"), "il faut des kW/m²"),
        ((PULSE, "flux_kw_m2: Q", "Time,Q"), "pas un fichier de capteurs"),
        ((PULSE, "flux_kw_m2: Q", "s,kW/m2\nTime,Q", ", duration_min: 1"), "à la fois saisie"),
        ((PULSE, "fluxx: Q"), "elements.baie.measured.fds.fluxx : clé"),
        ((PULSE, ""), "au moins un capteur"),
        (([(0, 0), (10, float("nan"))],), "ligne 4 : la valeur de Q n'est pas un nombre"),
        (([(0, 0), (10, 1), (5, 0)],), "ligne 5 : le temps"),
        (([(0, 0), (10, 1), (20,)],), "ligne 5 : cette ligne n'a pas ses 2 valeurs"),
        (([(0, 0), (10, -30), (20, 0)],), "négatif"),
        (([(0, 0)],), "deux instants"),
    ],
)
def test_refusals(read, arguments, expected):
    assert expected in refusal(read, *arguments)


def test_the_example():
    values = load_project(EXAMPLES / "tableur" / "fds.yaml").elements[1].measured
    assert (values.flux_kw_m2, values.glazing_temperature_c) == (12.42, 96)


def test_a_run_that_stops_before_the_fire_is_left_to_confirm(read):
    assert [bool(read([(0, 0), (end, 0)]).to_confirm) for end in (1, 120)] == [True, False]


def pulse(run_s, ambient=0.42):
    return [(t, 16 if 30 <= t <= 60 else ambient) for t in range(0, run_s + 1)]


@pytest.mark.parametrize("ambient", [0, 0.42, 0.95])
def test_the_dose_of_one_pulse_does_not_depend_on_the_length_of_the_run(read, ambient):
    # 30 s at 16 kW/m², and one second of ramp at each end.
    expected = 31 * 16 ** (4 / 3) + ambient ** (4 / 3)
    for run_s in (180, 1800):
        assert measured(read(pulse(run_s, ambient))).thermal_dose == pytest.approx(expected, 1e-5)


def test_a_long_run_of_ambient_flux_alone_has_no_dose_to_speak_of(read):
    assert measured(read([(0, 1), (7200, 1)])).thermal_dose == 120


def test_rows_written_again_after_a_restart_replace_the_earlier_ones(read):
    first, again = [(0, 0), (10, 4), (20, 30), (30, 40)], [(20, 8), (30, 6), (40, 0), (200, 0)]
    restarted, straight = measured(read(first + again)), measured(read(first[:2] + again))
    assert (restarted.flux_kw_m2, restarted.thermal_dose) == (8, straight.thermal_dose)
    assert "redémarrage : 2" in restarted.origin


def test_two_files_put_end_to_end(tmp_path):
    def project(second):
        text = f"s,kW/m2\nTime,Q\n0,0\n10,9\ns,kW/m2\nTime,{second}\n10,9\n20,0\n"
        return loaded(tmp_path, PROJECT.format("flux: Q", ""), a_devc_csv=text)

    assert measured(project("Q")).flux_kw_m2 == 9
    assert "ligne 6 : les capteurs changent" in refusal(project, "R")


def test_a_mistyped_time_is_not_taken_for_a_restart(read):
    rows = pulse(180)
    rows[100] = (10, 0.42)
    assert "ligne 103 : le temps" in refusal(read, rows)


@pytest.mark.parametrize(
    ("stated", "ambient", "peak", "doubt"),
    [
        ("incident", 0.42, 16, None),
        ("INCIDENT HEAT FLUX", 0, 16, None),
        ("gauge", -0.1, 16.42, None),
        ("radiometer", -0.5, 16.42, "jamais négatif"),
        ("incident", -0.01, 16, "jamais négatif"),
        ("", -0.76, 16, "jamais négatif"),
        ("net", 0, 16, "sous-estime"),
        ("RADIATIVE HEAT FLUX GAS", 0, 16, "sous-estime"),
    ],
)
def test_only_an_incident_flux_can_prove_a_pass(read, stated, ambient, peak, doubt):
    project = read(pulse(180, ambient), f"flux: Q, flux_quantity: {stated}")
    assert measured(project).flux_kw_m2 == peak
    assert [doubt in entry.note for entry in project.to_confirm] == [True] * bool(doubt)


def test_a_negative_device_is_not_hidden_by_a_positive_one(read):
    rows = [(t, flux, flux - 1) for t, flux in pulse(180)]
    assert read(rows, "flux: [A, B]", "s,kW/m2,kW/m2\nTime,A,B").to_confirm


def test_the_quantity_is_asked_for_from_the_second_format(read):
    first = read(pulse(180))
    assert not first.to_confirm
    assert "grandeur non déclarée" in measured(first).origin
    assert "flux_quantity" in read(pulse(180), version=2).to_confirm[0].note
    stated = read(pulse(180), "flux: Q, grandeur: flux incident", version=2)
    assert not stated.to_confirm
    assert "grandeur déclarée : flux incident" in measured(stated).origin
