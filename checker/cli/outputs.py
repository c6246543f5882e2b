"""The files that `check` can write for one project."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Self

from checker.errors import InputError
from checker.model.project import Project
from checker.model.result import Assessment
from checker.output import refuse_clash, write_atomically
from checker.rulebook import Pack

# How each file is named after its project, when there are several.
_ENDINGS = {
    "pdf": ".pdf",
    "html": ".html",
    "request": "-demande.pdf",
    "xlsx": "-constats.xlsx",
    "gis": "-flux.gpkg",
}
_FILE_SUFFIXES = (".pdf", ".html", ".htm", ".txt", ".md", ".xlsx", ".gpkg")


@dataclass(frozen=True)
class Outputs:
    pdf: Path | None = None
    html: Path | None = None
    request: Path | None = None
    xlsx: Path | None = None
    gis: Path | None = None
    templates: Path | None = None

    @property
    def paths(self) -> list[Path]:
        return [path for path in (self.pdf, self.html, self.request, self.xlsx, self.gis) if path]

    @property
    def template_files(self) -> list[Path]:
        return sorted(self.templates.rglob("*")) if self.templates else []

    def check_as_folders(self) -> None:
        """Refuse at once what would otherwise be refused for every project."""
        for path in self.paths:
            if not path.is_dir() and (path.exists() or path.suffix.lower() in _FILE_SUFFIXES):
                raise InputError(
                    "avec plusieurs projets, indiquez un dossier : chacun y aura son fichier", path
                )
        if self.templates:
            from checker.dossier.templates import Templates

            Templates(self.templates)

    def named(self, stem: str) -> Self:
        """One project's files, the paths being taken as folders."""
        folders = {kind: folder for kind in _ENDINGS if (folder := getattr(self, kind))}
        return replace(self, **{k: folder / (stem + _ENDINGS[k]) for k, folder in folders.items()})

    def absolute(self) -> Self:
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        return replace(self, **{k: v.absolute() for k, v in values.items() if isinstance(v, Path)})

    def write(
        self, project: Project, assessment: Assessment, packs: Sequence[Pack], inputs: list[Path]
    ) -> None:
        inputs = [*inputs, *self.template_files]
        for path in self.paths:
            refuse_clash(path, self.paths, inputs)
        documents = self._documents(project, assessment, packs)
        if self.gis:
            from checker.importing.gis_export import write_gis

            write_gis(project, assessment, self.gis, inputs)
        for path, content in documents.items():
            write_atomically(path, content, inputs)

    def _documents(
        self, project: Project, assessment: Assessment, packs: Sequence[Pack]
    ) -> dict[Path, bytes]:
        """All made before any is written, so that a refusal leaves the old files together."""
        documents: dict[Path, bytes] = {}
        if not (self.pdf or self.html or self.request or self.xlsx):
            return documents
        from checker import dossier
        from checker.dossier.render import render_files

        documents |= render_files(self.pdf, self.html, project, assessment, packs, self.templates)
        if self.request:
            documents[self.request] = dossier.render_request(
                project, assessment, self.request.suffix
            )
        if self.xlsx:
            documents[self.xlsx] = dossier.render_workbook(project, assessment)
        return documents
