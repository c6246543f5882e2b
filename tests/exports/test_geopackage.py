import math
import shutil

import numpy as np
import pyogrio
import pytest
import shapely
from pyogrio.errors import DataLayerError
from shapely import LineString, Point

from checker.assessment import assess
from checker.cli.app import main
from checker.errors import InputError
from checker.exports.geopackage import write_gis, write_layer
from tests.houses import EXAMPLES, SIMPLIFIED, house
from tests.inputs.gis.drawings import VAR, on_earth

SHED = {"sources.abri": {"type": "wood_shed", "point": [6, -10], "slope_deg": 0}}


def exported(path, *changes, **options):
    project = house(*changes, **options)
    write_gis(project, assess(project), path)
    layers = {}
    for name, _ in pyogrio.list_layers(path):
        meta, _, shapes, columns = pyogrio.raw.read(path, layer=name)
        layers[name] = [
            dict(zip(meta["fields"], values, strict=True), shape=shape, crs=meta["crs"])
            for shape, *values in zip(shapely.from_wkb(shapes), *columns, strict=True)
        ]
    return layers


@pytest.mark.parametrize(
    ("origin", "crs", "tolerance"), [(VAR, "EPSG:2154", 1e-3), ((55.4, -21.1), "EPSG:4326", 1e-8)]
)
def test_facades_and_discs_fall_where_the_site_is(tmp_path, origin, crs, tolerance):
    placed = {"site.origin": {"lon": origin[0], "lat": origin[1]}}
    layers = exported(tmp_path / "a.gpkg", SIMPLIFIED, SHED, placed)
    south, (disc,) = layers["facades"][0], layers["disques"]
    # Table 9-7 gives 5 % at 10 m, of 54 kW/m².
    assert (south["id"], south["flux_kw_m2"], south["duree_min"]) == ("F1", pytest.approx(2.7), 30)
    assert south["crs"] == crs
    assert south["shape"].equals_exact(
        on_earth(LineString([(0, 0), (14, 0)]), crs, origin), tolerance
    )
    assert disc["shape"].centroid.distance(on_earth(Point(6, -10), crs, origin)) < tolerance


def test_immersion_has_no_flux_and_names_what_fails(tmp_path):
    layers = exported(tmp_path / "a.gpkg", SIMPLIFIED, SHED, {"sources.abri.point": [6, -3]})
    south, _, north, _ = layers["facades"]
    assert (south["immersion"], north["immersion"], north["non_conformes"]) == ("oui", "non", None)
    assert math.isnan(south["flux_kw_m2"])
    assert "fenetres" in south["non_conformes"]
    assert layers["disques"][0]["shape"].bounds == (4.5, -4.5, 7.5, -1.5)


def test_a_flux_that_was_not_computed_is_blank_and_not_zero(tmp_path):
    south = exported(tmp_path / "a.gpkg")["facades"][0]
    assert math.isnan(south["flux_kw_m2"])
    assert south["immersion"] is None


def test_a_refuge_and_its_path(tmp_path):
    layers = exported(tmp_path / "a.gpkg", example="strategie-1.yaml")
    assert "refuge.F1" in [row["id"] for row in layers["facades"]]
    assert layers["cheminement"][0]["distance_m"] == 0


def test_the_same_project_gives_the_same_bytes_over_an_older_result(tmp_path):
    exported(tmp_path / "a.gpkg", example="strategie-1.yaml")
    for name in ("a.gpkg", "b.gpkg"):
        exported(tmp_path / name, SIMPLIFIED, SHED)
    assert (tmp_path / "a.gpkg").read_bytes() == (tmp_path / "b.gpkg").read_bytes()


def test_another_suffix_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"\.gpkg"):
        exported(tmp_path / "a.shp")


def test_the_drawing_is_never_overwritten(tmp_path):
    folder = shutil.copytree(EXAMPLES / "qgis", tmp_path / "qgis")
    drawing = folder / "dessin.gpkg"
    assert main(["check", str(folder / "projet.yaml"), "--gis", str(drawing)]) == 2
    assert drawing.read_bytes() == (EXAMPLES / "qgis" / "dessin.gpkg").read_bytes()


def test_a_dropped_plant_and_the_burning_house_are_exported(tmp_path):
    box_tree = {"type": "shrub_clump", "point": [6, -5], "plant_risk": "low", "species": "buis"}
    layers = exported(tmp_path / "a.gpkg", {"sources.buis": box_tree}, example="strategie-1.yaml")
    [plant], [burning] = layers["foyers_points"], layers["foyers_surfaces"]
    assert (plant["espece"], plant["motif_ecarte"]) == ("buis", "végétal à risque faible")
    # A face of 9 × 5 m, 38 m from the refuge, is nearly a point.
    assert burning["flux_max_kw_m2"] == pytest.approx(84 * 45 / (math.pi * 38**2), rel=0.02)


def test_another_fault_of_gdal_is_not_called_a_full_disk(tmp_path):
    with pytest.raises(DataLayerError):  # the column of row numbers cannot hold text
        write_layer(tmp_path / "a.gpkg", None, [np.array(["x"], dtype=object)], ["fid"], layer="a")
