"""The jobs that find a house from its address. They alone reach the source of public data."""

import copy
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from datetime import date
from typing import Annotated, Any

import numpy as np
import shapely
from pydantic import BaseModel, Field, ValidationError

from checker.errors import InputError
from checker.french import listing, quantity, sentence, spaced
from checker.inputs.gis import tidying
from checker.inputs.gis.frame import LocalFrame
from checker.inputs.gis.placing import PlacedLayer
from checker.model.naming import heading
from checker.public_data import codes
from checker.public_data.atlas import Address, Atlas, Survey, Unavailable
from checker.public_data.atlas.drafting import draft_from, frame_at, look_up, reach_of
from checker.public_data.atlas.interface import BUILDINGS, HEDGES, WOODS, Reach
from checker.public_data.building import Record, Subject, find_at, near
from checker.public_data.surroundings import Site
from checker.rulebook import Pack, rulebook_for
from checker.web.owner.jobs import read_call
from checker.web.owner.work import Case, doubts_of, work_from
from checker.web.paths import Document, is_under, put, value_at
from checker.web.server.replies import Reply, as_json

_HALF_WIDTH_M = 130  # of the map and its photograph
_OVERVIEW_GRID_M = 25
_WOODS_DISTANCE = "zoning.distance_to_forest_m"
_FETCHED_SINCE = tuple(
    f"Données manquantes, donc inconnues : {what} " for what in (WOODS, HEDGES, BUILDINGS)
)

Metres = Annotated[float, Field(ge=-1e5, le=1e5)]


class Lookup(BaseModel):
    text: str = ""
    lon: Annotated[float, Field(ge=-180, le=180)] = 0
    lat: Annotated[float, Field(ge=-90, le=90)] = 0
    at: tuple[Metres, Metres] | None = None  # a spot on the map that is centred there
    address: Address | None = None


def _read(body: bytes) -> Lookup:
    try:
        return Lookup.model_validate_json(body)
    except ValidationError as error:
        raise InputError("la demande envoyée par le navigateur est illisible") from error


def _frame(lookup: Lookup) -> LocalFrame:
    frame = frame_at(lookup.lon, lookup.lat)
    return frame_at(*frame.to_lon_lat(lookup.at)[0]) if lookup.at else frame


def addresses(body: bytes, packs: Sequence[Pack], atlas: Atlas) -> Reply:
    return as_json(addresses=[asdict(address) for address in look_up(atlas, _read(body).text)])


def overview(body: bytes, packs: Sequence[Pack], atlas: Atlas) -> Reply:
    """Where the buildings are, for whoever finds no address."""
    lon_lat = atlas.overview()
    if lon_lat is None or not len(lon_lat):
        raise Unavailable("il n'y a pas de carte d'ensemble")
    frame = frame_at(*np.median(lon_lat, axis=0))
    dots = np.unique(np.round(frame.to_metres(lon_lat) / _OVERVIEW_GRID_M), axis=0)
    return as_json(lon=frame.lon, lat=frame.lat, dots=(dots * _OVERVIEW_GRID_M).tolist())


def _parts(layers: list[PlacedLayer], spot: Site) -> Iterator[tuple[Record, Any]]:
    window = shapely.box(-_HALF_WIDTH_M, -_HALF_WIDTH_M, _HALF_WIDTH_M, _HALF_WIDTH_M)
    for _, record in near(layers, spot, _HALF_WIDTH_M * 1.5):
        for part in tidying.parts(tidying.clipped(spot.frame.localise(record.shape), window)):
            yield record, part


def _building(outline: shapely.Polygon, spot: Site) -> dict[str, Any]:
    inside = outline.representative_point()
    metres, marker = round(outline.distance(spot.shape)), spot.shape.centroid
    side = heading((inside.x - marker.x, inside.y - marker.y))
    where = f"à {quantity(metres, 'm')} du repère, côté {side}" if metres else "sous le repère"
    return {
        "points": tidying.vertices(outline.exterior),
        "inside": inside.coords[0],
        "name": f"Bâtiment de {quantity(outline.area, 'm²', 0)}, {where}",
    }


def _plant(record: Record, shape: Any) -> dict[str, Any]:
    cover = codes.cover_of(record.feature)
    plant: dict[str, Any] = {"id": "", "label": "", "type": "forest" if cover.woods else "hedge"}
    if isinstance(shape, shapely.Polygon):
        return plant | dict(zip(("polygon", "holes"), tidying.rings(shape), strict=True))
    points = tidying.vertices(shape)
    return plant | ({"line": points} if len(points) > 1 else {"point": points[0]})


def _lacking(survey: Survey) -> str:
    if not survey.lacking:
        return ""
    text = f"Il manque {listing(survey.lacking)} : {next(iter(survey.lacking.values()))}."
    return spaced(f"{text} Ce qui manque reste inconnu ; vous pourrez le dessiner ou le préciser.")


def neighbourhood(body: bytes, packs: Sequence[Pack], atlas: Atlas) -> Reply:
    frame = _frame(_read(body))
    spot = Site(frame, shapely.Point(0, 0))
    with atlas.survey(frame, Reach(_HALF_WIDTH_M, _HALF_WIDTH_M, glance=True)) as survey:
        data = survey.data
        return as_json(
            lon=frame.lon,
            lat=frame.lat,
            half_width_m=_HALF_WIDTH_M,
            buildings=[_building(one, spot) for _, one in _parts(data.buildings, spot) if one.area],
            parcels=[tidying.rings(one)[0] for _, one in _parts(data.parcels, spot) if one.area],
            plants=[_plant(*pair) for pair in _parts(data.vegetation, spot)],
            lacking=_lacking(survey),
            credit=spaced(survey.credit),
        )


def photo(body: bytes, packs: Sequence[Pack], atlas: Atlas) -> Reply:
    """Through this server, so that the browser talks to no other."""
    picture = atlas.photo(_frame(_read(body)), _HALF_WIDTH_M)
    return Reply(picture, "image/jpeg") if picture else Reply(b"", status=204)


def house(body: bytes, packs: Sequence[Pack], atlas: Atlas) -> Reply:
    """The work for the building `at` a spot; with no spot, for a house yet to be drawn."""
    lookup, figures = _read(body), rulebook_for(packs).figures
    frame = _frame(lookup)
    with atlas.survey(frame, reach_of(figures)) as survey:
        if lookup.at and not survey.data.buildings:
            raise Unavailable(sentence(_lacking(survey)) or "il n'y a pas de bâtiment ici")
        spot = Subject(Site(frame, shapely.Point(0, 0)), None, None)
        subject = find_at(survey.data, frame.lon, frame.lat) if lookup.at else spot
        draft = draft_from(survey, frame, subject, figures, lookup.address)
    if not (lookup.address and lookup.address.commune):  # or it would be named by its id
        draft.values.get("project", {}).pop("name", None)
    work = Case.of(work_from(draft.document(), date.today()), {}, packs).work
    centre = subject.site.frame.to_metres((lookup.lon, lookup.lat))[0].tolist()
    return as_json(work=work.model_dump(), centre=centre)


def _is_the_house(source: Document, house: shapely.Polygon) -> bool:
    shape = shapely.Polygon(source.get("polygon"))
    return source.get("type") == "building" and shape.intersection(house).area > shape.area / 2


def again(body: bytes, packs: Sequence[Pack], atlas: Atlas) -> Reply:
    """The work with the woods, hedges and buildings that could not be fetched the first time.
    What the owner has drawn or answered meanwhile stays."""
    _, case = read_call(body, packs)
    origin, figures = case.project.site.origin, case.rulebook.figures
    if origin is None or case.project.building.footprint is None:
        raise InputError("dessinez d'abord la maison, à partir de son adresse")
    frame, house = (
        frame_at(origin.lon, origin.lat),
        shapely.Polygon(case.project.building.footprint),
    )
    with atlas.survey(frame, reach_of(figures)) as survey:
        draft = draft_from(survey, frame, Subject(Site(frame, house), None, None), figures, None)
    if not {WOODS, HEDGES, BUILDINGS}.isdisjoint(survey.lacking):
        raise Unavailable(_lacking(survey))
    fetched, document = draft.document(), copy.deepcopy(case.document)
    known = {source.id for source in case.project.sources or ()}
    added = [s for s in fetched.get("sources", ()) if s["id"] not in known]
    added = [source for source in added if not _is_the_house(source, house)]
    document["sources"] = [*document.get("sources", ()), *added] or None
    filled = [f"sources.{source['id']}" for source in added]
    if value_at(document, _WOODS_DISTANCE) is None:
        put(document, _WOODS_DISTANCE, value_at(fetched, _WOODS_DISTANCE))
        filled.append(_WOODS_DISTANCE)
    document["to_confirm"] = [
        e for e in document.get("to_confirm", ()) if e["path"] != "sources"
    ] + [
        entry
        for entry in doubts_of(fetched)
        if entry["path"] == "sources" or any(is_under(entry["path"], path) for path in filled)
    ]
    remarks = [text for text in case.project.remarks if not text.startswith(_FETCHED_SINCE)]
    asked = [path for path in case.asked if path not in ("to_confirm.sources", *filled)]
    return as_json(
        work=case.amended(document | {"remarks": remarks}, asked).work.model_dump(mode="json")
    )


JOBS = (addresses, overview, neighbourhood, photo, house, again)
