"""The numbered pieces of evidence, and the firm's logo."""

import hashlib
from dataclasses import dataclass

from checker.dossier import images
from checker.model import vocabulary
from checker.model.project import Project
from checker.model.records import Evidence

_PICTURE_PIXELS = 1100
_THUMBNAIL_PIXELS = 360
_LOGO_PIXELS = 900


@dataclass(frozen=True)
class Piece:
    number: int
    entry: Evidence
    kind: str
    fingerprint: str
    picture: str | None  # data URLs, for a photograph
    thumbnail: str | None


def pieces_of(project: Project) -> list[Piece]:
    return [_piece(number, entry, project) for number, entry in enumerate(project.evidence, 1)]


def _piece(number: int, entry: Evidence, project: Project) -> Piece:
    content = project.file(entry.file)
    picture = thumbnail = None
    if images.is_picture(content, entry.file):
        decoded = images.decode(content, entry.file, _PICTURE_PIXELS)
        picture = images.data_url(decoded, _PICTURE_PIXELS)
        thumbnail = images.data_url(decoded, _THUMBNAIL_PIXELS)
    kind = vocabulary.label("evidence_kind", entry.kind) if entry.kind else "document"
    return Piece(number, entry, kind, hashlib.sha256(content).hexdigest(), picture, thumbnail)


def logo_of(project: Project) -> str | None:
    name = project.assessor.logo
    if not name:
        return None
    return images.data_url(images.decode(project.file(name), name, _LOGO_PIXELS), _LOGO_PIXELS, 95)
