"""Assessing one project of a pile, in a worker."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol, Self

from checker.assessment import assess
from checker.batch.projects.discovery import Candidate, project_digest, refusal
from checker.batch.projects.summary import Row
from checker.batch.tasks import Failure
from checker.errors import InputError
from checker.model.project import Project
from checker.model.result import Assessment
from checker.rulebook import Pack, parse_pack, read_project


class Outputs(Protocol):
    """The files asked for: a folder for each kind, until `named` makes them one project's."""

    @property
    def paths(self) -> list[Path]: ...

    @property
    def template_files(self) -> list[Path]: ...

    def named(self, stem: str) -> Self: ...

    def absolute(self) -> Self: ...

    def write(
        self, project: Project, assessment: Assessment, packs: Sequence[Pack], inputs: list[Path]
    ) -> None: ...


@dataclass(frozen=True)
class Order:
    candidate: Candidate
    outputs: Outputs
    protected: list[Path]  # those of the outputs that are some project's input


@dataclass(frozen=True)
class Checked:
    row: Row
    digest: str  # of what was really assessed, which may have changed since the triage
    written: list[str | None]


def file_digests(paths: Sequence[Path]) -> list[str | None]:
    return [_file_digest(path) for path in paths]


def _file_digest(path: Path) -> str | None:
    try:
        if not path.is_file():
            return None
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except OSError:
        return None


def check(packs: Sequence[tuple[bytes, str]], orders: Sequence[Order]) -> list[Checked | Failure]:
    rules = [parse_pack(*pack) for pack in packs]
    return [_check(order, rules) for order in orders]


def _check(order: Order, rules: Sequence[Pack]) -> Checked | Failure:
    try:
        project, inputs = read_project(order.candidate.path, rules)
        assessment = assess(project, rules)
        order.outputs.write(project, assessment, rules, [*inputs, *order.protected])
    except InputError as error:
        return refusal(order.candidate, error)
    row = Row.of(order.candidate.name, project, assessment)
    return Checked(row, project_digest(project), file_digests(order.outputs.paths))
