"""One site gives the same findings and fluxes, however it is described."""

import pytest
import shapely
import yaml
from shapely import LineString, Point, Polygon

from checker import load_project
from checker.assessment import assess
from checker.exports.project_workbook import write_workbook
from tests.houses import EXAMPLES, SIMPLIFIED, house, house_document
from tests.inputs.gis import drawings
from tests.inputs.gis.drawings import write_geojson, write_layer

L_SHAPE = Polygon([(0, 0), (14, 0), (14, 5), (8, 5), (8, 9), (0, 9)])
# Whole distances sit on the edges of the tables' columns, where a stray millimetre would show.
SOURCES = [
    (Point(6, -10), {"id": "abri", "type": "wood_shed", "slope_deg": 0}),
    (
        LineString([(-12, -3), (-12, 15)]),
        {"id": "haie", "type": "cypress_hedge", "height_m": 1.5, "slope_deg": -5},
    ),
    (
        Polygon([(64, -40), (120, -45), (125, 60), (70.5, 45.25)]),
        {"id": "massif", "type": "maquis", "height_m": 2, "slope_deg": 5},
    ),
]


def typed(shape, values):
    points = shapely.get_coordinates(shape).tolist()
    key = {"Point": "point", "LineString": "line", "Polygon": "polygon"}[shape.geom_type]
    return values | {key: points[0] if key == "point" else points}


INLINE = {
    "building.footprint": shapely.get_coordinates(L_SHAPE).tolist(),
    "sources": [typed(*source) for source in SOURCES],
}


def as_geopackage(folder):
    write_layer(folder / "site.gpkg", [(L_SHAPE, {})], layer="bati")
    write_layer(folder / "site.gpkg", SOURCES, layer="foyers")
    return {"file": "site.gpkg", "layer": "bati"}, {"file": "site.gpkg", "layer": "foyers"}


def as_kml(folder):
    drawings.write_kml(folder / "site.kml", {"bati": [(L_SHAPE, {})], "foyers": SOURCES})
    return {"file": "site.kml", "layer": "bati"}, {"file": "site.kml", "layer": "foyers"}


def as_mixed_files(folder):
    write_layer(folder / "bati.geojson", [(L_SHAPE, {})], "EPSG:3857")
    write_layer(folder / "haie.shp", SOURCES[1:2], "EPSG:3943")
    write_geojson(folder / "massif.json", SOURCES[2:])
    drawings.write_zip(folder / "haie.zip", list(folder.glob("haie.*")))
    return "bati.geojson", [typed(*SOURCES[0]), "haie.zip", "massif.json"]


@pytest.fixture(scope="module")
def expected():
    assessment = assess(house(SIMPLIFIED, INLINE))
    assert all(exposure.flux_kw_m2 != 0 for exposure in assessment.exposures)
    assert {"pass", "fail"} <= {f.status for f in assessment.findings if f.step == "exposure"}
    return assessment.findings, assessment.exposures


@pytest.mark.parametrize("describe", [as_geopackage, as_kml, as_mixed_files])
def test_layers_give_what_inline_metres_give(tmp_path, expected, describe):
    footprint, sources = describe(tmp_path)
    document = house_document(SIMPLIFIED, {"building.footprint": footprint, "sources": sources})
    (tmp_path / "projet.yaml").write_text(yaml.safe_dump(document))
    assessment = assess(load_project(tmp_path / "projet.yaml"))
    assert (assessment.findings, assessment.exposures) == expected


def test_a_workbook_gives_what_inline_metres_give(tmp_path, expected):
    (tmp_path / "projet.xlsx").write_bytes(write_workbook(house(SIMPLIFIED, INLINE)))
    assessment = assess(load_project(tmp_path / "projet.xlsx"))
    assert (assessment.findings, assessment.exposures) == expected


def test_the_guides_example_complies():
    assert assess(load_project(EXAMPLES / "qgis" / "projet.yaml")).verdict == "compliant"
