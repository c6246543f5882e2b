"""Where the rules, templates and schemas are: inside a wheel, or beside a checkout's package."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import yaml

PACKAGE = Path(__file__).parent
_ROOT = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parent

RULES = _ROOT / "rules"
REPORTS = _ROOT / "reports"
SCHEMAS = _ROOT / "schemas"

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NUMBER_STARTS = frozenset("+-.0123456789")
_WORDS = {"true": True, "false": False, "null": None, "": None}


@cache
def _number_or_date(text: str) -> Any:
    return yaml.load(text, _Loader)


def _value(event: Any, next_event: Callable[[], Any], anchors: dict[str, Any]) -> Any:
    kind = type(event)
    value: Any
    if kind is yaml.ScalarEvent:
        value = event.value
        if not event.style:
            numeric = value[:1] in _NUMBER_STARTS and ":" not in value
            value = _number_or_date(value) if numeric else _WORDS.get(value, value)
    elif kind is yaml.AliasEvent:
        return anchors[event.anchor]
    else:
        items = []
        while not isinstance(inner := next_event(), yaml.CollectionEndEvent):
            items.append(_value(inner, next_event, anchors))
        value = items
        if kind is yaml.MappingStartEvent:
            value = dict(zip(items[::2], items[1::2], strict=True))
            value = value.pop("<<") | value if "<<" in value else value
    if event.anchor:
        anchors[event.anchor] = value
    return value


def shipped_yaml(path: Path) -> Any:
    """Parse one of the product's own YAML files. Users' files go through `checker.inputs`.

    Built straight from the parser's events: `yaml.safe_load` gives the same, as a test checks,
    but would be the largest part of the start-up.
    """
    next_event = _Loader(path.read_bytes()).get_event
    next_event(), next_event()  # the stream and its document open
    return _value(next_event(), next_event, {})
