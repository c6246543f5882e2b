import json
import shutil

import pytest
import yaml

from tests.command import lisiere
from tests.houses import EXAMPLES, SIMPLIFIED, house_document
from tests.packs import pack_bytes, setting
from tests.remedy.sites import PLASTIC_PIPE, shrub


def saved(folder, *changes):
    base = SIMPLIFIED | PLASTIC_PIPE | {"site.max_slope_deg": 0, "sources": [shrub("a", -5, 4)]}
    path = folder / "maison.yaml"
    path.write_text(yaml.safe_dump(house_document(base, *changes)), encoding="utf-8")
    return path


def test_the_amended_project_passes_check_once_each_action_is_confirmed(tmp_path):
    project, amended = saved(tmp_path, {"elements.vmc.mesh_mm": 9}), tmp_path / "corrige.yaml"
    run = lisiere("remedy", project, "--output", amended)
    assert (run.status, "to_confirm" in run.err) == (0, True)
    assert "Déplacer « Bosquet arbustif »" in run.out
    document = yaml.safe_load(amended.read_text(encoding="utf-8"))
    statuses = [lisiere("check", project).status, lisiere("check", amended).status]
    while document["to_confirm"]:
        document["to_confirm"].pop()
        amended.write_text(yaml.safe_dump(document), encoding="utf-8")
        statuses.append(lisiere("check", amended).status)
    assert statuses == [1, 3, 3, 0]


@pytest.mark.parametrize(
    ("changes", "status", "outcome", "written"),
    [
        ({}, 0, "found", True),
        ({"sources": []}, 0, "not_needed", True),
        ({"sources.a.fixed": True}, 1, "impossible", False),
        ({"sources.a.fixed": True, "elements.vmc.mesh_mm": 9}, 1, "impossible", False),
        ({"sources": [], "elements.vmc.mesh_mm": 9}, 0, "found", True),
        ({"sources": None}, 3, "undecided", False),
        ({"elements.entree": None}, 3, "undecided", True),
    ],
)
def test_exit_statuses(tmp_path, changes, status, outcome, written):
    amended = tmp_path / "corrige.yaml"
    run = lisiere("remedy", saved(tmp_path, changes), "--format", "json", "-o", amended)
    assert (run.status, json.loads(run.out)["outcome"]) == (status, outcome)
    assert amended.exists() == written
    assert ("n'a pas été écrit" in run.err) != written


def test_with_no_plan_the_descriptive_needs_are_printed(tmp_path):
    changes = {"sources.a.fixed": True, "elements.fenetres.shutter.resistance": None}
    out = lisiere("remedy", saved(tmp_path, changes)).out
    assert "Ouverture pare-flamme" in out.partition("Ce que demande l'approche descriptive")[2]


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("maison.yaml", "donnée d'entrée"),
        ("local.yaml", "donnée d'entrée"),
        ("corrige.xlsx", "YAML"),
        ("absent/corrige.yaml", "introuvable"),
    ],
)
def test_a_wrong_output_is_refused_and_nothing_changes(tmp_path, name, cause):
    (tmp_path / "local.yaml").write_bytes(pack_bytes())
    project = saved(tmp_path)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    run = lisiere("remedy", project, "--rules", tmp_path / "local.yaml", "-o", tmp_path / name)
    assert (run.status, cause in run.err) == (2, True)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_the_amended_project_is_only_written_where_it_finds_its_pack(tmp_path):
    strict = pack_bytes(parameters=setting(plastic_flux_limit_kw_m2=3))
    (tmp_path / "local.yaml").write_bytes(strict)
    project, elsewhere = saved(tmp_path, {"rules": ["local.yaml"]}), tmp_path / "ailleurs"
    elsewhere.mkdir()
    amended = elsewhere / "corrige.yaml"
    for content in (None, pack_bytes()):
        if content:
            (elsewhere / "local.yaml").write_bytes(content)
        refused = lisiere("remedy", project, "-o", amended)
        assert (refused.status, "« local.yaml »" in refused.err) == (2, True)
    shutil.copy(tmp_path / "local.yaml", elsewhere)
    assert lisiere("remedy", project, "-o", amended).status == 0
    assert lisiere("check", amended).status == 3


def test_a_label_cannot_drive_the_terminal(tmp_path):
    run = lisiere("remedy", saved(tmp_path, {"sources.a.label": "buis\x1b[2J"}))
    assert "Buis" in run.out
    assert "\x1b[2J" not in run.out


def test_the_dossier_shows_the_plan(tmp_path):
    page = tmp_path / "dossier.html"
    assert lisiere("remedy", EXAMPLES / "annexe-b.yaml", "--html", page).status == 0
    text = " ".join(page.read_text(encoding="utf-8").split())
    assert "Faire abattre « Grand cyprès »" in text
