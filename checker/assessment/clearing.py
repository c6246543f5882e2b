"""An owner's duty to clear, under the rules in force for the project."""

import re
from collections.abc import Sequence
from dataclasses import replace

from checker.assessment.facts.site import project_facts
from checker.assessment.zones import in_finer_zones
from checker.clearing import Duty, Scope, duty_of
from checker.clearing.result import Provision
from checker.model.project import Project
from checker.model.result import Decision
from checker.rulebook import Pack, Rulebook, rulebook_of
from checker.rulebook.book import ORDER_PARAMETERS, PLAN_DEPTH
from checker.rulebook.engine.judge import judge_for
from checker.rulebook.projects import with_deepest_clearing

_SHARING = (
    "clearing-single-duty",
    "clearing-bound-owner",
    "clearing-nearest-parcel",
    "clearing-unlisted-ground",
)
_ONLY_IF_SET = (
    PLAN_DEPTH,
    *ORDER_PARAMETERS.values(),
    "clearing_woods_min_ha",
    "clearing_exempt_below_m2",
)


def _clearing_figures(rulebook: Rulebook) -> dict[str, float]:
    return {name: value for name, value in rulebook.figures.items() if name.startswith("clearing_")}


def _scope(project: Project, rulebook: Rulebook, rules: Sequence[Pack]) -> Scope:
    judge, values = judge_for(rulebook), project_facts(project, rulebook).values
    finer = (_clearing_figures(other) for *_, other in in_finer_zones(project, rulebook, rules))
    too_vague = any(figures != _clearing_figures(rulebook) for figures in finer)
    return Scope(
        near_woods=judge.holds("clearing_due", values),
        lifted=bool(judge.holds("clearing_lifted", values)),
        all_exempt=bool(judge.holds("small_constructions_only", values)),
        zone_unknown=too_vague or (values["zoned_rules"] and project.zoning.zone is None),
    )


def _provisions(rulebook: Rulebook, prefix: str) -> list[Provision]:
    """The notices whose id starts with `prefix`, whether or not they apply to this project."""
    found = []
    for notice in rulebook.notices:
        if notice.entry.id.startswith(prefix):
            article = re.sub(r"^Code forestier, |articles? ", "", notice.reference or "")
            found.append(Provision(article=article, text=notice.text))
    return found


def clearing_duty(project: Project, rules: Sequence[Pack] = ()) -> Duty:
    """Takes the arguments of `assess`. Raises InputError without a possible `site.parcel`."""
    rulebook = rulebook_of(project, rules)
    project.check_read_far_enough("clearing_depth_min_m", with_deepest_clearing(rulebook.figures))
    duty = duty_of(project, rulebook.figures, _scope(project, rulebook, rules))
    result = duty.result
    parameters = [] if result.set_by == "plan" else ["clearing_depth_min_m"]
    decisions = [*_SHARING, *([] if result.set_by == "code" else ["clearing-larger-depth"])]
    if any(plot.roads for plot in duty.ground.plots):
        parameters.append("clearing_road_depth_min_m")
        decisions.append("clearing-road-depth")
    parameters += [name for name in _ONLY_IF_SET if rulebook.figures[name]]
    known, text_of = rulebook.layers.decisions, rulebook.compiler.decision_text
    basis = {
        "provisions": [*result.provisions, *_provisions(rulebook, "clearing.law.")],
        "penalties": [*_provisions(rulebook, "clearing.penalty."), *result.penalties],
        "figures": list(map(rulebook.figure, parameters)),
        "decisions": [Decision(id=n, title=known[n].title, text=text_of(n)) for n in decisions],
        "packs": rulebook.applied_packs,
    }
    return replace(duty, result=result.model_copy(update=basis))
