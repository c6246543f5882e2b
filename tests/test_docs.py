"""The commands that the docs show really run, and their links lead somewhere."""

import pkgutil
import re
import shlex
import shutil
from pathlib import Path

import pytest

from tests.command import lisiere

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def commands(page):
    """Each command with its exit status: 0, unless its comment says `exit N` or `statut N`."""
    blocks = re.findall(r"^ *```sh\n(.*?)^ *```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE)
    lines = (line.strip() for block in blocks for line in block.replace("\\\n", " ").splitlines())
    found = []
    for line in lines:
        if line.startswith("lisiere "):
            status = re.search(r" # .*\b(?:exit|statut) (\d+)", line)
            found.append((shlex.split(line, comments=True)[1:], int(status[1]) if status else 0))
    return found


def name(page):
    return page.relative_to(ROOT).as_posix()


@pytest.mark.parametrize("page", [page for page in PAGES if commands(page)], ids=name)
def test_the_commands_of_a_page_run_in_order(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for arguments, status in commands(page):
        run = lisiere(*arguments)
        assert run.status == status, (arguments, run.err)


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#\s]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_interface_page_lists_every_import_that_the_docs_show():
    shown = set()
    for page in PAGES:
        text = page.read_text("utf-8")
        shown |= set(re.findall(r"`(checker(?:\.\w+)+)\(", text))
        for module, names in re.findall(r"(?m)^from (checker[\w.]*) import (.+)$", text):
            shown |= {f"{module}.{name}" for name in names.split(", ")}
    listed = set(
        re.findall(r"`(checker(?:\.\w+)+)`", (ROOT / "docs/interface.md").read_text("utf-8"))
    )
    assert shown and shown <= listed
    assert all(callable(pkgutil.resolve_name(name)) for name in listed)


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_the_files_that_a_page_names_exist(page):
    paths = re.findall(r"\b((?:checker|tests|rules|reports)/[\w/-]+\.\w+)", page.read_text("utf-8"))
    assert [path for path in paths if not (ROOT / path).exists()] == []
