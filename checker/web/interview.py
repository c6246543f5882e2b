"""Which questions an owner sees: those that the engine misses, and those already answered."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from checker.french import sentence
from checker.model import vocabulary
from checker.model.kinds import kind_named
from checker.web import layers, words
from checker.web.paths import is_under, value_at
from checker.web.questions import (
    Question,
    confirmation,
    field_question,
    items_of,
    presence_question,
)
from checker.web.words import Phrasing, Topic
from checker.web.work import Case

_STEP_BY_PREFIX = {
    "defendability.clearing": "jardin",
    "defendability": "acces",
    "building": "maison",
    "refuge": "maison",
    "site.local": "jardin",
}


@dataclass
class Group:
    step: str
    title: str
    questions: list[Question] = field(default_factory=list)
    topic: Topic | None = None
    removable: str | None = None  # the path of the item that it describes
    extends: Topic | None = None  # offers to add another item

    @property
    def settled(self) -> list[Question]:
        return [q for q in self.questions if q.state in ("answered", "unknown")]

    @property
    def bare(self) -> bool:
        """Only says whether there is any, which needs no heading."""
        return len(self.questions) == 1 and self.questions[0].topic is not None


class Interview:
    def __init__(self, case: Case) -> None:
        self.case = case
        missing = [] if case.problem else case.assessment.missing
        assumed = {entry.path for entry in case.project.to_confirm}
        # An assumption has its own question, unless a second rule needs the value itself.
        self._missing = {m.path: None for m in missing if m.path not in assumed or m.rules[1:]}
        local = [f"site.local.{key}" for key in case.project.site.local]
        local += [f"elements.{e.id}.local.{key}" for e in case.project.elements for key in e.local]
        water = case.project.defendability.water or ()
        local += [f"defendability.water.{p.id}.local.{key}" for p in water for key in p.local]
        self._unplaced = dict.fromkeys([*case.asked, *local, *self._missing])
        self.moot: list[str] = []  # missing, but held back until another answer is known
        topics = words.topics(case.rulebook)
        groups = [group for topic in topics for group in self._groups(topic)]
        self.groups = [group for group in [*groups, *self._other_groups()] if group.questions]

    def questions(self, step: str | None = None) -> Iterator[tuple[Group, Question]]:
        for name in [step] if step else words.steps():
            yield from ((g, q) for g in self.groups if g.step == name for q in g.questions)

    def find(self, path: str | None) -> tuple[Group, Question] | None:
        return next((pair for pair in self.questions() if pair[1].path == path), None)

    def open(self, step: str | None = None) -> list[tuple[Group, Question]]:
        return [pair for pair in self.questions(step) if pair[1].state == "open"]

    def _groups(self, topic: Topic) -> Iterator[Group]:
        if topic.list is None:
            yield Group(topic.step, topic.title, self._fields("", topic.questions))
            return
        lead = []
        if topic.presence:
            self._unplaced.pop(topic.path, None)
            question = presence_question(self.case, topic, topic.presence)
            a_given = list(question.options) == ["oui"] and question.state == "answered"
            if not a_given and (question.state != "open" or topic.path in self._missing):
                lead = [question]
        items = items_of(self.case, topic)
        alone = len(items) == 1 and topic.list not in ("sources", "stored_fuels")
        if not alone:
            yield Group(topic.step, topic.title, lead)
        for item in items:
            path = f"{topic.list}.{item['id']}"
            questions = self._layers(path, item) if topic.kind and not topic.interior else []
            questions = self._fields(f"{path}.", topic.questions) + questions
            questions += self._leftovers(path, item)
            yield Group(
                topic.step,
                topic.title if alone else _item_title(topic, item),
                lead + questions if alone else questions,
                topic,
                removable=path if topic.presence and not alone else None,
                extends=topic if topic.another and item is items[-1] else None,
            )

    def _layers(self, path: str, item: dict[str, Any]) -> list[Question]:
        if not kind_named(item["kind"]).layered:
            return []
        phrasings = dict(layers.phrasings(item))
        if item.get("layers"):
            return self._fields(f"{path}.", phrasings)
        # Offered to anyone, and asked where the short description leaves the order in doubt.
        [(key, first)] = phrasings.items()
        needed = self._unplaced.pop(f"{path}.layers", False) is None
        first = first.model_copy(update={"optional": not needed, "always": True})
        return self._fields(f"{path}.", {key: first})

    def _fields(self, prefix: str, phrasings: Mapping[str, Phrasing]) -> list[Question]:
        questions = (self._field(prefix + key, phrasing) for key, phrasing in phrasings.items())
        return [question for question in questions if question]

    def _field(self, path: str, phrasing: Phrasing | None) -> Question | None:
        self._unplaced.pop(path, None)
        offered = phrasing and (
            phrasing.always or (path.startswith("project.") and phrasing.optional)
        )
        if value_at(self.case.document, path) is None:
            wanted = path in self._missing or path in self.case.asked or offered
            if not wanted:
                return None
            if self._is_moot(path, phrasing):
                self.moot.append(path)
                return None
        return field_question(self.case, path, phrasing)

    def _is_moot(self, path: str, phrasing: Phrasing | None) -> bool:
        """There is no sense in asking for the thickness of a shutter that may not exist."""
        parent = path.rpartition(".")[0]
        needed = [f"{parent}.{phrasing.after}"] if phrasing and phrasing.after else []
        if (block := self.case.rulebook.field_at(parent)) and block.may_be_none:
            needed.append(parent)
        if is_under(path, "refuge") or path.endswith(".confinement_room"):
            needed.append("assessment.strategy")
        return any(value_at(self.case.document, other) in (None, "none") for other in needed)

    def _leftovers(self, path: str, item: dict[str, Any]) -> list[Question]:
        """An item's keys that have no wording of their own, a pack's questions among them."""
        lists = path.removesuffix(f".{item['id']}")
        longer = [
            f"{lists}.{other['id']}"
            for other in value_at(self.case.document, lists)
            if other["id"].startswith(f"{item['id']}.")
        ]
        own = [
            other
            for other in self._unplaced
            if other.startswith(f"{path}.") and not any(is_under(other, p) for p in longer)
        ]
        return [question for other in own if (question := self._field(other, None))]

    def _other_groups(self) -> Iterator[Group]:
        groups: dict[tuple[str, str], list[Question]] = {}
        for path in list(self._unplaced):
            if not path.startswith(("elements.", "sources.", "stored_fuels.", "to_confirm.")) and (
                question := self._field(path, None)
            ):
                step = next((s for p, s in _STEP_BY_PREFIX.items() if is_under(path, p)), "lieu")
                groups.setdefault((step, _other_title(path)), []).append(question)
        yield from (Group(step, title, found) for (step, title), found in groups.items())
        assumed = dict.fromkeys(entry.path for entry in self.case.project.to_confirm)
        yield Group("jardin", "À confirmer", [confirmation(self.case, path) for path in assumed])


def _other_title(path: str) -> str:
    if path.startswith("refuge.elements."):
        return f"Le refuge : {path.split('.')[2]}"
    if is_under(path, "refuge"):
        return "Le refuge"
    return "Les règles locales" if ".local." in path else "Autres précisions"


def _item_title(topic: Topic, item: dict[str, Any]) -> str:
    if item.get("label"):
        return str(item["label"])
    if topic.list == "stored_fuels" and item.get("kind"):
        return sentence(vocabulary.label("fuel_kind", item["kind"]))
    return plain_name(item["id"])


def plain_name(identifier: str) -> str:
    """`pompe-à-chaleur-2` as `Pompe à chaleur 2`."""
    return sentence(identifier.replace("-", " ").replace("_", " "))
