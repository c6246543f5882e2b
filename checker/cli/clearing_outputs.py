"""The files that `clearing` can write."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from checker.clearing import Duty
from checker.errors import InputError
from checker.french import listing
from checker.model.project import Project
from checker.output import refuse_clash, system_cause, write_atomically


@dataclass(frozen=True)
class ClearingOutputs:
    pdf: Path | None
    html: Path | None
    gis: Path | None
    letters: Path | None
    inputs: Sequence[Path]

    def write(self, project: Project, duty: Duty) -> list[str]:
        """All are made before any is written. Returns what to tell the user."""
        named = [path for path in (self.pdf, self.html, self.gis) if path]
        if not (named or self.letters):
            return []
        from checker.dossier.clearing import gis, letters, report

        for path in named:
            if not path.parent.is_dir() and path.parent != self.letters:
                raise InputError("écriture impossible : dossier introuvable", path)
        if self.letters and self.letters.is_file():
            raise InputError("--letters attend un dossier, et ceci est un fichier", self.letters)
        files = []
        if self.gis:
            files.append((self.gis, gis.render_gis(project, duty, self.gis)))
        if self.html:
            files.append((self.html, report.render_html(project, duty).encode()))
        if self.pdf:
            files.append((self.pdf, report.render_pdf(project, duty)))
        notes = [f"Fichier écrit : {path}" for path in named]
        if self.letters:
            mail, advice = letters.render_letters(project, duty)
            files += [(self.letters / name, content) for name, content in mail.items()]
            notes += [f"Courriers écrits dans : {self.letters}"] * bool(mail) + advice
            earlier = sorted(self.letters.glob(f"{letters.REQUEST_PREFIX}*"))
            if stale := [path.name for path in earlier if path.name not in mail]:
                notes.append(f"Courriers d'un autre calcul, à ne pas envoyer : {listing(stale)}.")
        for path, _ in files:
            refuse_clash(path, [other for other, _ in files], self.inputs)
        if self.letters:
            _make_folder(self.letters)
        for path, content in files:
            write_atomically(path, content, self.inputs)
        return notes


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"écriture impossible : {system_cause(error)}", folder) from error
