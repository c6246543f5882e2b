"""A step's findings made short: what only records an input shares a line, and the checks on
sources share a table. A finding that is open or annotated always keeps a row of its own."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace

from checker.dossier.findings import Row, StepFindings, Subject, only_absent
from checker.dossier.names import Names
from checker.french import listing
from checker.model.result import Authority, Finding
from checker.rulebook.compiled import Rule
from checker.rulebook.conditions import Group, Test, walk

_MOST_CHECKS = 5


@dataclass(frozen=True)
class Given:
    """The passes of one authority that only say that something was declared."""

    authority: Authority
    rows: list[Row]
    absent: list[Row]

    @property
    def absent_numbers(self) -> str:
        numbers = [row.number for row in self.absent]
        if len(numbers) > 2 and numbers[-1] - numbers[0] == len(numbers) - 1:
            return f"{numbers[0]} à {numbers[-1]}"
        return listing(map(str, numbers))

    @property
    def absent_names(self) -> str:
        return listing(row.finding.subject_label.lower() for row in self.absent)


@dataclass(frozen=True)
class Check:
    row: Row
    found: str  # less what the cells before it have said


@dataclass(frozen=True)
class SourceTable:
    rules: list[Finding]  # one finding of each, for its wording
    sources: list[tuple[str, list[Check | None]]]


@dataclass(frozen=True)
class Folded:
    subjects: list[Subject]
    given: list[Given]
    table: SourceTable | None


def _is_plain_pass(row: Row, step: StepFindings) -> bool:
    finding = row.finding
    documented = any(piece not in step.pieces for piece in row.pieces)
    annotated = documented or finding.opinions or finding.pack or finding.shutters_open
    return finding.status == "pass" and not annotated


def _asks_for_an_input(rule: Rule) -> bool:
    return all(
        isinstance(part, Group)
        or (isinstance(part, Test) and (part.operator, part.operand) == ("given", True))
        for part in walk(rule.require)
    )


def _checks(rows: list[Row], rule_ids: list[str]) -> list[Check | None]:
    by_rule = {row.finding.rule: row for row in rows}
    said: set[str] = set()
    checks: list[Check | None] = []
    for row in map(by_rule.get, rule_ids):
        parts = row.finding.found.split(" ; ") if row else []
        new = [part for part in parts if part.casefold() not in said] or parts
        said.update(part.casefold() for part in parts)
        checks.append(Check(row, " ; ".join(new)) if row else None)
    return checks


def _source_table(
    step: StepFindings, rules: Mapping[str, Rule], names: Names
) -> SourceTable | None:
    def on_source(row: Row) -> bool:
        return row.finding.rule in rules and "source" in rules[row.finding.rule].kinds

    sources = [rows for s in step.subjects if (rows := list(filter(on_source, s.rows)))]
    if len(sources) < 2:
        return None
    findings = {row.finding.rule: row.finding for rows in sources for row in rows}
    uses = Counter(row.finding.rule for rows in sources for row in rows)
    commonest = dict(uses.most_common(_MOST_CHECKS))
    columns = [rule for rule in rules if rule in commonest]
    lines = [(names.source(rows[0].finding.subject), _checks(rows, columns)) for rows in sources]
    return SourceTable(
        [findings[rule] for rule in columns], [line for line in lines if any(line[1])]
    )


def folded(step: StepFindings, rules: Mapping[str, Rule], names: Names) -> Folded:
    table = _source_table(step, rules, names)
    lines = table.sources if table else []
    tabled = {check.row.number for _, checks in lines for check in checks if check}
    given: dict[Authority, Given] = {}
    subjects = []
    for subject in step.subjects:
        kept = []
        for row in subject.rows:
            finding, rule = row.finding, rules.get(row.finding.rule)
            is_input = only_absent(finding) or (rule and _asks_for_an_input(rule))
            if not _is_plain_pass(row, step) or not (is_input or row.number in tabled):
                kept.append(row)
            elif row.number not in tabled:
                line = given.setdefault(finding.authority, Given(finding.authority, [], []))
                (line.absent if only_absent(finding) else line.rows).append(row)
        if kept:
            subjects.append(replace(subject, rows=kept))
    return Folded(subjects, list(given.values()), table)
