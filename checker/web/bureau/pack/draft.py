"""A pack that is being edited, and what its forms have in common."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from checker.errors import InputError
from checker.french import fold, listing, sentence, spaced
from checker.inputs.yaml.loading import load_yaml
from checker.model import vocabulary
from checker.model.scalars import parse_date, parse_number
from checker.rulebook import Pack, Rulebook, parse_pack, rulebook_for
from checker.rulebook.pack_examples import number_text
from checker.rulebook.pack_text import Document, pack_text, plain
from checker.rulebook.syntax import Citation

Values = dict[str, Any]  # what a form holds, by its fields' keys
Field = dict[str, Any]  # as static/bureau/fields.js reads it
_LONGEST_KEY = 40


@dataclass(frozen=True)
class Draft:
    name: str
    content: bytes  # empty until the pack has a title
    under: Sequence[Pack] = ()  # the project's earlier packs, on which it may build

    @property
    def document(self) -> Document:
        """A copy that may be changed."""
        found: Document = plain(load_yaml(self.content, self.name)) if self.content else {}
        return found

    @cached_property
    def pack(self) -> Pack:
        return parse_pack(self.content, self.name)

    @cached_property
    def rulebook(self) -> Rulebook:
        return rulebook_for([*self.under, self.pack] if self.content else self.under)

    def holding(self, document: Document) -> "Draft":
        return Draft(self.name, pack_text(document, self.content, self.name), self.under)


@dataclass(frozen=True)
class Line:
    """An entry as it is shown back."""

    part: str
    key: str
    text: str
    built_in: str = ""  # what Lisière asks without it
    laxer: str = ""  # why it is flagged
    editable: bool = True
    rules: tuple[str, ...] = ()  # those whose findings it bears on


class FormFault(Exception):
    def __init__(self, message: str, *pointer: str | int) -> None:
        super().__init__(message, *pointer)
        self.message, self.pointer = message, pointer


@contextmanager
def fault_at(*pointer: str | int) -> Iterator[None]:
    try:
        yield
    except (ValueError, InputError) as error:
        raise FormFault(getattr(error, "cause", str(error)), *pointer) from error


def field(
    key: str,
    label: str,
    control: str = "text",
    choices: Mapping[str, str] | None = None,
    **more: Any,
) -> Field:
    """`resets` names the keys that a change of this one clears."""
    options = [(name, spaced(text)) for name, text in (choices or {}).items()]
    return {"key": key, "label": spaced(sentence(label)), "control": control} | {
        "choices": options,
        **more,
    }


def text_at(values: Values, key: str) -> str:
    return str(values.get(key) or "").strip()


def needed(values: Values, key: str, *at: str | int) -> str:
    if not (text := text_at(values, key)):
        raise FormFault("à remplir", *at, key)
    return text


def ticked(values: Values, key: str) -> list[str]:
    """A list of names, which a pack may write as one name."""
    written = values.get(key) or []
    return list(map(str, written)) if isinstance(written, list) else [str(written)]


def rows_at(values: Values, key: str) -> list[Values]:
    rows = values.get(key) or []
    if not (isinstance(rows, list) and all(isinstance(row, dict) for row in rows)):
        raise FormFault("conditions illisibles", key)
    return rows


def optional(values: Values, key: str, read: Callable[[str], str]) -> Document:
    """The key as a pack writes it, or nothing if the field is empty."""
    with fault_at(key):
        return {key: read(text)} if (text := text_at(values, key)) else {}


def as_date(text: str) -> str:
    return parse_date(text).isoformat()


def as_number(text: str, unit: str = "") -> str:
    return text if text.startswith("$") else number_text(parse_number(text, unit))


def typed_number(written: object) -> str:
    return str(written).replace(".", ",")


def free_key(text: str, taken: Iterable[str], prefix: str = "", joint: str = "-") -> str:
    """An identifier made from a title."""
    words = fold(text).encode("ascii", "ignore").decode()[:_LONGEST_KEY].strip("_") or "regle"
    stem = prefix + (words if prefix or words[:1].isalpha() else f"n_{words}").replace("_", joint)
    stem, used = stem.rstrip(f".{joint}"), set(taken)
    keys = (f"{stem}{joint}{rank}" if rank > 1 else stem for rank in range(1, len(used) + 2))
    return next(key for key in keys if key not in used)


def without(entry: Document, *keys: str) -> Document:
    return {key: value for key, value in entry.items() if key not in keys}


def zones_field(draft: Draft) -> Field:
    own = {key: zone.label for key, zone in draft.rulebook.layers.zones.items()}
    built_in = {
        key: f"toute zone {term.label}" if own else term.label
        for key, term in vocabulary.values("zone").items()
    }
    return field("zones", "zones", "several", own | built_in, hint="Aucune case : partout.")


def in_zones(draft: Draft, zones: Sequence[str]) -> str:
    labels = listing(map(draft.rulebook.layers.zone_label, zones))
    return f"en {'zones' if len(zones) > 1 else 'zone'} {labels}" if zones else "partout"


def reference_fields(draft: Draft) -> Iterator[Field]:
    documents = draft.pack.definition.documents
    if len(documents) > 1:
        yield field("document", "texte", "choice", documents, default=next(iter(documents)))
    yield field("at", "article", help="Par exemple « article 4.2 », ou seulement « 4.2 ».")


def reference_values(reference: Mapping[str, Any]) -> Values:
    return {key: reference.get(key) for key in ("document", "at")}


def written_reference(document: Document, values: Values, earlier: Document) -> Document:
    """Gives the pack a document of its own if it has none."""
    header = document["pack"]
    if not (document.get("documents") or values.get("document")):
        document["documents"] = {header["id"]: header["title"]}
    cited = text_at(values, "document") or next(iter(document["documents"]))
    at = needed(values, "at")
    kept = earlier if earlier.get("document") == cited else {}
    return kept | {"document": cited, "at": f"article {at}" if at[0].isdigit() else at}


def cited(draft: Draft, reference: Citation) -> str:
    """In short: the document goes without saying in a pack that has only one."""
    alone = list(draft.pack.definition.documents) == [reference.document]
    return reference.at if alone and reference.at else draft.rulebook.layers.cite(reference)
