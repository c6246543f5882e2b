"""The features of one WFS layer around a spot: all of them, or an error."""

from typing import Any

import shapely
from shapely.errors import ShapelyError

from checker.errors import InputError
from checker.inputs.gis import tidying
from checker.inputs.gis.frame import LocalFrame, box_of
from checker.inputs.gis.layer import Box, Feature, attributes_of, overlap
from checker.inputs.gis.systems import LON_LAT, system_named
from checker.public_data.atlas.fetching import UNREADABLE, Session
from checker.public_data.atlas.interface import Unavailable

_PAGE = 5000  # the service cuts a longer reply without saying so
_MOST_PAGES = 6
_INCOMPLETE = "la réponse du service est incomplète"
_MALFORMED = (AttributeError, LookupError, TypeError, ValueError, ShapelyError, InputError)


async def features_near(
    session: Session, layer: str, sort_key: str, frame: LocalFrame, reach_m: float
) -> list[Feature]:
    """The features around the frame's origin, in degrees. Raises `Unavailable`."""
    west, south, east, north = box = box_of(frame.surroundings(shapely.Point(0, 0), reach_m))
    query = {
        "SERVICE": "WFS",
        "VERSION": "2.0.0",
        "REQUEST": "GetFeature",
        "TYPENAMES": layer,
        "OUTPUTFORMAT": "application/json",
        "SRSNAME": LON_LAT,
        # Under this name the latitude comes first. The other order finds nothing, with no error.
        "BBOX": f"{south:.7f},{west:.7f},{north:.7f},{east:.7f},urn:ogc:def:crs:EPSG::4326",
        "COUNT": _PAGE,
    }
    try:
        reply = await session.json("/wfs/ows", query)
        if _is_cut(reply):
            reply = await _every_page(session, query | {"SORTBY": sort_key})
        return _features(reply, box)
    except Unavailable:
        raise
    except _MALFORMED:
        raise Unavailable(UNREADABLE) from None


def _matched(reply: dict[str, Any]) -> int | None:
    counts = (reply.get(key) for key in ("numberMatched", "totalFeatures"))
    return next((count for count in counts if isinstance(count, int)), None)


def _is_cut(reply: dict[str, Any]) -> bool:
    matched, received = _matched(reply), len(reply["features"])
    return received >= _PAGE if matched is None else received < matched


async def _every_page(session: Session, query: dict[str, Any]) -> dict[str, Any]:
    """All the pages as one reply. `query` must be sorted, or pages would lose features."""
    records: dict[str, Any] = {}
    start = 0
    for _ in range(_MOST_PAGES):
        page = await session.json("/wfs/ows", query | {"STARTINDEX": start})
        records |= {record["id"]: record for record in page["features"]}
        start += len(page["features"])
        if len(records) == _matched(page):
            return page | {"features": list(records.values())}
        if not page["features"]:
            break
    raise Unavailable(_INCOMPLETE)


def _features(reply: dict[str, Any], box: Box) -> list[Feature]:
    """A reply's features in degrees. Whatever system it declares, east comes first."""
    system = system_named(reply["crs"]["properties"]["name"] if reply.get("crs") else LON_LAT)
    features = []
    for rank, record in enumerate(reply["features"], 1):
        shape = shapely.transform(shapely.geometry.shape(record["geometry"]), system.to_lon_lat)
        attributes = attributes_of((record.get("properties") or {}).items())
        features.append(Feature(rank, tidying.mended(shape), attributes))
    if features and not any(f.geometry and overlap(f.geometry.bounds, box) for f in features):
        raise Unavailable("la réponse du service ne concerne pas ce lieu")
    return features
