"""Whether a dossier carries the attestation of the Code de l'urbanisme, article R431-16, f."""

from checker.model.project import Project
from checker.model.result import Assessment


def concerns(project: Project) -> bool:
    return project.zoning.document == "pprif" and project.project.stage in ("new", "extension")


def obstacles(project: Project, assessment: Assessment) -> list[str]:
    """The reasons, in French, why the attestation cannot be given; empty if it can."""
    stances = {project.review.stance, *(opinion.stance for opinion in project.opinions)}
    reasons = {
        "le résultat n'est pas conforme": assessment.verdict != "compliant",
        "un avis est suspendu ou défavorable": stances & {"suspended", "unfavourable"},
        "des travaux sont seulement supposés faits": project.review.assumed_works,
        "des points n'ont pas été examinés, le projet étant d'un ancien format": (
            assessment.not_examined
        ),
        "il s'agit d'une auto-évaluation": project.assessment.self_assessment,
        "les règles appliquées sont fictives": any(pack.fictitious for pack in assessment.packs),
    }
    return [reason for reason, holds in reasons.items() if holds]
