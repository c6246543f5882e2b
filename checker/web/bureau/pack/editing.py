"""Carries out one change of a pack, and keeps its examples true."""

from collections.abc import Iterator
from typing import Protocol

from checker.errors import InputError
from checker.french import listing
from checker.rulebook.examples import run_examples, status_given
from checker.rulebook.pack_examples import parameter_examples, rule_examples
from checker.rulebook.pack_text import Document
from checker.web.bureau.pack.draft import Draft, Field, FormFault, Line, Values, fault_at, without
from checker.web.bureau.pack.outline import HeaderForm, ZoneForm
from checker.web.bureau.pack.requirements import QuestionForm, RequirementForm
from checker.web.bureau.pack.settings import SettingForm


class Form(Protocol):
    """One sort of entry. A `key` names an entry of the pack; None stands for a new one."""

    title: str

    def lines(self, draft: Draft) -> Iterator[Line]:
        """Each entry of this sort, as it is shown back."""

    def read(self, draft: Draft, key: str) -> Values: ...

    def fields(self, draft: Draft, key: str | None, values: Values) -> Iterator[Field]:
        """Those that the values entered so far call for."""

    def write(self, draft: Draft, document: Document, key: str | None, values: Values) -> str:
        """Changes the document and returns the entry's key. Raises FormFault."""

    def remove(self, draft: Draft, document: Document, key: str) -> None: ...


FORMS: dict[str, Form] = {
    "header": HeaderForm(),
    "zone": ZoneForm(),
    "setting": SettingForm(),
    "requirement": RequirementForm(),
    "question": QuestionForm(),
}


def _compiled(draft: Draft, document: Document) -> Draft:
    changed = draft.holding({key: value for key, value in document.items() if value})
    with fault_at():
        _ = changed.rulebook
    return changed


def with_entry(draft: Draft, part: str, key: str | None, values: Values) -> tuple[Draft, Line]:
    """The pack with a form's entry in it, and that entry as it is shown back."""
    document = draft.document
    key = FORMS[part].write(draft, document, key, values)
    changed = _compiled(draft, document)
    # A requirement on a question alone is shown as that question.
    parts = ("requirement", "question") if part == "requirement" else (part,)
    lines = (line for each in parts for line in FORMS[each].lines(changed))
    return changed, next(line for line in lines if line.key == key)


def without_entry(draft: Draft, part: str, key: str) -> Draft:
    document = draft.document
    FORMS[part].remove(draft, document, key)
    return _compiled(draft, document)


def _holding_rule_examples(draft: Draft, name: str) -> list[bool]:
    rule = next((rule for rule in draft.rulebook.rules if rule.id == name), None)
    try:
        return [got == e.expect for e, got in run_examples(draft.rulebook, rule)] if rule else []
    except InputError:  # it names a zone or a question that is gone
        return [False] * len(rule.entry.examples if rule else ())


def _parameter_examples_hold(draft: Draft, name: str) -> bool:
    rules = {rule.id: rule for rule in draft.rulebook.rules}
    try:
        return all(
            status_given(draft.rulebook, rules[example.rule], example.given) == example.expect
            for example in draft.pack.definition.parameters[name].examples
        )
    except (KeyError, ValueError):
        return False


def with_examples(before: Draft, after: Draft, key: str | None) -> tuple[Draft, list[str]]:
    """Writes the examples of the entry at `key`, and rewrites those that the change made false.

    Returns the pack and notes for its author. A rule's examples that were already false stay.
    """
    document, file, rewritten = after.document, after.pack.definition, []
    rules = {rule.id: rule for rule in after.rulebook.rules}
    written = document.get("parameters", {})
    for name, parameter in file.parameters.items():
        is_edited = name == (key or "").partition("/")[0]
        if name in written and (is_edited or not _parameter_examples_hold(after, name)):
            examples = parameter_examples(after.rulebook, name, parameter)
            written[name] = without(written[name], "examples") | (
                {"examples": examples} if examples else {}
            )
    for entry, raw in zip(file.rules, document.get("rules", ()), strict=True):
        holding = _holding_rule_examples(after, entry.id)
        broken = not all(holding) and all(_holding_rule_examples(before, entry.id))
        if entry.id not in rules or not (broken or (entry.id == key and not holding)):
            continue
        fresh = rule_examples(after.rulebook, rules[entry.id])
        statuses = {example["expect"] for example in fresh.get("examples", ())}
        if entry.id == key and not statuses >= {"pass", entry.otherwise}:
            what = "ne satisfait" if "pass" not in statuses else "n'enfreint"
            raise FormFault(f"aucun cas {what} cette exigence ; revoyez ses conditions")
        raw.pop("assuming", None)
        raw.pop("examples", None)
        raw |= fresh
        rewritten += [f"« {entry.title} »"] if broken else []
    notes = [f"Exemples récrits à la nouvelle limite : {listing(rewritten)}."] if rewritten else []
    return _compiled(after, document), notes
