"""What the dossier says, read from its HTML."""

import re
from functools import cache
from html import unescape

import pytest

from checker import load_project
from checker.assessment import assess
from checker.dossier import exposures, render_html
from checker.dossier.findings import in_order
from checker.dossier.typography import cited, fit, typeset
from tests.dossiers import HOSTILE, STRICTER, documented_house
from tests.houses import EXAMPLES, SIMPLIFIED, house


def html_of(project, rules=()):
    return render_html(project, assess(project, rules), rules)


def text_of(html, section=None):
    part = re.search(rf'<section id="{section}".*?</section>', html, re.S)[0] if section else html
    return " ".join(unescape(re.sub(r"<style.*?</style>|<[^>]+>", " ", part, flags=re.S)).split())


def rows_of(html, section="findings"):
    part = re.search(rf'<section id="{section}".*?</section>', html, re.S)[0]
    return [text_of(row) for row in re.findall(r"<tr.*?</tr>", part, re.S)]


@cache
def example(name):
    return html_of(load_project(EXAMPLES / name))


@pytest.mark.parametrize("name", ["annexe-b.yaml", "maison.yaml", "optimale.yaml"])
def test_folding_loses_no_finding(name):
    project = load_project(EXAMPLES / name)
    text = text_of(html_of(project), "findings").casefold()
    for number, finding in enumerate(in_order(assess(project)), 1):
        expected = [cited(finding.reference), finding.remedy or ""]
        if finding.rule.endswith(".inventory") and finding.status == "pass":
            expected.append(finding.subject_label)
        else:
            expected += [f" {number}. ", finding.title, *finding.found.split(" ; ")]
        for words in expected:
            assert " ".join(words.casefold().split()) in text


def test_passes_that_only_record_an_input_share_one_line_of_their_step():
    html = example("annexe-b.yaml")
    (line,) = (row for row in rows_of(html) if "Stratégie de protection choisie" in row)
    assert line.startswith("Données fournies.")
    assert "Approche choisie" in line
    assert "Vent" not in line


def test_an_input_that_is_missing_keeps_a_row_of_its_own():
    rows = rows_of(html_of(house(SIMPLIFIED, {"assessment.strategy": None})))
    assert any(
        re.fullmatch(r"\d+\. Stratégie de protection choisie.* À compléter", r) for r in rows
    )


def test_the_checks_on_sources_share_a_table_and_an_open_one_also_says_what_to_do():
    rows = rows_of(example("annexe-b.yaml"))
    assert sum("Foyer couvert par la méthode" in row for row in rows) == 1
    assert any(re.match(r"Grand cyprès .*Hauteur : 12 m .*Étude requise", row) for row in rows)
    assert any(row.startswith("À faire : Tailler à la hauteur") for row in rows)


@pytest.mark.parametrize(
    ("title", "authority"),
    [
        ("Débroussaillement autour des constructions", "Règlement"),
        ("Volet au nu extérieur", "Guide"),
        ("Non-ruine d'une couverture minérale", "Interprétation"),
        ("Largeur de la voie d'accès", "Par défaut"),
    ],
)
def test_a_finding_names_its_authority_beside_its_status(title, authority):
    rows = rows_of(example("annexe-b.yaml"))
    assert any(title in row and row.endswith(f"{authority} Conforme") for row in rows)


def test_plans_and_tables_use_labels():
    text = text_of(example("annexe-b.yaml"))
    assert not re.search(r"haie-cypres|grand-cypres|\bpac\b|Haie de cyprès «", text)
    assert "Grand cyprès" in text_of(example("annexe-b.yaml"), "plan")


def test_sources_of_the_same_label_are_told_apart():
    hedges = [
        {"id": name, "label": "Haie", "type": "cypress_hedge", "point": [7, y]}
        for name, y in (("sud", -30), ("nord", 40))
    ]
    html = html_of(house(SIMPLIFIED, {"sources": hedges}))
    for section in ("plan", "exposure", "findings", "calculation", "declared"):
        assert "Haie (nord)" in text_of(html, section)


def test_declared_values_stand_in_columns_and_a_rare_one_stays_with_its_row():
    rows = rows_of(example("annexe-b.yaml"), "declared")
    assert any(row.startswith("Nom Type de foyer Hauteur") for row in rows)
    assert any(re.match(r"Lisière de forêt forêt.* 15 m .*Intouchable : oui", row) for row in rows)


def test_evidence_a_derogation_and_the_pack_stand_beside_their_finding():
    text = text_of(html_of(documented_house(), [STRICTER]), "findings")
    vent = text[text.index("Aération « vmc »") : text.index("Cheminée « poele »")]
    assert "documenté par pièce 1 (Sortie de VMC)" in vent
    assert "pack local" in vent
    assert "Non conforme documenté" in vent
    assert "Dérogation : Grillage commandé. Le statut calculé reste « non conforme »" in vent
    assert "documenté" not in text[text.index("Cheminée « poele »") :]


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
    assert "Sur le trajet vers le refuge" in summary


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
    assert re.search(r"haie : 30 Table 9-8, flamme 20 m[^×]*26 m 1 × 5 % × 49 = 2,45 Somme", text)


def test_annex_b_shows_both_methods_open_shutters_and_what_was_dropped():
    text = text_of(example("annexe-b.yaml"), "exposure")
    assert "Méthode qui fait foi : abaques du guide" in text
    assert "Pour comparaison calcul analytique" in text
    assert re.search(r"Si les volets restent ouverts.*Conforme Non conforme", text)
    assert re.search(r"Feuillus du jardin .* écarté", text)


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
