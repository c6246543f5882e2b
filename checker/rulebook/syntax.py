"""The format of a rule file. The built-in rules and local packs share it."""

import re
from collections.abc import Sequence
from datetime import date
from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from checker.french import fold
from checker.model import vocabulary
from checker.model.base import Name, Section, Text
from checker.model.fields import Holds
from checker.model.result import Authority, Status, Step

PACK_FORMAT = 3
#: Rules, facts and notices of a pack, each
MAX_RULES = 500
#: Choices of a question
MAX_CHOICES = 40
#: Kinds of element that a pack adds
MAX_KINDS = 40

Key = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]{0,59}$")]
RuleId = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_.-]{0,79}$")]
Names = Annotated[list[Name], BeforeValidator(lambda v: [v] if isinstance(v, str) else v)]
RawCondition = dict[str, Any]


def zone_key(name: str) -> str:
    """A zone's name as conditions hold it: `Rouge` gives `red`, and `B1` gives `b1`."""
    return vocabulary.recognise("zone", name) or fold(name)


Zones = Annotated[Names, AfterValidator(lambda names: list(dict.fromkeys(map(zone_key, names))))]


def _link(text: str) -> str:
    if not re.fullmatch(r"https?://[^\s/]+\S*", text):
        raise ValueError("un lien commence par https:// et ne contient pas d'espace")
    return text


class Citation(Section):
    document: Name
    at: Text | None = None
    url: Annotated[Text, AfterValidator(_link)] | None = None


class Dated(Section):
    effective_from: date | None = None
    effective_until: date | None = None

    @property
    def is_dated(self) -> bool:
        return bool(self.effective_from or self.effective_until)

    def in_force(self, day: date | None) -> bool:
        """With no date to go by it applies, and a built-in rule asks for the date."""
        return day is None or (self.effective_from or day) <= day <= (self.effective_until or day)

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if (self.effective_from or date.min) > (self.effective_until or date.max):
            raise ValueError("effective_until précède effective_from")
        return self


class Example(Section):
    given: dict[str, Any] = {}
    expect: Status


class ParameterExample(Example):
    rule: RuleId  # whose `assuming` it does not take


class DatedValue(Dated):
    value: Any
    zones: Zones = []  # by default, all
    reference: Citation | None = None  # by default, the parameter's


class Parameter(Section):
    """A figure, a fire class or a list. A pack that sets one need give only what changes.

    A figure that varies by zone or by date has `values` instead of `value`. Each holds until the
    next begins in its zones, and outside them all the earlier layer's value stands:

        clearing_depth_min_m:
          reference: {document: order, at: article 5, url: "https://example.org/order"}
          values:
            - {value: 75, effective_from: 2020-01-01}
            - {value: 100, effective_from: 2025-07-01, reference: {document: amendment}}
            - {value: 150, zones: [b1, red]}
    """

    value: Any = None
    values: Annotated[list[DatedValue], Field(max_length=100)] = []
    unit: Name | None = None
    label: Text | None = None
    authority: Authority = "regulation"
    reference: Citation
    stricter: Literal["higher", "lower"] | None = None
    examples: Annotated[list[ParameterExample], Field(max_length=400)] = []

    @property
    def history(self) -> list[DatedValue]:
        """Its values, the oldest first."""
        values = self.values or [DatedValue.model_construct(value=self.value)]
        return sorted(values, key=lambda entry: entry.effective_from or date.min)

    def taking(self, entry: DatedValue) -> "Parameter":
        reference = entry.reference or self.reference
        return self.model_copy(update={"value": entry.value, "values": [], "reference": reference})

    @property
    def zones(self) -> set[str]:
        return {zone for entry in self.values for zone in entry.zones}

    def _history_in(self, zone: str | None) -> list[DatedValue]:
        """The values written for that very zone; for None, those written for all."""
        return [e for e in self.history if (zone in e.zones if zone else not e.zones)]

    def on(self, day: date | None, zones: Sequence[str] = ()) -> "Parameter | None":
        """With the one value of that day, or the latest if there is no date to go by.

        It is that of the first of `zones` to have one, or else the one for all zones.
        """
        for history in map(self._history_in, (*zones, None)):
            begun = [e for e in history if day is None or (e.effective_from or day) <= day]
            if begun and begun[-1].in_force(day):
                return self.taking(begun[-1])
        return None

    @model_validator(mode="after")
    def _one_value_a_day(self) -> Self:
        if (self.value is None) == (not self.values):
            raise ValueError("donnez soit une valeur (value), soit des valeurs datées (values)")
        for zone in (None, *sorted(self.zones)):
            for earlier, later in pairwise(self._history_in(zone)):
                last_day = earlier.effective_until or earlier.effective_from or date.min
                if (later.effective_from or date.min) <= last_day:
                    where = f" en zone {zone}" if zone else ""
                    raise ValueError(f"deux valeurs sont en vigueur le même jour{where}")
        return self


class Reading(Section):
    title: Text
    text: Text


class Zone(Section):
    label: Name
    like: Annotated[str, Holds("choice", "zone")]


class Question(Section):
    """An input that a pack adds. Projects answer under the `local` key of its subject."""

    type: Literal["boolean", "number", "choice"]
    label: Text
    help: Text = ""
    about: Literal["site", "element", "water_point"] = "site"
    choices: Annotated[dict[Key, Name], Field(max_length=MAX_CHOICES)] = {}

    @model_validator(mode="after")
    def _choices_for_a_choice(self) -> Self:
        if (self.type == "choice") != bool(self.choices):
            raise ValueError("« choices » va avec « type: choice », et lui seul")
        spellings = [s for entry in self.choices.items() for s in set(map(fold, entry))]
        if len(set(spellings)) < len(spellings):
            raise ValueError("deux choix s'écrivent de la même façon")
        return self


class LocalKind(Section):
    """A kind of element that a pack adds, which projects then describe or declare absent."""

    label: Name
    help: Text = ""
    part: Literal["particular", "embers"] = "particular"
    judged_as: Annotated[str, Holds("choice", "kind")] | None = None
    zones: Zones = []


class Advice(Section):
    """For an owner, and for the plan of action: what to do about a failure, and who does it.

    advice:
      do: Remplacer la gouttière par du zinc.  # where `remedy` is too technical
      why: En brûlant, elle porte le feu au toit.
      gain: Le feu ne gagne plus le toit.
      who: Un couvreur  # or `owner`
      effort: days
      done: {material: zinc, reaction: null}  # by default, read from `require`
    """

    why: Text = ""
    do: Text | None = None
    ask: Text = ""  # what to obtain, while the finding is `missing`
    gain: Text = ""
    who: Text = ""
    effort: Literal["minutes", "hours", "days", "weeks"] | None = None
    done: dict[Name, Any] | None = None  # the subject's keys once the action is carried out
    law_if: Key | None = None  # the fact under which a `regulation` binds this very building


class DerivedFact(Section):
    id: Key
    label: Text
    holds: RawCondition
    shown: bool = False  # named among what was found
    decisions: Names = []


class RuleEntry(Dated):
    id: RuleId
    step: Step | None = None  # by default, the id's first word
    title: Text
    authority: Authority
    reference: Citation
    decisions: Names = []
    for_each: Names = []
    for_any: Names = []
    zones: Zones = []  # by default, all; a built-in zone covers those that follow it
    stages: Names = []  # by default, new work and existing buildings alike
    when: RawCondition | None = None
    require: RawCondition
    requirement: Text | None = None  # replaces the wording generated from `require`
    otherwise: Literal["fail", "study", "missing"] = "fail"
    not_applicable: Text | None = None  # without it, a rule that does not apply says nothing
    contradiction: Text | None = None  # names both statements, where `require` is known false
    remedy: Text | None = None  # by default, to meet the requirement
    deadline: date | None = None  # by which an existing building must comply
    cost_cap_pct: Annotated[float, Field(gt=0, le=100)] | None = None  # of its value
    advice: Advice = Field(default_factory=Advice)
    since_format: Annotated[int, Field(ge=1)] = 1  # earlier projects need not answer it
    assuming: dict[str, Any] = {}
    examples: Annotated[list[Example], Field(max_length=100)] = []

    @model_validator(mode="after")
    def _one_quantifier(self) -> Self:
        if bool(self.for_each) == bool(self.for_any):
            raise ValueError("indiquez l'objet de la règle par for_each ou par for_any")
        if self.for_any not in ([], ["water_point"]):
            raise ValueError("for_any ne s'applique qu'à water_point")
        return self


class NoticeEntry(Section):
    id: RuleId
    kind: Literal["constraint", "warning", "assumption", "advisory"]
    for_each: Names = ["site"]
    when: RawCondition | None = None
    text: Text
    headline: bool = False  # stands beside the verdict
    reference: Citation | None = None
    decisions: Names = []


class RuleFile(Section):
    format: Annotated[int, Field(ge=1, le=PACK_FORMAT)]
    documents: dict[Name, Text] = {}
    directives: Names = []  # the documents that guide the authorities, and bind no builder
    parameters: dict[Key, Parameter] = {}
    decisions: dict[Name, Reading] = {}
    zones: dict[Name, Zone] = {}
    questions: dict[Key, Question] = {}
    kinds: Annotated[dict[Key, LocalKind], Field(max_length=MAX_KINDS)] = {}
    facts: Annotated[list[DerivedFact], Field(max_length=MAX_RULES)] = []
    rules: Annotated[list[RuleEntry], Field(max_length=MAX_RULES)] = []
    notices: Annotated[list[NoticeEntry], Field(max_length=MAX_RULES)] = []
    disable: Names = []

    @model_validator(mode="after")
    def _unique_ids(self) -> Self:
        entries: list[DerivedFact | RuleEntry | NoticeEntry] = [
            *self.facts,
            *self.rules,
            *self.notices,
        ]
        ids = [entry.id for entry in entries]
        if repeated := [name for name in ids if ids.count(name) > 1]:
            raise ValueError(f"l'identifiant « {repeated[0]} » sert deux fois")
        return self


class PackHeader(Dated):
    id: RuleId
    title: Text
    fictitious: bool = False


class PackFile(RuleFile):
    pack: PackHeader

    @property
    def is_dated(self) -> bool:
        values = (entry for parameter in self.parameters.values() for entry in parameter.values)
        return any(entry.is_dated for entry in (self.pack, *self.rules, *values))

    @property
    def has_zoned_values(self) -> bool:
        return any(parameter.zones for parameter in self.parameters.values())
