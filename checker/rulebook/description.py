"""A rule described in French, for `rules show` and the generated reference."""

from collections.abc import Iterator

from checker.french import listing
from checker.model import vocabulary
from checker.rulebook.book import Rulebook
from checker.rulebook.compiled import Rule
from checker.rulebook.phrasing import describe
from checker.rulebook.subjects import ELEMENT
from checker.rulebook.syntax import Example


def _kind_label(rulebook: Rulebook, name: str) -> str:
    return (rulebook.layers.kinds.get(name) or vocabulary.values("subject")[name]).label


def subjects_text(rulebook: Rulebook, rule: Rule) -> str:
    names = [ELEMENT] if ELEMENT in rule.entry.for_each else rule.kinds
    subjects = listing(_kind_label(rulebook, name) for name in names)
    return ("au moins un " if rule.entry.for_any else "") + subjects


def rule_sheet(rulebook: Rulebook, rule: Rule) -> Iterator[tuple[str, str]]:
    entry = rule.entry
    yield "Étape", vocabulary.label("step", rule.step)
    yield "Objet", subjects_text(rulebook, rule)
    if rule.when:
        yield "Si", describe(rule.when, rule.fields)
    yield "Exigence", rule.requirement
    yield "Sinon", f"{vocabulary.label('status', entry.otherwise)}. {rule.remedy}"
    if entry.since_format > 1:
        yield (
            "Format",
            f"sans réponse, non examinée dans un projet antérieur au format {entry.since_format}",
        )
    authority = vocabulary.label("authority", rule.authority)
    yield "Autorité", "directive" if rule.directive else authority
    yield "Référence", rule.reference
    if rule.pack:
        yield "Pack", rule.pack
    for name in rule.parameters:
        yield "Paramètre", f"{name} = {rulebook.figure(name).value}"
    for name in entry.decisions:
        yield "Décision", rulebook.layers.decisions[name].title


def example_text(example: Example) -> str:
    given = (f"{key}: {'?' if value is None else value}" for key, value in example.given.items())
    return f"{{{', '.join(given)}}} → {vocabulary.label('status', example.expect)}"
