"""Reads a pack of an earlier format as its author meant it, whatever Lisière has gained since."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from pydantic import BaseModel

from checker.model import vocabulary
from checker.resources import RULES, shipped_yaml
from checker.rulebook.syntax import Citation, DerivedFact, PackFile, RuleFile

Names = frozenset[tuple[str, str]]  # each with its part, such as ("facts", "burns")

_CONDITIONS = ("holds", "when", "require")
_STAGE = "project.stage"


@cache
def names_known_in(pack_format: int) -> Names:
    """The built-in names of the release that wrote this earlier format."""
    parts = shipped_yaml(RULES / "tables" / f"pack-format-{pack_format}.yaml")
    fields = {("facts", name) for name in parts["fields"]}  # a condition names both alike
    others = {(part, name) for part in parts.keys() - {"fields"} for name in parts[part]}
    return frozenset(fields | others) | (
        names_known_in(pack_format - 1) if pack_format > 1 else set()
    )


def names_defined(file: RuleFile) -> Names:
    """The names that a file defines. A parameter with no label only sets an existing one."""
    parts = {
        "documents": list(file.documents),
        "decisions": list(file.decisions),
        "parameters": [name for name, parameter in file.parameters.items() if parameter.label],
        "facts": [fact.id for fact in file.facts],
        "rules": [rule.id for rule in file.rules] + [notice.id for notice in file.notices],
    }
    return frozenset((part, name) for part, names in parts.items() for name in names)


def own_name(part: str, name: str) -> str:
    return f"{name}.local" if part == "rules" else f"{name}__local"


def _stages(node: Any) -> set[str | None]:
    """The stages that a raw condition names."""
    if isinstance(node, Mapping):
        tests = [node[_STAGE]] if _STAGE in node else []
        named = {vocabulary.recognise("stage", str(value)) for value in _leaves(tests)}
        return named | _stages(list(node.values()))
    return set().union(*map(_stages, node)) if isinstance(node, list) else set()


def _leaves(node: Any) -> list[Any]:
    if not isinstance(node, Mapping | list):
        return [node]
    children = node.values() if isinstance(node, Mapping) else node
    return [leaf for child in children for leaf in _leaves(child)]


def _with_extension(written: Any) -> Any:
    if isinstance(written, Mapping):
        return {operator: _with_extension(operand) for operator, operand in written.items()}
    values = _leaves(written)
    is_new = any(vocabulary.recognise("stage", str(value)) == "new" for value in values)
    return [*values, "extension"] if is_new else written


@dataclass(frozen=True)
class _Reader:
    own: Names
    new_covers_extension: bool

    def name(self, part: str, name: str) -> str:
        return own_name(part, name) if (part, name) in self.own else name

    def condition(self, node: Any) -> Any:
        if isinstance(node, list):
            return list(map(self.condition, node))
        if isinstance(node, str) and node.startswith("$"):
            return "$" + self.name("parameters", node[1:])
        if not isinstance(node, Mapping):
            return node
        tests = {self.name("facts", key): self.condition(value) for key, value in node.items()}
        if self.new_covers_extension and _STAGE in tests:
            tests[_STAGE] = _with_extension(tests[_STAGE])
        return tests

    def entry(self, entry: Any) -> Any:
        changes = {key: self._value(entry, key, value) for key, value in entry}
        return entry.model_copy(update=changes)

    def _value(self, owner: BaseModel, key: str, value: Any) -> Any:
        if key in _CONDITIONS:
            return self.condition(value)
        if isinstance(value, BaseModel):
            return self.entry(value)
        if key == "id":
            return self.name("facts" if isinstance(owner, DerivedFact) else "rules", value)
        if key == "law_if":
            return self.name("facts", value)
        if key == "document" and isinstance(owner, Citation):
            return self.name("documents", value)
        if key == "decisions":
            return [self.name(key, name) for name in value]
        if key == "values":
            return list(map(self.entry, value))
        if isinstance(value, str):
            return re.sub(r"(?<=\{)\w+(?=\})", lambda m: self.name("parameters", m[0]), value)
        return value

    def named_entries(self, part: str, entries: Mapping[str, Any]) -> dict[str, Any]:
        return {self.name(part, name): self.entry(entry) for name, entry in entries.items()}


def in_current_format(pack: PackFile, own: Names) -> PackFile:
    """The pack with the names in `own` set apart from the built-in ones.

    Format 1 knew no extension, which was new work to it, unless its conditions show otherwise.
    """
    entries = [*pack.facts, *pack.rules, *pack.notices]
    conditions = [getattr(entry, key, None) for entry in entries for key in _CONDITIONS]
    reader = _Reader(own, pack.format == 1 and "extension" not in _stages(conditions))
    changes = {
        "documents": {reader.name("documents", key): text for key, text in pack.documents.items()},
        "directives": [reader.name("documents", name) for name in pack.directives],
        "parameters": reader.named_entries("parameters", pack.parameters),
        "decisions": reader.named_entries("decisions", pack.decisions),
        "facts": list(map(reader.entry, pack.facts)),
        "rules": list(map(reader.entry, pack.rules)),
        "notices": list(map(reader.entry, pack.notices)),
        "disable": [reader.name("rules", name) for name in pack.disable],
    }
    return pack.model_copy(update=changes)
