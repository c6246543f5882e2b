"""An owner's duty to clear, under the rules in force for his project."""

from collections.abc import Sequence
from dataclasses import replace

from checker.assessment.facts.site import project_facts
from checker.clearing import Duty, duty_of
from checker.model.project import Project
from checker.model.result import Decision
from checker.rulebook import Pack, rulebook_of
from checker.rulebook.book import ORDER_PARAMETERS
from checker.rulebook.engine.judge import judge_for

_SHARING = (
    "clearing-single-duty",
    "clearing-bound-owner",
    "clearing-nearest-parcel",
    "clearing-unlisted-ground",
)


def clearing_duty(project: Project, rules: Sequence[Pack] = ()) -> Duty:
    """Takes the arguments of `assess`. Raises InputError without a possible `site.parcel`."""
    rulebook = rulebook_of(project, rules)
    project.check_read_far_enough("clearing_depth_min_m", rulebook.figures)
    due = judge_for(rulebook).holds("clearing_due", project_facts(project, rulebook).values)
    duty = duty_of(project, rulebook.figures, due)
    parameters, decisions = ["clearing_depth_min_m"], list(_SHARING)
    if any(plot.roads for plot in duty.ground.plots):
        parameters.append("clearing_road_depth_min_m")
        decisions.append("clearing-road-depth")
    parameters += [name for name in ORDER_PARAMETERS.values() if rulebook.figures[name]]
    known, text_of = rulebook.layers.decisions, rulebook.compiler.decision_text
    basis = {
        "figures": list(map(rulebook.figure, parameters)),
        "decisions": [Decision(id=n, title=known[n].title, text=text_of(n)) for n in decisions],
        "packs": rulebook.applied_packs,
    }
    return replace(duty, result=duty.result.model_copy(update=basis))
