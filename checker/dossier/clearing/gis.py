"""The map of who clears what, as the layers of a GeoPackage."""

from collections.abc import Iterator
from pathlib import Path

import shapely
from shapely.geometry.base import BaseGeometry

from checker.clearing import Duty
from checker.clearing.overlay import areas
from checker.clearing.plots import OWNER
from checker.exports.geopackage import Row, geopackage
from checker.french import yes_no
from checker.model.project import Project

_GRID_M = 0.001  # also rids the outlines of threads with no width


def _row(layer: str, shape: BaseGeometry, **values: object) -> Iterator[Row]:
    if tidy := areas(shapely.set_precision(shape, _GRID_M)):
        yield Row(
            layer,
            shapely.MultiPolygon(list(shapely.get_parts(tidy))),
            values | {"surface_m2": round(shape.area, 1)},
        )


def _rows(duty: Duty) -> Iterator[Row]:
    ground = duty.ground
    yield from _row("sur_votre_terrain", ground.own_land)
    for parcel in duty.result.parcels:
        piece = ground.at_neighbours[parcel.id]
        yield from _row("chez_les_voisins", piece, parcelle=parcel.id, proprietaire=parcel.owner)
    yield from _row("hors_parcelles", ground.unlisted)
    yield from _row("a_la_charge_des_voisins", ground.others)
    yield from _row("perimetre", ground.perimeter)
    for plot in ground.plots:
        about = {"parcelle": plot.id or None, "a_vous": yes_no(plot.owner == OWNER)}
        yield from _row("parcelles", plot.land, **about)
        for building in plot.buildings:
            yield from _row("constructions", building, **about)
        yield from (Row("voies_privees", road, about) for road in plot.roads)


def render_gis(project: Project, duty: Duty, path: Path) -> bytes:
    return geopackage(_rows(duty), project, path)
