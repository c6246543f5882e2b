"""Carries actions out on a project, and compares the assessments before and after."""

import copy
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from checker.errors import InputError
from checker.model.base import LONGEST_TEXT
from checker.model.project import Project
from checker.model.records import Assumption
from checker.model.result import Assessment, Finding, Status, Step
from checker.remedy.result import Action, Edit


def _edit_list(items: list[Any], path: str, value: Any) -> None:
    # An id may hold a dot.
    named = [item for item in items if f"{path}.".startswith(f"{item['id']}.")]
    item = max(named, key=lambda item: len(item["id"]), default=None)
    if item and item["id"] != path:
        _edit(item, path[len(item["id"]) + 1 :], value)
    elif isinstance(value, dict) or (item and value is None):
        start = items.index(item) if item else len(items)
        items[start : start + 1] = [] if value is None else [{"id": path} | value]
    else:
        raise InputError("cette action porte sur ce que le projet ne contient plus", place=path)


def _edit(node: dict[str, Any], path: str, value: Any) -> None:
    key, _, rest = path.partition(".")
    if not rest:
        node.pop(key, None)
        node.update({} if value is None else {key: value})
    elif isinstance(node.get(key), list):
        _edit_list(node[key], rest, value)
    else:
        if not isinstance(node.get(key), dict):
            node[key] = {}
        _edit(node[key], rest, value)


def apply_edits(project: Project, edits: Iterable[Edit]) -> Project:
    """The project once edited, read back as its file would be."""
    document = project.to_document()
    for edit in edits:
        _edit(document, edit.path, copy.deepcopy(edit.value))
    return project.model_copy(update=dict(Project.model_validate(document)))


def edits_under(path: str, values: Mapping[str, Any]) -> list[Edit]:
    return [Edit(path=f"{path}.{key}".lstrip("."), value=value) for key, value in values.items()]


def step_status(assessment: Assessment, step: Step) -> Status:
    return next(result.status for result in assessment.steps if result.step == step)


def newly_open(
    before: Assessment, after: Assessment, origins: Mapping[str, str] | None = None
) -> list[Finding]:
    """The findings that a change opened. `origins` gives the source of each part of a split one.

    An element that failed against the heat cannot do worse: its failure may have hidden a gap.
    """
    earlier = {(finding.rule, finding.subject): finding.status for finding in before.priorities}
    too_hot = {f.subject for f in before.findings if f.step == "exposure" and f.status == "fail"}

    def is_new(finding: Finding) -> bool:
        was = earlier.get((finding.rule, (origins or {}).get(finding.subject, finding.subject)))
        if finding.step != "exposure":
            return was != finding.status
        return finding.subject not in too_hot and (was is None or finding.status == "fail")

    return list(filter(is_new, after.priorities))


def with_actions_to_confirm(project: Project, actions: Sequence[Action]) -> Project:
    """Marks the actions as supposed done. Only a new building, still a drawing, needs no visit."""
    supposed = [action for action in actions if action.task != "remodel"]
    works = project.review.assumed_works + [action.text[:LONGEST_TEXT] for action in supposed]
    pending = [
        Assumption(path=a.path, note=f"Action à faire, puis à constater. {a.text}"[:LONGEST_TEXT])
        for a in supposed
        if project.project.stage != "new"
    ]
    review = project.review.model_copy(update={"assumed_works": works})
    return project.model_copy(update={"review": review, "to_confirm": project.to_confirm + pending})
