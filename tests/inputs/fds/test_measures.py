import pytest

from checker import load_project
from tests.houses import EXAMPLES
from tests.inputs.samples import loaded, refusal

PROJECT = "elements:\n- id: baie\n  kind: window\n  measured: {{fds: {{file: a_devc.csv, {}}}{}}}"


@pytest.fixture
def read(tmp_path):
    def project(rows, devices="flux_kw_m2: Q", head='s,kW/m2\nTime,"Q"', typed=""):
        lines = [",".join(f"{value: .7E}" for value in row) for row in rows]
        return loaded(
            tmp_path, PROJECT.format(devices, typed), a_devc_csv="\n".join([head, *lines])
        )

    return project


def measured(project):
    return project.elements[0].measured


def test_a_triangular_pulse(read):
    # Peak 27 over 100 s: the dose is 27^(4/3) × 100 × 3/7 = 81 × 300/7.
    project = read([(t, max(0, 27 * (1 - abs(t - 60) / 50))) for t in range(200)])
    values = measured(project)
    assert values.flux_kw_m2 == 27
    assert 81 * 300 / 7 <= values.thermal_dose <= 81 * 300 / 7 * 1.001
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
