"""How many exposure calculations a search may make. A count, so that a result can be redone."""

from checker.model.project import Project
from checker.model.result import Assessment

MAX_BUDGET = 3_000
_LEAST_BUDGET = 40

# The work of one calculation, in units of one disc seen by one target, and the work allowed.
_WORK_ALLOWED = 4_500_000
_FIXED_WORK = 1_000
_PER_SOURCE = 100
_PER_CHECK = 20
_ANALYTIC_FACTOR = 4


def default_budget(project: Project, assessment: Assessment) -> int:
    sightings = sum(len(exposure.contributions) for exposure in assessment.exposures)
    checks = len(project.all_elements) * len(project.building.facades)
    work = _FIXED_WORK + sightings + _PER_SOURCE * len(project.sources or ()) + _PER_CHECK * checks
    if project.assessment.view_factor != "tables":
        work *= _ANALYTIC_FACTOR
    return max(_LEAST_BUDGET, min(MAX_BUDGET, _WORK_ALLOWED // work))
