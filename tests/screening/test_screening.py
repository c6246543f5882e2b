import json
import math
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pyogrio
import pypdf
import pytest
import shapely
import yaml
from shapely import affinity, box

from benchmarks.commune import write_commune
from checker.batch.journal import product_digest
from checker.exposure import building_survey, layout
from checker.resources import RULES
from checker.screening import measuring
from tests.command import lisiere
from tests.inputs.gis.drawings import HOUSE, geojson_features, write_geojson, write_layer
from tests.packs import pack_bytes, setting
from tests.screening.screenings import arguments, figure, rows_of, screen

PINES = (box(-900, -400, 900, 0), {"id": "pins", "nature": "Forêt fermée de conifères"})
FAR_HEDGE = (box(-900, 2000, 900, 2003), {"id": "haie", "nature": "Haie"})


def house_at(north, name=None):
    return affinity.translate(HOUSE, 0, north), {"id": name or f"à {north} m"}


@pytest.fixture
def screened(tmp_path, in_process):
    """The rows for buildings north of a pine wood, by id."""

    def run(buildings, *options, vegetation=(PINES, FAR_HEDGE), output="out.csv"):
        built = write_geojson(tmp_path / "maisons.geojson", buildings)
        grown = write_layer(tmp_path / "verdure.gpkg", list(vegetation))
        run.last = screen(built, grown, tmp_path / output, *options)
        assert run.last.status == 0, run.last.err
        return output == "out.csv" and {row["id"]: row for row in rows_of(tmp_path / output)}

    return run


@pytest.fixture(scope="module")
def commune(tmp_path_factory):
    return write_commune(tmp_path_factory.mktemp("commune") / "commune.gpkg", 150, seed=2)


def test_buildings_are_ranked_from_the_woods_outwards(screened):
    rows = screened([house_at(north) for north in (600, 199.5, -50, 200.5, 29.5, 97.5)])
    columns = ("rang", "distance_bois_m", "debroussaillement_du", "immersion", "foyer")
    assert [(name, *map(row.get, columns)) for name, row in rows.items()] == [
        ("à -50 m", "1", "0", "oui", "oui", "veg-pins"),
        ("à 29.5 m", "2", "29", "oui", "oui", "veg-pins"),
        ("à 97.5 m", "3", "97", "oui", "non", "veg-pins"),
        ("à 199.5 m", "4", "199", "oui", "non", ""),
        ("à 200.5 m", "5", "200", "non", "non", ""),
        ("à 600 m", "6", "", "non", "non", ""),
    ]
    assert (rows["à -50 m"]["pourtour_flammes_pct"], rows["à 29.5 m"]["facade"]) == ("100", "F1")
    assert (rows["à 29.5 m"]["flux_kw_m2"], rows["à 600 m"]["flux_kw_m2"]) == ("", "0")


def test_the_heat_keeps_growing_in_the_flames(screened):
    norths = (-200, -12, -1, 2, 10, 20, 29.5, 45, 90)
    rows = screened([house_at(north) for north in norths[::-1]])
    assert list(rows) == [f"à {north} m" for north in norths]
    heats = [figure(row["chaleur_kw_m2"]) for row in rows.values()]
    assert heats == sorted(set(heats), reverse=True)
    # Deep in the pines, a whole circle of 3 m discs at 30 m, each of 200 kW/m².
    assert heats[0] == pytest.approx(2 * math.pi * 30 / 3 * 200, abs=0.01)


def test_the_surroundings_are_the_share_of_a_circle_that_vegetation_covers(screened):
    """The centre is 50 m from the wood, which cuts a segment of 120° from the circle."""
    hedge = shapely.LineString([(-500, 110), (500, 110)]), {"nature": "Haie"}
    clearing = box(-900, -400, 900, 0).difference(box(0, -30, 20, -10)), PINES[1]
    [row] = screened([house_at(45.5)], vegetation=[clearing, hedge, FAR_HEDGE]).values()
    segment = 100**2 / 2 * (2 * math.pi / 3 - math.sin(2 * math.pi / 3))
    covered = segment - 20 * 20 + 3 * 2 * math.sqrt(100**2 - 60**2)
    assert figure(row["abords_combustibles_pct"]) == pytest.approx(
        covered / math.pi / 100, abs=0.05
    )


def test_dwellings_and_their_sectors_come_first(screened):
    def building(name, east, north, **values):
        return affinity.translate(HOUSE, east, north), {"id": name} | values

    home = {"usage1": "Résidentiel"}
    rows = screened(
        [
            building("abri", -600, -50, usage1="Annexe", nb_logts=0),
            building("seule", 600, 5, **home),
            building("boutique", 0, 10, usage1="Commercial et services", nb_logts=1),
            building("voisine", 25, 12, **home),
            building("garage", 25, 30),
        ]
    )
    assert [(name, row["habitation"], row["secteur"]) for name, row in rows.items()] == [
        ("seule", "oui", "2"),
        ("boutique", "oui", "1"),
        ("voisine", "oui", "1"),
        ("abri", "", "3"),
        ("garage", "", "1"),
    ]


def test_a_neighbour_burns_alone_and_only_counts_from_8_kw(screened):
    """A 10 × 10 m face, 10 m away, has a view factor of 0.23946 from before its centre."""
    barn = {"id": "grange", "hauteur": 10, "usage1": "Agricole", "mat_murs": "60"}
    houses = [
        (box(0, 300, 10, 310), {"id": "maison", "hauteur": 10}),
        (box(20.01, 300, 30, 310), barn),
        (box(-20.01, 300, -10.01, 310), {"id": "ouest", "hauteur": 10}),
        (box(0, 350, 10, 360), {"id": "loin", "hauteur": 10}),
        (box(0, 362, 10, 372), {"id": "ruine", "usage1": "Résidentiel", "etat": "En ruine"}),
        (box(0, 200, 10, 210), {"id": "sud", "hauteur": 10}),
        (box(0, 220, 10, 230), {"id": "sans hauteur"}),
        (box(0, 340, 4, 344), {"id": "repère", "fictive_geom_cstr": 1}),
    ]
    rows = screened(houses, "--neighbours")
    house, far = rows["maison"], rows["loin"]
    assert figure(house["voisin_flux_kw_m2"]) == pytest.approx(168 * 0.23946, abs=0.02)
    assert (house["voisin"], house["voisin_construction"]) == ("grange", "combustible")
    assert house["avec_voisins_flux_kw_m2"] == house["voisin_flux_kw_m2"]
    assert (house["avec_voisins_duree_min"], house["avec_voisins_immersion"]) == ("30", "non")
    assert figure(rows["ouest"]["voisin_flux_kw_m2"]) == pytest.approx(84 * 0.23946, abs=0.02)
    assert "hauteur inconnue, comptés de plain-pied : 1" in rows["sud"]["remarque"]
    assert (far["voisin"], far["avec_voisins_flux_kw_m2"]) == ("", "0")
    assert (rows["ruine"]["habitation"], "en ruine" in rows["ruine"]["remarque"]) == ("", True)
    assert (rows["repère"]["rang"], "fictive" in rows["repère"]["remarque"]) == ("", True)


def test_a_neighbour_too_intricate_to_compute_is_said_to_be(screened, monkeypatch):
    monkeypatch.setattr(building_survey, "MAX_SIGHT_TESTS", 2_000)
    tower = shapely.Point(25, 300).buffer(6, quad_segs=16), {"id": "tour"}
    rows = screened([house_at(296), tower, house_at(400)], "--neighbours")
    assert rows["à 296 m"]["rang"] and not rows["à 296 m"]["avec_voisins_immersion"]
    assert "incendie des voisins non calculé" in rows["à 296 m"]["remarque"]
    assert rows["à 400 m"]["avec_voisins_immersion"] == "non"


def test_a_limit_of_one_site_does_not_stop_many(screened, monkeypatch):
    houses = [house_at(north) for north in range(20, 90, 12)]
    together = screened(houses)
    monkeypatch.setattr(layout, "MAX_DISCS", 100)
    assert screened(houses) == together


def test_a_clump_gives_the_flux_read_by_hand_in_the_tables(screened):
    """One hedge disc 20.5 m away: 13 m flames, 49 kW/m², at the worst slope of the printed rows."""
    clump = (box(6, -21.5, 8, -19.5), {"id": "touffe", "nature": "Haie"})
    [row] = screened([house_at(0)], vegetation=[clump]).values()
    table = yaml.safe_load(Path(RULES, "tables", "view-factors-disc.yaml").read_text("utf-8"))
    length = min(r["flame_m"] for r in table["rows"] if r["flame_m"] >= 13)
    cells = [r["cells"] for r in table["rows"] if r["flame_m"] == length]
    percent = max(row[max(metres for metres in row if metres <= 20.5)] for row in cells)
    assert figure(row["flux_kw_m2"]) == pytest.approx(49 * percent / 100)
    assert (row["facade"], row["duree_min"], row["debroussaillement_du"]) == ("F1", "2", "non")


def test_what_a_reader_left_out_is_reported(screened):
    screened([house_at(20)], vegetation=[PINES, (None, {"nature": "Bois"})])
    assert "verdure.gpkg : 1 objet non lu" in screened.last.out + screened.last.err


def test_one_openstreetmap_file_gives_both_layers(tmp_path, in_process):
    tagged = [(box(0, 5, 14, 14), {"building": "yes"}), (box(-50, -50, 50, 0), {"natural": "wood"})]
    export = write_geojson(tmp_path / "export.geojson", tagged)
    assert screen(export, export, tmp_path / "out.csv").status == 0
    assert [row["immersion"] for row in rows_of(tmp_path / "out.csv")] == ["oui"]


def test_hedge_lines_beside_the_vegetation_count(tmp_path, screened):
    hedge = (shapely.LineString([(0, 297), (14, 297)]), {"cleabs": "HAIELINE0000000000000007"})
    write_layer(tmp_path / "verdure.gpkg", [hedge], layer="haie")
    assert screened([house_at(300)])["à 300 m"]["foyer"] == "haie-7"


def test_a_lone_point_of_vegetation_is_a_source(screened):
    tree = (shapely.Point(7, -5), {"nature": "Haie"})
    assert screened([house_at(0)], vegetation=[tree])["à 0 m"]["immersion"] == "oui"


def test_the_nearest_wood_is_the_nearest_in_metres_not_in_degrees(screened):
    north, east = box(0, 309.5, 20, 330), box(264.5, 0, 290, 20)
    woods = [(shape, {"nature": "Bois"}) for shape in (north, east)]
    [row] = screened([house_at(0)], vegetation=woods).values()
    assert row["distance_bois_m"] == "250"


def test_a_pack_moves_the_clearing_distance(screened, tmp_path):
    (tmp_path / "pack.yaml").write_bytes(pack_bytes(parameters=setting(clearing_due_within_m=300)))
    [row] = screened([house_at(250)], "--rules", tmp_path / "pack.yaml").values()
    assert row["debroussaillement_du"] == "oui"
    assert "Plan local" in screened.last.out


def test_each_bad_building_has_its_row_and_its_cause(screened, tmp_path, monkeypatch):
    real = measuring._footprint
    monkeypatch.setattr(
        measuring, "_footprint", lambda s: 1 / (not 3 < s.shape.area < 5) and real(s)
    )
    bad = {
        "sans forme": (None, "pas de contour"),
        "point": (shapely.Point(0, 50), "pas de contour"),
        "plat": (shapely.Polygon([(0, 50), (9, 50), (0, 50), (0, 50)]), "aucune surface"),
        "rond": (shapely.Point(0, 90).buffer(40, quad_segs=260), "façades"),
        "loin": (house_at(9000)[0], "hors de l'emprise"),
        "étiré": (shapely.Polygon([(0, 50), (9, 50), (0, 90_000)]), "coordonnées impossibles"),
        "bogue": (box(0, 50, 2, 52), "erreur interne"),
    }
    bow_tie = shapely.Polygon([(0, 20), (9, 29), (9, 20), (0, 29)])
    buildings = [house_at(50), *((shape, {"id": n}) for n, (shape, _) in bad.items())]
    buildings += [(bow_tie, {"id": "croisé"}), (HOUSE.union(box(30, 0, 33, 3)), {"id": "double"})]
    rows = screened(buildings)
    for name, (_, cause) in bad.items():
        assert cause in rows[name]["remarque"]
        assert name in screened.last.out
        blanks = ("rang", "flux_kw_m2", "immersion", "debroussaillement_du")
        assert [rows[name][column] for column in blanks] == [""] * 4
    assert {name for name in rows if rows[name]["rang"]} == {"double", "croisé", "à 50 m"}
    assert "plusieurs corps" in rows["double"]["remarque"]
    screened(buildings, "--pdf", tmp_path / "out.pdf", output="out.gpkg")
    assert pyogrio.read_info(tmp_path / "out.gpkg", layer="batiments")["features"] == 10


@pytest.mark.parametrize("crs", ["EPSG:2154", None])
def test_stray_coordinates_cost_only_their_building(tmp_path, in_process, crs):
    features = geojson_features([house_at(40), house_at(60), house_at(80)], "EPSG:2154")
    features[1]["geometry"] = box(1e9, 1e9, 1e9 + 9, 1e9 + 9).__geo_interface__
    built = tmp_path / "bati.geojson"
    built.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    screen(built, write_layer(tmp_path / "v.gpkg", [PINES, FAR_HEDGE]), tmp_path / "out.csv")
    rows = rows_of(tmp_path / "out.csv")
    assert [row["id"] for row in rows] == ["à 40 m", "à 80 m", "à 60 m"]
    assert "coordonnées impossibles" in rows[2]["remarque"]


@pytest.mark.parametrize("ring", [[[6.35, 43.29], [6.3501, 43.29]], [["six", 43.29]]])
def test_a_malformed_building_is_reported_but_a_malformed_wood_is_refused(
    tmp_path, in_process, ring
):
    def with_a_broken_one(name, features):
        broken = {
            "properties": {"id": "cassé"},
            "geometry": {"type": "Polygon", "coordinates": [ring]},
        }
        (tmp_path / name).write_text(
            json.dumps({"features": [*geojson_features(features), broken]})
        )
        return tmp_path / name

    built = with_a_broken_one("maisons.geojson", [house_at(40)])
    screen(built, write_layer(tmp_path / "v.gpkg", [PINES]), tmp_path / "out.csv")
    rows = rows_of(tmp_path / "out.csv")
    assert [(row["id"], row["rang"]) for row in rows] == [("à 40 m", "1"), ("cassé", "")]
    run = screen(built, with_a_broken_one("v.geojson", [PINES]), tmp_path / "out.csv")
    assert (run.status, "objet 2" in run.err) == (2, True)


def test_the_edge_of_the_vegetation_layer_is_flagged(screened):
    rows = screened([house_at(1000), house_at(1900)])
    assert [bool(rows[name]["remarque"]) for name in ("à 1000 m", "à 1900 m")] == [False, True]


def test_the_geopackage_holds_the_rows_of_the_csv_on_the_footprints(screened, tmp_path):
    buildings = [house_at(north) for north in (80, 10, 600)]
    rows = list(screened(buildings).values())
    screened(buildings, output="out.gpkg")
    about, _, shapes, columns = pyogrio.raw.read(tmp_path / "out.gpkg", layer="batiments")
    table = dict(zip(about["fields"], columns, strict=True))
    assert (list(table), about["crs"]) == (list(rows[0]), "EPSG:2154")
    assert list(table["id"]) == [row["id"] for row in rows]
    assert [str(flux) for flux in table["flux_kw_m2"]] == [
        str(figure(row["flux_kw_m2"] or "nan")) for row in rows
    ]
    assert shapely.area(shapely.from_wkb(shapes)) == pytest.approx(14 * 9, rel=0.005)


def test_the_summary_ranks_says_what_it_assumed_and_judges_nothing(screened, tmp_path):
    buildings = [house_at(80, "=1+1"), house_at(10, "<b>{{ 7*7 }}"), house_at(600, "dernier")]
    assert "'=1+1" in screened(buildings, "--pdf", tmp_path / "out.pdf")
    pages = pypdf.PdfReader(tmp_path / "out.pdf").pages
    text = " ".join(" ".join(page.extract_text() for page in pages).split())
    assert text.index("<b>{{ 7*7 }}") < text.index("=1+1") < text.index("dernier")
    assert len(pages[1].images) == 1
    for said in (text.lower(), screened.last.out.lower()):
        assert all(word in said for word in ("pente", "hauteur", "conifères", "pinède plantée"))
        assert "conform" not in said


def test_the_summary_is_written_beside_the_rows_unless_declined(commune, tmp_path, in_process):
    lisiere(*arguments(commune, commune, tmp_path / "r.csv")[:-1])
    screen(commune, commune, tmp_path / "s.csv")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["r.csv", "r.pdf", "s.csv"]


def test_the_summary_is_the_same_from_another_process(screened, tmp_path, monkeypatch):
    screened([house_at(20)], "--pdf", tmp_path / "here.pdf", "--jobs", 1)
    monkeypatch.setattr("checker.screening.outputs.pdf_worker.to_pdf", None)
    screened([house_at(20)], "--pdf", tmp_path / "aside.pdf", "--jobs", 2)
    assert (tmp_path / "aside.pdf").read_bytes() == (tmp_path / "here.pdf").read_bytes()


def test_layers_are_chosen_by_name_when_in_doubt(tmp_path, in_process):
    path, output = tmp_path / "tout.gpkg", tmp_path / "out.csv"
    for layer, features in (("bati nord", [house_at(80)]), ("bati sud", [house_at(9)])):
        write_layer(path, features, layer=layer)
    write_layer(path, [PINES], layer="zones")
    assert "--buildings-layer" in screen(path, path, output).err
    assert "bati nord" in screen(path, path, output, "--buildings-layer", "absente").err
    chosen = "--buildings-layer", "Bati Sud", "--vegetation-layer"
    assert "la même couche" in screen(path, path, output, *chosen, "bati sud").err
    assert screen(path, path, output, *chosen, "zones").status == 0
    assert [row["id"] for row in rows_of(output)] == ["à 9 m"]


def test_unusable_requests_write_nothing(commune, tmp_path, in_process):
    elsewhere = write_layer(tmp_path / "ailleurs.gpkg", [PINES])
    points = write_layer(tmp_path / "points.gpkg", [(shapely.Point(0, 9), {"id": "a"})])
    for given, cause in (
        ((commune, commune, commune), "donnée d'entrée"),
        ((commune, commune, tmp_path / "out.txt"), ".gpkg ou .csv"),
        ((commune, commune, tmp_path / "out.csv", "--crs", "EPSG:1"), "--crs"),
        ((commune, elsewhere, tmp_path / "out.csv"), "ne couvre aucun"),
        ((elsewhere, commune, tmp_path / "out.csv"), "aucune couche reconnue de bâtiments"),
        ((points, elsewhere, tmp_path / "out.csv"), "emprise des bâtiments"),
    ):
        run = screen(*given)
        assert (run.status, cause in run.err) == (2, True), run.err
    assert not list(tmp_path.glob("out.*"))


@pytest.mark.parametrize("change", ["nothing", "building", "nature", "pack"])
def test_a_resumed_run_reuses_nothing_stale(tmp_path, in_process, interrupted, change):
    houses, woods = [house_at(20 + 5 * step) for step in range(50)], [PINES, FAR_HEDGE]
    built, grown, pack = (tmp_path / name for name in ("b.geojson", "v.shp", "pack.yaml"))
    write_geojson(built, houses)
    write_layer(grown, woods)
    pack.write_bytes(pack_bytes())
    with interrupted("Bâtiments calculés", 25):
        assert screen(built, grown, tmp_path / "out.csv", "--rules", pack).status == 130
    assert not (tmp_path / "out.csv").exists()
    if change == "building":
        write_geojson(built, [house_at(95), *houses[1:]])
    elif change == "nature":
        write_layer(grown, [(PINES[0], PINES[1] | {"nature": "Lande ligneuse"}), FAR_HEDGE])
    elif change == "pack":
        pack.write_bytes(pack_bytes(parameters=setting(clearing_due_within_m=30)))
    in_process.seen.clear()
    screen(built, grown, tmp_path / "out.csv", "--rules", pack)
    assert len(in_process.seen) == (25 if change == "nothing" else 50)
    screen(built, grown, tmp_path / "fresh.csv", "--rules", pack)
    assert (tmp_path / "out.csv").read_bytes() == (tmp_path / "fresh.csv").read_bytes()


def test_a_killed_run_leaves_no_process_and_resumes(tmp_path, cache, in_process):
    path = write_commune(tmp_path / "commune.gpkg", 600)
    command = arguments(path, path, tmp_path / "out.csv", "--jobs", 2)
    product_digest.cache_clear()
    product_digest()
    killed = subprocess.Popen([Path(sys.executable).with_name("lisiere"), *command])
    while killed.poll() is None and not any(p.stat().st_size for p in cache.glob("*")):
        time.sleep(0.005)
    children = psutil.Process(killed.pid).children()
    killed.kill()
    killed.wait()
    run = lisiere(*command)
    assert "Reprise" in run.err
    assert 0 < len(in_process.seen) < 600
    screen(path, path, tmp_path / "fresh.csv")
    assert (tmp_path / "out.csv").read_bytes() == (tmp_path / "fresh.csv").read_bytes()
    assert len({row["id"] for row in rows_of(tmp_path / "out.csv")}) == 600
    assert children
    assert all(not c.is_running() or c.status() == psutil.STATUS_ZOMBIE for c in children)
