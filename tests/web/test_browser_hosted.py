"""The owner's journey and then the instructor's, through nginx and under a prefix."""

from playwright.sync_api import expect

from tests.web.visitor import PHONE


def test_an_owner_draws_her_house_and_an_instructor_verifies_her_pdf(visit, site, tmp_path):
    owner = visit(PHONE, site)
    page = owner.page
    owner.start()
    owner.go("plan")
    owner.add("Rectangle", "Haie", "Haie de cyprès")
    owner.press("Continuer")
    assert owner.answer_screen()
    page.reload()
    owner.settle()
    owner.go("resultat")
    owner.unfold()
    pdf = owner.download("dossier complet", tmp_path)

    page.get_by_role("link", name="Mentions légales").click()
    expect(page.locator("main")).to_contain_text("Mairie de <Fictive>")
    owner.check_accessibility()
    page.goto(f"{site.url}instruction")
    page.set_input_files("#drop input", pdf)
    expect(page.locator("#report")).to_contain_text("Dossier cohérent")
    expect(page.locator("#report")).to_contain_text("auto-évaluation", ignore_case=True)
