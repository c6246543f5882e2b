"""Opening, saving and printing a project."""

import base64
import json

import pytest

from checker import load_project
from checker.errors import InputError
from checker.exports.project_workbook import write_workbook
from checker.inputs import parse_project
from checker.rulebook import load_pack
from checker.web import instructor
from checker.web.owner import jobs
from tests.houses import EXAMPLES, house_document
from tests.web.session import Session

PACK = EXAMPLES / "packs" / "pprif-fictif.yaml"


def reopened(content):
    session, reply = Session(), json.loads(jobs.reopen(content, ()).body)
    session.work = reply["work"]
    session.files = {name: base64.b64decode(text) for name, text in reply["files"].items()}
    return session


@pytest.mark.parametrize("name", ["maison", "annexe-b", "strategie-1", "strategie-2", "optimale"])
def test_an_example_goes_through_every_step_with_nothing_lost(name):
    original = load_project(EXAMPLES / f"{name}.yaml")
    session = reopened(json.dumps(original.to_document()).encode())
    session.every_screen()
    session.draw()
    saved = parse_project(session.call(jobs.project_file).body, "saved")
    assert saved.to_document() == original.to_document()


def test_a_workbook_opens_like_its_project():
    original = load_project(EXAMPLES / "maison.yaml")
    assert reopened(write_workbook(original)).project == original.to_document()


def test_what_the_form_does_not_show_survives_an_answer():
    hidden = {
        "assessor": {"firm": "Bureau fictif", "logo": "logo.png"},
        "evidence": [{"file": "photos/vmc.jpg", "subject": "vmc"}],
        "opinions": [{"rule": "embers.vent-mesh", "reason": "Vu sur place"}],
        "site.local": {"question_d_un_autre_pack": "oui"},
    }
    session = reopened(json.dumps(house_document(hidden), default=str).encode())
    session.answer("elements.vmc.mesh_mm", "3")
    expected = parse_project(house_document(hidden, {"elements.vmc.mesh_mm": 3}), "expected")
    assert parse_project(session.call(jobs.project_file).body, "saved") == expected
    assert 'data-attach="photos/vmc.jpg"' in session.show("resultat")


def test_a_saved_file_remembers_what_the_owner_did_not_know():
    session = Session()
    session.answer("site.mean_wind_kmh", None)
    again = reopened(session.call(jobs.project_file).body)
    assert again.waiting == session.waiting
    assert again.case.project.site.mean_wind_kmh is None


def test_a_project_has_no_result_without_the_pack_that_it_names():
    session = Session(house_document({"rules": ["packs/local.yaml"]}))
    page = session.show("resultat")
    assert 'data-attach="packs/local.yaml"' in page and 'class="verdict' not in page
    assert b"packs/local.yaml" in session.call(jobs.project_file).body
    with pytest.raises(InputError, match=r"packs/local\.yaml"):
        session.call(jobs.pdf)
    session.files = {"packs/local.yaml": PACK.read_bytes()}
    assert "verdict non_compliant" in session.show("resultat")  # cleared 50 m of its 100


def test_a_zone_that_no_pack_defines_any_more_can_be_corrected():
    session = Session(house_document({"zoning.zone": "b1"}))
    assert 'class="verdict' not in session.show("resultat")
    session.answer("zoning.zone", "blue")
    assert "verdict compliant" in session.show("resultat")


def test_the_servers_pack_follows_the_project_into_its_file_and_its_dossier():
    session = Session(house_document(), [load_pack(PACK)])
    assert b'--rules "pprif-fictif.yaml"' in session.call(jobs.project_file).body
    case = reopened(session.call(jobs.pdf).body).case
    assert [pack.id for pack in case.assessment.packs] == ["pprif-fictif"]
    assert case.project.assessment.self_assessment


def test_an_instructors_pack_gives_a_second_verdict():
    dossier = Session(house_document()).call(jobs.pdf).body
    page = json.loads(instructor.verification(dossier, [load_pack(PACK)]).body)["html"]
    assert "Dossier cohérent" in page
    assert page.index(">Conforme</h2>") < page.index("Avec vos règles\u00a0: non conforme")
