import math

import numpy as np
import pytest

from checker.errors import InputError
from checker.exposure import default_figures
from checker.inputs.files import Folder
from checker.inputs.gis.resolving import resolve_layers
from checker.model.project import Project
from tests.inputs.gis.drawings import VAR, write_terrain

SOURCES = [
    {"id": "below", "line": [[-20, -15], [30, -15]]},
    {"id": "above", "polygon": [[0, 40], [14, 40], [14, 60], [0, 60]]},
    {"id": "level", "point": [40, 4]},
    {"id": "close", "point": [7, -0.5]},
]


def rising_north(x, y):
    return 300 + y * math.tan(math.radians(10))


@pytest.fixture
def resolve(tmp_path):
    def resolved(terrain="mnt.tif", sources=SOURCES, **site):
        document = {
            "site": {"origin": {"lon": VAR[0], "lat": VAR[1]}, "terrain": terrain} | site,
            "building": {"footprint": [[0, 0], [14, 0], [14, 9], [0, 9]]},
            "sources": sources,
        }
        return Project.model_validate(
            resolve_layers(document, Folder(tmp_path).path, default_figures())
        )

    return resolved


@pytest.mark.parametrize(
    ("name", "crs", "options"),
    [
        ("mnt.tif", "EPSG:2154", {"compress": "lzw", "predictor": 3, "tiled": True}),
        ("mnt.tif", "EPSG:3857", {"half_width": 200}),
        ("mnt.tif", "EPSG:4326", {"half_width": 200}),
        ("mnt.asc", "EPSG:3943", {}),
    ],
)
def test_a_source_below_the_building_has_a_positive_slope(resolve, tmp_path, name, crs, options):
    write_terrain(tmp_path / name, rising_north, crs, **options)
    project = resolve(name)
    assert [source.slope_deg for source in project.sources] == [10, -10, 0, 10]
    assert project.site.max_slope_deg == 10


def test_a_bare_grid_with_decimal_commas_is_recognised_as_lambert_93(resolve, tmp_path):
    path = write_terrain(tmp_path / "mnt.asc", rising_north)
    path.with_suffix(".prj").unlink()
    path.write_text(path.read_text().replace(".", ","), encoding="utf-16")
    project = resolve("mnt.asc")
    assert project.sources[0].slope_deg == 10
    assert "Lambert-93" in project.remarks[0]


def test_a_project_names_several_tiles(resolve, tmp_path):
    rows = write_terrain(tmp_path / "mnt.asc", rising_north).read_text().splitlines()
    head, south = dict(row.split() for row in rows[:6]), float(rows[3].split()[1])
    for name, cells, corner in (("nord", rows[6:81], south + 150), ("sud", rows[81:], south)):
        own = head | {"nrows": 75, "yllcorner": corner}
        lines = [f"{key} {value}" for key, value in own.items()]
        (tmp_path / f"{name}.asc").write_text("\n".join(lines + cells))
    for terrain in (["nord.asc", "sud.asc"], {"file": ["sud.asc", "nord.asc"], "crs": 2154}):
        assert [source.slope_deg for source in resolve(terrain).sources] == [10, -10, 0, 10]


def test_the_steepest_slope_is_looked_for_within_the_methods_reach_only(resolve, tmp_path):
    def banks(x, y):
        return (
            300 + np.clip(x - 60, 0, 30) * math.tan(math.radians(25)) + 3 * np.maximum(y - 125, 0)
        )

    write_terrain(tmp_path / "mnt.tif", banks)
    assert resolve().site.max_slope_deg == pytest.approx(25, abs=0.2)


@pytest.mark.parametrize(("typed", "kept"), [("4", 10), ("15°", 15)])
def test_the_steeper_of_the_typed_and_measured_site_slopes_is_kept(resolve, tmp_path, typed, kept):
    write_terrain(tmp_path / "mnt.tif", rising_north)
    assert resolve(max_slope_deg=typed).site.max_slope_deg == kept


def test_a_typed_source_slope_is_kept_and_a_gap_is_pointed_out(resolve, tmp_path):
    write_terrain(tmp_path / "mnt.tif", rising_north)
    project = resolve(sources=[SOURCES[0] | {"slope_deg": -10}])
    assert project.sources[0].slope_deg == -10
    assert "below (10°)" in project.remarks[-1]


def test_what_the_model_does_not_cover_stays_unknown(resolve, tmp_path):
    write_terrain(tmp_path / "mnt.tif", lambda x, y: np.where(y > 30, -99999, rising_north(x, y)))
    project = resolve()
    assert [source.slope_deg for source in project.sources] == [10, None, 0, 10]
    assert project.site.max_slope_deg is None


def test_a_model_of_another_place_is_refused(resolve, tmp_path):
    write_terrain(tmp_path / "mnt.tif", rising_north)
    with pytest.raises(InputError, match="ne couvre pas"):
        resolve(origin={"lon": 5, "lat": 44})


@pytest.mark.parametrize("name", ["mnt.tif", "mnt.asc"])
def test_a_cut_model_is_refused(resolve, tmp_path, name):
    path = write_terrain(tmp_path / name, rising_north)
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    with pytest.raises(InputError, match="illisible"):
        resolve(name)


def test_a_model_that_points_at_another_file_is_not_followed(resolve, tmp_path):
    other = write_terrain(tmp_path / "autre.tif", rising_north)
    (tmp_path / "mnt.tif").write_text(
        '<VRTDataset rasterXSize="150" rasterYSize="150"><VRTRasterBand band="1"><SimpleSource>'
        f"<SourceFilename>{other}</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>"
    )
    with pytest.raises(InputError, match="GeoTIFF ou une grille ASCII"):
        resolve()
