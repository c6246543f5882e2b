"""The owner's and the instructor's pages, in Chromium."""

import json

from playwright.sync_api import expect
from pypdf import PdfWriter

from checker import load_project
from tests.command import lisiere
from tests.dossiers import page_texts
from tests.houses import EXAMPLES, house_document
from tests.web.visitor import PHONE


def test_an_error_stands_beside_its_field_and_keeps_what_was_typed(visit):
    owner = visit()
    owner.start()
    owner.go("chemin")
    field, other = (owner.page.get_by_role("textbox").nth(rank) for rank in range(2))
    other.fill("4")
    owner.reply("assez large")
    expect(field).to_have_value("assez large")
    expect(field).to_be_focused()
    expect(field).to_have_attribute("aria-invalid", "true")
    expect(owner.page.locator(".mistake").first).to_contain_text("nombre")
    owner.check_accessibility()
    owner.reply("3,2 m")
    assert owner.project()["defendability"] == {"access": {"width_m": 3.2, "slope_pct": 4}}


def test_a_project_reopens_with_its_pack_and_nothing_lost(visit, tmp_path):
    pack = tmp_path / "local.yaml"
    pack.write_bytes((EXAMPLES / "packs" / "pprif-fictif.yaml").read_bytes())
    document = house_document(
        {"rules": ["local.yaml"], "zoning.zone": "b1", "remarks": ["À garder"]}
    )
    (project := tmp_path / "projet.json").write_text(json.dumps(document, default=str))
    owner = visit()
    owner.open(project)
    expect(owner.page.locator("h1")).to_contain_text("ne peut pas encore être évalué")
    owner.check_accessibility()
    owner.page.set_input_files("[data-attach]", pack)
    expect(owner.page.locator(".verdict")).to_be_visible()
    owner.page.reload()
    owner.settle()
    owner.go("reponses")
    owner.follow("Autres précisions")
    assert owner.question() == "site.local.barbecue_near_trees"
    owner.go("resultat")
    owner.check_accessibility()
    assert load_project(owner.download("Enregistrer", tmp_path)) == load_project(project)


def test_a_file_that_is_no_project_leaves_the_work_alone(visit):
    owner = visit()
    owner.start()
    owner.press("Continuer")
    owner.reply("120")
    owner.page.goto(owner.url)
    owner.page.set_input_files(
        "#open", {"name": "a.yaml", "mimeType": "text/plain", "buffer": b"a: 1"}
    )
    expect(owner.page.locator("#open-error")).to_contain_text("n'est pas un projet")
    owner.page.get_by_role("link", name="Reprendre").click()
    owner.settle()
    assert owner.question() == "defendability.clearing.depth_m"


def test_an_instructor_drops_a_dossier_and_filters_its_findings(visit, tmp_path):
    dossier, cut = tmp_path / "dossier.pdf", tmp_path / "coupé.pdf"
    (project := tmp_path / "p.json").write_text(
        json.dumps(house_document({"elements.vmc.mesh_mm": 9}), default=str)
    )
    lisiere("check", project, "--pdf", dossier)
    instructor = visit(PHONE)
    page = instructor.page
    page.goto(f"{instructor.url}/instruction")
    carrying = page.evaluate_handle(
        """(bytes) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([Uint8Array.from(bytes, (c) => c.charCodeAt(0))], "d.pdf"));
            return transfer;
        }""",
        dossier.read_bytes().decode("latin-1"),
    )
    page.dispatch_event("#drop", "drop", {"dataTransfer": carrying})
    expect(page.locator(".verdict h2")).to_have_text(["Non conforme", "Dossier cohérent"])
    with page.expect_download() as download:
        page.click("text=Rapport d'une page")
    (report,) = page_texts(download.value.path().read_bytes())
    assert "Aération protégée des brandons" in report
    expect(page.locator(".findings li:visible h3")).to_have_text(["Aération protégée des brandons"])
    page.wait_for_function("() => document.querySelector('.site-plan').naturalWidth > 0")
    instructor.check_accessibility()
    page.check(".filters [value=pass]")
    page.uncheck(".filters [value=fail]")
    assert set(page.locator(".findings li:visible .badge").all_inner_texts()) == {"conforme"}

    writer = PdfWriter(clone_from=dossier)
    writer.remove_page(1)
    writer.write(cut)
    page.set_input_files("#drop input", cut)
    expect(page.locator(".verdict h2")).to_have_text(["Non conforme", "Dossier incohérent"])
    with page.expect_download() as download:
        page.click("text=Dossier refait (PDF)")
    assert download.value.path().read_bytes() == dossier.read_bytes()
    page.set_input_files("#drop input", project)
    expect(page.locator("#drop-error")).not_to_be_empty()
    expect(page.locator("#report")).to_be_empty()
