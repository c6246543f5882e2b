"""Every member of an archive, and every saved row of a GeoPackage, is read or named."""

import gzip
import io
import shutil
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import pytest
import shapely

from checker.errors import InputError
from checker.inputs.gis import sizes
from checker.inputs.gis.formats import geopackage
from checker.inputs.gis.opening import LayerFiles
from checker.inputs.gis.placing import PlacedLayer
from checker.inputs.unpacking import shared_budget
from tests.inputs.gis.drawings import on_earth, write_geojson, write_layer, write_zip
from tests.inputs.gis.projects import doubts, resolved, source_ids

SHRUB = (shapely.Point(-25, -25), {"id": "laurier", "type": "shrub_clump"})
HEDGE = (shapely.LineString([(0, -3), (14, -3)]), {"id": "cyprès", "type": "cypress_hedge"})


def zipped(members):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def files_of(folder, stem):
    return {path.name: path.read_bytes() for path in folder.glob(f"{stem}.*")}


@pytest.fixture
def survey(tmp_path):
    """The project whose sources are a zip of a Shapefile and of other members."""
    write_layer(tmp_path / "arbustes.shp", [SHRUB])

    def with_members(members, reference="releve.zip"):
        (tmp_path / "releve.zip").write_bytes(zipped(files_of(tmp_path, "arbustes") | members))
        return resolved(tmp_path, sources=[reference])

    return with_members


def assert_is_the_hedge(source, within_m=0.01):
    assert (source.id, source.type) == ("cyprès", "cypress_hedge")
    assert shapely.hausdorff_distance(shapely.LineString(source.line), HEDGE[0]) < within_m


@pytest.mark.parametrize("packing", ["plain", "gzip", "zip", "gzip in zip"])
@pytest.mark.parametrize("suffix", ["geojson", "kml", "gpkg", "tab", "mif"])
def test_a_layer_beside_a_shapefile_is_read_however_it_is_packed(survey, tmp_path, suffix, packing):
    crs = "EPSG:4326" if suffix in ("geojson", "kml") else "EPSG:2154"
    write_layer(tmp_path / f"haies.{suffix}", [HEDGE], crs)
    members = files_of(tmp_path, "haies")
    if "gzip" in packing:
        main = f"haies.{suffix}"
        members[f"{main}.gz"] = gzip.compress(members.pop(main))
    if packing in ("zip", "gzip in zip"):
        members = {"dedans/haies.zip": zipped(members)}
    project = survey(members)
    assert source_ids(project)[0] == "laurier"
    assert_is_the_hedge(project.sources[1], 0.02)
    assert not project.to_confirm


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("haies.dwg", "AC1032", "en DXF"),
        ("haies.gml", "<a/>", "format GML"),
        ("haies.xml", "<wfs:FeatureCollection >", "format XML"),
        ("haies.xlsx", "PK", "sorti de l'archive"),
        ("haies.csv", "id;type\nh;haie", "sans colonne de position"),
        ("haies.shx", "x", "avec le .shp"),
        ("haies.tab", "!table", "manque le fichier .map"),
        ("haies", "{}", "format non pris en charge"),
        (".haies.geojson", "{", "mal formé"),
        ("ARBUSTES.DBF", "x", "même nom"),
        ("a.zip", zipped({"b.zip": zipped({"haies.zip": zipped({})})}), "sorti de l'archive"),
    ],
    ids=lambda value: str(value)[:12],
)
def test_a_member_that_is_not_read_is_to_confirm(survey, name, content, cause):
    project = survey({name: content})
    assert source_ids(project) == ["laurier"]
    assert cause in doubts(project)
    assert name.replace("a.zip", "haies.zip") in doubts(project)


def test_a_deliverys_notes_and_styles_raise_no_doubt(survey):
    names = ["LISEZMOI", "notice.pdf", "lisez-moi.txt", "arbustes.qml", "arbustes.shp.xml"]
    names += ["arbustes.qix", "photos/1.JPG", "__MACOSX/._arbustes.shp", ".DS_Store", "vide/"]
    names.append("N_DOCUMENT_PPRN_20010005_038.dbf")
    assert not survey(dict.fromkeys(names, "texte")).to_confirm


def test_layers_that_the_project_does_not_choose_get_a_remark(survey, tmp_path):
    members = {"haies.geojson": write_geojson(tmp_path / "h.json", [HEDGE]).read_bytes()}
    project = survey(members, {"file": "releve.zip", "layer": "arbustes"})
    assert "releve.zip : couches que le projet ne cite pas, non lues : haies." in project.remarks


def test_a_layer_of_something_else_is_not_taken_for_sources(survey, tmp_path):
    road = write_geojson(tmp_path / "r.json", [(HEDGE[0], {"type": "chemin"})])
    with pytest.raises(InputError, match="choisissez une couche"):
        survey({"routes.geojson": road.read_bytes()})


@pytest.mark.parametrize("suffix", ["tab", "mif"])
@pytest.mark.parametrize("charset", ["Neutral", "WindowsLatin1"])
def test_mapinfo_keeps_its_accents_and_its_system(tmp_path, suffix, charset):
    options = {"ENCODING": "CP1252"} if charset == "WindowsLatin1" else {}
    write_layer(tmp_path / f"a.{suffix}", [HEDGE], "EPSG:3943", layer_options=options)
    assert_is_the_hedge(*resolved(tmp_path, sources=[f"a.{suffix}"]).sources, 0.02)


@pytest.mark.parametrize("part", ["dat", "map", "id", "mif", "mid"])
@pytest.mark.parametrize("kept", [0, 0.3, 0.6])
def test_a_mapinfo_file_cut_short_is_refused(tmp_path, part, kept):
    name = "a.mif" if part in ("mif", "mid") else "a.tab"
    write_layer(tmp_path / name, [HEDGE] * 40)
    path = tmp_path / f"a.{part}"
    path.write_bytes(path.read_bytes()[: int(path.stat().st_size * kept)])
    with pytest.raises(InputError):
        resolved(tmp_path, sources=[name])


def test_a_row_deleted_in_mapinfo_is_no_damage(tmp_path):
    write_layer(tmp_path / "a.tab", [HEDGE, HEDGE])
    content = bytearray((tmp_path / "a.dat").read_bytes())
    content[int.from_bytes(content[8:10], "little")] = ord("*")
    (tmp_path / "a.dat").write_bytes(content)
    (tmp_path / "a.id").write_bytes(bytes(4) + (tmp_path / "a.id").read_bytes()[4:])
    assert source_ids(resolved(tmp_path, sources=["a.tab"])) == ["cyprès"]


def test_a_mapinfo_view_is_not_followed(tmp_path):
    write_layer(tmp_path / "autre.tab", [HEDGE])
    (tmp_path / "a.tab").write_text('!Table\n!Version 100\nOpen Table "autre" Hide\nCreate View a')
    with pytest.raises(InputError, match="renvoie à d'autres fichiers"):
        resolved(tmp_path, sources=["a.tab"])


def test_a_gpx_gives_its_waypoints_and_tracks_and_a_closed_track_is_an_area(tmp_path):
    def points(tag, shape):
        places = shapely.get_coordinates(on_earth(shape))
        return "".join(f'<{tag} lon="{x}" lat="{y}"><ele>9</ele></{tag}>' for x, y in places)

    tree = points("wpt", SHRUB[0]).replace("<ele>", "<name>pin</name><type>bosquet</type><ele>")
    (tmp_path / "a.gpx").write_text(
        f'<gpx xmlns="http://www.topografix.com/GPX/1/1" xmlns:o="urn:o">{tree}'
        "<trk><name>cyprès</name><type>haie de cyprès</type>"
        "<extensions><o:hauteur>4</o:hauteur></extensions>"
        f"<trkseg>{points('trkpt', HEDGE[0])}</trkseg></trk>"
        "<trk><name>bois</name>"
        f"<trkseg>{points('trkpt', shapely.box(30, 0, 50, 10))}</trkseg></trk>"
        '<trk><trkseg><trkpt lat="43,29" lon="6"/></trkseg></trk></gpx>',
        encoding="utf-8",
    )
    project = resolved(tmp_path, sources=["a.gpx"])
    tree, hedge, wood = project.sources
    assert (tree.id, tree.point) == ("pin", pytest.approx((-25, -25), abs=0.01))
    assert_is_the_hedge(hedge)
    assert hedge.height_m == 4
    assert shapely.Polygon(wood.polygon).area == pytest.approx(200, abs=0.1)
    assert "tracé illisible : 1, n° 3" in doubts(project)


@pytest.mark.parametrize(
    ("name", "way_out"), [("plan.dwg", "DWG.*en DXF"), ("bois.7z", "décompresser")]
)
def test_a_format_that_is_not_read_is_named_with_its_way_out(tmp_path, name, way_out):
    (tmp_path / name).write_text("x")
    with pytest.raises(InputError, match=way_out):
        resolved(tmp_path, sources=[name])


@pytest.fixture
def open_in_qgis(tmp_path):
    """A folder with a GeoPackage whose last saved edit is still in its `-wal` file."""
    path = write_layer(tmp_path / "a.gpkg", [SHRUB], layer_options={"SPATIAL_INDEX": "NO"})
    (folder := tmp_path / "projet").mkdir()
    with closing(sqlite3.connect(path, isolation_level=None)) as qgis:
        qgis.execute("PRAGMA journal_mode=WAL")
        qgis.execute("INSERT INTO a (geom, id, type) SELECT geom, 'dernier', type FROM a")
        for name in ("a.gpkg", "a.gpkg-wal"):
            shutil.copy(tmp_path / name, folder)
    return folder


@pytest.mark.parametrize("way", ["folder", "zip", "no symbolic links"])
def test_the_wal_goes_wherever_its_geopackage_goes(open_in_qgis, monkeypatch, way):
    folder, name = open_in_qgis, "a.gpkg"
    if way == "zip":
        name = write_zip(folder / "b.zip", sorted(folder.iterdir())).name
    if way == "no symbolic links":
        monkeypatch.setattr(Path, "symlink_to", lambda *_: Path().read_bytes())
    before = {path: path.read_bytes() for path in folder.iterdir()}
    assert source_ids(resolved(folder, sources=[name])) == ["laurier", "dernier"]
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


@pytest.mark.parametrize("scanned_up_to", [0, 10_000])
@pytest.mark.parametrize(
    "damage",
    [
        ["DELETE FROM rtree_a_geom WHERE id = 3"],
        ["UPDATE rtree_a_geom SET id = 9 WHERE id = 3"],
        ["DELETE FROM rtree_a_geom WHERE id = 3", "UPDATE gpkg_ogr_contents SET feature_count = 2"],
        ["DROP UPDATE TRIGGERS", "UPDATE rtree_a_geom SET minx = 0, maxx = 1 WHERE id = 3"],
    ],
    ids=["row missing", "row replaced", "count behind", "box behind"],
)
def test_a_stale_spatial_index_hides_nothing(tmp_path, monkeypatch, damage, scanned_up_to):
    monkeypatch.setattr(geopackage, "_SCANNED_UP_TO", scanned_up_to)
    far = (shapely.LineString([(900, 0), (910, 0)]), {"id": "loin"})
    path = write_layer(tmp_path / "a.gpkg", [far, far, HEDGE])
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        for statement in damage:
            if statement == "DROP UPDATE TRIGGERS":
                triggers = "SELECT name FROM sqlite_master WHERE name LIKE 'rtree_a_geom_update%'"
                for (name,) in database.execute(triggers).fetchall():
                    database.execute(f"DROP TRIGGER {name}")
            else:
                database.execute(statement)
    around = shapely.get_coordinates(on_earth(shapely.box(-50, -50, 50, 50)))
    with LayerFiles() as files:
        [layer] = files.layers(path)
        assert [f.attributes["id"] for f in PlacedLayer(layer).read(around)] == ["cyprès"]
        assert len(layer.read()) == layer.description.count == 3


@pytest.mark.parametrize(
    ("key", "member"), [("terrain", "mnt.asc.gz"), ("sources", "bois.geojson.gz")]
)
def test_one_budget_covers_every_depth_and_nothing_past_it_is_written(
    tmp_path, monkeypatch, key, member
):
    written = []
    copy = shutil.copyfileobj
    monkeypatch.setattr(shutil, "copyfileobj", lambda a, b: (copy(a, b), written.append(b.tell())))
    inner = zipped({member: gzip.compress(b" " * 3_000_000)})
    (tmp_path / "a.zip").write_bytes(zipped({"b.zip": inner}))
    keys = {"site": {"terrain": "a.zip"}} if key == "terrain" else {"sources": ["a.zip"]}
    with shared_budget(2_000_000), pytest.raises(InputError, match=r"plus de 2\sMo en tout"):
        resolved(tmp_path, **keys)
    assert 0 < sum(written) < 10_000
    monkeypatch.setattr(sizes, "UNZIPPED_BYTES", 2_000_000)
    with pytest.raises(InputError, match=r"plus de 2\sMo en tout"):
        resolved(tmp_path, **keys)


def test_the_budget_is_shared_between_files(tmp_path):
    content = write_geojson(tmp_path / "a.json", [HEDGE]).read_bytes() + b" " * 1_500_000
    for name in "ab":
        (tmp_path / f"{name}.json.gz").write_bytes(gzip.compress(content))
    with shared_budget(2_000_000):
        assert source_ids(resolved(tmp_path, sources=["a.json.gz"])) == ["cyprès"]
    with shared_budget(2_000_000), pytest.raises(InputError, match="en tout"):
        resolved(tmp_path, sources=["a.json.gz", "b.json.gz"])
