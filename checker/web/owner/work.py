"""An owner's work in progress. The browser keeps it and sends it with each request."""

import json
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import Annotated, Any, Literal

from pydantic import BaseModel, Field

from checker.assessment import assess
from checker.errors import InputError
from checker.inputs import dump_project, parse_project
from checker.model.base import LONGEST_TEXT
from checker.model.kinds import built_in_kinds
from checker.model.naming import Names
from checker.model.project import FORMAT, Project
from checker.model.result import Assessment
from checker.model.source_types import traits_of
from checker.model.surroundings import Source
from checker.rulebook import Pack, Rulebook, rulebook_of
from checker.web.owner.plain_words import without_jargon
from checker.web.paths import Document, value_at
from checker.web.server import quotas

FILE_NAME = "maison.yaml"
_UNKNOWN_MARK = "# Je ne sais pas : "
_DONE_MARK = "# Actions faites : "
_UNFETCHED = "Il manque "  # how the import begins its note
_WINDOW = "window"
# No rule can tell that one was left out, so the question itself keeps the verdict open.
_ROOF_WINDOWS = {"path": "elements.roof_window", "note": "Y a-t-il des fenêtres de toit ?"}


class Done(BaseModel):
    """An action that the owner has ticked."""

    text: Annotated[str, Field(max_length=LONGEST_TEXT)]
    goal: Annotated[str, Field(max_length=50)]
    on: date
    photo: Annotated[str, Field(max_length=100)] | None = None  # among the project's evidence
    undo: list[dict[str, Any]] = []  # the changes that put the project back
    doubts: list[dict[str, str]] = []  # the lines of `to_confirm` that it settled


class Progress(BaseModel):
    closed: Annotated[list[str], Field(max_length=100)] = []  # screens out of the countdown
    done: Annotated[list[Done], Field(max_length=500)] = []


class Work(BaseModel):
    """Format 1 had no `progress`."""

    format: Literal[1, 2] = 2
    project: Document
    asked: Annotated[list[str], Field(max_length=5000)] = []  # with no value: "Je ne sais pas"
    progress: Progress = Progress()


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


def is_mapped(source: Source) -> bool:
    """Whether it comes from public data, whose ids hold the map's own number."""
    return bool(re.search(r"\d{4}", source.id))


def doubts_of(imported: Document) -> list[Document]:
    """Its `to_confirm`, with a line for each plant: the import groups those of a kind under
    `sources`, where one answer would confirm them all."""
    doubts = list(imported.get("to_confirm", ()))
    paths = {entry["path"] for entry in doubts}
    for source in imported.get("sources", ()):
        path = f"sources.{source['id']}.type"
        if traits_of(source.get("type")).nature == "plant" and path not in paths:
            doubts.append({"path": path, "note": "La carte ne dit pas l'essence."})
    return doubts


def work_from(imported: Document, today: date) -> Work:
    """A project that public data began, under an owner's method."""
    blank = blank_work(today).project
    described = {element["kind"]: element for element in imported.get("elements", ())}
    elements = [own | described.pop(own["kind"], {}) for own in blank["elements"]]
    # The approach is no guess to confirm here: it follows from the commune's answer.
    assumed = [e for e in doubts_of(imported) if e["path"] != "assessment.approach"]
    own = {"elements": [*elements, *described.values()], "to_confirm": [*assumed, _ROOF_WINDOWS]}
    return Work(project=imported | blank | own)


@dataclass(frozen=True)
class Case:
    """A valid project, and what the rules make of it."""

    project: Project
    asked: tuple[str, ...]
    files: Mapping[str, bytes]
    packs: Sequence[Pack]
    progress: Progress = field(default_factory=Progress)

    @classmethod
    def of(cls, work: Work, files: Mapping[str, bytes], packs: Sequence[Pack]) -> "Case":
        project = parse_project(work.project, FILE_NAME, files)
        quotas.check_project(project)
        return cls(project, tuple(dict.fromkeys(work.asked)), files, packs, work.progress)

    def amended(self, document: Document, asked: Sequence[str]) -> "Case":
        work = Work(project=document, asked=list(asked), progress=self.progress)
        return Case.of(work, self.files, self.packs)

    @property
    def title(self) -> str:
        return self.project.project.name or self.project.project.address or "Ma maison"

    @property
    def lacks_a_map(self) -> bool:
        """Woods, hedges or buildings could not be fetched, and nobody has drawn them since."""
        notes = (entry.note for entry in self.project.to_confirm if entry.path == "sources")
        return any(note.startswith(_UNFETCHED) for note in notes)

    @cached_property
    def document(self) -> Document:
        return self.project.to_document()

    @cached_property
    def names(self) -> Names:
        return Names(self.project)

    def plain(self, text: str) -> str:
        """A sentence written for an assessor, without its ids, façade numbers and units of heat."""
        return without_jargon(self.names.in_text(text), self.project.building)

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
        return Work(project=self.document, asked=list(self.asked), progress=self.progress)

    def saved(self) -> str:
        """The project file. What is not part of a project goes in comments."""
        kinds = [*self.project.absent, *(element.kind for element in self.project.elements)]
        settled = {f"elements.{kind}" for kind in kinds}
        if _ROOF_WINDOWS not in self.document.get("to_confirm", ()):
            settled.add(_ROOF_WINDOWS["path"])
        blank = (path for path in self.asked if value_at(self.document, path) is None)
        unknown = [path for path in blank if path not in settled]
        lines = [f"# À vérifier avec --rules {json.dumps(pack.file)}" for pack in self.packs]
        done = self.progress.model_dump(mode="json")["done"]
        lines += [_DONE_MARK + json.dumps(done)] if done else []
        lines += [_UNKNOWN_MARK + json.dumps(unknown)] if unknown else []
        return dump_project(self.project) + "".join(f"{line}\n" for line in lines)


def _commented(saved: bytes, mark: str) -> Any:
    lines = (line for line in reversed(saved.splitlines()) if line.startswith(mark.encode()))
    return next((json.loads(line[len(mark) :]) for line in lines), [])


def work_of(project: Project, saved: bytes) -> Work:
    """The work on `project`, with the unknown answers and ticks in the comments of `saved`."""
    work = Work(project=project.to_document())
    # Only comments: at worst a question is put again, or a tick is known by its remark alone.
    with suppress(ValueError, RecursionError):
        work.asked = Work(project={}, asked=_commented(saved, _UNKNOWN_MARK)).asked
    with suppress(ValueError, RecursionError):
        work.progress = Progress(done=_commented(saved, _DONE_MARK))
    return work
