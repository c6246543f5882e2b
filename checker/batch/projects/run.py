"""Checking several files or folders, from finding the projects to the summary."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from checker.batch.csv_rows import check_destination
from checker.batch.journal import Journal, digest, product_digest
from checker.batch.projects import checking
from checker.batch.projects.checking import Order, Outputs, check, file_digests
from checker.batch.projects.discovery import (
    COMPANIONS,
    Candidate,
    Readable,
    SetAside,
    find_candidates,
    output_stems,
    triage,
)
from checker.batch.projects.summary import SUFFIXES, Ignored, Row, Summary
from checker.batch.tasks import Failure, Progress, Task, Workers, run_tasks
from checker.batch.workers import Computers
from checker.errors import InputError
from checker.french import listing
from checker.output import system_cause
from checker.rulebook import load_pack

OTHER_FORMAT = "autre format"
_FILES_PER_TRIAGE = 4

Findings = Mapping[Candidate, Readable | SetAside | Failure]


@dataclass(frozen=True)
class Pile:
    paths: Sequence[Path]
    rules: Sequence[Path]
    outputs: Outputs
    summary: Path | None = None


def check_pile(pile: Pile, computers: Computers, progress: Progress) -> Summary:
    packs = [load_pack(path) for path in pile.rules]
    sent = [(pack.content, pack.file) for pack in packs]
    if pile.summary and pile.summary.parent not in pile.outputs.paths:
        check_destination(pile.summary, SUFFIXES, pile.rules)
    candidates = find_candidates(pile.paths)
    likely = [candidate for candidate in candidates if candidate.may_be_project]
    if not likely:
        raise _no_project(pile)
    with computers.start(checking.__name__, len(likely)) as workers:
        findings = _triage(likely, sent, workers, progress)
        projects = [one for one in likely if not isinstance(findings[one], SetAside)]
        if not projects:
            raise _no_project(pile)
        inputs = [*pile.rules, *pile.outputs.template_files, *_inputs(findings)]
        _make_folders(pile.outputs)
        if pile.summary:
            check_destination(pile.summary, SUFFIXES, inputs)
        stems = output_stems([project.path for project in projects])
        outputs = {one: pile.outputs.named(stem) for one, stem in zip(projects, stems, strict=True)}
        written = _planned_files(pile, outputs.values())
        run = _Run(pile, sent, progress)
        orders = _orders(outputs, inputs)
        rows = run.rows(orders, findings, workers)
    _warn_of_leftovers([order for order in orders if rows[order.candidate].error], progress)
    summary = Summary(
        projects=[_with_outputs(rows[project], outputs[project]) for project in projects],
        ignored=list(_ignored(candidates, findings, written)),
    )
    if pile.summary:
        summary.write(pile.summary, inputs)
    run.journal.discard()
    return summary


class _Run:
    def __init__(self, pile: Pile, packs: list[tuple[bytes, str]], progress: Progress) -> None:
        self._packs, self._progress = packs, progress
        templates = pile.outputs.template_files
        self._settings = digest(
            [
                product_digest(),
                *(part for pack in packs for part in pack),
                *map(str, (*templates, *file_digests(templates))),
            ]
        )
        places = [path.absolute() for path in (*pile.paths, *pile.outputs.paths)]
        self.journal = Journal(["check", *places], progress.warn)

    def _key(self, order: Order, content: str) -> str:
        return digest([self._settings, order.candidate.name, str(order.outputs), content])

    def rows(
        self, orders: list[Order], findings: Findings, workers: Workers
    ) -> dict[Candidate, Row]:
        kept, rows, pending = self.journal.read(), {}, []
        for order in orders:
            finding = findings[order.candidate]
            if isinstance(finding, Failure):
                rows[order.candidate] = Row.failed(order.candidate.name, finding)
            elif isinstance(finding, Readable):
                row, written = kept.get(self._key(order, finding.digest), (None, None))
                if row and written == file_digests(order.outputs.paths):
                    rows[order.candidate] = Row.model_validate(row)
                else:
                    pending.append(order)
        resumed = sum(row.error is None for row in rows.values())
        self._progress.start("Projets vérifiés", resumed + len(pending), resumed)
        work = partial(check, self._packs)
        for [(order, result)] in run_tasks(workers, (Task(work, [order]) for order in pending)):
            if isinstance(result, Failure):
                rows[order.candidate] = Row.failed(order.candidate.name, result)
            else:
                rows[order.candidate] = result.row
                entry = result.row.model_dump(), result.written
                self.journal.add({self._key(order, result.digest): entry})
            self._progress.advance(1)
        return rows


def _no_project(pile: Pile) -> InputError:
    return InputError(
        "aucun projet trouvé (fichier YAML, JSON ou classeur)", listing(map(str, pile.paths[:5]))
    )


def _triage(
    candidates: list[Candidate],
    packs: list[tuple[bytes, str]],
    workers: Workers,
    progress: Progress,
) -> Findings:
    progress.start("Fichiers lus", len(candidates))
    size = max(1, min(_FILES_PER_TRIAGE, len(candidates) // workers.capacity))
    work = partial(triage, packs)
    tasks = (Task(work, candidates[at : at + size]) for at in range(0, len(candidates), size))
    findings: dict[Candidate, Readable | SetAside | Failure] = {}
    for group in run_tasks(workers, tasks):
        findings.update(group)
        progress.advance(len(group))
    return findings


def _inputs(findings: Findings) -> Iterator[Path]:
    for candidate, finding in findings.items():
        if isinstance(finding, Readable):
            yield from finding.inputs
        elif isinstance(finding, Failure) or finding.reason in COMPANIONS:
            yield candidate.path


def _identity(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_dev, status.st_ino


def _orders(outputs: Mapping[Candidate, Outputs], inputs: list[Path]) -> list[Order]:
    protected = set(map(_identity, inputs)) - {None}
    return [
        Order(
            project,
            files.absolute(),
            [path.absolute() for path in files.paths if _identity(path) in protected],
        )
        for project, files in outputs.items()
    ]


def _warn_of_leftovers(failed: list[Order], progress: Progress) -> None:
    for order in failed:
        old = (path for path in order.outputs.paths if path not in order.protected)
        if names := listing(path.name for path in old if _identity(path)):
            progress.warn(
                f"{order.candidate.name} n'a pas de résultat ; ne vous fiez pas à ce qui reste "
                f"d'une vérification précédente : {names}."
            )


def _make_folders(outputs: Outputs) -> None:
    for folder in outputs.paths:
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"création impossible : {system_cause(error)}", folder) from error


def _planned_files(pile: Pile, outputs: Iterable[Outputs]) -> set[str]:
    planned: set[str] = set()
    for path in filter(None, [*(path for one in outputs for path in one.paths), pile.summary]):
        if (real := os.path.realpath(path)) in planned:
            raise InputError("ce nom reviendrait à deux fichiers de sortie ; séparez-les", path)
        planned.add(real)
    return planned


def _with_outputs(row: Row, outputs: Outputs) -> Row:
    names = (
        [] if row.error else [str(path).encode(errors="replace").decode() for path in outputs.paths]
    )
    return row.model_copy(update={"outputs": names})


def _ignored(
    candidates: list[Candidate], findings: Findings, written: set[str]
) -> Iterator[Ignored]:
    """Neither a project's own files nor this run's outputs are worth a mention."""
    readable = (finding for finding in findings.values() if isinstance(finding, Readable))
    expected = written | {os.path.realpath(path) for one in readable for path in one.inputs}
    for candidate in candidates:
        finding = findings.get(candidate, SetAside(OTHER_FORMAT))
        if isinstance(finding, SetAside) and os.path.realpath(candidate.path) not in expected:
            yield Ignored(file=candidate.name, reason=finding.reason)
