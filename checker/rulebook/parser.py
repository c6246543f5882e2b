"""Turns a condition as written into a compiled one, refusing whatever it does not know."""

import math
from collections.abc import Mapping
from typing import Any, Literal

from checker.french import closest, did_you_mean, fold, listing
from checker.model import fire_classes
from checker.model.base import LARGEST_NUMBER, convert
from checker.model.fields import FieldSpec
from checker.model.kinds import Kind
from checker.model.scalars import parse_boolean, parse_commune_code, parse_number
from checker.rulebook.conditions import (
    COMPARISONS,
    Condition,
    Derived,
    Group,
    Limit,
    Not,
    Test,
    children,
)
from checker.rulebook.subjects import Fields, with_alike
from checker.rulebook.syntax import DerivedFact, Parameter

#: Parts in a group or a list
MAX_PARTS = 40
#: Levels of a condition, once facts are expanded
MAX_DEPTH = 40
#: Parts of a condition, once facts are expanded
MAX_SIZE = 3_000
#: Communes in a list
MAX_COMMUNES = 1_000
NUMERIC = ("number", "integer")
COMMUNE = "project.insee"
_TERMS = ("of", "times", "divided_by", "plus", "plus_pct", "capped_at")


def unknown(what: str, name: object, known: Any) -> ValueError:
    meant = closest(str(name), {fold(str(option)): option for option in known}, likeness=0.6)
    return ValueError(f"{what} « {name} » n'existe pas{did_you_mean(meant)}")


class Parser:
    """Parses for one family of subjects. Errors are French ValueErrors."""

    def __init__(
        self,
        fields: Fields,
        facts: Mapping[str, DerivedFact],
        parameters: Mapping[str, Parameter],
        zones: Mapping[str, str],
        kinds: Mapping[str, Kind],
    ) -> None:
        self.fields = fields
        self._facts = facts
        self._parameters = parameters
        self._zones = zones
        self._kinds = kinds
        self._compiled: dict[object, Condition] = {}
        self._extent: dict[Condition, tuple[int, int]] = {}
        self._deriving: list[str] = []

    def parse(self, written: object) -> Condition:
        if not isinstance(written, Mapping) or not written:
            raise ValueError(
                f"« {written} » n'est pas une condition (ex. : mesh_mm: {{at_most: 5}})"
            )
        if "if" in written:
            return self._if_then_else(written)
        return self._group("all", [self._entry(str(key), value) for key, value in written.items()])

    def derived(self, name: str) -> Condition:
        if name in self._deriving:
            cycle = " → ".join([*self._deriving[self._deriving.index(name) :], name])
            raise ValueError(f"les faits se définissent en boucle : {cycle}")
        if len(self._deriving) > MAX_DEPTH:
            raise ValueError(f"plus de {MAX_DEPTH} faits s'enchaînent")
        if name not in self._compiled:
            fact = self._facts[name]
            self._deriving.append(name)
            try:
                inner = self.parse(fact.holds)
            finally:
                self._deriving.pop()
            self._intern(name, Derived(name, fact.label, fact.shown, tuple(fact.decisions), inner))
        return self._compiled[name]

    def value(self, field: str, written: object) -> Any:
        """A constant of a field, as facts hold it."""
        if field not in self.fields:
            raise unknown("le champ", field, self.fields)
        spec = self.fields[field]
        if spec.may_be_none:
            return convert(FieldSpec(field, "choice", "", group="presence"), written) == "present"
        value = parse_commune_code(written) if field == COMMUNE else convert(spec, written)
        if field == "zoning.zone":
            return self._zone(str(value))
        if spec.group and value not in spec.choices:
            raise unknown("la valeur", written, spec.choices)
        return value

    def _zone(self, name: str) -> str:
        if fold(name) not in self._zones:
            raise unknown("la zone", name, self._zones)
        return fold(name)

    def _intern(self, key: object, condition: Condition) -> Condition:
        """The one object for all conditions equal to this. Refuses one too large or too deep."""
        if key not in self._compiled:
            extents = [self._extent[child] for child in children(condition)]
            size = 1 + sum(size for size, _ in extents)
            depth = 1 + max((depth for _, depth in extents), default=0)
            if size > MAX_SIZE or depth > MAX_DEPTH:
                raise ValueError(
                    "condition trop grande ou trop profonde, une fois ses faits développés"
                )
            self._compiled[key], self._extent[condition] = condition, (size, depth)
        return self._compiled[key]

    def _group(self, mode: Literal["all", "any"], parts: list[Condition]) -> Condition:
        distinct = tuple(dict.fromkeys(parts))
        if len(distinct) > MAX_PARTS:
            raise ValueError(f"plus de {MAX_PARTS} conditions dans un même groupe")
        return (
            distinct[0]
            if len(distinct) == 1
            else self._intern((mode, distinct), Group(mode, distinct))
        )

    def _not(self, inner: Condition) -> Condition:
        return self._intern(("not", inner), Not(inner))

    def _if_then_else(self, written: Mapping[str, Any]) -> Condition:
        if set(written) != {"if", "then", "else"}:
            raise ValueError("« if » s'accompagne de « then » et de « else », et de rien d'autre")
        test, then, otherwise = (self.parse(written[key]) for key in ("if", "then", "else"))
        # The third branch decides when both outcomes hold, without asking for the test's inputs.
        branches = [[test, then], [self._not(test), otherwise], [then, otherwise]]
        return self._group("any", [self._group("all", branch) for branch in branches])

    def _entry(self, key: str, written: object) -> Condition:
        if key in ("all", "any"):
            if not isinstance(written, list) or not written:
                raise ValueError(f"« {key} » attend une liste de conditions")
            return self._group("all" if key == "all" else "any", list(map(self.parse, written)))
        if key == "not":
            return self._not(self.parse(written))
        if key in self._facts:
            return self.derived(key) if parse_boolean(written) else self._not(self.derived(key))
        if key not in self.fields:
            raise unknown("le champ", key, [*self.fields, *self._facts])
        operations = written if isinstance(written, Mapping) and written else {"is": written}
        return self._group("all", [self._test(key, *operation) for operation in operations.items()])

    def _test(self, field: str, operator: Any, written: object) -> Condition:
        spec = self.fields[field]
        allowed = operators(field, spec)
        if operator not in allowed:
            raise ValueError(
                f"« {operator} » ne s'applique pas au champ {field} ; "
                f"comparaisons possibles : {listing(allowed, 'ou')}"
            )
        used: list[str] = []
        operand: Any
        if operator in COMPARISONS:
            operand = self._limit(spec, written, used)
        elif operator == "given":
            operand = parse_boolean(written)
        elif operator in ("meets", "proves") or spec.type == "boolean":
            operand = self.value(field, self._resolve(written, used))
        else:
            listed = self._resolve(written, used)
            values = listed if isinstance(listed, list) else [listed]
            most = MAX_COMMUNES if field == COMMUNE else MAX_PARTS
            if not 0 < len(values) <= most:
                raise ValueError(f"une liste compte de 1 à {most} valeurs")
            operator, operand = "in", tuple(dict.fromkeys(self.value(field, v) for v in values))
            if spec.group == "kind":
                operand = with_alike(operand, self._kinds)
        test = Test(field, spec, operator, operand, tuple(used))
        kept = self._intern((field, operator, operand, test.parameters), test)
        if not (isinstance(written, Mapping) and "capped_at" in written):
            return kept
        # Two tests, so that the cap can decide alone while the other field is unknown.
        cap = self._test(field, operator, written["capped_at"])
        return self._group("any" if operator in ("at_least", "above") else "all", [kept, cap])

    def _resolve(self, written: object, used: list[str]) -> object:
        if not (isinstance(written, str) and written.startswith("$")):
            return written
        if written[1:] not in self._parameters:
            raise unknown("le paramètre", written[1:], self._parameters)
        used.append(written[1:])
        return self._parameters[written[1:]].value

    def _limit(self, spec: FieldSpec, written: object, used: list[str]) -> Limit:
        terms = written if isinstance(written, Mapping) else {"of": written}
        if "of" not in terms or not set(terms) <= set(_TERMS):
            raise ValueError(
                f"une limite calculée s'écrit {{of: …}}, avec au besoin {listing(_TERMS[1:])}"
            )

        def amount(key: str, unit: str, default: float = 0) -> float:
            value = parse_number(self._resolve(terms.get(key, default), used), unit)
            if not abs(value) <= LARGEST_NUMBER:
                raise ValueError(f"limite démesurée : {terms[key]}")
            return value

        def numeric_field(key: str) -> str | None:
            other = self.fields.get(str(terms.get(key)))
            return str(terms[key]) if other and other.type in NUMERIC else None

        if inverse := numeric_field("divided_by"):
            base: float | str = inverse
            divisor = amount("of", "")
        else:
            base, divisor = (
                numeric_field("of") or amount("of", spec.unit),
                amount("divided_by", "", 1),
            )
        times = amount("times", "", 1)
        if times <= 0 or (divisor <= 0 and not inverse):
            raise ValueError("« times » et « divided_by » attendent un nombre supérieur à zéro")
        cap = amount("capped_at", spec.unit) if "capped_at" in terms else math.inf
        margins = amount("plus", spec.unit), amount("plus_pct", "%")
        return Limit(base, *margins, times, divisor, bool(inverse), cap)


def operators(field: str, spec: FieldSpec) -> tuple[str, ...]:
    """The comparisons that a field takes."""
    if field == COMMUNE:
        return ("is", "in", "given")
    if spec.type in NUMERIC:
        return (*COMPARISONS, *(("is", "in") if spec.type == "integer" else ()), "given")
    if spec.type in fire_classes.PARSERS:
        return ("meets", "proves", "given")
    return {"boolean": ("is", "given"), "choice": ("is", "in", "given")}.get(spec.type, ("given",))
