import json
from dataclasses import replace

import pytest

from checker import load_project
from checker.assessment import assess
from checker.audit import open_dossier
from checker.audit.extraction import unpack, write_files
from checker.dossier.bundle import project_fingerprint
from checker.inputs import parse_project
from tests.command import lisiere
from tests.dossiers import STRICTER, documented_dossier, documented_house, picture
from tests.houses import EXAMPLES, house


@pytest.fixture
def dossier(tmp_path):
    path = tmp_path / "dossier.pdf"
    path.write_bytes(documented_dossier())
    return path


def test_check_gives_the_same_result_on_the_extracted_project(dossier, tmp_path):
    assert lisiere("extract", dossier, "--output", tmp_path / "reçu").status == 0
    assert (tmp_path / "reçu/photos/vmc.jpg").read_bytes() == picture()
    run = lisiere("check", tmp_path / "reçu/projet.yaml", "--format", "json")
    assert json.loads(run.out) == json.loads(assess(documented_house(), [STRICTER]).to_json())


def test_without_a_folder_the_project_is_printed_and_nothing_is_written(dossier, tmp_path):
    run = lisiere("extract", dossier)
    assert parse_project(run.out.encode(), "sortie").elements == documented_house().elements
    assert "--output" in run.err
    assert list(tmp_path.iterdir()) == [dossier]


def test_a_yaml_name_is_that_of_the_project_file(dossier, tmp_path):
    lisiere("extract", dossier, "-o", tmp_path / "mas.yaml")
    assert load_project(tmp_path / "mas.yaml").project.name == "Mas des Arbousiers"


def test_a_different_file_is_never_replaced(dossier, tmp_path):
    (tmp_path / "facture.pdf").write_text("la mienne")
    run = lisiere("extract", dossier, "-o", tmp_path)
    assert run.status == 2
    assert (tmp_path / "facture.pdf").read_text() == "la mienne"
    assert not (tmp_path / "projet.yaml").exists()


def test_a_link_does_not_lead_files_out_of_the_folder(dossier, tmp_path):
    for name in ("inside", "outside"):
        (tmp_path / name).mkdir()
    (tmp_path / "inside/photos").symlink_to(tmp_path / "outside")
    assert lisiere("extract", dossier, "-o", tmp_path / "inside").status == 2
    assert not list((tmp_path / "outside").iterdir())


def test_hostile_names_are_replaced_and_the_project_follows(tmp_path):
    names = [
        "../x.txt",
        str(tmp_path / "y.txt"),
        "C:\\z.txt",
        ".git/config",
        "conftest.py",
        "nul.txt",
    ]
    names += ["PROJET.yaml", "a.txt", "A.txt", "a.txt/b.txt", "..", "é" * 300 + ".txt"]
    project = house({"evidence": [{"file": name} for name in names]})
    project = project.with_files({name: name.encode() for name in names})
    opened = replace(open_dossier(documented_dossier(), "d.pdf"), project=project, rules=[])
    write_files(unpack(opened), tmp_path / "out")
    assert [path.name for path in tmp_path.iterdir()] == ["out"]
    assert {path.suffix for path in (tmp_path / "out").iterdir()} == {".txt", ".yaml"}
    again = load_project(tmp_path / "out/projet.yaml")
    assert [again.file(piece.file).decode() for piece in again.evidence] == names


AWKWARD = {
    "site.local": {"piste": "oui", "largeur": 3, "clos": True, "vide": None, "code": "007"},
    "site.origin": {"lon": 6.1, "lat": -0.0},
    "elements.fenetres.shutter": {},
    "elements.vmc.mesh_mm": 1e-5,
    "project.name": " 2026-01-01 ",
    "remarks": ["  deux\nlignes ", "no"],
    "refuge": {},
}


@pytest.mark.parametrize(
    "path", [None, *sorted(EXAMPLES.glob("*.yaml"))], ids=lambda p: p and p.name
)
def test_an_embedded_project_reads_back_unchanged(path):
    project = load_project(path) if path else house(AWKWARD)
    again = parse_project(json.loads(json.dumps(project.to_document())), "projet.json")
    assert project_fingerprint(again.to_document()) == project_fingerprint(project.to_document())
