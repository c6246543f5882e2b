"""Calculates the exposures of variants of a site. The budget is a count, so a run repeats."""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager

from checker.errors import InputError
from checker.exposure import expose
from checker.exposure.catalogue import BUILDING, Figures
from checker.model.exposure import Exposure, ExposureReport
from checker.model.project import Project
from checker.model.result import Assessment
from checker.model.surroundings import Source

MAX_BUDGET = 3_000
_LEAST_BUDGET = 40

# The work of one calculation, in units of one disc seen by one target, and the work allowed.
_WORK_ALLOWED = 4_500_000
_FIXED_WORK = 1_000
_PER_SOURCE = 100
_PER_CHECK = 20
_ANALYTIC_FACTOR = 4
_CONDUCTION_FACTOR = 30


def default_budget(project: Project, assessment: Assessment) -> int:
    sightings = sum(len(exposure.contributions) for exposure in assessment.exposures)
    checks = len(project.all_elements) * len(project.building.facades)
    work = _FIXED_WORK + sightings + _PER_SOURCE * len(project.sources or ()) + _PER_CHECK * checks
    if project.assessment.view_factor != "tables":
        work *= _ANALYTIC_FACTOR
    if assessment.heat_transfers:
        work *= _CONDUCTION_FACTOR
    return max(_LEAST_BUDGET, min(MAX_BUDGET, _WORK_ALLOWED // work))


def _omitted(report: ExposureReport) -> list[str]:
    return [summary.source for summary in report.sources if summary.outcome == "not_computed"]


class OutOfBudget(Exception):
    """The evaluations allowed so far are spent."""


class Trials:
    def __init__(self, project: Project, figures: Figures, before: Assessment, budget: int) -> None:
        """The site as it is, in `before`, is the variant whose key is the empty set."""
        self._project, self._figures = project, figures
        self._known: dict[Hashable, list[Exposure] | None] = {frozenset(): before.exposures}
        self.omitted = _omitted(before.calculation) if before.calculation else []
        self.budget = self._limit = budget
        self.spent = 0
        self._detailed = bool(before.heat_transfers)  # conduction needs each disc

    @contextmanager
    def limited_to(self, share: float) -> Iterator[None]:
        """Allow a share of what is left, so that later stages keep some."""
        outer = self._limit
        self._limit = self.spent + round((outer - self.spent) * share)
        try:
            yield
        finally:
            self._limit = outer

    def exposures(
        self, key: Hashable, sources: Callable[[], list[Source] | None]
    ) -> list[Exposure] | None:
        """The exposures under `sources()`, cached by `key`. None for a variant that cannot be
        calculated, which therefore never passes. Raises `OutOfBudget`."""
        if key not in self._known:
            if self.spent >= self._limit:
                raise OutOfBudget
            self.spent += 1
            self._known[key] = self._calculate(sources())
        return self._known[key]

    def _calculate(self, sources: list[Source] | None) -> list[Exposure] | None:
        if sources is None:
            return None
        # A building burns alone, so it changes no exposure.
        sources = [source for source in sources if source.type != BUILDING or source.measured]
        variant = self._project.model_copy(update={"sources": sources, "stored_fuels": None})
        try:
            report = expose(variant, self._figures, detail=self._detailed)
        except InputError:  # such as a front that a cut has made concave
            return None
        return report.exposures if set(_omitted(report)) <= set(self.omitted) else None
