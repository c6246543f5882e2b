import re

import pytest

from checker.errors import InputError
from checker.model.fields import fields_of
from checker.model.project import Project
from checker.web.bureau import documents, judging
from tests.houses import EXAMPLES, house_document
from tests.web.bureau.calling import send

PACK = {"pack.yaml": (EXAMPLES / "packs" / "pprif-fictif.yaml").read_bytes()}


def edit(document, **call):
    return send(judging.edit, (), variants=[{"project": document}], **call)[0]


def test_every_key_of_every_model_has_a_control_of_its_type():
    sections = edit({"format": 1})["forms"]["sections"]

    def check(model, section):
        described = {field["key"]: field for field in sections[section]}
        assert list(described) == list(model.model_fields)
        for key, spec in fields_of(model).items():
            assert described[key]["control"] != "other", f"{section}.{key}"
            if spec.model:
                check(spec.model, described[key]["section"])

    check(Project, "project")


def test_a_packs_questions_and_kinds_stay_in_the_forms_of_a_faulty_project():
    reply = edit({"rules": ["pack.yaml"], "building": {"n50": "beaucoup"}}, files=PACK)
    assert [fault["path"] for fault in reply["faults"]] == ["building.n50"]
    assert "html" not in reply and "local_fence" in reply["forms"]["kinds"]
    [local] = [field for field in reply["forms"]["sections"]["site"] if field["key"] == "local"]
    assert "barbecue_near_trees" in [question["key"] for question in local["questions"]]
    assert "forms" not in edit(
        {"rules": ["pack.yaml"]}, files=PACK, forms=reply["forms"]["fingerprint"]
    )


def test_a_pack_that_is_named_but_not_attached_gives_no_verdict():
    [fault] = edit(house_document({"rules": ["pack.yaml"]}))["faults"]
    assert fault["message"].startswith("pack.yaml")


def test_no_document_cites_evidence_that_is_not_attached():
    project = house_document({"evidence": [{"file": "pv.pdf", "subject": "vmc"}]})
    with pytest.raises(InputError, match=r"pv\.pdf"):
        send(documents.document, (), variants=[{"project": project}], choice="constats.xlsx")


def test_a_finding_marks_the_field_that_decides_it_and_no_other():
    reply = edit(house_document({"elements.vmc.mesh_mm": 9, "defendability.access.width_m": None}))
    assert reply["statuses"] == {
        "elements.vmc.mesh_mm": "fail",
        "defendability.access.width_m": "missing",
    }
    assert (reply["subjects"]["vmc"], reply["subjects"]["murs"]) == ("fail", "pass")


def test_a_users_text_stays_text():
    name = "<img src=x>'\""
    vent = {"kind": "vent", "label": name}
    html = edit(house_document({f"elements.{name}": vent}))["html"]
    assert "&lt;img" in html and not re.search("<img", html)


@pytest.mark.parametrize("body", [b"", b"{}\n", b'{"variants": [{}]}\nabc'])
def test_a_malformed_call_is_refused(body):
    with pytest.raises(InputError, match="illisible"):
        judging.edit(body, ())
