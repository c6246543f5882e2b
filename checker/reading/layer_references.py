"""How a project file points at GIS files. Importing this module loads no GIS library."""

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import BeforeValidator

from checker.french import fold
from checker.geodata.formats import LAYER_SUFFIXES
from checker.model.base import Name, Section, Text, key_spellings
from checker.model.fields import Holds

UNITS_M = {"m": 1.0, "cm": 0.01, "mm": 0.001}


def _texts(value: object) -> list[str]:
    values = value if isinstance(value, list) else [value]
    if any(isinstance(item, Mapping | list) for item in values):
        raise ValueError("une valeur, ou une liste de valeurs, est attendue")
    return ["" if item is None else str(item) for item in values]


class TerrainReference(Section):
    """A terrain model: GeoTIFF or ASCII grid."""

    file: Text
    crs: Text | None = None


class LayerReference(TerrainReference):
    """One shape: `building.footprint`, `refuge.footprint`, `refuge.path` or `site.parcel`."""

    layer: Name | None = None
    where: dict[str, Annotated[list[str], BeforeValidator(_texts)]] = {}
    unit: Annotated[str, Holds("choice", "drawing_unit")] | None = None


class InventoryReference(LayerReference):
    """One item to a feature: `sources` or `screens`, as a whole or as an entry of the list."""

    columns: dict[str, str] = {}
    defaults: dict[str, Any] = {}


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
    return (file_named(value) or "").lower().endswith(LAYER_SUFFIXES)


def site_references(site: object) -> dict[str, str]:
    """The keys of a raw `site` block that belong to `SiteReferences`, with their English names."""
    if not isinstance(site, Mapping):
        return {}
    spellings = key_spellings(SiteReferences)
    return {key: name for key in site if (name := spellings.get(fold(str(key))))}
