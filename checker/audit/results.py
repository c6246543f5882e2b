"""Compares the result that a dossier states with the one computed again from its project."""

import json
import math
from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel, ValidationError

from checker.audit.outcome import Drift
from checker.french import clip, number, yes_no
from checker.model.result import WORST_FIRST, Assessment, Status, Verdict, verdict_of
from checker.model.vocabulary import label
from checker.remedy import Remedy

_IDENTIFIERS = {"findings": ("rule", "subject"), "exposures": ("target",), "steps": ("step",)}
_ITEMS = {"findings": "constat", "exposures": "exposition", "steps": "étape"}
_KEYS = {
    "status": "statut",
    "path": "chemin suivi",
    "answer": "réponse",
    "found": "déclaré ou calculé",
    "required": "exigé",
    "missing": "informations manquantes",
    "notices": "mentions",
    "text": "texte",
    "figures": "valeurs retenues",
    "value": "valeur",
    "calculation": "calcul",
    "flux_kw_m2": "flux",
    "duration_min": "durée",
    "rules_fingerprint": "empreinte des règles",
}
_ABSENT = object()


class _StatedFinding(BaseModel):
    rule: str
    subject: str
    status: Status
    title: str
    subject_label: str


class StatedResult(BaseModel):
    """The little that the result of every release holds."""

    verdict: Verdict
    version: str
    rules_fingerprint: str
    findings: list[_StatedFinding]

    @classmethod
    def of(cls, document: dict[str, Any] | None) -> "StatedResult | None":
        try:
            return cls.model_validate(document)
        except ValidationError:
            return None

    @property
    def follows_from_its_findings(self) -> bool:
        return self.verdict == verdict_of(finding.status for finding in self.findings)


def drifts(stated: StatedResult, computed: Assessment) -> list[Drift]:
    """The findings that appeared, vanished or changed status, today's worst first."""
    then = {(finding.rule, finding.subject): finding for finding in stated.findings}
    now = {(finding.rule, finding.subject): finding for finding in computed.findings}
    changed = []
    for key, finding in {**then, **now}.items():
        before, after = (side[key].status if key in side else None for side in (then, now))
        if before != after:
            names = finding.model_dump(include={"rule", "subject", "title", "subject_label"})
            changed.append(Drift(**names, then=before, now=after))
    return sorted(changed, key=lambda d: [WORST_FIRST.index(s or "pass") for s in (d.now, d.then)])


def result_differences(stated: dict[str, Any], computed: Assessment) -> Iterator[str]:
    document = json.loads(computed.to_json())
    for key in dict.fromkeys([*document, *stated]):
        said, meant = stated.get(key, _ABSENT), document.get(key, _ABSENT)
        if key in _IDENTIFIERS and isinstance(said, list):
            yield from _items(key, said, meant)
        else:
            yield from _values([key], said, meant)


def remedy_differences(stated: dict[str, Any] | None, computed: Remedy) -> Iterator[str]:
    return _values(["plan de correction"], stated, json.loads(computed.to_json()))


def _items(key: str, stated: list[Any], computed: list[Any]) -> Iterator[str]:
    def name(item: Any) -> str:
        fields = item if isinstance(item, dict) else {}
        return clip(" sur ".join(str(fields.get(field)) for field in _IDENTIFIERS[key]), 500)

    said, meant = ({name(item): item for item in items} for items in (stated, computed))
    if len(stated) - len(said) > len(computed) - len(meant):
        yield f"Résultat joint, {key} : une entrée y figure deux fois."
    for item in dict.fromkeys([*meant, *said]):
        place = [f"{_ITEMS[key]} {item}"]
        differences = _values(place, said.get(item, _ABSENT), meant.get(item, _ABSENT))
        if first := next(differences, None):  # the status comes before the wording
            yield first


def _values(place: list[str], said: Any, meant: Any) -> Iterator[str]:
    if isinstance(said, dict) and isinstance(meant, dict):
        for key in dict.fromkeys([*meant, *said]):
            yield from _values([*place, key], said.get(key, _ABSENT), meant.get(key, _ABSENT))
    elif isinstance(said, list) and isinstance(meant, list) and len(said) == len(meant):
        for rank, pair in enumerate(zip(said, meant, strict=True), 1):
            yield from _values([*place, str(rank)], *pair)
    elif not _equal(said, meant):
        where = f"Résultat joint, {clip(', '.join(_KEYS.get(key, key) for key in place), 200)}"
        if said is _ABSENT:
            yield f"{where} : absent, alors que le nouveau calcul le donne."
        elif meant is _ABSENT:
            yield f"{where} : présent, alors que le nouveau calcul ne le donne pas."
        else:
            shown, computed = _text(said, place[-1]), _text(meant, place[-1])
            yield f"{where} : il indique {shown}, le nouveau calcul donne {computed}."


def _equal(said: Any, meant: Any) -> bool:
    if isinstance(said, float) and isinstance(meant, float):  # processors round differently
        return math.isclose(said, meant, rel_tol=1e-6, abs_tol=1e-9)
    return bool(said == meant)


def _text(value: Any, key: str) -> str:
    match value:
        case None:
            return "aucune valeur"
        case bool():
            return yes_no(value)
        case float():
            return number(value, 6)
        case list() | dict():
            return f"{len(value)} entrée(s)"
    return f"« {clip(label(key, value) if key in ('status', 'verdict') else str(value), 100)} »"
