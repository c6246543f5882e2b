"""Reads and writes a project document by dotted path, in which a list's item goes by its id."""

from typing import Any

Document = dict[str, Any]


def _enter(items: list[Any], path: str) -> tuple[Document | None, str]:
    """The item that a path starts with, and the rest. An id may itself hold dots."""
    rank, _, rest = path.partition(".")
    if rank.isdecimal() and 0 < int(rank) <= len(items) and "id" not in items[0]:
        return items[int(rank) - 1], rest  # a layer goes by its rank
    named = (item for item in items if isinstance(item, dict) and "id" in item)
    matches = [item for item in named if f"{path}.".startswith(f"{item['id']}.")]
    item = max(matches, key=lambda match: len(match["id"]), default=None)
    return item, path[len(item["id"]) + 1 :] if item else ""


def value_at(node: Any, path: str) -> Any:
    while path and node is not None:
        if isinstance(node, list):
            node, path = _enter(node, path)
        else:
            key, _, path = path.partition(".")
            node = node.get(key) if isinstance(node, dict) else None
    return node


def put(node: Any, path: str, value: Any) -> None:
    """None removes the key, which makes it unknown."""
    key, _, rest = path.partition(".")
    if isinstance(node, list):
        item, rest = _enter(node, path)
        if item is not None and rest:
            put(item, rest, value)
    elif rest:
        if value is not None and not isinstance(node.get(key), dict | list):
            node[key] = {}
        if isinstance(node.get(key), dict | list):
            put(node[key], rest, value)
    elif value is None:
        node.pop(key, None)
    else:
        node[key] = value


def is_under(path: str, ancestor: str) -> bool:
    return f"{path}.".startswith(f"{ancestor}.")
