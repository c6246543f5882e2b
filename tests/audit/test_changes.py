import json

from checker.assessment import assess
from checker.audit import compare
from checker.dossier import bundle
from checker.inputs import dump_project
from tests.command import lisiere
from tests.dossiers import documented_dossier
from tests.forgeries import with_json
from tests.houses import EXAMPLES, SIMPLIFIED, house

HOUSE = EXAMPLES / "maison.yaml"


def changes(before, after):
    return {(c.subject, c.change) for c in compare(assess(before), assess(after)).findings}


def test_findings_are_worse_better_added_removed_or_modified():
    wide = house({"elements.vmc.mesh_mm": 8})
    second = house({"elements.cave": {"kind": "vent", "mesh_material": "metal", "mesh_mm": 2}})
    assert changes(house(), wide) == {("vmc", "worse")}
    assert changes(wide, house()) == {("vmc", "better")}
    assert changes(house(), second) == {("cave", "added")}
    assert changes(second, house()) == {("cave", "removed")}
    assert changes(house(), house({"elements.vmc.mesh_mm": 3})) == {("vmc", "modified")}


def test_a_new_finding_that_is_open_is_worse():
    assert changes(house(), house({"elements.cave": {"kind": "vent"}})) == {("cave", "worse")}


def test_exposures_are_compared():
    hedge = {"id": "haie", "type": "cypress_hedge", "line": [[0, -2], [14, -2]]}
    before, after = house(SIMPLIFIED), house(SIMPLIFIED, {"sources": [hedge]})
    south = compare(assess(before), assess(after)).exposures[0]
    assert (south.name, south.before, south.after) == (
        "Façade F1",
        "0\u00a0kW/m²",
        "immersion pendant 2\u00a0min",
    )


def test_a_project_does_not_differ_from_itself():
    run = lisiere("diff", HOUSE, HOUSE)
    assert run.status == 0
    assert "Résultat inchangé : conforme" in run.out


def test_a_project_is_compared_with_a_dossier(tmp_path):
    (tmp_path / "dossier.pdf").write_bytes(documented_dossier())
    run = lisiere("diff", HOUSE, tmp_path / "dossier.pdf", "--format", "json")
    report = json.loads(run.out)
    assert (run.status, report["verdict_after"]) == (1, "non_compliant")
    assert {"name": "elements.vmc.mesh_mm", "before": "4", "after": "8"} in report["inputs"]
    assert report["warnings"] == ["Les deux évaluations n'appliquent pas les mêmes règles."]


def test_the_result_that_a_dossier_states_is_not_believed(tmp_path):
    forged = with_json(documented_dossier(), bundle.RESULT, lambda r: r.update(verdict="compliant"))
    (tmp_path / "faux.pdf").write_bytes(forged)
    out = lisiere("diff", HOUSE, tmp_path / "faux.pdf").out
    assert "conforme → non conforme" in out
    assert "lisiere verify" in out


def test_a_strangers_text_cannot_drive_the_terminal_or_pass_for_a_line(tmp_path):
    name = "x\x1b[2J\nRésultat inchangé : conforme"
    other = house({"project.name": name, "elements.vmc.mesh_mm": 8})
    (tmp_path / "autre.yaml").write_text(dump_project(other), encoding="utf-8")
    out = lisiere("diff", HOUSE, tmp_path / "autre.yaml").out
    assert "project.name" in out
    assert "\x1b" not in out
    assert not any(line.startswith("Résultat inchangé") for line in out.splitlines())
