"""Rules and notices, with their conditions parsed and their wording filled in."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any, cast, get_args

from checker.french import listing, long_date, quantity
from checker.model.result import Authority, Step
from checker.rulebook.conditions import Condition, Derived, Test, own_tests, walk
from checker.rulebook.overlay import Layers
from checker.rulebook.parser import Parser, unknown
from checker.rulebook.phrasing import describe, parameter_text
from checker.rulebook.subjects import Fields, family, fields_for, subject_kinds, with_alike
from checker.rulebook.syntax import NoticeEntry, RawCondition, RuleEntry

_PLACEHOLDER = re.compile(r"\{([a-z][a-z0-9_]*)\}")
_BINDS_NEW_WORK = "prescriptions_bind"


@dataclass(frozen=True, eq=False)
class Rule:
    entry: RuleEntry
    step: Step
    kinds: tuple[str, ...]
    fields: Fields
    when: Condition | None
    require: Condition
    title: str
    requirement: str
    remedy: str
    contradiction: str
    why: str  # this and `to_do` are in an owner's words
    to_do: str
    ask: str
    gain: str
    done: dict[str, Any] | None
    law_if: Condition | None  # None: wherever it applies
    not_applicable: str | None
    reference: str
    authority: Authority
    directive: bool  # of authority `regulation`, but from a text that binds no builder
    pack: str | None
    parameters: tuple[str, ...]

    @property
    def id(self) -> str:
        return self.entry.id

    @property
    def deadline(self) -> date | None:
        """By which an existing building must comply. `remedy` and `to_do` end by saying so."""
        return self.entry.deadline


@dataclass(frozen=True, eq=False)
class NoticeRule:
    entry: NoticeEntry
    kinds: tuple[str, ...]
    when: Condition | None
    text: str
    reference: str | None


class Compiler:
    """Errors are French ValueErrors, which the caller places in a file."""

    def __init__(self, layers: Layers) -> None:
        self._layers = layers
        self._parsers: dict[str, Parser] = {}

    def parser(self, kinds: list[str]) -> Parser:
        known = subject_kinds(self._layers.kinds)
        if unknown_kinds := [kind for kind in kinds if kind not in known]:
            raise unknown("l'objet", unknown_kinds[0], known)
        families = {family(kind) for kind in kinds}
        if len(families) != 1:
            raise ValueError("seules des sortes d'éléments peuvent partager une même règle")
        name, layers = families.pop(), self._layers
        if name not in self._parsers:
            fields = fields_for(name, layers.questions, layers.kinds)
            zones = tuple((key, zone.label) for key, zone in layers.zones.items())
            fields = {**fields, "zoning.zone": replace(fields["zoning.zone"], options=zones)}
            if shadowed := fields.keys() & layers.facts.keys():
                raise ValueError(f"le fait « {min(shadowed)} » porte le nom d'un champ")
            self._parsers[name] = Parser(
                fields, layers.facts, layers.parameters, layers.zone_classes(), layers.kinds
            )
        return self._parsers[name]

    def fill(self, text: str) -> str:
        """Put each `{parameter}` in; no other syntax is interpreted."""

        def value(match: re.Match[str]) -> str:
            if match[1] not in self._layers.parameters:
                raise unknown("le paramètre", match[1], self._layers.parameters)
            return parameter_text(self._layers.parameters[match[1]], with_unit=False)

        return _PLACEHOLDER.sub(value, text)

    def _value(self, written: Any) -> Any:
        if not (isinstance(written, str) and written.startswith("$")):
            return written
        if written[1:] not in self._layers.parameters:
            raise unknown("le paramètre", written[1:], self._layers.parameters)
        return self._layers.parameters[written[1:]].value

    def decision_text(self, name: str) -> str:
        """Braces that name no parameter are the author's own, and stay."""
        known = self._layers.parameters
        text = self._layers.decisions[name].text
        return _PLACEHOLDER.sub(lambda m: self.fill(m[0]) if m[1] in known else m[0], text)

    def _check_decisions(self, names: list[str]) -> None:
        for name in names:
            if name not in self._layers.decisions:
                raise unknown("la décision", name, self._layers.decisions)

    def notice(self, entry: NoticeEntry) -> NoticeRule:
        self._check_decisions(entry.decisions)
        parser = self.parser(entry.for_each)
        when = None if entry.when is None else parser.parse(entry.when)
        reference = self._layers.cite(entry.reference) if entry.reference else None
        kinds = with_alike(entry.for_each, self._layers.kinds)
        return NoticeRule(entry, kinds, when, self.fill(entry.text), reference)

    def rule(self, entry: RuleEntry) -> Rule:
        kinds = list(dict.fromkeys(entry.for_each or entry.for_any))
        parser = self.parser(kinds)
        scope = self._scope(entry)
        when = parser.parse({"all": scope}) if scope else None
        require = parser.parse(entry.require)
        parts = walk(when, require)
        facts = [part for part in parts if isinstance(part, Derived)]
        self._check_decisions([*entry.decisions, *(n for fact in facts for n in fact.decisions)])
        parameters = _parameters(parts)
        # A figure that only says where a duty holds does not make a pack the rule's source.
        figures = _parameters([*own_tests(when), *walk(require)])
        reference, authority, directive = self._source(entry, figures)
        requirement = self.fill(entry.requirement or "") or describe(require, parser.fields)
        remedy = self.fill(entry.remedy or "")
        to_do = self.fill(entry.advice.do or "") or remedy
        return Rule(
            entry=entry,
            step=_step(entry),
            kinds=with_alike(kinds, self._layers.kinds),
            fields=parser.fields,
            when=when,
            require=require,
            title=self.fill(entry.title),
            requirement=requirement,
            remedy=_with_terms(remedy or "Mettre ce point en conformité.", entry),
            contradiction=self.fill(entry.contradiction or ""),
            why=self.fill(entry.advice.why),
            to_do=_with_terms(to_do or f"Mettre en conformité ({requirement}).", entry),
            ask=self.fill(entry.advice.ask),
            gain=self.fill(entry.advice.gain),
            done=entry.advice.done and {k: self._value(v) for k, v in entry.advice.done.items()},
            law_if=self._law_if(entry),
            not_applicable=entry.not_applicable and self.fill(entry.not_applicable),
            reference=reference,
            authority=authority,
            directive=directive,
            pack=self._packs(entry, parameters, facts) or None,
            parameters=parameters,
        )

    def _scope(self, entry: RuleEntry) -> list[RawCondition]:
        """The conditions that `zones`, `stages` and `when` stand for."""
        self._layers.check_zones(entry.zones)
        classes = self._layers.zone_classes().items()
        zones = [zone for zone, like in classes if zone in entry.zones or like in entry.zones]
        scope: list[RawCondition] = [{"zoning.zone": zones}] if zones else []
        scope += [{"project.stage": entry.stages}] if entry.stages else []
        return scope if entry.when is None else [*scope, entry.when]

    def _law_if(self, entry: RuleEntry) -> Condition | None:
        """When a regulation binds this building, or None for wherever the rule applies. A pack's
        rule says in `when` whom it binds; a built-in one binds new work by default."""
        local = self._layers.origins["rules", entry.id].pack
        fact = entry.advice.law_if or (None if local else _BINDS_NEW_WORK)
        if fact and fact not in self._layers.facts:
            raise unknown("le fait", fact, self._layers.facts)
        return self.parser(["site"]).derived(fact) if fact else None

    def _packs(self, entry: RuleEntry, parameters: Iterable[str], facts: list[Derived]) -> str:
        """The ids of the packs that set the rule, or one of its parameters or facts."""
        used = [("rules", entry.id), *(("parameters", name) for name in parameters)]
        used += [("facts", fact.id) for fact in facts]
        return ", ".join(dict.fromkeys(p for key in used if (p := self._layers.origins[key].pack)))

    def _source(self, entry: RuleEntry, figures: Sequence[str]) -> tuple[str, Authority, bool]:
        """The reference, the authority, and whether that text is a directive.

        If a pack sets one of `figures`, its reference is cited too.
        """
        layers = self._layers
        local = [layers.parameters[n] for n in figures if layers.origins["parameters", n].pack]
        cited = [parameter.reference for parameter in local]
        stand_in = any(layers.parameters[name].authority == "reference" for name in figures)
        return (
            " ; ".join(dict.fromkeys(map(layers.cite, [entry.reference, *cited]))),
            local[0].authority if local and not stand_in else entry.authority,
            all(citation.document in layers.directives for citation in cited or [entry.reference]),
        )


def _parameters(parts: Iterable[Condition]) -> tuple[str, ...]:
    tests = (part for part in parts if isinstance(part, Test))
    return tuple(dict.fromkeys(name for test in tests for name in test.parameters))


def works_terms(entry: RuleEntry) -> str:
    """The deadline and the cost cap of works on an existing building, as a sentence, or nothing."""
    terms = [f"au plus tard le {long_date(entry.deadline)}"] if entry.deadline else []
    if entry.cost_cap_pct:
        share = quantity(entry.cost_cap_pct, "%")
        terms.append(f"dans la limite de {share} de la valeur du bien, tous travaux confondus")
    return f"Sur un bâtiment existant, c'est à faire {', '.join(terms)}." if terms else ""


def _with_terms(text: str, entry: RuleEntry) -> str:
    return f"{text} {terms}" if (terms := works_terms(entry)) else text


def _step(entry: RuleEntry) -> Step:
    step = entry.step or entry.id.partition(".")[0]
    if step not in get_args(Step):
        raise ValueError(f"indiquez l'étape par step : {listing(get_args(Step), 'ou')}")
    return cast(Step, step)
