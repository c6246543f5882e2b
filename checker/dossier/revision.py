"""A project as the next revision of an earlier dossier."""

import hashlib
from collections.abc import Mapping
from typing import Any

from pydantic import TypeAdapter, ValidationError

from checker.errors import InputError
from checker.model.project import Project
from checker.model.result import Finding
from checker.model.review import EarlierDossier, numbered, points_to_carry


def following(
    project: Project, earlier: Project, result: Mapping[str, Any] | None, pdf: bytes
) -> Project:
    """`project` with the points of the previous dossier, `pdf`, which embeds `earlier` and
    `result`. The findings are not recomputed: they are what its reader was told."""
    try:
        findings = TypeAdapter(list[Finding]).validate_python((result or {}).get("findings"))
    except ValidationError as error:
        raise InputError("le résultat joint au dossier précédent est illisible") from error
    if project.review.index and project.review.index == earlier.review.index:
        raise InputError(
            f"le dossier précédent porte déjà l'indice {project.review.index} ; changez-le",
            place="review.index",
        )
    if not any(finding.number for finding in findings):  # an earlier release numbered none
        findings = numbered(findings, None)
    previous = EarlierDossier(
        index=earlier.review.index,
        date=earlier.assessment.date,
        fingerprint=hashlib.sha256(pdf).hexdigest(),
        points=points_to_carry(findings, earlier.review.previous),
    )
    review = project.review.model_copy(update={"previous": previous})
    return project.model_copy(update={"review": review})
