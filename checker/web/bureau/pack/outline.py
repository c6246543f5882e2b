"""The forms of a pack's title and dates, and of its zones."""

from collections.abc import Iterator

from checker.french import fold, long_date
from checker.model import vocabulary
from checker.rulebook.pack_text import Document
from checker.rulebook.syntax import PACK_FORMAT, Dated
from checker.web.bureau.pack.draft import (
    Draft,
    Field,
    FormFault,
    Line,
    Values,
    as_date,
    field,
    free_key,
    needed,
    optional,
    without,
)

DATES = ("effective_from", "effective_until")
_ZONE_EFFECTS = {
    "red": "on n'y construit pas",
    "blue": "on y construit sous conditions",
    "violet": "on y construit sous conditions",
    "b0": "on y construit, sauf pour recevoir du public",
    "white": "le plan n'y impose rien",
}


def date_fields() -> Iterator[Field]:
    yield field("effective_from", "en vigueur à partir du", "date")
    yield field("effective_until", "en vigueur jusqu'au", "date")


def written_dates(values: Values) -> Document:
    return {k: day for key in DATES for k, day in optional(values, key, as_date).items()}


def period(entry: Dated) -> str:
    """`, à partir du 1er juin 2026`, or nothing."""
    days = (("à partir du", entry.effective_from), ("jusqu'au", entry.effective_until))
    return "".join(f", {words} {long_date(day)}" for words, day in days if day)


def _own_document(document: Document) -> str | None:
    """The one that the editor made for the pack, which bears its id."""
    name = document.get("pack", {}).get("id")
    return name if name in (document.get("documents") or {}) else None


class HeaderForm:
    title = "Titre et dates"

    def lines(self, draft: Draft) -> Iterator[Line]:
        file = draft.pack.definition
        text = f"« {file.pack.title} »{period(file.pack)}."
        text += " Texte non opposable." if file.pack.id in file.directives else ""
        yield Line("header", "pack", text + (" Pack fictif." if file.pack.fictitious else ""))

    def read(self, draft: Draft, key: str) -> Values:
        file = draft.pack.definition
        header = file.pack.model_dump(mode="json", exclude={"id"})
        return header | {"binding": file.pack.id not in file.directives}

    def fields(self, draft: Draft, key: str | None, values: Values) -> Iterator[Field]:
        yield field("title", "titre du texte", help="Tel que les constats le citeront.")
        yield from date_fields()
        if not draft.content or _own_document(draft.document):
            hint = "Non pour un porter à connaissance ou le guide d'un service d'incendie."
            yield field("binding", "texte opposable", "boolean", default=True, help=hint)
        hint = "Oui pour un essai : chaque document le rappellera."
        yield field("fictitious", "pack fictif", "boolean", default=False, help=hint)

    def write(self, draft: Draft, document: Document, key: str | None, values: Values) -> str:
        title = needed(values, "title")
        if not document:
            name = free_key(title, draft.rulebook.layers.documents)
            document |= {"format": str(PACK_FORMAT), "pack": {"id": name, "title": title}}
            document["documents"] = {name: title}
        header = document["pack"]
        if own := _own_document(document):
            if document["documents"][own] == header["title"]:
                document["documents"][own] = title
            if (values.get("binding") is False) != (own in document.get("directives", ())):
                others = [name for name in document.pop("directives", ()) if name != own]
                names = [*others, own] if values.get("binding") is False else others
                document |= {"directives": names} if names else {}
        fictitious = {"fictitious": "oui"} if values.get("fictitious") else {}
        kept = without(header, *DATES, "fictitious")
        document["pack"] = kept | {"title": title} | fictitious | written_dates(values)
        return "pack"

    def remove(self, draft: Draft, document: Document, key: str) -> None:
        raise FormFault("un pack garde toujours son titre")


class ZoneForm:
    title = "Zone"

    def lines(self, draft: Draft) -> Iterator[Line]:
        for key, zone in draft.pack.definition.zones.items():
            like = vocabulary.label("zone", zone.like)
            named_red = fold(zone.label).startswith("r") and zone.like != "red"
            warning = "Son nom évoque une zone rouge, mais elle sera constructible."
            yield Line(
                "zone",
                key,
                f"La zone {zone.label} suit les règles de la zone {like}.",
                f"En zone {like}, {_ZONE_EFFECTS[zone.like]}.",
                warning if named_red else "",
            )

    def read(self, draft: Draft, key: str) -> Values:
        return draft.pack.definition.zones[key].model_dump()

    def fields(self, draft: Draft, key: str | None, values: Values) -> Iterator[Field]:
        yield field("label", "nom de la zone", help="Celui du plan de zonage, par exemple B1.")
        zones = vocabulary.values("zone").items()
        choices = {name: f"{term.label} : {_ZONE_EFFECTS[name]}" for name, term in zones}
        yield field("like", "suit la zone", "choice", choices)

    def write(self, draft: Draft, document: Document, key: str | None, values: Values) -> str:
        label = needed(values, "label")
        zones = document["zones"] = document.get("zones") or {}
        name = key if key and zones[key]["label"] == label else fold(label)
        if vocabulary.recognise("zone", label):
            raise FormFault("cette zone existe déjà dans Lisière : inutile de l'ajouter", "label")
        if not name or fold(name) in {fold(other) for other in zones if other != key}:
            raise FormFault("donnez un nom qu'aucune autre zone ne porte", "label")
        entry = {"label": label, "like": needed(values, "like")}
        if key and fold(name) != fold(key):
            _rename_zone(document, fold(key), name)
        renamed = {name if other == key else other: zone for other, zone in zones.items()}
        document["zones"] = renamed | {name: entry}
        return name

    def remove(self, draft: Draft, document: Document, key: str) -> None:
        file = draft.pack.definition
        entries = [*file.parameters.values(), *file.rules, *file.kinds.values()]
        if any(fold(key) in entry.zones for entry in entries):  # type: ignore[attr-defined]
            raise FormFault("des valeurs ou des exigences visent cette zone ; changez-les d'abord")
        del document["zones"][key]


def _rename_zone(node: object, old: str, new: str) -> None:
    """Wherever an entry, a condition or an example names it."""

    def renamed(written: object) -> object:
        if isinstance(written, dict):
            return {operator: renamed(operand) for operator, operand in written.items()}
        if isinstance(written, list):
            return list(map(renamed, written))
        return new if fold(str(written)) == old else written

    if isinstance(node, dict):
        for key, value in node.items():
            if key == "zoning.zone" or (key == "zones" and not isinstance(value, dict)):
                node[key] = renamed(value)
            else:
                _rename_zone(value, old, new)
    elif isinstance(node, list):
        for item in node:
            _rename_zone(item, old, new)
