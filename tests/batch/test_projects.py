import csv
import json
import shutil
from pathlib import Path

import openpyxl
import pytest
import yaml

from checker.batch.projects.checking import Order
from checker.batch.projects.discovery import output_stems
from tests.batch.mishaps import install_fatal_plugin
from tests.command import lisiere
from tests.houses import EXAMPLES, SIMPLIFIED, house_document
from tests.packs import pack_bytes, setting

LEAKY, UNKNOWN = {"building.n50": 3}, {"building.n50": None}
LAX_PACK = pack_bytes(parameters=setting(access_width_min_m=1))
STRICT_PACK = pack_bytes(parameters=setting(access_width_min_m=50))


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def put(name, content):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
    return path


def save(name, *changes):
    return put(name, yaml.safe_dump(house_document(*changes), allow_unicode=True).encode())


def summary(*arguments):
    return json.loads(lisiere("check", *arguments, "--format", "json").out)


def verdicts(*arguments):
    return {row["file"]: row["verdict"] for row in summary(*arguments)["projects"]}


def assessed(workers):
    names = [item.candidate.name for item in workers.seen if isinstance(item, Order)]
    workers.seen.clear()
    return names


def test_real_workers_go_on_past_a_bad_file_and_a_crash(tmp_path, monkeypatch):
    install_fatal_plugin(tmp_path / "site", monkeypatch)
    save("p/a.yaml")
    save("p/b.yaml", SIMPLIFIED, {"assessment.view_factor": "fatal"})
    put("p/c.yaml", b"building: [")
    save("p/d.yaml", LEAKY)
    run = lisiere("check", "p", "--format", "json", "--jobs", 2, "--html", "out")
    rows = json.loads(run.out)["projects"]
    expected = ["compliant", "internal_error", "unusable", "non_compliant"]
    assert ([row["verdict"] for row in rows], run.status) == (expected, 70)
    assert sorted(path.name for path in Path("out").iterdir()) == ["a.html", "d.html"]
    assert "Projets vérifiés : 3 sur 3" in run.err


@pytest.mark.parametrize(
    ("changes", "status"),
    [([{}], 0), ([UNKNOWN], 3), ([UNKNOWN, LEAKY], 1), ([LEAKY, {"building.n5": 1}], 2)],
)
def test_the_exit_status_is_the_gravest(in_process, changes, status):
    files = [save(f"{rank}.yaml", change) for rank, change in enumerate([{}, *changes])]
    assert lisiere("check", *files).status == status


def test_a_row_and_its_dossier_are_those_of_the_project_checked_alone(in_process):
    shutil.copy(EXAMPLES / "annexe-b.yaml", "b.yaml")
    alone = json.loads(lisiere("check", "b.yaml", "--format", "json", "--html", "alone.html").out)
    row = summary("b.yaml", save("a.yaml"), "--html", "out")["projects"][0]
    statuses = [finding["status"] for finding in alone["findings"]]
    assert (row["verdict"], row["immersion"]) == (alone["verdict"], True)
    assert all(row[status] == statuses.count(status) for status in ("fail", "study", "missing"))
    assert Path(*row["outputs"]).read_bytes() == Path("alone.html").read_bytes()


def test_other_files_are_set_aside_by_name_but_a_faulty_project_is_not(in_process):
    save("p/a.yaml", {"rules": ["cited.yaml"]})
    for name in ("p/cited.yaml", "p/pack.yaml"):
        put(name, LAX_PACK)
    put("p/result.json", lisiere("check", "p/a.yaml", "--format", "json").out.encode())
    put("p/map.json", b'{"type": "FeatureCollection", "features": []}')
    put("p/ci.yml", b"jobs: []")
    put("p/photo.jpg", b"...")
    put("p/~$lock.xlsx", b"...")
    put("p/.git/config.yaml", b"[")
    openpyxl.Workbook().save("p/budget.xlsx")
    put("p/typo.yaml", b"building: {n5: 1}")
    put("p/empty.yaml", b"")
    put("p/torn.xlsx", b"PK\x03\x04...")
    found = summary("p")
    assert {row["file"]: row["verdict"] for row in found["projects"]} == {
        "p/a.yaml": "compliant",
        **dict.fromkeys(["p/typo.yaml", "p/empty.yaml", "p/torn.xlsx"], "unusable"),
    }
    ignored = ["budget.xlsx", "ci.yml", "map.json", "pack.yaml", "photo.jpg", "result.json"]
    assert [one["file"] for one in found["ignored"]] == [f"p/{name}" for name in ignored]
    assert "Ignoré (pack de règles) : p/pack.yaml." in lisiere("check", "p").out
    named = verdicts("p/a.yaml", "p/pack.yaml", "p/ci.yml", "p/absent.yaml", "p/../p/a.yaml")
    assert sorted(named.values()) == ["compliant", "unusable", "unusable"]


def test_a_folder_without_a_project_never_passes(in_process):
    put("p/pack.yaml", LAX_PACK)
    Path("empty").mkdir()
    for folder in ("p", "empty"):
        run = lisiere("check", folder)
        assert (run.status, "aucun projet" in run.err) == (2, True)


def test_a_link_that_loops_is_followed_once(in_process):
    save("p/a.yaml")
    Path("p/again").symlink_to(Path("p").absolute())
    assert list(verdicts("p")) == ["p/a.yaml"]


@pytest.mark.parametrize(
    ("paths", "stems"),
    [
        (["a/x.yaml", "b/y.yaml"], ["x", "y"]),
        (["p/a/x.yaml", "p/b/x.yaml"], ["a-x", "b-x"]),
        (["x.yaml", "x.xlsx"], ["x-yaml", "x-xlsx"]),
        (["a/Mas.yaml", "b/mas.yaml"], ["a-Mas", "b-mas"]),
        (["a/x.yaml", "b/x.yaml", "a-x.yaml"], ["a-x", "b-x", "a-x-2"]),
    ],
)
def test_outputs_are_named_apart(paths, stems):
    assert output_stems([Path("/projets", path) for path in paths]) == stems


def test_namesakes_each_keep_their_dossier_and_a_second_run_is_the_same(in_process):
    for owner in ("Nord", "Sud"):
        save(f"p/{owner}/projet.yaml", {"project.name": f"Maison {owner}"})
    options = ("p", "--html", "p/out", "--xlsx", "p/out", "--summary", "p/out/tout.xlsx")
    first = summary(*options)
    for owner in ("Nord", "Sud"):
        assert f"Maison {owner}" in Path(f"p/out/{owner}-projet.html").read_text("utf-8")
    assert summary(*options) == first


def test_the_old_dossier_of_a_project_gone_bad_is_pointed_out(in_process):
    save("p/a.yaml")
    assert "Attention" not in lisiere("check", "p", "--html", "out").err
    save("p/a.yaml", {"building.n5": 1})
    assert "vérification précédente : a.html" in lisiere("check", "p", "--html", "out").err


def test_no_output_replaces_another_projects_input(in_process):
    save("p/a.yaml")
    save("p/b.yaml", {"rules": ["a.html"]})
    put("p/a.html", LAX_PACK)
    assert verdicts("p", "--html", "p") == {"p/a.yaml": "unusable", "p/b.yaml": "compliant"}
    assert Path("p/a.html").read_bytes() == LAX_PACK
    shutil.copy(EXAMPLES / "tableur" / "maison.xlsx", "p")
    assert "donnée d'entrée" in lisiere("check", "p", "--summary", "p/maison.xlsx").err


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--pdf", "dossier.pdf"], "indiquez un dossier"),
        (["--summary", "tout.txt"], ".csv ou .xlsx"),
        (["--summary", "absent/tout.csv"], "n'existe pas"),
        (["--rules", "absent.yaml"], "introuvable"),
        (["--templates", "absent"], "introuvable"),
        (["--jobs", "0"], "--jobs"),
        (["--jobs", "2", "--scheduler", "x"], "--jobs"),
    ],
)
def test_a_wrong_option_is_refused_once(options, cause):
    run = lisiere("check", save("a.yaml"), save("b.yaml"), *options)
    assert (run.status, run.out, run.err.count(cause)) == (2, "", 1)


def test_a_projects_text_stays_text(in_process):
    save("a.yaml", {"project.name": "=1+1\n✓ conforme \x1b[2J"}, LEAKY)
    run = lisiere("check", "a.yaml", "--summary", "s.csv")
    assert "\x1b" not in run.out
    assert "\n✓" not in run.out
    with Path("s.csv").open(encoding="utf-8-sig", newline="") as stream:
        [row] = csv.DictReader(stream, delimiter=";")
    assert (row["Projet"][:5], row["Résultat"], row["Écarts"]) == ("'=1+1", "non conforme", "1")
    lisiere("check", "a.yaml", "--summary", "s.xlsx")
    assert openpyxl.load_workbook("s.xlsx").active["B2"].data_type == "s"


class TestResuming:
    COMMAND = ("p", "--rules", "given.yaml", "--html", "out")

    @pytest.fixture(autouse=True)
    def stopped_after_two(self, here, in_process, interrupted):
        put("given.yaml", pack_bytes({"id": "given"}))
        put("p/cited.yaml", LAX_PACK)
        put("p/fuels.csv", b"id;distance_m\nbois;15\n")
        save("p/a.yaml", {"rules": ["cited.yaml"]})
        save("p/b.yaml", {"stored_fuels": {"file": "fuels.csv"}})
        save("p/c.yaml")
        with interrupted("Projets vérifiés", 2):
            run = lisiere("check", *self.COMMAND)
        assert (run.status, assessed(in_process)) == (130, ["p/a.yaml", "p/b.yaml"])

    def test_only_the_rest_is_assessed(self, in_process, cache):
        resumed = summary(*self.COMMAND)
        assert (assessed(in_process), list(cache.iterdir())) == (["p/c.yaml"], [])
        assert resumed["counts"]["compliant"] == 3
        assert resumed == summary(*self.COMMAND)

    @pytest.mark.parametrize(
        ("change", "redone", "failing"),
        [
            (lambda: save("p/a.yaml", LEAKY), "ac", "a"),
            (lambda: put("p/cited.yaml", STRICT_PACK), "ac", "a"),
            (lambda: put("p/fuels.csv", b"id;distance_m\nbois;01\n"), "bc", "b"),
            (lambda: put("given.yaml", STRICT_PACK.replace(b"id: local", b"id: b")), "abc", "abc"),
            (lambda: Path("out/b.html").unlink(), "bc", ""),
            (lambda: put("out/a.html", b"edited"), "ac", ""),
        ],
    )
    def test_what_has_changed_is_assessed_again(self, in_process, change, redone, failing):
        change()
        found = verdicts(*self.COMMAND)
        assert assessed(in_process) == [f"p/{name}.yaml" for name in redone]
        assert "".join(name[2] for name in found if found[name] == "non_compliant") == failing


def test_a_workbook_that_is_no_archive_is_unusable_rather_than_ignored(in_process):
    save("p/a.yaml")
    put("p/b.xlsx", b"junk")
    assert list(verdicts("p").values()) == ["compliant", "unusable"]
