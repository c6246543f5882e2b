"""The files that `remedy` can write."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from checker.assessment import assess
from checker.errors import InputError
from checker.model.project import Project
from checker.output import refuse_clash, write_atomically
from checker.reading import dump_project
from checker.reading.files import read_bytes, resolve_inside
from checker.remedy import Remedy
from checker.rulebook import Pack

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
    inputs: Sequence[Path]

    def check(self, project: Project) -> None:
        """Refuse before the search, which may take seconds."""
        paths = [path for path in (self.amended, self.pdf, self.html) if path]
        for path in paths:
            refuse_clash(path, paths, self.inputs)
            if not path.parent.is_dir():
                raise InputError("écriture impossible : dossier introuvable", path)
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
        if self.amended and result:
            documents[self.amended] = dump_project(result).encode()
        if self.pdf or self.html:
            from checker.dossier.render import render_files

            assessment = assess(project, packs)
            documents |= render_files(
                self.pdf, self.html, project, assessment, packs, remedy=remedy
            )
        for path, content in documents.items():
            write_atomically(path, content, self.inputs)
        return list(documents)
