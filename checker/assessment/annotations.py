"""Evidence and opinions: shown beside findings, never changing a status."""

from collections.abc import Iterator

from checker.model.project import Project
from checker.model.records import Evidence, Opinion
from checker.model.result import Finding, Notice, RecordedOpinion


def _documents(piece: Evidence, finding: Finding) -> bool:
    attached = bool(piece.subject or piece.step)
    return (
        attached and piece.subject in (None, finding.subject) and piece.step in (None, finding.step)
    )


def _concerns(opinion: Opinion, finding: Finding) -> bool:
    return opinion.rule == finding.rule and opinion.subject in (None, finding.subject)


def annotated(finding: Finding, project: Project) -> Finding:
    files = [piece.file for piece in project.evidence if _documents(piece, finding)]
    opinions = [
        RecordedOpinion(kind=opinion.kind, reason=opinion.reason, author=opinion.author)
        for opinion in project.opinions
        if _concerns(opinion, finding)
    ]
    if not (files or opinions):
        return finding
    return finding.model_copy(update={"evidence": list(dict.fromkeys(files)), "opinions": opinions})


def _orphan(what: str) -> Notice:
    return Notice(
        kind="warning", text=f"{what} ne correspond à aucun constat ; vérifiez son objet."
    )


def unattached(project: Project, findings: list[Finding]) -> Iterator[Notice]:
    """A misspelt rule or subject would otherwise make a piece vanish without a word."""
    for piece in project.evidence:
        if (piece.subject or piece.step) and not any(_documents(piece, f) for f in findings):
            yield _orphan(f"La pièce « {piece.file} »")
    for opinion in project.opinions:
        if not any(_concerns(opinion, finding) for finding in findings):
            yield _orphan(f"L'avis sur la règle {opinion.rule} (« {opinion.reason} »)")
