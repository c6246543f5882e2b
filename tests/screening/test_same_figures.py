"""A screening, with its options, against `import` then `check` or `clearing`, and resumed."""

import json
import math
from xml.etree.ElementTree import fromstring

import pyogrio
import pypdf
import pytest
import shapely
import yaml
from shapely import box

from benchmarks.commune import write_commune
from benchmarks.dense_site import write_dense_layers
from checker.public_data.codes import without_series
from tests.command import lisiere
from tests.inputs.gis.drawings import write_geojson, write_layer, write_terrain
from tests.screening import hamlet
from tests.screening.screenings import figure, rows_of, screen


def imported(name, files, folder):
    project = folder / f"{name}.yaml"
    run = lisiere("import", *files, "--id", name, "-o", project)
    assert run.status == 0, run.err
    return project, yaml.safe_load(project.read_text("utf-8"))


def checked(project):
    result = json.loads(lisiere("check", project, "--format", "json").out)
    facades = {e["target"]: e for e in result["exposures"] if e["kind"] == "facade"}
    return (
        result,
        facades,
        max(facades.values(), key=lambda e: (e["immersion"], e["flux_kw_m2"] or 0)),
    )


def assert_vegetation_gives_the_row(row, project, document):
    plants = [source for source in document["sources"] if source["type"] != "building"]
    alone = project.with_suffix(".yml")
    alone.write_text(yaml.safe_dump(document | {"sources": plants}), "utf-8")
    result, facades, worst = checked(alone)
    named = facades[row["facade"]]
    assert figure(row["flux_kw_m2"]) == worst["flux_kw_m2"] == named["flux_kw_m2"]
    assert figure(row["duree_min"]) == named["duration_min"]
    assert row["foyer"] in {disc["source"] for disc in named["contributions"]}
    assert figure(row["distance_bois_m"]) == document["zoning"]["distance_to_forest_m"]
    [clearing] = (f for f in result["findings"] if f["rule"].endswith("clearing-depth"))
    assert (row["debroussaillement_du"] == "non") == (clearing["status"] == "not_applicable")


def assert_neighbours_give_the_row(row, project):
    result, _, plants = checked(project)
    fluxes = {
        (fire["source"].removeprefix("bati-"), target): flux
        for fire in result["building_fires"]
        for target, flux in fire["fluxes_kw_m2"].items()
        if target != "roof" and flux >= 8
    }
    peak = max(fluxes.values(), default=None)
    assert figure(row["voisin_flux_kw_m2"]) == pytest.approx(peak, abs=1e-3)
    named = fluxes.get((without_series(row["voisin"]), row["voisin_facade"]))
    assert named == pytest.approx(peak, abs=1e-3)
    worst = None if plants["immersion"] else max(plants["flux_kw_m2"], peak or 0)
    assert figure(row["avec_voisins_flux_kw_m2"]) == pytest.approx(worst, abs=1e-3)


def test_a_dense_site_has_the_fires_of_its_imported_buildings(tmp_path, in_process):
    site = write_dense_layers(tmp_path / "site.gpkg")
    assert screen(site, site, tmp_path / "out.csv", "--neighbours").status == 0
    rows = sorted(rows_of(tmp_path / "out.csv"), key=lambda row: row["id"])[:6]
    assert all(row["voisin"] for row in rows)
    for row in rows:
        assert_neighbours_give_the_row(row, imported(row["id"], [site], tmp_path)[0])


def test_a_commune_has_the_figures_of_its_imported_vegetation(tmp_path, in_process):
    commune = write_commune(tmp_path / "commune.gpkg", 150, seed=2)
    assert screen(commune, commune, tmp_path / "out.csv").status == 0
    rows = rows_of(tmp_path / "out.csv")
    radiated = [row for row in rows if row["foyer"] and row["immersion"] == "non"]
    sample = [row for row in rows if row["immersion"] == "oui"][::25] + radiated[::4][:4]
    assert {row["immersion"] for row in sample} == {"oui", "non"}
    assert all(row["chaleur_kw_m2"] == row["flux_kw_m2"] for row in radiated)
    for row in sample:
        assert_vegetation_gives_the_row(row, *imported(row["id"], [commune], tmp_path))


@pytest.fixture
def files(tmp_path):
    return hamlet.write_hamlet(tmp_path)


@pytest.fixture
def rows(files, tmp_path, in_process):
    run = lisiere(*hamlet.command(files, tmp_path / "out.csv"))
    assert run.status == 0, run.err
    return {row["id"]: row for row in rows_of(tmp_path / "out.csv")}


def test_every_option_gives_the_figures_of_import_then_check(files, rows, tmp_path):
    for name in set(hamlet.HOUSES) - {"ecart"}:
        row, (project, document) = rows[name], imported(name, [f for _, f in files], tmp_path)
        assert_vegetation_gives_the_row(row, project, document)
        [source] = (one for one in document["sources"] if one["id"] == row["foyer"])
        assert figure(row["pente_deg"]) == source.get("slope_deg")
        assert_neighbours_give_the_row(row, project)
        water = {p["id"]: p["straight_distance_m"] for p in document["defendability"]["water"]}
        assert figure(row["eau_distance_m"]) == math.floor(water[row["point_eau"]])
        assert row["parcelle"] == document["site"]["parcel_id"]
        duty = json.loads(lisiere("clearing", project, "--format", "json").out)
        assert figure(row["a_debroussailler_m2"]) == pytest.approx(duty["total_m2"], abs=1)
    assert {rows[name]["immersion"] for name in hamlet.HOUSES} == {"oui", "non"}


def test_each_option_reads_as_the_hamlet_was_drawn(rows):
    def column(name, *buildings):
        return [rows[building][name] for building in buildings]

    # The oaks of BD Forêt stand 15 m south, on ground that falls 15 %; BD TOPO's pines are 20 m.
    house = rows["lisiere"]
    assert (house["foyer"], house["foyer_distance_m"]) == ("veg-chenes", "15")
    assert figure(house["pente_deg"]) == pytest.approx(math.degrees(math.atan(0.15)), abs=0.11)
    assert rows["au-bois"]["foyer"] == "veg-bois"
    assert column("point_eau", "lisiere", "ecart") == ["nord", "est"]
    assert house["eau_distance_m"] == "120"
    assert column("zone", "lisiere", "equerre", "cour") == ["rouge", "bleue", ""]
    assert column("parcelle", "lisiere", "accolee", "ecart") == ["A1", "A2", ""]
    assert column("a_debroussailler_m2", "ecart") == column("pente_deg", "ecart") == [""]
    assert "hors du modèle de terrain" in rows["ecart"]["remarque"]
    # The only building of unknown height is 75 m away, and the house is in the oaks' flames.
    assert (house["remarque"], house["avec_voisins_duree_min"]) == ("", "2")


def test_the_layers_are_styled_and_the_shares_do_not_overlap(files, rows, tmp_path):
    output, pdf = tmp_path / "out.gpkg", tmp_path / "out.pdf"
    run = lisiere(*hamlet.command(files, output, "--pdf", pdf))
    for said in ("indisponibles : 1", "insuffisant : 1", "n'est pas réparti : 1", "l'emporte"):
        assert said in " ".join(run.out.split())

    def layer(name):
        about, _, shapes, columns = pyogrio.raw.read(output, layer=name)
        return shapes, dict(zip(about["fields"], columns, strict=True))

    outlines, shares = layer("debroussaillement")
    shapes, own = shapely.from_wkb(outlines), shares["a_la_charge_de"] == "A1"
    assert shares["surface_m2"][own].sum() == pytest.approx(
        figure(rows["lisiere"]["a_debroussailler_m2"])
    )
    assert shapely.union_all(shapes).area == pytest.approx(shapely.area(shapes).sum(), abs=2)
    assert shapely.area(shapes) == pytest.approx(shares["surface_m2"], rel=0.005, abs=0.1)
    assert set(shares["a_la_charge_de"]) == set(hamlet.PARCELS) - {"B1"}
    styles = layer("layer_styles")[1]
    assert list(styles["f_table_name"]) == ["batiments", "secteurs", "debroussaillement"]
    assert styles["useAsDefault"].all()
    filters = {rule.get("filter") for rule in fromstring(styles["styleQML"][0]).iter("rule")}
    assert filters >= {f"exposition = '{row['exposition']}'" for row in rows.values()}
    text = " ".join(" ".join(p.extract_text() for p in pypdf.PdfReader(pdf).pages).split())
    assert all(said in text for said in ("Secteur 1", "Parcelle A1", "Zone rouge", "L134-7"))


def test_a_slope_beyond_the_tables_is_flagged(files, tmp_path, in_process):
    write_terrain(dict(files)["--terrain"], lambda x, y: 300 + y / 2, half_width=220, cell=5)
    lisiere(*hamlet.command(files, tmp_path / "out.csv"))
    [row] = (row for row in rows_of(tmp_path / "out.csv") if row["id"] == "lisiere")
    assert "pente plus forte que celles des abaques" in row["remarque"]


def test_a_file_of_the_wrong_kind_or_place_is_refused(files, tmp_path, in_process):
    given, output = dict(files), tmp_path / "out.csv"
    topo = given["--buildings"]
    far = write_geojson(tmp_path / "loin.geojson", [(box(9000, 0, 9010, 9), {"id": "a"})])
    woods = write_layer(tmp_path / "v.gpkg", [(box(8000, -900, 9900, -9), {"nature": "Bois"})])
    for arguments, cause in (
        ((topo, topo, output, "--water", given["--zoning"]), "aucune couche de points d'eau"),
        ((topo, topo, output, "--zoning", given["--parcels"]), "aucune couche de zonage"),
        ((topo, topo, output, "--parcels", topo), "aucune couche de parcelles"),
        ((topo, topo, output, "--terrain", given["--water"]), "GeoTIFF"),
        ((topo, topo, output, "--columns", "type=GENRE"), "--water"),
        ((topo, topo, given["--zoning"], "--zoning", given["--zoning"]), "donnée d'entrée"),
        ((far, woods, output, "--terrain", given["--terrain"]), "ne couvre aucun"),
    ):
        run = screen(*arguments)
        assert (run.status, cause in run.err) == (2, True), run.err
    assert not output.exists()


def test_layers_that_reach_no_building_are_reported(files, tmp_path, in_process):
    far = write_geojson(tmp_path / "loin.geojson", [(box(9000, 0, 9010, 9), {"id": "a"})])
    woods = write_layer(tmp_path / "v.gpkg", [(box(8000, -900, 9900, -9), {"nature": "Bois"})])
    options = (part for pair in files[-3:] for part in pair)
    said = " ".join(screen(far, woods, tmp_path / "out.gpkg", *options).out.split())
    assert all(words in said for words in ("n'a de point d'eau", "dans une zone", "toute parcelle"))


@pytest.mark.parametrize(("change", "redone"), [(None, 0), ("--terrain", 6), ("--parcels", 0)])
def test_a_run_resumes_among_the_parcels(files, tmp_path, in_process, interrupted, change, redone):
    output, fresh, given = tmp_path / "out.gpkg", tmp_path / "fresh.gpkg", dict(files)
    with interrupted("Parcelles calculées", 1):
        assert lisiere(*hamlet.command(files, output)).status == 130
    done = sum(isinstance(item[1], str) for item in in_process.seen)
    if change == "--terrain":
        write_terrain(given[change], lambda x, y: 300 - y / 9, half_width=220, cell=5)
    elif change:
        parcels = hamlet.PARCELS | {"A1": box(-30, -10, 14, 30)}
        write_geojson(given[change], [(s, {"id": n, "contenance": 1}) for n, s in parcels.items()])
    in_process.seen.clear()
    assert lisiere(*hamlet.command(files, output)).status == 0
    parcels = sum(isinstance(item[1], str) for item in in_process.seen)
    assert len(in_process.seen) - parcels == redone
    assert parcels == (5 if change == "--parcels" else 5 - done)
    lisiere(*hamlet.command(files, fresh))
    assert output.read_bytes() == fresh.read_bytes()
