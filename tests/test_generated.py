import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from checker import assess, load_project
from checker.generated import pages, schemas
from tests.houses import EXAMPLES, house_document

ROOT = Path(__file__).parents[1]


def schema(name):
    return json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8"))


def as_an_editor_reads(document):
    return json.loads(json.dumps(document, default=str))


def read(path):
    return as_an_editor_reads(yaml.safe_load(path.read_text(encoding="utf-8")))


def test_the_generated_files_are_current():
    stale = [
        n for n, text in (schemas() | pages()).items() if (ROOT / n).read_text("utf-8") != text
    ]
    assert stale == [], "run: python -m checker.generated"


@pytest.mark.parametrize("path", sorted(EXAMPLES.rglob("*.yaml")), ids=lambda path: path.name)
def test_the_examples_and_their_results_fit_the_schemas(path):
    document = read(path)
    kind = "rules" if "pack" in document else "warehouse" if "cells" in document else "project"
    jsonschema.validate(document, schema(kind))
    if kind == "project":
        jsonschema.validate(json.loads(assess(load_project(path)).to_json()), schema("result"))


def test_an_editor_flags_a_misspelt_key_and_offers_the_values():
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(
            as_an_editor_reads(house_document({"elements.vmc.mesh_m": 3})), schema("project")
        )
    material = schema("project")["$defs"]["Element"]["properties"]["material"]
    assert {"const": "brick", "title": "brique"} in material["anyOf"]
