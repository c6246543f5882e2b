"""An owner's work on a project of format 2, and the questions that format 3 adds to it.

Commit 8b6940f wrote both files: what the browser keeps, and the project file that she downloads.
"""

import json
from pathlib import Path

import pytest
import yaml

from checker.web.owner import jobs
from checker.web.owner.journey import PLAN, RESULT, REVIEW
from tests.web.session import Session

KEPT = Path(__file__).with_name("work-project-format-2.json").read_text("utf-8")
DOWNLOADED = Path(__file__).with_name("saved-project-format-2.yaml").read_bytes()
UNKNOWN = ["defendability.access.load_kn", "elements.vmc.mesh_mm"]


def resumed():
    session = Session()
    session.work = json.loads(KEPT)
    return session


def opened(content):
    session = Session()
    session.work = json.loads(jobs.reopen(content, ()).body)["work"]
    return session


def saved_and_opened(session):
    return opened(session.call(jobs.project_file).body)


def upgraded():
    session = resumed()
    session.move(RESULT, "upgrade")
    return session


@pytest.mark.parametrize("step", [PLAN, RESULT, REVIEW, ""])
def test_the_work_that_the_browser_kept_opens_whole(step):
    session, work = resumed(), json.loads(KEPT)
    assert "<h1" in session.show(step)
    assert (session.project, session.work["asked"]) == (work["project"], work["asked"])


def test_the_downloaded_file_opens_whole_with_what_she_did_not_know():
    session = opened(DOWNLOADED)
    assert session.project == json.loads(KEPT)["project"]
    assert [session.interview.find(path)[1].state for path in UNKNOWN] == ["unknown", "unknown"]
    assert yaml.safe_load(session.call(jobs.project_file).body) == yaml.safe_load(DOWNLOADED)


def test_undergrowth_is_asked_of_holm_oaks_alone_and_kept():
    session, path = upgraded(), "sources.bois.undergrowth"
    assert [one for one in session.waiting if one.endswith(".undergrowth")] == [path]
    assert "Des broussailles poussent-elles" in session.act("edit", path)
    session.answer(path, "oui")
    again = saved_and_opened(session)
    assert again.case.project.sources[-1].undergrowth is True and path not in again.waiting


@pytest.mark.parametrize(
    ("typed", "width_m", "status"), [("4,2", 4.2, "fail"), ("4,3", 4.3, "pass")]
)
def test_the_bend_width_is_asked_and_kept(typed, width_m, status):
    """A bend of 12 m needs 3 + 15 / 12 = 4.25 m, and the road is 4 m wide."""
    session, path = upgraded(), "defendability.access.bend_width_m"
    assert path in session.waiting
    assert "largeur du chemin dans ce virage" in session.show(session.journey.screen_of(path).id)
    session.answer(path, typed)
    case = saved_and_opened(session).case
    assert case.project.defendability.access.bend_width_m == width_m
    [bend] = [one for one in case.assessment.findings if one.rule == "defendability.access-bend"]
    assert bend.status == status


def test_the_ceiling_of_the_confinement_room_is_asked_and_kept():
    session, path = upgraded(), "elements.inner_roof"
    assert path in session.waiting
    assert "plafond du local" in session.show(session.journey.screen_of(path).id)
    session.answer(path, "oui")
    session.answer("elements.plafond-du-local.material", "concrete")
    session.answer("elements.plafond-du-local.thickness_mm", "20")  # asked in centimetres
    again = saved_and_opened(session)
    assert again.element("plafond-du-local") == {
        "id": "plafond-du-local",
        "kind": "roof",
        "interior": True,
        "material": "concrete",
        "thickness_mm": 200,
    }
    findings = again.case.assessment.findings
    assert [one.status for one in findings if one.rule == "exposure.room-ceiling"] == ["pass"]
