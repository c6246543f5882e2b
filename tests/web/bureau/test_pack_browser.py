"""A commune's rules entered in Chromium, with forms alone."""

import json
from urllib.parse import quote

import pytest
import yaml
from playwright.sync_api import expect

from tests.command import lisiere
from tests.houses import EXAMPLES
from tests.web.bureau.engineer import SCREEN, Engineer
from tests.web.bureau.plan_in_forms import ENTRIES, HEADER

ADD = {
    "zone": "une zone",
    "setting": "une valeur",
    "requirement": "une exigence",
    "question": "une question",
}


class Author(Engineer):
    def settle(self):
        self.page.wait_for_selector("#pack-panes[aria-busy=false]", state="attached")
        super().settle()

    def fill(self, values, at=("pack",)):
        for key, value in values.items():
            pointer = (*at, key)
            control = self.control(*pointer)
            if isinstance(value, list) and isinstance(value[0], dict):
                for rank, row in enumerate(value):
                    if rank or key == "when":
                        control.locator("[data-do=addRow]").click()
                    self.fill(row, (*pointer, rank))
            elif isinstance(value, list):
                for each in value:
                    control.locator(f"[value='{quote(each)}']").check()
            else:
                self.set(pointer, value)

    def save(self, values):
        self.fill(values)
        self.press("Enregistrer", "#pack")
        expect(self.page.locator("#pack-notes")).to_have_text("Enregistré.")

    def download_pack(self, folder):
        with self.page.expect_download() as started:
            self.press("Télécharger le pack")
        started.value.save_as(path := folder / started.value.suggested_filename)
        return path


@pytest.fixture
def author(visit):
    author = visit(SCREEN, None, Author).start()
    author.open(EXAMPLES / "maison.yaml")
    author.press("Règles locales…")
    return author


def test_a_plan_entered_in_forms_gives_the_command_lines_findings(author, tmp_path):
    author.save(HEADER)
    author.press("Ajouter une valeur")
    for part, values in ENTRIES:
        author.press(f"Ajouter {ADD[part]}")
        if values.get("title") == "Élagage":
            author.fill({"subject": "clearing", "require": values["require"]})
            author.check_accessibility()
            author.press("Abandonner")
            author.press(f"Ajouter {ADD[part]}")
        author.save(values)
    expect(author.page.locator("#pack-verdict")).to_contain_text("non conforme")  # its hydrant
    pack = author.download_pack(tmp_path)
    tested = lisiere("rules", "test", pack)
    assert (tested.status, "n'a pas d'exemple" in tested.out) == (0, False)

    author.page.get_by_label("Projet ouvert, en zone").select_option(label="B1")
    expect(author.page.locator("#pack-questions .badge")).to_have_text("à compléter")
    author.press("Fermer", "#pack")
    author.heading("site")
    author.page.get_by_label("Toit nettoyé").select_option(label="non")
    in_browser = json.loads(author.download("Résultat JSON", tmp_path).read_text("utf-8"))
    document = yaml.safe_load((EXAMPLES / "maison.yaml").read_text("utf-8"))
    document["zoning"]["zone"] = "B1"
    document["site"]["local"] = {"toit_nettoye": "non"}
    (project := tmp_path / "maison.yaml").write_text(yaml.safe_dump(document), "utf-8")
    result = json.loads(lisiere("check", project, "--rules", pack, "--format", "json").out)
    assert in_browser["findings"] == result["findings"]
    assert {f["rule"] for f in result["findings"] if f["status"] == "fail"} == {
        "defendability.access-width",
        "defendability.access-bend",  # 4.5 m is under 4.5 + 15 / 12
        "defendability.clearing-plan-depth",
        "defendability.hydrant-proche",
        "embers.maille-fine",
        "operation.toit-nettoye",
    }


def test_a_written_pack_comes_back_to_the_byte_and_a_change_can_be_undone(author, tmp_path):
    written = EXAMPLES / "packs" / "pprif-fictif.yaml"
    author.choose("Ouvrir un pack…", EXAMPLES / "maison.yaml")
    expect(author.page.locator("#pack .failure")).to_contain_text("maison")
    assert "rules" not in author.project()
    author.choose("Ouvrir un pack…", written)
    expect(author.page.locator("#pack-zones li")).to_have_count(3)
    author.page.click("#pack-to-replace summary")
    author.press("Force portante minimale")
    author.page.keyboard.type("lourd\n")
    expect(author.control("pack", "value")).to_have_attribute("aria-invalid", "true")
    author.save({"value": "160", "at": "4"})
    assert b"access_load_min_kn" in author.download_pack(tmp_path).read_bytes()
    author.press("Annuler la dernière modification", "#pack")
    assert author.download_pack(tmp_path).read_bytes() == written.read_bytes()
