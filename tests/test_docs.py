"""The commands that the docs show really run, and their links lead somewhere."""

import pkgutil
import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest
import yaml

from tests.command import lisiere

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
TUTORIAL = ROOT / "docs/tutorial.md"
INTERFACE = ROOT / "docs/interface.md"


def blocks(page, language):
    return re.findall(rf"(?ms)^ *```{language}\n(.*?)^ *```", page.read_text("utf-8"))


def shell_lines(page):
    text = "".join(blocks(page, "sh")).replace("\\\n", " ")
    return [line.strip() for line in text.splitlines()]


def commands(page):
    return [line for line in shell_lines(page) if line.startswith("lisiere ")]


def run(line):
    """Run a command, which must exit with 0 unless its comment says `exit N` or `statut N`."""
    stated = re.search(r" # .*\b(?:exit|statut) (\d+)", line)
    done = lisiere(*shlex.split(line, comments=True)[1:])
    assert done.status == (int(stated[1]) if stated else 0), (line, done.err)
    return " ".join(done.out.split())


def delete_keys(file, paths):
    document = yaml.safe_load(Path(file).read_text("utf-8"))
    for path in paths:
        block, _, key = path.rpartition(".")
        del (document[block] if block else document)[key]
    Path(file).write_text(yaml.safe_dump(document), "utf-8")


def anchors(page):
    """The anchor that GitHub gives each heading."""
    prose = re.sub(r"(?ms)^ *```.*?^ *```", "", page.read_text("utf-8"))
    headings = re.findall(r"(?m)^#+ (.+)$", prose)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def name(page):
    return page.relative_to(ROOT).as_posix()


@pytest.fixture
def clone(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    "page", [one for one in PAGES if commands(one) and one != TUTORIAL], ids=name
)
def test_the_commands_of_a_page_run_in_order(page, clone):
    for line in commands(page):
        run(line)


@pytest.mark.skipif(not shutil.which("openssl"), reason="needs openssl")
def test_the_tutorial_goes_from_an_address_to_a_signed_dossier(clone, monkeypatch):
    monkeypatch.setenv("LISIERE_CERTIFICATE_PASSWORD", "essai")
    printed = []
    for line in shell_lines(TUTORIAL):
        if edit := re.fullmatch(r"# In (\S+), delete (.+)", line):
            delete_keys(edit[1], edit[2].split(" and "))
        elif line.startswith("openssl "):
            subprocess.run(shlex.split(line), check=True, capture_output=True)
        else:
            assert line.startswith("lisiere "), line
            printed.append(run(line))

    imported, draft, first, plan, _, assumed, revised, _, verified = printed
    assert "Façades : 6 ; foyers : 12 ; points d'eau : 1." in imported
    assert "Verdict : INCOMPLET" in draft
    assert re.findall(r"n° \d .*?\[([\w.-]+)\]", first) == [
        "exposure.masonry",
        "exposure.mineral-roof",
        "exposure.wood-closure",
        "exposure.glazing",
        "embers.vent-mesh",
        "operation.movable-fuel",
    ]
    assert re.search(
        r"arracher « Haie.* 1\. .*bois.* 2\. .*grillage.* 3\. .*volets.* 4\. Dépl", plan
    )
    assert "plan de 4 actions" in plan
    assert len(list(Path("courriers").glob("demande-acces-*.pdf"))) == 2
    assert "Verdict : INCOMPLET" in assumed
    assert "Verdict : CONFORME" in revised
    assert "DOSSIER COHÉRENT" in verified
    assert "Signé par « Bureau de controle fictif »" in verified


def test_the_tutorial_quotes_its_example():
    [quoted] = blocks(TUTORIAL, "yaml")
    example = (ROOT / "examples/hameau/releve.yaml").read_text("utf-8")
    assert set(quoted.splitlines()) <= set(example.splitlines())


def test_the_interface_page_has_examples_that_run(clone, capsys):
    [program] = blocks(INTERFACE, "python")
    exec(program, {})
    assert capsys.readouterr().out.startswith("non_compliant [")
    [wall] = blocks(INTERFACE, "yaml")
    Path("mur.yaml").write_text(wall, "utf-8")
    run("lisiere calc heat-transfer mur.yaml")


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_links_lead_to_files_and_headings(page):
    broken = []
    for path, anchor in re.findall(
        r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)", page.read_text("utf-8")
    ):
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(f"{path}#{anchor}")
    assert broken == []


def test_the_interface_page_lists_every_import_that_the_docs_show():
    shown = set()
    for page in PAGES:
        text = page.read_text("utf-8")
        shown |= set(re.findall(r"`(checker(?:\.\w+)+)\(", text))
        for module, names in re.findall(r"(?m)^from (checker[\w.]*) import (.+)$", text):
            shown |= {f"{module}.{name}" for name in names.split(", ")}
    listed = set(re.findall(r"`(checker(?:\.\w+)+)[`(]", INTERFACE.read_text("utf-8")))
    assert shown and shown <= listed
    assert all(callable(pkgutil.resolve_name(name)) for name in listed)


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_the_files_that_a_page_names_exist(page):
    folders = "checker|tests|rules|reports|schemas|deploy"
    paths = re.findall(rf"\b((?:{folders})/[\w/-]+(?:\.\w+)+)", page.read_text("utf-8"))
    assert [path for path in paths if not (ROOT / path).exists()] == []
