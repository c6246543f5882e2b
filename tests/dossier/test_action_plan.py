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


def pages(project, remedy):
    reader = PdfReader(BytesIO(action_plan.render_pdf(project, remedy)))
    return [words(page.extract_text()) for page in reader.pages]


def test_an_ordinary_plan_and_its_map_hold_on_one_page():
    project = villa("neglected")
    [page] = pages(project, find_remedy(project, budget=60, shares=False))
    assert words("À votre charge, sur votre terrain") in page
    assert words("Exigé par la loi") in page


def test_a_long_plan_is_printed_whole_and_in_the_order_of_the_dossier():
    project = villa("run down")
    remedy = find_remedy(project, budget=60, shares=False)
    assert len(remedy.actions) > 20
    dossier = words(render_html(project, assess(project), remedy=remedy))
    for document in ("".join(pages(project, remedy)), dossier):
        place = 0
        for action in remedy.actions:
            place = document.index(words(action.text), place)
            assert words(action.caution) in document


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


def test_a_site_outside_the_listed_territories_is_not_said_to_be_far_from_the_woods():
    parcel = [[-30, -30], [40, -30], [40, 40], [-30, 40]]
    project = house({"site.parcel": parcel, "zoning.clearing_zone": False})
    page = words(action_plan.render_html(project, find_remedy(project)))
    assert words("il n'est pas dû, d'après ce qui est déclaré") in page
    assert words("assez proche") not in page
