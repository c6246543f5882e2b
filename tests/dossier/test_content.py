"""What the dossier says, read from its HTML."""

import re
from html import unescape

import pytest

from checker import load_project
from checker.assessment import assess
from checker.dossier import exposures, render_html
from checker.dossier.findings import in_order
from checker.dossier.typography import fit, typeset
from tests.dossiers import HOSTILE, STRICTER, documented_house
from tests.houses import EXAMPLES, SIMPLIFIED, house


def html_of(project, rules=()):
    return render_html(project, assess(project, rules), rules)


def text_of(html, section=None):
    part = re.search(rf'<section id="{section}".*?</section>', html, re.S)[0] if section else html
    return " ".join(unescape(re.sub(r"<style.*?</style>|<[^>]+>", " ", part, flags=re.S)).split())


def example(name):
    return html_of(load_project(EXAMPLES / name))


def test_every_finding_shows_what_was_found_required_and_why():
    assessment = assess(documented_house())
    text = text_of(html_of(documented_house()), "findings").casefold()
    for finding in assessment.findings:
        absent = finding.rule.endswith(".inventory")
        for words in (finding.subject_label, finding.required, "" if absent else finding.found):
            assert " ".join(words.casefold().split()) in text
    assert "code forestier, article l134-6 · réglementation" in text
    assert len(in_order(assessment)) == len(assessment.findings)


def test_evidence_a_derogation_and_the_pack_stand_beside_their_finding():
    text = text_of(html_of(documented_house(), [STRICTER]), "findings")
    vent = text[text.index("Aération « vmc »") : text.index("Cheminée « poele »")]
    assert "documenté par pièce 1 (Sortie de VMC)" in vent
    assert "pack local" in vent
    assert "× Non conforme documenté" in vent
    assert "Dérogation : Grillage commandé. Le statut calculé reste « non conforme »" in vent
    assert "✓ Conforme déclaré" in text[text.index("Cheminée « poele »") :]


def test_the_summary_puts_failures_first_and_owns_up_to_its_caveats():
    project = documented_house({"assessment.self_assessment": True})
    summary = text_of(html_of(project, [STRICTER]), "summary")
    assert "À faire en premier 1 Poser un grillage métallique à mailles de 3 mm" in summary
    for caveat in ("Auto-évaluation", "Règles fictives", "1 hypothèse reste à confirmer"):
        assert caveat in summary
        assert caveat not in text_of(html_of(house()))


def test_a_compliant_refuge_is_not_mistaken_for_a_safe_house():
    summary = text_of(example("strategie-1.yaml"), "summary")
    assert "le bâtiment lui-même peut brûler" in summary
    assert "Le chemin du refuge est dangereux" in summary


def test_with_many_facades_the_annex_keeps_the_hottest_and_says_so(monkeypatch):
    monkeypatch.setattr(exposures, "MAX_SUMS", 1)
    near = {"id": "nord", "type": "cypress_hedge", "point": [7, 12]}
    far = {"id": "sud", "type": "cypress_hedge", "point": [7, -40]}
    text = text_of(html_of(house(SIMPLIFIED, {"sources": [near, far]})), "calculation")
    assert "Façade F3 : immersion" in text
    assert "Façade F1" not in text
    assert "en détaille 2 de plus" in text


def test_users_text_stays_text():
    fields = ("project.name", "project.owner", "assessor.firm", "elements.vmc.label")
    hedge = {"id": "</text><script>", "type": "cypress_hedge", "point": [7, -20]}
    changes = {"sources": [hedge], "assessor.reference": '" onload="x', "remarks": [HOSTILE]}
    html = html_of(house(SIMPLIFIED, dict.fromkeys(fields, HOSTILE), changes))
    assert "<script" not in html
    assert '" onload' not in html
    assert HOSTILE in text_of(html, "approach")
    assert HOSTILE in text_of(html, "constraints")
    assert "</text><script>" in text_of(html, "plan")


def test_the_html_is_one_file():
    html = html_of(documented_house())
    assert html.count('src="data:image/jpeg') == 3  # logo, thumbnail, photograph
    assert not re.findall(r'(?:src|href)="(?!data:|#)|url\(|@import', html)


def test_a_sum_can_be_redone_from_the_annex():
    # A 13 m flame is read on Table 9-8's 20 m row: 5 % from 26 m on level ground, of 49 kW/m².
    hedge = {"id": "haie", "type": "cypress_hedge", "point": [7, -30], "slope_deg": 0}
    text = text_of(html_of(house(SIMPLIFIED, {"sources": [hedge]})), "calculation")
    assert "Façade F1 : 2,45 kW/m² pendant 2 min" in text
    assert re.search(r"haie 30 Table 9-8, flamme 20 m[^×]*26 m 1 × 5 % × 49 2,45 Somme 2,45", text)


def test_annex_b_shows_both_methods_open_shutters_and_what_was_dropped():
    text = text_of(example("annexe-b.yaml"), "exposure")
    assert "Méthode qui fait foi : abaques du guide" in text
    assert "Pour comparaison calcul analytique" in text
    assert re.search(r"Si les volets restent ouverts.*✓ Conforme × Non conforme", text)
    assert re.search(r"feuillus .* écarté", text)


def test_an_industrial_site_shows_its_body_its_working_and_the_walk():
    project = load_project(EXAMPLES / "industrial/ferme.yaml")
    html = html_of(project)
    assert " ".join(project.assessment.study.body.split()) in text_of(html, "approach")
    assert "3 kW/m², effets irréversibles ; 5 kW/m²" in text_of(html, "exposure")
    working = [pair for source in assess(project).calculation.sources for pair in source.working]
    assert working
    assert all(" ".join(value.split()) in text_of(html, "calculation") for _, value in working)


@pytest.mark.parametrize(
    ("plain", "typeset_text"),
    [
        ("« Mur » : 8 kW/m² ; 5 % ?", "«~Mur~»~: 8~kW/m²~; 5~%~?"),
        ("pente < 15 et 3 maisons", "pente <~15 et 3 maisons"),
        ("{{ 7*7 }} =1+1", "{{ 7*7 }} =1+1"),
        ("feu 🔥\u202e", "feu \ufffd\ufffd"),
    ],
)
def test_french_spacing(plain, typeset_text):
    assert typeset(plain) == typeset_text.replace("~", "\u00a0")


def test_wide_letters_are_clipped_sooner():
    assert fit("i" * 20, 20) == "i" * 20
    assert len(fit("M" * 20, 20)) < 14
