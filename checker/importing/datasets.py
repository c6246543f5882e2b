"""Recognising what each downloaded layer is, from its columns or else its name."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from checker.errors import InputError
from checker.french import fold
from checker.geodata.files import LayerFiles, names
from checker.geodata.formats import TERRAIN_SUFFIXES
from checker.geodata.layer import Layer
from checker.geodata.placing import PlacedLayer
from checker.importing import codes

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


def role_of(layer: Layer) -> str | None:
    words = set(fold(layer.name).split("_"))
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


def open_datasets(files: LayerFiles, paths: Iterable[Path], crs: str | None = None) -> Datasets:
    """`crs` serves the files that declare no coordinate system."""
    found = Datasets()
    for path in {path.resolve(): path for path in paths}.values():
        if path.suffix.lower() in TERRAIN_SUFFIXES:
            if found.terrain:
                raise InputError("un seul modèle de terrain est lu ; fusionnez les dalles", path)
            found.terrain = path
            continue
        layers = files.layers(path)
        roles = [(layer, role) for layer in layers if (role := role_of(layer))]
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
