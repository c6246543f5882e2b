"""JSON Schemas for editors, from the pydantic models and the vocabulary."""

import json
import re
from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from checker.french import sentence
from checker.model import vocabulary
from checker.model.base import Section
from checker.model.fields import FieldSpec, fields_of, section_of
from checker.model.project import Project
from checker.model.result import Assessment
from checker.reading.layer_references import InventoryReference, LayerReference, SiteReferences
from checker.reading.references import MeasuredReferences, TableReference
from checker.rulebook.files import PackFile

Schema = dict[str, Any]
_DIALECT = "https://json-schema.org/draft/2020-12/schema"
_TEXT: Schema = {"type": "string"}
# What else the reader takes, so that an editor does not underline `oui` or `20 cm`.
_AS_TYPED: dict[str, list[Schema]] = {
    "boolean": [{"enum": ["oui", "non"]}],
    "number": [{"type": "string", "pattern": r"^\s*[-+]?[0-9]"}],
    "date": [_TEXT],
    "text": [{"type": "number"}],
    "choice": [{"type": "integer"}],
}
_LAYERS = (
    ("Building", "footprint"),
    ("Refuge", "footprint"),
    ("Refuge", "path"),
    ("Site", "parcel"),
)


def _sections(model: type[Section] = Section) -> Iterator[type[Section]]:
    for section in model.__subclasses__():
        yield section
        yield from _sections(section)


def _described(schema: Schema, spec: FieldSpec, required: bool) -> Schema:
    forms = schema.get(
        "anyOf", [{k: v for k, v in schema.items() if k not in ("title", "default")}]
    )
    if spec.group:
        forms = [{"const": name, "title": label} for name, label in spec.choices.items()] + [_TEXT]
    elif spec.type == "other" or spec.may_be_none:
        forms = [*forms, _TEXT]
    forms = [*forms, *_AS_TYPED.get(spec.type, []), *([] if required else [{"type": "null"}])]
    described: Schema = {"anyOf": [form for n, form in enumerate(forms) if form not in forms[:n]]}
    if spec.label != spec.key:
        described["title"] = sentence(spec.label) + (f" ({spec.unit})" if spec.unit else "")
    return described | ({"description": spec.help} if spec.help else {})


def _french_keys(model: type[BaseModel]) -> Schema:
    """Accepted, but neither checked nor offered: completion keeps to one name for each key."""
    terms = vocabulary.keys(section_of(model)).values()
    names = {name for term in terms for name in (term.label, *term.aliases)}
    names -= model.model_fields.keys()
    escaped = (re.sub(r"[.()*+?^$|\[\]{}]", r"\\\g<0>", name) for name in sorted(names))
    return {f"^({'|'.join(escaped)})$": {}} if names else {}


def input_schema(root: type[BaseModel]) -> Schema:
    schema = root.model_json_schema()
    definitions = {root.__name__: schema, **schema.get("$defs", {})}
    for model in _sections():
        definition = definitions.get(model.__name__, {})
        if definition.get("properties", {}).keys() == model.model_fields.keys():
            definition.pop("description", None)
            definition["patternProperties"] = _french_keys(model)
            for key, spec in fields_of(model).items():
                required = key in definition.get("required", ())
                definition["properties"][key] = _described(
                    definition["properties"][key], spec, required
                )
            # A required key may be there under its French name.
            definition.pop("required", None)
    return schema


def _project_schema() -> Schema:
    """The resolved project's schema, widened to the files that a project file can point at."""
    schema = input_schema(Project)
    definitions = schema["$defs"]
    for model in (LayerReference, InventoryReference, TableReference):
        definitions[model.__name__] = input_schema(model)
    for name, added in (("Site", SiteReferences), ("Measured", MeasuredReferences)):
        extra = input_schema(added)
        definitions |= extra["$defs"]
        definitions[name]["properties"] |= extra["properties"]
        definitions[name]["patternProperties"] |= extra["patternProperties"]
    definitions["Site"]["properties"]["terrain"]["anyOf"].append(_TEXT)
    for name, key in _LAYERS:
        definitions[name]["properties"][key]["anyOf"] += [_reference(LayerReference), _TEXT]
    for owner in (schema, *definitions.values()):
        for key, described in owner.get("properties", {}).items():
            _allow_tables(described, inventory=owner is schema and key in ("sources", "screens"))
    return schema


def _reference(model: type[BaseModel]) -> Schema:
    return {"$ref": f"#/$defs/{model.__name__}"}


def _allow_tables(described: Schema, inventory: bool) -> None:
    """A file may stand for a list of records, or for one of its entries."""
    files = [_reference(TableReference), *[_reference(InventoryReference)] * inventory, _TEXT]
    for form in described.get("anyOf", [])[:1]:
        if "$ref" in form.get("items", {}):
            form["items"] = {"anyOf": [form["items"], *files]}
            described["anyOf"] += files


def schemas() -> dict[str, str]:
    documents = {
        "project": _project_schema(),
        "rules": input_schema(PackFile),
        "result": Assessment.model_json_schema(mode="serialization"),
    }
    return {
        f"schemas/{name}.schema.json": json.dumps(
            {"$schema": _DIALECT} | schema, ensure_ascii=False, indent=1
        )
        + "\n"
        for name, schema in documents.items()
    }
