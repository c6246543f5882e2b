"""Replacing what a project takes from other files (tables, layers, FDS) by the data itself."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import BaseModel

from checker.errors import InputError
from checker.exposure.catalogue import Figures
from checker.french import number
from checker.inputs.canonical import is_reference, most_items
from checker.inputs.document import Block, Items, Spot, add_entries, spot_of
from checker.inputs.files import Folder
from checker.inputs.limits import MAX_ROWS, MAX_TABLES
from checker.inputs.references import (
    TABLE_SUFFIXES,
    MeasuredReferences,
    file_named,
    is_layer,
    uses_layers,
)
from checker.inputs.validation import InvalidDocument, Problem, item_name
from checker.model.base import spell_key
from checker.model.elements import Measured
from checker.model.fields import FieldSpec, fields_of
from checker.model.project import Project
from checker.model.scalars import Unreadable, as_text

_SELF_CONTAINED = (
    "ici, le projet doit tenir en un seul fichier, sans {} ; recopiez ces données dans le "
    "projet, ou ouvrez tout son dossier dans la page « bureau » ou avec « lisiere check »"
)


def _is_table(value: object, model: type[BaseModel]) -> bool:
    named = is_reference(value, model) and not is_layer(value)
    suffixed = (file_named(value) or "").lower().endswith(TABLE_SUFFIXES)
    return named and (suffixed or isinstance(value, Mapping))


class _List(NamedTuple):
    spec: FieldSpec
    path: str
    most: int


class _Resolver:
    def __init__(self, folder: Folder | None, name: str, is_first_format: bool) -> None:
        self.is_first_format = is_first_format
        self.folder = folder
        self.name = name
        self.tables = 0
        self.rows = 0
        self.devices: Any = None
        self.named_tables: Any = None
        self.doubts: list[dict[str, str]] = []

    def folder_for(self, what: str) -> Folder:
        if self.folder is None:
            raise InputError(_SELF_CONTAINED.format(what))
        return self.folder

    def layer_path(self, name: str) -> Path:
        return self.folder_for(f"couche à part (« {name} »)").path(name)

    @contextmanager
    def errors_at(self, path: str, spot: Spot | None) -> Iterator[None]:
        """Report errors at the reference, except those that lie in the file it names."""
        spot = spot or Spot(self.name)
        try:
            yield
        except InvalidDocument as error:
            if error.file not in ("", self.name):
                raise
            problems = [
                Problem(f"{path}.{p.path}".strip("."), p.cause, spot) for p in error.problems
            ]
            raise InvalidDocument(problems) from error
        except InputError as error:
            if error.file:
                raise
            raise InvalidDocument([Problem(path, error.cause, spot)]) from error

    def block(self, block: Block, model: type[BaseModel], prefix: str) -> None:
        if model is Measured:
            self.measured(block, prefix)
        for key, value in block.items():
            spec = fields_of(model).get(key)
            if spec is None or spec.model is None:
                continue
            if spec.type == "block" and isinstance(value, Block):
                self.block(value, spec.model, f"{prefix}{key}.")
            elif spec.type == "records":
                block[key] = self.records(
                    value, _List(spec, prefix + key, most_items(model, key)), spot_of(block, key)
                )

    def table(self, reference: object, owner: _List, spot: Spot | None) -> Any:
        from checker.inputs.sheets.named_tables import NamedTables

        with self.errors_at(owner.path, spot):
            self.tables += 1
            if self.tables > MAX_TABLES:
                raise InputError(f"le projet cite plus de {MAX_TABLES} tableaux")
            self.named_tables = self.named_tables or NamedTables(self.folder_for("tableau à part"))
            rows = self.named_tables.rows(reference, owner.spec, owner.path, owner.most)
            self.rows += len(rows or ())
            if self.rows > MAX_ROWS:
                raise InputError(
                    f"les tableaux cités ont plus de {number(MAX_ROWS)} lignes en tout"
                )
            return rows

    def records(self, value: Any, owner: _List, spot: Spot | None) -> Any:
        spec = owner.spec
        assert spec.model
        if _is_table(value, spec.model):
            value = self.table(value, owner, spot)
        elif isinstance(value, list) and any(_is_table(item, spec.model) for item in value):
            value = self.spliced(value, owner, spot)
        for rank, item in enumerate(value if isinstance(value, list) else ()):
            if isinstance(item, Block):
                self.block(item, spec.model, f"{owner.path}.{item_name(item, rank, spec.model)}.")
        return value

    def spliced(self, items: list[Any], owner: _List, spot: Spot | None) -> Any:
        spec = owner.spec
        assert spec.model
        spliced = Items()
        for rank, item in enumerate(items):
            if not _is_table(item, spec.model):
                spliced.put(item, spot_of(items, rank))
                continue
            rows = self.table(item, owner, spot_of(items, rank) or spot)
            if rows is None:
                return Unreadable(
                    f"le tableau « {file_named(item)} » n'a aucune ligne ; remplissez-le, "
                    "écrivez-y « aucun », ou retirez-le"
                )
            for index, row in enumerate(rows):
                spliced.put(row, spot_of(rows, index))
        return spliced

    def measured(self, block: Block, prefix: str) -> None:
        key = next((key for key in block if spell_key(MeasuredReferences, key)), None)
        if key is None:
            return
        from checker.inputs.fds.measures import DeviceFiles

        with self.errors_at(prefix + key, spot_of(block, key)):
            self.devices = self.devices or DeviceFiles(
                self.folder_for("fichier FDS"), quantity_is_asked=not self.is_first_format
            )
            doubts = self.devices.fill(block, block.pop(key))
        self.doubts += [{"path": prefix + key, "note": note} for key, note in doubts.items()]


def resolve(
    document: Block, folder: Folder | None, name: str, figures: Callable[[], Figures]
) -> Mapping[str, Any]:
    """Without a folder, any reference is refused and nothing is read.

    `figures` gives those of the rules in force, and is called only for a project with layers.
    """
    resolver = _Resolver(folder, name, as_text(document.get("format") or 1) == "1")
    resolver.block(document, Project, "")
    add_entries(document, "to_confirm", resolver.doubts)
    if tables := resolver.named_tables:
        add_entries(document, "to_confirm", tables.doubts())
        add_entries(document, "remarks", tables.remarks())
    if not uses_layers(document):
        return document
    from checker.inputs.gis.resolving import resolve_layers

    try:
        return resolve_layers(document, resolver.layer_path, figures())
    except InputError as error:
        if error.file:
            raise
        raise InputError(error.cause, name, error.place) from error
