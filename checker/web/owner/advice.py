"""The result as an owner reads it: what threatens the house, and what is still unknown."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from checker.french import named, sentence
from checker.model.result import Finding, MissingInput
from checker.web import words
from checker.web.owner.interview import Group
from checker.web.owner.journey import PLAN, TOWN_HALL, Journey
from checker.web.owner.plain_words import on_sides
from checker.web.owner.questions import Question
from checker.web.owner.sketch import forgotten_woods, heat_band
from checker.web.owner.work import Case

_DRAWN = ("building.footprint", "sources")
_IN_THE_FILE = "À compléter dans le fichier du projet."
_MOST_THREATS = 2
_MOST_NAMED = 3
_HARMFUL = ("high", "severe", "flames")


@dataclass(frozen=True)
class Threat:
    name: str
    in_flames: bool
    sides: str
    count: int  # of the façades that it reaches

    @property
    def effect(self) -> str:
        harm = "ses flammes atteindraient" if self.in_flames else "sa chaleur frapperait"
        return f"{harm} la maison, {self.sides}"


@dataclass
class Advice:
    """One thing to do, for all the findings that it would settle."""

    do: str
    why: str
    places: dict[str, None] = field(default_factory=dict)

    @property
    def where(self) -> str:
        return named(list(self.places), _MOST_NAMED) if self.places else ""


@dataclass(frozen=True)
class Gap:
    label: str
    help: str
    screen: str | None = None  # None where only the project file can say it
    path: str | None = None
    button: str = "Répondre"
    about: str = ""  # the path that a finding misses


def threats(case: Case) -> list[Threat]:
    """What puts façades in the flames, or else gives a hot one the largest share of its heat."""
    burnt: dict[str, list[str]] = defaultdict(list)
    heated: dict[str, list[str]] = defaultdict(list)
    for exposure in case.assessment.exposures:
        level = heat_band(exposure, case.rulebook.figures)["level"]
        if exposure.kind != "facade" or level not in _HARMFUL:
            continue
        shares: dict[str, float] = defaultdict(float)
        for part in exposure.contributions:
            shares[part.source] += (part.flux_kw_m2 or 0) * part.upwind
        engulfing = {part.source for part in exposure.contributions if part.immersion}
        for source in sorted(engulfing) or sorted(shares, key=shares.__getitem__)[-1:]:
            (burnt if level == "flames" else heated)[source].append(exposure.target)
    found = [
        Threat(thing.name, reached is burnt, sides, len(targets))
        for reached in (burnt, {s: targets for s, targets in heated.items() if s not in burnt})
        for source, targets in reached.items()
        if (thing := case.names.sources.get(source))
        and (sides := on_sides(case.project.building, targets))
    ]
    return sorted(found, key=lambda threat: (not threat.in_flames, -threat.count))[:_MOST_THREATS]


def unknown_heat(case: Case) -> str | None:
    """Why the heat shown may be far too low."""
    if case.lacks_a_map:
        return str(words.results("unmapped"))
    return forgotten_woods(case)


def _wording(case: Case, finding: Finding) -> tuple[str, str]:
    # Without a remedy, the method overruled the rule, and only its own message says why.
    if finding.remedy is None:
        return finding.title, case.plain(finding.message)
    rule = next(rule for rule in case.rulebook.rules if rule.id == finding.rule)
    default = "Les règles locales l'exigent." if finding.pack else ""
    return rule.to_do, rule.why or default


def things_to_do(case: Case, findings: Iterable[Finding]) -> list[Advice]:
    advice: dict[str, Advice] = {}
    for finding in findings:
        do, why = _wording(case, finding)
        entry = advice.setdefault(do, Advice(do, why))
        if thing := case.names.find(finding.subject):
            # A name's detail already says where the thing is.
            sides = "" if thing.detail else on_sides(case.project.building, finding.targets)
            entry.places[f"{thing.name}, {sides}" if sides else thing.name] = None
    return list(advice.values())


def _contradiction(case: Case, path: str) -> str | None:
    rules = {rule.id for rule in case.rulebook.rules if rule.contradiction}
    doubted = (f for f in case.assessment.findings if f.rule in rules and path in f.missing)
    return next((case.plain(finding.message) for finding in doubted), None)


def _explained_elsewhere(journey: Journey, path: str) -> bool:
    """Whether each finding that misses `path` also misses an answer that has its own gap."""
    explained = {
        question.path
        for _, question in journey.interview.questions()
        if question.state != "answered" or question.phrasing.lacking
    }
    readers = (f for f in journey.case.assessment.findings if path in f.missing)
    return all(explained.intersection(finding.missing) for finding in readers)


def _gap(journey: Journey, group: Group, question: Question) -> Gap | None:
    phrasing, screen = question.phrasing, journey.screen_of(question.path)
    if screen and group.minor and question.state in ("open", "assumed"):
        why = "Elle chauffe peu la maison, mais le résultat final demande sa sorte et sa hauteur."
        return Gap("La végétation lointaine", why, screen.id, button="Préciser")
    if screen is None or question.state in ("open", "assumed"):
        return None  # its goal offers it, or the letter
    if question.state == "unknown" and screen.chapter == TOWN_HALL:
        return None
    label = f"{group.title} : {phrasing.label[:1].lower()}{phrasing.label[1:]}"
    if question.state != "answered":
        button = "J'ai ce document" if question.state == "optional" else "Répondre"
        return Gap(label, phrasing.lacking or phrasing.help, screen.id, question.path, button)
    contradiction = _contradiction(journey.case, question.path)
    if phrasing.lacking and not contradiction:
        return Gap(label, phrasing.lacking)  # no button: asking again would change nothing
    if not contradiction and _explained_elsewhere(journey, question.path):
        return None
    why = contradiction or f"Votre réponse, « {question.answer} », ne suffit pas à conclure."
    return Gap(label, why, screen.id, question.path, "Corriger")


def _lacks_material(group: Group) -> bool:
    materials = (q for q in group.questions if q.path.endswith(".material"))
    return any(question.state in ("open", "unknown") for question in materials)


Asked = dict[str, tuple[Group, Question]]


def _gap_of(journey: Journey, asked: Asked, missing: MissingInput) -> Gap | None:
    case, path = journey.case, missing.path
    pair = asked.get(path) or asked.get(f"to_confirm.{path}")
    woods = forgotten_woods(case) if path == "sources" else None
    if path in journey.interview.moot:
        return None  # it follows from another answer, which has its own gap
    if woods or (path in _DRAWN and not (pair and journey.is_drawn)):
        what = "ce qui peut brûler autour" if path == "sources" else "la maison"
        why = woods or _contradiction(case, path) or "Sans cela, la chaleur reste inconnue."
        return Gap(f"Le plan : {what}", why, PLAN, button="Dessiner")
    if path == "elements":
        return Gap("Les murs", "Un côté de la maison n'a pas de mur.", "murs", button="Corriger")
    if pair and pair[1].state == "optional" and _lacks_material(pair[0]):
        return None  # the material may yet make the document needless
    if pair:
        return _gap(journey, *pair)
    clash = _contradiction(case, path)
    if clash and path.startswith("sources."):
        return Gap("Le plan", clash, PLAN, button="Corriger")
    return Gap(case.plain(sentence(missing.label)), clash or _IN_THE_FILE)


def gaps(journey: Journey) -> list[Gap]:
    """What keeps a finding undecided, but for the questions that wait and the town hall's."""
    interview = journey.interview
    asked = {question.path: (group, question) for group, question in interview.questions()}
    asked |= {path: asked[other] for path, other in interview.asked_by.items() if other in asked}
    found: dict[Gap, str] = {}
    for missing in journey.case.assessment.missing:
        if gap := _gap_of(journey, asked, missing):
            found.setdefault(gap, missing.path)
    return [replace(gap, about=path) for gap, path in found.items()]
