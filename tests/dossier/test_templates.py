import shutil
import subprocess

import pytest
from markupsafe import escape

from benchmarks import release
from checker import load_project
from checker.assessment import assess
from checker.dossier import render_html, render_pdf
from checker.dossier.typography import typeset
from checker.errors import InputError
from tests.houses import EXAMPLES, house


def rendered(folder, name, source, render=render_html):
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_text(source, encoding="utf-8-sig")
    return render(house(), assess(house()), templates=folder)


def test_a_file_replaces_its_namesake_and_can_include_the_original(tmp_path):
    source = '{% include "lisiere/sections/signature.html" %}<p>Agrément de {{ title }}</p>'
    html = rendered(tmp_path, "sections/signature.html", source)
    assert html.index("Empreinte du projet") < html.index("Agrément de Mas des Arbousiers")


def test_a_theme_comes_after_the_built_in_style(tmp_path):
    html = rendered(tmp_path, "theme.css", ":root { --accent: navy; }")
    assert html.rindex("--accent:") == html.index("--accent: navy")


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("{{ title.__class__.__mro__ }}", "unsafe"),
        ('{% include "../secret.html" %}', "inutilisable"),
        ("{{ inconnu }}", "inconnu"),
        ("a\n{% if %}", "dossier.html, ligne 2"),
        ('{% include "dossier.html" %}', "inutilisable"),
    ],
)
def test_a_faulty_template_is_refused_clearly(tmp_path, source, cause):
    (tmp_path / "secret.html").write_text("secret")
    (tmp_path / "firm").mkdir()
    with pytest.raises(InputError, match=cause):
        rendered(tmp_path / "firm", "dossier.html", source)


def test_a_template_cannot_pull_a_file_into_the_pdf(tmp_path):
    (tmp_path / "secret.dat").write_text("secret")
    source = f'<link rel="attachment" href="{(tmp_path / "secret.dat").as_uri()}">'
    with pytest.raises(InputError, match="ni fichier ni adresse"):
        rendered(tmp_path, "dossier.html", source, render_pdf)


def test_a_link_out_of_the_folder_is_refused(tmp_path):
    (tmp_path / "secret.css").write_text("secret")
    (tmp_path / "firm").mkdir()
    (tmp_path / "firm/theme.css").symlink_to(tmp_path / "secret.css")
    with pytest.raises(InputError, match="hors du dossier"):
        render_html(house(), assess(house()), templates=tmp_path / "firm")


def test_a_folder_that_would_change_nothing_is_refused(tmp_path):
    with pytest.raises(InputError, match="aucun fichier ne porte le nom"):
        rendered(tmp_path, "couverture.html", "")


@pytest.mark.parametrize("commit", ["96f4ef4", "8b6940f"])
def test_the_templates_of_each_release_still_work(tmp_path, monkeypatch, commit):
    """Firms were told to copy them, so they may hold any of them, alone or together."""
    monkeypatch.setattr(release, "COMMIT", commit)
    try:
        originals = release.unpack(tmp_path) / "reports"
    except (OSError, subprocess.CalledProcessError):
        pytest.skip("needs the git history")
    project = load_project(EXAMPLES / "annexe-b.yaml")
    assessment = assess(project)
    for names in (
        ["*.*", "sections/*"],
        ["parts.html", "tables.html", "dossier.css"],
        ["sections/*"],
    ):
        folder = tmp_path / f"firm-{len(''.join(names))}"
        (folder / "sections").mkdir(parents=True)
        for path in (path for name in names for path in originals.glob(name) if path.is_file()):
            shutil.copy(path, folder / path.relative_to(originals))
        html = render_html(project, assessment, templates=folder)
        assert all(str(escape(typeset(f.title))) in html for f in assessment.findings[:5])
        assert "Table 9-8" in html
