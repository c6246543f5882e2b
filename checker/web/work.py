"""An owner's work in progress. The browser keeps it and sends it with each request."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Annotated, Literal

from pydantic import BaseModel, Field

from checker.assessment import assess
from checker.errors import InputError
from checker.inputs import dump_project, parse_project
from checker.model.kinds import built_in_kinds
from checker.model.project import FORMAT, Project
from checker.model.result import Assessment
from checker.rulebook import Pack, Rulebook, rulebook_of
from checker.web import quotas
from checker.web.names import Names
from checker.web.paths import Document, value_at

FILE_NAME = "maison.yaml"
_UNKNOWN_MARK = "# Je ne sais pas : "
_WINDOW = "window"
# No rule can tell that one was left out, so the question itself keeps the verdict open.
_ROOF_WINDOWS = {"path": "elements.roof_window", "note": "Y a-t-il des fenêtres de toit ?"}


class Work(BaseModel):
    format: Literal[1] = 1
    project: Document
    asked: Annotated[list[str], Field(max_length=5000)] = []  # with no value: "Je ne sais pas"


def blank_work(today: date) -> Work:
    """Holds a method and what every house has, but no fact about this one. Windows start on
    every side, which can only be too severe."""
    method = {"approach": "simplified", "strategy": 3, "self_assessment": True}
    elements = [
        {"id": kind.web["id"], "kind": name}
        | ({"facades": "all"} if kind.on_every_facade or name == _WINDOW else {})
        for name, kind in built_in_kinds().items()
        if kind.always_present or kind.in_every_house or name == _WINDOW
    ]
    return Work(
        project={
            "format": FORMAT,
            "assessment": {"date": today.isoformat(), **method},
            "elements": elements,
            "to_confirm": [_ROOF_WINDOWS],
        }
    )


def work_from(imported: Document, today: date) -> Work:
    """A project that public data began, under an owner's method."""
    blank = blank_work(today).project
    described = {element["kind"]: element for element in imported.get("elements", ())}
    elements = [own | described.pop(own["kind"], {}) for own in blank["elements"]]
    # The approach is no guess to confirm here: it follows from the commune's answer.
    assumed = [e for e in imported.get("to_confirm", ()) if e["path"] != "assessment.approach"]
    own = {"elements": [*elements, *described.values()], "to_confirm": [*assumed, _ROOF_WINDOWS]}
    return Work(project=imported | blank | own)


@dataclass(frozen=True)
class Case:
    """A valid project, and what the rules make of it."""

    project: Project
    asked: tuple[str, ...]
    files: Mapping[str, bytes]
    packs: Sequence[Pack]

    @classmethod
    def of(cls, work: Work, files: Mapping[str, bytes], packs: Sequence[Pack]) -> "Case":
        project = parse_project(work.project, FILE_NAME, files)
        quotas.check_project(project)
        return cls(project, tuple(dict.fromkeys(work.asked)), files, packs)

    def amended(self, document: Document, asked: Sequence[str]) -> "Case":
        return Case.of(Work(project=document, asked=list(asked)), self.files, self.packs)

    @cached_property
    def document(self) -> Document:
        return self.project.to_document()

    @cached_property
    def names(self) -> Names:
        return Names(self.project)

    @cached_property
    def rulebook(self) -> Rulebook:
        return rulebook_of(self.project, self.packs)

    @cached_property
    def _outcome(self) -> Assessment | InputError:
        try:
            return assess(self.project, self.packs)
        except InputError as error:
            return error

    @property
    def assessment(self) -> Assessment:
        if isinstance(self._outcome, InputError):
            raise self._outcome
        return self._outcome

    @property
    def problem(self) -> InputError | None:
        return self._outcome if isinstance(self._outcome, InputError) else None

    @property
    def work(self) -> Work:
        return Work(project=self.document, asked=list(self.asked))

    def saved(self) -> str:
        """The project file. What is not part of a project goes in comments."""
        kinds = [*self.project.absent, *(element.kind for element in self.project.elements)]
        settled = {f"elements.{kind}" for kind in kinds}
        if _ROOF_WINDOWS not in self.document.get("to_confirm", ()):
            settled.add(_ROOF_WINDOWS["path"])
        blank = (path for path in self.asked if value_at(self.document, path) is None)
        unknown = [path for path in blank if path not in settled]
        lines = [f"# À vérifier avec --rules {json.dumps(pack.file)}" for pack in self.packs]
        lines += [_UNKNOWN_MARK + json.dumps(unknown)] if unknown else []
        return dump_project(self.project) + "".join(f"{line}\n" for line in lines)


def unknown_in(saved: bytes) -> list[str]:
    """The questions that a saved file says the owner could not answer."""
    _, mark, rest = saved.rpartition(_UNKNOWN_MARK.encode())
    try:
        return Work(project={}, asked=json.loads(rest.splitlines()[0])).asked if mark else []
    except (ValueError, IndexError, RecursionError):
        return []  # only a comment: at worst a question is put again
