"""Changes some entries of a pack's YAML text, and leaves its other lines as they were written."""

import io
import re
from collections.abc import Iterator
from typing import Any

import yaml

from checker.errors import InputError
from checker.inputs.decoding import decode
from checker.inputs.yaml.loading import load_yaml

Document = dict[str, Any]  # as `load_yaml` gives it: every scalar is text
_LONGEST_INLINE = 110
_INDENT = 2


class _Dumper(yaml.SafeDumper):
    """Writes text bare wherever `load_yaml` reads it back, and short blocks on one line."""

    yaml_implicit_resolvers = {
        first: [(tag, pattern) for tag, pattern in resolvers if tag.endswith((":null", ":merge"))]
        for first, resolvers in yaml.SafeDumper.yaml_implicit_resolvers.items()
    }

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def ignore_aliases(self, data: Any) -> bool:
        return True

    def represent_data(self, data: Any) -> yaml.Node:
        inline = len(str(data)) <= _LONGEST_INLINE
        if isinstance(data, dict):
            inline = (inline or "expect" in data) and "id" not in data
            return self.represent_mapping("tag:yaml.org,2002:map", data, flow_style=inline)
        if isinstance(data, list):
            inline = inline and not any(isinstance(item, dict) for item in data)
            return self.represent_sequence("tag:yaml.org,2002:seq", data, flow_style=inline)
        return super().represent_data(data)


def _dumped(block: Any, indent: int = 0) -> list[str]:
    """The lines of a mapping or a list, which itself is never written on one line."""
    node = _Dumper(io.StringIO(), sort_keys=False).represent_data(block)
    node.flow_style = False  # type: ignore[attr-defined]
    text = yaml.serialize(node, Dumper=_Dumper, allow_unicode=True, width=10**9)
    return [" " * indent + line for line in text.rstrip("\n").split("\n")]


def plain(node: Any) -> Any:
    """A copy made of dicts, lists and text, which shares nothing through an alias."""
    if isinstance(node, dict):
        return {key: plain(value) for key, value in node.items()}
    if isinstance(node, list):
        return list(map(plain, node))
    return node if node is None else str(node)


class _Source:
    def __init__(self, text: str, name: str) -> None:
        self.lines = text.rstrip("\n").split("\n")
        self.document = load_yaml(text.encode(), name)
        try:
            tokens = list(yaml.scan(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))
        except yaml.YAMLError:  # the margins that `load_yaml` mends
            tokens = []
        self.alias_lines = {t.start_mark.line for t in tokens if isinstance(t, yaml.AliasToken)}
        bare = list(text)
        for token in (token for token in tokens if isinstance(token, yaml.ScalarToken)):
            span = slice(token.start_mark.index, token.end_mark.index)
            bare[span] = re.sub(r"[^\n]", "x", text[span])
        self._bare = "".join(bare).split("\n")  # with nothing of a text left to look like a comment

    def comments(self, start: int, end: int, indent: int = 0) -> list[str]:
        found = ((n, re.search(r"(?<!\S)#", self._bare[n])) for n in range(start, end))
        return [" " * indent + self.lines[n][sign.start() :] for n, sign in found if sign]

    def spans(self, block: Any, end: int) -> dict[Any, tuple[int, int]]:
        """The lines of each entry, less the blank lines and comments that lead to the next."""
        starts = sorted((spot.at - 1, key) for key, spot in block.spots.items())
        spans = {}
        for (start, key), stop in zip(
            starts, [*(line for line, _ in starts[1:]), end], strict=True
        ):
            while stop > start + 1 and self._bare[stop - 1].strip()[:1] in ("", "#"):
                stop -= 1
            spans[key] = start, stop
        return spans

    def has_block_under(self, line: int) -> bool:
        return self._bare[line].partition("#")[0].rstrip().endswith(":")


Edit = tuple[int, int, list[str]]  # the lines to replace, and the new ones


def _named(section: Any) -> dict[Any, tuple[Any, Any]]:
    """Each entry's key or rank and its value, by its key or its id."""
    if isinstance(section, dict):
        return {key: (key, value) for key, value in section.items()}
    return {
        item.get("id", rank) if isinstance(item, dict) else item: (rank, item)
        for rank, item in enumerate(section)
    }


def _entry_edits(source: _Source, key: str, new: Any, end: int, expand: bool) -> Iterator[Edit]:
    old = source.document[key]
    spans, before, after = source.spans(old, end), _named(old), _named(new)
    first = source.lines[min(start for start, _ in spans.values())]
    indent = len(first) - len(first.lstrip())

    def written(name: Any) -> list[str]:
        value = after[name][1]
        return _dumped({name: value} if isinstance(new, dict) else [value], indent)

    for name, (place, value) in before.items():
        start, stop = spans[place]
        aliased = expand and not source.alias_lines.isdisjoint(range(start, stop))
        if name not in after or after[name][1] != plain(value) or aliased:
            lines = written(name) if name in after else []
            yield start, stop, source.comments(start, stop, indent) + lines
    gap = [""] if isinstance(new, list) and isinstance(new[0], dict) else []
    yield end, end, [line for name in after if name not in before for line in gap + written(name)]


def _spliced(source: _Source, document: Document, expand: bool) -> str:
    """With `expand`, every entry that uses an alias is written out too."""
    edits: list[Edit] = []
    last = len(source.lines)
    for key, (start, end) in source.spans(source.document, last).items():
        old, new = source.document[key], document.get(key)
        aliased = expand and not source.alias_lines.isdisjoint(range(start, end))
        if key in document and new == plain(old) and not aliased:
            continue
        if old and new and source.has_block_under(start) and isinstance(new, dict | list):
            edits += _entry_edits(source, key, new, end, expand)
        else:
            lines = _dumped({key: new}) if key in document else []
            edits.append((start, end, source.comments(start, end) + lines))
    lines = list(source.lines)
    for start, end, replacement in sorted(edits, reverse=True):
        lines[start:end] = replacement
    for key in (key for key in document if key not in source.document):
        lines += ["", *_section(key, document[key])]
    return "\n".join(lines) + "\n"


def _section(key: str, value: Any) -> list[str]:
    if not (value and isinstance(value, dict | list)):
        return _dumped({key: value})
    return [f"{key}:", *_dumped(value, _INDENT)]


def pack_text(document: Document, earlier: bytes = b"", name: str = "") -> bytes:
    """YAML that reads back as `document`, with the layout and every comment of `earlier`.

    A comment inside a changed entry moves above it. Only a file whose entries cannot be told
    apart by their lines is laid out afresh, under all its comments.
    """
    heading: list[str] = []
    if earlier:
        source = _Source(decode(earlier, name), name)
        if plain(source.document) == document:
            return earlier
        for expand in (False, True) if hasattr(source.document, "spots") else ():
            try:
                content = _spliced(source, document, expand).encode()
                if plain(load_yaml(content, name)) == document:
                    return content
            except (InputError, KeyError, ValueError):  # an anchor is gone, or an entry has no line
                continue
        heading = source.comments(0, len(source.lines))
    sections = ("\n".join(_section(key, value)) for key, value in document.items())
    return ("\n".join([*heading, "\n\n".join(sections)]) + "\n").encode()
