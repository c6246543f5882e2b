"""A file that reads without fault may still not be what the project takes it for."""

import numpy as np
import pytest
import rasterio
import shapely
from rasterio.enums import ColorInterp

from checker.errors import InputError
from tests.inputs.gis.drawings import HOUSE, on_earth, write_geojson, write_terrain, write_zip
from tests.inputs.gis.projects import doubts, resolved, source_ids


def ground(x, y):
    return 300 + y * np.tan(np.radians(10))


def scrub(x, y):
    return np.where(x > 60, 2.0, 0)


def crowns(x, y):
    """Trees 10 m tall and 6 m wide, every 9 m."""
    return np.where(np.hypot(x % 9 - 4.5, y % 9 - 4.5) < 3, 10.0, 0)


def roof(x, y):
    return np.where(shapely.contains_xy(HOUSE, x, y), 5.0, 0)


@pytest.mark.parametrize(
    "name", ["LHD_0972_MNH_O_0M50.tif", "mns2024.tif", "site-DSM.asc", "MNS/a.tif"]
)
def test_a_model_named_as_a_canopy_or_a_surface_is_refused(tmp_path, name):
    (tmp_path / "MNS").mkdir()
    write_terrain(tmp_path / name, ground)
    with pytest.raises(InputError, match="pas le sol"):
        resolved(tmp_path, {"terrain": name})


def test_of_the_three_lidar_models_the_ground_is_taken(tmp_path):
    models = {"MNH": scrub, "MNS": lambda x, y: ground(x, y) + scrub(x, y), "MNT": ground}
    tiles = [write_terrain(tmp_path / f"LHD_{name}.tif", level) for name, level in models.items()]
    for terrain in ([tile.name for tile in tiles], write_zip(tmp_path / "MNS.zip", tiles).name):
        project = resolved(tmp_path, {"terrain": terrain})
        assert project.site.max_slope_deg == 10
        assert "LHD_MNH.tif et LHD_MNS.tif" in project.remarks[0].rpartition("sol :")[2]


@pytest.mark.parametrize(
    ("level", "cause"),
    [
        (lambda x, y: 0 * x + 200, "sont égales"),
        (scrub, "partent de zéro"),
        (lambda x, y: ground(x, y) + crowns(x, y), "celui d'arbres"),
        (lambda x, y: ground(x, y) + roof(x, y), "en relief"),
    ],
)
def test_what_is_not_ground_gives_no_slope_whatever_its_name(tmp_path, level, cause):
    write_terrain(tmp_path / "mnt.tif", level)
    project = resolved(tmp_path, {"terrain": "mnt.tif"}, sources=[{"id": "a", "point": [0, -30]}])
    assert project.site.max_slope_deg is project.sources[0].slope_deg is None
    assert cause in doubts(project)


@pytest.mark.parametrize(
    "level",
    [
        lambda x, y: 300 + 2.5 * (y // 12),
        lambda x, y: np.where(y < -40, 0, 8 + y / 20),
        lambda x, y: 300 - 0.4 * np.hypot(x - 7, y - 4).clip(10),
        lambda x, y: 0.2 + y / 2000,
    ],
    ids=["terraces", "sea cliff", "hilltop", "salt marsh"],
)
def test_rough_or_low_ground_is_still_ground(tmp_path, level):
    write_terrain(tmp_path / "a.tif", level, cell=1.0)
    project = resolved(tmp_path, {"terrain": "a.tif"})
    assert project.site.max_slope_deg is not None
    assert not project.to_confirm


def test_overlapping_tiles_are_merged_only_if_they_agree(tmp_path):
    write_terrain(tmp_path / "a.tif", ground)
    write_terrain(tmp_path / "b.tif", lambda x, y: ground(x, y) + 0.2)
    write_terrain(tmp_path / "c.tif", lambda x, y: ground(x, y) + scrub(x, y))
    assert resolved(tmp_path, {"terrain": ["a.tif", "b.tif"]}).site.max_slope_deg == 10
    with pytest.raises(InputError, match=r"se recouvrent et diffèrent, jusqu'à 2\sm"):
        resolved(tmp_path, {"terrain": ["a.tif", "c.tif"]})


@pytest.mark.parametrize("masked", [False, True])
def test_an_alpha_band_masks_the_levels(tmp_path, masked):
    with rasterio.open(write_terrain(tmp_path / "a.tif", ground)) as model:
        levels, profile = model.read(1), model.profile | {"count": 2, "nodata": None}
    alpha = np.full_like(levels, 255)
    if masked:
        levels[:50], alpha[:50] = 0, 0
    with rasterio.open(tmp_path / "b.tif", "w", **profile) as clipped:
        clipped.colorinterp = [ColorInterp.gray, ColorInterp.alpha]
        clipped.write(np.stack([levels, alpha]))
    assert resolved(tmp_path, {"terrain": "b.tif"}).site.max_slope_deg == (None if masked else 10)


def test_a_world_file_places_a_plain_tiff(tmp_path):
    write_terrain(tmp_path / "a.tif", ground, profile="BASELINE", tfw="YES")
    (tmp_path / "a.tif.aux.xml").unlink()
    write_zip(tmp_path / "a.zip", [tmp_path / "a.tif", tmp_path / "a.tfw"])
    for terrain in ("a.tif", "a.zip"):
        assert resolved(tmp_path, {"terrain": terrain}).site.max_slope_deg == 10


POINT, LINE = shapely.Point(40, 0), shapely.LineString([(40, 0), (40, 9)])


@pytest.mark.parametrize(
    ("shape", "column", "value", "is_doubted"),
    [
        (POINT, "radius", 42, True),
        (POINT, "Diamètre houppier (m)", "8,5", True),
        (POINT, "surface_m2", 300, True),
        (POINT, "Ø", 84, True),
        (POINT, "dimensions", "80x80", True),
        (POINT, "options", {"radius": 42}, True),
        (POINT, "options", {"radius": 0, "weight": 2}, False),
        (LINE, "LARGEUR", 6, True),
        (LINE.buffer(2), "haut_max", 12, True),
        (POINT, "radius", 0, False),
        (POINT, "radius", None, False),
        (LINE, "longueur", 9, False),
        (LINE.buffer(2), "largeur", 4, False),
        (POINT, "annee", 2019, False),
    ],
)
def test_an_unread_size_is_to_confirm_until_it_is_ignored(
    tmp_path, shape, column, value, is_doubted
):
    write_geojson(tmp_path / "a.json", [(shape, {column: value})])
    assert bool(resolved(tmp_path, sources=["a.json"]).to_confirm) == is_doubted
    assert not resolved(tmp_path, sources=[{"file": "a.json", "ignore": column}]).to_confirm


def test_an_unbuilt_neighbour_is_no_source_and_no_house_to_clear_around(tmp_path):
    states = {"debout": "En service", "projet": "En projet", "ruine": "En ruine"}
    buildings = [
        (shapely.box(30, 12 * rank, 38, 12 * rank + 8), {"id": name, "etat_de_l_objet": state})
        for rank, (name, state) in enumerate(states.items())
    ]
    write_geojson(tmp_path / "b.json", buildings)
    write_geojson(tmp_path / "p.json", [(shapely.box(20, -10, 60, 50), {"id": "voisin"})])
    site = {"parcel": [[-10, -10], [20, -10], [20, 50], [-10, 50]]}
    site["neighbours"] = {"file": "p.json", "buildings": "b.json"}
    project = resolved(tmp_path, site, sources=["b.json"])
    assert source_ids(project) == ["debout"]
    assert "« en projet »" in doubts(project)
    assert len(project.site.neighbours[0].buildings) == 1
    kept = resolved(tmp_path, sources=[{"file": "b.json", "ignore": "etat_de_l_objet"}])
    assert (source_ids(kept), kept.to_confirm) == (list(states), [])


@pytest.mark.parametrize("clockwise", [False, True])
def test_a_slipped_vertex_is_mended_but_not_a_real_crossing(tmp_path, clockwise):
    ring = [(-10, -10), (24, -10), (24, 19), (-10.2, 19), (-10, 19.2)]
    ring = [ring[0], *ring[:0:-1]] if clockwise else ring
    write_geojson(tmp_path / "p.json", [(shapely.Polygon(ring), {})])
    parcel = resolved(tmp_path, {"parcel": "p.json"}).site.parcel
    assert (parcel[0], parcel[1]) == ((-10, -10), (-10, 19) if clockwise else (24, -10))
    assert shapely.Polygon(parcel).area == pytest.approx(34 * 29)
    write_geojson(tmp_path / "p.json", [(shapely.Polygon([(0, 0), (30, 9), (30, 0), (0, 20)]), {})])
    with pytest.raises(InputError, match="se recoupe"):
        resolved(tmp_path, {"parcel": "p.json"})


def test_the_keys_of_format_3_pass_through_a_layer_and_a_system(tmp_path):
    values = {
        "type": "building",
        "constructi": "masonry",
        "sous-bois": "non",
        "negligible": "ruine",
    }
    write_geojson(tmp_path / "a.json", [(shapely.box(30, 0, 40, 9), values)])

    def placed(shape):
        return shapely.get_coordinates(on_earth(shape, 2154)).tolist()

    project = resolved(
        tmp_path,
        {"crs": "Lambert-93"},
        building={"footprint": placed(HOUSE)},
        sources=["a.json"],
        stored_fuels=[{"id": "cuve", "position": placed(shapely.Point(20, -6))[0]}],
        defendability={"water": [{"id": "pi", "position": placed(shapely.Point(0, 90))[0]}]},
    )
    [source] = project.sources
    assert (source.construction, source.undergrowth) == ("masonry", False)
    assert source.negligible == "ruine"
    assert project.stored_fuels[0].position == pytest.approx((20, -6), abs=0.002)
    assert project.defendability.water[0].position == pytest.approx((0, 90), abs=0.002)
