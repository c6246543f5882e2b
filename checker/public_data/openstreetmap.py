"""An OpenStreetMap export, split by its tags into layers with the national datasets' columns."""

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial
from typing import Any

import shapely
from shapely.geometry.base import BaseGeometry

from checker.inputs.gis.layer import DerivedLayer, Feature, Layer, attributes_of
from checker.resources import RULES, shipped_yaml

_HSTORE_PAIR = re.compile(r'"((?:[^"\\]|\\.)*)"\s*=>\s*"((?:[^"\\]|\\.)*)"')
_TAG_COLUMNS = ("tags", "other_tags", "all_tags")
_SCANNED_UP_TO = 20_000
_OTHER_MATERIAL = "90"
_COLUMNS = {
    "buildings": (
        "id",
        "usage_1",
        "nb_logts",
        "nb_etages",
        "hauteur",
        "mat_murs",
        "mat_toits",
        "id_rnb",
        "leger",
        "etat",
    ),
    "vegetation": ("id", "nature", "hauteur"),
    "water": ("id_sdis", "type_pei", "source_pei", "debit", "volume", "disponible"),
}
Tags = Mapping[str, str]


@cache
def _table() -> Any:
    return shipped_yaml(RULES / "tables" / "openstreetmap.yaml")


def _tags(feature: Feature) -> Tags:
    """Exporters write tags as columns, or gather them in one as JSON or as `"key"=>"value"`."""
    tags = dict(feature.attributes)
    for packed in filter(None, map(feature.attributes.get, _TAG_COLUMNS)):
        tags |= attributes_of(_HSTORE_PAIR.findall(packed))
        with suppress(ValueError, AttributeError, RecursionError):
            tags |= attributes_of(json.loads(packed).items())
    return tags


def _nature(tags: Tags) -> str | None:
    for key, natures in _table()["vegetation"].items():
        if nature := natures.get(tags.get(key)):
            by_leaf = _table()["woods_by_leaf_type"] if nature == "Bois" else {}
            return str(by_leaf.get(tags.get("leaf_type"), nature))
    return None


def _role(tags: Tags) -> str | None:
    kinds = _table()["water"]
    if any(tags.get(key) in kinds for key in ("emergency", "disused_emergency", "fclass")):
        return "water"
    if tags.get("building", "no") not in ("no", "non") or tags.get("fclass") == "building":
        return "buildings"
    return "vegetation" if _nature(tags) else None


def _material(part: str, written: str | None) -> str | None:
    return written and str(_table()[part].get(written, _OTHER_MATERIAL))


def _building(tags: Tags) -> dict[str, Any]:
    kind = tags.get("building") or tags.get("type")
    return {
        "usage_1": _table()["uses"].get(kind),
        "nb_logts": "1" if kind in _table()["single_dwellings"] else tags.get("building_flats"),
        "nb_etages": tags.get("building_levels"),
        "hauteur": tags.get("height"),
        "mat_murs": _material("walls", tags.get("building_material")),
        "mat_toits": _material("roofs", tags.get("roof_material")),
        "id_rnb": tags.get("ref_fr_rnb"),
        # `wall=no` is how the French cadastre's light constructions were imported.
        "leger": kind in _table()["light"] or tags.get("wall") == "no",
        "etat": _table()["states"].get("ruins" if tags.get("ruins") == "yes" else kind),
    }


def _water(tags: Tags) -> dict[str, Any]:
    flow, tank = tags.get("flow_rate", ""), tags.get("water_tank_volume", "")
    return {
        "id_sdis": tags.get("ref") or tags.get("name") or _own_id(tags),
        "type_pei": tags.get("emergency") or tags.get("fclass"),
        "source_pei": tags.get("water_source"),
        # A bare flow is in litres a minute for some mappers, and in m³/h for others.
        "debit": flow if re.search("[a-zA-Z]", flow) else None,
        "volume": f"{tank} l"
        if re.fullmatch(r"[\d .,]+", tank)
        else tank or tags.get("water_volume"),
        "disponible": "non"
        if "disused_emergency" in tags or tags.get("disused") == "yes"
        else None,
    }


def _own_id(tags: Tags) -> str | None:
    return next(filter(None, map(tags.get, ("id", "full_id", "osm_id", "osm_way_id"))), None)


def _outline(shape: BaseGeometry | None, tags: Tags) -> BaseGeometry | None:
    """A closed way is exported as a line or as an area, whatever it stands for."""
    is_row = _nature(tags) in _table()["rows"] and _role(tags) == "vegetation"
    if is_row and tags.get("area") != "yes":
        return shape.boundary if shape and shape.area else shape
    if isinstance(shape, shapely.LineString) and shape.is_closed and len(shape.coords) > 3:
        return shapely.Polygon(shape.coords)
    return shape


def _feature_for_role(role: str, reports_the_rest: bool, feature: Feature) -> Feature | None:
    tags = _tags(feature)
    own = _role(tags)
    if own is None and reports_the_rest:
        named = next((f"{k}={tags[k][:40]}" for k in _table()["vegetation"] if k in tags), None)
        reason = f"étiquette {named}, non retenue" if named else "ni bâti, ni végétation, ni eau"
        return Feature(feature.number, None, {}, feature.faults or (reason,))
    if own != role:
        return None
    if role == "vegetation":
        values = {"nature": _nature(tags), "hauteur": tags.get("height")}
    else:
        values = _building(tags) if role == "buildings" else _water(tags)
    attributes = attributes_of((values | {"id": _own_id(tags)}).items())
    return replace(feature, geometry=_outline(feature.geometry, tags), attributes=attributes)


def tagged_layers(layer: Layer) -> dict[str, Layer]:
    """A derived layer per role; empty when the layer is not from OpenStreetMap."""
    about = layer.description
    keys = {"building", "emergency", *_table()["vegetation"], *_TAG_COLUMNS}.intersection(
        about.columns
    )
    if not keys:
        return {}
    roles: set[str | None] = set(_COLUMNS)
    if about.count <= _SCANNED_UP_TO:
        roles = {_role(_tags(feature)) for feature in layer.read()}
    present = [role for role in ("vegetation", "buildings", "water") if role in roles]
    return {
        role: DerivedLayer(
            layer, partial(_feature_for_role, role, role == present[0]), _COLUMNS[role]
        )
        for role in present
    }
