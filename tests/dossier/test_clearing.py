"""`lisiere clearing`: its text, its map, its GeoPackage and its letters."""

import io
import json
import re
from xml.etree import ElementTree

import docx
import pyogrio
import pypdf
import pytest
import shapely
import yaml

from checker import assess
from checker.assessment.clearing import clearing_duty
from checker.dossier import render_html
from checker.dossier.clearing import clearing_map, letters
from checker.dossier.pdf import PangoMissing
from tests.clearing.sites import box, document, parcel, project, strip
from tests.command import lisiere

NAME = "<b>SCI</b> {{ 7*7 }} & Cie"
NEIGHBOURS = [
    parcel("../AB 2", box(30, 5, 90, 90), owner=NAME, occupant="Le locataire"),
    parcel("AB 3", box(30, -90, 90, 5), owner=NAME, owner_address="Le Vallon\n83000"),
    parcel("AB 4", strip(-300, -20), box(-70, 0, -60, 10), owner="Autre voisin", whole_plot=True),
]
SITE = {"parcel_id": "AB 1", "origin": {"lon": 6.35, "lat": 43.29}}


def plain(text):
    return " ".join(text.split())


def pdf_text(path):
    return plain(" ".join(page.extract_text() for page in pypdf.PdfReader(path).pages))


def docx_text(content):
    return plain(" ".join(p.text for p in docx.Document(io.BytesIO(content)).paragraphs))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("clearing")
    written = document(strip(-20, 30), *NEIGHBOURS, site=SITE)
    (folder / "p.yaml").write_text(yaml.safe_dump(written), encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def run(folder):
    files = ("--pdf", folder / "c.pdf", "--gis", folder / "c.gpkg", "--letters", folder / "l")
    return lisiere("clearing", folder / "p.yaml", "--format", "json", *files)


def test_every_form_gives_the_same_areas(folder, run):
    # Each parcel holds half of a 50 m circle's segment cut at 20 m, and 5 × 30 m: 1 140,8 m².
    answer = json.loads(run.out)
    assert run.status == 0
    assert [(p["id"], p["area_m2"]) for p in answer["parcels"]] == [
        ("../AB 2", pytest.approx(1140.8, abs=0.11)),
        ("AB 3", pytest.approx(1140.8, abs=0.11)),
    ]
    assert answer["total_m2"] == pytest.approx(9854 - 2281.7, abs=0.4)
    for text in (plain(lisiere("clearing", folder / "p.yaml").out), pdf_text(folder / "c.pdf")):
        for words in ("1 140,8 m²", "prévalent", "L131-13", "5 000 €", NAME):
            assert words in text
    about, _, shapes, _ = pyogrio.raw.read(folder / "c.gpkg", layer="chez_les_voisins")
    assert about["crs"] == "EPSG:2154"
    assert shapely.area(shapely.from_wkb(shapes)) == pytest.approx([1140.8] * 2, rel=0.002)


def test_one_request_goes_to_each_owner_and_each_occupant(folder, run):
    stems = ["attestation-vendeur", "demande-acces-ab-2", "demande-acces-ab-2-occupant"]
    expected = {s + suffix for s in [*stems, "information-maire"] for suffix in (".pdf", ".docx")}
    assert {path.name for path in (folder / "l").iterdir()} == expected


def test_a_request_holds_what_the_code_requires_in_both_forms(folder, run):
    letter = folder / "l" / "demande-acces-ab-2.docx"
    assert len(docx.Document(letter).inline_shapes) == 1
    for text in (docx_text(letter.read_bytes()), pdf_text(letter.with_suffix(".pdf"))):
        for words in (
            f"{NAME} Le Vallon 83000",
            "s'étend sur les parcelles ../AB 2 et AB 3",
            "autorisation de pénétrer",
            "un mois, et tant qu'elle n'a pas été accordée, ces obligations sont mises à votre",
            "trois ans",
            "Coupon-réponse",
        ):
            assert words in text
        assert "Autre voisin" not in text
    tenant = pdf_text(folder / "l" / "demande-acces-ab-2-occupant.pdf")
    assert "mises à la charge du propriétaire" in tenant
    assert "AB 3," not in tenant


def test_the_sellers_statement_is_left_undated_and_unsigned(folder, run):
    text = pdf_text(folder / "l" / "attestation-vendeur.pdf")
    assert "atteste sur l'honneur" in text
    assert re.search(r"le \.{10,} Signature du cédant : Ce modèle", text)


def test_without_pango_the_editable_letters_are_still_written_and_do_not_vary(
    folder, run, monkeypatch
):
    def refuse(*_, **__):
        raise PangoMissing("Pango manque")

    monkeypatch.setattr(letters, "to_pdf", refuse)
    site = project(strip(-20, 30), *NEIGHBOURS, site=SITE)
    files, notes = letters.render_letters(site, clearing_duty(site))
    assert files == {path.name: path.read_bytes() for path in (folder / "l").glob("*.docx")}
    assert any("Pango manque" in note for note in notes)


def test_the_map_is_drawn_at_the_scale_that_it_states():
    svg = ElementTree.fromstring(clearing_map(clearing_duty(project(strip(-20, 30), *NEIGHBOURS))))
    [scale] = re.findall(r"1/([\d ]+) sur A4", plain(" ".join(svg.itertext())))
    house = next(path for path in svg if path.get("fill") == "#39444a")
    xs = [float(x) for x in re.findall(r"[ML]([\d.]+)", house.get("d"))]
    assert max(xs) - min(xs) == pytest.approx(10_000 / int(scale.replace(" ", "")), abs=0.02)
    assert "SCI" not in "".join(svg.itertext())


@pytest.mark.parametrize(
    ("option", "name", "cause"),
    [
        ("--html", "p.yaml", "donnée d'entrée"),
        ("--gis", "c.shp", "GeoPackage"),
        ("--html", "absent/c.html", "dossier introuvable"),
        ("--letters", "p.yaml", "attend un dossier"),
    ],
)
def test_a_bad_destination_is_refused(folder, option, name, cause):
    refused = lisiere("clearing", folder / "p.yaml", option, folder / name)
    assert (refused.status, refused.out) == (2, "")
    assert cause in refused.err


def test_the_dossier_gains_the_map_with_a_parcel_and_survives_an_impossible_one():
    def dossier(outline):
        site = project(outline, *NEIGHBOURS)
        return plain(render_html(site, assess(site)))

    assert "Carte du débroussaillement, nord en haut" in dossier(strip(-20, 30))
    assert "Carte du débroussaillement" not in dossier(None)
    assert "n'a pas pu être dressée : le bâtiment est à 190 m" in dossier(strip(200, 230))


@pytest.mark.parametrize(("distance_m", "by_code"), [(20, True), (300, False)])
def test_a_letter_threatens_no_transfer_of_a_duty_that_only_a_plan_imposes(distance_m, by_code):
    zoning = {"distance_to_forest_m": distance_m, "plan_clearing_m": 80}
    site = project(strip(-300, 30), parcel("AB 2", strip(30, 300)), zoning=zoning)
    pages = dict(letters.letter_pages(site, clearing_duty(site)))
    request = pages["demande-acces-ab-2"]
    assert "plan de prévention" in request
    assert (
        ("L134-6" in request) == ("mises à" in request) == ("information-maire" in pages) == by_code
    )
