"""Public files in the layouts in which they are published."""

import gzip
import json

import pytest
from shapely import LineString, Point, Polygon, box

from checker.cli.app import main
from checker.errors import InputError
from checker.inputs import parse_project
from checker.public_data.start import import_project
from checker.rulebook import rulebook_for
from tests.inputs.gis import drawings
from tests.inputs.gis.drawings import HOUSE, on_earth, write_geojson, write_layer
from tests.public_data.test_import import EAST, ID, INSIDE, notes

WATER = "defendability.water"
SPOT = Point(100, 4)  # 86 m from the house
LON, LAT = on_earth(SPOT).coords[0]
X, Y = on_earth(SPOT, "EPSG:2154").coords[0]


def imported(*paths, **options):
    options = options if "public_id" in options else options | {"position": INSIDE}
    return parse_project(import_project(paths, rulebook_for([]).figures, **options), "import")


@pytest.fixture
def with_table(tmp_path):
    def project(*lines, **options):
        (tmp_path / "export.csv").write_text("\n".join(lines), encoding="utf-8")
        house = write_geojson(tmp_path / "batiment.json", [(HOUSE, {})])
        return imported(house, tmp_path / "export.csv", **options)

    return project


def water(project):
    points = project.defendability.water or ()
    return [(p.kind, p.flow_m3h or p.volume_m3) for p in points]


def sexagesimal(degrees, side):
    return f"{int(degrees)}°{int(degrees * 60 % 60)}'{degrees * 3600 % 60:.4f}″{side}"


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Geo Point", f"{LAT}, {LON}"),
        ("geo_point_2d", f"[{LON},{LAT}]"),
        ("Coordonnées GPS", f"{sexagesimal(LAT, 'N')} {sexagesimal(LON, 'E')}"),
        ("WKT", f"POINT ({X} {Y})"),
        ("geom", f'"SRID=3857;{on_earth(SPOT, "EPSG:3857").wkt}"'),
        ("the_geom", Point(X, Y).wkb_hex),
        ("Geo Shape", json.dumps({"coordinates": [LON, LAT], "type": "Point"})),
        ("X (L93);Y (L93)", f"{X:,.2f};{Y:,.2f}".replace(",", " ").replace(".", ",")),
        ("coord_x;coord_y", f"{X};{Y}"),
        ("x;y", f"{X:.8E};{Y:.9E}"),
        ("Latitude;Longitude", f"{LAT};{LON}"),
        ("lon;lat", f"{LAT};{LON}"),
        ("lon;lat;x;y", f"0;0;{X};{Y}"),
        ("Localisation;lon;lat", f"devant la mairie;{LON};{LAT}"),
    ],
)
def test_a_position_in_any_of_its_writings(with_table, header, cells):
    (point,) = with_table(f"type_pei;debit;{header}", f"PI;60;{cells}").defendability.water
    assert point.straight_distance_m == pytest.approx(86, abs=0.11)


def test_each_row_has_its_own_columns_and_the_rest_are_counted(with_table):
    project = with_table(
        "type_pei;debit;lon;lat;x;y;Geo Point",
        f"PI;61;{LON};{LAT};;;",
        f"PI;62;;;{X};{Y};",
        f"PI;63;;;;;{LAT}, {LON}",
        "PI;64;;;;;",
        "PI;65;?;?;;;",
        f"PI;66;{LON};{LAT};;;;trop",
    )
    assert sorted(flow for _, flow in water(project)) == [61, 62, 63]
    assert "3 objets non lus" in notes(project, WATER)
    assert "sans tracé ni position : 1, n° 5" in notes(project, WATER)


def test_a_point_that_was_never_drawn_is_placed_by_its_columns(tmp_path):
    rows = [(None, {"type_pei": "PI", "x": X, "y": Y}), (Point(0, -50), {"type_pei": "BI"})]
    assert len(water(imported(write_layer(tmp_path / "a.gpkg", rows)))) == 2


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Type de PEI;Débit à 1 bar (m3/h);debit_max", "Poteau incendie;58;120", ("hydrant", 58)),
        ("nature;Débit (l/min)", "BI 100;1000", ("hydrant", 60)),
        ("nature;debit", "PI;17 l/s", ("hydrant", 61.2)),
        ("nature;capacite", "Citerne enterrée;30", ("reserve", 30)),
        ("nature;Capacité en litres", "CI_FIXE;120000", ("reserve", 120)),
        ("nature;capacite", "Citerne;120.000", ("reserve", 120)),
        ("nature;capacite", "Citerne;1,200", ("reserve", None)),
        ("type;debit;volume", "Poteau d'aspiration;60;90", ("reserve", 90)),
        ("nature;capacite", "Cours d'eau;", ("inexhaustible", None)),
        ("nature;capacite", "Lac;", ("inexhaustible", None)),
        ("nature;capacite", "Lac;à mesurer", ("reserve", None)),
        ("nature;capacite", "Étang;200", ("reserve", 200)),
        ("nature;capacite", "Piscine;", ("reserve", None)),
        ("nature;capacite", "Puits;", ("reserve", None)),
        ("type_pei;source_pei;volume", "PA;cours_eau;", ("inexhaustible", None)),
        ("type_pei;source_pei;volume", "PA;piscine;", ("reserve", None)),
        ("type_pei;source_pei;volume", "PA;puits;", ("reserve", None)),
        ("type_pei;source_pei;volume", "PA;indéterminée;", ("reserve", None)),
        ("type;debit", "Z9;60", (None, 60)),
    ],
)
def test_kinds_and_amounts(with_table, header, cells, expected):
    assert water(with_table(f"{header};x;y", f"{cells};{X};{Y}")) == [expected]


@pytest.mark.parametrize(
    ("column", "usable", "not_usable"),
    [
        ("dispo_terr", "DISPO", "INDISPO"),
        ("Disponibilité", "Disponible", "NON_CONFORME"),
        ("En service", "oui", "non"),
        ("État", "Opérationnel", "Non opérationnel"),
        ("statut", "public", "Hors service"),
        ("indisponible", "false", "true"),
        ("disponible", "", "à vérifier"),
    ],
)
def test_a_point_out_of_service_is_left_out_and_named(with_table, column, usable, not_usable):
    rows = (f"A 1;PI;60;{usable};{X};{Y}", f"A 2;PI;90;{not_usable};{X};{Y}")
    project = with_table(f"numero;nature;debit;{column};x;y", *rows)
    assert [point.id for point in project.defendability.water] == ["A 1"]
    assert "A 2" in " ".join(project.remarks)
    assert "disponibles : 1" in notes(project, WATER)


def test_an_unknown_layout_names_the_columns_wanted_and_takes_a_mapping(with_table, tmp_path):
    lines = ("GENRE_OUV;Q;OK;EST;NORD", f"poteau;70;1;{X};{Y}", f"poteau;80;0;{X};{Y}")
    with pytest.raises(InputError, match="--columns x="):
        with_table(*lines)
    with pytest.raises(InputError, match=r"colonnes : genre_ouv, q.*--columns type=COLONNE,debit="):
        with_table(lines[0].replace("EST;NORD", "X;Y"), *lines[1:])
    mapping = ["x=EST,y=NORD", "type=GENRE_OUV, débit=Q, disponible=OK"]
    assert water(with_table(*lines, columns=mapping)) == [("hydrant", 70)]
    command = ["import", str(tmp_path / "export.csv"), "--at", INSIDE, "--columns"]
    assert main([*command, ",".join(mapping), "-o", str(tmp_path / "a.yaml")]) == 0


@pytest.mark.parametrize(("option", "cause"), [("couleur=Q", "la clé est"), ("volume=V", "« v »")])
def test_a_faulty_mapping_is_refused(with_table, option, cause):
    with pytest.raises(InputError, match=cause):
        with_table("type_pei;x;y", f"PI;{X};{Y}", columns=[option])


@pytest.mark.parametrize(
    "values",
    [
        {"type": "parking", "capacite": 120},
        {"nature": "Réservoir industriel", "volume": 500, "prec_plani": 3},
    ],
)
def test_not_all_that_has_a_capacity_is_a_water_point(tmp_path, values):
    with pytest.raises(InputError, match="aucune couche reconnue"):
        imported(write_geojson(tmp_path / "export.json", [(SPOT, values)]))


RING = box(-10, -10, 30, 20)
TAGGED = [
    (HOUSE, {"building": "house", "building:levels": "2", "building:material": "wood"}),
    (LineString(box(-40, 0, -30, 8).exterior.coords), {"building": "barn", "height": "7 m"}),
    (EAST, {"natural": "wood", "leaf_type": "broadleaved"}),
    (RING, {"barrier": "hedge", "height": "2"}),
    (Point(0, 30), {"natural": "tree"}),
    (SPOT, {"emergency": "fire_hydrant", "flow_rate": "1000 l/min"}),
    (Point(0, -120), {"emergency": "water_tank", "water_tank:volume": "30000"}),
    (Point(0, -20), {"disused:emergency": "fire_hydrant"}),
    (box(-60, -60, -50, -50), {"building": "no", "landuse": "farmland"}),
    (LineString([(0, -15), (50, -15)]), {"highway": "service"}),
]


@pytest.mark.parametrize(
    "wrap",
    [
        lambda tags: tags,
        lambda tags: {"type": "way", "tags": tags},
        lambda tags: {"other_tags": ",".join(f'"{k}"=>"{v}"' for k, v in tags.items())},
    ],
)
def test_openstreetmap_objects_are_told_apart_by_their_tags(tmp_path, wrap):
    rows = [(shape, wrap(tags)) for shape, tags in TAGGED]
    project = imported(write_geojson(tmp_path / "batiments.geojson", rows))
    assert Polygon(project.building.footprint).equals(HOUSE)
    assert (project.building.use, project.building.upper_floors) == ("house", 1)
    assert project.elements[0].material == "wood"
    assert [(s.type, s.height_m, bool(s.polygon)) for s in project.sources] == [
        ("cypress_hedge", 2, False),
        ("pine_oak", None, False),
        ("pine_oak", None, True),
        ("building", 7, True),
    ]
    assert water(project) == [("hydrant", 60), ("reserve", 30)]
    assert "2 objets non lus" in notes(project, "sources")
    assert "landuse=farmland" in notes(project, "sources")


@pytest.fixture
def topo(tmp_path):
    def layers(record):
        own = {"cleabs": ID, "usage_1": "Résidentiel"} | record
        others = [
            (box(14, 0, 18, 5), {"cleabs": "BATIMENT0000000000000002", "hauteur": 0}),
            (box(0, 40, 9, 50), {"cleabs": "BATIMENT0000000000000003", "hauteur": 6.5}),
            (box(0, 110, 9, 120), {"cleabs": "BATIMENT0000000000000004"}),
        ]
        return write_layer(tmp_path / "topo.gpkg", [(HOUSE, own), *others], layer="batiment")

    return layers


def test_heights_and_neighbours_of_bd_topo(topo, tmp_path):
    levels = {"altitude_minimale_toit": 105.5, "altitude_maximale_toit": 107.8}
    twin = write_geojson(tmp_path / "batiments.json", [(box(0.5, 40, 9, 50.5), {})])
    project = imported(topo({"hauteur": 5.5} | levels), twin)
    assert project.building.height_m == 7.8
    assert notes(project, "building.height_m")
    assert [(s.id, s.type, s.height_m) for s in project.sources] == [
        ("bati-2", "building", None),
        ("bati-3", "building", 6.5),
    ]
    assert "Aucune végétation n'a été importée" in notes(project, "sources")
    assert "accolées" in notes(project, "building.footprint")


@pytest.mark.parametrize(
    ("walls", "roof", "expected"),
    [
        ("50", "10", ["concrete", "clay_tile"]),
        ("04", "02", ["brick", "slate"]),
        ("16", "19", ["wood", None]),
        ("00", "00", []),
    ],
)
def test_materials_are_values_to_confirm(topo, walls, roof, expected):
    project = imported(topo({"materiaux_des_murs": walls, "materiaux_de_la_toiture": roof}))
    assert [element.material for element in project.elements] == expected
    assert all(notes(project, f"elements.{element.id}.material") for element in project.elements)


@pytest.mark.parametrize("wanted", ["AB12CD34EF56", "zz98-yy76-xx54"])
def test_a_building_is_found_by_any_of_its_rnb_ids(topo, wanted):
    project = imported(topo({"identifiants_rnb": "AB12CD34EF56/ZZ98YY76XX54"}), public_id=wanted)
    assert Polygon(project.building.footprint).equals(HOUSE)
    assert "AB12CD34EF56" in " ".join(project.remarks)


def test_hedge_lines_count_once_and_heath_grass_is_no_forest(tmp_path):
    areas = [(box(30, 0, 34, 20), {"nature": "Haie"}), (EAST, {"nature": "Lande herbacée"})]
    lines = [
        (LineString([(32, 0), (32, 20)]), {"cleabs": "HAIELINE0000000000000001"}),
        (LineString([(-9, 0), (-9, 20)]), {"cleabs": "HAIELINE0000000000000002", "hauteur": 3}),
    ]
    write_layer(tmp_path / "topo.gpkg", areas, layer="zone_de_vegetation")
    project = imported(write_layer(tmp_path / "topo.gpkg", lines, layer="haie"))
    assert [(s.id, s.type, s.height_m) for s in project.sources] == [
        ("haie-2", "cypress_hedge", 3),
        ("veg-1", "cypress_hedge", None),
        ("veg-2", "tall_grass", None),
    ]


@pytest.mark.parametrize(
    ("column", "code", "zone"),
    [
        ("TYPEREG", "05", "red"),
        ("TYPEREG", "06", "red"),
        ("typereglement", "05", "blue"),
        ("typereglement", "06", None),
    ],
)
def test_each_standard_has_its_own_codes(tmp_path, column, code, zone):
    assert imported(write_layer(tmp_path / "a.gpkg", [(HOUSE, {column: code})])).zoning.zone == zone


@pytest.mark.parametrize("apart", [False, True])
@pytest.mark.parametrize(
    ("column", "hazards", "is_pprif"),
    [
        ("typereg", [{"nomrisque": "Feu de forêt"}], True),
        ("typereg", [{"nomrisque": "Inondation"}], False),
        ("typereg", [{"coderisque": "1600000"}], True),
        ("typereg", [{"coderisque": "1160000"}, {"coderisque": "9999999"}], False),
        ("typereg", [{"coderisque": "2110000", "nomrisque": "Incendie industriel"}], False),
        ("typereglement", [{"typealea": "16"}, {"typealea": "112"}], True),
        ("typereglement", [{"typealea": "112"}], False),
        ("typereglement", [{"typealea": "116"}], False),
        ("typereglement", [{"typeprocedure": "PPRN-I"}], False),
    ],
)
def test_a_plan_for_another_hazard_is_not_a_pprif(tmp_path, apart, column, hazards, is_pprif):
    plan = write_layer(tmp_path / "plan.gpkg", [(HOUSE, {column: "04"})], layer="zonage")
    other = tmp_path / "alea.gpkg" if apart else plan
    write_layer(other, [(HOUSE, hazard) for hazard in hazards], layer="alea")
    project = imported(plan, other)
    expected = ("pprif", "red") if is_pprif else (None, None)
    assert (project.zoning.document, project.zoning.zone) == expected
    assert notes(project, "zoning.document")


def test_of_two_plans_only_the_wildfire_one_counts(tmp_path):
    flood = write_layer(tmp_path / "ppri.gpkg", [(HOUSE, {"typereg": "04"})])
    fire = write_layer(tmp_path / "pprif.gpkg", [(HOUSE, {"typereg": "02"})])
    assert imported(flood, fire).zoning.zone == "blue"


def tile(path, west, columns, cell=2):
    """A slope of one in ten that falls to the east, on the Lambert-93 grid."""
    x, y = map(round, on_earth(Point(0, 0), "EPSG:2154").coords[0])
    row = " ".join(str(300 - (west + (i + 0.5) * cell) / 10) for i in range(columns))
    head = f"ncols {columns}\nnrows 150\nxllcorner {x + west}\nyllcorner {y - 150}\ncellsize {cell}"
    content = "\n".join([head, *[row] * 150]).encode()
    path.write_bytes(gzip.compress(content) if path.suffix == ".gz" else content)
    return path


@pytest.mark.parametrize("zipped", [False, True])
def test_a_terrain_model_in_tiles(tmp_path, zipped):
    tiles = [
        tile(tmp_path / "ouest.asc", -150, 80),
        tile(tmp_path / "est.asc.gz", 10, 80),
        tile(tmp_path / "loin.asc", 1000, 5),
    ]
    tiles = [drawings.write_zip(tmp_path / "mnt.zip", tiles)] if zipped else tiles
    project = imported(write_layer(tmp_path / "a.gpkg", [(EAST, {"nature": "Bois"})]), *tiles)
    assert project.sources[0].slope_deg == project.site.max_slope_deg == 5.7


def test_tiles_of_different_steps_are_refused(tmp_path):
    with pytest.raises(InputError, match="même pas"):
        imported(tile(tmp_path / "a.asc", -150, 80), tile(tmp_path / "b.asc", 10, 80, cell=5))
