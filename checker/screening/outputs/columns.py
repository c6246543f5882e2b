"""The columns of the buildings' table. Those of an option are there only when it is given."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np
import shapely

from checker.batch.csv_rows import Cell
from checker.french import yes_no
from checker.model import vocabulary
from checker.screening.extras.neighbours import Load
from checker.screening.results import Row, Screening
from checker.screening.territory import blocks

_DEGREE_DECIMALS = 7


class Column(NamedTuple):
    name: str
    kind: type
    cell: Callable[[Row], Cell]


def _measured(
    field: str, shown: Callable[[Any], Cell] = lambda value: value
) -> Callable[[Row], Cell]:
    value = attrgetter(field)
    return lambda row: row.measure and shown(value(row.measure))


def _found(values: Mapping[int, Any], field: str) -> Callable[[Row], Cell]:
    return lambda row: getattr(values.get(row.place), field, None)


@cache
def _type_label(kind: str | None) -> str | None:
    return kind and vocabulary.label("source_type", kind)


def _base_columns(screening: Screening) -> list[Column]:
    buildings, labels = screening.territory.buildings, screening.labels
    parts = (buildings.shapes[block] for block in blocks(np.arange(len(buildings.shapes))))
    inside = np.vstack([shapely.bounds(shapely.point_on_surface(part))[:, :2] for part in parts])
    inside = inside.round(_DEGREE_DECIMALS)
    lon, lat = np.where(np.isfinite(inside), inside, None).T.tolist()  # type: ignore[call-overload]
    return [
        Column("rang", int, attrgetter("rank")),
        Column("id", str, attrgetter("name")),
        Column("objet", int, lambda row: buildings.numbers[row.place]),
        Column("usage", str, attrgetter("use")),
        Column("surface_m2", float, _measured("area_m2")),
        Column("distance_bois_m", int, _measured("distance_to_woods_m")),
        Column("debroussaillement_du", str, _measured("clearing_due", yes_no)),
        Column("exposition", str, lambda row: labels[row.band]),
        Column("immersion", str, _measured("immersion", yes_no)),
        Column("flux_kw_m2", float, _measured("flux_kw_m2")),
        Column("duree_min", float, _measured("duration_min")),
        Column("facade", str, _measured("facade")),
        Column("pourtour_flammes_pct", int, _measured("in_flames_pct")),
        Column("foyer", str, _measured("source")),
        Column("foyer_nature", str, _measured("cover")),
        Column("foyer_type", str, _measured("source_type", _type_label)),
        Column("foyer_distance_m", float, _measured("source_distance_m")),
        Column("longitude", float, lambda row: lon[row.place]),
        Column("latitude", float, lambda row: lat[row.place]),
        Column("remarque", str, attrgetter("remark")),
        Column("secteur", int, lambda row: screening.sector_of.get(row.place)),
        Column("habitation", str, lambda row: yes_no(True) if row.dwelling else None),
        Column("chaleur_kw_m2", float, _measured("heat_kw_m2")),
        Column("abords_combustibles_pct", float, _measured("burnable_pct")),
    ]


def _option_columns(screening: Screening) -> Iterator[Column]:
    extras = screening.extras
    if extras.relief:
        yield Column("pente_deg", float, _measured("slope_deg"))
    if extras.water:
        yield Column("eau_distance_m", int, _found(extras.water.values, "distance_m"))
        yield Column("point_eau", str, _found(extras.water.values, "name"))
    if extras.zones:
        yield Column("zone", str, _found(extras.zones.values, "label"))
        yield Column("zone_reglement", str, _found(extras.zones.values, "wording"))
    if extras.cadastre:
        yield Column("parcelle", str, lambda row: extras.reference(row.place))
        yield Column("a_debroussailler_m2", float, lambda row: extras.owed_m2(row.place))
    if screening.territory.buildings.sources:
        yield from _with_neighbours(screening.rulebook.figures["building_fire_min"])


def _with_neighbours(fire_min: float) -> Iterator[Column]:
    def worst_fire(row: Row) -> tuple[Cell, Cell, Cell, Cell]:
        """That of the vegetation, unless one neighbour alone gives more."""
        if not (row.measure and row.measure.with_neighbours):
            return None, None, None, None
        plants, load = row.measure, Load(*row.measure.with_neighbours)
        if plants.flux_kw_m2 is not None and (load.flux_kw_m2 or -1) >= plants.flux_kw_m2:
            return yes_no(False), load.flux_kw_m2, fire_min, load.facade
        return yes_no(plants.immersion), plants.flux_kw_m2, plants.duration_min, plants.facade

    def loaded(shown: Callable[[Load], Cell]) -> Callable[[Row], Cell]:
        return _measured("with_neighbours", lambda fields: fields and shown(Load(*fields)))

    def construction(load: Load) -> Cell:
        return load.construction and vocabulary.label("construction", load.construction)

    yield Column("avec_voisins_immersion", str, lambda row: worst_fire(row)[0])
    yield Column("avec_voisins_flux_kw_m2", float, lambda row: worst_fire(row)[1])
    yield Column("avec_voisins_duree_min", float, lambda row: worst_fire(row)[2])
    yield Column("avec_voisins_facade", str, lambda row: worst_fire(row)[3])
    yield Column("voisin", str, loaded(attrgetter("neighbour")))
    yield Column("voisin_distance_m", float, loaded(attrgetter("distance_m")))
    yield Column("voisin_flux_kw_m2", float, loaded(attrgetter("flux_kw_m2")))
    yield Column("voisin_facade", str, loaded(attrgetter("facade")))
    yield Column("voisin_construction", str, loaded(construction))


def columns_of(screening: Screening) -> list[Column]:
    return [*_base_columns(screening), *_option_columns(screening)]
