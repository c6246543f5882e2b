"""How a project file points at a table, an FDS device file or a GIS file. Loads no GIS library."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from checker.french import fold
from checker.inputs.containers import UNREAD_SUFFIXES
from checker.model.base import Name, Section, Text, key_spellings
from checker.model.fields import Holds

GEOJSON_SUFFIXES = (".geojson", ".json", ".geojsonl", ".geojsons", ".ndjson", ".jsonl")
LAYER_SUFFIXES = (
    *GEOJSON_SUFFIXES,
    *(".gz", ".gpkg", ".shp", ".tab", ".mif", ".zip", ".kml", ".kmz", ".gpx", ".dxf"),
)
TERRAIN_SUFFIXES = (".tif", ".tiff", ".asc")


TABLE_SUFFIXES = (".xlsx", ".xlsm", ".ods", ".csv", ".tsv", ".txt", ".xls")

Names = Annotated[
    list[Name],
    Field(max_length=200),
    BeforeValidator(lambda value: value if isinstance(value, list) else [value]),
]


class TableReference(Section):
    """Stands for any list of records, or for one of its entries. So does a bare file name."""

    file: Text
    sheet: Name | None = None
    ignore: Names = []


class FdsReference(Section):
    """`measured.fds` of an element. Each key names one device, or several for their worst."""

    file: Text
    flux_kw_m2: Names = []
    flux_quantity: Annotated[str, Holds("choice", "flux_quantity")] | None = None
    glazing_temperature_c: Names = []
    glazing_edge_temperature_c: Names = []
    glazing_gradient_c: Names = []
    back_face_max_c: Names = []
    back_face_mean_c: Names = []
    room_temperature_c: Names = []

    @property
    def devices(self) -> dict[str, list[str]]:
        return {key: names for key, names in self if isinstance(names, list) and names}

    @model_validator(mode="after")
    def _names_devices(self) -> Self:
        if not self.devices:
            raise ValueError("nommez au moins un capteur, par exemple « flux_kw_m2: FLUX_SUD »")
        if self.glazing_edge_temperature_c and (
            self.glazing_gradient_c or not self.glazing_temperature_c
        ):
            raise ValueError(
                "glazing_edge_temperature_c s'emploie avec glazing_temperature_c, "
                "à la place de glazing_gradient_c"
            )
        return self


class MeasuredReferences(Section):
    """The key of an element's `measured` that is resolved before the project is validated."""

    fds: FdsReference | None = None


UNITS_M = {"m": 1.0, "dm": 0.1, "cm": 0.01, "mm": 0.001, "in": 0.0254, "ft": 0.3048}


def _texts(value: object) -> list[str]:
    values = value if isinstance(value, list) else [value]
    if any(isinstance(item, Mapping | list) for item in values):
        raise ValueError("une valeur, ou une liste de valeurs, est attendue")
    return ["" if item is None else str(item) for item in values]


_ONE_OR_SEVERAL = BeforeValidator(_texts, json_schema_input_type=list[str | float] | str | float)


class TerrainReference(Section):
    """A terrain model, in one file or in tiles: GeoTIFF or ASCII grid, packed or not."""

    file: Annotated[list[Text], Field(min_length=1), BeforeValidator(_texts)]
    crs: Text | None = None


class LayerReference(Section):
    """One shape: `building.footprint`, `refuge.footprint`, `refuge.path` or `site.parcel`."""

    file: Text
    crs: Text | None = None
    layer: Name | None = None
    where: dict[str, Annotated[list[str], _ONE_OR_SEVERAL]] = {}
    unit: Annotated[str, Holds("choice", "drawing_unit")] | None = None


class InventoryReference(LayerReference):
    """One item per feature: `sources` or `screens`, as a whole or as an entry of the list."""

    columns: dict[str, str] = {}
    defaults: dict[str, Any] = {}
    ignore: Names = []


class NeighboursReference(InventoryReference):
    """`site.neighbours`: one parcel per feature, and the layer that holds their buildings."""

    buildings: Annotated[
        LayerReference | None,
        BeforeValidator(lambda value: {"file": value} if isinstance(value, str) else value),
    ] = None


class SiteReferences(Section):
    """The keys of `site` that are resolved before the project is validated."""

    crs: Text | None = None
    terrain: TerrainReference | None = None


def file_named(value: object) -> str | None:
    """The file that a reference names, whether it is a block or a bare file name."""
    if isinstance(value, Mapping):
        spellings = key_spellings(TerrainReference)
        value = next((v for k, v in value.items() if spellings.get(fold(str(k))) == "file"), None)
    return value.strip() if isinstance(value, str) else None


def is_layer(value: object) -> bool:
    """Whether it names a GIS file, even of an unread format, whose refusal then names it."""
    return (file_named(value) or "").lower().endswith((*LAYER_SUFFIXES, *UNREAD_SUFFIXES))


def site_references(site: object) -> dict[str, str]:
    """The keys of a raw `site` block that belong to `SiteReferences`, with their English names."""
    if not isinstance(site, Mapping):
        return {}
    spellings = key_spellings(SiteReferences)
    return {key: name for key in site if (name := spellings.get(fold(str(key))))}


Document = dict[str, Any]
Locate = Callable[[str], Path]

SHAPE_PLACES = (
    ("building", "footprint"),
    ("refuge", "footprint"),
    ("refuge", "path"),
    ("site", "parcel"),
)
SITE_SHAPE_LISTS = ("outbuildings", "private_roads")
INVENTORIES = ("sources", "screens")


def points_at_shape(value: object) -> bool:
    return is_layer(value) or (isinstance(value, Mapping) and file_named(value) is not None)


def uses_layers(document: Mapping[str, Any]) -> bool:
    """Whether a raw project needs `resolve_layers`. Loads no GIS library."""
    lists = (*SITE_SHAPE_LISTS, "neighbours")
    for section, key in (*SHAPE_PLACES, *(("site", key) for key in lists)):
        block = document.get(section)
        if isinstance(block, Mapping) and points_at_shape(block.get(key)):
            return True
    for key in INVENTORIES:
        value = document.get(key)
        if any(map(is_layer, value if isinstance(value, list) else [value])):
            return True
    return bool(site_references(document.get("site")))
