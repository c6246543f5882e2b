import builtins

import pytest

from tests.command import lisiere
from tests.houses import EXAMPLES


@pytest.fixture(autouse=True)
def no_pango(monkeypatch):
    real = builtins.__import__

    def load(name, *arguments, **options):
        if name.startswith("weasyprint"):
            raise OSError("cannot load library 'libpango-1.0-0'")
        return real(name, *arguments, **options)

    monkeypatch.setattr(builtins, "__import__", load)


@pytest.mark.parametrize(
    ("system", "manager", "step"),
    [
        ("Windows", None, "pacman -S mingw-w64-ucrt-x86_64-pango"),
        ("Darwin", None, "brew install pango"),
        ("Linux", "apt-get", "sudo apt-get install libpango-1.0-0"),
        ("Linux", "dnf", "sudo dnf install pango"),
        ("FreeBSD", None, "le paquet « pango »"),
    ],
)
def test_the_steps_are_those_of_the_users_system(system, manager, step, monkeypatch, tmp_path):
    monkeypatch.setattr("platform.system", lambda: system)
    monkeypatch.setattr("shutil.which", lambda name: name == manager)
    run = lisiere("check", EXAMPLES / "maison.yaml", "--pdf", tmp_path / "dossier.pdf")
    assert (run.status, list(tmp_path.iterdir())) == (2, [])
    assert step in run.err
    assert ("apt-get" in run.err) == (manager == "apt-get")


def test_the_other_documents_are_written(tmp_path):
    html, workbook = tmp_path / "dossier.html", tmp_path / "constats.xlsx"
    run = lisiere("check", EXAMPLES / "maison.yaml", "--html", html, "--xlsx", workbook)
    assert run.status == 0
    assert "</html>" in html.read_text("utf-8")
    assert workbook.read_bytes().startswith(b"PK")
