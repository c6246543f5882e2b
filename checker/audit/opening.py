"""What a dossier carries: its project, its packs and the result that it states."""

import json
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError
from pypdf import PdfReader

from checker.audit.container import open_pdf, read_attachments
from checker.dossier import bundle
from checker.errors import InputError
from checker.inputs import parse_project
from checker.model.project import Project
from checker.rulebook import Pack, packs_of, parse_pack


@dataclass(frozen=True)
class Dossier:
    name: str
    reader: PdfReader
    manifest: bundle.Manifest
    project: Project  # with its named files
    rules: list[Pack]  # beyond those that the project names
    attachments: Mapping[str, bytes]
    repeated: list[str]  # names that several attachments bear

    @property
    def packs(self) -> list[Pack]:
        return packs_of(self.project, self.rules)

    def document(self, attachment: str) -> dict[str, Any] | None:
        return _json_object(self.attachments.get(attachment, b""))


def open_dossier(content: bytes, name: str) -> Dossier:
    reader = open_pdf(content, name)
    listed = read_attachments(reader, name)
    attachments = dict(listed)
    manifest = _manifest(attachments, name)

    def embedded(attachment: str) -> bytes:
        if attachment not in attachments:
            raise InputError(f"dossier incomplet : la pièce jointe « {attachment} » manque", name)
        return attachments[attachment]

    document = _json_object(embedded(bundle.PROJECT))
    if document is None:
        raise InputError(f"la pièce jointe « {bundle.PROJECT} » est illisible", name)
    files = {entry.name: embedded(entry.attachment) for entry in manifest.files}
    project = parse_project(document, f"{name} ({bundle.PROJECT})", files)
    if lacking := [file for file in project.named_files if file not in files]:
        raise InputError(f"dossier incomplet : le fichier « {lacking[0]} » n'y est pas joint", name)
    rules = [parse_pack(embedded(entry.attachment), entry.name) for entry in manifest.packs]
    repeated = [file for file, count in Counter(file for file, _ in listed).items() if count > 1]
    return Dossier(name, reader, manifest, project, rules, attachments, repeated)


def _json_object(content: bytes) -> dict[str, Any] | None:
    try:
        document = json.loads(content, object_pairs_hook=_without_repeats)
    except (ValueError, RecursionError):
        return None
    return document if isinstance(document, dict) else None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A repeated key could show one value to a person and another to the program."""
    document = dict(pairs)
    if len(document) < len(pairs):
        raise ValueError("repeated key")
    return document


def _manifest(attachments: Mapping[str, bytes], name: str) -> bundle.Manifest:
    if bundle.MANIFEST not in attachments:
        raise InputError(
            "ce PDF n'est pas un dossier Lisière : il ne contient pas de projet. Un dossier "
            "numérisé, réimprimé ou fusionné perd ses pièces jointes ; demandez l'original",
            name,
        )
    document = _json_object(attachments[bundle.MANIFEST]) or {}
    stated = document.get("format")
    if isinstance(stated, int) and stated > bundle.FORMAT:
        raise InputError(
            f"ce dossier est au format {stated} et cette version de Lisière lit le format "
            f"{bundle.FORMAT} ; mettez Lisière à jour",
            name,
        )
    try:
        return bundle.Manifest.model_validate(document)
    except ValidationError as error:
        raise InputError(f"la pièce jointe « {bundle.MANIFEST} » est illisible", name) from error
