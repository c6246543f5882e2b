"""The owner's wording (`wording/*.yaml`): how to put a question, never whether to put it."""

from functools import cache, lru_cache
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

from checker.french import sentence, spaced
from checker.model import vocabulary
from checker.model.kinds import Kind
from checker.resources import shipped_yaml
from checker.rulebook import Rulebook

_FOLDER = Path(__file__).parent / "wording"


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Phrasing(_Entry):
    label: str
    ask: str
    help: str
    lacking: str | None = None  # what to do without the document
    drawing: str | None = None
    options: dict[str, str] = {}
    unit: str | None = None
    scale: float = 1
    largest: float | None = None  # catches millimetres typed for centimetres
    after: str | None = None
    optional: bool = False
    always: bool = False  # names an item that the owner has just added
    covers: str | None = None  # a key of the thing asked about, which the options answer too
    only_options: bool = False  # a number that nobody could measure


class Topic(_Entry):
    """Questions that go together: plain keys, the items of a list, or one kind of element."""

    step: str
    title: str
    questions: dict[str, Phrasing] = {}
    list: str | None = None
    kind: str | None = None
    interior: bool = False  # the confinement room's inner walls or door, apart from their kind
    on_roof: bool = False  # roof windows, likewise
    item: str | None = None
    id: str = ""
    another: str | None = None
    presence: Phrasing | None = None

    @property
    def path(self) -> str:
        """The path that the engine names while nothing is listed."""
        if self.interior:
            return f"{self.list}.inner_{self.kind}"
        if self.on_roof:
            return f"{self.list}.roof_{self.kind}"
        return f"{self.list}.{self.kind}" if self.kind else self.list or ""


class StepText(_Entry):
    title: str
    intro: str


class ScreenText(_Entry):
    step: str
    title: str
    takes: list[str] = []
    follows: list[str] = []
    layout: Literal["guesses", "checklist", "buildings", "plants"] | None = None


class Preset(_Entry):
    label: str
    answer: str = ""
    also: dict[str, Any] = {}


class Presets(_Entry):
    options: dict[str, Preset]
    ask: str | None = None
    help: str | None = None
    drawing: str | None = None


def _typeset(node: Any) -> Any:
    if isinstance(node, dict):
        return {str(key): _typeset(value) for key, value in node.items()}
    if isinstance(node, list):
        return [_typeset(item) for item in node]
    return spaced(node) if isinstance(node, str) else node


@cache
def _file(name: str) -> Any:
    return _typeset(shipped_yaml(_FOLDER / f"{name}.yaml"))


@cache
def steps() -> dict[str, StepText]:
    return {name: StepText(**text) for name, text in _file("site")["steps"].items()}


@cache
def screens() -> dict[str, ScreenText]:
    planned = journey("screens") | {"mairie": journey("town_hall")}
    return {name: ScreenText(**text) for name, text in planned.items()}


@cache
def presets() -> dict[str, Presets]:
    return {key: Presets(**entry) for key, entry in _file("presets").items()}


def journey(part: str) -> Any:
    return _file("journey")[part]


def _kind_topic(name: str, kind: Kind) -> Topic:
    """A kind with no wording of its own is asked about by its label."""
    title = sentence(kind.label)
    presence = {
        "label": title,
        "ask": f"{title} : y en a-t-il ?",
        "help": kind.help or "Une règle en vigueur demande cette information.",
    }
    plain = {
        "step": "maison" if kind.part == "main" else "braises",
        "title": title,
        "id": kind.label.lower().replace(" ", "-"),
        "another": "En ajouter",
        "presence": presence,
    }
    section = _typeset(kind.web if "presence" in kind.web else plain | kind.web)
    return _element_topic(name, section)


def _element_topic(name: str, section: dict[str, Any]) -> Topic:
    own, common = section.get("questions", {}), _file("house")["element_questions"]
    questions = {key: common.get(key, {}) | own.get(key, {}) for key in common | own}
    return Topic(**section | {"list": "elements", "kind": name, "questions": questions})


@lru_cache(maxsize=8)
def topics(rulebook: Rulebook) -> list[Topic]:
    sections = [*_file("site")["sections"], *_file("house")["sections"]]
    kinds = rulebook.layers.kinds.items()
    return [
        *(Topic(**section) for section in sections),
        *(_kind_topic(name, kind) for name, kind in kinds),
        _element_topic("window", _file("house")["roof_windows"]),
        *(Topic(**section) for section in _file("house")["partitions"]),
    ]


@cache
def layer_questions() -> dict[str, Phrasing]:
    return {key: Phrasing(**entry) for key, entry in _file("house")["layer_questions"].items()}


def goals(part: str) -> Any:
    return _file("goals")[part]


def fire_day(part: str) -> Any:
    return _file("fire-day")[part]


def results(part: str) -> Any:
    return _file("results")[part]


def source_choices() -> dict[str, str]:
    """The owner's names for the types that can be drawn, then the guide's for the others."""
    drawn = {name: text for tool in results("palette") for name, text in tool["types"].items()}
    terms = vocabulary.values("source_type").items()
    return drawn | {name: sentence(term.label) for name, term in terms if name not in drawn}
