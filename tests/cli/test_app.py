import re
import subprocess
import sys

import pytest
import typer

from checker import assess, load_project
from checker.cli.app import build_app
from tests.command import lisiere
from tests.houses import EXAMPLES
from tests.packs import pack_bytes, rule


def command_lines(command, words=()):
    yield words
    for name, subcommand in getattr(command, "commands", {}).items():
        yield from command_lines(subcommand, (*words, name))


@pytest.mark.parametrize(
    "words", list(command_lines(typer.main.get_command(build_app()))), ids=" ".join
)
def test_help_is_french(words):
    run = lisiere(*words, "--help")
    assert (run.status, run.out.startswith("Utilisation : lisiere")) == (0, True)
    assert not re.search(
        r"Usage|Show this|required|default:|Commands|<path>|<list|<=x|<int|<float|<str", run.out
    )


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["chek"], "commande 'chek' inconnue"),
        (["check"], "il manque"),
        (["check", "a", "--pfd", "b"], "option --pfd inconnue"),
        (["check", "a", "--pdf"], "attend une valeur"),
        (["check", "a", "--format", "xml"], "n'est pas parmi"),
        (["rules"], "il manque la commande"),
        (["init", "a", "b"], "argument en trop"),
        (["check", "absent.yaml"], "introuvable"),
    ],
)
def test_a_wrong_command_line_is_explained_in_french(words, message):
    run = lisiere(*words)
    assert run.status == 2
    assert message in run.err


def test_help_loads_none_of_the_heavy_libraries():
    script = "import sys\nfrom checker.cli import main\nmain(['--help'])\n"
    script += "heavy = {'numpy', 'shapely', 'yaml', 'jinja2', 'fastapi'}\n"
    script += "sys.exit(' '.join(heavy & set(sys.modules)) or 0)"
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (run.returncode, run.stderr) == (0, "")


@pytest.mark.parametrize("name", ["projet.yaml", "projet.xlsx"])
def test_init_writes_a_project_that_reads_and_claims_nothing(tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    flags = ["--xlsx"] * name.endswith("xlsx")
    assert lisiere("init", *flags).status == 0
    assessment = assess(load_project(name))
    assert assessment.verdict == "incomplete"
    assert {f.rule for f in assessment.findings if f.status in ("pass", "fail")} <= {
        "approach.choice"
    }
    before = (tmp_path / name).read_bytes()
    assert (lisiere("init", *flags).status, (tmp_path / name).read_bytes()) == (2, before)


def test_rules_are_listed_and_shown():
    pack = EXAMPLES / "packs" / "pprif-fictif.yaml"
    assert "embers.vent-mesh" in lisiere("rules", "list").out
    assert "defendability.hydrant" in lisiere("rules", "list", "--rules", pack).out
    shown = lisiere("rules", "show", "embers.vent-mesh").out
    assert all(text in shown for text in ("≤ 5", "table 10-2", "directive", "Exemple"))
    assert "embers.vent-mesh" in lisiere("rules", "show", "embers.vent-mech").err


def test_a_packs_examples_are_run(tmp_path):
    def tested(**example):
        (tmp_path / "pack.yaml").write_bytes(pack_bytes(rules=[rule(examples=[example])]))
        return lisiere("rules", "test", tmp_path / "pack.yaml")

    assert lisiere("rules", "test", EXAMPLES / "packs" / "pprif-fictif.yaml").status == 0
    assert tested(given={"mesh_mm": "1,5"}, expect="pass").status == 0
    wrong = tested(given={"mesh_mm": 3}, expect="pass")
    assert (wrong.status, "obtenu : non conforme" in wrong.out) == (1, True)
    assert tested(given={"mesh": 3}, expect="pass").status == 2


def run_on_a_full_disk(*words, **options):
    """The system refuses any file over 2 kB, as it would on a full disk."""
    resource = pytest.importorskip("resource")
    script = "import sys\nfrom checker.cli import main\nsys.exit(main())"
    return subprocess.run(
        [sys.executable, "-Bu", "-c", script, "check", EXAMPLES / "maison.yaml", *words],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000)),
        stderr=subprocess.PIPE,
        text=True,
        **options,
    )


@pytest.mark.parametrize("words", [("--gis", "a.gpkg"), ("--xlsx", "a.xlsx"), ("--html", "a.html")])
def test_a_full_disk_is_unusable_input_and_spares_the_old_file(tmp_path, words):
    (old := tmp_path / words[1]).write_bytes(b"old")
    run = run_on_a_full_disk(*words, cwd=tmp_path)
    assert (run.returncode, run.stderr.count("\n")) == (2, 1)
    assert f"{old.name} : écriture impossible" in run.stderr
    assert [(path, path.read_bytes()) for path in tmp_path.iterdir()] == [(old, b"old")]


def test_a_full_disk_under_the_standard_output_is_unusable_input(tmp_path):
    with (tmp_path / "a.json").open("w") as output:
        run = run_on_a_full_disk("--format", "json", stdout=output)
    assert (run.returncode, run.stderr.count("\n")) == (2, 1)
    assert "écriture impossible" in run.stderr


@pytest.mark.parametrize(
    "command", [["init"], ["check", EXAMPLES / "maison.yaml", "--html", "a.html", "--templates"]]
)
def test_a_name_too_long_for_the_system_is_bad_input(tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    run = lisiere(*command, "a" * 300)
    assert (run.status, "aaaa" in run.err) == (2, True)
