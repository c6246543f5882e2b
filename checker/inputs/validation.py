"""Checking a document against a model, with every error in French and in its place, at once."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from checker.errors import InputError
from checker.french import closest, did_you_mean, listing, number
from checker.inputs.document import Spot, spot_of
from checker.inputs.limits import MAX_PROBLEMS_SHOWN
from checker.model.base import key_spellings, spell_key
from checker.model.fields import FieldSpec, fields_of

_LONGEST_CAUSE = 700


@dataclass(frozen=True)
class Problem:
    path: str  # dotted; a list's item goes by its id, or else by its rank from 1
    cause: str
    spot: Spot

    def error(self) -> InputError:
        place = ", ".join(filter(None, [self.spot.place, _shortened(self.path)]))
        return InputError(_shortened(self.cause), self.spot.file, place or None)


def _shortened(text: str) -> str:
    half = _LONGEST_CAUSE // 2
    return text if len(text) <= _LONGEST_CAUSE else f"{text[:half]}…{text[-half:]}"


class InvalidDocument(InputError):
    """`cause`, `file` and `place` are the first problem's; the text lists them all."""

    def __init__(self, problems: Sequence[Problem], unlisted: int = 0) -> None:
        self.problems = list(problems)
        self.unlisted = unlisted
        first = self.problems[0].error()
        super().__init__(first.cause, first.file, first.place)
        self.args = (self.problems, unlisted)  # what unpickling passes back

    @property
    def pairs(self) -> list[tuple[str, str]]:
        """Each problem's dotted path and French cause."""
        return [(problem.path, problem.cause) for problem in self.problems]

    def __str__(self) -> str:
        lines = [str(problem.error()) for problem in self.problems[:MAX_PROBLEMS_SHOWN]]
        if others := len(self.problems) + self.unlisted - len(lines):
            lines.append(f"… et {number(others)} autre(s) erreur(s)")
        return "\n".join(lines)


Model = TypeVar("Model", bound=BaseModel)

_MAX_PROBLEMS = 200
_BLOCK = "un bloc de lignes « clé: valeur » est attendu ici"
_LIST = "une liste est attendue ici, entre crochets ou avec un tiret par ligne"
_CAUSES = {
    "missing": "cette donnée est obligatoire",
    "greater_than": "la valeur doit dépasser {gt}",
    "greater_than_equal": "la valeur doit être d'au moins {ge}",
    "less_than": "la valeur doit rester inférieure à {lt}",
    "less_than_equal": "la valeur ne peut pas dépasser {le}",
    "string_too_long": "texte trop long : {max_length} caractères au plus",
    "string_too_short": "texte trop court : {min_length} caractère(s) au moins",
    "string_pattern_mismatch": "ce texte n'a pas la forme attendue ({pattern})",
    "string_unicode": "ce texte contient un caractère incorrect",
    "too_long": "liste trop longue : {max_length} entrées au plus",
    "too_short": "liste trop courte : {min_length} entrée(s) au moins",
    "literal_error": "valeurs possibles : {expected}",
    "enum": "valeurs possibles : {expected}",
    "invalid_key": "une clé doit être un simple mot",
    "recursion_loop": "imbrication trop profonde",
}
_CAUSES_BY_FAMILY = {
    "model": _BLOCK,
    "dict": _BLOCK,
    "mapping": _BLOCK,
    "dataclass": _BLOCK,
    "list": _LIST,
    "tuple": _LIST,
    "set": _LIST,
    "string": "un simple texte est attendu ici",
    "int": "un nombre entier est attendu",
    "float": "un nombre est attendu",
    "finite": "un nombre est attendu",
    "bool": "répondez par oui ou non",
    "date": "une date est attendue (ex. : 02/03/2026)",
}
_BOUNDS = ("gt", "ge", "lt", "le")


@dataclass
class _Place:
    keys: list[str]
    spot: Spot
    owner: type[BaseModel] | None = None  # the model that holds the last key
    spec: FieldSpec | None = None
    in_union: bool = False


def written_key(block: Mapping[Any, Any], key: object, model: type[BaseModel] | None) -> Any:
    """The spelling under which a block gives a key, or None."""
    if key in block:
        return key
    return next((k for k in block if model and spell_key(model, k) == key), None)


def item_name(item: object, index: int, model: type[BaseModel] | None) -> str:
    name = item.get(written_key(item, "id", model)) if isinstance(item, Mapping) else None
    return (isinstance(name, str | int) and str(name).strip()) or str(index + 1)


def _locate(error: ErrorDetails, root: type[BaseModel], node: Any, name: str) -> _Place:
    """Follow pydantic's location through the document, skipping its names of union members."""
    place = _Place([], Spot(name))
    model: type[BaseModel] | None = root
    for rank, part in enumerate(error["loc"], 1):
        if isinstance(node, list | tuple) and isinstance(part, int) and part < len(node):
            place.spot = spot_of(node, part) or place.spot
            node = node[part]
            place.keys.append(item_name(node, part, model))
            place.in_union = False
            continue
        key = written_key(node, part, model) if isinstance(node, Mapping) else None
        if key is None and not (error["type"] == "missing" and rank == len(error["loc"])):
            place.in_union = True
            continue
        place.spot = spot_of(node, key) or place.spot
        place.keys.append(str(part))
        place.owner, place.in_union = model, False
        place.spec = fields_of(model).get(str(part)) if model else None
        node = None if key is None else node[key]
        model = place.spec.model if place.spec else None
    return place


def _unknown_key(key: str, model: type[BaseModel] | None) -> str:
    meant = closest(key, key_spellings(model)) if model else None
    return f"clé « {key} » inconnue{did_you_mean(meant)}"


def _cause(error: ErrorDetails, place: _Place) -> str:
    kind, context = error["type"], dict(error.get("ctx", {}))
    if kind in ("value_error", "assertion_error"):
        return str(context["error"])
    if kind == "extra_forbidden":
        return _unknown_key(str(error["loc"][-1]), place.owner)
    if "expected" in context:
        context["expected"] = listing(str(context["expected"]).replace("'", "").split(" or "), "ou")
    unit = place.spec.unit if place.spec else ""
    for key, value in context.items():
        if isinstance(value, int | float):
            context[key] = f"{number(value, 6)} {unit if key in _BOUNDS else ''}".strip()
    template = _CAUSES.get(kind) or _CAUSES_BY_FAMILY.get(kind.partition("_")[0])
    cause = (template or "valeur incorrecte").format_map(context)
    if isinstance(error["input"], float | int) and context.keys() & _BOUNDS:
        cause += f" (lu : {number(error['input'], 6)})"
    return cause


def problems_of(
    failure: ValidationError, model: type[BaseModel], document: object, name: str
) -> InvalidDocument:
    errors = failure.errors(include_url=False)
    located = [(error, _locate(error, model, document, name)) for error in errors[:_MAX_PROBLEMS]]
    # A union fails once for each member: keep the member that got furthest, or else the first.
    entered = {tuple(p.keys[:end]) for _, p in located for end in range(len(p.keys))}
    problems: dict[tuple[str, ...], Problem] = {}
    for error, place in sorted(located, key=lambda pair: pair[0]["type"] != "value_error"):
        keys = tuple(place.keys)
        if not (place.in_union and keys in entered):
            problems.setdefault(keys, Problem(".".join(keys), _cause(error, place), place.spot))
    in_order = dict.fromkeys(tuple(place.keys) for _, place in located)
    listed = [problems[keys] for keys in in_order if keys in problems]
    return InvalidDocument(listed, len(errors) - len(located))


def validate(model: type[Model], document: object, name: str) -> Model:
    """The model that a document describes; raises `InvalidDocument` with all that is wrong."""
    try:
        return model.model_validate(document)
    except ValidationError as failure:
        raise problems_of(failure, model, document, name) from None
