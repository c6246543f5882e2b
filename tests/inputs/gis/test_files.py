import gzip
import json
import socket
import sqlite3
import zipfile
from contextlib import closing, suppress

import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from checker.errors import InputError
from checker.inputs.gis import sizes
from checker.inputs.gis.opening import LayerFiles
from checker.inputs.gis.placing import PlacedLayer
from tests.inputs.gis import drawings
from tests.inputs.gis.drawings import HOUSE, on_earth, write_geojson, write_layer, write_zip

STANDS = [
    (HOUSE, {"Nature": "Forêt fermée", "code": "03"}),
    (shapely.box(500, 0, 520, 20), {"Nature": "Haie", "code": "12"}),
]


def read(path, **query):
    with LayerFiles() as files:
        return [f for layer in files.layers(path) for f in PlacedLayer(layer).read(**query)]


def natures(path, **query):
    return [feature.attributes["nature"] for feature in read(path, **query)]


def shapefile(folder, name="bois", **options):
    write_layer(folder / f"{name}.shp", STANDS, **options)
    return sorted(folder.glob(f"{name}.*"))


@pytest.fixture(params=["gpkg", "shp", "geojson", "kml", "zip", "kmz", "json.gz"])
def stands(request, tmp_path):
    path = tmp_path / f"bois.{request.param}"
    if request.param == "zip":
        return write_zip(path, shapefile(tmp_path), "livraison/données/")
    if request.param == "kmz":
        return write_zip(path, [drawings.write_kml(tmp_path / "doc.kml", {"bois": STANDS})])
    if request.param == "json.gz":
        path.write_bytes(gzip.compress(write_geojson(tmp_path / "a.json", STANDS).read_bytes()))
        return path
    return write_layer(path, STANDS)


def test_every_format_gives_the_same_features(stands):
    forest, _ = read(stands)
    assert natures(stands) == ["Forêt fermée", "Haie"]
    assert shapely.hausdorff_distance(forest.geometry, on_earth(HOUSE)) < 1e-7


def test_every_format_is_read_by_area_and_by_value(stands):
    around = shapely.get_coordinates(on_earth(shapely.box(400, -50, 600, 50)))
    assert natures(stands, around=around) == ["Haie"]
    assert natures(stands, where={"NATURE": ["foret fermee"]}) == ["Forêt fermée"]
    assert natures(stands, where={"code": ["3", "12"]}, around=around) == ["Haie"]
    assert natures(stands, where={"code": ["3"], "nature": ["Haie"]}) == []
    with pytest.raises(InputError, match=r"pas de colonne « essence ».*nature"):
        read(stands, where={"essence": ["pin"]})
    with pytest.raises(InputError, match="plus de 1 objets"):
        read(stands, at_most=1)


def test_a_file_cut_short_is_refused(stands):
    stands.write_bytes(stands.read_bytes()[: stands.stat().st_size * 2 // 3])
    with pytest.raises(InputError) as refusal:
        read(stands)
    assert refusal.value.file == str(stands)


@pytest.mark.parametrize("encoding", ["UTF-8", "CP1252"])
@pytest.mark.parametrize("declared", [None, "UTF-8", "1252"])
def test_accents_survive_a_missing_or_wrong_cpg(tmp_path, encoding, declared):
    shapefile(tmp_path, encoding=encoding)
    (tmp_path / "bois.cpg").unlink()
    if declared:
        (tmp_path / "bois.cpg").write_text(declared)
    assert natures(tmp_path / "bois.shp")[0] == "Forêt fermée"


def test_a_zip_of_several_shapefiles_with_a_macs_hidden_twins(tmp_path):
    path = write_zip(tmp_path / "a.zip", shapefile(tmp_path, "BATI") + shapefile(tmp_path, "bois"))
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("__MACOSX/._bois.shp", "x")
    with LayerFiles() as files:
        assert [(x.name, len(x.read())) for x in files.layers(path)] == [("BATI", 2), ("bois", 2)]


def test_upper_case_suffixes_in_a_folder_with_odd_characters(tmp_path):
    folder = tmp_path / "été! n°1?;#"
    folder.mkdir()
    for part in [*shapefile(tmp_path), write_layer(tmp_path / "bois.gpkg", STANDS)]:
        part.rename(folder / part.name.upper())
    assert natures(folder / "BOIS.SHP") == natures(folder / "BOIS.GPKG") == ["Forêt fermée", "Haie"]


def test_a_shapefile_without_its_index_says_so(tmp_path):
    shapefile(tmp_path)
    (tmp_path / "bois.shx").unlink()
    with pytest.raises(InputError, match=r"manque le fichier \.shx"):
        read(tmp_path / "bois.shp")


def test_edits_that_qgis_has_not_yet_folded_into_the_geopackage_are_read(tmp_path):
    path = write_layer(tmp_path / "bois.gpkg", STANDS, layer_options={"SPATIAL_INDEX": "NO"})
    with closing(sqlite3.connect(path, isolation_level=None)) as qgis:
        qgis.execute("PRAGMA journal_mode=WAL")
        qgis.execute("UPDATE bois SET Nature = 'Lande' WHERE fid = 2")
        assert natures(path) == ["Forêt fermée", "Lande"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("layout", ["collection", "lines", "sequence", "list"])
def test_geojson_as_it_gets_saved(tmp_path, encoding, layout):
    features = drawings.geojson_features(STANDS)
    lines = [json.dumps(feature, ensure_ascii=False) for feature in features]
    text = {
        "collection": json.dumps({"features": features}, ensure_ascii=False, indent=1),
        "lines": "\r\n".join(lines) + "\r\n\r\n",
        "sequence": "".join(f"\x1e{line}\n" for line in lines),
        "list": f"[{','.join(lines)}]",
    }[layout]
    (tmp_path / "a.json").write_bytes(text.encode(encoding))
    assert natures(tmp_path / "a.json") == ["Forêt fermée", "Haie"]


def test_geojson_longer_than_its_window_and_a_feature_that_overflows_it(tmp_path, monkeypatch):
    monkeypatch.setattr(sizes, "FEATURE_BYTES", 700)
    assert natures(write_geojson(tmp_path / "a.json", STANDS * 20)) == ["Forêt fermée", "Haie"] * 20
    with pytest.raises(InputError, match="un objet pèse plus de"):
        read(write_geojson(tmp_path / "b.json", [(HOUSE.buffer(5), {})]))


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.geojson", "", "fichier vide"),
        ("a.geojson", '{"features": [\n{"geometry": nul}]}', "ligne 2 : GeoJSON mal formé"),
        ("a.geojson", '{"format": 1}', "n'est pas du GeoJSON"),
        ("a.geojson", '{"features": [{"geometry": {"type": "Point"}}]}', "objet 1"),
        ("a.geojson", '{"features": ' + "[" * 100_000, "imbrication"),
        ("a.kml", "<kml>" + "<Folder>" * 100, "imbrication"),
        ("a.kml", '<!DOCTYPE kml [<!ENTITY a "b">]><kml>&a;</kml>', "entités XML"),
        ("a.kml", "<kml><Document/></kml>", "aucune couche"),
        ("a.dxf", "AutoCAD Binary DXF\r\n", "DXF ASCII"),
        ("a.zip", "PK", "archive endommagée"),
        ("a.7z", "7z", "décompresser"),
        ("a.csv", "nom;debit\na;60", "sans colonnes lon et lat"),
        ("a.csv", "lon,lat\n6,35,43,29", "virgule décimale"),
    ],
    ids=lambda value: value[:20],
)
def test_unusable_files_name_their_cause(tmp_path, name, content, cause):
    (tmp_path / name).write_text(content)
    with pytest.raises(InputError, match=cause):
        read(tmp_path / name)


@pytest.mark.parametrize(
    ("limit", "suffix"),
    [("UNZIPPED_BYTES", "zip"), ("ZIP_ENTRIES", "zip"), ("GEOJSON_BYTES", "json.gz")],
)
def test_archives_past_a_limit_are_refused(tmp_path, monkeypatch, limit, suffix):
    write_zip(tmp_path / "a.zip", shapefile(tmp_path))
    (tmp_path / "a.json.gz").write_bytes(gzip.compress(b" " * 10_000))
    monkeypatch.setattr(sizes, limit, 3)
    with pytest.raises(InputError, match="de plus de"):
        read(tmp_path / f"a.{suffix}")


def pointer_to(target):
    return (
        f'<OGRVRTDataSource><OGRVRTLayer name="entities"><SrcDataSource>{target}</SrcDataSource>'
        "<SrcLayer>autre</SrcLayer></OGRVRTLayer></OGRVRTDataSource>"
    )


@pytest.mark.parametrize(
    "suffix", ["vrt", "geojson", "gpkg", "shp", "kml", "dxf", "csv", "gpx", "mif"]
)
@pytest.mark.parametrize("zipped", [False, True])
def test_a_file_that_points_at_another_is_not_followed(tmp_path, suffix, zipped):
    other = write_layer(tmp_path / "autre.gpkg", STANDS)
    parts = [tmp_path / f"a.{suffix}", tmp_path / "a.shx"]
    for part in parts:
        part.write_text(pointer_to(other))
    with pytest.raises(InputError):
        read(write_zip(tmp_path / "a.zip", parts) if zipped else parts[0])


def test_a_pointer_in_a_drawings_comment_stays_a_comment(tmp_path):
    other = write_layer(tmp_path / "autre.gpkg", STANDS)
    path = drawings.write_dxf(
        tmp_path / "a.dxf", [drawings.polyline("MURS", HOUSE.exterior.coords)]
    )
    path.write_bytes(f"999\n{pointer_to(other)}\n".encode() + path.read_bytes())
    with LayerFiles() as files:
        assert [layer.name for layer in files.layers(path)] == ["MURS"]


def test_a_geopackage_view_is_not_run(tmp_path):
    path = write_layer(tmp_path / "bois.gpkg", STANDS)
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        database.execute("CREATE VIEW vue AS SELECT * FROM bois")
        assert len(read(path)) == 2
        database.execute(
            "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('vue', 'features')"
        )
    with pytest.raises(InputError, match="couche calculée"):
        read(path)


def test_links_in_a_layer_are_never_fetched(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as own_server:
        own_server.setblocking(False)
        url = f"http://127.0.0.1:{own_server.getsockname()[1]}/a"
        link = {"type": "link", "properties": {"href": url}}
        collection = {"features": drawings.geojson_features(STANDS), "crs": link}
        (tmp_path / "a.json").write_text(json.dumps(collection))
        (tmp_path / "a.kml").write_text(
            f"<kml><NetworkLink><Link><href>{url}</href></Link></NetworkLink></kml>"
        )
        (tmp_path / "a.gpkg").write_text(pointer_to(f"/vsicurl/{url}"))
        for name in ("a.json", "a.kml", "a.gpkg"):
            with pytest.raises(InputError):
                read(tmp_path / name)
        with pytest.raises(BlockingIOError):
            own_server.accept()


@pytest.fixture(scope="module")
def samples(tmp_path_factory):
    folder = tmp_path_factory.mktemp("samples")
    (folder / "a.csv").write_text("nom;lon;lat\na;6,35;43,29\nb;6,36;43,3\n")
    paths = [
        write_geojson(folder / "a.geojson", STANDS),
        drawings.write_kml(folder / "a.kml", {"bois": STANDS}),
        drawings.write_dxf(folder / "a.dxf", [drawings.polyline("A", [(972e3, 6249e3)] * 3)]),
        write_zip(folder / "a.zip", shapefile(folder)),
        folder / "a.csv",
        write_layer(folder / "b.mif", STANDS),
        write_layer(folder / "b.gpx", [(HOUSE.exterior.centroid, {"name": "a"})], "EPSG:4326"),
    ]
    return [(path, path.read_bytes()) for path in paths]


splinters = st.sampled_from([b"", b"[", b"]", b"{}", b",", b'"', b"null", b"NaN", b"1e999", b"<"])


@given(st.floats(0, 1), st.integers(0, 30), splinters | st.binary(max_size=4))
def test_damaged_files_are_read_within_the_earth_or_refused(samples, where, length, splinter):
    for path, content in samples:
        start = int(where * len(content))
        path.write_bytes(content[:start] + splinter + content[start + length :])
        with suppress(InputError):
            points = shapely.get_coordinates([feature.geometry for feature in read(path)])
            assert (abs(points) <= 180).all()
