"""The findings as a workbook, to sort and filter."""

from collections.abc import Iterator

from checker.dossier.findings import in_order, lacking_inputs, tally
from checker.dossier.xlsx import Row, Sheet, to_xlsx
from checker.french import sentence
from checker.model.exposure import target_title
from checker.model.project import Project
from checker.model.result import Assessment
from checker.model.vocabulary import label

_FINDINGS = {
    "N°": 6,
    "Étape": 20,
    "Objet": 26,
    "Identifiant": 16,
    "Statut": 15,
    "Exigence": 36,
    "Constaté": 44,
    "Exigé": 44,
    "Message": 60,
    "À faire": 44,
    "Données manquantes": 32,
    "Volets ouverts": 15,
    "Justification": 22,
    "Avis ou dérogation": 36,
    "Référence": 36,
    "Autorité": 18,
    "Pack": 16,
    "Règle": 28,
}
_EXPOSURES = {"Cible": 24, "Flux (kW/m²)": 16, "Immersion": 14, "Durée (min)": 14, "Vent (°)": 12}
_DISCS = {
    "Cible": 24,
    "Foyer": 22,
    "x (m)": 10,
    "y (m)": 10,
    "Distance (m)": 15,
    "Flamme (m)": 14,
    "Pouvoir émissif (kW/m²)": 26,
    "Facteur de vue": 17,
    "Lecture": 46,
    "Flux (kW/m²)": 16,
    "Immersion": 14,
    "Au vent": 11,
}


def render_workbook(project: Project, assessment: Assessment) -> bytes:
    missing: list[Row] = [
        (sentence(m.label), m.help, m.path) for m in lacking_inputs(project, assessment)
    ]
    missing += [("À confirmer", item.note, item.path) for item in project.to_confirm]
    exposures: list[Row] = [
        (target_title(e.target, e.kind), e.flux_kw_m2, e.immersion, e.duration_min, e.wind_from_deg)
        for e in assessment.exposures
    ]
    sheets = [
        Sheet("Constats", _FINDINGS, list(_findings(assessment))),
        Sheet("Synthèse", {"Rubrique": 28, "Valeur": 80}, list(_summary(project, assessment))),
        Sheet("À fournir", {"Information": 50, "Précision": 70, "Clé du projet": 40}, missing),
        Sheet("Exposition", _EXPOSURES, exposures),
        Sheet("Disques", _DISCS, list(_discs(assessment))),
    ]
    return to_xlsx([sheet for sheet in sheets if sheet.rows])


def _findings(assessment: Assessment) -> Iterator[Row]:
    for number, f in enumerate(in_order(assessment), 1):
        opinions = (f"{sentence(label('opinion_kind', o.kind))} : {o.reason}" for o in f.opinions)
        yield (
            *(number, label("step", f.step), f.subject_label, f.subject, label("status", f.status)),
            *(f.title, f.found, f.required, f.message, f.remedy, "\n".join(f.missing)),
            label("status", f.shutters_open) if f.shutters_open else None,
            "\n".join(f.evidence) or "déclaré",
            "\n".join(opinions),
            *(f.reference, label("authority", f.authority), f.pack, f.rule),
        )


def _summary(project: Project, assessment: Assessment) -> Iterator[Row]:
    yield "Projet", project.project.name
    yield "Date de l'évaluation", project.assessment.date
    yield "Auto-évaluation", project.assessment.self_assessment
    yield "Conclusion", label("verdict", assessment.verdict)
    yield "Constats", tally(assessment.findings)
    for step in assessment.steps:
        yield sentence(label("step", step.step)), label("status", step.status)
    yield from (("À savoir", notice.text) for notice in assessment.notices if notice.headline)
    for pack in assessment.packs:
        yield "Pack fictif" if pack.fictitious else "Pack de règles", pack.title
    yield "Version de Lisière", assessment.version
    yield "Empreinte des règles", assessment.rules_fingerprint


def _discs(assessment: Assessment) -> Iterator[Row]:
    for exposure in assessment.exposures:
        for c in exposure.contributions:
            yield (
                *(target_title(exposure.target, exposure.kind), c.source, *c.position),
                *(c.distance_m, c.flame_length_m, c.emissive_power_kw_m2, c.view_factor, c.cell),
                *(c.flux_kw_m2, c.immersion, c.upwind),
            )
