"""An engineer who lacks temperatures has them calculated, in Chromium."""

import yaml

from tests.houses import house_document
from tests.web.bureau.engineer import SCREEN, Engineer


def test_the_workspace_offers_the_calculation_and_shows_its_results(visit, tmp_path):
    unasked = {"assessment.study.temperatures_from": None}
    document = house_document(unasked, example="isolation-exterieure.yaml")
    (path := tmp_path / "projet.yaml").write_text(yaml.safe_dump(document), "utf-8")
    engineer = visit(SCREEN, role=Engineer).start()
    page = engineer.page
    page.on("dialog", lambda dialog: dialog.accept())
    engineer.open(path)
    assert engineer.verdict() == "Incomplet"
    engineer.press("Faire calculer par Lisière les températures qui manquent")
    engineer.set(("assessment", "study", "temperatures_from"), "calculated")
    page.wait_for_selector("details#temperatures")
    engineer.settle()
    assert engineer.verdict() == "Conforme"
    page.click("#temperatures summary")
    assert "Vitre extérieure" in page.inner_text("#temperatures")
    engineer.check_accessibility()
