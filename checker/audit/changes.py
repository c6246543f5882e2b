"""Two assessments side by side, finding by finding."""

from collections.abc import Iterator
from typing import Any, Literal

from checker.dossier.typography import load_text
from checker.french import clip, number, quantity, yes_no
from checker.model.exposure import Exposure, Record, target_title
from checker.model.project import Project
from checker.model.result import WORST_FIRST, Assessment, Finding, Status, Step, Verdict

_COMPARED = ("status", "found", "required", "missing", "shutters_open", "evidence", "opinions")


class Side(Record):
    status: Status
    found: str
    required: str
    documented: bool
    opinions: int


class FindingChange(Record):
    rule: str
    subject: str
    step: Step
    title: str
    subject_label: str
    change: Literal["worse", "better", "added", "removed", "modified"]
    before: Side | None
    after: Side | None


class ValueChange(Record):
    name: str
    before: str | None
    after: str | None


class Comparison(Record):
    format: Literal[1] = 1
    verdict_before: Verdict
    verdict_after: Verdict
    findings: list[FindingChange]
    unchanged: int
    exposures: list[ValueChange]
    inputs: list[ValueChange] = []
    warnings: list[str] = []

    @property
    def worsens(self) -> bool:
        return any(change.change == "worse" for change in self.findings)


def compare(
    before: Assessment, after: Assessment, projects: tuple[Project, Project] | None = None
) -> Comparison:
    old, new = ({(f.rule, f.subject): f for f in side.findings} for side in (before, after))
    keys = dict.fromkeys([*old, *new])
    changes = [change for key in keys if (change := _change(old.get(key), new.get(key)))]
    order = ("worse", "better", "added", "removed", "modified")
    loads = [
        {target_title(e.target, e.kind): _load(e) for e in side.exposures}
        for side in (before, after)
    ]
    inputs = [dict(_flatten("", p.to_document())) for p in projects] if projects else [{}, {}]
    return Comparison(
        verdict_before=before.verdict,
        verdict_after=after.verdict,
        findings=sorted(changes, key=lambda change: order.index(change.change)),
        unchanged=len(keys) - len(changes),
        exposures=_values(*loads),
        inputs=_values(*inputs),
    )


def _rank(finding: Finding | None) -> int:
    """A finding that does not exist weighs as little as one that is settled."""
    settled = WORST_FIRST.index("pass")
    return min(WORST_FIRST.index(finding.status), settled) if finding else settled


def _side(finding: Finding | None) -> Side | None:
    if finding is None:
        return None
    return Side(
        status=finding.status,
        found=finding.found,
        required=finding.required,
        documented=bool(finding.evidence),
        opinions=len(finding.opinions),
    )


def _change(before: Finding | None, after: Finding | None) -> FindingChange | None:
    finding = after or before
    if finding is None or (
        before and after and all(getattr(before, f) == getattr(after, f) for f in _COMPARED)
    ):
        return None
    change: Any = "modified" if before else "added"
    if after is None:
        change = "removed"
    elif _rank(after) != _rank(before):
        change = "worse" if _rank(after) < _rank(before) else "better"
    return FindingChange(
        **finding.model_dump(include={"rule", "subject", "step", "title", "subject_label"}),
        change=change,
        before=_side(before),
        after=_side(after),
    )


def _load(exposure: Exposure) -> str:
    duration = f" pendant {quantity(exposure.duration_min, 'min')}" if exposure.duration_min else ""
    return load_text(exposure) + duration


def _values(before: dict[str, str], after: dict[str, str]) -> list[ValueChange]:
    return [
        ValueChange(name=name, before=_short(before.get(name)), after=_short(after.get(name)))
        for name in dict.fromkeys([*before, *after])
        if before.get(name) != after.get(name)
    ]


def _short(text: str | None) -> str | None:
    return text and clip(text, 160)


def _flatten(path: str, value: Any) -> Iterator[tuple[str, str]]:
    """Dotted paths, in which a list's item goes by its id."""
    if isinstance(value, list) and value and isinstance(value[0], dict):
        value = {str(item.get("id", rank)): item for rank, item in enumerate(value, 1)}
    if isinstance(value, dict) and value:
        for key, inner in value.items():
            if key != "id" or len(value) == 1 or isinstance(inner, dict):
                yield from _flatten(f"{path}.{key}" if path else key, inner)
    else:
        yield path, _text(value)


def _text(value: Any) -> str:
    match value:
        case bool():
            return yes_no(value)
        case float():
            return number(value, 9)
        case list():
            return f"[{' ; '.join(map(_text, value))}]"
    return str(value)
