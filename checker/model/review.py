"""The engineer's review: the avis, the revision, and the numbers that points keep across
revisions. Nothing here changes a status or the verdict."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count
from typing import Annotated, Literal

from pydantic import Field

from checker.model.base import Name, Section, Text
from checker.model.fields import Holds
from checker.model.result import SETTLED, WORST_FIRST, Finding

Stance = Annotated[str, Holds("choice", "stance")]
Fate = Literal["new", "kept", "lifted", "gone"]
_WORST_STANCE_FIRST = ("unfavourable", "suspended", "favourable")


class EarlierPoint(Section):
    number: Annotated[int, Field(ge=1, le=10**6)]
    rule: Name
    subject: Text
    title: Text | None = None
    label: Text | None = None
    reserved: bool = True  # false once lifted: only its number is then kept


class EarlierDossier(Section):
    """What `check --previous` keeps of the revision before."""

    index: Name | None = None
    date: datetime.date | None = None
    fingerprint: Name | None = None
    points: list[EarlierPoint] = []


class Review(Section):
    index: Name | None = None
    visit_date: datetime.date | None = None
    documents: list[Text] = []
    stance: Stance | None = None
    reason: Text | None = None
    conditions: list[Text] = []
    assumed_works: list[Text] = []
    previous: EarlierDossier | None = None


def stance_of(finding: Finding) -> str | None:
    """The least favourable avis given on a finding."""
    given = {opinion.stance for opinion in finding.opinions}
    return next((stance for stance in _WORST_STANCE_FIRST if stance in given), None)


def is_reserved(finding: Finding) -> bool:
    """Open by calculation, or held open by the engineer."""
    return finding.status not in SETTLED or stance_of(finding) in ("unfavourable", "suspended")


def numbered(findings: Sequence[Finding], previous: EarlierDossier | None) -> list[Finding]:
    """The same findings. One that is open or commented on gets a number: the one that it had, or
    else the next that no revision has used, the gravest first and like findings together."""
    known = {(p.rule, p.subject): p.number for p in (previous.points if previous else ())}
    fresh = count(max(known.values(), default=0) + 1)
    rules = {rule: rank for rank, rule in enumerate(dict.fromkeys(f.rule for f in findings))}
    points = [finding for finding in findings if is_reserved(finding) or finding.opinions]
    for finding in sorted(points, key=lambda f: (WORST_FIRST.index(f.status), rules[f.rule])):
        if (finding.rule, finding.subject) not in known:
            known[finding.rule, finding.subject] = next(fresh)
    return [
        f.model_copy(update={"number": n}) if (n := known.get((f.rule, f.subject))) else f
        for f in findings
    ]


def points_to_carry(
    findings: Sequence[Finding], previous: EarlierDossier | None
) -> list[EarlierPoint]:
    """What the next revision must know of this one, and of the numbers used before it."""
    earlier = previous.points if previous else []
    points = {point.number: point.model_copy(update={"reserved": False}) for point in earlier}
    for finding in findings:
        if finding.number:
            points[finding.number] = EarlierPoint.model_construct(
                number=finding.number,
                rule=finding.rule,
                subject=finding.subject,
                title=finding.title[:300],
                label=finding.subject_label[:300],
                reserved=is_reserved(finding),
            )
    return [points[number] for number in sorted(points)]


@dataclass(frozen=True)
class Reservation:
    number: int
    title: str
    label: str
    fate: Fate  # `gone` is not `lifted`: the rule is no longer applied to that subject


def _passes_another_way(point: EarlierPoint, findings: Sequence[Finding]) -> bool:
    """Whether the point's subject now passes its step under another rule, as a window does once it
    has a shutter."""
    step = point.rule.partition(".")[0]
    now = [f for f in findings if (f.step, f.subject) == (step, point.subject)]
    passes = any(f.status == "pass" for f in now) and not any(map(is_reserved, now))
    return passes and point.subject not in ("site", "building")


def reservations(findings: Sequence[Finding], previous: EarlierDossier) -> list[Reservation]:
    """What became of the earlier reservations, and the new ones, by number."""
    now = {(finding.rule, finding.subject): finding for finding in findings}
    found = []
    for point in (point for point in previous.points if point.reserved):
        finding = now.pop((point.rule, point.subject), None)
        fate: Fate = "gone"
        if finding and is_reserved(finding):
            fate = "kept"
        elif finding.status == "pass" if finding else _passes_another_way(point, findings):
            fate = "lifted"
        label = finding.subject_label if finding else point.label
        found.append(Reservation(point.number, point.title or "", label or "", fate))
    found += [
        Reservation(finding.number, finding.title, finding.subject_label, "new")
        for finding in now.values()
        if finding.number and is_reserved(finding)
    ]
    return sorted(found, key=lambda reservation: reservation.number)
