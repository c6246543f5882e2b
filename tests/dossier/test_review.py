"""The avis, revisions and the attestation."""

import json

import pytest

from checker.assessment import assess
from checker.assessment.headlines import beside_verdict
from checker.audit import open_dossier
from checker.dossier import bundle
from checker.dossier.revision import following
from tests.dossiers import dossier_of, html_of, page_texts, rows_of, text_of
from tests.houses import EXAMPLES, SIMPLIFIED, house
from tests.packs import pack

EXAMINED = {
    "project.stage": "new",
    "defendability.clearing.evidence": "commitment",
    "zoning.plan_clearing_m": 0,
    "defendability.access.bend_width_m": 6,
}
COARSE = {"elements.vmc.mesh_mm": 9}
LEAKY = {"building.n50": 5}
NARROW = {"defendability.access.slope_pct": 30}
REFUSAL = {"rule": "embers.vent-mesh", "stance": "défavorable", "reason": "Grillage déchiré."}


def numbers(project):
    return {f.rule.partition(".")[0]: f.number for f in assess(project).findings if f.number}


def revised(earlier, *changes):
    result = json.loads(assess(earlier).to_json())
    return following(house(*changes), earlier, result, b"%PDF")


def test_an_unfavourable_avis_leaves_the_verdict_and_stands_beside_it():
    project = house(
        {"opinions": [REFUSAL], "review": {"stance": "suspended", "reason": "À revoir."}}
    )
    assert assess(project).verdict == "compliant"
    html = html_of(project)
    assert "Avis d'ensemble : suspendu" in text_of(html, "cover")
    assert "1 point en avis défavorable" in text_of(html, "cover")
    summary = text_of(html, "summary")
    assert "Avis défavorable sur le point n° 1 (Aération protégée des brandons)" in summary
    assert "Aucune correction" not in summary
    assert any(
        row.startswith("1 Aération") and "Défavorable" in row for row in rows_of(html, "points")
    )


def test_a_favourable_avis_does_not_hide_a_failure():
    project = house(COARSE, {"review.stance": "favourable"})
    said = " ".join(beside_verdict(project, assess(project)))
    assert "Cet avis s'écarte du résultat calculé, qui reste « non conforme »" in said


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"review.conditions": ["Poser le portail."]}, "Poser le portail."),
        ({"review.assumed_works": ["Abattre la haie."]}, "supposés faits, mais non constatés"),
        ({"opinions": [REFUSAL | {"rule": "embers.vent"}]}, "sans constat correspondant"),
    ],
)
def test_what_a_compliant_verdict_rests_on_is_in_the_summary(changes, words):
    summary = text_of(html_of(house(changes)), "summary")
    assert words in summary
    assert "Aucune correction" not in summary


def test_every_zone_that_a_pack_maps_is_shown():
    zones = {"r2": {"label": "R2", "like": "red"}, "r1": {"label": "R1", "like": "blue"}}
    html = html_of(house({"zoning.zone": "r1"}), [pack(zones=zones)])
    assert "un pack local traite en zone bleue" in text_of(html, "cover")
    assert (
        "« R1 », celle du projet, aux règles de la zone bleue ; "
        "la zone « R2 » aux règles de la zone rouge"
    ) in text_of(html, "summary")


def test_the_cover_identifies_the_permit_the_parcel_and_the_revision():
    stated = {"index": "B", "visit_date": "2026-05-04", "documents": ["Plan PC2, indice C"]}
    html = html_of(
        house({"project.permit": "PC 083 26", "project.parcels": "AB 12", "review": stated})
    )
    for words in ("PC 083 26", "AB 12", "Bleue (PPRIF)", "Indice B", "4 mai 2026"):
        assert words in text_of(html, "cover")
    assert "Plan PC2, indice C" in text_of(html, "approach")


def test_a_point_keeps_its_number_and_no_other_ever_takes_it():
    first = house(COARSE, LEAKY)
    assert numbers(first) == {"embers": 1, "toxicity": 2}
    second = revised(first, NARROW, LEAKY)
    assert numbers(second) == {"embers": 1, "toxicity": 2, "defendability": 3}
    fates = [(row[0], row.split()[-1]) for row in rows_of(html_of(second), "revision")[1:]]
    assert fates == [("1", "Levée"), ("2", "Maintenue"), ("3", "Nouvelle")]
    third = revised(second, COARSE)
    fates = [(row[0], row.split()[-1]) for row in rows_of(html_of(third), "revision")[1:]]
    assert fates == [("1", "Nouvelle"), ("2", "Levée"), ("3", "Levée")]


def test_a_reservation_is_not_lifted_by_deleting_its_subject_or_against_an_avis():
    renamed = {"elements.vmc": None, "elements.grille": {"kind": "vent", "mesh_mm": 9}}
    gone = rows_of(html_of(revised(house(COARSE), renamed)), "revision")[1]
    assert gone.endswith("Devenue sans objet")
    held = rows_of(html_of(revised(house(COARSE), {"opinions": [REFUSAL]})), "revision")[1]
    assert held.endswith("Maintenue")


def test_a_reservation_is_lifted_when_the_works_bring_its_subject_under_another_rule():
    hedge = {"id": "haie", "type": "cypress_hedge", "line": [[0, -4], [14, -4]]}
    site = SIMPLIFIED | {"sources": [hedge]}
    bare = house(site, {"elements.fenetres.shutter": "none"})
    assert any((f.rule, f.status) == ("exposure.glazing", "fail") for f in assess(bare).findings)
    rows = [row for row in rows_of(html_of(revised(bare, site)), "revision") if "Fenêtre" in row]
    assert rows
    assert all(row.endswith("Levée") for row in rows)


def test_a_dossier_of_the_first_release_can_be_followed():
    content = (EXAMPLES.parent / "tests/formats/1/maison.pdf").read_bytes()
    earlier = open_dossier(content, "maison.pdf")
    project = following(house(COARSE), earlier.project, earlier.document(bundle.RESULT), content)
    assert rows_of(html_of(project), "revision")[-1].endswith("Nouvelle")


def test_compliant_new_work_under_a_pprif_gets_an_unsigned_attestation_on_its_own_page():
    *others, last = page_texts(dossier_of(house(EXAMINED, {"project.permit": "PC 083 26"})))
    assert not any("R431-16" in page for page in others)
    for words in ("R431-16, f", "PC 083 26", "Signature et cachet", "aucune prescription propre"):
        assert words in last


@pytest.mark.parametrize(
    "changes",
    [
        COARSE,
        {"building.n50": None},
        {"format": 2, "zoning.plan_clearing_m": None},
        {"opinions": [REFUSAL]},
        {"review.stance": "suspended"},
        {"review.assumed_works": ["Abattre la haie."]},
        {"assessment.self_assessment": True},
        {"project.stage": "existing", "defendability.clearing.evidence": "invoice"},
        {"zoning.document": "hazard_map"},
    ],
)
def test_there_is_no_attestation_where_the_result_does_not_support_it(changes):
    assert "R431-16" not in html_of(house(EXAMINED, changes))
