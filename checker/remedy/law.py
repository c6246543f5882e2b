"""Whether the law requires a rule of this very building. In doubt, it is not said to."""

from checker.assessment.facts.site import project_facts
from checker.model.project import Project
from checker.rulebook import Rulebook
from checker.rulebook.compiled import Rule
from checker.rulebook.conditions import Derived, Test, walk
from checker.rulebook.engine.judge import judge_for

_INDICATIVE_FIGURE = "Chiffre indicatif : la mairie vous dira celui qui s'applique chez vous."
_IF_CLASSED = "Cela vaut dans les territoires classés à risque : la mairie le sait."
_PROBABLY = "La loi l'exige sans doute : la mairie vous le confirmera."


def _guessed_fields(project: Project, rulebook: Rulebook) -> set[str]:
    """The project's fields that come from a value still to be confirmed."""
    facts, guesses = project_facts(project, rulebook), {a.path for a in project.to_confirm}
    if any(path.startswith("sources") for path in guesses):
        guesses |= {"sources", "nearest_forest_m"}
    return {f for f in facts.values if guesses.intersection([f, *facts.paths.get(f, ())])}


def _binds(rule: Rule, project: Project, rulebook: Rulebook, unknown: set[str]) -> bool:
    """Whether it binds whatever the `unknown` fields turn out to be."""
    if not isinstance(rule.law_if, Derived):
        return not any(isinstance(part, Test) and part.field in unknown for part in walk(rule.when))
    values = {**project_facts(project, rulebook).values, **dict.fromkeys(unknown)}
    return bool(judge_for(rulebook).holds(rule.law_if.id, values))


def legal_standing(rule: Rule, project: Project, rulebook: Rulebook) -> tuple[bool, str]:
    """Whether the law requires the rule here, with its very figure, and a French caution (or an
    empty text) to show with it."""
    parameters = rulebook.layers.parameters
    has_indicative_figure = any(
        parameters[name].authority == "reference" for name in rule.parameters
    )
    is_regulation = rule.authority == "regulation" and not rule.directive
    if not is_regulation or not _binds(rule, project, rulebook, set()):
        return False, _INDICATIVE_FIGURE if has_indicative_figure else ""
    if not _binds(rule, project, rulebook, _guessed_fields(project, rulebook)):
        return False, _PROBABLY
    if has_indicative_figure:
        return False, f"L'obligation existe, mais son étendue varie. {_INDICATIVE_FIGURE}"
    unclassed = rule.kinds == ("clearing",) and project.zoning.clearing_zone is None
    return True, _IF_CLASSED if unclassed and not rule.pack else ""
