"""The result as an owner reads it: what to do first and why, and what is still unknown."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from checker.french import listing, sentence
from checker.model.result import Finding
from checker.web.interview import Group, Interview, plain_name
from checker.web.paths import value_at
from checker.web.questions import Question, facade_names
from checker.web.sketch import forgotten_woods
from checker.web.work import Case

_DRAWN = ("building.footprint", "sources")


@dataclass
class Advice:
    """One thing to do, for all the findings that it would settle."""

    do: str
    why: str
    findings: list[Finding] = field(default_factory=list)
    places: dict[str, None] = field(default_factory=dict)


@dataclass(frozen=True)
class Gap:
    label: str
    help: str
    step: str | None = None  # None where only the project file can say it
    path: str | None = None


def _wording(case: Case, finding: Finding) -> tuple[str, str]:
    # Without a remedy, the method overruled the rule, and only its own message says why.
    if finding.remedy is None:
        return finding.title, finding.message
    rule = next(rule for rule in case.rulebook.rules if rule.id == finding.rule)
    default = "Les règles locales l'exigent." if finding.pack else ""
    return rule.to_do, rule.why or default


def _place(case: Case, finding: Finding) -> str | None:
    items = (
        value_at(case.document, f"{where}.{finding.subject}")
        for where in ("elements", "sources", "stored_fuels")
    )
    if not (item := next(filter(None, items), None)):
        return None
    name = item.get("label") or plain_name(finding.subject)
    facades = facade_names(case.project.building)
    sides = [facades[target] for target in facades if target in finding.targets]
    return f"{name}, côté {listing(sides)}" if sides else name


def things_to_do(case: Case, status: str) -> list[Advice]:
    advice: dict[str, Advice] = {}
    for finding in case.assessment.priorities:
        if finding.status == status:
            do, why = _wording(case, finding)
            entry = advice.setdefault(do, Advice(do, why))
            entry.findings.append(finding)
            if place := _place(case, finding):
                entry.places[place] = None
    return list(advice.values())


def _gap(group: Group, question: Question) -> Gap:
    phrasing = question.phrasing
    given = (
        f"Votre réponse, « {question.answer} », ne suffit pas à conclure. "
        if question.answer
        else ""
    )
    label = f"{group.title} : {phrasing.label[:1].lower()}{phrasing.label[1:]}"
    return Gap(label, given + (phrasing.lacking or phrasing.help), group.step, question.path)


def _lacks_material(group: Group) -> bool:
    return any(q.path.endswith(".material") and q.state != "answered" for q in group.questions)


def gaps(interview: Interview) -> Iterator[Gap]:
    """What keeps a finding undecided, but for the questions that have not been put yet."""
    asked = {question.path: (group, question) for group, question in interview.questions()}
    for missing in interview.case.assessment.missing:
        pair = asked.get(f"to_confirm.{missing.path}") or asked.get(missing.path)
        if missing.path in _DRAWN and not pair:
            what = "ce qui peut brûler autour" if missing.path == "sources" else "la maison"
            woods = forgotten_woods(interview.case) if missing.path == "sources" else None
            why = woods or "Sans cela, la chaleur reste inconnue."
            yield Gap(f"Le plan : dessiner {what}", why, "plan")
        elif missing.path == "elements":
            yield Gap(
                "Les murs : une façade n'a pas de mur", "Décrivez celui qui manque.", "maison"
            )
        elif pair and pair[1].state == "optional" and _lacks_material(pair[0]):
            continue  # the material may yet make the document needless
        elif pair and pair[1].state != "open":
            yield _gap(*pair)
        elif not pair and missing.path not in interview.moot:
            yield Gap(sentence(missing.label), "À compléter dans le fichier du projet.")
