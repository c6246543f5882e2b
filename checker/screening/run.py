"""A screening from end to end."""

import tempfile
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import shapely

from checker.batch.csv_rows import check_destination
from checker.batch.journal import Journal
from checker.batch.tasks import Failure, Progress, Task, Workers, run_tasks
from checker.batch.workers import Computers
from checker.errors import InputError
from checker.exposure.catalogue import Figures
from checker.inputs.gis.formats.point_table import PositionHints
from checker.inputs.gis.systems import check_system
from checker.output import write_atomically
from checker.pool import core_count
from checker.public_data.water_layout import parse_columns
from checker.radiation.arrays import Flags
from checker.rulebook import Rulebook, load_pack, rulebook_for
from checker.rulebook.projects import with_deepest_clearing
from checker.screening import measuring
from checker.screening.districts import Districts
from checker.screening.extras.layers import opened
from checker.screening.extras.parcels import Duties, Piece, read_cadastre
from checker.screening.extras.relief import Relief
from checker.screening.extras.water import nearest_water
from checker.screening.extras.zones import zones_of
from checker.screening.measuring import Measure
from checker.screening.outputs.pdf_worker import PdfWorker
from checker.screening.outputs.table import SUFFIXES, write_table
from checker.screening.results import Extras, Screening
from checker.screening.territory import (
    Buildings,
    LayerChoice,
    Territory,
    blocks,
    read_territory,
    search_m,
    widened,
)

Result = TypeVar("Result")
_UNCOVERED = Failure("input", "hors de l'emprise de la couche de végétation")


@dataclass(frozen=True)
class Request:
    buildings: LayerChoice
    vegetation: Sequence[LayerChoice]
    output: Path
    pdf: Path | None = None
    rules: Sequence[Path] = ()
    crs: str | None = None
    terrain: Sequence[Path] = ()
    water: Sequence[Path] = ()
    water_columns: Sequence[str] = ()
    zoning: Sequence[Path] = ()
    parcels: Sequence[Path] = ()
    neighbours: bool = False

    @property
    def inputs(self) -> list[Path]:
        layers = (choice.path for choice in (self.buildings, *self.vegetation))
        return [*layers, *self.rules, *self.terrain, *self.water, *self.zoning, *self.parcels]

    def check(self) -> None:
        check_destination(self.output, SUFFIXES, self.inputs)
        if self.pdf:
            check_destination(self.pdf, (".pdf",), self.inputs)
        check_system(self.crs)
        if self.water_columns and not self.water:
            raise InputError("--columns désigne les colonnes du fichier de --water : ajoutez-le")


def screen(request: Request, computers: Computers, progress: Progress) -> Screening:
    request.check()
    journal = Journal(["screen", request.output.absolute()], progress.warn)
    with PdfWorker() as pdf_worker:
        with (
            computers.start(measuring.__name__) as workers,
            tempfile.TemporaryDirectory(prefix="lisiere-") as folder,
        ):
            rulebook = rulebook_for([load_pack(path) for path in request.rules])
            if request.pdf and (computers.jobs or core_count()) > 1:
                pdf_worker.warm_up()  # a core is idle while the layers are read
            screening = _measured(
                request, rulebook, _Work(workers, journal, progress), Path(folder)
            )
        _write(screening, request, pdf_worker, progress)
    journal.discard()
    return screening


def _measured(request: Request, rulebook: Rulebook, work: "_Work", folder: Path) -> Screening:
    figures = with_deepest_clearing(rulebook.figures)
    work.progress.start("Lecture des couches", None)
    territory = read_territory(
        request.buildings, request.vegetation, request.crs, figures, request.neighbours
    )
    extras = _read_extras(request, territory.buildings, figures, folder)
    outcomes = _outcomes(territory, extras.relief, figures, work)
    if extras.cadastre:
        due = {i: m.clearing_due for i, m in outcomes.items() if isinstance(m, Measure)}
        extras.shares = _shares(Duties(extras.cadastre, territory.buildings, due, figures), work)
    needed = (figures[name] for name in ("source_reach_m", "clearing_due_within_m"))
    near_edge = set(_failing(shapely.covers, territory, max(needed)))
    return Screening(territory, rulebook, outcomes, near_edge, extras)


def _write(
    screening: Screening, request: Request, pdf_worker: PdfWorker, progress: Progress
) -> None:
    if (first := screening.rows[0]).measure is None:
        cause = f"aucun bâtiment n'a pu être calculé ; pour {first.name} : {first.remark}"
        raise InputError(cause, request.buildings.path)
    progress.start("Écriture des résultats", None)
    if not request.pdf:
        write_table(screening, request.output, request.inputs)
        return
    from checker.screening.outputs.report import report_html

    pdf_worker.start(report_html(screening, request.output.name))
    write_table(screening, request.output, request.inputs)
    write_atomically(request.pdf, pdf_worker.finish(), request.inputs)


def _read_extras(request: Request, buildings: Buildings, figures: Figures, folder: Path) -> Extras:
    extras, hints = Extras(), PositionHints(request.crs, {})
    if request.terrain:
        area = widened(buildings.bounds, figures["source_reach_m"])
        extras.relief = Relief(request.terrain, request.crs, area, folder)
    if request.water:
        named = PositionHints(request.crs, parse_columns(request.water_columns))
        with opened(request.water, "water", named) as source:
            extras.water = nearest_water(source, buildings, figures)
    if request.zoning:
        with opened(request.zoning, "zones", hints) as source:
            extras.zones = zones_of(source, buildings)
    if request.parcels:
        with opened(request.parcels, "parcels", hints) as source:
            extras.cadastre = read_cadastre(source, buildings, figures)
    return extras


def _failing(test: Callable[..., Flags], territory: Territory, margin_m: float) -> list[int]:
    """The buildings whose window fails a test against the extent of the vegetation."""
    extent, shapes, found = territory.woods.extent, territory.buildings.shapes, []
    shapely.prepare(extent)
    for block in blocks(np.arange(len(shapes))):
        windows = shapely.box(*widened(shapely.bounds(shapes[block]), margin_m).T)
        found += block[~test(extent, windows)].tolist()
    return found


@dataclass(frozen=True)
class _Work:
    workers: Workers
    journal: Journal
    progress: Progress

    def resume(
        self,
        label: str,
        stamp: str,
        indices: Sequence[int],
        tasks: Callable[[list[int]], Iterable[Task[Any, Any]]],
        restored: Callable[[Any], Result],
    ) -> dict[int, Result | Failure]:
        """Results by index: those that the journal holds under `stamp`, and the rest computed.

        A task's items begin with their index. `restored` rebuilds a result from its JSON.
        """
        outcomes: dict[int, Result | Failure] = {
            index: restored(values)
            for key, group in self.journal.read().items()
            if key.startswith(stamp)
            for index, values in group
        }
        self.progress.start(label, len(indices), len(outcomes))
        for group in run_tasks(self.workers, tasks([i for i in indices if i not in outcomes])):
            done = {item[0]: outcome for item, outcome in group}
            if kept := [pair for pair in done.items() if not isinstance(pair[1], Failure)]:
                self.journal.add({f"{stamp} {kept[0][0]}": kept})
            outcomes |= done
            self.progress.advance(len(done))
        return outcomes


def _outcomes(
    territory: Territory, relief: Relief | None, figures: Figures, work: _Work
) -> Mapping[int, Measure | Failure]:
    refused = dict.fromkeys(_failing(shapely.intersects, territory, search_m(figures)), _UNCOVERED)
    refused |= {i: Failure("input", fault) for i, fault in territory.buildings.faults.items()}
    districts = Districts(territory, figures, relief)
    measured = work.resume(
        "Bâtiments calculés",
        districts.digest(),
        [index for index in range(len(territory.buildings.shapes)) if index not in refused],
        lambda pending: districts.tasks(pending, work.workers.capacity),
        Measure._make,
    )
    measured.update(refused)
    return measured


def _shares(duties: Duties, work: _Work) -> dict[int, list[Piece] | Failure]:
    return work.resume(
        "Parcelles calculées",
        duties.digest(),
        duties.bound,
        duties.tasks,
        lambda pieces: list(map(Piece._make, pieces)),
    )
