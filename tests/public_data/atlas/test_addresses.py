"""Finding a typed address in a folder's own file of addresses."""

import gzip
import zipfile

import pytest
from shapely import Point, box

from checker.errors import InputError
from checker.exposure import default_figures
from checker.public_data.atlas import address_files, choose_atlas
from checker.public_data.atlas.drafting import import_address
from tests.inputs.gis.drawings import on_earth, write_layer

HEADINGS = ("numero", "rep", "nom_voie", "code_postal", "nom_commune")
HERE, THERE = ("83999", "Villefictive"), ("83998", "Saint-Élie-les-Pins")
ADDRESSES = [
    ("3", "", "Chemin des Pins", *HERE),
    ("3", "", "Ancien Chemin des Pins", *HERE),
    ("5", "", "Ancien Chemin des Pins", *HERE),
    ("8", "", "Rue du 8 Mai 1945", *HERE),
    ("12", "", "Rue Haute", *HERE),
    ("12", "bis", "Rue Haute", *HERE),
    ("14", "", "Rue Haute", *HERE),
    ("14", "d", "Rue Haute", *HERE),
    ("16", "a", "Rue Haute", *HERE),
    ("1", "", "Rue Haute", *THERE),
    ("2", "", "Impasse de la Tour", *THERE),
    ("4", "", "Impasse du Tour", *THERE),
    ("7", "", "Allée de l'Église", *THERE),
    ("99999", "", "Les Adrets", *THERE),
]


def spot(rank):
    return Point(200 * rank + 5, 4)


def table(rows=ADDRESSES, delimiter=";"):
    lines = [(*HEADINGS, "lon", "lat")]
    lines += [(*row, *map(str, on_earth(spot(rank)).coords[0])) for rank, row in enumerate(rows)]
    return "".join(delimiter.join(line) + "\r\n" for line in lines)


def with_buildings(folder):
    houses = [(box(200 * i, 0, 200 * i + 12, 8), {"id": f"B{i}"}) for i in range(len(ADDRESSES))]
    write_layer(folder / "batiments.gpkg", houses)
    return folder


@pytest.fixture(scope="module")
def atlas(tmp_path_factory):
    folder = with_buildings(tmp_path_factory.mktemp("commune"))
    (folder / "adresses.csv").write_text(table(), encoding="utf-8")
    return choose_atlas(folder, None, True)


def taken(atlas, text):
    return import_address(atlas, text, default_figures())["project"]["address"]


@pytest.mark.parametrize(
    ("text", "rank"),
    [
        ("3 Chemin des Pins 83999 Villefictive", 0),
        ("n° 3, ch. pins", 0),
        ("3 ancien chemin des pins, Villefictive 83999, France", 1),
        ("8 rue du 8 mai 1945", 3),
        ("012 r haute villefictive", 4),
        ("12bis rue Haute Villefictive", 5),
        ("12 BIS, RUE HAUTE 83999", 5),
        ("14 rue Haute Villefictive", 6),
        ("14 D rue Haute Villefictive", 7),
        ("1 rue haute st elie les pins", 9),
        ("7 allee de l’eglise", 12),
    ],
)
def test_the_house_that_was_typed_is_taken(atlas, text, rank):
    assert taken(atlas, text) == " ".join(filter(None, ADDRESSES[rank]))


@pytest.mark.parametrize(
    ("text", "offered"),
    [
        ("5 chemin des Pins Villefictive", ["Chemin des Pins 83999", "5 Ancien Chemin des Pins"]),
        ("12 ter rue Haute Villefictive", ["12 Rue Haute", "12 bis Rue Haute"]),
        ("16 rue Haute Villefictive", ["16 a Rue Haute"]),
        ("12 rue Haute", ["12 Rue Haute 83999", "Rue Haute 83998"]),
        ("12 rue Haute 83998", ["Rue Haute 83998"]),
        ("12 rue Haute Ailleurs", ["12 Rue Haute"]),
        ("4 impasse de la Tour", ["Impasse de la Tour", "4 Impasse du Tour"]),
        ("3 chemin des Pinz Vilefictive", ["3 Chemin des Pins"]),
        ("rue du 8 mai 1945", ["Rue du 8 Mai 1945"]),
        ("Les Adrets", [": Les Adrets 83998"]),
    ],
)
def test_anything_uncertain_lists_candidates(atlas, text, offered):
    with pytest.raises(InputError, match="recopiez la bonne adresse") as refusal:
        taken(atlas, text)
    assert all(label in refusal.value.cause for label in offered)


def test_an_address_like_no_other_is_not_found(atlas):
    assert atlas.search("3 quai Voltaire Paris") == []


@pytest.mark.parametrize("name", ["a.csv.gz", "a.zip", "excel.csv", "commas.txt", "a.gpkg"])
def test_addresses_as_they_are_published_or_saved(tmp_path, name):
    path = with_buildings(tmp_path) / name
    if name == "a.zip":
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr("adresses.csv", table())
    elif name == "a.gpkg":
        rows = [dict(zip(HEADINGS, row, strict=True)) for row in ADDRESSES]
        write_layer(path, [(spot(rank), row) for rank, row in enumerate(rows)])
    else:
        contents = {
            "a.csv.gz": gzip.compress(table().encode()),
            "excel.csv": table().encode("cp1252"),
            "commas.txt": table(delimiter=",").encode("utf-8-sig"),
        }
        path.write_bytes(contents[name])
    [found] = choose_atlas(tmp_path, None, True).search("7 allée de l'Église")
    assert found.exact and found.label == "7 Allée de l'Église 83998 Saint-Élie-les-Pins"
    assert (found.lon, found.lat) == pytest.approx(on_earth(spot(12)).coords[0], abs=1e-7)


def test_numbers_as_a_spreadsheet_leaves_them(tmp_path):
    rows = table([("12.0", "", "Rue Haute", "6 130", "Grasse")])
    (with_buildings(tmp_path) / "a.csv").write_text(f"Adresses\n\n{rows}", encoding="utf-8")
    [found] = choose_atlas(tmp_path, None, True).search("12 rue Haute 06130")
    assert found.exact and found.label == "12 Rue Haute 06130 Grasse"


def test_one_label_in_two_places_is_two_houses(tmp_path):
    (with_buildings(tmp_path) / "a.csv").write_text(table([ADDRESSES[0]] * 2), encoding="utf-8")
    (tmp_path / "copie.csv").write_text(table([ADDRESSES[0]]), encoding="utf-8")
    atlas = choose_atlas(tmp_path, None, True)
    assert len(atlas.search("3 Chemin des Pins")) == 2
    with pytest.raises(InputError, match="plusieurs adresses"):
        taken(atlas, "3 Chemin des Pins 83999 Villefictive")


def test_a_folder_with_no_addresses_says_so(tmp_path):
    atlas = choose_atlas(with_buildings(tmp_path), None, True)
    with pytest.raises(InputError, match="n'ont pas d'adresses"):
        atlas.search("3 chemin des Pins")
    assert atlas.search("B3")[0].exact


def test_a_file_cut_short_or_too_long_is_refused(tmp_path, monkeypatch):
    packed = gzip.compress(table(ADDRESSES * 30).encode())
    (with_buildings(tmp_path) / "a.csv.gz").write_bytes(packed[:-20])
    atlas = choose_atlas(tmp_path, None, True)
    with pytest.raises(InputError, match=r"a\.csv\.gz.*endommagée"):
        atlas.search("3 chemin des Pins")
    monkeypatch.setattr(address_files, "ADDRESS_TABLE_BYTES", 1000)
    with pytest.raises(InputError, match="fichier d'un département"):
        atlas.search("3 chemin des Pins")
