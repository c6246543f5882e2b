"""Which questions an owner sees: those that the engine misses, and those already answered."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from checker.model.kinds import kind_named
from checker.model.source_types import traits_of
from checker.model.surroundings import Source
from checker.web import words
from checker.web.owner import layers
from checker.web.owner.presets import with_presets
from checker.web.owner.questions import (
    Question,
    confirmation,
    covering,
    field_question,
    in_doubt,
    items_of,
    presence_question,
)
from checker.web.owner.work import Case, is_mapped
from checker.web.paths import is_under, value_at
from checker.web.words import Phrasing, Topic

_TANK_IN_THE_HEAT = "operation.gas-tank-heat"  # a study, which the tank's position may lift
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
    item: str | None = None  # the path of the item that it describes
    removable: bool = False
    extends: Topic | None = None  # offers to add another item
    source: Source | None = None
    minor: bool = False  # a mapped plant too far to matter: its questions are offered, never put

    @property
    def is_building(self) -> bool:
        return bool(self.source and traits_of(self.source.type).nature == "building")

    def key_of(self, question: Question) -> str:
        """Its path without the item's id, by which `wording/journey.yaml` names a question."""
        path = question.path.removeprefix("to_confirm.")
        if self.topic and self.item and not question.topic:
            path = self.topic.path + path.removeprefix(self.item)
        return path.removeprefix("elements.")


def _minor_plants(case: Case) -> set[str]:
    """The mapped plants that, at their worst, neither reach the house with their flames nor give
    any part of it enough heat to break a pane."""
    mapped = {
        source.id
        for source in case.project.sources or ()
        if is_mapped(source) and traits_of(source.type).nature == "plant"
    }
    begun = (path.removeprefix("sources.").rpartition(".")[0] for path in case.asked)
    mapped.difference_update(begun)
    if case.problem or not mapped:
        return set()
    limit = case.rulebook.figures["glazing_flux_limit_kw_m2"]
    for exposure in case.assessment.exposures:
        shares: dict[str, float] = defaultdict(float)
        for part in exposure.contributions:
            shares[part.source] += limit if part.immersion else part.flux_kw_m2 or 0
        mapped -= {source for source, flux in shares.items() if flux >= limit}
        if shares and (exposure.flux_kw_m2 or 0) >= limit:  # too hot only together
            mapped.discard(max(shares, key=shares.__getitem__))
    return mapped


class Interview:
    def __init__(self, case: Case) -> None:
        self.case = case
        missing = [] if case.problem else case.assessment.missing
        assumed = dict.fromkeys(entry.path for entry in case.project.to_confirm)
        # An assumption has its own question, unless a second rule needs the value itself.
        self._missing = {m.path: None for m in missing if m.path not in assumed or len(m.rules) > 1}
        findings = [] if case.problem else case.assessment.priorities
        tanks = (finding.subject for finding in findings if finding.rule == _TANK_IN_THE_HEAT)
        self._missing |= {f"stored_fuels.{tank}.position": None for tank in tanks}
        local = [f"site.local.{key}" for key in case.project.site.local]
        local += [f"elements.{e.id}.local.{key}" for e in case.project.elements for key in e.local]
        water = case.project.defendability.water or ()
        local += [f"defendability.water.{p.id}.local.{key}" for p in water for key in p.local]
        self._unplaced = dict.fromkeys([*case.asked, *local, *self._missing, *assumed])
        self.moot: list[str] = []  # missing, but held back until another answer is known
        self.asked_by: dict[str, str] = {}  # for a key that another key's question answers
        self._sources = {source.id: source for source in case.project.sources or ()}
        self._minor = _minor_plants(case)
        topics = words.topics(case.rulebook)
        groups = [group for topic in topics for group in self._groups(topic)]
        groups += self._other_groups()
        shown = {question.path for group in groups for question in group.questions}
        for group in groups:
            self._offer_presets(group)
        unshown = [confirmation(case, path) for path in assumed if path not in shown]
        groups.append(Group("lieu", "À confirmer", unshown))
        self.groups = [group for group in groups if group.questions]

    def questions(self) -> Iterator[tuple[Group, Question]]:
        for name in words.steps():
            yield from ((g, q) for g in self.groups if g.step == name for q in g.questions)

    def find(self, path: str | None) -> tuple[Group, Question] | None:
        return next((pair for pair in self.questions() if pair[1].path == path), None)

    def open(self) -> list[tuple[Group, Question]]:
        return [pair for pair in self.questions() if pair[1].state in ("open", "assumed")]

    def _presence(self, topic: Topic, items: list[dict[str, Any]]) -> list[Question]:
        if not topic.presence:
            return []
        self._unplaced.pop(topic.path, None)
        question = presence_question(self.case, topic, topic.presence)
        everywhere = topic.kind and kind_named(topic.kind).in_every_house
        if items and question.state == "answered" and (everywhere or len(question.options) == 1):
            return []
        needless = question.state == "open" and topic.path not in self._missing
        return [] if needless and not topic.on_roof else [question]

    def _groups(self, topic: Topic) -> Iterator[Group]:
        if topic.list is None:
            yield Group(topic.step, topic.title, self._fields("", topic.questions))
            return
        items = items_of(self.case, topic)
        lead = self._presence(topic, items)
        alone = len(items) == 1 and topic.list not in ("sources", "stored_fuels")
        if not alone:
            yield Group(topic.step, topic.title, self._merged(lead, ""), topic)
        for item in items:
            path = f"{topic.list}.{item['id']}"
            questions = self._layers(path, item) if topic.kind and not topic.interior else []
            questions = self._fields(f"{path}.", topic.questions) + questions
            questions += self._leftovers(path, item)
            source = self._sources[item["id"]] if topic.list == "sources" else None
            if any(q.path == f"{path}.upper_floors" and q.state == "open" for q in questions):
                # Either gives a neighbour's size, and floors can be counted from the street.
                questions = [q for q in questions if q.path != f"{path}.height_m"]
                self.asked_by[f"{path}.height_m"] = f"{path}.upper_floors"
            thing = self.case.names.at(path)
            yield Group(
                topic.step,
                thing.name if thing and not alone else topic.title,
                self._merged(lead + questions if alone else questions, path),
                topic,
                path,
                removable=bool(topic.presence) and not alone,
                extends=topic if topic.another and item is items[-1] else None,
                source=source,
                minor=bool(source and source.id in self._minor),
            )

    def _offer_presets(self, group: Group) -> None:
        """Gives the questions their presets, and hides those that a waiting preset may answer."""
        unanswered = {q.path for q in group.questions if q.state in ("open", "assumed")}
        for rank, question in enumerate(group.questions):
            key, topic = group.key_of(question), question.topic
            base = group.item or question.path.rpartition(".")[0]
            if topic and not group.item:  # the item that the answer will add
                base = f"{topic.list}.{topic.id}"
            # A neighbour's use and construction take one answer, unless she has given the first.
            if key == "sources.store" and f"{base}.construction" in unanswered:
                was_asked = question.path in self.case.asked
                question = question if was_asked else replace(question, state="assumed")
            if self._takes_presets(group, question, key):
                group.questions[rank] = with_presets(self.case, question, key, base)
        waiting = (q for q in group.questions if q.state in ("open", "assumed"))
        held = {path: q.path for q in waiting for one in q.presets.values() for path in one.also}
        self.asked_by |= held
        group.questions = [
            q for q in group.questions if q.path not in held or q.state == "answered"
        ]

    def _takes_presets(self, group: Group, question: Question, key: str) -> bool:
        topic = group.topic
        if topic and (topic.interior or topic.on_roof):
            return False
        if question.topic:  # with several items, it only asks whether there are any
            return bool(question.phrasing.covers)
        if key == "sources.type":
            plant = group.source and traits_of(group.source.type).nature == "plant"
            return bool(plant and in_doubt(self.case, question.path))
        return question.state != "assumed" or group.source is not None

    def _layers(self, path: str, item: dict[str, Any]) -> list[Question]:
        if not kind_named(item["kind"]).layered:
            return []
        phrasings = dict(layers.phrasings(item))
        if item.get("layers"):
            return self._fields(f"{path}.", phrasings)
        # Offered to anyone, and asked where the short description leaves the order in doubt.
        [(key, first)] = phrasings.items()
        self.asked_by[f"{path}.layers"] = f"{path}.{key}"
        needed = f"{path}.layers" in self._unplaced
        self._unplaced.pop(f"{path}.layers", None)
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
            if value_at(self.case.document, path) is None:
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
                groups.setdefault((step, self._other_title(path)), []).append(question)
        yield from (Group(step, title, found) for (step, title), found in groups.items())

    def _other_title(self, path: str) -> str:
        if path.startswith("refuge.elements."):
            element = self.case.names.at(path)
            return f"Le refuge : {element.name if element else 'éléments'}"
        if is_under(path, "refuge"):
            return "Le refuge"
        return "Les règles locales" if ".local." in path else "Autres précisions"

    def _merged(self, questions: list[Question], item: str) -> list[Question]:
        """A question that another covers is not put again, unless it alone is left to answer."""
        merged = {question.path: question for question in questions}
        for question in questions:
            if key := question.phrasing.covers:
                covered = merged.get(f"{item if question.topic else question.path}.{key}")
                merged[question.path] = both = covering(question, covered)
                if covered and covered.state == "answered" and covered.chosen == both.chosen:
                    self.asked_by[merged.pop(covered.path).path] = question.path
        return list(merged.values())
