"""The schemas and reference pages, for maintainers: `python -m checker.generated` rewrites them."""

import json
import re
from collections.abc import Iterable, Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from checker.french import MEGABYTE, sentence
from checker.inputs.references import (
    InventoryReference,
    LayerReference,
    MeasuredReferences,
    NeighboursReference,
    SiteReferences,
    TableReference,
)
from checker.model import vocabulary
from checker.model.base import Section
from checker.model.fields import FieldSpec, fields_of, section_of
from checker.model.industrial import Warehouse
from checker.model.project import Project
from checker.model.result import Assessment
from checker.output import write_atomically
from checker.resources import RULES
from checker.rulebook import Rulebook, rulebook_for
from checker.rulebook.book import STEPS
from checker.rulebook.description import rule_sheet
from checker.rulebook.phrasing import describe
from checker.rulebook.subjects import computed_fields
from checker.rulebook.syntax import PackFile

Schema = dict[str, Any]
_DIALECT = "https://json-schema.org/draft/2020-12/schema"
_TEXT: Schema = {"type": "string"}
_TEXTS = {"type": "array", "items": _TEXT}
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
    ("Site", "outbuildings"),
    ("Site", "private_roads"),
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
    definitions["Site"]["properties"]["terrain"]["anyOf"] += [_TEXT, _TEXTS]
    parcels = input_schema(NeighboursReference)
    parcels["properties"]["buildings"]["anyOf"].append(_TEXT)
    del parcels["$defs"]
    definitions[NeighboursReference.__name__] = parcels
    definitions["Site"]["properties"]["neighbours"]["anyOf"] += [_reference(NeighboursReference)]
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
        "warehouse": input_schema(Warehouse),
        "result": Assessment.model_json_schema(mode="serialization"),
    }
    return {
        f"schemas/{name}.schema.json": json.dumps(
            {"$schema": _DIALECT} | schema, ensure_ascii=False, indent=1
        )
        + "\n"
        for name, schema in documents.items()
    }


_NOTE = "<!-- Generated by `python -m checker.generated`: do not edit. -->"
_IN_THE_HEADING = ("Étape", "Paramètre")


def _table(headers: list[str], rows: Iterable[Iterable[str]]) -> Iterator[str]:
    for cells in (headers, ["---"] * len(headers), *rows):
        yield (
            "| "
            + " | ".join(
                cell.replace("|", "\\|").replace("<", "\\<").replace("*", "\\*") for cell in cells
            )
            + " |"
        )
    yield ""


def _rules(rulebook: Rulebook) -> Iterator[str]:
    for step in STEPS:
        yield f"## {sentence(vocabulary.label('step', step))} (`{step}`)\n"
        for rule in (rule for rule in rulebook.rules if rule.step == step):
            rows = [row for row in rule_sheet(rulebook, rule) if row[0] not in _IN_THE_HEADING]
            yield from _table([f"`{rule.id}`", rule.title], rows)


def _facts(rulebook: Rulebook) -> Iterator[list[str]]:
    for name, fact in rulebook.layers.facts.items():
        parser = rulebook.parser_of_fact(name)
        yield [f"`{name}`", fact.label, describe(parser.parse(fact.holds), parser.fields)]


def rules_page() -> Iterator[str]:
    rulebook = rulebook_for()
    yield f"# Référence des règles\n\n{_NOTE}\n"
    yield "Les règles intégrées ; `lisiere rules show ID` en donne les exemples.\n"
    yield from _rules(rulebook)
    yield "## Paramètres\n\nUn [pack](regles-locales.md) peut remplacer chacun d'eux.\n"
    figures = map(rulebook.figure, rulebook.layers.parameters)
    yield from _table(
        ["Nom", "Sens", "Valeur", "Autorité", "Référence"],
        (
            [
                f"`{f.name}`",
                f.label,
                f.value,
                vocabulary.label("authority", f.authority),
                f.reference,
            ]
            for f in figures
        ),
    )
    yield "## Faits déduits\n\nUne condition les cite par leur nom : `heavy_masonry: true`.\n"
    yield from _table(["Nom", "Sens", "Vrai si"], _facts(rulebook))
    yield "## Champs calculés\n\nIls se lisent comme les [clés](reference-projet.md).\n"
    yield from _table(
        ["Objet", "Champ", "Sens"], ([o, f"`{n}`", _meaning(s)] for o, n, s in computed_fields())
    )
    yield "## Décisions\n\nComment Lisière lit le guide, là où il se tait ou se contredit.\n"
    for name, decision in rulebook.layers.decisions.items():
        yield f"- **{decision.title}.** {rulebook.compiler.decision_text(name)}"


def _meaning(spec: FieldSpec) -> str:
    return f"{sentence(spec.label)}{f', en {spec.unit}' if spec.unit else ''}. {spec.help}".strip()


def _blocks(model: type[BaseModel], path: str, seen: dict[type[BaseModel], str]) -> None:
    seen[model] = path
    for key, spec in fields_of(model).items():
        if spec.model and spec.model not in seen:
            _blocks(spec.model, f"{path}.{key}".lstrip("."), seen)


def _holds(spec: FieldSpec, blocks: dict[type[BaseModel], str]) -> str:
    if spec.model:
        shape = (
            "liste" if spec.type == "records" else "bloc ou `aucun`" if spec.may_be_none else "bloc"
        )
        return f"{shape}, voir `{blocks[spec.model]}`"
    if spec.group:
        return f"[{spec.group}](#{spec.group})"
    return {"number": "nombre", "integer": "entier", "boolean": "oui ou non", "date": "date"}.get(
        spec.type, ""
    )


def project_page() -> Iterator[str]:
    blocks: dict[type[BaseModel], str] = {}
    _blocks(Project, "", blocks)
    yield f"# Référence du fichier de projet\n\n{_NOTE}\n"
    yield "Une clé omise ou vide est inconnue. Clés et valeurs s'écrivent aussi en français.\n"
    for model, path in blocks.items():
        yield f"## `{path}`\n" if path else "## Rubriques\n"
        rows = ([f"`{key}`", _meaning(s), _holds(s, blocks)] for key, s in fields_of(model).items())
        yield from _table(["Clé", "Sens", "Valeur"], rows)
    yield "## Valeurs\n"
    for group in dict.fromkeys(s.group for m in blocks for s in fields_of(m).values() if s.group):
        terms = vocabulary.values(group).items()
        yield (
            f"### {group}\n\n"
            + ", ".join(f"`{name}` ({term.label})" for name, term in terms)
            + ".\n"
        )


_LIMIT = re.compile(r"^#: (.+)\n(\w+) = ", re.MULTILINE)
_LIMIT_UNITS = {"BYTES": "MB", "MB": "MB", "M": "m", "S": "s", "SECONDS": "s"}


def _limit(name: str, value: float) -> str:
    suffix = name.rpartition("_")[2]
    amount = value / MEGABYTE if suffix == "BYTES" else value
    return f"{amount:,.12g} {_LIMIT_UNITS.get(suffix, '')}".strip()


def limits_page() -> Iterator[str]:
    """Every constant of the package that has a one-line `#: comment` above it."""
    package = Path(__file__).parent
    sections: dict[str, list[list[str]]] = {}
    for path in sorted(package.rglob("*.py"), key=Path.as_posix):
        parts = path.relative_to(package.parent).with_suffix("").parts
        for meaning, name in _LIMIT.findall(path.read_text(encoding="utf-8")):
            value = getattr(import_module(".".join(parts)), name)
            section = "gis" if "gis" in parts else parts[1]
            sections.setdefault(section, []).append([meaning, _limit(name, value)])
    yield f"# Limits\n\n{_NOTE}\n"
    yield "Past a limit the input is refused with a message, unless its row says otherwise.\n"
    for section, rows in sorted(sections.items()):
        yield f"## {section}\n"
        yield from _table(["What", "At most"], rows)


def pages() -> dict[str, str]:
    written = {
        "fr/reference-regles": rules_page(),
        "fr/reference-projet": project_page(),
        "limits": limits_page(),
    }
    return {f"docs/{name}.md": "\n".join(lines).rstrip() + "\n" for name, lines in written.items()}


if __name__ == "__main__":
    for name, text in (schemas() | pages()).items():
        write_atomically(RULES.parent / name, text.encode())
