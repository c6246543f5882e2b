"""One question: its control, its options and its answer in the owner's words."""

import math
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any, Literal

import shapely

from checker.french import compass_point, listing, number, quantity, sentence, spaced
from checker.model.base import convert
from checker.model.exposure import ROOF
from checker.model.fields import FieldSpec
from checker.model.kinds import kind_named
from checker.model.project import Structure
from checker.web.paths import value_at
from checker.web.words import Phrasing, Topic, source_choices
from checker.web.work import Case


def facade_names(structure: Structure) -> dict[str, str]:
    if structure.footprint is None:
        return {}
    turn = 1 if shapely.LinearRing(structure.footprint).is_ccw else -1
    names = {}
    for rank, (name, ((x1, y1), (x2, y2))) in enumerate(structure.facades.items()):
        bearing = math.degrees(math.atan2(turn * (y2 - y1), turn * (x1 - x2)))
        outer = rank < len(structure.footprint)
        names[name] = f"{name} ({compass_point(bearing) if outer else 'cour'})"
    return names


Control = Literal["choice", "number", "date", "text", "several", "presence", "confirm"]
State = Literal["open", "answered", "unknown", "optional"]

YES, NO, ALL = "oui", "non", "all"
_YES_NO = {YES: "Oui", NO: "Non"}
_SHORT_OPTION = 22
_FIRE_CLASSES = ("reaction", "resistance", "external_fire")


@dataclass(frozen=True)
class Question:
    path: str
    phrasing: Phrasing
    control: Control
    state: State
    options: dict[str, str] = field(default_factory=dict)
    chosen: tuple[str, ...] = ()  # the options that the present value stands for
    typed: str = ""  # the present value, as its input shows it
    answer: str = ""
    unit: str = ""
    spec: FieldSpec | None = None
    topic: Topic | None = None  # set on a question about a list as a whole

    @property
    def wordy(self) -> bool:
        return any(len(text) > _SHORT_OPTION for text in self.options.values())


def _plain_phrasing(spec: FieldSpec, path: str) -> Phrasing:
    """For a key that only a pack's rule, or another approach, calls for."""
    label = sentence(spec.label)
    asks = spec.type == "boolean" and not label.endswith("?")
    return Phrasing(
        label=label,
        ask=spaced(f"{label} ?" if asks else label),
        help=spaced(spec.help) or "Une règle en vigueur demande cette information.",
        optional=".measured." in path or ".study." in path,
    )


def _options(case: Case, path: str, spec: FieldSpec, phrasing: Phrasing) -> dict[str, str]:
    if spec.type == "boolean" or spec.may_be_none:
        return _YES_NO
    if spec.key == "facades":
        names = facade_names(case.project.building) if path.startswith("elements.") else {}
        item = value_at(case.document, path.removesuffix(".facades"))
        return names | {ROOF: "Toit"} if names and kind_named(item["kind"]).opening else names
    if spec.group == "source_type":
        return source_choices()
    options = phrasing.options or {name: sentence(text) for name, text in spec.choices.items()}
    if path == "zoning.zone":
        zones = case.rulebook.layers.zones
        return {name: zone.label for name, zone in zones.items()} | options
    return options


def _control(path: str, spec: FieldSpec) -> Control | None:
    if spec.key == "facades":
        return "several"
    if spec.type in ("boolean", "choice") or spec.may_be_none or path == "assessment.strategy":
        return "choice"
    if spec.type in ("number", "integer"):
        return "number"
    if spec.type == "date":
        return "date"
    return "text" if spec.type in ("text", *_FIRE_CLASSES) else None


def _showing(question: Question, spec: FieldSpec, value: Any) -> Question:
    if ".local." in question.path:  # kept as typed, since its type comes from a pack
        with suppress(ValueError):
            value = convert(spec, value)
    if spec.may_be_none:
        value = value != "none"
    if isinstance(value, bool):
        value = YES if value else NO
    if question.control == "several":
        names = [name for name in question.options if name != ROOF] if value == ALL else value
        answer = "Toutes" if value == ALL else listing(question.options.get(n, n) for n in names)
        return replace(question, chosen=tuple(names), answer=answer)
    if question.control == "number" and isinstance(value, int | float):
        amount = value / question.phrasing.scale
        typed = number(amount, 6)
        if typed in question.options:
            return replace(question, chosen=(typed,), answer=question.options[typed])
        return replace(question, typed=typed, answer=quantity(amount, question.unit, 6))
    text = str(value)
    if question.control == "date":
        return replace(question, typed=text, answer=f"{date.fromisoformat(text):%d/%m/%Y}")
    if question.control == "choice":
        label = sentence(spec.choices.get(text, text))
        options = question.options | {text: question.options.get(text, label)}
        return replace(question, options=options, chosen=(text,), answer=options[text])
    return replace(question, typed=text, answer=text)


def field_question(case: Case, path: str, phrasing: Phrasing | None) -> Question | None:
    """None for what a form cannot hold, such as an outline."""
    spec = case.rulebook.field_at(path)
    if spec is None or (control := _control(path, spec)) is None:
        return None
    phrasing = phrasing or _plain_phrasing(spec, path)
    question = Question(
        path,
        phrasing,
        control,
        "answered",
        _options(case, path, spec, phrasing),
        unit=phrasing.unit or spec.unit,
        spec=spec,
    )
    if (value := value_at(case.document, path)) is not None:
        return _showing(question, spec, value)
    if phrasing.optional or spec.type in _FIRE_CLASSES:
        return replace(question, state="optional")
    return replace(question, state="unknown" if path in case.asked else "open")


def items_of(case: Case, topic: Topic) -> list[dict[str, Any]]:
    items = value_at(case.document, topic.list or "") or []
    if topic.kind is None:
        return list(items)
    return [
        i for i in items if (i["kind"], bool(i.get("interior"))) == (topic.kind, topic.interior)
    ]


def presence_question(case: Case, topic: Topic, phrasing: Phrasing) -> Question:
    """Whether there is any such item: a list that is left out is unknown, not empty."""
    by_kind = topic.list == "stored_fuels"
    options = phrasing.options or _YES_NO
    control: Control = "several" if by_kind else "presence"
    question = Question(topic.path, phrasing, control, "answered", options, topic=topic)
    if (items := items_of(case, topic)) and by_kind:
        kinds = (item.get("kind") for item in items)
        chosen = tuple(dict.fromkeys(kind if kind in options else "other" for kind in kinds))
        answer = sentence(listing(options[str(kind)].lower() for kind in chosen))
        return replace(question, chosen=tuple(map(str, chosen)), answer=answer)
    if items:
        return replace(question, chosen=(YES,), answer="Oui")
    if (topic.kind in case.project.absent and not topic.interior) or value_at(
        case.document, topic.path
    ) == []:
        return replace(question, chosen=(NO,), answer="Rien" if by_kind else "Non")
    return replace(question, state="unknown" if topic.path in case.asked else "open")


def confirmation(case: Case, assumed: str) -> Question:
    """An assumption that an import left in `to_confirm`."""
    path = f"to_confirm.{assumed}"
    note = " ".join(entry.note for entry in case.project.to_confirm if entry.path == assumed)
    phrasing = Phrasing(label=note, ask=spaced("Avez-vous vérifié ceci sur place ?"), help=note)
    state: State = "unknown" if path in case.asked else "open"
    return Question(path, phrasing, "confirm", state, {YES: "Oui, c'est exact"})
