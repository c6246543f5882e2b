"""Recognising what each downloaded layer is, from its columns or else its name."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

import shapely

from checker.errors import InputError
from checker.french import fold, listing
from checker.inputs.files import read_bytes
from checker.inputs.gis.formats.point_table import no_positions, point_layer
from checker.inputs.gis.layer import DerivedLayer, Feature, Layer, some, text_of
from checker.inputs.gis.opening import LayerFiles, holds_terrain, names
from checker.inputs.gis.placing import PlacedLayer
from checker.inputs.gis.positions import RowPlacer, position_columns
from checker.inputs.sheets.opening import read_workbook
from checker.public_data import codes
from checker.public_data.openstreetmap import tagged_layers
from checker.public_data.water_layout import WANTED, WaterLayout

WORKBOOKS = (".xlsx", ".xlsm", ".ods", ".xls")
_HEDGE = "Haie"
_BY_COLUMN = {
    "stand": "vegetation",
    "parcel": "parcels",
    "dwellings": "buildings",
    "bdnb": "buildings",
}


@dataclass
class Datasets:
    buildings: list[PlacedLayer] = field(default_factory=list)
    parcels: list[PlacedLayer] = field(default_factory=list)
    vegetation: list[PlacedLayer] = field(default_factory=list)
    hedges: list[PlacedLayer] = field(default_factory=list)
    zones: list[PlacedLayer] = field(default_factory=list)
    hazards: list[PlacedLayer] = field(default_factory=list)
    water: list[PlacedLayer] = field(default_factory=list)
    water_columns: Mapping[str, str] = field(default_factory=dict)
    terrain: list[Path] = field(default_factory=list)
    crs: str | None = None  # of the files that declare none
    warnings: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)  # what the files hold and may matter, in French

    def add(self, layer: Layer, role: str) -> None:
        """`role` is the name of one of the lists of layers."""
        placed = PlacedLayer(layer, default=self.crs)
        if role == "water" and position_columns(layer.description.columns, self.water_columns):
            placed = _with_written_positions(placed, self)
        getattr(self, role).append(placed)
        self.warnings += warnings_of(placed)


def origin_of(placed: PlacedLayer) -> str:
    """A layer's name for the reader of a dossier, without the folders of this computer."""
    file, name = Path(placed.layer.file), placed.layer.name
    words = name[:80].replace("_", " ").lower()
    return file.name if file.stem == name else f"{file.name}, couche « {words} »"


def warnings_of(placed: PlacedLayer) -> list[str]:
    notes = filter(None, [placed.warning, *placed.layer.remarks])
    return [f"{origin_of(placed)} : {note}." for note in notes]


def left_out_of(layers: Iterable[PlacedLayer]) -> list[str]:
    """What the readings of these layers could not use."""
    notes = ((placed, placed.omissions.note()) for placed in layers)
    return [f"{origin_of(placed)} : {note}." for placed, note in notes if note]


def unread_members(layers: Iterable[Layer]) -> list[str]:
    """The files of an archive that could not be opened, each with its cause."""
    return [
        f"{Path(layer.file).name} : « {layer.name[:200]} » n'a pas été lu ({layer.unread})."
        for layer in layers
        if layer.unread
    ]


def roles_of(
    layer: Layer, alone_in_file: bool, water_columns: Mapping[str, str] | None = None
) -> dict[str, Layer]:
    """The layer under its role. An OpenStreetMap export gives one to each of its roles."""
    if layer.unread:
        return {}
    file_name = Path(layer.file).stem if alone_in_file else ""
    title = " ".join([*(layer.folders or [layer.name]), file_name])
    water = WaterLayout(layer.description.columns, water_columns or {})
    role = "water" if water.is_designated else _role_by_column(layer, title)
    if role is None and (tagged := tagged_layers(layer)):
        return tagged
    if role in (None, "parcels") and water.is_told_by(title):
        role = "water"
    role = role or _role_by_name(title) or _role_by_content(layer, water)
    if role == "hedges":
        return {role: as_hedges(layer)}
    return {role: layer} if role and role != "land_measures" else {}


def as_hedges(layer: Layer) -> Layer:
    """BD TOPO's layer of hedges has no `nature`, as all its lines have the same."""

    def with_nature(feature: Feature) -> Feature:
        return replace(feature, attributes={"nature": _HEDGE, **feature.attributes})

    return DerivedLayer(layer, with_nature, [*layer.description.columns, "nature"])


def _role_by_column(layer: Layer, title: str) -> str | None:
    present, standards = set(layer.description.columns), codes.table()["zoning"]["standards"]
    for key, role in (
        ("regulation_columns", "zones"),
        ("hazard_code_columns", "hazards"),
        ("hazard_name_columns", "hazards"),
    ):
        if any(present.intersection(standard[key]) for standard in standards.values()):
            return "land_measures" if _role_by_name(title) == "land_measures" else role
    roles = (role for meaning, role in _BY_COLUMN.items() if present & set(codes.columns(meaning)))
    return next(roles, None)


def _role_by_name(title: str) -> str | None:
    marks = codes.table()["layer_names"]
    return next((role for w in fold(title).split("_") for role in marks if w in marks[role]), None)


def _role_by_content(layer: Layer, water: WaterLayout) -> str | None:
    """Many BD TOPO layers have a `nature`: a renamed extract shows by its values."""
    present = layer.description.columns
    if not set(present).isdisjoint(codes.columns("use", "rnb")):
        return "buildings"
    column = next((name for name in codes.columns("nature") if name in present), None)
    natures = list(codes.table()["vegetation"]["natures"])
    # Place names also have the nature « Bois », but as named points.
    if column and "toponyme" not in present and _any_holds(layer, column, natures):
        return "vegetation"
    if {"hauteur", "largeur"} <= set(present):
        ids = (codes.value(f, "id") or "" for f in layer.read(columns=codes.columns("id")))
        if any(id_.startswith("HAIE") for id_ in ids):
            return "hedges"
    # BD TOPO's own reservoirs are not fire water points.
    is_topo = not set(present).isdisjoint(codes.columns("precision"))
    return "water" if not is_topo and water.is_shown_by(layer) else None


def _any_holds(layer: Layer, column: str, values: list[str]) -> bool:
    return any(feature.geometry for feature in layer.read(where={column: values}, columns=()))


def _with_written_positions(placed: PlacedLayer, data: Datasets) -> PlacedLayer:
    """A point that was never drawn may still have its position in its columns."""
    layer = placed.layer
    placer = RowPlacer(layer.description.columns, data.water_columns, data.crs)

    def place(feature: Feature) -> Feature:
        if feature.geometry is not None or feature.faults:
            return feature
        written = placer.place(feature)
        shape = shapely.transform(written.geometry, placed.system.from_lon_lat)
        return replace(written, geometry=shape)

    return PlacedLayer(DerivedLayer(layer, place, layer.description.columns), default=data.crs)


def _sheets(path: Path, files: LayerFiles, data: Datasets) -> list[Layer]:
    layers = []
    for sheet in read_workbook(read_bytes(path), str(path)):
        lines = (
            (line, [text_of(row.get(column)) for column in range(1, max(row) + 1)])
            for line, row in sorted(sheet.rows.items())
        )
        if layer := point_layer(lines, str(path), sheet.name, files.hints):
            layers.append(layer)
        elif sheet.rows:
            data.unread.append(f"{path.name} : feuille « {sheet.name} » sans positions, non lue.")
    if not layers:
        raise no_positions(path)
    return layers


def _unrecognised(layers: list[Layer], path: Path) -> InputError:
    columns = some(layers[0].description.columns) if len(layers) == 1 else None
    return InputError(
        f"aucune couche reconnue parmi {names(layers)}"
        + (f" (colonnes : {columns})" if columns else "")
        + ". Sont lus : les bâtiments, les haies et la végétation de la BD TOPO ou "
        "d'OpenStreetMap, la BD Forêt, le cadastre, le zonage réglementaire d'un PPR et les points "
        "d'eau incendie ; nommez une autre couche « batiments », « parcelles », « haies » ou "
        f"« vegetation ». {WANTED}",
        path,
    )


def _report_layers_without_role(layers: list[Layer], path: Path, data: Datasets) -> None:
    """Name the layers that have no role. Only one that may matter is to be confirmed."""
    data.unread += unread_members(layers)
    known = codes.table()["irrelevant_layers"]
    filled = [layer.name for layer in layers if layer.description.count and not layer.unread]
    if irrelevant := [name for name in filled if fold(name) in known]:
        data.warnings.append(f"{path.name} : couches sans objet ici : {some(irrelevant)}.")
    if unknown := [name[:80] for name in filled if fold(name) not in known]:
        data.unread.append(f"{path.name} : couches non reconnues, non lues : {listing(unknown)}.")


def _open_file(
    files: LayerFiles, path: Path, data: Datasets, read_elsewhere: Callable[[Layer], object]
) -> None:
    tiles = holds_terrain(path)
    suffix, layers = path.suffix.lower(), []
    if suffix in WORKBOOKS:
        layers = _sheets(path, files, data)
    elif suffix == ".zip" or not tiles:
        layers = files.layers(path, may_be_empty=tiles)
    alone = sum(not layer.unread for layer in layers) == 1
    roles = [(layer, roles_of(layer, alone, data.water_columns)) for layer in layers]
    others = [layer for layer, found in roles if not (found or read_elsewhere(layer))]
    if not any(found for _, found in roles) and tiles:
        data.terrain.append(path)
    elif len(others) == len(layers):
        raise _unrecognised(layers, path)
    elif tiles:
        data.unread.append(f"{path.name} : images non lues ; donnez un modèle de terrain à part.")
    for _, found in roles:
        for role, layer in found.items():
            if layer.description.count:
                data.add(layer, role)
    _report_layers_without_role(others, path, data)


def open_datasets(
    files: LayerFiles,
    paths: Iterable[Path],
    read_elsewhere: Callable[[Layer], object] = lambda layer: False,
) -> Datasets:
    """`read_elsewhere` tells the layers that have no role here, but that the caller reads."""
    data = Datasets(crs=files.hints.crs, water_columns=files.hints.columns)
    for path in {path.resolve(): path for path in paths}.values():
        _open_file(files, path, data, read_elsewhere)
    present = [name for placed in data.water for name in placed.layer.description.columns]
    if absent := [name for name in data.water_columns.values() if name not in present]:
        raise InputError(
            f"aucun tableau de points d'eau n'a la colonne « {absent[0]} » ; colonnes : "
            f"{some(present)}",
            place="--columns",
        )
    return data
