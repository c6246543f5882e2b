import openpyxl
import pytest
import shapely
from shapely import Point, Polygon, box

from checker import load_project
from checker.assessment import assess
from checker.cli.app import main
from checker.errors import InputError
from checker.exposure import default_figures
from checker.inputs import parse_project
from checker.inputs.gis.opening import LayerFiles
from checker.model import vocabulary
from checker.model.result import worst
from checker.public_data import codes
from checker.public_data.datasets import open_datasets
from checker.public_data.stands import stand_columns, stands_of
from checker.public_data.start import import_project, parse_position
from checker.public_data.surroundings import Site, Vegetation
from tests.inputs.gis import drawings
from tests.inputs.gis.drawings import HOUSE, VAR, on_earth, write_geojson, write_layer

ID = "BATIMENT0000000000000001"
INSIDE = "{},{}".format(*on_earth(Point(5, 5)).coords[0])
RECORD = {"ID": ID, "USAGE1": "Résidentiel", "NB_LOGTS": 1, "NB_ETAGES": 2, "INSEE_COM": "06004"}
EAST = box(40, -300, 400, 300)


@pytest.fixture
def buildings(tmp_path):
    neighbour = (box(160, 0, 170, 10), {"ID": "BATIMENT0000000000000002"})
    return write_layer(tmp_path / "topo.gpkg", [(HOUSE, RECORD), neighbour], layer="batiment")


@pytest.fixture
def imported(buildings):
    def project(*paths, **choice):
        document = import_project(
            [buildings, *paths], default_figures(), **(choice or {"public_id": ID})
        )
        return parse_project(document, "import")

    return project


def notes(project, path):
    return " ".join(entry.note for entry in project.to_confirm if entry.path.startswith(path))


def test_the_command_writes_a_project_that_reads_back(tmp_path, capsys):
    write_layer(tmp_path / "BATIMENT.shp", [(HOUSE, RECORD)])
    write_layer(tmp_path / "ZONE_DE_VEGETATION.shp", [(EAST, {"NATURE": "Forêt fermée mixte"})])
    parts = [part for part in tmp_path.iterdir() if part.suffix != ".cpg"]
    output = tmp_path / "projet.yaml"
    command = ["import", str(drawings.write_zip(tmp_path / "a.zip", parts)), "--id", ID]
    assert main([*command, "-o", str(output)]) == 0
    assert "À confirmer" in capsys.readouterr().out
    project, written = load_project(output), output.read_bytes()
    assert Polygon(project.building.footprint).equals(HOUSE)
    assert (project.building.use, project.building.upper_floors) == ("house", 1)
    assert (project.project.insee, project.zoning.distance_to_forest_m) == ("06004", 26)
    assert [source.type for source in project.sources] == ["pine_oak"]
    assert all(notes(project, path) for path in ("building.use", "building.footprint", "sources"))
    assert main([*command, "-o", str(output)]) == 2
    assert output.read_bytes() == written


@pytest.mark.parametrize(
    "text",
    ["6.35,43.29", "43.29, 6.35", "6,35 43,29", "6,35;43,29", "43.29° 6.35°", "{:.2f} {:.2f}"],
)
def test_a_position_as_it_is_copied_from_a_map(text):
    text = text.format(*on_earth(Point(0, 0), "EPSG:2154").coords[0])
    assert parse_position(text) == pytest.approx(VAR, abs=1e-6)


@pytest.mark.parametrize("text", ["6,35,43,29", "ici", "12,8", "706000,5356000", "nan,nan"])
def test_an_ambiguous_position_is_refused(text):
    with pytest.raises(InputError, match="--at"):
        parse_position(text)


def test_a_position_finds_the_building_under_it_or_beside_it(imported):
    def at(x, y):
        return imported(position="{},{}".format(*on_earth(Point(x, y), "EPSG:2154").coords[0]))

    assert at(5, 5) == at(20, 5) == imported()
    with pytest.raises(InputError, match="aucun bâtiment à moins de 15"):
        at(35, 5)
    with pytest.raises(InputError, match="identifiant « X »"):
        imported(public_id="X")


def test_the_cadastre_gives_the_parcel_and_the_largest_building_on_it(tmp_path):
    record = {"id": "83036000AB0012", "commune": "83036", "contenance": 1200}
    parcels = write_geojson(tmp_path / "p.json", [(box(-10, -10, 30, 20), record)])
    built = [(box(20, 0, 23, 3), {"type": "02"}), (HOUSE, {"type": "01"}), (box(30, 0, 60, 20), {})]
    houses = write_geojson(tmp_path / "cadastre-83036-batiments.json", built)
    document = import_project([parcels, houses], default_figures(), public_id=record["id"])
    assert Polygon(document["building"]["footprint"]).equals(HOUSE)
    assert Polygon(document["site"]["parcel"]).bounds == (-10, -10, 30, 20)
    plot = parse_project(import_project([parcels], default_figures(), position=INSIDE), "import")
    assert (plot.building.footprint, plot.project.insee) == (None, "83036")
    assert "dessinez" in notes(plot, "building.footprint")


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"code_tfv": "FF1G06-06"}, "pine_oak"),
        ({"CODE_TFV": "FF2G53-53"}, "pine_plantation"),
        ({"code_tfv": "FF32"}, "pine_plantation"),
        ({"code_tfv": "LA4"}, "maquis"),
        ({"code_tfv": "LA6"}, "tall_grass"),
        ({"code_tfv": "ZZ9"}, "pine_plantation"),
        ({"nature": "Haie"}, "cypress_hedge"),
        ({"nature": "Bois"}, "pine_plantation"),
    ],
)
def test_public_codes_err_on_the_safe_side(imported, tmp_path, values, expected):
    project = imported(write_layer(tmp_path / "extrait.gpkg", [(EAST, values)]))
    (source,) = project.sources
    assert (source.type, source.height_m) == (expected, None)
    assert source.id in notes(project, "sources")


def test_the_mapping_names_real_source_types_and_no_litter_fire():
    vegetation = codes.table()["vegetation"]
    entries = [
        vegetation["unknown"],
        *vegetation["natures"].values(),
        *vegetation["stands"].values(),
    ]
    assert {entry["type"] for entry in entries} <= set(vocabulary.values("source_type")) - {
        "holm_oak"
    }


def test_vegetation_is_kept_up_to_100_m_with_its_clearings(imported, tmp_path):
    clearing = box(-30, -30, 40, 40)
    stands = {
        "ring": box(-900, -900, 900, 900) - clearing,
        "at-100": box(114, 0, 130, 9),
        "at-101": box(115, 0, 130, 9),
    }
    features = [(shape, {"id": name, "nature": "Bois"}) for name, shape in stands.items()]
    ring, edge = imported(write_layer(tmp_path / "a.gpkg", features)).sources
    assert (ring.id, edge.id) == ("veg-ring", "veg-at-100")
    assert Polygon(ring.holes[0]).equals(clearing)
    assert 100 < Polygon(ring.polygon).exterior.distance(HOUSE) < 120


def test_an_empty_map_leaves_the_sources_unknown(imported, tmp_path):
    near = write_layer(tmp_path / "a.gpkg", [(box(250, 0, 300, 19), {"nature": "Bois"})])
    far = write_layer(tmp_path / "b.gpkg", [(box(5000, 0, 5100, 9), {"nature": "Bois"})])
    assert (imported(near).sources, imported(near).zoning.distance_to_forest_m) == (None, 236)
    assert (imported(far).sources, imported(far).zoning.distance_to_forest_m) == (None, None)
    assert "ne couvre pas" in " ".join(imported(far).remarks)


def test_an_index_of_the_whole_layer_gives_the_imported_sources(buildings, tmp_path):
    discs = [Point(x, y).buffer(38) for x in range(-600, 600, 90) for y in range(-240, 240, 120)]
    woods = write_layer(tmp_path / "a.gpkg", [(disc, {"nature": "Bois"}) for disc in discs])
    with LayerFiles() as files:
        data = open_datasets(files, [buildings, woods])
        vegetation = Vegetation(
            stands_of(data.vegetation[0].read(columns=stand_columns())), default_figures()
        )
        site = Site.of(data.buildings[0].read()[0].geometry)
    sources = [fuel.source() for fuel in vegetation.surroundings([site])[0].fuels]
    assert len(sources) == sum(disc.distance(HOUSE) <= 100 for disc in discs)
    assert sources == import_project([buildings, woods], default_figures(), public_id=ID)["sources"]


@pytest.mark.parametrize(
    ("west", "east", "zone"),
    [
        ({"TYPEREG": "02", "CODEZONE": "B1"}, {"TYPEREG": "01"}, "blue"),
        ({"typereg": "02"}, {"typereg": "03"}, "red"),
        ({"typereglement": 4}, {"typereglement": 5}, "red"),
        ({"typereg": "02", "codezone": "B0a"}, {"typereg": "02"}, "b0"),
        ({"typereg": "03", "codezone": "B0"}, {"typereg": "02"}, "red"),
        ({"typereg": "02"}, {"typereg": "99"}, None),
    ],
)
def test_a_building_astride_two_zones_takes_the_worse(imported, tmp_path, west, east, zone):
    zones = [(box(-50, -50, 13, 50), west), (box(13, -50, 50, 50), east)]
    project = imported(write_layer(tmp_path / "plan.gpkg", zones))
    assert (project.zoning.document, project.zoning.zone) == ("pprif", zone)
    assert notes(project, "zoning.zone")


def test_outside_every_zone_nothing_is_concluded(imported, tmp_path):
    project = imported(write_layer(tmp_path / "plan.gpkg", [(EAST, {"typereg": "03"})]))
    assert (project.zoning.document, project.zoning.zone) == (None, None)


@pytest.mark.parametrize(("crs", "header"), [("EPSG:4326", "lon;lat"), ("EPSG:2154", "X;Y")])
def test_water_points_get_a_straight_distance_only(imported, tmp_path, crs, header):
    rows = {
        "cassé;PI;60;;0": 20,
        "sec;CI;;120;0,0": 30,
        "poteau;PI;62,5;;1": 120,
        "citerne;CI;;120;1": 150,
        "étang;PA;;;1": 180,
        "bâche;CI;;;": 300,
        "loin;BI;60;;1": 900,
    }
    lines = ["Points d'eau", f"id_sdis;type_pei;debit;volume;disponible;{header}", ""]
    for row, distance in rows.items():
        x, y = on_earth(Point(14 + distance, 4), crs).coords[0]
        lines.append(f"{row};{x};{y}".replace(".", ","))
    (tmp_path / "pei.csv").write_text(
        "\r\n".join([*lines, "perdu;PI;60;;1;;", "nul;PI;60;;1;0;0"]), encoding="cp1252"
    )
    project = imported(tmp_path / "pei.csv")
    points = project.defendability.water
    assert list(points[0].position) == [134, 4]
    assert [p.model_dump(exclude_defaults=True, exclude={"position"}) for p in points] == [
        {"id": "poteau", "kind": "hydrant", "flow_m3h": 62.5, "straight_distance_m": 120},
        {"id": "citerne", "kind": "reserve", "volume_m3": 120, "straight_distance_m": 150},
        {"id": "étang", "kind": "inexhaustible", "straight_distance_m": 180},
        {"id": "bâche", "kind": "reserve", "straight_distance_m": 300},
    ]
    assert "cassé" in " ".join(project.remarks)
    assert "2 objets non lus" in notes(project, "defendability.water")


def test_water_points_from_a_workbook(imported, tmp_path):
    workbook = openpyxl.Workbook()
    workbook.active.append(["id_sdis", "type_pei", "volume", "debit", "x", "y"])
    workbook.active.append([17, "BI", None, 60, *on_earth(Point(0, -75), "EPSG:2154").coords[0]])
    workbook.create_sheet("Citernes").append(["nom", "volume"])
    workbook.save(tmp_path / "pei.xlsx")
    assert "Citernes" in notes(imported(tmp_path / "pei.xlsx"), "sources")
    (point,) = imported(tmp_path / "pei.xlsx").defendability.water
    assert (point.id, point.flow_m3h, point.straight_distance_m) == ("17", 60, 75)


def test_a_straight_distance_can_fail_but_never_pass(imported, tmp_path):
    def status(distance):
        point = (Point(0, -distance), {"type_pei": "CI", "volume": 240})
        findings = assess(imported(write_geojson(tmp_path / "pei.json", [point]))).findings
        return worst(finding.status for finding in findings if finding.subject == "water")

    assert (status(10), status(200), status(201)) == ("missing", "missing", "fail")


def test_a_terrain_model_gives_the_slopes(imported, tmp_path):
    woods = write_layer(tmp_path / "a.gpkg", [(EAST, {"nature": "Bois"})])
    project = imported(
        woods, drawings.write_terrain(tmp_path / "mnt.tif", lambda x, y: 300 - x / 10)
    )
    assert project.sources[0].slope_deg == project.site.max_slope_deg == 5.7


def test_a_constant_model_gives_no_slope(imported, tmp_path):
    project = imported(drawings.write_terrain(tmp_path / "mnt.tif", lambda x, y: 0 * x + 300))
    assert project.site.max_slope_deg is None and "sol" in notes(project, "site.max_slope_deg")


def test_a_file_of_no_known_kind_is_refused(imported, tmp_path):
    roads = [(shapely.LineString([(0, 0), (9, 9)]), {"nature": "Chemin"})]
    with pytest.raises(InputError, match="aucune couche reconnue parmi routes"):
        imported(write_layer(tmp_path / "routes.gpkg", roads))
