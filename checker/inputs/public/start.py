"""A first project, from downloaded public data and a building's id or position."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from checker.errors import InputError
from checker.exposure.catalogue import Figures
from checker.inputs.gis.opening import LayerFiles
from checker.inputs.gis.sizes import search_m
from checker.inputs.gis.slopes import apply_slopes
from checker.inputs.gis.systems import LON_LAT, check_system, in_france, recognise, system_named
from checker.inputs.public.building import Subject, describe_subject, find_at, find_by_id
from checker.inputs.public.datasets import Datasets, open_datasets
from checker.inputs.public.draft import Draft
from checker.inputs.public.neighbours import take_neighbours
from checker.inputs.public.surroundings import Site
from checker.inputs.public.vegetation import take_vegetation
from checker.inputs.public.water import take_water
from checker.inputs.public.zoning import take_zone

_NUMBER = r"[+-]?\d{1,9}(?:{mark}\d+)?"
_WRITINGS = (
    re.compile(r"({n})\s*[,; ]\s*({n})".format(n=_NUMBER.replace("{mark}", r"\."))),
    re.compile(r"({n})(?:\s*;\s*|,?\s+)({n})".format(n=_NUMBER.replace("{mark}", ","))),
)


def parse_position(text: str, crs: str | None = None) -> tuple[float, float]:
    """Longitude and latitude, from degrees in either order or from projected metres."""
    cleaned = text.replace("°", "").replace("−", "-").strip(" ()[]")
    match = next(filter(None, (writing.fullmatch(cleaned) for writing in _WRITINGS)), None)
    try:
        if match is None:
            raise ValueError("deux nombres sont attendus (ex. : 6.3521,43.2914)")
        x, y = (float(figure.replace(",", ".")) for figure in match.groups())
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
) -> dict[str, Any]:
    """A project document. `crs` serves the position, and files that declare no system."""
    if (public_id is None) == (position is None):
        raise InputError("désignez le bâtiment soit par --id, soit par --at")
    check_system(crs)
    lon_lat = None if position is None else parse_position(position, crs)
    with LayerFiles() as files:
        data = open_datasets(files, paths, crs)
        subject = find_at(data, *lon_lat) if lon_lat else find_by_id(data, str(public_id).strip())
        return draft_project(data, subject, figures, crs).document()


def draft_project(
    data: Datasets, subject: Subject, figures: Figures, crs: str | None = None
) -> Draft:
    """All that opened layers say of one building, wherever they came from."""
    draft = Draft(remarks=list(data.warnings))
    describe_subject(draft, data, subject)
    take_neighbours(draft, data, subject, figures)
    take_zone(draft, data, subject.site)
    take_water(draft, data.water, subject.site, figures)
    take_vegetation(draft, data.vegetation, subject.site, figures)
    if data.terrain:
        _take_slopes(draft, data.terrain, subject.site, crs, search_m(figures))
    if "sources" in draft.values:
        draft.assume(
            "assessment.approach",
            "simplified",
            "L'approche performantielle simplifiée est choisie pour calculer les flux ; si le "
            "règlement ne l'admet pas, choisissez l'approche descriptive.",
        )
    return draft


def _take_slopes(draft: Draft, path: Path, site: Site, crs: str | None, reach_m: float) -> None:
    from checker.inputs.gis.terrain import read_terrain

    terrain = read_terrain(path, site.frame, site.shape.buffer(reach_m), default=crs)
    try:
        notes = list(apply_slopes(draft.values, terrain, site.shape, reach_m))
    except ValueError as error:
        raise InputError(str(error), path) from None
    draft.remarks += [f"{path.name} : {note}." for note in notes]
