"""The compliant example house, and variations on it."""

import copy
from functools import cache
from pathlib import Path

import yaml

from checker.model.project import Project

EXAMPLES = Path(__file__).parent.parent / "examples"
SIMPLIFIED = {
    "assessment.approach": "simplified",
    "assessment.strategy": 3,
    "zoning.distance_to_forest_m": 120,
    "sources": [],
}


@cache
def _example(name):
    return yaml.safe_load((EXAMPLES / name).read_text(encoding="utf-8"))


def change(document, path, value):
    """Set a dotted path, in which a list's item goes by its id. None deletes."""
    key, _, rest = path.partition(".")
    if isinstance(document, list):
        if rest:
            change(next(item for item in document if item["id"] == key), rest, value)
        else:
            document[:] = [item for item in document if item["id"] != key]
            document += [] if value is None else [{"id": key} | copy.deepcopy(value)]
    elif rest:
        change(document.setdefault(key, {}), rest, value)
    elif value is None:
        document.pop(key, None)
    else:
        document[key] = copy.deepcopy(value)


def house_document(*changes, example="maison.yaml"):
    """The 14 × 9 m house (F1 south, F2 east, F3 north, F4 west) after each mapping of changes."""
    document = copy.deepcopy(_example(example))
    for mapping in changes:
        for path, value in mapping.items():
            change(document, path, value)
            if path.count(".") == 1 and path.startswith("elements.") and value:
                document["absent"] = [k for k in document["absent"] if k != value["kind"]]
    return document


def house(*changes, example="maison.yaml"):
    return Project.model_validate(house_document(*changes, example=example))
