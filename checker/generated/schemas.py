"""JSON Schemas for editors, from the pydantic models and the vocabulary."""

import json
from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from checker.french import sentence
from checker.model.base import Section
from checker.model.fields import FieldSpec, fields_of
from checker.model.project import Project
from checker.model.result import Assessment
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
}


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
    elif (
        spec.key in ("facades", "absent", "for_each", "for_any", "decisions", "disable")
        or spec.may_be_none
    ):
        forms = [*forms, _TEXT]
    forms = [*forms, *_AS_TYPED.get(spec.type, []), *([] if required else [{"type": "null"}])]
    described: Schema = {"anyOf": [form for n, form in enumerate(forms) if form not in forms[:n]]}
    if spec.label != spec.key:
        described["title"] = sentence(spec.label) + (f" ({spec.unit})" if spec.unit else "")
    return described | ({"description": spec.help} if spec.help else {})


def input_schema(root: type[BaseModel]) -> Schema:
    schema = root.model_json_schema()
    definitions = {root.__name__: schema, **schema.get("$defs", {})}
    for model in _sections():
        definition = definitions.get(model.__name__, {})
        if definition.get("properties", {}).keys() == model.model_fields.keys():
            definition.pop("description", None)
            for key, spec in fields_of(model).items():
                required = key in definition.get("required", ())
                definition["properties"][key] = _described(
                    definition["properties"][key], spec, required
                )
    return schema


def schemas() -> dict[str, str]:
    documents = {
        "project": input_schema(Project),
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
