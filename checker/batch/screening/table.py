"""One row to each building, as a GeoPackage or a CSV file."""

import shutil
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
import shapely
from pyogrio.errors import DataLayerError, DataSourceError

from checker.batch.csv_rows import Cell, write_csv
from checker.batch.screening.assumptions import SCOPE, assumptions, mapping
from checker.batch.screening.results import Screening
from checker.dossier.gis_export import scratch_geopackage, write_layer
from checker.errors import InputError
from checker.french import yes_no
from checker.inputs.gis.systems import output_system, system_named
from checker.model import vocabulary
from checker.output import replacing

SUFFIXES = (".gpkg", ".csv")
LAYER = "batiments"
COLUMNS: dict[str, type] = {
    "rang": int,
    "id": str,
    "objet": int,
    "usage": str,
    "surface_m2": float,
    "distance_bois_m": int,
    "debroussaillement_du": str,
    "exposition": str,
    "immersion": str,
    "flux_kw_m2": float,
    "duree_min": float,
    "facade": str,
    "pourtour_flammes_pct": int,
    "foyer": str,
    "foyer_nature": str,
    "foyer_type": str,
    "foyer_distance_m": float,
    "longitude": float,
    "latitude": float,
    "remarque": str,
}
_MEASURED = 13  # columns from `surface_m2` to `foyer_distance_m`
_BLOCK = 5_000


def _records(screening: Screening) -> Iterator[list[Cell]]:
    buildings, labels = screening.territory.buildings, screening.labels
    inside = shapely.bounds(shapely.point_on_surface(buildings.shapes))[:, :2].round(7)
    places = np.where(np.isfinite(inside), inside, None).tolist()  # type: ignore[call-overload]
    for row in screening.rows:
        measured: list[Cell] = [None] * _MEASURED
        measured[3] = labels[row.band]
        if m := row.measure:
            kind = m.source_type and vocabulary.label("source_type", m.source_type)
            measured = [
                *(m.area_m2, m.distance_to_woods_m, yes_no(m.clearing_due), labels[row.band]),
                *(yes_no(m.immersion), m.flux_kw_m2, m.duration_min, m.facade, m.in_flames_pct),
                *(m.source, m.cover, kind, m.source_distance_m),
            ]
        identity = row.rank, row.name, buildings.numbers[row.place], row.use
        yield [*identity, *measured, *places[row.place], row.remark]


def write_table(screening: Screening, path: Path, inputs: Iterable[Path]) -> None:
    with replacing(path, inputs) as scratch:
        if path.suffix.lower() == ".csv":
            write_csv(scratch, COLUMNS, _records(screening))
        else:
            _write_geopackage(screening, scratch, path)


def _write_geopackage(screening: Screening, scratch: Path, path: Path) -> None:
    shapes = screening.territory.buildings.shapes[[row.place for row in screening.rows]]
    crs = output_system(*shapely.get_coordinates(shapes[0])[0])
    shapes[shapely.get_type_id(shapes) == shapely.GeometryType.GEOMETRYCOLLECTION] = None
    outlines = [
        shapely.to_wkb(shapely.transform(block, system_named(crs).from_lon_lat))
        for block in np.array_split(shapes, 1 + len(shapes) // _BLOCK)
    ]
    columns = np.array(list(_records(screening)), dtype=object).T
    blanks = [column == None for column in columns]  # noqa: E711
    arrays: list[np.ndarray] = [
        column if kind is str else np.where(blank, 0, column).astype(kind)
        for kind, column, blank in zip(COLUMNS.values(), columns, blanks, strict=True)
    ]
    stated = (f"{topic} : {text}" for topic, text in assumptions(screening).items())
    try:
        with scratch_geopackage() as plain:
            write_layer(
                plain,
                np.concatenate(outlines),
                arrays,
                list(COLUMNS),
                field_mask=blanks,
                layer=LAYER,
                geometry_type="MultiPolygon",
                promote_to_multi=True,
                crs=crs,
                layer_options={"DESCRIPTION": "\n".join([SCOPE, *stated, *mapping(screening)])},
            )
            shutil.move(plain, scratch)
    except (DataLayerError, DataSourceError) as error:
        raise InputError("écriture impossible ; le disque est peut-être plein", path) from error
