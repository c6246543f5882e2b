from io import BytesIO

import pytest
from pypdf import PdfReader

from checker import assess
from checker.dossier import action_plan, render_html
from checker.remedy import find_remedy
from tests.command import lisiere
from tests.houses import EXAMPLES, house
from tests.remedy.villas import villa


def words(text):
    return "".join(text.replace("&#39;", "'").split())


def printed(project, remedy):
    [page] = PdfReader(BytesIO(action_plan.render_pdf(project, remedy))).pages
    return words(page.extract_text())


def test_twenty_actions_and_the_map_hold_on_one_page_as_in_the_dossier():
    project = villa("run down")
    remedy = find_remedy(project, budget=150)
    page = printed(project, remedy)
    dossier = words(render_html(project, assess(project), remedy=remedy))
    assert len(remedy.actions) > 20
    for action in remedy.actions:
        assert words(action.text) in page
        assert words(action.text) in dossier
    assert words("À votre charge, sur votre terrain") in page


def test_a_plan_too_long_for_the_page_counts_what_it_leaves_out():
    project = house({"elements.poele.damper": False})
    remedy = find_remedy(project)
    page = printed(project, remedy.model_copy(update={"actions": remedy.actions * 70}))
    assert words("Et 62 autres actions") in page
    assert words("Pas de carte du débroussaillement") in page


def test_the_dossier_of_a_house_with_no_footprint_shows_its_plan():
    project = house({"elements.poele.damper": False, "building.footprint": None})
    assert "clapet qui ferme" in render_html(project, assess(project), remedy=find_remedy(project))


def test_a_label_stays_text():
    project = house({"elements.poele.damper": False, "elements.poele.label": "<script>x"})
    assert "&lt;script&gt;" in action_plan.render_html(project, find_remedy(project))


@pytest.mark.parametrize(("name", "status"), [("plan.html", 0), ("plan.docx", 2)])
def test_the_command_writes_the_page(tmp_path, name, status):
    run = lisiere("remedy", EXAMPLES / "maison.yaml", "--plan", tmp_path / name)
    assert (run.status, (tmp_path / name).exists()) == (status, not status)
