"""Recognising what each downloaded layer is, from its columns or else its name."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from checker.errors import InputError
from checker.french import fold
from checker.inputs.files import read_bytes
from checker.inputs.gis.formats.point_table import no_positions, point_layer
from checker.inputs.gis.layer import Layer, text_of
from checker.inputs.gis.opening import LayerFiles, names
from checker.inputs.gis.placing import PlacedLayer
from checker.inputs.public import codes
from checker.inputs.references import TERRAIN_SUFFIXES
from checker.inputs.sheets.opening import read_workbook

_WORKBOOKS = (".xlsx", ".ods")
_BY_COLUMN = {
    "stand": "vegetation",
    "regulation": "zones",
    "water_kind": "water",
    "hazard": "hazards",
    "parcel": "parcels",
    "dwellings": "buildings",
}


@dataclass
class Datasets:
    buildings: list[PlacedLayer] = field(default_factory=list)
    parcels: list[PlacedLayer] = field(default_factory=list)
    vegetation: list[PlacedLayer] = field(default_factory=list)
    zones: list[PlacedLayer] = field(default_factory=list)
    hazards: list[PlacedLayer] = field(default_factory=list)
    water: list[PlacedLayer] = field(default_factory=list)
    terrain: Path | None = None
    warnings: list[str] = field(default_factory=list)


def origin_of(placed: PlacedLayer) -> str:
    """A layer's name for the reader of a dossier, without the folders of this computer."""
    file, name = Path(placed.layer.file), placed.layer.name
    return file.name if file.stem == name else f"{file.name}, couche « {name[:80]} »"


def role_of(layer: Layer, alone_in_file: bool) -> str | None:
    title = f"{layer.name} {Path(layer.file).stem if alone_in_file else ''}"
    words = set(fold(title).split("_"))
    named = [role for role, marks in codes.table()["layer_names"].items() if words & set(marks)]
    if "land_measures" in named:
        return None
    present = set(layer.description.columns)
    for meaning, role in _BY_COLUMN.items():
        if present.intersection(codes.columns(meaning)):
            return role
    if named:
        return str(named[0])
    if present.intersection(codes.columns("use")):
        return "buildings"
    return "vegetation" if _holds_vegetation(layer) else None


def _holds_vegetation(layer: Layer) -> bool:
    """Many BD TOPO layers have a `nature`: a renamed extract shows by its values."""
    present = layer.description.columns
    column = next((name for name in codes.columns("nature") if name in present), None)
    natures = list(codes.table()["vegetation"]["natures"])
    # Place names also have the nature « Bois », but as named points.
    if column is None or "toponyme" in present:
        return False
    return bool(layer.read(where={column: natures}, columns=()))


def _sheets(path: Path) -> list[Layer]:
    layers = []
    for sheet in read_workbook(read_bytes(path), str(path)):
        lines = (
            (line, [text_of(row.get(column)) for column in range(1, max(row) + 1)])
            for line, row in sorted(sheet.rows.items())
        )
        if layer := point_layer(lines, str(path), sheet.name):
            layers.append(layer)
    if not layers:
        raise no_positions(path)
    return layers


def open_datasets(files: LayerFiles, paths: Iterable[Path], crs: str | None = None) -> Datasets:
    """`crs` serves the files that declare no coordinate system."""
    found = Datasets()
    for path in {path.resolve(): path for path in paths}.values():
        if path.suffix.lower() in TERRAIN_SUFFIXES:
            if found.terrain:
                raise InputError("un seul modèle de terrain est lu ; fusionnez les dalles", path)
            found.terrain = path
            continue
        layers = _sheets(path) if path.suffix.lower() in _WORKBOOKS else files.layers(path)
        roles = [(layer, role) for layer in layers if (role := role_of(layer, len(layers) == 1))]
        if all(role == "hazards" for _, role in roles):
            raise InputError(
                f"aucune couche reconnue parmi {names(layers)}. Sont lus : les bâtiments et la "
                "végétation de la BD TOPO, la BD Forêt, le cadastre, le zonage réglementaire d'un "
                "PPR et les points d'eau incendie ; nommez une autre couche « batiments », "
                "« parcelles » ou « vegetation »",
                path,
            )
        for layer, role in roles:
            if layer.description.count:
                placed = PlacedLayer(layer, default=crs)
                getattr(found, role).append(placed)
                if placed.warning:
                    found.warnings.append(f"{origin_of(placed)} : {placed.warning}.")
    return found
