"""Writing a project as tidy YAML."""

import re
from typing import Any

import yaml

from checker.model.project import Project

_INLINE_CHARACTERS = 80
_VERTICES_ON_ONE_LINE = 8
_PLAIN_TEXT = re.compile(r"\w[\w ()/.'’-]*")


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def ignore_aliases(self, data: Any) -> bool:
        return True


def _is_flat(value: object) -> bool:
    values = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    return not any(isinstance(inner, dict | list) for inner in values)


def _text(dumper: _Dumper, text: str) -> yaml.Node:
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return dumper.represent_scalar("tag:yaml.org,2002:timestamp", text)
    reads_as_text = dumper.resolve(yaml.ScalarNode, text, (True, False)).endswith(":str")  # type: ignore[no-untyped-call]
    plain = reads_as_text and _PLAIN_TEXT.fullmatch(text) and text == text.strip()
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, None if plain else '"')


def _number(dumper: _Dumper, value: float) -> yaml.Node:
    return dumper.represent_int(int(value)) if value.is_integer() else dumper.represent_float(value)


def _list(dumper: _Dumper, items: list[Any]) -> yaml.Node:
    vertices = all(isinstance(item, list) and _is_flat(item) for item in items)
    short = _is_flat(items) and len(", ".join(map(str, items))) <= _INLINE_CHARACTERS
    inline = short or (vertices and len(items) <= _VERTICES_ON_ONE_LINE)
    return dumper.represent_sequence("tag:yaml.org,2002:seq", items, flow_style=inline)


def _block(dumper: _Dumper, block: dict[str, Any]) -> yaml.Node:
    inline = "id" in block and _is_flat(block) and len(str(block)) <= _INLINE_CHARACTERS + 20
    return dumper.represent_mapping("tag:yaml.org,2002:map", block, flow_style=inline)


_Dumper.add_representer(str, _text)
_Dumper.add_representer(float, _number)
_Dumper.add_representer(list, _list)
_Dumper.add_representer(dict, _block)


def dump_project(project: Project) -> str:
    """YAML that reads back as an equal project, with all geometry inline."""
    return dump_document(project.to_document())


def dump_document(document: dict[str, Any]) -> str:
    return yaml.dump(document, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=10**9)
