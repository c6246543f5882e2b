"""What stands beside the verdict, wherever an instructor reads it, and the page's own packs."""

import json
from html import unescape

import pytest
from playwright.sync_api import expect

from checker.audit import render_report, verify
from checker.audit.wording import verification_lines
from checker.errors import InputError
from checker.web import instructor
from tests.dossiers import dossier_of, page_texts
from tests.houses import house
from tests.packs import pack_bytes, setting
from tests.web.bureau.calling import packed

REVIEW = {
    "format": 3,
    "review": {
        "stance": "unfavourable",
        "reason": "Grillage déposé.",
        "conditions": ["Revoir la VMC."],
        "assumed_works": ["Poser les volets."],
    },
    "opinions": [{"rule": "embers.vent-mesh", "stance": "unfavourable", "reason": "Vu troué."}],
}
STRICTER = pack_bytes({"id": "mairie"}, parameters=setting(vent_mesh_max_mm=1))


@pytest.fixture(scope="module")
def dossier():
    return dossier_of(house(REVIEW))


def shown(body):
    return " ".join(unescape(json.loads(instructor.verification(body, ()).body)["html"]).split())


def test_avis_conditions_and_assumed_works_come_before_the_proof_everywhere(dossier):
    result = verify(dossier, "d.pdf")
    (report,) = page_texts(render_report(result))
    terminal = " ".join(" ".join(verification_lines(result, False)).split())
    for text in (terminal, report, shown(dossier)):
        head = text[: text.lower().index("dossier cohérent")]
        for words in ("défavorable", "Grillage déposé", "Vu troué", "Revoir la VMC", "les volets"):
            assert words in head
    assert "Conforme, avis défavorable : Aération" in report
    assert "Aucun, sous les règles" not in report


def test_a_faulty_pack_is_refused_under_its_name(dossier):
    body = packed({"0/d.pdf": dossier, "1/commune.yaml": b"- [a"})
    with pytest.raises(InputError, match=r"^commune\.yaml"):
        shown(body)
    with pytest.raises(InputError):
        shown(packed())


def test_the_page_takes_a_pack_before_or_after_the_dossier(visit, dossier, tmp_path):
    (pdf := tmp_path / "d.pdf").write_bytes(dossier)
    (pack := tmp_path / "règles de la commune.yaml").write_bytes(STRICTER)
    visitor = visit()
    page, report = visitor.page, visitor.page.locator("#report")
    page.goto(f"{visitor.url}/instruction")
    page.set_input_files("#packs input", pack)
    page.set_input_files("#drop input", pdf)
    expect(report).to_contain_text("Avec vos règles : non conforme", timeout=60_000)
    visitor.check_accessibility()
    page.click("#remove-packs")
    expect(report).to_contain_text("Dossier cohérent", timeout=60_000)
    expect(report).not_to_contain_text("Avec vos règles")
