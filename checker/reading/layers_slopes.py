"""A terrain model's slopes, written into a project document whose geometry is in metres."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from typing import Any

import numpy as np
import shapely
from shapely.errors import ShapelyError
from shapely.geometry.base import BaseGeometry

from checker.french import quantity
from checker.geodata.layer import some
from checker.geodata.relief import BASELINE_M, Terrain
from checker.model.scalars import is_blank, parse_number
from checker.resources import RULES, shipped_yaml

_NOTABLE_GAP_DEG = 5


@cache
def inventory_reach_m() -> float:
    """How far around a building the method looks."""
    return float(shipped_yaml(RULES / "parameters" / "exposure.yaml")["source_reach_m"]["value"])


def shape_of(block: object) -> BaseGeometry | None:
    """None also stands for a faulty shape, which is reported when the project is validated."""
    if isinstance(block, Mapping):
        with suppress(ValueError, TypeError, ShapelyError):
            if ring := block.get("footprint") or block.get("polygon"):
                return shapely.make_valid(shapely.Polygon(ring, block.get("holes") or None))
            if block.get("line"):
                return shapely.LineString(block["line"])
            if block.get("point"):
                return shapely.Point(block["point"])
    return None


def apply_slopes(
    document: dict[str, Any], terrain: Terrain, site: BaseGeometry, reach_m: float
) -> Iterator[str]:
    """Fill in the slopes, and yield what the reader should know. Raises ValueError in French."""
    if np.isnan(terrain.levels(shapely.get_coordinates(site))).any():
        raise ValueError("ce modèle de terrain ne couvre pas le bâtiment")
    yield from terrain.warnings
    yield _site_slope(document.setdefault("site", {}), terrain, site, reach_m)
    sources = document.get("sources")
    if shape_of(document.get("refuge")):
        yield (
            "un foyer n'a pas la même pente vers le bâtiment et vers le refuge : ceux dont la "
            "pente n'est pas saisie sont calculés à la plus défavorable"
        )
    elif isinstance(sources, list):
        yield from _source_slopes(sources, terrain, site, reach_m)


def _typed(block: Mapping[str, Any], key: str) -> float | None:
    if is_blank(block.get(key)):
        return None
    try:
        return parse_number(block[key], "°")
    except ValueError:
        return float("nan")  # left in place, to be reported when the project is validated


def _site_slope(block: dict[str, Any], terrain: Terrain, site: BaseGeometry, reach_m: float) -> str:
    steepest, typed = terrain.steepest(site, reach_m), _typed(block, "max_slope_deg")
    found = (
        f"la pente la plus forte à moins de {quantity(reach_m, 'm')}, mesurée sur "
        f"{quantity(BASELINE_M, 'm')}, est de {quantity(steepest.slope_deg, '°')}"
    )
    if not steepest.complete:
        found += " dans la seule partie couverte"
    if typed is None and not steepest.complete:
        return f"{found} ; renseignez site.max_slope_deg"
    if typed is None or 0 <= typed <= steepest.slope_deg:
        block["max_slope_deg"] = steepest.slope_deg
        if typed is None or typed == steepest.slope_deg:
            return found
        return f"{found} ; elle remplace la valeur saisie, {quantity(typed, '°')}"
    return f"{found} ; la valeur saisie, plus forte, est conservée"


def _source_slopes(
    sources: list[Any], terrain: Terrain, site: BaseGeometry, reach_m: float
) -> Iterator[str]:
    unmeasured, at_odds = [], []
    for source in sources:
        shape = shape_of(source)
        if not shape or shape.distance(site) > reach_m:
            continue
        slope, typed = terrain.slope_towards(site, shape), _typed(source, "slope_deg")
        if typed is None and slope is not None:
            source["slope_deg"] = slope
        elif typed is None:
            unmeasured.append(str(source.get("id")))
        elif slope is not None and abs(slope - typed) > _NOTABLE_GAP_DEG:
            at_odds.append(f"{str(source.get('id'))[:60]} ({quantity(slope, '°')})")
    if unmeasured:
        yield f"pente non mesurable pour {some([name[:60] for name in unmeasured])}"
    if at_odds:
        yield f"pente saisie conservée, mais différente de celle du terrain, pour {some(at_odds)}"
