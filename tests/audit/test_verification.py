import json
from pathlib import Path

import pytest

from checker.assessment import assess, method
from checker.audit import open_dossier, verify
from checker.dossier import bundle
from checker.remedy import find_remedy
from tests.command import lisiere
from tests.dossiers import STRICTER, documented_dossier, documented_house, dossier_of, page_texts
from tests.forgeries import edited, with_attachment, with_json
from tests.houses import SIMPLIFIED, house
from tests.packs import pack, pack_bytes, setting

COVER_ONLY = '{% include "sections/cover.html" %}'


def texts(result, part):
    return " ".join(difference.text for difference in result.differences if difference.part == part)


def run_verify(folder, pdf, *options):
    (folder / "dossier.pdf").write_bytes(pdf)
    return lisiere("verify", folder / "dossier.pdf", *options)


def test_a_genuine_dossier_is_consistent_even_though_the_house_fails(tmp_path):
    run = run_verify(tmp_path, documented_dossier(), "--rebuild", tmp_path / "refait.pdf")
    assert run.status == 0
    assert "Résultat recalculé : non conforme" in run.out
    assert "ne prouve ni qui l'a écrit, ni que ses déclarations sont vraies" in run.out
    assert "octet pour octet" in run.out
    assert "n'assouplit aucune règle" in run.out
    assert (tmp_path / "refait.pdf").read_bytes() == documented_dossier()


def test_a_changed_value_shows_in_the_result_and_on_the_pages(tmp_path):
    def narrow(project):
        next(e for e in project["elements"] if e["id"] == "vmc")["mesh_mm"] = 2

    run = run_verify(tmp_path, with_json(documented_dossier(), bundle.PROJECT, narrow))
    assert run.status == 1
    assert "embers.vent-mesh sur vmc, statut : il indique « non conforme »" in run.out
    assert "Page 1 : on lit" in run.out


def test_a_changed_result_is_named(tmp_path):
    def launder(result):
        result["verdict"] = "compliant"
        result["findings"] = [f for f in result["findings"] if f["status"] != "fail"]

    forged = with_json(documented_dossier(), bundle.RESULT, launder)
    run = run_verify(tmp_path, forged, "--format", "json")
    report = json.loads(run.out)
    assert (run.status, report["consistent"], report["pages"]) == (1, False, "identical")
    verdict, finding = (difference["text"] for difference in report["differences"])
    assert "il indique « conforme », le nouveau calcul donne « non conforme »" in verdict
    assert "embers.vent-mesh sur vmc : absent" in finding


@pytest.mark.parametrize(
    "change",
    [lambda _: b"{", lambda content: content.replace(b"{", b'{"verdict": "compliant",', 1)],
    ids=["garbled", "repeated key"],
)
def test_an_unreadable_result_is_a_difference(change):
    forged = with_attachment(documented_dossier(), bundle.RESULT, change)
    assert "illisible" in texts(verify(forged, "d.pdf"), "result")


def test_a_result_of_the_wrong_shape_is_still_reported(tmp_path):
    nonsense = {"verdict": "\ud800\x1b[2J", "steps": [1, None], "exposures": float("nan")}
    forged = with_json(documented_dossier(), bundle.RESULT, lambda result: result.update(nonsense))
    run = run_verify(tmp_path, forged, "--format", "json")
    assert run.status == 1
    assert json.loads(run.out.encode())["differences"][0]["text"].startswith("Résultat joint")


def test_a_replaced_invoice_no_longer_matches_its_printed_fingerprint():
    forged = with_attachment(documented_dossier(), "003-facture.pdf", lambda _: b"%PDF autre")
    assert "empreinte" in texts(verify(forged, "d.pdf"), "pages")


def test_an_added_attachment_is_a_difference():
    forged = edited(documented_dossier(), lambda writer: writer.add_attachment("avis.txt", b"oui"))
    assert "avis.txt" in texts(verify(forged, "d.pdf"), "attachments")


def test_a_lax_pack_is_flagged_and_the_instructors_rules_replace_it(tmp_path):
    lax = pack(parameters=setting(vent_mesh_max_mm=10))
    project = house({"elements.vmc.mesh_mm": 8, "rules": ["laxiste.yaml"]})
    pdf = dossier_of(project.with_files({"laxiste.yaml": lax.content}))
    run = run_verify(tmp_path, pdf)
    assert run.status == 0
    assert "Résultat recalculé : conforme" in run.out
    assert "moins exigeant" in run.out
    assert "vent_mesh_max_mm" in run.out

    (tmp_path / "mairie.yaml").write_bytes(pack_bytes({"id": "mairie"}))
    run = run_verify(tmp_path, pdf, "--rules", tmp_path / "mairie.yaml")
    assert run.status == 1
    assert "DOSSIER COHÉRENT" in run.out
    assert "Résultat : conforme → non conforme" in run.out


def test_a_date_that_dodges_the_instructors_pack_is_pointed_out():
    later = pack({"id": "mairie", "effective_from": "2027-01-01"})
    warnings = verify(documented_dossier(), "d.pdf", [later]).warnings
    assert any("« mairie » n'est pas appliqué" in warning for warning in warnings)


def test_another_release_is_named_and_does_not_count_as_a_difference(monkeypatch):
    pdf = documented_dossier()
    monkeypatch.setattr(method, "__version__", "9.9.9")
    result = verify(pdf, "d.pdf")
    assert result.consistent
    assert any("vérifié avec Lisière 9.9.9" in warning for warning in result.warnings)
    assert "9.9.9" in page_texts(result.rebuilt)[0]


def test_claiming_other_rules_is_reported_and_excuses_nothing():
    forged = with_json(
        documented_dossier(), bundle.MANIFEST, lambda m: m.update(rules_fingerprint="0" * 64)
    )
    result = verify(forged, "d.pdf")
    assert not result.same_rules
    assert any("L'empreinte des règles" in warning for warning in result.warnings)
    assert texts(result, "pages")


def test_a_firms_templates_are_never_embedded_and_must_be_supplied(tmp_path):
    (tmp_path / "dossier.html").write_text(COVER_ONLY)
    pdf = dossier_of(documented_house(), [STRICTER], templates=tmp_path)
    assert not any(b"{% include" in file for file in open_dossier(pdf, "d").attachments.values())
    assert "--templates" in verify(pdf, "d.pdf").differences[0].text
    supplied = verify(pdf, "d.pdf", templates=tmp_path)
    assert supplied.consistent
    assert any("modèles fournis" in warning for warning in supplied.warnings)


def test_a_remedy_plan_is_searched_for_again():
    hedge = {"id": "haie", "type": "cypress_hedge", "height_m": 3, "line": [[0, -6], [14, -6]]}
    project = house(SIMPLIFIED, {"sources": [hedge], "elements.fenetres.shutter": "none"})
    remedy = find_remedy(project, budget=40)
    pdf = dossier_of(project, remedy=remedy)
    assert " ".join(remedy.actions[0].text.split()) in " ".join(page_texts(pdf))
    assert verify(pdf, "d.pdf").consistent
    forged = with_json(pdf, bundle.REMEDY, lambda plan: plan["actions"][0].update(text="Rien."))
    assert "plan de correction, actions, 1, text" in texts(verify(forged, "d.pdf"), "result")


def test_a_dossier_of_the_first_release_still_opens():
    saved = Path(__file__).with_name("format-1.pdf")
    dossier = open_dossier(saved.read_bytes(), saved.name)
    assert dossier.project.assessor.reference == "CM-2026-041"
    assert dossier.project.file("facture.pdf") == b"%PDF-1.4 facture"
    assert [pack.id for pack in dossier.rules] == ["local"]
    assert assess(dossier.project, dossier.rules).verdict == "non_compliant"
