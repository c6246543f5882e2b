"""The form of one value of a parameter. Its key is the parameter's name, a slash and a rank."""

from collections.abc import Iterator

from checker.french import sentence
from checker.model import fire_classes, vocabulary
from checker.rulebook import rulebook_for
from checker.rulebook.conditions import Test, walk
from checker.rulebook.laxity import at_least_as_strict
from checker.rulebook.overlay import settled
from checker.rulebook.pack_text import Document
from checker.rulebook.phrasing import parameter_text
from checker.rulebook.syntax import DatedValue, Parameter
from checker.web.bureau.pack.draft import (
    Draft,
    Field,
    FormFault,
    Line,
    Values,
    as_number,
    cited,
    fault_at,
    field,
    in_zones,
    needed,
    reference_fields,
    reference_values,
    text_at,
    ticked,
    typed_number,
    without,
    written_reference,
    zones_field,
)
from checker.web.bureau.pack.outline import DATES, date_fields, period, written_dates

# Those of the figures that a plan or an order is expected to set.
_LOCAL_FILES = ("parameters/defendability.yaml", "parameters/clearing.yaml")


def to_replace_first() -> list[str]:
    """The stand-ins of access, water and clearing, then the figures that wait for a local text."""
    layers = rulebook_for().layers
    local = [
        name
        for file in _LOCAL_FILES
        for name in layers.parameters
        if layers.origins["parameters", name].file == file
    ]
    stand_ins = [name for name in local if layers.parameters[name].authority == "reference"]
    return stand_ins + [name for name in local if not layers.parameters[name].value]


def built_in_text(name: str) -> str:
    if not (shipped := rulebook_for().layers.parameters.get(name)):
        return "Paramètre propre à ce pack."
    if not shipped.value:
        return "Sans pack : aucune valeur."
    stand_in = " (valeur par défaut)" if shipped.authority == "reference" else ""
    return f"Sans pack : {parameter_text(shipped)}{stand_in}."


def _entries(parameter: Parameter) -> list[DatedValue]:
    """In the order of the file."""
    return parameter.values or parameter.history


def _written_entries(parameter: Document) -> list[Document]:
    """Each with its own reference."""
    entries = parameter.get("values") or ([{"value": parameter["value"]}] if parameter else [])
    return [
        entry | {"reference": entry.get("reference") or parameter["reference"]} for entry in entries
    ]


def _store(document: Document, name: str, entries: list[Document]) -> None:
    if not entries:
        del document["parameters"][name]
        return
    old, shared = document["parameters"].get(name, {}), entries[0]["reference"]
    values = [without(e, "reference") if e["reference"] == shared else e for e in entries]
    held = values[0] if [list(entry) for entry in values] == [["value"]] else {"values": values}
    others = without(old, "value", "values", "reference", "examples")
    examples = {"examples": old["examples"]} if "examples" in old else {}
    document["parameters"][name] = held | others | {"reference": shared} | examples


def _split(key: str) -> tuple[str, int]:
    name, _, rank = key.partition("/")
    return name, int(rank)


def _as_class(draft: Draft, name: str, text: str) -> str:
    """A text parameter is a fire class, of the sort that the rules compare it with."""
    parts = walk(*(part for rule in draft.rulebook.rules for part in (rule.when, rule.require)))
    sorts = (p.spec.type for p in parts if isinstance(p, Test) and name in p.parameters)
    parse = fire_classes.PARSERS.get(next(sorts, ""))
    return str(parse(text)) if parse else text


class SettingForm:
    title = "Valeur"

    def lines(self, draft: Draft) -> Iterator[Line]:
        shipped, known = rulebook_for().layers.parameters, draft.rulebook.layers.parameters
        for name, parameter in draft.pack.definition.parameters.items():
            rules = tuple(rule.id for rule in draft.rulebook.rules if name in rule.parameters)
            for rank, entry in enumerate(_entries(parameter)):
                taken = settled(name, parameter.taking(entry), known)
                where = in_zones(draft, entry.zones) if entry.zones else "partout"
                if not entry.zones and parameter.zones:
                    where = "dans les autres zones"
                text = (
                    f"{sentence(taken.label or name)} : {parameter_text(taken)} "
                    f"{where}{period(entry)} ({cited(draft, taken.reference)})."
                )
                laxer = ""
                if (before := shipped.get(name)) and not at_least_as_strict(before, taken):
                    laxer = (
                        "Moins exigeant que Lisière." if before.stricter else "Modifie la méthode."
                    )
                yield Line(
                    "setting", f"{name}/{rank}", text, built_in_text(name), laxer, rules=rules
                )

    def read(self, draft: Draft, key: str) -> Values:
        name, rank = _split(key)
        parameter = draft.pack.definition.parameters[name]
        entry = _entries(parameter)[rank]
        taken = settled(name, parameter.taking(entry), draft.rulebook.layers.parameters)
        is_number = isinstance(taken.value, float)
        return (
            entry.model_dump(mode="json", include={"zones", *DATES})
            | {"parameter": name}
            | {"value": typed_number(as_number(str(taken.value))) if is_number else taken.value}
            | reference_values(taken.reference.model_dump())
        )

    def fields(self, draft: Draft, key: str | None, values: Values) -> Iterator[Field]:
        known, name = draft.rulebook.layers.parameters, text_at(values, "parameter")
        by_label = sorted(known, key=lambda each: (known[each].label or each).casefold())
        names = [name] if key else dict.fromkeys([*to_replace_first(), *by_label])
        labels = {each: known[each].label or each for each in names}
        yield field("parameter", "paramètre", "choice", labels, resets=["value"])
        if parameter := known.get(name):
            hint = built_in_text(name)
            if isinstance(parameter.value, list):
                materials = {k: term.label for k, term in vocabulary.values("material").items()}
                yield field("value", "valeur", "several", materials, hint=hint)
            else:
                yield field("value", "valeur", unit=parameter.unit, hint=hint)
        yield zones_field(draft)
        yield from reference_fields(draft)
        yield from date_fields()

    def write(self, draft: Draft, document: Document, key: str | None, values: Values) -> str:
        name = _split(key)[0] if key else needed(values, "parameter")
        if not (base := draft.rulebook.layers.parameters.get(name)):
            raise FormFault("ce paramètre n'existe pas", "parameter")
        document["parameters"] = document.get("parameters") or {}
        entries = _written_entries(document["parameters"].get(name, {}))
        rank = _split(key)[1] if key else len(entries)
        entry: Document = {}
        with fault_at("value"):
            if isinstance(base.value, list):
                entry["value"] = ticked(values, "value")
                if not entry["value"]:
                    raise FormFault("à remplir", "value")
            elif isinstance(base.value, str):
                entry["value"] = _as_class(draft, name, needed(values, "value"))
            else:
                entry["value"] = as_number(needed(values, "value"), base.unit or "")
        entry |= {"zones": zones} if (zones := ticked(values, "zones")) else {}
        earlier = entries[rank]["reference"] if key else {}
        entry |= written_dates(values) | {"reference": written_reference(document, values, earlier)}
        entries[rank : rank + 1] = [entry]
        _store(document, name, entries)
        return f"{name}/{rank}"

    def remove(self, draft: Draft, document: Document, key: str) -> None:
        name, rank = _split(key)
        entries = _written_entries(document["parameters"][name])
        del entries[rank]
        _store(document, name, entries)
