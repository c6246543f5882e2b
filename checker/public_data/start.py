"""A first project, from downloaded public data and a building's id or position."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from checker.errors import InputError
from checker.exposure.catalogue import Figures
from checker.inputs.gis.formats.point_table import PositionHints
from checker.inputs.gis.opening import LayerFiles
from checker.inputs.gis.positions import two_numbers
from checker.inputs.gis.sizes import search_m
from checker.inputs.gis.slopes import apply_slopes, no_slopes
from checker.inputs.gis.systems import LON_LAT, check_system, in_france, recognise, system_named
from checker.public_data.building import Subject, describe_subject, find_at, find_by_id
from checker.public_data.datasets import Datasets, left_out_of, open_datasets, origin_of
from checker.public_data.draft import Draft
from checker.public_data.nearby import take_nearby_buildings
from checker.public_data.neighbours import take_neighbours
from checker.public_data.surroundings import Site
from checker.public_data.vegetation import take_vegetation
from checker.public_data.water import take_water
from checker.public_data.water_layout import parse_columns
from checker.public_data.zoning import take_zone

_SLOPE = "site.max_slope_deg"
# Where a project is told of what each kind of layer holds and could not be used.
_PLACES = {
    "buildings": "building.footprint",
    "parcels": "site.parcel",
    "zones": "zoning.zone",
    "water": "defendability.water",
    "vegetation": "sources",
    "hedges": "sources",
}


def parse_position(text: str, crs: str | None = None) -> tuple[float, float]:
    """Longitude and latitude, from degrees in either order or from projected metres."""
    try:
        x, y = two_numbers(text)
        if np.abs([x, y]).max() <= 180:
            # Online maps give the latitude first; no place in France reads both ways.
            x, y = (y, x) if in_france(y, x) else (x, y)
            system = LON_LAT if crs or in_france(x, y) else None
        else:
            system = crs or recognise((x, y, x, y))
        if system is None:
            raise ValueError("ce point n'est pas en France ; indiquez son système avec --crs")
        lon, lat = system_named(system).to_lon_lat([x, y])[0].tolist()
    except ValueError as error:
        raise InputError(str(error), place=f"--at {text[:60]}") from None
    return lon, lat


def import_project(
    paths: Sequence[Path],
    figures: Figures,
    *,
    public_id: str | None = None,
    position: str | None = None,
    crs: str | None = None,
    columns: Sequence[str] = (),
) -> dict[str, Any]:
    """A project document. `crs` serves the position, and files that declare no system.

    `columns` names those of a table of water points, as `type=GENRE,debit=Q`.
    """
    if (public_id is None) == (position is None):
        raise InputError("désignez le bâtiment soit par --id, soit par --at")
    check_system(crs)
    lon_lat = None if position is None else parse_position(position, crs)
    with LayerFiles(hints=PositionHints(crs, parse_columns(columns))) as files:
        data = open_datasets(files, paths)
        subject = find_at(data, *lon_lat) if lon_lat else find_by_id(data, str(public_id).strip())
        return draft_project(data, subject, figures).document()


def draft_project(
    data: Datasets, subject: Subject, figures: Figures, needs_terrain: bool = True
) -> Draft:
    """A draft project for one building, from layers that are already open.

    Unless it `needs_terrain`, a terrain model that cannot serve leaves the slopes unknown.
    """
    draft = Draft(remarks=list(data.warnings))
    for note in data.unread:
        draft.to_confirm("sources", f"{note} Vérifiez que rien n'y concerne le site.")
    if data.hazards and not data.zones:
        draft.to_confirm(
            "zoning.zone",
            f"{origin_of(data.hazards[0])} est une carte d'aléas, qui n'est pas lue : donnez le "
            "zonage réglementaire du plan, ou renseignez la zone.",
        )
    describe_subject(draft, data, subject, figures)
    take_neighbours(draft, data, subject, figures)
    take_zone(draft, data, subject.site)
    take_water(draft, data, subject.site, figures)
    take_vegetation(draft, data, subject.site, figures)
    take_nearby_buildings(draft, data, subject, figures)
    if data.terrain:
        try:
            _take_slopes(draft, data, subject.site, search_m(figures))
        except InputError as error:
            if needs_terrain:
                raise
            draft.to_confirm(_SLOPE, f"Les pentes restent à relever : {error.cause}.")
    if "sources" in draft.values:
        draft.assume(
            "assessment.approach",
            "simplified",
            "L'approche performantielle simplifiée est choisie pour calculer les flux ; si le "
            "règlement ne l'admet pas, choisissez l'approche descriptive.",
        )
    for role, place in _PLACES.items():
        for note in left_out_of(getattr(data, role)):
            draft.to_confirm(place, f"{note} Vérifiez qu'aucun ne concerne le site.")
    return draft


def _take_slopes(draft: Draft, data: Datasets, site: Site, reach_m: float) -> None:
    from checker.inputs.gis.terrain import read_terrain

    terrain = read_terrain(data.terrain, site.frame, site.shape.buffer(reach_m), default=data.crs)
    try:
        notes = list(apply_slopes(draft.values, terrain, site.shape, reach_m))
    except ValueError as error:
        raise InputError(str(error), data.terrain[0]) from None
    name = "Modèle de terrain" if len(data.terrain) > 1 else data.terrain[0].name
    if doubt := terrain.not_ground(site.shape):
        notes.remove(no_slopes(doubt))
        draft.to_confirm(_SLOPE, f"{name} : {no_slopes(doubt)}.")
    draft.remarks += [f"{name} : {note}." for note in notes]
