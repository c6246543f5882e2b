import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import checker.assessment
from benchmarks.dense_site import dense_sources
from tests.command import lisiere
from tests.houses import EXAMPLES, SIMPLIFIED, house_document

PACK = EXAMPLES / "packs" / "pprif-fictif.yaml"
INSTALLED = Path(sys.executable).with_name("lisiere")


@pytest.fixture
def saved(tmp_path):
    def save(*changes):
        path = tmp_path / "projet.yaml"
        path.write_text(yaml.safe_dump(house_document(*changes), allow_unicode=True), "utf-8")
        return path

    return save


@pytest.mark.parametrize(
    ("changes", "status", "verdict", "french"),
    [
        ({}, 0, "compliant", "CONFORME"),
        ({"building.n50": 3}, 1, "non_compliant", "NON CONFORME"),
        ({"building.n50": None}, 3, "incomplete", "INCOMPLET"),
        ({"building.use": "erp"}, 3, "study_required", "ÉTUDE REQUISE"),
    ],
)
def test_the_exit_status_follows_the_verdict(saved, changes, status, verdict, french):
    text, data = (
        lisiere("check", saved(changes)),
        lisiere("check", saved(changes), "--format", "json"),
    )
    assert (text.status, data.status, json.loads(data.out)["verdict"]) == (status, status, verdict)
    assert f"Verdict : {french}\n" in text.out


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"elements.vmc.mesh_m": 3}, "mesh_mm"),
        ({"building.footprint": [[0, 0], [9, 9], [9, 0], [0, 9]]}, "se recoupe"),
        ({"building.footprint": [[6.1, 43.1], [6.1001, 43.1], [6.1, 43.1001]]}, "degrés"),
        ({"elements.entree.facades": ["F5"]}, "F5"),
        ({"elements.murs.thickness_mm": -1}, "thickness_mm"),
        ({"absent": ["vent"]}, "déclaré absent"),
        ({"elements.toit": None, "absent": ["roof"]}, "des murs et un toit"),
        ({"stored_fuels": [{"id": "a"}, {"id": "a"}]}, "deux fois"),
        ({"zoning.zone": "bleuu"}, "bleuu"),
        ({"elements.entree.position": [60, 0]}, "sur aucune façade"),
        ({"elements.murs.measured": {"flux_kw_m2": 200, "duration_min": 0}}, "durée"),
        ({"sources": [{"id": "abri", "point": [980006, 6249996]}]}, "site.crs"),
        (
            {
                "site.origin": {"lon": 6.3, "lat": 43.3},
                "sources": [{"id": "a", "point": [6.3, 43.3]}],
            },
            "site.crs",
        ),
        ({"format": 99}, "format 99"),
        ({"refuge": {"footprint": [[14, 0], [18, 0], [18, 4]]}}, "touche"),
    ],
)
def test_unusable_input_is_refused_with_its_file_and_cause(saved, changes, cause):
    run = lisiere("check", saved(changes))
    assert (run.status, run.out) == (2, "")
    assert "projet.yaml" in run.err
    assert cause in run.err


def test_the_same_input_gives_the_same_bytes_whatever_the_process():
    def output(seed, locale):
        environment = os.environ | {"PYTHONHASHSEED": seed, "PYTHONIOENCODING": locale}
        command = [INSTALLED, "check", EXAMPLES / "annexe-b.yaml", "--format", "json"]
        return subprocess.run(command, capture_output=True, env=environment).stdout

    first = output("1", "utf-8")
    assert json.loads(first)["findings"]
    assert first == output("2", "ascii")


def test_every_output_is_written(saved, tmp_path):
    flags = {"--pdf": "d.pdf", "--html": "d.html", "--request": "d.txt", "--xlsx": "d.xlsx"}
    options = [part for flag, name in flags.items() for part in (flag, tmp_path / name)]
    assert lisiere("check", saved({"building.n50": None}), *options).status == 3
    assert (tmp_path / "d.pdf").read_bytes().startswith(b"%PDF")
    assert (tmp_path / "d.xlsx").read_bytes().startswith(b"PK")
    assert all("n50" in (tmp_path / name).read_text("utf-8") for name in ("d.html", "d.txt"))


def test_an_output_replaces_neither_an_input_nor_another_output(saved, tmp_path):
    project, pack = saved(), tmp_path / "pack.yaml"
    pack.write_bytes(PACK.read_bytes())
    before = project.read_bytes()
    assert lisiere("check", project, "--html", project).status == 2
    assert lisiere("check", project, "--rules", pack, "--html", pack).status == 2
    assert lisiere("check", project, "--html", tmp_path / "a", "--xlsx", tmp_path / "a").status == 2
    assert (project.read_bytes(), pack.read_bytes()) == (before, PACK.read_bytes())
    assert not (tmp_path / "a").exists()


def test_a_projects_text_cannot_drive_the_terminal(saved):
    run = lisiere("check", saved({"project.name": "[red]Mas\x1b[2J {{ 7*7 }}"}))
    assert "[red]Mas" in run.out
    assert "{{ 7*7 }}" in run.out
    assert "\x1b" not in run.out


def test_an_internal_error_gives_70_and_no_traceback(saved, monkeypatch):
    monkeypatch.delenv("LISIERE_DEBUG", raising=False)
    monkeypatch.setattr(checker.assessment, "assess", lambda *_: 1 / 0)
    run = lisiere("check", saved())
    assert run.status == 70
    assert "Erreur interne" in run.err
    assert "Traceback" not in run.err


def test_a_dense_site_takes_one_screenful_or_two_and_all_gives_the_rest(saved):
    project = saved(SIMPLIFIED, {"sources": dense_sources(), "elements.vmc.mesh_mm": 9})
    brief, whole = lisiere("check", project).out, lisiere("check", project, "--all").out
    assert brief.count("\n") <= 150
    assert brief.index("Aération protégée des brandons") < brief.index("Étapes")
    assert "bati-" not in brief
    assert "Largeur de la voie d'accès" in whole
    assert "Largeur de la voie d'accès" not in brief


def test_a_previous_dossier_is_followed_and_never_replaced(saved, tmp_path):
    first = tmp_path / "a.pdf"
    lisiere("check", saved({"elements.vmc.mesh_mm": 9, "review.index": "A"}), "--pdf", first)
    same_index = lisiere("check", saved({"review.index": "A"}), "--previous", first)
    assert (same_index.status, "porte déjà l'indice A" in same_index.err) == (2, True)
    revised = saved({"review.index": "B"})
    assert lisiere("check", revised, "--previous", first, "--pdf", first).status == 2
    assert lisiere("check", revised, "--previous", revised).status == 2
    run = lisiere("check", revised, "--previous", first, "--pdf", tmp_path / "b.pdf")
    assert "levée : 1" in " ".join(run.out.split())
    assert lisiere("verify", tmp_path / "b.pdf").status == 0
