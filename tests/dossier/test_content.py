"""What the dossier says, read from its HTML."""

import re
from functools import cache

import pytest

from benchmarks.dense_site import dense_sources
from checker import load_project
from checker.assessment import assess
from checker.dossier import exposures
from checker.dossier.typography import cited, fit, typeset
from tests.dossiers import HOSTILE, STRICTER, documented_house, html_of, rows_of, text_of
from tests.houses import EXAMPLES, SIMPLIFIED, house


@cache
def example(name):
    return html_of(load_project(EXAMPLES / name))


@pytest.mark.parametrize("name", ["annexe-b.yaml", "maison.yaml", "optimale.yaml"])
def test_grouping_loses_no_finding(name):
    project = load_project(EXAMPLES / name)
    html = html_of(project)
    for finding in assess(project).findings:
        text = text_of(html, "points" if finding.number else "findings").casefold()
        expected = [finding.title, cited(finding.reference), finding.required]
        if finding.status in ("fail", "study"):
            expected += [finding.remedy or "", finding.subject_label, *finding.found.split(" ; ")]
        for words in expected:
            assert " ".join(words.casefold().split()) in text


def test_what_is_open_comes_first_and_the_gravest_leads():
    html = html_of(documented_house())
    assert re.findall(r'<section id="(\w+)"', html)[:2] == ["summary", "points"]
    text = text_of(html, "points")
    assert text.index("Aération protégée des brandons") < text.index("Étanchéité de la maison")
    assert "Aération protégée" not in text_of(html, "findings")


def test_like_findings_are_printed_once_with_a_row_for_each_value():
    vents = {
        f"elements.v{n}": {"kind": "vent", "mesh_material": "metal", "mesh_mm": mesh}
        for n, mesh in enumerate((8, 8, 8, 12))
    }
    html = html_of(house(vents))
    assert text_of(html, "points").count("Poser un grillage") == 1
    first, second = (row for row in rows_of(html, "points") if re.match(r"\d", row))
    assert re.fullmatch(r"1 à 3 Aération \(n° 2\), .*n° 4\) .*8 mm", first)
    assert re.fullmatch(r"4 Aération \(n° 5\) .*12 mm", second)


def test_sixty_neighbours_are_counted_by_the_verdict_and_each_is_listed():
    project = house(SIMPLIFIED, {"sources": dense_sources()})
    html, burning = html_of(project), len(assess(project).building_fires)
    assert 0 < burning < 10
    assert f"{60 - burning} bâtiments écartés" in text_of(html, "summary")
    aside = set(re.findall(r"\bB(\d+) : \d+ m", text_of(html, "set_aside")))
    fires = {row.split()[0][1:] for row in rows_of(html, "exposure") if "84 kW/m² 30 min" in row}
    assert (len(fires), sorted(map(int, aside | fires))) == (burning, list(range(1, 61)))
    assert "B1" in text_of(html, "plan").split()


def test_the_reason_for_calling_a_source_negligible_stands_by_the_verdict():
    swing = {"id": "jeu", "type": "other", "point": [7, -20], "negligible": "Portique en acier"}
    assert "Portique en acier" in text_of(
        html_of(house(SIMPLIFIED, {"sources": [swing]})), "summary"
    )


def test_a_failure_under_heat_names_the_sources_at_fault():
    hedge = {"id": "haie-2", "type": "cypress_hedge", "line": [[0, -4], [14, -4]]}
    far = {"id": "abri", "type": "wood_shed", "point": [7, 90]}
    bare = {"elements.fenetres.shutter": "none", "elements.fenetres.facades": ["F1"]}
    text = text_of(html_of(house(SIMPLIFIED, bare, {"sources": [far, hedge]})), "points")
    assert "En cause : V1 Haie de cyprès (à 4 m vers le sud)." in text


def test_a_downwind_shed_that_makes_the_fire_last_is_at_fault():
    hedge = {"id": "haie", "type": "cypress_hedge", "line": [[0, -4], [14, -4]]}
    shed = {"id": "abri", "label": "Cabanon", "type": "wood_shed", "point": [7, 21]}
    text = text_of(html_of(house(SIMPLIFIED, {"sources": [shed, hedge]})), "points")
    assert "vers le sud) et A1 Cabanon, pour la durée de son feu." in text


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
    assert "V1 et V2 : Haie." in text_of(html, "plan")
    assert "V2 : 31" in text_of(html, "calculation")
    for section in ("exposure", "declared"):
        assert "V2 Haie (à 31 m vers le nord)" in text_of(html, section)


def test_declared_values_stand_in_columns_and_a_rare_one_stays_with_its_row():
    rows = rows_of(example("annexe-b.yaml"), "declared")
    assert any(row.startswith("Nom Type de foyer Hauteur") for row in rows)
    assert any(
        re.match(r"V\d Lisière de forêt forêt.* 15 m .*intouchable : oui", row) for row in rows
    )


def test_evidence_a_derogation_and_the_pack_stand_beside_their_finding():
    html = html_of(documented_house(), [STRICTER])
    vent = text_of(html, "points").partition("Points à compléter")[0]
    assert "Documenté par pièce 1 (Sortie de VMC)" in vent
    assert "pack local" in vent
    assert "Dérogation : Grillage commandé. Le statut calculé reste « non conforme »" in vent
    documented = [row for row in rows_of(html) if "Documenté par pièce 2" in row]
    assert documented
    assert all("ébroussaill" in row for row in documented)


def test_the_summary_puts_failures_first_and_owns_up_to_its_caveats():
    project = documented_house({"assessment.self_assessment": True})
    summary = text_of(html_of(project, [STRICTER]), "summary")
    assert (
        "À faire en premier n° 1 Aération. Poser un grillage métallique à mailles de 3 mm"
        in summary
    )
    for caveat in ("Auto-évaluation", "Règles fictives", "1 hypothèse reste à confirmer"):
        assert caveat in summary
        assert caveat not in text_of(html_of(house()))


def test_a_compliant_refuge_is_not_mistaken_for_a_safe_house():
    summary = text_of(example("strategie-1.yaml"), "summary")
    assert "le bâtiment lui-même peut brûler" in summary
    assert "Sur le trajet vers le refuge" in summary


def test_with_many_facades_the_annex_keeps_the_hottest_and_says_so(monkeypatch):
    monkeypatch.setattr(exposures, "MAX_LINES", 1)
    near = {"id": "nord", "type": "cypress_hedge", "point": [7, 12]}
    far = {"id": "sud", "type": "cypress_hedge", "point": [7, -40]}
    text = text_of(html_of(house(SIMPLIFIED, {"sources": [near, far]})), "calculation")
    assert "Façade F3 : immersion" in text
    assert "Façade F1" not in text
    assert "en détaille 2 de plus" in text


def test_users_text_stays_text():
    fields = ("project.name", "project.owner", "assessor.firm", "elements.vmc.label")
    hedge = {"id": "haie", "label": "</text><script>", "type": "cypress_hedge", "point": [7, -20]}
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
    assert re.search(r"V1 : 30 Table 9-8, flamme 20 m[^×]*26 m 1 × 5 % × 49 = 2,45 ", text)
    assert "Somme" not in text  # of one term


def test_a_sum_of_several_terms_gives_its_total():
    # Two such hedges at the same distance: twice 2,45 kW/m².
    hedge = {"type": "cypress_hedge", "slope_deg": 0}
    hedges = [hedge | {"id": f"haie-{x}", "point": [x, -30]} for x in (2, 12)]
    text = text_of(html_of(house(SIMPLIFIED, {"sources": hedges})), "calculation")
    assert "Somme 4,9" in text


def test_the_summary_names_the_first_inputs_that_lack_and_counts_the_rest():
    text = text_of(html_of(house({"defendability": {}, "elements.vmc.mesh_mm": None})), "summary")
    assert re.search(r"Renseigner : largeur de la voie ;[^.…]*; et \d+ autres informations\.", text)
    text = text_of(html_of(house({"elements.vmc.mesh_mm": None})), "summary")
    assert re.search(r"Renseigner : maille du grillage \([^)]+\)\.", text)


def test_annex_b_shows_both_methods_open_shutters_and_what_was_dropped():
    text = text_of(example("annexe-b.yaml"), "exposure")
    assert "Méthode qui fait foi : abaques du guide" in text
    assert "Pour comparaison calcul analytique" in text
    assert re.search(r"Si les volets restent ouverts.*Conforme Non conforme", text)
    assert "1 foyer écarté figure à l'annexe" in text
    assert re.search(
        r"risque faible.* Feuillus du jardin", text_of(example("annexe-b.yaml"), "set_aside")
    )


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
