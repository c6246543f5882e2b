"""A screening from end to end."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import shapely

from checker.batch.csv_rows import check_destination
from checker.batch.journal import Journal
from checker.batch.screening import measuring
from checker.batch.screening.districts import Districts
from checker.batch.screening.measuring import Measure
from checker.batch.screening.results import Screening
from checker.batch.screening.table import SUFFIXES, write_table
from checker.batch.screening.territory import (
    LayerChoice,
    Territory,
    read_territory,
    search_m,
    widened,
)
from checker.batch.tasks import Failure, Progress, Workers, run_tasks
from checker.batch.workers import Computers
from checker.errors import InputError
from checker.inputs.gis.systems import check_system
from checker.output import write_atomically
from checker.rulebook import load_pack, rulebook_for

_UNCOVERED = Failure("input", "hors de l'emprise de la couche de végétation")


@dataclass(frozen=True)
class Request:
    buildings: LayerChoice
    vegetation: LayerChoice
    output: Path
    pdf: Path | None = None
    rules: Sequence[Path] = ()
    crs: str | None = None

    @property
    def inputs(self) -> list[Path]:
        return [self.buildings.path, self.vegetation.path, *self.rules]

    def check(self) -> None:
        check_destination(self.output, SUFFIXES, self.inputs)
        if self.pdf:
            check_destination(self.pdf, (".pdf",), self.inputs)
        check_system(self.crs)


def screen(request: Request, computers: Computers, progress: Progress) -> Screening:
    request.check()
    journal = Journal(["screen", request.output.absolute()], progress.warn)
    with computers.start(measuring.__name__) as workers:
        rulebook = rulebook_for([load_pack(path) for path in request.rules])
        progress.start("Lecture des couches", None)
        territory = read_territory(
            request.buildings, request.vegetation, request.crs, rulebook.figures
        )
        outcomes = _outcomes(territory, rulebook.figures, workers, journal, progress)
    needed = (rulebook.figures[name] for name in ("source_reach_m", "clearing_due_within_m"))
    near_edge = _near_edge(territory, max(needed))
    screening = Screening(territory, rulebook, outcomes, near_edge)
    if (first := screening.rows[0]).measure is None:
        cause = f"aucun bâtiment n'a pu être calculé ; pour {first.name} : {first.remark}"
        raise InputError(cause, request.buildings.path)
    progress.start("Écriture des résultats", None)
    write_table(screening, request.output, request.inputs)
    if request.pdf:
        from checker.batch.screening.report import render_report

        write_atomically(request.pdf, render_report(screening, request.output.name), request.inputs)
    journal.discard()
    return screening


def _windows(territory: Territory, margin_m: float) -> np.ndarray:
    bounds = widened(shapely.bounds(territory.buildings.shapes), margin_m)
    shapely.prepare(territory.woods.extent)
    return np.asarray(shapely.box(*bounds.T))


def _near_edge(territory: Territory, margin_m: float) -> set[int]:
    within = shapely.covers(territory.woods.extent, _windows(territory, margin_m))
    return set(np.flatnonzero(~within).tolist())


def _outcomes(
    territory: Territory,
    figures: Mapping[str, float],
    workers: Workers,
    journal: Journal,
    progress: Progress,
) -> dict[int, Measure | Failure]:
    covered = shapely.intersects(territory.woods.extent, _windows(territory, search_m(figures)))
    outcomes: dict[int, Measure | Failure] = dict.fromkeys(
        np.flatnonzero(~covered).tolist(), _UNCOVERED
    )
    outcomes |= {i: Failure("input", fault) for i, fault in territory.buildings.faults.items()}
    districts, total = Districts(territory, figures), len(covered)
    stamp, refused = districts.digest(), len(outcomes)
    for key, group in journal.read().items():
        if key.startswith(stamp):
            outcomes |= {i: Measure(*values) for i, values in group if i not in outcomes}
    progress.start("Bâtiments calculés", total, len(outcomes) - refused)
    progress.advance(refused)
    pending = [index for index in range(total) if index not in outcomes]
    for group in run_tasks(workers, districts.tasks(pending, workers.capacity)):
        done = {index: outcome for (index, _), outcome in group}
        if measured := [pair for pair in done.items() if isinstance(pair[1], Measure)]:
            journal.add({f"{stamp} {measured[0][0]}": measured})
        outcomes |= done
        progress.advance(len(done))
    return outcomes
