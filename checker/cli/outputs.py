"""The files that `check` and `remedy` can write for one project."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Self

from checker.assessment import assess
from checker.errors import InputError
from checker.inputs import dump_project
from checker.inputs.files import read_bytes, resolve_inside
from checker.model.project import Project
from checker.model.result import Assessment
from checker.output import refuse_clash, write_atomically, writing
from checker.remedy import Remedy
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
        """The files of the project called `stem`, each in the folder that its option names."""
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
            from checker.exports.geopackage import write_gis

            with writing(self.gis):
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
            with writing(self.xlsx):  # its sheets go through temporary files
                documents[self.xlsx] = dossier.render_workbook(project, assessment)
        return documents


_YAML_SUFFIXES = (".yaml", ".yml", "")


def _is_found_from(folder: Path, name: str, project: Project) -> bool:
    try:
        return read_bytes(resolve_inside(folder, name)) == project.file(name)
    except InputError:
        return False


@dataclass(frozen=True)
class RemedyOutputs:
    amended: Path | None
    pdf: Path | None
    html: Path | None
    plan: Path | None
    inputs: Sequence[Path]

    def check(self, project: Project) -> None:
        """Refuse before the search, which may take seconds."""
        paths = [path for path in (self.amended, self.pdf, self.html, self.plan) if path]
        for path in paths:
            refuse_clash(path, paths, self.inputs)
            if not path.parent.is_dir():
                raise InputError("écriture impossible : dossier introuvable", path)
        if self.plan and self.plan.suffix.lower() not in (".pdf", ".html", ".htm"):
            raise InputError("le plan d'action s'écrit en .pdf ou en .html", self.plan)
        if not self.amended:
            return
        if self.amended.suffix.lower() not in _YAML_SUFFIXES:
            raise InputError("le projet amendé s'écrit en YAML : nommez-le en .yaml", self.amended)
        for name in project.named_files:
            if not _is_found_from(self.amended.parent, name, project):
                raise InputError(
                    f"le projet amendé citerait « {name} », qui manque dans ce dossier ou y "
                    "diffère ; écrivez-le à côté du projet, ou copiez-y d'abord ce fichier",
                    self.amended,
                )

    def write(self, project: Project, packs: Sequence[Pack], remedy: Remedy) -> list[Path]:
        """All are made before any is written. Without a plan, there is no amended project."""
        documents: dict[Path, bytes] = {}
        result = project if remedy.outcome == "not_needed" else remedy.amended
        if self.amended and result and remedy.outcome not in ("impossible", "not_found"):
            documents[self.amended] = dump_project(result).encode()
        if self.pdf or self.html:
            from checker.dossier.render import render_files

            assessment = assess(project, packs)
            documents |= render_files(
                self.pdf, self.html, project, assessment, packs, remedy=remedy
            )
        if self.plan:
            from checker.dossier import action_plan

            documents[self.plan] = (
                action_plan.render_pdf(project, remedy, packs)
                if self.plan.suffix.lower() == ".pdf"
                else action_plan.render_html(project, remedy, packs).encode()
            )
        for path, content in documents.items():
            write_atomically(path, content, self.inputs)
        return list(documents)
