"""No id, key, option or English word reaches the reader of any document."""

import re
from functools import cache

import pytest

from benchmarks.dense_site import dense_document
from checker import load_pack, load_project
from checker.assessment import assess
from checker.assessment.clearing import clearing_duty
from checker.audit import render_report, verify
from checker.dossier import action_plan, render_html, render_request
from checker.dossier.clearing import letters, report
from checker.exposure import default_figures
from checker.inputs import parse_project
from checker.model.project import Project
from checker.public_data.atlas.drafting import import_address
from checker.public_data.atlas.folder import Folder
from checker.remedy import find_remedy
from tests.dossier.test_review import EXAMINED
from tests.dossiers import dossier_of, html_of, page_texts, text_of
from tests.houses import EXAMPLES, house
from tests.packs import pack

PACK = load_pack(EXAMPLES / "packs/pprif-fictif.yaml")
# The name of a file is no code: it tells which document was read.
FILE_NAME = re.compile(r"[\w-]+\.(?:geojson|gpkg|csv|tif|pdf|yaml|xlsx|ods|zip)\b")
CODE = re.compile(
    r"\b[A-Za-z]+_[A-Za-z_0-9]+|(?<![\w.])(?!www)[a-z]{3,}\.[a-z]{3,}\b|\d,\d{5,}(?![\d°])|--[a-z]+|"
    r"\b(?:[Tt]rue|[Ff]alse|None|owner)\b|\b(?:bati|bois|poteau|veg|pei)-\d+|[A-Z]{8}\d{6,}|"
    r"pprif-fictif"
)
LOCAL = {
    "zoning.zone": "b1",
    "site.local": {"barbecue_near_trees": False, "unread_answer": True},
    "elements.cloture-1": {"kind": "local_fence", "local": {"fence_infill": "brushwood"}},
    "elements.cloture-2": {"kind": "local_fence"},
    "defendability.access.load_kn": "19 t",
    "to_confirm": [{"path": "elements.vmc.mesh_mm", "note": "Lue sur une photo."}],
}


def codes_in(text, project):
    things = [*project.all_elements, *(project.sources or ()), *(project.stored_fuels or ())]
    ids = [one.id for one in things if "-" in one.id and one.id != "laurier-tin"]
    return CODE.findall(FILE_NAME.sub("", text)) + [key for key in ids if key in text]


def dossier_and_request(project):
    request = render_request(project, assess(project, [PACK]), ".txt").decode()
    return f"{text_of(html_of(project, [PACK]))} {request}"


def plan_of_action(project):
    remedy = find_remedy(project, [PACK])
    chapter = render_html(project, assess(project, [PACK]), [PACK], remedy=remedy)
    return text_of(action_plan.render_html(project, remedy, [PACK]) + chapter)


def clearing_map_and_letters(project):
    duty = clearing_duty(project, [PACK])
    pages = [report.render_html(project, duty), *dict(letters.letter_pages(project, duty)).values()]
    return text_of(" ".join(pages))


def verification_report(project):
    verification = verify(dossier_of(project, [PACK]), "dossier.pdf", [PACK])
    return " ".join(page_texts(render_report(verification)))


@cache
def imported():
    atlas = Folder.at(EXAMPLES / "hameau/donnees")
    document = import_address(atlas, "7 chemin des Cigales", default_figures(), [])
    return parse_project(document, "import")


@cache
def under_the_pack():
    site = load_project(EXAMPLES / "debroussaillement.yaml").to_document()["site"]
    return house(LOCAL, {f"site.{key}": site[key] for key in ("parcel", "neighbours")})


@pytest.mark.parametrize("project", [imported, under_the_pack])
@pytest.mark.parametrize(
    "document", [dossier_and_request, plan_of_action, clearing_map_and_letters, verification_report]
)
def test_no_document_shows_code(document, project):
    assert not codes_in(document(project()), project())


def test_the_attestation_shows_no_code():
    project = house(EXAMINED)
    assert "R431-16" in text_of(html_of(project))
    assert not codes_in(text_of(html_of(project)), project)


@pytest.mark.parametrize(
    "name",
    [
        *("annexe-b.yaml", "strategie-1.yaml", "strategie-2.yaml", "optimale.yaml"),
        *("industrial/ferme.yaml", "qgis/projet.yaml", "tableur/projet.yaml"),
    ],
)
def test_the_examples_show_no_code(name):
    project = load_project(EXAMPLES / name)
    assert not codes_in(dossier_and_request(project), project)


def test_the_annex_places_the_site_to_the_metre_and_gives_its_area():
    changes = {
        "site.origin": {"lon": 6.3541772, "lat": 43.2904461},
        "building.footprint": [[0, 0], [0, 10], [14, 10], [14, 0]],
    }
    text = text_of(html_of(house(changes)), "declared")
    assert "6,35418°" in text and "43,29045°" in text
    assert "Emprise 140 m², 4 sommets" in text


def test_a_packs_questions_and_kinds_go_by_their_labels():
    text = dossier_and_request(house(LOCAL))
    assert "cloture" not in text
    for words in ("Barbecue fixe sous des arbres non", "brande ou canisse", "186,33 kN"):
        assert words in text


def test_a_dense_site_with_open_questions_shows_no_code():
    document = dense_document(parcels=True, construction=None, store=None, height_m=None)
    project = Project.model_validate(document)
    assert not codes_in(dossier_and_request(project), project)


def test_the_report_names_what_a_pack_disables_in_words():
    lax = pack(disable=["embers.vent-mesh", "operation.move-fuels"])
    verification = verify(dossier_of(house(), [lax]), "dossier.pdf")
    text = " ".join(page_texts(render_report(verification)))
    assert "« Aération protégée des brandons » est désactivée" in text
    assert not codes_in(text, house())
