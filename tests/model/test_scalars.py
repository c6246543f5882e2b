import math
from datetime import date, datetime
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.model import scalars, units


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("2,5", "m", 2.5),
        (" ,5 ", "m", 0.5),
        ("−3", "°", -3),
        ("1\u202f200,5", "m", 1200.5),
        ("1.234,5", "m", 1234.5),
        ("1,234.5", "m", 1234.5),
        ("1.234.567", "m", 1234567),
        ("1,5E+02", "m", 150),
        ("20 cm", "mm", 200),
        ("0,07 CM", "mm", 0.7),
        ("0,2 km", "m", 200),
        ("3 mètres", "m", 3),
        ("1m50", "m", 1.5),
        ("2 cm²", "mm²", 200),
        ("120 000 L", "m³", 120),
        ("1000 l/min", "m³/h", 60),
        ("60 m3/h", "m³/h", 60),
        ("10 m/s", "km/h", 36),
        ("1h30", "h", 1.5),
        ("90 s", "min", 1.5),
        ("10 t", "kN", 98.0665),
        ("2 t", "kg", 2000),
        ("8000 W/m^2", "kW/m²", 8),
        ("250°", "°C", 250),
        ("5 degrés", "°", 5),
        ("100 %", "°", 45),
        ("8%", "%", 8),
    ],
)
def test_a_quantity_is_read_in_the_unit_of_its_field(text, unit, expected):
    assert scalars.parse_number(text, unit) == expected


def test_a_slope_in_degrees_becomes_a_percentage():
    assert scalars.parse_number("45°", "%") == pytest.approx(100)


@pytest.mark.parametrize(
    ("value", "unit"),
    [
        *[(text, "m") for text in ("2 5", "1,2,3", "3 à 4", "3-4", "> 3", "~3", "10²", "1½", "")],
        *[(text, "m") for text in ("nan", "inf", "1e999", "0x10", "1_0", "3 kg", "3 m²", "3 ?")],
        *[(value, "m") for value in (True, None, [1], math.nan, 10**400, "9" * 5000, "٣")],
        ("2 m", "min"),
        ("20 °C", "°"),
        ("300 K", "°C"),
        ("3 m", ""),
        ("1e999 km", "m"),
    ],
)
def test_anything_else_is_refused(value, unit):
    with pytest.raises(ValueError, match=r"nombre|unité"):
        scalars.parse_number(value, unit)


@pytest.mark.parametrize("text", ["1,234", "1,200 m", "1.200", "12.500"])
def test_a_distance_that_may_be_in_thousands_is_refused(text):
    with pytest.raises(ValueError, match="deux façons"):
        scalars.refuse_ambiguous("distance_m", text)


@pytest.mark.parametrize(
    ("key", "text"),
    [
        *[("distance_m", text) for text in ("1.234", "0,234", "1,2340", "1,23", "1234,567")],
        ("width_m", "3,500"),
        ("flux_kw_m2", "7,125"),
    ],
)
def test_a_decimal_with_one_credible_reading_is_kept(key, text):
    assert scalars.refuse_ambiguous(key, text) is None


@given(st.integers(-(10**7), 10**7), st.sampled_from(".,"), st.sampled_from(["", " ", "\u00a0"]))
def test_centimetres_give_exactly_the_millimetres(hundredths, mark, space):
    centimetres = Decimal(hundredths) / 100
    text = f"{centimetres:,f}".replace(",", space).replace(".", mark)
    assert scalars.parse_number(f"{text}{space}cm", "mm") == float(centimetres * 10)


@settings(max_examples=600)
@given(st.text("0123456789.,' -+eEmch%°²/", max_size=12), st.sampled_from(sorted(units.UNITS)))
def test_fuzzed_quantities_are_finite_or_refused_in_french(text, suffix):
    try:
        assert math.isfinite(scalars.parse_number(text, units.UNITS[suffix]))
    except ValueError as error:
        assert "«" in str(error) or "démesuré" in str(error)


@pytest.mark.parametrize("unit", sorted(set(units.UNITS.values())))
def test_each_unit_may_follow_its_own_number(unit):
    assert units.is_unit(unit)
    assert scalars.parse_number(f"2,5 {unit}", unit) == 2.5


@pytest.mark.parametrize(
    "value",
    [
        *("02/03/2026", "2/3/26", "02.03.2026", "2026-03-02", "2026/03/02", "2 Mars 2026"),
        *("2026-03-02T00:00:00", "02/03/2026 00:00", datetime(2026, 3, 2, 8)),
    ],
)
def test_dates_are_day_first(value):
    assert scalars.parse_date(value) == date(2026, 3, 2)


@pytest.mark.parametrize("value", ["03/25/2026", "31/02/2026", "2026", 46083.0, "2 jui 2026"])
def test_an_impossible_date_is_not_turned_round(value):
    with pytest.raises(ValueError, match="jour/mois/année"):
        scalars.parse_date(value)


def test_yes_and_no():
    assert [scalars.parse_boolean(v) for v in (" OUI ", "Vrai", True, 1.0)] == [True] * 4
    assert [scalars.parse_boolean(v) for v in ("Non", "no", False, "0")] == [False] * 4


@pytest.mark.parametrize("value", ["oui ?", "-1", "x", "oui/non", 2])
def test_a_doubt_is_not_a_yes(value):
    with pytest.raises(ValueError, match="ni oui ni non"):
        scalars.parse_boolean(value)


def test_commune_codes():
    written = ["06004", 6004.0, "2a004", "83 036"]
    assert [scalars.parse_commune_code(v) for v in written] == ["06004", "06004", "2A004", "83036"]
    with pytest.raises(ValueError, match="INSEE"):
        scalars.parse_commune_code("604")
