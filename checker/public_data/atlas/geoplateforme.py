"""IGN's Géoplateforme: addresses, map layers, relief and the aerial photograph."""

import asyncio
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date
from typing import Any, NamedTuple, Self
from urllib.parse import urlsplit

import numpy as np
import shapely
from PIL import Image

from checker.errors import InputError
from checker.french import clip, long_date
from checker.inputs.gis import tidying
from checker.inputs.gis.frame import LocalFrame, box_of
from checker.inputs.gis.layer import Feature, LoadedLayer
from checker.inputs.gis.placing import PlacedLayer
from checker.inputs.gis.slopes import BASELINE_M, Terrain
from checker.inputs.gis.systems import LON_LAT, in_france, output_system, system_named
from checker.public_data import codes
from checker.public_data.atlas import interface, photos
from checker.public_data.atlas.fetching import UNREADABLE, Session, fetch
from checker.public_data.atlas.interface import (
    SERVICE_SECONDS,
    Address,
    Reach,
    Survey,
    Unavailable,
)
from checker.public_data.atlas.wfs import features_near
from checker.public_data.datasets import Datasets, as_hedges

_ROOT = "https://data.geopf.fr"
_SOURCES = (
    "IGN – BD TOPO®, BD Forêt®, BD ORTHO®, RGE ALTI®, Parcellaire Express, Débroussaillement ; "
    "Base Adresse Nationale ; Géoportail de l'urbanisme. Licence Ouverte 2.0."
)
_MOST_LEVELS_ACROSS = 70  # the service takes 5,000 points
_LOWEST_GROUND_M = -500  # it answers -99999 where it has no data
_SLIVER_DEG = 5e-5  # about 5 m: by so much, two maps of one wood differ


class _Layer(NamedTuple):
    name: str
    sort_key: str
    title: str
    subject: str


_LAYERS = {
    "buildings": _Layer("BDTOPO_V3:batiment", "cleabs", "la BD TOPO", interface.BUILDINGS),
    "parcels": _Layer(
        "CADASTRALPARCELS.PARCELLAIRE_EXPRESS:parcelle", "gid", "le cadastre", interface.PARCELS
    ),
    "vegetation": _Layer("BDTOPO_V3:zone_de_vegetation", "cleabs", "la BD TOPO", interface.WOODS),
    "stands": _Layer(
        "LANDCOVER.FORESTINVENTORY.V2:formation_vegetale", "id", "la BD Forêt", interface.WOODS
    ),
    "hedges": _Layer("BDTOPO_V3:haie", "cleabs", "la BD TOPO", interface.HEDGES),
}
_ZONES = {
    "planning": _Layer("wfs_du:zone_urba", "gid", "le plan d'urbanisme", interface.PLANNING),
    "clearing": _Layer(
        "DEBROUSSAILLEMENT:debroussaillement", "id", "la carte de l'IGN", interface.CLEARING
    ),
    "easements": _Layer(
        "wfs_sup:assiette_sup_s", "gid", "le Géoportail de l'urbanisme", interface.RISK_PLANS
    ),
}


@dataclass(frozen=True)
class Geoplateforme:
    root: str = _ROOT
    ignored: tuple[str, ...] = ()

    @classmethod
    def at(cls, url: str) -> Self:
        """The service at the URL of `--service`, which never comes from a visitor."""
        try:
            parts = urlsplit(url)
            plain = parts.port != 0 and not (parts.query or parts.fragment or parts.username)
        except ValueError:
            plain = False
        if not (plain and re.fullmatch(r"https?://[\w\[][!-~]*", url, re.ASCII)):
            raise InputError(f"une adresse comme {_ROOT} est attendue", place="--service")
        return cls(url.rstrip("/"))

    @property
    def recipient(self) -> str:
        host = urlsplit(self.root).netloc
        return f"l'IGN ({host})" if self.root == _ROOT else f"un service de cartes ({host})"

    def search(self, text: str, seconds: float = SERVICE_SECONDS) -> list[Address]:
        words = re.sub(r"^[\W_]+", "", text)  # the service refuses any other first character
        if len(words) < 3:
            return []
        query = {"q": words, "limit": interface.MOST_ADDRESSES, "autocomplete": "0"}
        reply = fetch(self.root, seconds, lambda session: session.json("/geocodage/search", query))
        try:
            return [_address(record) for record in reply["features"][: interface.MOST_ADDRESSES]]
        except (AttributeError, LookupError, TypeError, ValueError):
            raise Unavailable(UNREADABLE) from None

    @contextmanager
    def survey(
        self, frame: LocalFrame, reach: Reach, seconds: float = SERVICE_SECONDS
    ) -> Iterator[Survey]:
        layers = _LAYERS if reach.glance else _LAYERS | _ZONES
        credit = f"Source : {_SOURCES} Données consultées le {long_date(date.today())}."
        survey, found = Survey(Datasets(), credit), {}

        async def take(session: Session, role: str, layer: _Layer) -> None:
            reach_m = reach.woods_m if layer.subject == interface.WOODS else reach.near_m
            try:
                found[role] = await features_near(
                    session, layer.name, layer.sort_key, frame, reach_m
                )
            except Unavailable as failure:
                survey.lacking[layer.subject] = failure.cause

        async def take_relief(session: Session) -> None:
            try:
                survey.relief = None if reach.glance else await _relief(session, frame, reach)
            except Unavailable as failure:
                survey.lacking[interface.RELIEF] = failure.cause

        async def take_all(session: Session) -> None:
            await asyncio.gather(
                take_relief(session), *(take(session, *pair) for pair in layers.items())
            )

        fetch(self.root, seconds, take_all)
        if not found:
            raise Unavailable(survey.lacking[interface.BUILDINGS])
        survey.lacking = dict(sorted(survey.lacking.items()))
        _add_layers(survey, found)
        yield survey

    def photo(self, frame: LocalFrame, half_width_m: float) -> bytes:
        crs = output_system(frame.lon, frame.lat)
        corners = system_named(crs).from_lon_lat(frame.to_lon_lat(photos.corners(half_width_m)))
        west, south, east, north = box = box_of(corners)
        bounds = (south, west, north, east) if crs == LON_LAT else box
        query = {
            "SERVICE": "WMS",
            "VERSION": "1.3.0",
            "REQUEST": "GetMap",
            "LAYERS": "ORTHOIMAGERY.ORTHOPHOTOS",
            "STYLES": "",
            "CRS": crs,
            "BBOX": ",".join(f"{bound:.8f}" for bound in bounds),
            "WIDTH": interface.PHOTO_PIXELS,
            "HEIGHT": interface.PHOTO_PIXELS,
            "FORMAT": "image/jpeg",
        }
        content = fetch(self.root, SERVICE_SECONDS, lambda s: s.content("/wms-r", query))
        try:
            with Image.open(io.BytesIO(content), formats=("JPEG", "PNG")) as image:
                if max(image.size) > interface.PHOTO_PIXELS:
                    raise Unavailable(UNREADABLE)
                shares = (corners - (west, north)) / (east - west, south - north)
                return photos.north_up(image, shares * image.size)
        except (OSError, ValueError, Image.DecompressionBombError):
            raise Unavailable(UNREADABLE) from None

    def overview(self) -> None:
        return None


def _address(record: dict[str, Any]) -> Address:
    about, (lon, lat) = record["properties"], map(float, record["geometry"]["coordinates"][:2])
    if not in_france(lon, lat):
        raise ValueError(lon, lat)
    label = clip(about["label"], interface.ADDRESS_LENGTH)
    # A number that does not exist still scores well, as its street or its hamlet.
    exact = about["type"] == "housenumber"
    return Address(label, lon, lat, exact, float(about["score"]), str(about.get("citycode", "")))


async def _relief(session: Session, frame: LocalFrame, reach: Reach) -> Terrain:
    across = min(int(2 * reach.near_m / BASELINE_M) + 2, _MOST_LEVELS_ACROSS)
    steps, step_m = np.linspace(-reach.near_m, reach.near_m, across, retstep=True)
    lon_lat = frame.to_lon_lat(np.stack(np.meshgrid(steps, steps), axis=-1))
    lons, lats = ("|".join(f"{degrees:.7f}" for degrees in column) for column in lon_lat.T)
    query = {"lon": lons, "lat": lats, "resource": "ign_rge_alti_wld", "delimiter": "|"}
    reply = await session.json(
        "/altimetrie/1.0/calcul/alti/rest/elevation.json", query | {"zonly": "true"}, post=True
    )
    try:
        levels = [level["z"] if isinstance(level, dict) else level for level in reply["elevations"]]
        grid = np.array(levels, dtype=float).reshape(across, across)
    except (LookupError, TypeError, ValueError):
        raise Unavailable(UNREADABLE) from None
    grid[~np.isfinite(grid) | (grid < _LOWEST_GROUND_M)] = np.nan
    return Terrain(grid, lambda metres: (metres + reach.near_m) / step_m + 0.5)


def _not_yet_mapped(stands: list[Feature], vegetation: list[Feature]) -> list[Feature]:
    """What BD Forêt adds to BD TOPO's woods. A wood taken from both would radiate twice."""
    mapped = shapely.union_all([f.geometry for f in vegetation if codes.cover_of(f).woods])
    added = []
    for stand in stands:
        rest = tidying.polygons(shapely.difference(stand.geometry, mapped))
        if wide := [part for part in rest if not part.buffer(-_SLIVER_DEG).is_empty]:
            added.append(replace(stand, geometry=shapely.MultiPolygon(wide)))
    return added


def _add_layers(survey: Survey, found: dict[str, list[Feature]]) -> None:
    if found.get("stands") and found.get("vegetation"):
        found["stands"] = _not_yet_mapped(found["stands"], found["vegetation"])
    for role, layer in (_LAYERS | _ZONES).items():
        if features := found.get(role):
            loaded = LoadedLayer(layer.title, layer.title, features, LON_LAT)
            placed = PlacedLayer(as_hedges(loaded) if role == "hedges" else loaded)
            holder = survey if role in _ZONES else survey.data
            getattr(holder, "vegetation" if role == "stands" else role).append(placed)
