"""One question: its control, its options and its answer in the owner's words."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any, Literal

from checker.french import listing, number, quantity, sentence, spaced
from checker.model.base import convert
from checker.model.exposure import ROOF
from checker.model.fields import FieldSpec
from checker.model.naming import facade_sides
from checker.web.owner.work import Case
from checker.web.paths import value_at
from checker.web.words import Phrasing, Preset, Topic, journey, source_choices

Control = Literal["choice", "number", "date", "text", "several", "presence", "confirm", "spot"]
# An assumed answer came from public data, and is still to confirm.
State = Literal["open", "assumed", "answered", "unknown", "optional"]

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
    presets: dict[str, Preset] = field(default_factory=dict)  # what each option then writes
    shown_as: str | None = None  # the preset that the present values spell out

    @property
    def marked(self) -> tuple[str | None, ...]:
        """The options to show as hers. What a map guessed is not."""
        if self.state == "unknown" or (self.presets and self.state == "assumed"):
            return ()
        return (self.shown_as,) if self.presets else self.chosen

    @property
    def typed_in(self) -> bool:
        return self.control in ("number", "date", "text") and not self.phrasing.only_options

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


def _sides(case: Case) -> dict[str, str]:
    """One option for all the façades that look the same way: `F1,F3` is `Sud`."""
    facades: dict[str, list[str]] = {}
    for name, side in facade_sides(case.project.building).items():
        facades.setdefault(side, []).append(name)
    return {",".join(names): sentence(side) for side, names in facades.items()}


def _options(case: Case, path: str, spec: FieldSpec, phrasing: Phrasing) -> dict[str, str]:
    if spec.type == "boolean" or spec.may_be_none:
        return _YES_NO
    if spec.key == "facades":
        names = _sides(case) if path.startswith("elements.") else {}
        # Roof windows have a question of their own.
        return names | {ROOF: "Toit"} if ROOF in (value_at(case.document, path) or ()) else names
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
    if spec.key == "position" and path.startswith("stored_fuels."):
        return "spot"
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
        chosen = tuple(
            option
            for option in question.options
            if (option != ROOF if value == ALL else set(option.split(",")) & set(value))
        )
        sides = sentence(listing(question.options[option].lower() for option in chosen))
        return replace(question, chosen=chosen, answer="Tous les côtés" if value == ALL else sides)
    if question.control == "number" and isinstance(value, int | float):
        amount = value / question.phrasing.scale
        typed = number(amount, 6)
        if typed in question.options:
            return replace(question, chosen=(typed,), answer=question.options[typed])
        if question.phrasing.only_options:
            return replace(question, answer="Mesure déjà donnée")
        return replace(question, typed=typed, answer=quantity(amount, question.unit, 6))
    if question.control == "spot":
        return replace(question, typed=";".join(map(str, value)), answer="Placée sur le plan")
    text = str(value)
    if question.control == "date":
        return replace(question, typed=text, answer=f"{date.fromisoformat(text):%d/%m/%Y}")
    if question.control == "choice":
        label = sentence(spec.choices.get(text, text))
        options = question.options | {text: question.options.get(text, label)}
        return replace(question, options=options, chosen=(text,), answer=options[text])
    return replace(question, typed=text, answer=text)


def in_doubt(case: Case, path: str) -> bool:
    return any(entry.path == path for entry in case.project.to_confirm)


def _unless_in_doubt(case: Case, question: Question) -> Question:
    if not in_doubt(case, question.path):
        return question
    return replace(question, state="unknown" if question.path in case.asked else "assumed")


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
        return _unless_in_doubt(case, _showing(question, spec, value))
    if phrasing.optional or spec.type in _FIRE_CLASSES:
        return replace(question, state="optional")
    return replace(question, state="unknown" if path in case.asked else "open")


def items_of(case: Case, topic: Topic) -> list[dict[str, Any]]:
    items = value_at(case.document, topic.list or "") or []
    if topic.kind is None:
        return list(items)
    return [
        item
        for item in items
        if (item["kind"], bool(item.get("interior"))) == (topic.kind, topic.interior)
        and (item["kind"] == "window" and item.get("facades") == [ROOF]) == topic.on_roof
    ]


def _declared_none(case: Case, topic: Topic) -> bool:
    if topic.on_roof:  # a project has no key for it
        return topic.path in case.asked and not in_doubt(case, topic.path)
    absent = topic.kind in case.project.absent and not topic.interior
    return absent or value_at(case.document, topic.path) == []


def presence_question(case: Case, topic: Topic, phrasing: Phrasing) -> Question:
    """Whether there is any such item: a list that is left out is unknown, not empty."""
    by_kind, items = topic.list == "stored_fuels", items_of(case, topic)
    if phrasing.covers and len(items) > 1:  # "no" must not be taken for "no mesh"
        ask = spaced(f"{topic.title} : y en a-t-il ?")
        phrasing = Phrasing(label=phrasing.label, ask=ask, help="« Non » les retire du projet.")
    options = _YES_NO if phrasing.covers else phrasing.options or _YES_NO
    control: Control = "several" if by_kind else "presence"
    question = Question(topic.path, phrasing, control, "answered", options, topic=topic)
    if items and by_kind:
        kinds = (item.get("kind") for item in items)
        chosen = tuple(dict.fromkeys(str(kind) if kind in options else "other" for kind in kinds))
        answer = sentence(listing(options[kind].lower() for kind in chosen))
    elif items:
        chosen, answer = (YES,), "Oui"
    elif _declared_none(case, topic):
        chosen, answer = (NO,), "Rien" if by_kind else "Non"
    elif topic.on_roof and not in_doubt(case, topic.path):
        return replace(question, state="optional")
    else:
        return replace(question, state="unknown" if topic.path in case.asked else "open")
    return _unless_in_doubt(case, replace(question, chosen=chosen, answer=answer))


def covering(question: Question, covered: Question | None) -> Question:
    """One question for two: "are there shutters?" is answered by "yes, wooden ones"."""
    options = question.phrasing.options
    answer = options[NO] if question.chosen == (NO,) else question.answer
    question = replace(question, options=options, answer=answer)
    if covered and covered.chosen and covered.chosen[0] in options:
        return replace(question, chosen=covered.chosen, answer=options[covered.chosen[0]])
    return question


def confirmation(case: Case, assumed: str) -> Question:
    """An assumption that an import left in `to_confirm`, and that no other question shows."""
    path = f"to_confirm.{assumed}"
    note = " ".join(entry.note for entry in case.project.to_confirm if entry.path == assumed)
    plain = {"label": "À vérifier", "ask": spaced("Est-ce exact ?"), "help": case.plain(note)}
    phrasing = Phrasing(**journey("confirmations").get(assumed, plain))
    if assumed == "sources" and case.lacks_a_map:
        phrasing = Phrasing(**journey("unmapped"))
    state: State = "unknown" if path in case.asked else "open"
    return Question(path, phrasing, "confirm", state, {YES: "Oui"})
