"""The workspace's tools, in Chromium: assumptions, ticked rows, the profile, the site plan, the
documents of a bureau de contrôle."""

import math
import zipfile
from pathlib import Path

import pytest
import yaml
from playwright.sync_api import expect

from checker.audit import verify
from checker.dossier.pdf import to_pdf
from tests.certificates import PASSWORD, authority, firm
from tests.dossiers import documented_dossier, page_texts
from tests.houses import EXAMPLES
from tests.web.bureau.calling import picture

# An A4 sheet whose second page has a 100 mm by 50 mm house, 40 mm from its top left corner.
SITE_PLAN = """<style>@page { size: 297mm 210mm; margin: 0 } div { position: absolute }</style>
<p>Cartouche<p style="break-before: page">
<div style="left: 40mm; top: 40mm; width: 100mm; height: 50mm; background: #555"></div>"""
CORNERS_MM = [(40, 90), (140, 90), (140, 40), (40, 40)]
_ON_SCREEN = """([x, y]) => {
  const image = document.querySelector("#plan image");
  const box = image.getBBox();
  const point = new DOMPoint(box.x + (x / 297) * box.width, box.y + (y / 210) * box.height);
  const { x: left, y: top } = point.matrixTransform(image.getScreenCTM());
  return [left, top];
}"""


@pytest.fixture
def at_desk(sit_down, server):
    return lambda example=None: sit_down(example, server=server)


def variant(folder, example, **changes):
    document = yaml.safe_load((EXAMPLES / example).read_text("utf-8")) | changes
    (path := folder / example).write_text(yaml.safe_dump(document, allow_unicode=True), "utf-8")
    return path


def test_assumptions_are_corrected_and_confirmed_one_by_one_or_by_group(at_desk, tmp_path):
    paths = ["building.upper_floors", "building.use", "elements.vmc.mesh_mm", "sources", "nulle"]
    assumed = [{"path": path, "note": f"Note {rank}."} for rank, path in enumerate(paths)]
    engineer = at_desk(variant(tmp_path, "maison.yaml", to_confirm=assumed))

    def left():
        return [entry["path"] for entry in engineer.project().get("to_confirm", [])]

    assert not any(path in engineer.page.inner_text("#form") for path in paths)
    engineer.check_accessibility()
    engineer.page.get_by_label("Nombre d'étages", exact=True).fill("2")
    engineer.keys("Tab")
    assert (engineer.project()["building"]["upper_floors"], left()) == (2, paths)
    engineer.press("Confirmer ce groupe : Bâtiment")
    assert left() == paths[2:]
    engineer.press("Confirmer : Aération › Maille du grillage")
    assert (left(), engineer.verdict()) == (paths[3:], "Incomplet")
    engineer.press("J'ai tout vérifié : tout confirmer")
    assert (left(), engineer.verdict()) == ([], "Conforme")


def test_ticked_rows_are_edited_at_once_and_undone_at_once(at_desk, tmp_path):
    sheds = [{"id": f"abri{n}", "type": "wood_shed", "point": [60 + 9 * n, 0]} for n in range(3)]
    sheds[0]["height_m"] = 2
    car = {"id": "auto", "type": "car", "point": [-60, 0]}
    engineer = at_desk(variant(tmp_path, "maison.yaml", sources=[*sheds, car]))
    page, height = engineer.page, ["sources", 0, "height_m"]

    def heights():
        return [source.get("height_m") for source in engineer.project()["sources"]]

    page.get_by_label("Cocher : abri de jardin en bois", exact=True).check()
    expect(engineer.control(*height)).to_have_attribute("placeholder", "valeurs diverses")
    assert not engineer.control("sources", 0, "species").count()
    engineer.check_accessibility()
    engineer.set(height, "350 cm")
    assert heights() == [3.5, 3.5, 3.5, None]
    engineer.press("Annuler")
    page.get_by_label("Ne remplir que les cases vides").check()
    engineer.set(height, 3)
    assert heights() == [2, 3, 3, None]
    engineer.press("Supprimer ces lignes")
    assert [source["id"] for source in engineer.project()["sources"]] == ["auto"]


def test_the_checklist_keeps_what_is_answered_and_asks_what_follows(at_desk):
    engineer = at_desk()
    engineer.heading("checklist")
    turning = engineer.control("defendability", "access", "turning_area")
    expect(turning).to_be_visible()
    engineer.set(dead_end := ["defendability", "access", "dead_end"], False)
    expect(turning).to_have_count(0)
    expect(engineer.control(*dead_end)).to_have_value("false")
    engineer.control("absent", "vent").locator("select").select_option(index=1)
    expect(engineer.control("elements", 0, "mesh_mm")).to_be_visible()
    assert engineer.project()["elements"] == [
        {"id": "aerations", "kind": "vent", "mesh_material": "metal"}
    ]
    engineer.check_accessibility()


def test_the_firms_profile_lasts_between_jobs_without_their_reference(at_desk, tmp_path):
    engineer = at_desk()
    engineer.enter({"assessor": {"firm": "Bureau fictif", "reference": "A-1"}})
    engineer.choose("Choisir : Logo", logo := picture(tmp_path / "logo.png"))
    engineer.press("Garder pour mes prochaines affaires")
    engineer.page.reload()
    engineer.settle()
    engineer.press("Nouveau")
    assert engineer.project()["assessor"] == {"firm": "Bureau fictif", "logo": "profil/logo.png"}
    saved = zipfile.ZipFile(engineer.download("Projet et ses fichiers", tmp_path))
    assert saved.read("profil/logo.png") == logo.read_bytes()
    engineer.heading("assessor")
    engineer.press("Oublier mon profil")
    engineer.press("Nouveau")
    assert "assessor" not in engineer.project()


def click_sheet(engineer, *points_mm):
    for point in points_mm:
        engineer.page.mouse.click(*engineer.page.evaluate(_ON_SCREEN, point))
    engineer.settle()


def lay_site_plan(engineer, folder):
    (pdf := folder / "plan.pdf").write_bytes(to_pdf(SITE_PLAN))
    engineer.press("Grand plan")
    engineer.press("Plan de masse…")
    engineer.page.fill("#plan-page", "3")
    engineer.choose("Choisir le plan", pdf)
    expect(engineer.page.locator("#underlay .failure")).to_contain_text("pas cette page")
    engineer.page.fill("#plan-page", "2")
    engineer.choose("Choisir le plan", pdf)


def test_a_house_is_traced_over_a_pdf_scaled_by_two_points(at_desk, tmp_path):
    engineer = at_desk()
    page = engineer.page
    lay_site_plan(engineer, tmp_path)
    engineer.press("Bâtiment", ".tracing")
    expect(page.locator("#failure")).to_contain_text("à l'échelle")
    click_sheet(engineer, *CORNERS_MM[:2])
    engineer.check_accessibility()
    page.keyboard.type("20\n")  # so the sheet is at 1:200
    engineer.settle()
    engineer.press("Plan de masse…")
    engineer.press("Orienter")
    click_sheet(engineer, (60, 150), (260, 150))  # north is to the right
    page.reload()
    engineer.settle()
    engineer.press("Grand plan")
    engineer.press("Bâtiment", ".tracing")
    click_sheet(engineer, *CORNERS_MM, CORNERS_MM[0])
    a, b, c, _ = engineer.project()["building"]["footprint"]
    assert (b[0] - a[0], b[1] - a[1]) == pytest.approx((0, 20), abs=0.4)
    assert (c[0] - b[0], c[1] - b[1]) == pytest.approx((-10, 0), abs=0.4)


def test_a_site_plan_is_matched_to_two_corners_of_the_building(at_desk, tmp_path):
    engineer = at_desk()
    engineer.enter({"building": {"footprint": [[0, 0], [16, 12], [10, 20], [-6, 8]]}})
    lay_site_plan(engineer, tmp_path)
    click_sheet(engineer, *CORNERS_MM[:2])
    engineer.press("Les placer plutôt sur le bâtiment tracé")
    wall = engineer.page.locator("#plan [data-facade=F1]").get_attribute("d")
    frame = engineer.page.locator("#plan").bounding_box()
    for end in wall[1:].split("L"):
        x, y = map(float, end.split(","))
        engineer.page.mouse.click(frame["x"] + x + 4, frame["y"] + y - 4)
    placed = engineer.saved()["variants"][0]["underlay"]
    assert placed["angle"] == pytest.approx(math.atan2(12, 16), abs=0.02)
    assert placed["metresPerPixel"] * placed["size"][0] == pytest.approx(0.297 * 200, rel=0.02)


def test_a_revision_is_signed_on_ones_own_machine(at_desk, tmp_path):
    engineer = at_desk("annexe-b.yaml")
    page = engineer.page
    (earlier := tmp_path / "indice-a.pdf").write_bytes(documented_dossier())
    (key := tmp_path / "firme.p12").write_bytes(firm().p12())
    engineer.press("défavorable", "#findings")
    page.keyboard.type("À reprendre.\n")
    expect(page.locator("#findings .verdict")).to_contain_text("À reprendre.")
    engineer.heading("review")
    engineer.choose("Choisir : Dossier précédent", earlier)
    engineer.press("Télécharger…")
    engineer.press("Dossier signé…")
    page.set_input_files("#certificate", key)
    page.fill("#password", "autre")
    engineer.press("Signer et télécharger")
    expect(page.locator("#signing .failure")).to_contain_text("ot de passe incorrect")
    engineer.check_accessibility()
    page.fill("#password", PASSWORD)
    with page.expect_download() as started:
        page.press("#password", "Enter")
    result = verify(Path(started.value.path()).read_bytes(), "d.pdf", trust=[authority().pem])
    assert (result.consistent, result.trusted) == (True, True)
    assert "embers.vent-mesh" in {point.rule for point in result.project.review.previous.points}
    assert result.project.opinions[-1].stance == "unfavourable"
    expect(page.locator("#download-notes")).to_contain_text("pas celui de l'évaluateur")


def test_the_plan_of_action_and_the_clearing_letters_are_downloaded(at_desk, tmp_path):
    engineer = at_desk("debroussaillement.yaml")
    names = zipfile.ZipFile(engineer.download("Débroussaillement", tmp_path)).namelist()
    assert {"debroussaillement.pdf", "information-maire.docx"} <= set(names)
    assert any(name.startswith("demande-acces-") for name in names)
    engineer.open(EXAMPLES / "annexe-b.yaml")
    assert "lan d" in page_texts(engineer.download("Plan d'action", tmp_path).read_bytes())[0]


def test_the_dots_of_a_map_are_not_taken_for_status_dots(at_desk):
    page = at_desk().page
    page.evaluate(
        """async () => {
          const { paint } = await import("./static/plan/paint.js");
          const { Camera } = await import("./static/plan/camera.js");
          const dot = { look: "dot", kind: "point", points: [[0, 0]], pointer: [], locked: true };
          paint(new Camera(document.getElementById("plan")), { others: [dot], facades: [] });
        }"""
    )
    expect(page.locator("#plan .dot .mark")).to_be_visible()
