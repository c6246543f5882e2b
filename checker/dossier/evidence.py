"""The numbered pieces of evidence, and the firm's logo."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass

from checker.dossier import images
from checker.errors import InputError
from checker.model import vocabulary
from checker.model.naming import Names
from checker.model.project import Project
from checker.model.records import Evidence
from checker.model.result import Finding

#: Pieces of evidence in a dossier
MAX_PIECES = 200
_PICTURE_PIXELS = 700
_LOGO_PIXELS = 900


@dataclass(frozen=True)
class Piece:
    number: int
    entry: Evidence
    kind: str
    subject: str
    fingerprint: str
    same_as: int | None  # an earlier piece that has the same content, and shows it
    picture: str | None  # a data URL, for a photograph

    @property
    def thumbnail(self) -> str | None:
        """The picture, under the name that the templates of earlier releases read."""
        return self.picture


def check_count(project: Project) -> None:
    if len(project.evidence) > MAX_PIECES:
        raise InputError(
            f"{len(project.evidence)} pièces justificatives ; un dossier en porte {MAX_PIECES} au "
            "plus : réunissez les autres dans un PDF",
            place="evidence",
        )


def pieces_of(project: Project, names: Names) -> list[Piece]:
    check_count(project)
    files = dict.fromkeys(entry.file for entry in project.evidence)
    fingerprints = {file: hashlib.sha256(project.file(file)).hexdigest() for file in files}
    first: dict[str, int] = {}
    pieces = []
    for number, entry in enumerate(project.evidence, 1):
        content, fingerprint = project.file(entry.file), fingerprints[entry.file]
        same_as, picture = first.get(fingerprint), None
        first.setdefault(fingerprint, number)
        if not same_as and images.is_picture(content, entry.file):
            picture = images.data_url(images.decode(content, entry.file, _PICTURE_PIXELS))
        kind = vocabulary.label("evidence_kind", entry.kind) if entry.kind else "document"
        subject = _subject(entry.subject, names) if entry.subject else ""
        pieces.append(Piece(number, entry, kind, subject, fingerprint, same_as, picture))
    return pieces


def _subject(subject: str, names: Names) -> str:
    if thing := names.find(subject):
        return thing.marked
    return vocabulary.label("kind" if subject in vocabulary.values("kind") else "subject", subject)


def cited(pieces: Sequence[Piece], findings: Sequence[Finding]) -> list[Piece]:
    """The pieces that these findings cite. Subject and step tell apart those of one file."""
    return [
        piece
        for piece in pieces
        if (piece.entry.subject or piece.entry.step)
        and any(
            piece.entry.file in finding.evidence
            and piece.entry.subject in (None, finding.subject)
            and piece.entry.step in (None, finding.step)
            for finding in findings
        )
    ]


def logo_of(project: Project) -> str | None:
    name = project.assessor.logo
    if not name:
        return None
    return images.data_url(images.decode(project.file(name), name, _LOGO_PIXELS), sharp=True)
