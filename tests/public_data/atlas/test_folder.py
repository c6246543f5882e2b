"""`import --address --data`: the same journey from a commune's own files."""

import io
import zipfile

import numpy as np
import pytest
import rasterio
from PIL import Image
from shapely import LineString, Point, Polygon, box

from checker import load_project
from checker.errors import InputError
from checker.inputs.gis.frame import LocalFrame
from checker.public_data.atlas import choose_atlas
from tests.command import lisiere
from tests.inputs.gis.drawings import (
    HOUSE,
    VAR,
    on_earth,
    write_geojson,
    write_layer,
    write_terrain,
)
from tests.public_data.atlas import village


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


def test_every_file_is_read_or_irrelevant_or_to_confirm(tmp_path):
    folder, output = tmp_path / "données", tmp_path / "projet.yaml"
    folder.mkdir()
    village.write_folder(folder)
    shed = [(box(20, 0, 23, 3), {"type": "abri"})]
    write_layer(folder / "batiment.gpkg", shed, layer="releve_terrain")
    write_layer(folder / "batiment.gpkg", shed, layer="troncon_de_route")
    write_layer(folder / "mairie" / "zone_urba.gpkg", shed, layer="cabanons")
    write_layer(folder / "haies.shp", [(LineString([(-9, 0), (-9, 9)]), {"id": "ouest"})])
    for name in ("mairie/plan.dwg", "bois.7z", "seul.dbf", "notice.pdf", "LISEZ-MOI.txt", "n.txt"):
        (folder / name).write_text("rien")
    (folder / "fiche.xml").write_text("<MD_Metadata/>")
    (folder / "export.xml").write_text("<wfs:FeatureCollection >")
    with zipfile.ZipFile(folder / "livraison.zip", "w") as archive:
        archive.write(
            write_geojson(tmp_path / "v.json", [(box(40, 0, 70, 30), {"nature": "Bois"})]), "v.json"
        )
        archive.writestr("talus.dgn", "rien")
    write_terrain(folder / "LHD_MNH.tif", lambda x, y: x % 9)
    given = write_layer(tmp_path / "parcelles.shp", [(box(-9, -20, 30, 30), {"contenance": 1})])
    given.with_suffix(".prj").unlink()  # its warning must not displace the folder's
    run = lisiere("import", given, "--address", village.ADDRESS, "--data", folder, "-o", output)
    assert run.status == 0, run.err
    project = load_project(output)
    notes = " ".join(entry.note for entry in project.to_confirm)
    unread = "releve_terrain cabanons mairie/plan.dwg bois.7z seul.dbf export.xml talus.dgn MNH"
    assert [name for name in unread.split() if name not in notes] == []
    silent = "troncon notice LISEZ n.txt fiche.xml haies.dbf"
    assert [name for name in silent.split() if name in notes] == []
    assert "lues : zone_urba" not in notes and "haie-ouest" in {s.id for s in project.sources}


def test_a_folder_without_buildings_is_refused(tmp_path):
    with pytest.raises(InputError, match="aucune couche de bâtiments"):
        choose_atlas(tmp_path, None, False)
