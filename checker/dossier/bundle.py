"""The files that a PDF dossier carries, and the manifest that says what each one is."""

import hashlib
import json
import re
from collections.abc import Mapping, Sequence
from functools import cache

from pydantic import BaseModel, ConfigDict, Field

from checker.dossier.pdf import Attachment, libraries
from checker.errors import InputError
from checker.french import fold, megabytes
from checker.model.project import Project
from checker.model.result import Assessment
from checker.remedy.result import Remedy
from checker.resources import PACKAGE, REPORTS, RULES
from checker.rulebook import Pack

FORMAT = 1
MANIFEST = "lisiere.json"
PROJECT = "projet.json"
RESULT = "resultat.json"
REMEDY = "correction.json"
#: The files that a dossier embeds, in all
MAX_EMBEDDED_BYTES = 70_000_000


class EmbeddedFile(BaseModel):
    name: str = Field(max_length=4000)  # as the project or the command line names it
    attachment: str


class Manifest(BaseModel):
    """A later release may add keys without changing `format`, so unknown ones are ignored."""

    model_config = ConfigDict(frozen=True, extra="ignore")

    format: int
    version: str = Field(pattern=r"^[0-9][0-9A-Za-z.+-]{0,30}$")
    rules_fingerprint: str = Field(pattern=r"^[0-9a-f]{8,64}$")
    files: list[EmbeddedFile] = []  # those that the project names
    packs: list[EmbeddedFile] = []  # applied on top of those that the project names
    templates: str | None = None  # the fingerprint of a firm's own templates
    build: str | None = None  # see `build_fingerprint`
    libraries: str | None = None  # the versions of those that laid the pages out


def project_fingerprint(document: Mapping[str, object]) -> str:
    """Printed in the dossier, so that even a value that no page shows is tied to the pages."""
    return hashlib.sha256(json.dumps(document, sort_keys=True).encode()).hexdigest()


@cache
def build_fingerprint() -> str:
    """Of the code, rules and templates: one version number can cover several wordings."""
    digest = hashlib.sha256()
    for folder, pattern in ((PACKAGE, "*.py"), (RULES, "*.yaml"), (REPORTS, "*.*")):
        for path in sorted(folder.rglob(pattern), key=lambda path: path.parts):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()


def attachments(
    project: Project,
    assessment: Assessment,
    rules: Sequence[Pack],
    remedy: Remedy | None,
    templates: str | None,
) -> list[Attachment]:
    named = [(name, project.file(name)) for name in project.named_files]
    extra = [(pack.file, pack.content) for pack in rules]
    files = [
        Attachment(attachment_name(number, name), content, name, "Supplement")
        for number, (name, content) in enumerate(named + extra, 1)
    ]
    entries = [EmbeddedFile(name=file.description, attachment=file.name) for file in files]
    manifest = Manifest(
        format=FORMAT,
        version=assessment.version,
        rules_fingerprint=assessment.rules_fingerprint,
        files=entries[: len(named)],
        packs=entries[len(named) :],
        templates=templates,
        build=build_fingerprint(),
        libraries=libraries(),
    )
    files += [
        Attachment(MANIFEST, _json(manifest.model_dump()), "Inventaire du dossier", "Data"),
        Attachment(PROJECT, _json(project.to_document()), "Projet évalué", "Source"),
        Attachment(RESULT, assessment.to_json().encode(), "Résultat de l'évaluation", "Data"),
    ]
    if remedy:
        files.append(Attachment(REMEDY, remedy.to_json().encode(), "Plan de correction", "Data"))
    if sum(len(file.content) for file in files) > MAX_EMBEDDED_BYTES:
        raise InputError(
            f"le résultat et les pièces pèsent plus de {megabytes(MAX_EMBEDDED_BYTES)} "
            "et ne tiennent pas dans un dossier ; réduisez les photographies"
        )
    return sorted(files, key=lambda file: file.name)  # a PDF's name tree must be in order


def _json(document: object) -> bytes:
    return (json.dumps(document, ensure_ascii=False, indent=1) + "\n").encode()


def attachment_name(number: int, name: str) -> str:
    """Plain ASCII with no folder, since a PDF reader offers to save it under that name."""
    stem, dot, suffix = re.split(r"[/\\]", name)[-1].rpartition(".")
    parts = (stem, suffix) if dot else (suffix,)
    plain = ".".join(re.sub(r"[^a-z0-9]+", "-", fold(part))[:60] for part in parts)
    return f"{number:03}-{plain}"
