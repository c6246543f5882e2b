"""YAML with every scalar kept as text, so that `06004`, `no` and `2,5` reach the models intact."""

import json
import re
from itertools import chain
from typing import Any

import yaml
from yaml.events import (
    AliasEvent,
    DocumentStartEvent,
    MappingEndEvent,
    MappingStartEvent,
    ScalarEvent,
    SequenceEndEvent,
    StreamEndEvent,
)

from checker.errors import InputError
from checker.french import number
from checker.inputs.decoding import decode
from checker.inputs.document import Block, Items, Spot
from checker.inputs.files import check_size
from checker.inputs.limits import MAX_ALIASES, MAX_DEPTH, MAX_TEXT_BYTES, MAX_VALUES

TOO_DEEP = f"plus de {MAX_DEPTH} niveaux d'imbrication"
_INDENTATION = "les lignes d'un même bloc doivent commencer à la même colonne"
_QUOTE = "mettez entre guillemets un texte qui contient « : » ou commence par un signe"
_CAUSES = {
    "depth": TOO_DEEP,
    "quoted scalar": "un guillemet n'est pas refermé, ou le texte contient une barre « \\ »",
    "flow sequence": "un crochet « [ » n'est pas refermé, ou il manque une virgule",
    "flow mapping": "une accolade « { » n'est pas refermée, ou il manque une virgule",
    "flow node": "il manque une valeur, ou un crochet ou une accolade n'est pas refermé",
    "simple key": "il manque « : » suivi d'une espace après la clé",
    "mapping values": f"deux-points inattendu ; {_INDENTATION} ; {_QUOTE}",
    "block mapping": f"décalage incorrect ; {_INDENTATION}",
    "block collection": f"décalage incorrect ; {_INDENTATION}",
}
# For these, the fault lies where the construct began rather than where the parser gave up.
_BLAMES_ITS_START = ("quoted scalar", "flow sequence", "flow mapping", "simple key")
_QUOTED_CHARACTERS = 60


def syntax_error(error: yaml.YAMLError, text: str, name: str) -> InputError:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        return InputError("le fichier contient un caractère de contrôle invisible", name)
    complaint = f"{error.context} {error.problem}"
    sign = next((sign for sign in _CAUSES if sign in complaint), "")
    mark = (sign in _BLAMES_ITS_START and error.context_mark) or error.problem_mark
    line = "".join(text.split("\n", mark.line + 1)[mark.line : mark.line + 1])
    cause = _CAUSES.get(sign, _QUOTE)
    if "\t" in line[: len(line) - len(line.lstrip())]:
        cause = "la marge mêle tabulations et espaces ; n'y mettez que des espaces"
    near = f" près de « {line.strip()[:_QUOTED_CHARACTERS]} »" if line.strip() else ""
    return InputError(f"YAML illisible{near} : {cause}", name, f"ligne {mark.line + 1}")


_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_CORE_TAG = re.compile(r"!|tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|map|seq)")
_TOO_MANY = f"le fichier contient plus de {number(MAX_VALUES)} valeurs, alias développés compris"
_HALF_CHARACTER = re.compile("[\ud800-\udfff]")
_CHARACTERS_PER_VALUE = 40


class _Builder:
    def __init__(self, text: str, name: str) -> None:
        self.text = text
        self.name = name
        self.next = _Parser(text).get_event
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.values = 0
        self.aliases = 0
        self.deepest = 0
        self.spots: dict[int, Spot] = {}

    def spot(self, event: Any) -> Spot:
        line = event.start_mark.line + 1
        return self.spots.get(line) or self.spots.setdefault(line, Spot(self.name, line))

    def refusal(self, cause: str, event: Any) -> InputError:
        return InputError(cause, self.name, self.spot(event).place)

    def document(self) -> Any:
        found = None
        while not isinstance(event := self.next(), StreamEndEvent):
            if isinstance(event, DocumentStartEvent):
                value = self.value(self.next(), 0)
                if found is not None and value is not None:
                    raise self.refusal("un second document commence ici ; retirez « --- »", event)
                found = value if found is None else found
        return found

    def value(self, event: Any, depth: int) -> Any:
        kind = type(event)
        if kind is AliasEvent:
            return self.alias(event, depth)
        if event.tag and not _CORE_TAG.fullmatch(event.tag):
            raise self.refusal("un texte qui commence par « ! » s'écrit entre guillemets", event)
        before = self.values
        self.values += 1
        if before >= MAX_VALUES:
            raise self.refusal(_TOO_MANY, event)
        if kind is ScalarEvent:
            text = None if not event.style and event.value in _NULLS else event.value
            if len(event.value) > _CHARACTERS_PER_VALUE:
                self.values += len(event.value) // _CHARACTERS_PER_VALUE
            if event.anchor:
                self.anchors[event.anchor] = text, self.values - before, 0
            return text
        if depth >= MAX_DEPTH:
            raise self.refusal(TOO_DEEP, event)
        outer_deepest, self.deepest = self.deepest, depth + 1
        build = self.block if kind is MappingStartEvent else self.items
        value = build(event.flow_style, depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = value, self.values - before, self.deepest - depth
        self.deepest = max(self.deepest, outer_deepest)
        return value

    def alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            raise self.refusal(f"l'alias « *{event.anchor} » n'est pas défini plus haut", event)
        value, size, height = self.anchors[event.anchor]
        self.aliases += 1
        self.values += size
        self.deepest = max(self.deepest, depth + height)
        if self.aliases > MAX_ALIASES:
            raise self.refusal(f"plus de {number(MAX_ALIASES)} alias", event)
        if self.values > MAX_VALUES:
            raise self.refusal(_TOO_MANY, event)
        if self.deepest > MAX_DEPTH:
            raise self.refusal(TOO_DEEP, event)
        return value

    def items(self, flow: bool, depth: int) -> Items:
        items = Items()
        while type(event := self.next()) is not SequenceEndEvent:
            if not flow or type(event) is MappingStartEvent:
                items.spots[len(items)] = self.spot(event)
            elif 0 < len(items) < 4 and self.text[event.start_mark.index - 1] == ",":
                items.glued += (len(items),)
            items.append(self.value(event, depth))
        return items

    def block(self, flow: bool, depth: int) -> Block:
        block = Block()
        merged = []
        open_key = None  # the last key, if a comma may have cut its value short
        while type(key_event := self.next()) is not MappingEndEvent:
            key = self.value(key_event, depth)
            if not isinstance(key, str):
                raise self.refusal("une clé doit être un simple mot", key_event)
            event = self.next()
            value = self.value(event, depth)
            if flow and value is None and not self.has_colon(key_event, event):
                self.rejoin(block, open_key, key, key_event)
            elif key == "<<" and not key_event.style:
                merged += self.blocks_to_merge(value, key_event)
                open_key = None
            elif key in block:
                first = block.spots[key].place
                raise self.refusal(f"la clé « {key} » est déjà donnée {first}", key_event)
            else:
                block.put(key, value, self.spot(key_event))
                open_key = key if type(event) is ScalarEvent and value and not event.style else None
        for other in merged:
            for key in [key for key in other if key not in block]:
                block.put(key, other[key], other.spots[key])
        return block

    def has_colon(self, key_event: Any, value_event: Any) -> bool:
        return ":" in self.text[key_event.end_mark.index : value_event.start_mark.index]

    def rejoin(self, block: Block, key: str | None, rest: str, event: Any) -> None:
        """Between braces, YAML ends a value at the comma of `2,5` or of `A2-s1,d0`."""
        glued = self.text[event.start_mark.index - 1] == "," and ":" not in rest
        if key is None or not (glued or re.fullmatch(r"[sS][123]|[dD][012]\b[^:]*", rest)):
            raise self.refusal(
                f"« {rest} » n'a pas de valeur ; entre accolades, écrivez « clé: valeur » avec une "
                "espace, et mettez entre guillemets un texte qui contient une virgule",
                event,
            )
        if block[key].count(",") >= MAX_DEPTH:
            raise self.refusal("mettez entre guillemets ce texte qui contient des virgules", event)
        block[key] += f",{rest}"

    def blocks_to_merge(self, value: Any, event: Any) -> list[Block]:
        blocks = value if isinstance(value, list) else [value]
        if not all(isinstance(block, Block) for block in blocks):
            raise self.refusal("« << » attend l'alias d'un bloc", event)
        return blocks


def _plain_indentation(text: str) -> str:
    """Undo what word processors and the tab key do to the spaces that YAML relies on."""
    if "\u00a0" in text:
        text = re.sub(r"(?m)^[ \u00a0-]+", lambda run: run[0].replace("\u00a0", " "), text)
        text = re.sub(r"(?m)^([^\n:\"#]{1,80}:)\u00a0", r"\1 ", text)
    if "\t" in text:
        text = re.sub(r"(?m)^[ \t]+$", "", text)
        # With both tabs and spaces as margins, the nesting would be a guess.
        if not re.search(r"(?m)^ ", text):
            text = re.sub(r"(?m)^\t+", lambda run: "  " * len(run[0]), text)
    return text


def check_extent(document: object, name: str) -> None:
    """Hold data that did not come through the YAML parser to the same limits."""
    level, count = [document], 0
    for _ in range(MAX_DEPTH + 1):
        nested = [node for node in level if isinstance(node, dict | list | tuple)]
        count += sum(map(len, nested))
        if count > MAX_VALUES:
            raise InputError(_TOO_MANY, name)
        keys = (key for node in nested if isinstance(node, dict) for key in node)
        if _HALF_CHARACTER.search("".join(t for t in chain(level, keys) if isinstance(t, str))):
            raise InputError("un texte contient un caractère incorrect", name)
        if not nested:
            return
        level = [v for node in nested for v in (node.values() if isinstance(node, dict) else node)]
    raise InputError(TOO_DEEP, name)


def _json(text: str, name: str) -> Any:
    """YAML parsers refuse some JSON (tabs, escaped emoji), whose numbers are never in doubt."""

    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        block: dict[str, Any] = {}
        for key, value in pairs:
            if key in block:
                raise InputError(f"la clé « {key} » est donnée deux fois", name)
            block[key] = value
        return block

    if text.count(",") + text.count("[") > 2 * MAX_VALUES:
        raise InputError(_TOO_MANY, name)
    try:
        document = json.loads(text, object_pairs_hook=unique, parse_constant=str)
    except RecursionError as error:
        raise InputError(TOO_DEEP, name) from error
    except ValueError:
        return None
    check_extent(document, name)
    return document


def load_yaml(content: bytes, name: str) -> Any:
    """Dicts, lists, text and None (also for an empty file). JSON keeps its numbers and booleans."""
    check_size(len(content), MAX_TEXT_BYTES, name)
    text = decode(content, name)
    if re.match(r'\s*\{\s*"', text) and (document := _json(text, name)) is not None:
        return document
    if text.count("\n") > 2 * MAX_VALUES:
        raise InputError(f"plus de {number(2 * MAX_VALUES)} lignes", name)
    text = _plain_indentation(text)
    try:
        return _Builder(text, name).document()
    except yaml.YAMLError as error:
        raise syntax_error(error, text, name) from error
