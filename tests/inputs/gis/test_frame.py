import math

import pyproj
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.inputs.gis.frame import LocalFrame
from checker.inputs.gis.systems import recognise, system_named

ELLIPSOID = pyproj.Geod(ellps="GRS80")
origins = st.tuples(st.floats(-179, 179), st.floats(-70, 70))


@given(origins, st.floats(0, 360), st.floats(0, 5000))
def test_metres_agree_with_geodesics_and_y_is_true_north(origin, azimuth, distance):
    lon, lat, _ = ELLIPSOID.fwd(*origin, azimuth, distance)
    angle = math.radians(azimuth)
    expected = [distance * math.sin(angle), distance * math.cos(angle)]
    assert LocalFrame(*origin).to_metres([lon, lat])[0] == pytest.approx(expected, abs=0.002)


@given(origins, st.integers(-3_000_000, 3_000_000), st.integers(-3_000_000, 3_000_000))
def test_millimetres_survive_the_way_there_and_back(origin, x_mm, y_mm):
    frame, point = LocalFrame(*origin), [x_mm / 1000, y_mm / 1000]
    assert frame.to_metres(frame.to_lon_lat(point)).tolist() == [point]


def test_the_antipodes_are_far_away():
    assert math.hypot(*LocalFrame(6, 43).to_metres([-174, -43])[0]) > 1e7


@pytest.mark.parametrize(
    "name",
    [
        "2154",
        "epsg:2154",
        "EPSG 2154",
        "Lambert-93",
        "lambert 93",
        "IGNF:LAMB93",
        "urn:ogc:def:crs:EPSG::2154",
        "urn:ogc:def:crs:EPSG:6.6:2154",
        "http://www.opengis.net/def/crs/EPSG/0/2154",
        "EPSG:5698",
    ],
)
def test_lambert_93_under_its_many_names_has_its_defining_origin(name):
    assert system_named(name).to_lon_lat([700_000, 6_600_000])[0] == pytest.approx([3, 46.5])


def test_a_conic_zone_by_name():
    assert system_named("CC43").to_lon_lat([1_700_000, 2_200_000])[0] == pytest.approx([3, 43])


@pytest.mark.parametrize("name", ["", "lambert", "EPSG:1", "EPSG:5720", "+proj=merc", "GEOGCS["])
def test_unknown_systems_are_refused(name):
    with pytest.raises(ValueError, match="inconnu"):
        system_named(name)


@pytest.mark.parametrize(
    ("x", "y", "expected"),
    [
        (6.35, 43.29, "EPSG:4326"),
        (55.5, -21.1, "EPSG:4326"),
        (972_000, 6_249_000, "EPSG:2154"),
        (1_200_000, 6_100_000, "EPSG:2154"),  # Corsica
        (43.29, 6.35, None),  # latitude first
        (12, 8, None),  # plain metres
        (706_000, 5_356_000, None),  # Web Mercator in the Var
        (261_845, 6_250_564, None),  # Web Mercator in Paris, within Lambert-93's range
        (1_972_000, 2_238_000, None),  # CC43
        (340_000, 7_690_000, None),  # UTM in La Réunion
    ],
)
def test_only_coordinates_that_fall_in_france_are_recognised(x, y, expected):
    assert recognise((x, y, x, y)) == expected
