"""A condition as rows of a form: a field, a comparison and a value each."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from checker.french import sentence
from checker.model import fire_classes
from checker.model.fields import FieldSpec
from checker.model.scalars import parse_boolean
from checker.rulebook import Rulebook
from checker.rulebook.conditions import COMPARISONS
from checker.rulebook.parser import COMMUNE, NUMERIC, operators
from checker.rulebook.subjects import ELEMENT, family, project_fields
from checker.rulebook.syntax import RawCondition
from checker.web.bureau.forms import usual_keys
from checker.web.bureau.pack.draft import (
    Field,
    FormFault,
    Values,
    as_number,
    fault_at,
    field,
    needed,
    text_at,
    ticked,
    typed_number,
)

_WORDS = {
    "at_least": "au moins",
    "at_most": "au plus",
    "above": "plus de",
    "below": "moins de",
    "share": "au moins une part d'une autre mesure",
    "deemed": "au moins la classe, ou réputé tel sans essai",
    "meets": "au moins la classe, sur procès-verbal",
    "in": "parmi",
    "not_in": "autre que",
    "is": "vaut",
}
# The fact that stands for a test report, and the class that it proves.
_DEEMED = {
    "reaction": ("outer_face_deemed_a1", "A1"),
    "resistance": ("deemed_e30", "E30"),
    "external_fire": ("deemed_broof", "Broof(t3)"),
    "screen.reaction": ("screen_deemed_a1", "A1"),
    "screen.resistance": ("screen_deemed_e30", "E30"),
}
_CLASS_HINTS = {
    "reaction": "Par exemple M1, C-s3,d0, ou les deux : B-s3,d0 (M1).",
    "resistance": "Par exemple E30 ou CF 1/2 h.",
    "external_fire": "Par exemple Broof(t3).",
}
_OF_THE_SITE = (
    *("building.use", "footprint_area_m2", "building.upper_floors", "building.height_m"),
    *("building.n50", "zoning.distance_to_forest_m", "site.max_slope_deg", COMMUNE),
)
_COMPUTED = ("on_roof", "declared_glazed", "laminated")
_SHARE_TERMS = ("of", "divided_by", "capped_at")


class Rows:
    """For a rule about these kinds of subject."""

    def __init__(self, rulebook: Rulebook, kinds: Sequence[str]) -> None:
        self.parser = rulebook.compiler.parser(list(kinds))
        self.specs = self.parser.fields
        self._rulebook, self._kinds = rulebook, kinds

    def offered(self) -> dict[str, str]:
        """The subject's own keys, those that rules read first, then some of the site's."""
        declared = [name for name in self.specs if name not in project_fields()]
        if family(self._kinds[0]) == ELEMENT:
            kinds = [kind for kind in self._kinds if kind in self._rulebook.layers.kinds]
            heads = {"material", "thickness_mm", "reaction", *_COMPUTED, "local", "site"}
            heads = heads.union(*(usual_keys(kind, self._rulebook) for kind in kinds))
            heads -= {"kind", "measured", "judged_by_flux"}
            declared = [name for name in declared if name.partition(".")[0] in heads]
        skipped = re.compile(r".*_ruled|evidence_age_years|private_road|flux_kw_m2|blast_wall.*")
        names = (name for name in [*declared, *_OF_THE_SITE] if not skipped.fullmatch(name))
        return {name: self.specs[name].label for name in names if self._operators(name)}

    def _operators(self, name: str) -> list[str]:
        if not (spec := self.specs.get(name)):
            return []
        allowed = operators(name, spec)
        if spec.type in NUMERIC:
            return ["at_least", "at_most", "above", "below", "share"]
        if "meets" in allowed:
            return ["deemed", "meets"] if name in _DEEMED else ["meets"]
        return ["in", "not_in"] if "in" in allowed else ["is"] if "is" in allowed else []

    def _operator(self, row: Values) -> str:
        allowed = self._operators(text_at(row, "field"))
        return next((each for each in allowed if each == row.get("operator")), allowed[0])

    def fields(self, row: Values) -> Iterator[Field]:
        name, offered = text_at(row, "field"), self.offered()
        allowed = self._operators(name)
        offered |= {name: self.specs[name].label} if allowed else {}
        labels = {key: sentence(label) for key, label in offered.items()}
        yield field(
            "field", "donnée", "choice", labels, resets=["operator", "value", *_SHARE_TERMS]
        )
        if not allowed:
            return
        spec = self.specs[name]
        if allowed[1:]:
            words = {operator: _WORDS[operator] for operator in allowed}
            yield field("operator", "comparaison", "choice", words, default=allowed[0])
        if self._operator(row) == "share":
            others = {
                k: v for k, v in labels.items() if self.specs[k].type in NUMERIC and k != name
            }
            yield field("of", "autre mesure", "choice", others)
            yield field("divided_by", "divisée par", help="3 pour un tiers, 2 pour la moitié.")
            yield field("capped_at", "sans exiger plus de", unit=spec.unit)
        elif spec.type == "boolean":
            yield field("value", "valeur", "boolean", default=True)
        elif spec.type == "choice":
            yield field("value", "valeurs", "several", spec.choices)
        else:
            hint = "Codes INSEE, séparés par des virgules." if name == COMMUNE else None
            yield field("value", "valeur", unit=spec.unit, hint=_CLASS_HINTS.get(spec.type, hint))

    def written(self, rows: Sequence[Values], mode: str, at: str) -> RawCondition | None:
        """The condition of these rows. `at` is their key in the form."""
        parts = []
        for rank, row in enumerate(rows):
            if not self._operators(name := needed(row, "field", at, rank)):
                raise FormFault("cette donnée ne convient pas à cet objet", at, rank, "field")
            with fault_at(at, rank, "of" if self._operator(row) == "share" else "value"):
                part = self._written_row(name, row, (at, rank))
                self.parser.parse(part)
            # Nothing is known of a shutter that is not there, which must fail and not be asked.
            block = name.rpartition(".")[0]
            is_optional = block in self.specs and self.specs[block].may_be_none
            parts.append({block: "oui"} | part if is_optional else part)
        if len(parts) < 2:
            return parts[0] if parts else None
        if mode == "any":
            return {"any": parts}
        merged = {key: value for part in parts for key, value in part.items()}
        fits = all(merged[key] == value for part in parts for key, value in part.items())
        return merged if fits else {"all": parts}

    def _written_row(self, name: str, row: Values, at: tuple[str, int]) -> RawCondition:
        spec, operator = self.specs[name], self._operator(row)
        if operator == "is":
            return {name: "non" if row.get("value") is False else "oui"}
        if operator == "share":
            terms = {"of": needed(row, "of", *at)}
            for key, unit in (("divided_by", ""), ("capped_at", spec.unit)):
                with fault_at(*at, key):
                    terms |= {key: as_number(text, unit)} if (text := text_at(row, key)) else {}
            return {name: {"at_least": terms}}
        text = needed(row, "value", *at)
        if operator in COMPARISONS:
            return {name: {operator: as_number(text, spec.unit)}}
        if operator in ("in", "not_in"):
            values = re.findall(r"[^\s,;]+", text) if name == COMMUNE else ticked(row, "value")
            test = {name: {"in": values}}
            return test if operator == "in" else {"not": test}
        parse = fire_classes.PARSERS[spec.type]
        required = text if text.startswith("$") else str(parse(text))
        meets = {name: {"meets": required}}
        if operator == "deemed" and not text.startswith("$"):
            fact, proved = _DEEMED[name]
            if name.endswith("reaction") or parse(proved).meets(parse(required)):
                return {"any": [meets, {fact: "oui"}]}
        return meets

    def read(self, condition: RawCondition | None) -> tuple[list[Values], str] | None:
        """The rows and their mode, or None if rows cannot say this very condition."""
        if condition is None:
            return [], "all"
        try:
            mode, parts = self._parts(condition)
            rows = [self._row(part) for part in parts]
            again = self.written(rows, mode, "")
            same = self.parser.parse(again) is self.parser.parse(condition)
        except (FormFault, ValueError, KeyError, TypeError, AttributeError):
            return None
        return (rows, mode) if same else None

    def _parts(self, condition: RawCondition) -> tuple[str, list[RawCondition]]:
        if list(condition) in (["all"], ["any"]) and not _is_deemed(condition):
            [(mode, parts)] = condition.items()
            return mode, [dict([list(part.items())[-1]]) for part in parts]
        guards = {key.rpartition(".")[0] for key in condition}
        return "all", [{key: value} for key, value in condition.items() if key not in guards]

    def _row(self, part: RawCondition) -> Values:
        if _is_deemed(part):
            return self._row(part["any"][0]) | {"operator": "deemed"}
        [(name, test)] = part.items()
        if name == "not":
            return self._row(test) | {"operator": "not_in"}
        [(operator, operand)] = test.items() if isinstance(test, dict) else [("is", test)]
        return {"field": name} | _operand(name, self.specs[name], operator, operand)


def _is_deemed(condition: RawCondition) -> bool:
    facts = [{fact: "oui"} for fact, _ in _DEEMED.values()]
    parts = condition.get("any", [])
    return len(condition) == 1 and len(parts) == 2 and parts[1] in facts


def _operand(name: str, spec: FieldSpec, operator: str, operand: Any) -> Values:
    if isinstance(operand, dict):
        terms = {key: v if key == "of" else typed_number(v) for key, v in operand.items()}
        return {"operator": "share"} | terms
    if spec.type == "boolean":
        return {"value": parse_boolean(operand)}
    if spec.type in NUMERIC:
        return {"operator": operator, "value": typed_number(operand)}
    if operator == "meets":
        return {"operator": operator, "value": operand}
    values = operand if isinstance(operand, list) else [operand]
    if not all(name == COMMUNE or value in spec.choices for value in values):
        raise KeyError(name)
    return {"operator": "in", "value": ", ".join(values) if name == COMMUNE else values}
