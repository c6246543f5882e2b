"""A first project, from downloaded public data and a building's id or position."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from checker.errors import InputError
from checker.geodata.files import LayerFiles
from checker.geodata.systems import check_system
from checker.importing.building import describe_subject, find_at, find_by_id
from checker.importing.datasets import open_datasets
from checker.importing.draft import Draft
from checker.importing.position import parse_position
from checker.importing.surroundings import Site
from checker.importing.vegetation import take_vegetation
from checker.importing.water import take_water
from checker.importing.zoning import take_zone
from checker.reading.layers_slopes import apply_slopes, inventory_reach_m


def import_project(
    paths: Sequence[Path],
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
    draft = Draft()
    with LayerFiles() as files:
        data = open_datasets(files, paths, crs)
        draft.remarks += data.warnings
        subject = find_at(data, *lon_lat) if lon_lat else find_by_id(data, str(public_id).strip())
        describe_subject(draft, data, subject)
        take_zone(draft, data, subject.site)
        take_water(draft, data.water, subject.site)
        take_vegetation(draft, data.vegetation, subject.site)
    if data.terrain:
        _take_slopes(draft, data.terrain, subject.site, crs)
    if "sources" in draft.values:
        draft.assume(
            "assessment.approach",
            "simplified",
            "L'approche performantielle simplifiée est choisie pour calculer les flux ; si le "
            "règlement ne l'admet pas, choisissez l'approche descriptive.",
        )
    return draft.document()


def _take_slopes(draft: Draft, path: Path, site: Site, crs: str | None) -> None:
    from checker.geodata.terrain import read_terrain

    reach_m = inventory_reach_m()
    terrain = read_terrain(path, site.frame, site.shape.buffer(reach_m), default=crs)
    try:
        notes = list(apply_slopes(draft.values, terrain, site.shape, reach_m))
    except ValueError as error:
        raise InputError(str(error), path) from None
    draft.remarks += [f"{path.name} : {note}." for note in notes]
