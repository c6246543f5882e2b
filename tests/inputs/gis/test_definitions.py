"""No coordinate system makes PROJ or GDAL open a file, wherever it is written."""

import json
import os
import sqlite3
import struct
import subprocess
from contextlib import closing, contextmanager

import pyproj
import pytest
import shapely

from checker.errors import InputError
from checker.inputs.gis.systems import system_named
from tests.inputs.gis.drawings import VAR, on_earth, write_geojson, write_layer, write_terrain
from tests.inputs.gis.projects import doubts, resolved

SHRUB = (shapely.Point(-25, -25), {"id": "laurier"})
GEOGRAPHIC = (
    'GEOGCS["a",DATUM["a",SPHEROID["a",6378137,298.257222101]{grid}],PRIMEM["Greenwich",0],'
    'UNIT["degree",0.0174532925199433]]'
)
PROJECTED = (
    'PROJCS["a",' + GEOGRAPHIC.format(grid="") + ',PROJECTION["{method}"],UNIT["metre",1]{more}]'
)
NAMING_A_PATH = {
    "grid": GEOGRAPHIC.format(grid=',EXTENSION["PROJ4_GRIDS","PATH"]'),
    "init": PROJECTED.format(method="custom_proj4", more=',EXTENSION["PROJ4","+init=PATH:a"]'),
    "spaced": PROJECTED.format(method="custom_proj4", more=',EXTENSION["PROJ4","init = PATH:a"]'),
    "nadgrids": PROJECTED.format(
        method="custom_proj4", more=',EXTENSION["PROJ4","+proj=merc +nadgrids=@null,PATH"]'
    ),
    "method": PROJECTED.format(method="PROJ-based operation method: +init=PATH:a", more=""),
}


@contextmanager
def never_opened(folder):
    """A named pipe, whose writer wakes as soon as anything opens it."""
    os.mkfifo(folder / "secret")
    script = "while :; do { : > opened; } > secret; done"
    with subprocess.Popen(["sh", "-c", script], cwd=folder) as writer:
        try:
            yield str(folder / "secret")
        finally:
            writer.kill()
    assert not (folder / "opened").exists()


def with_geo_text(path, text):
    """Point the GeoTIFF's keys at an ArcGIS definition appended to the file."""
    content = bytearray(path.read_bytes())
    (directory,), citation = struct.unpack_from("<I", content, 4), f"ESRI PE String = {text}|\0"
    keys = [1, 1, 0, 2, 1024, 0, 1, 32767, 3073, 34737, len(citation) - 1, 0]
    values = {34735: (len(keys), struct.pack("<12H", *keys))}
    values[34737] = (len(citation), citation.encode())
    for rank in range(struct.unpack_from("<H", content, directory)[0]):
        entry = directory + 2 + 12 * rank
        if found := values.get(struct.unpack_from("<H", content, entry)[0]):
            struct.pack_into("<II", content, entry + 4, found[0], len(content))
            content += found[1]
    path.write_bytes(content)


def keys_declaring(folder, place, text):
    """The project's keys for a layer or a terrain in Lambert-93 whose system reads `text`."""
    if place in ("tif", "asc"):
        path = write_terrain(folder / f"a.{place}", lambda x, y: 300 + y / 10, half_width=130)
        with_geo_text(path, text) if place == "tif" else (folder / "a.prj").write_text(text)
        return {"site": {"terrain": path.name}}
    if place == "geojson":
        crs = {"crs": {"type": "name", "properties": {"name": text}}}
        path = write_geojson(folder / "a.geojson", [SHRUB], "EPSG:2154")
        path.write_text(path.read_text()[:-1] + ", " + json.dumps(crs)[1:])
        return {"sources": [path.name]}
    path = write_layer(folder / f"a.{'gpkg' if place == 'gpkg' else 'shp'}", [SHRUB])
    if place == "gpkg":
        with closing(sqlite3.connect(path, isolation_level=None)) as database:
            update = "UPDATE gpkg_spatial_ref_sys SET organization = 'a', definition = ?"
            database.execute(f"{update} WHERE srs_id = 2154", [text])
    elif place == "shp":
        (folder / "a.prj").write_text(text)
    return {"sources": [{"file": path.name} | ({"crs": text} if place == "key" else {})]}


PLACES = ["geojson", "shp", "gpkg", "tif", "asc", "key"]


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
@pytest.mark.parametrize("kind", NAMING_A_PATH)
@pytest.mark.parametrize("place", PLACES)
def test_a_definition_that_names_a_path_is_refused_and_the_path_never_opened(tmp_path, place, kind):
    with never_opened(tmp_path) as path:
        keys = keys_declaring(tmp_path, place, NAMING_A_PATH[kind].replace("PATH", path))
        with pytest.raises(InputError, match="renvoie à un autre fichier"):
            resolved(tmp_path, **keys)


@pytest.mark.parametrize("place", PLACES)
def test_arcgis_own_definition_is_read_in_each_place(tmp_path, place):
    text = pyproj.CRS(2154).to_wkt("WKT1_ESRI")
    project = resolved(tmp_path, **keys_declaring(tmp_path, place, text))
    if project.sources:
        assert project.sources[0].point == pytest.approx((-25, -25), abs=0.01)
    else:
        assert project.site.max_slope_deg == 5.7  # 10 %
    assert "reconnues" not in "".join(project.remarks)


@pytest.mark.parametrize("version", ["WKT1_GDAL", "WKT1_ESRI", "WKT2_2019"])
@pytest.mark.parametrize(
    "crs",
    [
        *("EPSG:3857", "EPSG:27572", "EPSG:5698", "IGNF:LAMBE", "+proj=longlat +ellps=GRS80"),
        "+proj=tmerc +lat_0=43 +lon_0=6 +ellps=GRS80 +towgs84=0,0,0",
    ],
)
def test_published_and_purely_numeric_definitions_are_read(crs, version):
    place = on_earth(shapely.Point(0, 0), crs).coords[0]
    system = system_named(pyproj.CRS(crs).to_wkt(version))
    assert system.to_lon_lat(place)[0] == pytest.approx(VAR, abs=1e-7)


def test_an_unknown_system_that_needs_a_grid_is_refused():
    with pytest.raises(ValueError, match="renvoie à un autre fichier"):
        system_named(GEOGRAPHIC.format(grid=',EXTENSION["PROJ4_GRIDS","ntf_r93.gsb"]'))


@pytest.mark.parametrize(
    ("drawn_in", "stated", "meant"),
    [(3943, "CC44", "CC43"), (3944, "CC43", "CC44"), (2154, "CC47", "Lambert-93")],
)
def test_a_site_outside_its_systems_zone_is_refused(tmp_path, drawn_in, stated, meant):
    footprint = shapely.get_coordinates(on_earth(shapely.box(0, 0, 14, 9), drawn_in)).tolist()
    with pytest.raises(InputError, match=f"hors de sa zone, et conviendraient à {meant}"):
        resolved(tmp_path, {"crs": stated, "origin": None}, building={"footprint": footprint})


def test_a_latitude_typed_first_is_to_confirm(tmp_path):
    footprint = shapely.get_coordinates(on_earth(shapely.box(0, 0, 14, 9)))
    for points, is_doubted in ((footprint, False), (footprint[:, ::-1], True)):
        building = {"footprint": points.tolist()}
        project = resolved(tmp_path, {"crs": "WGS84", "origin": None}, building=building)
        assert ("hors de France" in doubts(project)) == is_doubted
