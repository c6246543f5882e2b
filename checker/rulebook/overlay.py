"""Lays local packs over the built-in rule files, remembering where each entry came from."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from checker.errors import InputError
from checker.french import fold
from checker.model import vocabulary
from checker.model.base import LARGEST_NUMBER
from checker.model.kinds import LOCAL_KIND, Kind, built_in_kinds
from checker.model.scalars import parse_number
from checker.rulebook.old_formats import names_known_in
from checker.rulebook.parser import unknown
from checker.rulebook.syntax import (
    PACK_FORMAT,
    Citation,
    DerivedFact,
    LocalKind,
    NoticeEntry,
    Parameter,
    Question,
    Reading,
    RuleEntry,
    RuleFile,
    Zone,
)


@dataclass(frozen=True)
class Origin:
    file: str
    pack: str | None


@contextmanager
def blamed_on(file: str, place: str) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise InputError(str(error), file, place) from error


@dataclass
class Layers:
    documents: dict[str, str] = field(default_factory=dict)
    directives: set[str] = field(default_factory=set)
    parameters: dict[str, Parameter] = field(default_factory=dict)
    decisions: dict[str, Reading] = field(default_factory=dict)
    zones: dict[str, Zone] = field(default_factory=dict)
    questions: dict[str, Question] = field(default_factory=dict)
    kinds: dict[str, Kind] = field(default_factory=lambda: dict(built_in_kinds()))
    facts: dict[str, DerivedFact] = field(default_factory=dict)
    rules: dict[str, RuleEntry] = field(default_factory=dict)
    notices: dict[str, NoticeEntry] = field(default_factory=dict)
    origins: dict[tuple[str, str], Origin] = field(default_factory=dict)
    lapsed: set[str] = field(default_factory=set)  # a pack's parameters with no value that day
    dormant: set[str] = field(default_factory=set)  # the packs' rules that are not in force then

    def add(
        self, file: RuleFile, origin: Origin, day: date | None, zones: Sequence[str] = ()
    ) -> None:
        """`zones` are the site's zone, then the built-in one that it follows."""
        for name, title in file.documents.items():
            if self.documents.setdefault(name, title) != title:
                raise InputError(
                    "ce nom désigne déjà un autre document", origin.file, f"documents, {name}"
                )
        for name in file.directives:
            with blamed_on(origin.file, "directives"):
                if name not in file.documents:
                    raise unknown("le document", name, file.documents)
            self.directives.add(name)
        for name, zone in file.zones.items():
            if vocabulary.recognise("zone", name):
                raise InputError(
                    "cette zone est déjà définie par Lisière", origin.file, f"zones, {name}"
                )
            self.zones[fold(name)] = zone
        for name, parameter in file.parameters.items():
            with blamed_on(origin.file, f"paramètre {name}"):
                self._add_parameter(name, parameter, origin, parameter.on(day, zones))
        for name, reading in file.decisions.items():
            if self.decisions.setdefault(name, reading) != reading:
                raise InputError("cette décision existe déjà", origin.file, f"decisions, {name}")
        self.questions |= file.questions
        for name, kind in file.kinds.items():
            with blamed_on(origin.file, f"kinds, {name}"):
                self._set("kinds", name, self._kind(name, kind), origin)
        for fact in file.facts:
            self._set("facts", fact.id, fact, origin)
        for rule in file.rules:
            if rule.in_force(day):
                self._set("rules", rule.id, rule, origin)
        for notice in file.notices:
            self._set("notices", notice.id, notice, origin)
        for name in file.disable:
            with blamed_on(origin.file, "disable"):
                known = ("rules", name) in self.origins or ("notices", name) in self.origins
                retired = ("rules", name) in names_known_in(PACK_FORMAT - 1)
                if not (known or retired or name in self.dormant):
                    raise unknown("la règle", name, self.rules)
            self.rules.pop(name, None)
            self.notices.pop(name, None)

    def _add_parameter(
        self, name: str, entry: Parameter, origin: Origin, current: Parameter | None
    ) -> None:
        self.check_zones(entry.zones)
        if name not in self.parameters and entry.label and all(e.zones for e in entry.history):
            raise ValueError("un nouveau paramètre demande aussi une valeur sans « zones »")
        for dated in entry.history:  # a faulty value is refused whatever the day
            self.cite(settled(name, entry.taking(dated), self.parameters).reference)
        if current:
            self._set("parameters", name, settled(name, current, self.parameters), origin)
        elif name not in self.parameters:
            self.lapsed.add(name)

    def _kind(self, name: str, kind: LocalKind) -> Kind:
        if not LOCAL_KIND.fullmatch(name):
            raise ValueError(f"le nom d'une sorte locale commence par local_ : « local_{name} »")
        if kind.judged_as and kind.judged_as not in built_in_kinds():
            raise unknown("la sorte intégrée", kind.judged_as, built_in_kinds())
        self.check_zones(kind.zones)
        return Kind(**kind.model_dump() | {"since_format": 1})

    def check_zones(self, zones: Iterable[str]) -> None:
        if unknown_zones := set(zones) - self.zone_classes().keys():
            raise unknown("la zone", min(unknown_zones), self.zone_classes())

    def zone_label(self, zone: str) -> str:
        return self.zones[zone].label if zone in self.zones else vocabulary.label("zone", zone)

    def _set(self, part: str, name: str, entry: object, origin: Origin) -> None:
        getattr(self, part)[name] = entry
        self.origins[part, name] = origin

    def cite(self, citation: Citation) -> str:
        if citation.document not in self.documents:
            raise unknown("le document", citation.document, self.documents)
        text = ", ".join(filter(None, [self.documents[citation.document], citation.at]))
        if citation.document in self.directives:
            text += " (directive, non opposable par elle-même)"
        return f"{text} ({citation.url})" if citation.url else text

    def zone_classes(self) -> dict[str, str]:
        """Each zone that a project may name, with the built-in zone that it behaves like."""
        own = {name: name for name in vocabulary.values("zone")}
        return own | {name: zone.like for name, zone in self.zones.items()}


def settled(name: str, parameter: Parameter, known: dict[str, Parameter]) -> Parameter:
    """The parameter with a typed value, and with what an earlier layer said of it."""
    base = known.get(name)
    if base is None:
        if parameter.label is None:
            raise ValueError(
                f"{unknown('le paramètre', name, known)} (un nouveau demande un label)"
            )
        return parameter.model_copy(update={"value": _new_value(parameter)})
    if parameter.unit not in (None, base.unit):
        raise ValueError(f"ce paramètre s'exprime en {base.unit or 'nombre sans unité'}")
    value = parameter.value
    if isinstance(base.value, float):
        value = parse_number(value, base.unit or "")
        if not 0 <= value <= LARGEST_NUMBER:
            raise ValueError("la valeur doit être positive et d'une taille raisonnable")
    elif not isinstance(value, type(base.value)):
        raise ValueError(
            "une liste est attendue" if isinstance(base.value, list) else "un texte est attendu"
        )
    changed = {"value": value, "authority": parameter.authority, "reference": parameter.reference}
    return base.model_copy(update=changed)


def _new_value(parameter: Parameter) -> Any:
    if isinstance(parameter.value, list):
        return [str(item) for item in parameter.value]
    try:
        return parse_number(parameter.value, parameter.unit or "")
    except ValueError:
        if parameter.unit or not isinstance(parameter.value, str):
            raise
        return parameter.value
