"""What the reader must know beside the findings."""

from collections.abc import Iterator

from checker.assessment.headlines import dropped_sources
from checker.exposure import plugin
from checker.exposure.targets import walk_warnings
from checker.french import fold, listing
from checker.model import vocabulary
from checker.model.exposure import ExposureReport
from checker.model.project import Project
from checker.model.result import MissingInput, Notice
from checker.rulebook import Rulebook

_FICTITIOUS = "est fictif : il n'a aucune valeur réglementaire"
_NOT_IN_FORCE = "n'est pas en vigueur à la date de l'évaluation : il n'est pas appliqué"
_DECIDING = ("parameters", "facts", "rules")
_OWN = (
    "Lisière a donné un autre sens à ces noms depuis le format de ce pack : les siens ne "
    "remplacent pas ceux de Lisière, ce qui demanderait « format: 3 »."
)


def not_examined(project: Project, inputs: list[MissingInput]) -> Iterator[Notice]:
    if inputs:
        text = (
            f"Non examiné, car le format {project.format} de ce projet ne le demandait pas : "
            f"{listing(missing.label for missing in inputs)}. "
            "« lisiere upgrade » met le projet au format actuel, qui pose ces questions."
        )
        yield Notice(kind="warning", text=text)


def _zone_mapping(project: Project, rulebook: Rulebook) -> Iterator[Notice]:
    """Calling a red zone blue would lift every ban, so the whole mapping stands by the verdict."""
    own = fold(project.zoning.zone or "")
    mapped = [
        f"« {zone.label} »{', celle du projet,' if key == own else ''} "
        f"aux règles de la zone {vocabulary.label('zone', zone.like)}"
        for key, zone in sorted(rulebook.layers.zones.items(), key=lambda item: item[0] != own)
    ]
    if mapped:
        text = f"Un pack local soumet la zone {' ; la zone '.join(mapped)}."
        yield Notice(kind="warning", text=text, headline=True)
    if finer := rulebook.zones_within(own):
        text = (
            f"Le projet se dit seulement en zone {vocabulary.label('zone', own)}. S'il est en zone "
            f"{listing(finer, 'ou')}, indiquez-la : ses règles propres n'ont pas été appliquées."
        )
        yield Notice(kind="warning", text=text, headline=True)


def other_notices(
    project: Project, rulebook: Rulebook, report: ExposureReport | None
) -> Iterator[Notice]:
    """The notices that come from the packs, the project and the calculations, not from rules."""
    for pack in rulebook.applied_packs:
        if not pack.in_force or pack.fictitious:
            caveat = _FICTITIOUS if pack.in_force else _NOT_IN_FORCE
            yield Notice(kind="warning", text=f"Le pack « {pack.title} » {caveat}.")
    for local in rulebook.packs:
        if names := sorted(name for part, name in local.own_names if part in _DECIDING):
            text = f"Le pack « {local.definition.pack.title} » définit {listing(names)}. {_OWN}"
            yield Notice(kind="warning", text=text)
    yield from _zone_mapping(project, rulebook)
    for element in project.all_elements:
        if element.kind not in rulebook.layers.kinds:
            text = f"aucun pack en vigueur ne définit sa sorte, {element.kind}"
            yield Notice(
                kind="warning", text=f"L'élément « {element.id} » n'est pas examiné : {text}."
            )
    yield from (Notice(kind="warning", text=text) for text in project.remarks)
    if report:
        walk = walk_warnings(report.walk)
        yield from (Notice(kind="warning", text=t, headline=t in walk) for t in report.warnings)
        yield from (
            Notice(kind="assumption", text=t, headline=True)
            for t in dropped_sources(project, report)
        )
        yield from (Notice(kind="assumption", text=text) for text in report.assumptions)
    if any(fuel.blast_wall for fuel in project.stored_fuels or ()):
        yield from plugin.advice(plugin.INDUSTRIAL, project)
