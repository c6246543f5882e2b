"""The findings as a workbook, to sort and filter."""

from collections.abc import Iterator

from checker.assessment.headlines import beside_verdict, opinion_title
from checker.exports.xlsx import Row, Sheet, to_xlsx
from checker.french import sentence
from checker.model.naming import Names
from checker.model.open_points import lacking_inputs, tally
from checker.model.project import Project
from checker.model.readable import names_of, readable
from checker.model.result import WORST_FIRST, Assessment
from checker.model.vocabulary import label

_FINDINGS = {
    "N°": 6,
    "Étape": 20,
    "Objet": 26,
    "Identifiant": 16,
    "Statut": 15,
    "Exigence": 36,
    "Déclaré ou calculé": 44,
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
_BUILDINGS = {"Bâtiment": 44, "Cible": 24, "Flux (kW/m²)": 16, "Durée (min)": 14}
_SOURCES = {"Repère": 9, "Foyer": 44, "Identifiant": 22, "Distance (m)": 15, "Motif d'écart": 60}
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
    names = names_of(project, assessment)
    missing: list[Row] = [
        (sentence(names.in_text(m.label)), m.help, m.path)
        for m in lacking_inputs(project, assessment)
    ]
    missing += [("À confirmer", names.in_text(item.note), item.path) for item in project.to_confirm]
    exposures: list[Row] = [
        (names.target(e.target), e.flux_kw_m2, e.immersion, e.duration_min, e.wind_from_deg)
        for e in assessment.exposures
    ]
    fires: list[Row] = [
        (names.source(fire.source).marked, names.target(target), flux, fire.duration_min)
        for fire in assessment.building_fires
        for target, flux in fire.fluxes_kw_m2.items()
    ]
    sheets = [
        Sheet("Constats", _FINDINGS, list(_findings(readable(assessment, names, False), names))),
        Sheet("Synthèse", {"Rubrique": 28, "Valeur": 80}, list(_summary(project, assessment))),
        Sheet("À fournir", {"Information": 50, "Précision": 70, "Clé du projet": 40}, missing),
        Sheet("Exposition", _EXPOSURES, exposures),
        Sheet("Bâtiments en feu", _BUILDINGS, fires),
        Sheet("Foyers", _SOURCES, list(_sources(assessment, names))),
        Sheet("Disques", _DISCS, list(_discs(assessment, names))),
    ]
    return to_xlsx([sheet for sheet in sheets if sheet.rows])


def _findings(assessment: Assessment, names: Names) -> Iterator[Row]:
    for f in sorted(
        assessment.findings, key=lambda f: (WORST_FIRST.index(f.status), f.number or 0)
    ):
        yield (
            *(f.number, label("step", f.step), names.subject(f).marked, f.subject),
            *(label("status", f.status), f.title, f.found, f.required, f.message, f.remedy),
            "\n".join(f.missing),
            label("status", f.shutters_open) if f.shutters_open else None,
            "\n".join(f.evidence) or "déclaré",
            "\n".join(f"{opinion_title(opinion)} : {opinion.reason}" for opinion in f.opinions),
            f.reference,
            "directive" if f.directive else label("authority", f.authority),
            f.pack,
            f.rule,
        )


def _sources(assessment: Assessment, names: Names) -> Iterator[Row]:
    summaries = assessment.calculation.sources if assessment.calculation else []
    reasons = {summary.source: summary.reason for summary in summaries}
    for source in sorted(names.sources.values(), key=lambda source: source.rank):
        yield source.mark, source.name, source.id, source.distance_m, reasons.get(source.id)


def _summary(project: Project, assessment: Assessment) -> Iterator[Row]:
    yield "Projet", project.project.name
    yield "Date de l'évaluation", project.assessment.date
    yield "Auto-évaluation", project.assessment.self_assessment
    yield "Conclusion", label("verdict", assessment.verdict)
    yield "Constats", tally(assessment.findings)
    for step in assessment.steps:
        yield sentence(label("step", step.step)), label("status", step.status)
    yield from (("À savoir", text) for text in beside_verdict(project, assessment))
    for pack in assessment.packs:
        yield "Pack fictif" if pack.fictitious else "Pack de règles", pack.title
    yield "Version de Lisière", assessment.version
    yield "Empreinte des règles", assessment.rules_fingerprint


def _discs(assessment: Assessment, names: Names) -> Iterator[Row]:
    for exposure in assessment.exposures:
        for c in exposure.contributions:
            yield (
                *(names.target(exposure.target), names.source(c.source).marked, *c.position),
                *(c.distance_m, c.flame_length_m, c.emissive_power_kw_m2, c.view_factor, c.cell),
                *(c.flux_kw_m2, c.immersion, c.upwind),
            )
