"""`import --address --data`: the same journey from a commune's own files."""

import io

import numpy as np
import pytest
import rasterio
from PIL import Image
from shapely import Point, Polygon

from checker import load_project
from checker.errors import InputError
from checker.inputs.gis.frame import LocalFrame
from checker.inputs.public.atlas import choose_atlas
from tests.command import lisiere
from tests.inputs.gis.drawings import HOUSE, VAR, on_earth
from tests.inputs.public.atlas import village


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = village.write_folder(tmp_path_factory.mktemp("commune"))
    (folder / "budget.csv").write_text("poste;montant\nvoirie;3\n")
    x, y = on_earth(Point(0, 0), "EPSG:2154").coords[0]
    pixels = np.zeros((3, 200, 200), "uint8")
    pixels[0, :100], pixels[2, 100:] = 255, 255  # red to the north, blue to the south
    layout = {"width": 200, "height": 200, "count": 3, "dtype": "uint8", "crs": "EPSG:2154"}
    place = rasterio.Affine(1, 0, x - 100, 0, -1, y + 100)
    with rasterio.open(folder / "ortho.tif", "w", transform=place, **layout) as picture:
        picture.write(pixels)
    return folder


@pytest.fixture(scope="module")
def atlas(folder):
    return choose_atlas(folder, None, True)


def test_an_address_is_found_in_the_folder_and_nothing_is_sent(folder, tmp_path):
    output = tmp_path / "projet.yaml"
    run = lisiere("import", "--address", "12, ch. des cigales", "--data", folder, "-o", output)
    assert (run.status, run.err) == (0, "")
    project = load_project(output)
    assert Polygon(project.building.footprint).hausdorff_distance(HOUSE) < 0.01
    assert project.defendability.clearing.land_status == "urban" and project.zoning.clearing_zone
    assert project.site.max_slope_deg is None
    assert "budget.csv" in run.out and str(folder) not in output.read_text("utf-8")


@pytest.mark.parametrize(
    ("text", "exact"),
    [
        ("12 bis chemin cigales", ["12 bis"]),
        ("13 CHEMIN DES CIGALES LISIERE LES PINS", ["13 Che"]),
        ("14 chemin des Cigales", []),
        ("12 rue du Port", []),
        (village.VILLA_ID, ["BATIME"]),
    ],
)
def test_only_the_number_that_was_asked_for_is_exact(atlas, text, exact):
    assert [address.label[:6] for address in atlas.search(text) if address.exact] == exact


def test_a_colour_geotiff_is_the_photograph(atlas):
    picture = Image.open(io.BytesIO(atlas.photo(LocalFrame(*VAR), 50)))
    assert picture.getpixel((600, 100)) == pytest.approx((255, 0, 0), abs=5)
    assert picture.getpixel((600, 1100)) == pytest.approx((0, 0, 255), abs=5)
    assert atlas.photo(LocalFrame(5, 44), 50) is None


def test_a_folder_without_buildings_is_refused(tmp_path):
    with pytest.raises(InputError, match="aucune couche de bâtiments"):
        choose_atlas(tmp_path, None, False)
