"""Files written by the release that read formats 1 and 2."""

from pathlib import Path

import pytest

from checker import assess, load_project
from checker.audit import open_dossier
from checker.model.project import FORMAT
from tests.assessment.results import lacking
from tests.formats.test_format_1 import upgrade

SAVED = Path(__file__).parent / "2"
EVERYWHERE = {"zoning.plan_clearing_m"}  # they are all under a PPRIF


@pytest.mark.parametrize(
    ("name", "now_asked"),
    [
        ("maison.yaml", {"defendability.access.bend_width_m"}),
        ("maison.xlsx", {"defendability.access.bend_width_m"}),
        ("strategie-2.yaml", {"elements.inner_roof"}),
        ("strategie-4.yaml", set()),
        ("optimale.yaml", set()),
    ],
)
def test_a_project_stays_compliant_and_is_asked_more_once_upgraded(name, now_asked, tmp_path):
    project = load_project(SAVED / name)
    result = assess(project)
    assert (project.format, result.verdict) == (2, "compliant")
    assert {missing.path for missing in result.not_examined} >= now_asked | EVERYWHERE
    upgrade(tmp_path, name, (SAVED / name).read_bytes())
    [written] = tmp_path.glob(f"*-format-{FORMAT}.*")
    assert lacking(assess(load_project(written))) >= now_asked | EVERYWHERE


def test_a_compliant_dossier_opens_and_stays_compliant():
    dossier = open_dossier((SAVED / "maison.pdf").read_bytes(), "maison.pdf")
    assert dossier.project.to_document() == load_project(SAVED / "maison.yaml").to_document()
    assert assess(dossier.project).verdict == "compliant"
