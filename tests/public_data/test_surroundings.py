"""What an import says of the neighbours and the woods, and that `check` agrees with it."""

import pytest
from shapely import MultiPolygon, Point, Polygon, box

from benchmarks.dense_site import write_dense_layers
from checker.assessment import assess
from checker.exposure import default_figures
from checker.inputs import parse_project
from checker.public_data.start import import_project
from tests.inputs.gis.drawings import HOUSE, write_geojson

NEXT_DOOR = box(20, 0, 30, 9)


@pytest.fixture
def imported(tmp_path):
    def project(house=None, neighbours=(), plants=(), parcels=(), footprint=HOUSE):
        built = [(footprint, {"id": "maison"} | (house or {})), *neighbours]
        layers = {"batiments": built, "vegetation": plants, "parcelles": parcels}
        paths = [write_geojson(tmp_path / f"{k}.json", list(v)) for k, v in layers.items() if v]
        return parse_project(import_project(paths, default_figures(), public_id="maison"), "p")

    return project


def notes(project, path):
    return " ".join(entry.note for entry in project.to_confirm if entry.path.startswith(path))


def asks_for_woods(project):
    findings = assess(project).findings
    return any(f.rule == "approach.forest" and f.status == "missing" for f in findings)


@pytest.mark.parametrize(
    ("record", "construction", "store"),
    [
        ({"MAT_MURS": "50", "MAT_TOITS": "10", "USAGE1": "Résidentiel"}, "masonry", False),
        ({"MAT_MURS": "14", "MAT_TOITS": "23", "LEGER": "Non", "NB_LOGTS": 2}, "masonry", False),
        ({"materiaux_des_murs": 5, "usage_1": "Annexe"}, "masonry", False),
        ({"MAT_MURS": "16", "MAT_TOITS": "10", "USAGE1": "Agricole"}, "combustible", True),
        ({"MAT_MURS": "50", "construction_legere": True}, "combustible", None),
        ({"type": "02"}, "combustible", None),
        ({"type": "01"}, None, None),
        ({"MAT_MURS": "10", "MAT_TOITS": "90"}, None, None),  # it may be thatch
        ({"MAT_MURS": "59", "MAT_TOITS": "10"}, None, None),
        ({"MAT_MURS": "00", "MAT_TOITS": "10", "USAGE1": "Indifférencié"}, None, None),
        ({"USAGE1": "Résidentiel", "USAGE2": "Commercial et services"}, None, True),
        ({"NATURE": "Industriel, agricole ou commercial"}, None, True),
    ],
)
def test_a_neighbour_is_described_as_far_as_its_record_goes(imported, record, construction, store):
    project = imported(neighbours=[(NEXT_DOOR, record)])
    [source] = project.sources
    assert (source.construction, source.store) == (construction, store)
    assert ("construction" in notes(project, "sources")) == ((construction, store) != (None, None))


@pytest.mark.parametrize(
    ("tags", "construction", "store"),
    [
        ({"building": "house", "building:material": "stone"}, "masonry", False),
        ({"building": "barn", "building:material": "stone", "roof:material": "thatch"}, None, True),
        ({"building": "yes", "wall": "no"}, "combustible", None),
    ],
)
def test_a_neighbour_from_openstreetmap(imported, tags, construction, store):
    [source] = imported({"building": "house"}, [(NEXT_DOOR, tags)]).sources
    assert (source.construction, source.store) == (construction, store)


def test_only_the_neighbours_whose_fire_counts_are_confirmed_one_by_one(imported):
    shapes = {"proche": NEXT_DOOR, "accolé": box(-8, 0, 0, 9), "loin": box(0, 40, 10, 49)}
    project = imported(neighbours=[(s, {"id": n, "MAT_MURS": "50"}) for n, s in shapes.items()])
    paths = {entry.path for entry in project.to_confirm if entry.path.startswith("sources.")}
    assert paths == {"sources.bati-proche.construction", "sources.bati-accolé.construction"}


def test_a_touching_annex_on_the_same_parcel_is_told_from_a_neighbour(imported):
    built = [(box(-4, 0, 0, 9), {"id": "garage"}), (box(14, 0, 24, 9), {"id": "voisin"})]
    project = imported(neighbours=built, parcels=[(box(-9, -9, 14, 20), {"contenance": 1})])
    assert "sans doute à vous : « bati-garage »." in notes(project, "building.footprint")


def test_a_height_too_low_for_its_levels_is_left_to_them(imported):
    [source] = imported(neighbours=[(NEXT_DOOR, {"HAUTEUR": 2.1, "NB_ETAGES": 2})]).sources
    assert (source.height_m, source.upper_floors) == (None, 1)


@pytest.mark.parametrize("state", ["En projet", "En construction", "En ruine"])
def test_a_building_that_is_not_in_service_is_new_work_and_no_neighbour(imported, state):
    parcels = [(box(x, -9, x + 26, 20), {"id": x, "contenance": 1}) for x in (-9, 17)]
    record = {"etat_de_l_objet": state}
    project = imported(record, [(NEXT_DOOR, record | {"id": "voisin"})], parcels=parcels)
    assert project.project.stage == "new" and state.lower() in notes(project, "project.stage")
    assert project.sources is None and project.site.neighbours[0].buildings == []
    assert notes(project, "sources").count(state.lower()) == 1
    assert f"un bâtiment {state.lower()} (à " in notes(project, "sources")
    standing = imported({"ETAT": "En service"}, [(NEXT_DOOR, {})], parcels=parcels)
    assert standing.project.stage == "existing" and standing.site.neighbours[0].buildings


def test_a_placeholder_is_no_outline(imported):
    record = {"fictive_geom_cstr": 1}
    project = imported(record, [(Point(30, 4).buffer(2), record)], footprint=Point(0, 0).buffer(2))
    assert project.building.footprint is None and "fictive" in notes(project, "building.footprint")
    assert (project.sources[0].polygon, bool(project.sources[0].point)) == (None, True)
    assert imported({"fictive_geom_cstr": 0}).building.footprint


def test_the_bdnb_is_recognised_whatever_its_name(tmp_path):
    record = {"batiment_construction_id": "bdnb-bc-1", "fictive_geom_cstr": 0}
    layer = write_geojson(tmp_path / "export.json", [(HOUSE, record)])
    document = import_project([layer], default_figures(), public_id="bdnb-bc-1")
    assert Polygon(document["building"]["footprint"]).equals(HOUSE)


def test_a_small_loop_in_the_parcel_is_mended(imported):
    looped = Polygon([(-10, -10), (24, -10), (24, 19), (-10.2, 19), (-10, 19.2)])
    project = imported(parcels=[(looped, {"id": "AB1", "contenance": 985})])
    assert Polygon(project.site.parcel).area == pytest.approx(34 * 29, abs=0.1)
    assert "corrigé" in notes(project, "site.parcel") and not project.site.neighbours


FAR_WOOD = box(-200, 159.5, 200, 300)  # 150.5 m from the house
TIP = Polygon([(109, 4), (400, -100), (400, 100)])  # 95 m


@pytest.mark.parametrize(
    ("shapes", "nature", "distance"),
    [
        ([box(34, 0, 54, 24)], "Bois", 150),  # 480 m²
        ([box(34, 0, 54, 26)], "Bois", 20),
        ([box(34, 0, 54, 15), box(34, 16, 54, 31)], "Bois", 20),  # 1 m apart, they add up
        ([MultiPolygon([box(34, 0, 44, 9), box(74, 0, 114, 40)])], "Bois", 60),
        ([TIP], "Bois", 95),
        ([box(104, 0, 113, 9), box(114.5, -50, 300, 50)], "Bois", 100),
        ([box(34, -50, 200, 50)], "Lande herbacée", 100),  # clearing is due all the same
    ],
)
def test_the_woods_that_are_declared_are_drawn(imported, shapes, nature, distance):
    plants = [(FAR_WOOD, {"nature": "Bois"}), *((shape, {"nature": nature}) for shape in shapes)]
    project = imported(plants=plants)
    assert project.zoning.distance_to_forest_m == distance
    assert not asks_for_woods(project)


def test_a_copse_stays_a_source_and_is_named(imported):
    project = imported(plants=[(box(34, 0, 44, 9), {"id": "petit", "nature": "Bois"})])
    assert project.zoning.distance_to_forest_m is None and len(project.sources) == 1
    assert "veg-petit" in notes(project, "zoning.distance_to_forest_m")


@pytest.mark.parametrize(("gap", "named"), [(0, True), (0.9, True), (1.1, False)])
def test_vegetation_on_the_mineral_strip_is_to_confirm(imported, gap, named):
    project = imported(plants=[(box(14 + gap, 0, 18, 9), {"nature": "Haie"})])
    assert ("redessinez" in notes(project, "sources")) == named


def test_the_dense_site_is_imported_whole(tmp_path):
    layers = write_dense_layers(tmp_path / "topo.gpkg")
    document = import_project([layers], default_figures(), public_id="BATIMENT" + "0" * 16)
    built = [source for source in document["sources"] if source["type"] == "building"]
    assert (len(built), len(document["sources"])) == (60, 63)
    assert {(source["construction"], source["store"]) for source in built} == {("masonry", False)}
