import pytest

from checker.assessment import assess
from checker.dossier import render_request
from checker.errors import InputError
from tests.dossiers import HOSTILE, documented_house, page_texts
from tests.houses import SIMPLIFIED, house


def letter(project, suffix):
    content = render_request(project, assess(project), suffix)
    return " ".join(page_texts(content) if suffix == ".PDF" else content.decode().split())


@pytest.mark.parametrize("suffix", [".PDF", ".txt"])
def test_the_letter_asks_for_each_gap_and_each_assumption(suffix):
    text = letter(documented_house({"project.name": HOSTILE}), suffix)
    for words in (
        "Perméabilité à l'air n50",
        "carte ancienne",
        "CM-2026-041",
        HOSTILE,
        "Veuillez agréer",
    ):
        assert words in text
    assert "building.n50" not in text


def test_a_complete_project_asks_for_nothing():
    assert "Aucune information ne manque" in letter(house(), ".txt")


def test_an_unknown_format_is_refused():
    with pytest.raises(InputError, match=r"pas en \.docx"):
        letter(house(), ".docx")


def test_the_client_is_not_asked_to_choose_the_strategy():
    text = letter(house(SIMPLIFIED, {"assessment.strategy": None, "building.n50": None}), ".txt")
    assert "n50" in text
    assert ". Stratégie" not in text
