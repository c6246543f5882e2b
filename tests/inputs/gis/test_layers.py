import json
import subprocess
import sys

import numpy as np
import pytest
import shapely
from shapely import LineString, Point, Polygon

from checker.errors import InputError
from checker.exposure import default_figures
from checker.inputs.files import Folder
from checker.inputs.gis.resolving import resolve_layers
from checker.inputs.references import uses_layers
from checker.model.project import Project
from tests.inputs.gis import drawings
from tests.inputs.gis.drawings import HOUSE, VAR, on_earth, polyline, write_geojson, write_layer

CORNERS = [(0, 0), (14, 0), (14, 9), (0, 9)]
HEDGE = LineString([(-2, -10), (16, -10)])
INLINE = {"building": {"footprint": CORNERS}, "site": {"origin": {"lon": VAR[0], "lat": VAR[1]}}}


@pytest.fixture
def resolve(tmp_path):
    def resolved(document):
        assert uses_layers(document)
        return Project.model_validate(
            resolve_layers(document, Folder(tmp_path).path, default_figures())
        )

    return resolved


@pytest.fixture
def building(resolve):
    return lambda reference, **rest: resolve({"building": {"footprint": reference}} | rest).building


@pytest.fixture
def sources(resolve, tmp_path):
    def read(features, name="a.gpkg", **keys):
        write_layer(tmp_path / name, features)
        return resolve(INLINE | {"sources": {"file": name} | keys}).sources

    return read


@pytest.mark.parametrize(
    ("crs", "origin"),
    [
        ("EPSG:2154", VAR),
        ("EPSG:2154", (9.2, 41.6)),  # in Corsica a Lambert-93 metre is 3 mm off
        ("EPSG:3943", VAR),
        ("EPSG:27573", VAR),
        ("EPSG:4326", VAR),
        ("EPSG:3857", VAR),
        ("EPSG:2975", (55.4, -21.1)),
        ("EPSG:5490", (-61.5, 16.2)),
    ],
)
def test_metres_are_true_in_any_system(resolve, tmp_path, crs, origin):
    write_layer(tmp_path / "a.gpkg", [(HOUSE, {})], crs, "bati", origin)
    write_layer(tmp_path / "b.shp", [(Point(60, -80), {"type": "car"})], crs, origin=origin)
    project = resolve({"building": {"footprint": "a.gpkg"}, "sources": ["b.shp"]})
    assert project.building.footprint == CORNERS
    assert project.sources[0].point == (60, -80)
    assert (project.site.origin.lon, project.site.origin.lat) == pytest.approx(origin, abs=1e-7)


def test_a_plain_project_does_not_load_the_gis_libraries():
    code = (
        "import sys; from checker.inputs.references import uses_layers;"
        "assert not uses_layers({'sources': [{'id': 'a'}, 'b.csv'], 'site': {'parcel': []}});"
        "assert not {'pyogrio', 'pyproj', 'rasterio'} & set(sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_altitudes_repeats_and_a_multipolygon_of_one(building, tmp_path):
    ring = [[*point, 212.5] for point in on_earth(HOUSE).exterior.coords]
    geometry = {"type": "MultiPolygon", "coordinates": [[[ring[0], ring[1], *ring[1:]]]]}
    (tmp_path / "a.json").write_text(json.dumps(geometry))
    assert building("a.json").footprint == CORNERS


@pytest.mark.parametrize(
    ("outline", "facing"),
    [(HOUSE, "14 m et donne au sud"), (HOUSE.reverse(), "9 m et donne à l'ouest")],
)
def test_facades_follow_the_drawing_whichever_way_it_turns(resolve, tmp_path, outline, facing):
    write_layer(tmp_path / "a.gpkg", [(outline, {})])
    project = resolve({"building": {"footprint": "a.gpkg"}})
    assert project.building.footprint == list(outline.exterior.coords)[:-1]
    assert facing in project.remarks[0].replace("\u00a0", " ")


def test_a_hole_is_a_courtyard(building, tmp_path):
    patio = [(4, 3), (4, 6), (8, 6), (8, 3)]
    write_layer(tmp_path / "a.gpkg", [(Polygon(CORNERS, [patio]), {})])
    assert building("a.gpkg").courtyards == [patio]


def test_adjoining_parts_merge_and_separate_ones_need_a_filter(building, tmp_path):
    parts = {
        "maison": HOUSE,
        "garage": shapely.box(14, 0, 18, 5),
        "voisin": shapely.box(30, 0, 40, 9),
    }
    write_layer(tmp_path / "a.gpkg", [(shape, {"nom": name}) for name, shape in parts.items()])
    merged = building({"fichier": "a.gpkg", "filtre": {"Nom": ["Maison", "garage"]}})
    assert Polygon(merged.footprint).area == pytest.approx(14 * 9 + 4 * 5)
    assert building({"file": "a.gpkg", "where": {"fid": 1}}).footprint == CORNERS
    with pytest.raises(InputError, match=r"2 contours séparés.*where"):
        building("a.gpkg")
    with pytest.raises(InputError, match="aucun objet"):
        building({"file": "a.gpkg", "where": {"nom": "grange"}})


def test_a_self_crossing_footprint_is_refused(building, tmp_path):
    write_layer(tmp_path / "a.gpkg", [(Polygon([(0, 0), (14, 9), (14, 0), (0, 9)]), {})])
    with pytest.raises(InputError, match="se recoupe"):
        building("a.gpkg")


def test_several_layers_need_a_choice(building, tmp_path):
    for name in ("Bâti", "parcelle"):
        write_layer(tmp_path / "a.gpkg", [(HOUSE, {})], layer=name)
    assert building({"file": "a.gpkg", "layer": "bati"}).footprint == CORNERS
    with pytest.raises(InputError, match=r"clé layer de building\.footprint : Bâti et parcelle"):
        building("a.gpkg")
    with pytest.raises(InputError, match="vouliez-vous dire « layer »"):
        building({"file": "a.gpkg", "layr": "bati"})


def test_undeclared_lambert_93_is_recognised_with_a_warning(resolve, tmp_path):
    write_geojson(tmp_path / "a.geojson", [(HOUSE, {})], "EPSG:2154")
    project = resolve({"building": {"footprint": "a.geojson"}})
    assert project.building.footprint == CORNERS
    assert "Lambert-93" in project.remarks[0]


@pytest.mark.parametrize("crs", ["EPSG:3857", "EPSG:3943", None])
def test_other_undeclared_systems_are_refused_until_named(building, tmp_path, crs):
    write_geojson(tmp_path / "a.geojson", [(HOUSE, {})], crs)
    with pytest.raises(InputError, match=r"clé crs de building\.footprint"):
        building("a.geojson")
    assert building({"file": "a.geojson", "crs": crs or "local"}).footprint == CORNERS
    assert building("a.geojson", site={"crs": crs or "local"}).footprint == CORNERS


def test_metres_that_look_like_degrees_are_refused(building, tmp_path):
    write_geojson(tmp_path / "a.geojson", [(shapely.box(0, 40, 12, 48), {})], None)
    with pytest.raises(InputError, match="clé crs"):
        building("a.geojson")


def test_a_wrongly_declared_system_is_refused(building, tmp_path):
    write_layer(tmp_path / "a.gpkg", [(HOUSE, {})])
    features = drawings.geojson_features([(HOUSE, {})], "EPSG:2154")
    declared = {"type": "name", "properties": {"name": "urn:ogc:def:crs:OGC:1.3:CRS84"}}
    (tmp_path / "a.json").write_text(json.dumps({"features": features, "crs": declared}))
    with pytest.raises(InputError, match="ne peuvent pas être en WGS 84"):
        building("a.json")
    assert building({"file": "a.json", "crs": 2154}).footprint == CORNERS


@pytest.mark.parametrize("crs", ["EPSG:2154", "EPSG:4326"])
def test_typed_coordinates_follow_site_crs(resolve, crs):
    def typed(shape):
        return [[str(x), str(y)] for x, y in shapely.get_coordinates(on_earth(shape, crs))]

    shared = typed(HEDGE)
    document = {
        "site": {"Système de coordonnées": crs},
        "building": {"footprint": typed(HOUSE)},
        "sources": [{"id": "haie", "line": shared}],
        "screens": [{"id": "mur", "line": shared}],
        "elements": [{"id": "pac", "kind": "equipment", "position": typed(Point(0, 4))[0]}],
    }
    project = resolve(document)
    assert project.building.footprint == CORNERS
    assert project.sources[0].line == project.screens[0].line == list(HEDGE.coords)
    assert project.elements[0].position == (0, 4)
    document["elements"][0]["position"] = [0, 4]
    with pytest.raises(InputError, match=r"elements\.pac\.position.*site\.crs"):
        resolve(document)


@pytest.mark.parametrize("crs", ["EPSG:2154", "EPSG:4326"])
def test_typed_national_coordinates_beside_a_layer_need_site_crs(resolve, tmp_path, crs):
    write_layer(tmp_path / "a.gpkg", [(HOUSE, {})])
    document = {"building": {"footprint": "a.gpkg"}, "sources": [{"id": "a", "point": [6, -10]}]}
    assert resolve(document).sources[0].point == (6, -10)
    document["sources"][0]["point"] = on_earth(Point(6, -10), crs).coords[0]
    with pytest.raises(InputError, match=r"site\.crs"):
        resolve(document)


def test_plain_metres_and_a_georeferenced_layer_need_an_origin(resolve, tmp_path):
    write_layer(tmp_path / "a.gpkg", [(HEDGE, {})])
    with pytest.raises(InputError, match=r"building\.footprint.*site\.origin"):
        resolve({"building": {"footprint": CORNERS}, "sources": "a.gpkg"})


@pytest.mark.parametrize(
    "values",
    [
        {"id": "haie", "type": "cypress_hedge", "height_m": 2.5, "slope_deg": -5},
        {"Nom": "haie", "Type de foyer": "Haie de cyprès", "Hauteur": "250 cm", "PENTE": "-5°"},
        {"name": "haie", "type": "haie", "hauteur (m)": "2,5", "pente_deg": -5.0},
    ],
)
@pytest.mark.parametrize("name", ["a.gpkg", "a.shp"])
def test_columns_in_either_language(sources, values, name):
    (hedge,) = sources([(HEDGE, values)], name)
    assert (hedge.id, hedge.type, hedge.height_m, hedge.slope_deg) == (
        "haie",
        "cypress_hedge",
        2.5,
        -5,
    )


def test_an_empty_cell_is_unknown_unless_a_default_fills_it(sources):
    features = [(HEDGE, {"H": 3, "pente": 4}), (HEDGE, {})]
    first, second = sources(features, columns={"hauteur": "H"}, defaults={"height_m": 2})
    assert (first.height_m, first.slope_deg, second.height_m, second.slope_deg) == (3, 4, 2, None)


def test_a_faulty_value_is_reported_where_it_was_drawn(sources):
    with pytest.raises(InputError, match=r"a\.gpkg, couche « a », objet 2 : height_m"):
        sources([(HEDGE, {"hauteur": "2"}), (HEDGE, {"hauteur": "haute"})])
    with pytest.raises(InputError, match="se contredisent"):
        sources([(HEDGE, {"hauteur": 2, "height_m": 3})])


def test_no_feature_is_lost(sources):
    forest = Polygon(
        shapely.box(-90, -90, 90, 90).exterior, [shapely.box(-50, -50, 50, 50).exterior]
    )
    bow_tie = Polygon([(20, 0), (30, 10), (30, 0), (20, 10)])
    shapes = [shapely.MultiPoint([(5, -5), (9, -5)]), forest, bow_tie, None, HEDGE]
    read = sources([(shape, {"nom": "a"}) for shape in shapes])
    assert len({source.id for source in read}) == len(read) == 7
    assert [source.point for source in read[:2]] == [(5, -5), (9, -5)]
    assert Polygon(read[2].polygon, read[2].holes).equals(forest)
    assert [Polygon(source.polygon).area for source in read[3:5]] == [25, 25]
    assert (read[5].point, read[5].line, read[5].polygon) == (None, None, None)


def test_a_vast_forest_is_cut_far_beyond_the_methods_reach(sources):
    (forest,) = sources([(shapely.box(40, -9000, 9000, 9000), {})])
    assert Polygon(forest.polygon).bounds == pytest.approx((40, -1000, 1014, 1009), abs=0.01)


def test_layers_that_would_quietly_remove_every_source_do_not(sources, resolve, tmp_path):
    with pytest.raises(InputError, match="tous les objets sont à plus de 500"):
        sources([(Point(3000, 0), {})])
    with pytest.raises(InputError, match="aucun objet ne correspond"):
        sources([(HEDGE, {"nom": "haie"})], where={"nom": "haies"})
    write_geojson(tmp_path / "vide.json", [])
    assert resolve(INLINE | {"sources": "vide.json"}).sources is None


def test_too_many_shapes_are_refused(resolve, tmp_path):
    crowd = shapely.MultiPoint([(x, y) for x in range(20, 121) for y in range(100)])
    write_geojson(tmp_path / "a.json", [(crowd, {})], None)
    with pytest.raises(InputError, match="tracés ou de"):
        resolve(INLINE | {"sources": {"file": "a.json", "crs": "local"}})


def test_a_large_layer_is_read_around_the_building_only(resolve, tmp_path):
    trees = [(Point(x, 20), {}) for x in range(0, 15_000, 10)]
    write_layer(tmp_path / "a.gpkg", trees)
    project = resolve(INLINE | {"sources": "a.gpkg"})
    assert [source.point[0] for source in project.sources] == list(range(0, 520, 10))
    assert project.remarks[-1].endswith("1\u00a0448.")


def test_parcel_refuge_path_and_screens(resolve, tmp_path):
    layers = {
        "parcelle": [(shapely.box(-20, -20, 60, 30), {})],
        "refuge": [(shapely.box(40, 0, 44, 3), {})],
        "chemin": [(LineString([(14, 1), (25, 2)]), {}), (LineString([(25, 2), (40, 1)]), {})],
        "murs": [(HEDGE, {"type": "mur", "hauteur": 2})],
    }
    drawings.write_kml(tmp_path / "a.kml", layers)
    parcel, refuge, path, walls = ({"file": "a.kml", "layer": name} for name in layers)
    project = resolve(
        INLINE
        | {
            "site": INLINE["site"] | {"parcel": parcel},
            "refuge": {"footprint": refuge, "path": path},
            "screens": [walls, {"id": "talus", "line": [[0, 20], [9, 20]]}],
        }
    )
    assert Polygon(project.site.parcel).bounds == (-20, -20, 60, 30)
    assert Polygon(project.refuge.footprint).bounds == (40, 0, 44, 3)
    assert project.refuge.path == [(14, 1), (25, 2), (40, 1)]
    assert [(s.kind, s.height_m) for s in project.screens] == [("wall", 2), (None, None)]


@pytest.mark.parametrize(("units", "scale"), [(6, 1), (5, 100), (4, 1000)])
def test_an_architects_drawing_in_its_own_unit(resolve, tmp_path, units, scale):
    tree = [0, "BLOCK", 2, "PIN", *polyline("0", [(0, 0), (1, 0), (1, 1)]), 0, "ENDBLK"]
    entities = [
        polyline("Bâti", np.multiply(CORNERS, scale)),
        [0, "TEXT", 8, "Végétation", 10, 3, 20, 3, 40, 1, 1, "Légende"],
        [*polyline("Bâti", [(0, 0), (297, 0), (297, 210)]), 67, 1],
        polyline("Végétation", np.multiply(HEDGE.coords, scale), closed=False),
        polyline("Végétation", np.multiply([(30, 0), (40, 0), (40, 9)], scale)),
        polyline("Végétation", np.multiply([(40, 9), (40, 0), (30, 0)], scale)),
        [0, "INSERT", 8, "Végétation", 2, "PIN", 10, 5 * scale, 20, 20 * scale],
    ]
    drawings.write_dxf(tmp_path / "a.dxf", entities, units, tree)
    project = resolve(
        {
            "building": {"footprint": {"file": "a.dxf", "calque": "bati"}},
            "sources": {"file": "a.dxf", "layer": "Végétation", "defaults": {"type": "maquis"}},
        }
    )
    hedge, thicket, pine = project.sources
    assert (project.building.footprint, project.site.origin) == (CORNERS, None)
    assert (hedge.line, len(thicket.polygon), pine.point) == (list(HEDGE.coords), 3, (5, 20))


@pytest.mark.parametrize("units", [0, 6])
def test_a_drawing_with_no_unit_or_a_wrong_one_needs_the_key(building, tmp_path, units):
    drawings.write_dxf(tmp_path / "a.dxf", [polyline("A", np.multiply(CORNERS, 100))], units)
    with pytest.raises(InputError, match="clé unit"):
        building("a.dxf")
    assert building({"file": "a.dxf", "unit": "cm"}).footprint == CORNERS


def test_a_surveyors_drawing_of_loose_lines_in_lambert_93(building, tmp_path):
    ring = list(on_earth(HOUSE, "EPSG:2154").exterior.coords)
    lines = [polyline("A", ring[i : i + 2], closed=False) for i in range(4)]
    drawings.write_dxf(tmp_path / "a.dxf", lines, units=4)
    assert Polygon(building("a.dxf").footprint).equals(HOUSE)


def test_companion_files_are_recorded_and_kept_within_the_folder(tmp_path):
    (inside := tmp_path / "projet" / "sig").mkdir(parents=True)
    write_layer(inside / "a.shp", [(HOUSE, {"nom": "a"})])
    document, folder = {"building": {"footprint": "sig/a.shp"}}, Folder(inside.parent)
    resolve_layers(document, folder.path, default_figures())
    assert sorted(folder.inputs) == sorted(inside.iterdir())
    (inside / "a.dbf").symlink_to((inside / "a.dbf").rename(tmp_path / "a.dbf"))
    with pytest.raises(InputError, match="pas dans le dossier du projet"):
        resolve_layers(document, folder.path, default_figures())
