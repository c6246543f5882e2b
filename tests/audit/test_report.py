import hashlib

from checker.audit import render_report, verify
from checker.audit.outcome import Difference, Drift, PackReview, Signature
from tests.command import lisiere
from tests.dossiers import documented_dossier, page_texts
from tests.packs import pack_bytes, setting

WIDE = "MW " * 400


def test_the_report_holds_what_the_permit_file_needs(tmp_path):
    (tmp_path / "d.pdf").write_bytes(documented_dossier())
    commune = pack_bytes({"id": "mairie"}, parameters=setting(vent_mesh_max_mm=9))
    (tmp_path / "mairie.yaml").write_bytes(commune)
    options = "--rules", tmp_path / "mairie.yaml", "--report", tmp_path / "avis.pdf"
    assert lisiere("verify", tmp_path / "d.pdf", *options).status == 0
    (text,) = page_texts((tmp_path / "avis.pdf").read_bytes())
    expected = [
        "Établi par Service incendie, Contrôle des Maures",
        "Non conforme",
        "Dossier cohérent",
        "Aucune signature électronique",
        "Le pack « ",
        "2 pièces jointes",
        "Non conforme : Aération protégée des brandons",
        "Résultat : non conforme → incomplet",
        "1 hypothèse reste à confirmer",
        hashlib.sha256(documented_dossier()).hexdigest(),
    ]
    places = [text.index(words) for words in expected]
    assert places == sorted(places)


def test_the_report_keeps_to_one_page_and_counts_what_it_leaves_out():
    drift = Drift(rule="r", subject="s", title=WIDE, subject_label=WIDE, then="pass", now="fail")
    signature = Signature(field="f", integrity="intact", signer=WIDE, changes_since="none")
    crowded = {
        "author": WIDE,
        "differences": [Difference.of("pages", WIDE, certain=True)] * 40,
        "changed_findings": [drift] * 40,
        "signatures": [signature] * 12,
        "packs": [PackReview(id="p", file=WIDE, fictitious=True, laxities=[WIDE] * 9)],
        "warnings": [WIDE] * 9,
    }
    verification = verify(documented_dossier(), "d.pdf").model_copy(update=crowded)
    (text,) = page_texts(render_report(verification))
    assert "Dossier incohérent" in text
    assert "… et 38 autres" in text or "… et 39 autres" in text
