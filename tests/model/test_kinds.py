"""A kind of element takes YAML alone, in the vocabulary or in a pack."""

import json
import shutil
import subprocess
import sys

import pytest

from checker import assess
from checker.errors import InputError
from checker.model.project import FORMAT
from checker.resources import RULES
from checker.rulebook import rulebook_for
from tests.assessment.results import lacking, notices, status
from tests.houses import SIMPLIFIED, house, house_document
from tests.packs import pack, rule
from tests.web.session import Session

SKYLIGHT = f"""
values:
  kind:
    skylight:
      label: puits de jour
      since_format: {FORMAT + 1}
      part: main
      judged_as: window
      on_roof: true
      opening: true
      starter: {{id: puits, keys: [shutter]}}
"""
TRIAL = """
import io, json, sys
import openpyxl
from checker import assess
from checker.exports.project_workbook import write_workbook
from checker.inputs.yaml.starter import starter_file
from checker.model.project import Project
from checker.web.owner.interview import Interview
from checker.web.owner.work import Case, Work

documents = json.load(sys.stdin)
sheets = openpyxl.load_workbook(io.BytesIO(write_workbook()))
interview = Interview(Case.of(Work(project=documents["silent"]), {}, []))
print(json.dumps({
    **{k: json.loads(assess(Project.model_validate(d)).to_json()) for k, d in documents.items()},
    "init": starter_file(),
    "cells": [str(cell) for sheet in sheets for row in sheet.values for cell in row],
    "asked": [question.phrasing.label for _, question in interview.open()],
}))
"""
# Only the east façade and the roof are immersed.
WOODS = {"type": "pine_oak", "height_m": 15, "line": [[30, -30], [30, 30]], "slope_deg": 0}
IN_FLAMES = SIMPLIFIED | {"zoning.distance_to_forest_m": 16, "sources.bois": WOODS}


@pytest.fixture(scope="module")
def with_skylights(tmp_path_factory):
    root = tmp_path_factory.mktemp("tree")
    for folder in ("checker", "rules", "reports"):
        shutil.copytree(RULES.parent / folder, root / folder)
    (root / "rules/vocabulary/skylight.yaml").write_text(SKYLIGHT, encoding="utf-8")
    skylight = {"elements.puits": {"kind": "skylight", "shutter": "none"}}
    documents = {
        "older": house_document(),
        "silent": house_document({"format": FORMAT + 1}),
        "exposed": house_document(IN_FLAMES, skylight),
    }
    text = json.dumps(documents, default=str)
    command = [sys.executable, "-c", TRIAL]
    run = subprocess.run(command, input=text, cwd=root, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stderr
    return json.loads(run.stdout)


def test_a_new_kind_on_the_roof_takes_the_roofs_flux(with_skylights):
    findings = with_skylights["exposed"]["findings"]
    [failure] = [f for f in findings if f["subject"] == "puits" and f["status"] == "fail"]
    assert (failure["rule"], failure["targets"]) == ("exposure.glazing", ["roof"])


def test_a_new_kind_is_asked_of_new_projects_only(with_skylights):
    older, silent = with_skylights["older"], with_skylights["silent"]
    assert older["verdict"] == "compliant"
    assert any(
        "Non examiné" in n["text"] and "puits de jour" in n["text"] for n in older["notices"]
    )
    assert [missing["path"] for missing in silent["missing"]] == ["elements.skylight"]


def test_a_new_kind_is_offered_everywhere(with_skylights):
    assert "kind: skylight" in with_skylights["init"]
    assert f"format: {FORMAT + 1}" in with_skylights["init"]
    assert "puits de jour" in with_skylights["cells"]
    assert with_skylights["asked"] == ["Puits de jour"]


FENCE = {"local_fence": {"label": "clôture"}}
INFILL = {"type": "choice", "about": "element", "label": "remplissage"}
INFILL["choices"] = {"wire": "grillage", "brushwood": "brande"}
FENCES = pack(
    kinds=FENCE,
    questions={"infill": INFILL},
    rules=[rule(id="particular.fence", for_each="local_fence", require={"local.infill": "wire"})],
)


def fenced(infill):
    return house({"elements.haie": {"kind": "local_fence", "local": {"infill": infill}}})


def test_a_packs_kind_is_listed_or_declared_absent():
    assert lacking(assess(house(), [FENCES])) == {"elements.local_fence"}
    without = house({"absent": [*house().absent, "local_fence"]})
    assert assess(without, [FENCES]).verdict == assess(without).verdict == "compliant"


@pytest.mark.parametrize(
    ("infill", "expected"), [("wire", "pass"), ("Brande", "fail"), (None, "missing")]
)
def test_a_packs_kind_is_judged_by_its_choice_question(infill, expected):
    assert status(assess(fenced(infill), [FENCES]), "particular/haie") == expected


def test_an_answer_outside_the_choices_is_refused():
    with pytest.raises(InputError, match="« brande » ou « grillage »"):
        assess(fenced("canisse"), [FENCES])


def test_without_its_pack_an_element_is_said_not_to_be_examined():
    assert "« haie » n'est pas examiné" in notices(assess(fenced("brande")))


def test_a_packs_kind_may_borrow_rules_and_keep_to_some_zones():
    kind = {"label": "clôture", "judged_as": "attachment", "zones": ["rouge"]}
    borrowed = pack(kinds={"local_fence": kind})
    assert assess(house(), [borrowed]).verdict == "compliant"
    assert lacking(assess(house({"zoning.zone": "red"}), [borrowed])) == {"elements.local_fence"}
    wooden = house({"elements.haie": {"kind": "local_fence", "reaction": "D-s2,d0"}})
    assert status(assess(wooden, [borrowed]), "particular/haie") == "fail"


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        ({"kinds": FENCE}, "aucune règle ne juge"),
        ({"kinds": {"fence": {"label": "clôture"}}}, "local_fence"),
        ({"kinds": {"local_fence": {"label": "clôture", "zones": ["b9"]}}}, "b9"),
        ({"rules": [rule(when={"kind": "local_fence"})]}, "local_fence"),
        ({"questions": {"infill": INFILL | {"choices": {}}}}, "choices"),
        ({"questions": {"infill": INFILL}, "rules": [rule(when={"local.infill": "x"})]}, "brande"),
    ],
)
def test_a_faulty_kind_or_choice_is_refused(parts, cause):
    with pytest.raises(InputError, match=cause):
        rulebook_for([pack(**parts)])


def test_the_web_page_asks_for_a_packs_kind_then_its_choice():
    session = Session(house_document(), [FENCES])
    session.answer("elements.local_fence", "oui")
    assert "Brande" in session.every_screen()
    session.answer("elements.clôture.local.infill", "brushwood")
    assert session.case.assessment.verdict == "non_compliant"


def test_a_pack_asks_about_each_water_point():
    tested = pack(
        questions={"tested": {"type": "boolean", "about": "water_point", "label": "contrôlé"}},
        rules=[rule(id="defendability.t", for_each="water_point", require={"local.tested": True})],
    )
    path = f"defendability.water.{house().defendability.water[0].id}.local.tested"
    assert lacking(assess(house(), [tested])) == {path}
    assert assess(house({path: "oui"}), [tested]).verdict == "compliant"
    assert assess(house({path: "non"}), [tested]).verdict == "non_compliant"
