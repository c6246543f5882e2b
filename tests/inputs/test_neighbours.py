"""The parcels around a site come in by every way, and go out again whole."""

import json

import jsonschema
import pytest
import yaml
from shapely import LineString, Polygon, box

from checker import InputError, load_project
from checker.exports.project_workbook import write_workbook
from checker.exposure import default_figures
from checker.generated import schemas
from checker.inputs import dump_project, parse_project
from checker.public_data.start import import_project
from tests.houses import house, house_document
from tests.inputs.gis.drawings import HOUSE, on_earth, write_geojson, write_layer

HOME, EAST, WOOD = box(-10, -10, 30, 20), box(30, -10, 70, 20), box(-10, 20, 70, 90)
GARAGE, VILLA, DRIVE = box(20, 0, 25, 5), box(45, 0, 55, 10), LineString([(7, 0), (7, -80)])
PARCELS = [
    (HOME, {"id": "AB 1", "contenance": 1200}),
    (EAST, {"id": "AB 2", "contenance": 1200, "proprietaire": "SCI du Vallon"}),
    (WOOD, {"id": "AB 3", "contenance": 5600}),
    (box(200, 0, 240, 30), {"id": "AB 4", "contenance": 1200}),
]
BUILT = [(shape, {"type": "01"}) for shape in (HOUSE, GARAGE, VILLA, box(0, -40, 5, -35))]


def ring(shape, crs=None):
    placed = on_earth(shape, crs) if crs else shape
    return [list(p) for p in (placed.exterior if shape.area else placed).coords]


EVERY_KEY = {
    "site.parcel": ring(HOME),
    "site.parcel_id": "AB 1",
    "site.outbuildings": [],
    "site.private_roads": [ring(DRIVE)],
    "site.neighbours": [
        {"id": "0012", "parcel": ring(EAST), "buildings": [ring(VILLA), ring(box(60, 0, 63, 2.5))]}
        | {"owner": "=1+1", "owner_address": "Le Vallon\n83000", "occupant": "Locataire"},
        {"id": "AB 3", "parcel": ring(WOOD), "buildings": [], "private_roads": []}
        | {"same_owner": True, "whole_plot": False, "exempt": False},
    ],
    "zoning.clearing_zone": True,
    "defendability.clearing.land_status": "subdivision",
    "defendability.clearing.whole_plot_cleared": True,
}


@pytest.mark.parametrize("write", [lambda project: dump_project(project).encode(), write_workbook])
def test_every_key_survives_a_dump(write):
    project = house(EVERY_KEY)
    assert parse_project(write(project), "copie") == project


def test_a_single_outline_needs_no_list_around_it():
    project = parse_project(house_document(EVERY_KEY, {"site.private_roads": ring(DRIVE)}), "p")
    assert project == house(EVERY_KEY)


def write_project(folder, **keys):
    path = folder / "projet.yaml"
    path.write_text(yaml.safe_dump(keys), encoding="utf-8")
    return path


def assert_same_neighbours(site):
    assert [neighbour.id for neighbour in site.neighbours] == ["AB 2", "AB 3"]
    east, wood = site.neighbours
    assert Polygon(east.parcel).hausdorff_distance(EAST) < 0.01
    [villa], [garage] = east.buildings, site.outbuildings
    assert Polygon(villa).hausdorff_distance(VILLA) < 0.01
    assert Polygon(garage).hausdorff_distance(GARAGE) < 0.01
    assert wood.buildings == []


def test_layers_give_the_neighbours_their_buildings_and_the_road(tmp_path):
    layers = {"cadastre": PARCELS, "bati": BUILT, "maison": BUILT[:1], "voie": [(DRIVE, {"n": 1})]}
    for name, features in layers.items():
        write_layer(tmp_path / f"{name}.gpkg", features)
    site = {
        "parcel": {"file": "cadastre.gpkg", "where": {"id": ["AB 1"]}},
        "private_roads": "voie.gpkg",
        "neighbours": {"file": "cadastre.gpkg", "buildings": "bati.gpkg"},
    }
    document = {"building": {"footprint": "maison.gpkg"}, "site": site}
    project = load_project(write_project(tmp_path, **document))
    assert_same_neighbours(project.site)
    assert project.site.neighbours[0].owner == "SCI du Vallon"
    assert LineString(*project.site.private_roads).hausdorff_distance(DRIVE) < 0.01
    assert any("laissés de côté : 1" in remark for remark in project.remarks)
    schema = json.loads(schemas()["schemas/project.schema.json"])
    jsonschema.validate(document, schema)
    jsonschema.validate(house(EVERY_KEY).to_document(), schema)

    site["parcel"]["where"]["id"] = ["AB 1", "AB 3"]
    merged = load_project(write_project(tmp_path, **document))
    assert [neighbour.id for neighbour in merged.site.neighbours] == ["AB 2"]

    site["neighbours"] = "voie.gpkg"
    with pytest.raises(InputError, match="contours fermés"):
        load_project(write_project(tmp_path, **document))


def test_typed_neighbours_follow_the_system_of_the_site(tmp_path):
    def typed(shape):
        return ring(shape, "EPSG:2154")

    neighbours = [
        {"id": "AB 2", "parcel": typed(EAST), "buildings": [typed(VILLA)]},
        {"id": "AB 3", "parcel": typed(WOOD), "buildings": "aucune"},
    ]
    site = {"crs": "EPSG:2154", "outbuildings": [typed(GARAGE)], "neighbours": neighbours}
    path = write_project(tmp_path, building={"footprint": typed(HOUSE)}, site=site)
    assert_same_neighbours(load_project(path).site)


def test_import_takes_the_neighbours_and_leaves_their_owners_to_confirm(tmp_path):
    parcels = write_geojson(tmp_path / "parcelles.json", PARCELS)
    houses = write_geojson(tmp_path / "batiments.json", BUILT)
    again = write_geojson(tmp_path / "batiments-bis.json", BUILT[2:])
    files = [parcels, houses, again]
    project = parse_project(import_project(files, default_figures(), public_id="AB 1"), "import")
    assert_same_neighbours(project.site)
    assert project.site.parcel_id == "AB 1"
    [note] = (entry.note for entry in project.to_confirm if entry.path == "site.neighbours")
    assert "propriétaires ne sont pas publics" in note

    unbuilt = import_project([parcels], default_figures(), public_id="AB 1")
    assert all("buildings" not in neighbour for neighbour in unbuilt["site"]["neighbours"])


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"site.parcel_id": "AB 3"}, "sert deux fois"),
        ({"site.neighbours.AB 3.parcel": [[0, 0], [9, 9], [9, 0], [0, 9]]}, "se recoupe"),
        ({"site.neighbours.AB 3.parcel": ring(WOOD, "EPSG:2154")}, "pas dans le repère"),
    ],
)
def test_an_impossible_neighbour_is_refused(change, cause):
    with pytest.raises(InputError, match=cause):
        parse_project(house_document(EVERY_KEY, change), "projet")
