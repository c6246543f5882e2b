import hashlib
import json
from pathlib import Path

import pytest

from checker.assessment import assess, method
from checker.audit import open_dossier, verification, verify
from checker.dossier import bundle
from checker.dossier.pdf import PangoMissing
from checker.remedy import find_remedy
from tests.command import lisiere
from tests.dossiers import STRICTER, documented_dossier, documented_house, dossier_of, page_texts
from tests.forgeries import claiming, edited, painted_over, retypeset, with_attachment, with_json
from tests.houses import SIMPLIFIED, house
from tests.packs import pack, pack_bytes, setting

FIRST_RELEASE = Path(__file__).with_name("format-1.pdf")
FIRST_KEYS = {
    *("format", "consistent", "verdict", "differences", "pages", "same_bytes", "packs"),
    *("warnings", "reassessment", "dossier_version", "version", "same_rules", "scope"),
}
COVER_ONLY = '{% include "sections/cover.html" %}'


def texts(result, part):
    return " ".join(difference.text for difference in result.differences if difference.part == part)


def run_verify(folder, pdf, *options):
    (folder / "dossier.pdf").write_bytes(pdf)
    return lisiere("verify", folder / "dossier.pdf", *options)


def test_a_genuine_dossier_is_consistent_even_though_the_house_fails(tmp_path):
    run = run_verify(tmp_path, documented_dossier(), "--rebuild", tmp_path / "refait.pdf")
    assert run.status == 0
    assert run.out.startswith("Résultat recalculé : non conforme\n")
    assert "Établi par Service incendie, Contrôle des Maures, le " in run.out
    assert "ne prouve pas que les déclarations sont vraies" in run.out
    assert "Aucune signature électronique" in run.out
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
    _, verdict, finding = (difference["text"] for difference in report["differences"])
    assert set(report) >= FIRST_KEYS
    assert (report["verdict"], report["stated_verdict"]) == ("non_compliant", "compliant")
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
    nonsense = {"approach": "\ud800\x1b[2J", "steps": [1, None], "exposures": float("nan")}
    forged = with_json(documented_dossier(), bundle.RESULT, lambda result: result.update(nonsense))
    run = run_verify(tmp_path, forged, "--format", "json")
    assert run.status == 1
    assert json.loads(run.out.encode())["differences"][0]["text"].startswith("Résultat joint")


def test_a_replaced_invoice_no_longer_matches_its_printed_fingerprint():
    forged = with_attachment(documented_dossier(), "003-facture.pdf", lambda _: b"%PDF autre")
    digits = hashlib.sha256(b"%PDF autre").hexdigest()[:4]
    assert digits in texts(verify(forged, "d.pdf"), "pages").partition("au lieu de")[2]


def test_a_packs_zones_are_shown_and_never_cleared(tmp_path):
    recoloured = pack(zones={"r1": {"label": "R1", "like": "blue"}})
    run = run_verify(tmp_path, dossier_of(house({"zoning.zone": "r1"}), [recoloured]))
    assert "R1 comme" in run.out and "n'assouplit" not in run.out
    assert "R1" in run.out.partition("DOSSIER COHÉRENT")[0]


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
    assert any("« Plan local » n'est pas appliqué" in warning for warning in warnings)


def test_a_later_release_doubts_an_honest_dossier_and_offers_its_own(monkeypatch):
    pdf = documented_dossier()
    monkeypatch.setattr(method, "__version__", "9.9.9")
    result = verify(pdf, "d.pdf")
    assert (result.outcome, result.consistent, result.changed_findings) == ("unproved", False, [])
    assert any("vérifié avec Lisière 9.9.9" in warning for warning in result.warnings)
    assert "9.9.9" in page_texts(result.rebuilt)[0]


@pytest.mark.parametrize("claim", [{"version": "0.0.9"}, {"rules_fingerprint": "0" * 64}])
def test_a_claimed_release_never_earns_a_proof(claim):
    assert verify(claiming(documented_dossier(), **claim), "d.pdf").outcome == "unproved"


def test_another_build_that_makes_the_same_pages_is_proved():
    assert verify(claiming(documented_dossier(), build="0", libraries="x"), "d.pdf").consistent


def test_other_libraries_excuse_other_pages():
    forged = painted_over(documented_dossier(), 1, b"0 0 595 842 re f")
    result = verify(claiming(forged, libraries="pango 1"), "d.pdf")
    assert result.outcome == "unproved"
    assert "bibliothèques" in texts(result, "pages")


def test_a_manifest_and_a_result_of_two_releases_contradict_each_other():
    forged = with_json(
        documented_dossier(), bundle.MANIFEST, lambda m: m.update(rules_fingerprint="0" * 64)
    )
    result = verify(forged, "d.pdf")
    assert (result.outcome, result.same_rules) == ("contradicted", False)


def test_a_forger_who_claims_an_old_release_still_reads_the_true_verdict_first(tmp_path):
    def launder(result):
        result["verdict"] = "compliant"
        for finding in result["findings"]:
            finding["status"] = "pass"

    pages = retypeset(documented_house(), [STRICTER], ("Non conforme</p>", "Conforme</p>"))
    forged = claiming(with_json(pages, bundle.RESULT, launder), version="0.0.9")
    run = run_verify(tmp_path, forged)
    assert run.status == 3
    assert run.out.splitlines()[:2] == [
        "Résultat recalculé : non conforme",
        "Le dossier annonce « conforme » : ce résultat n'est pas confirmé.",
    ]
    assert "Aération protégée des brandons : conforme → non conforme" in run.out
    assert "--rebuild" in run.out
    assert "COHÉRENT" not in run.out


def test_the_first_releases_dossier_is_not_accused(tmp_path):
    run = run_verify(tmp_path, FIRST_RELEASE.read_bytes())
    assert run.status == 3
    assert run.out.startswith("Résultat recalculé : non conforme\n")
    assert "n'accuse personne" in run.out


def test_a_compliant_dossier_of_the_first_release_keeps_its_verdict():
    saved = Path(__file__).parent.parent / "formats/1/maison.pdf"
    result = verify(saved.read_bytes(), saved.name)
    assert (result.outcome, result.verdict, result.stated_verdict) == (
        "unproved",
        "compliant",
        "compliant",
    )


def test_a_project_swapped_under_the_first_releases_pages_is_a_contradiction():
    def rename(project):
        project["project"]["owner"] = "Un autre"

    result = verify(with_json(FIRST_RELEASE.read_bytes(), bundle.PROJECT, rename), "d.pdf")
    assert result.outcome == "contradicted"
    assert "L'empreinte imprimée" in texts(result, "pages")


def test_without_pango_the_verdict_is_recomputed_and_the_pages_are_unproved(tmp_path, monkeypatch):
    def refuse(*_):
        raise PangoMissing("la bibliothèque Pango manque")

    pdf = documented_dossier()
    monkeypatch.setattr(verification, "render_pdf", refuse)
    run = run_verify(tmp_path, pdf)
    assert (run.status, run.out.splitlines()[0]) == (3, "Résultat recalculé : non conforme")
    assert "Pango manque" in run.out


@pytest.mark.parametrize("option", ["--rebuild", "--report"])
def test_no_output_replaces_the_dossier(tmp_path, option):
    run = run_verify(tmp_path, documented_dossier(), option, tmp_path / "dossier.pdf")
    assert run.status == 2
    assert (tmp_path / "dossier.pdf").read_bytes() == documented_dossier()


def test_a_firms_templates_are_never_embedded_and_must_be_supplied(tmp_path):
    (tmp_path / "dossier.html").write_text(COVER_ONLY)
    pdf = dossier_of(documented_house(), [STRICTER], templates=tmp_path)
    assert not any(b"{% include" in file for file in open_dossier(pdf, "d").attachments.values())
    alone = verify(pdf, "d.pdf")
    assert alone.outcome == "unproved"
    assert "--templates" in texts(alone, "pages")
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
    dossier = open_dossier(FIRST_RELEASE.read_bytes(), FIRST_RELEASE.name)
    assert dossier.project.assessor.reference == "CM-2026-041"
    assert dossier.project.file("facture.pdf") == b"%PDF-1.4 facture"
    assert [pack.id for pack in dossier.rules] == ["local"]
    assert assess(dossier.project, dossier.rules).verdict == "non_compliant"
