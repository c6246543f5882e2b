"""One row per building, as a CSV file, or as a GeoPackage with its other layers and styles."""

import shutil
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from checker.batch.csv_rows import Cell, write_csv
from checker.batch.tasks import Failure
from checker.dossier.templates import Templates
from checker.exports.geopackage import scratch_geopackage, write_layer
from checker.french import yes_no
from checker.inputs.gis.systems import output_system, system_named
from checker.output import replacing
from checker.screening.assumptions import SCOPE, assumptions, mapping
from checker.screening.outputs.columns import columns_of
from checker.screening.outputs.map import CLOSE_UPS, COLOURS, sector_outlines
from checker.screening.results import Screening
from checker.screening.territory import Shapes, blocks

SUFFIXES = (".gpkg", ".csv")
Field = tuple[str, type, Iterable[Cell]]


def write_table(screening: Screening, path: Path, inputs: Iterable[Path]) -> None:
    with replacing(path, inputs) as scratch:
        if path.suffix.lower() == ".csv":
            columns = columns_of(screening)
            rows = zip(*(map(column.cell, screening.rows) for column in columns), strict=True)
            write_csv(scratch, (column.name for column in columns), rows)
            return
        with scratch_geopackage() as plain:
            _write_geopackage(screening, plain)
            shutil.move(plain, scratch)


def _write_geopackage(screening: Screening, path: Path) -> None:
    crs = output_system(*screening.territory.buildings.centres[screening.rows[0].place])
    stated = (f"{topic} : {text}" for topic, text in assumptions(screening).items())
    about = {"DESCRIPTION": "\n".join([SCOPE, *stated, *mapping(screening)])}
    layers = {"batiments": _buildings, "secteurs": _sectors}
    if screening.extras.cadastre:
        layers["debroussaillement"] = _shares
    for name, content in layers.items():
        shapes, fields = content(screening)
        outlines = [
            shapely.to_wkb(shapely.transform(shapes[block], system_named(crs).from_lon_lat))
            for block in blocks(np.arange(len(shapes)))
        ]
        drawn = {"geometry_type": "MultiPolygon", "promote_to_multi": True, "crs": crs}
        _write(path, name, np.concatenate(outlines), fields, layer_options=about, **drawn)
    _write(path, "layer_styles", None, _styles(screening, list(layers)))


def _write(path: Path, layer: str, outlines: Any, fields: Sequence[Field], **options: Any) -> None:
    arrays, blanks = [], []
    for _, kind, cells in fields:
        column = np.array(list(cells), dtype=object)
        blanks.append(np.equal(column, np.array(None)))
        arrays.append(column if kind is str else np.where(blanks[-1], 0, column).astype(kind))
    names = [name for name, *_ in fields]
    write_layer(path, outlines, arrays, names, field_mask=blanks, layer=layer, **options)


def _buildings(screening: Screening) -> tuple[Shapes, list[Field]]:
    shapes = screening.territory.buildings.shapes[[row.place for row in screening.rows]]
    shapes[shapely.get_type_id(shapes) == shapely.GeometryType.GEOMETRYCOLLECTION] = None
    return shapes, [(c.name, c.kind, map(c.cell, screening.rows)) for c in columns_of(screening)]


def _sectors(screening: Screening) -> tuple[Shapes, list[Field]]:
    sectors = screening.sectors
    return sector_outlines(screening, sectors), [
        ("secteur", int, (sector.rank for sector in sectors)),
        ("batiments", int, (len(sector.rows) for sector in sectors)),
        ("habitations", int, (sector.dwellings for sector in sectors)),
        ("habitations_en_immersion", int, (sector.immersed for sector in sectors)),
        ("chaleur_cumulee_kw_m2", int, (sector.heat_kw_m2 for sector in sectors)),
        ("meilleur_rang", int, (sector.rows[0].rank for sector in sectors)),
    ]


def _shares(screening: Screening) -> tuple[Shapes, list[Field]]:
    cadastre, shares = screening.extras.cadastre, screening.extras.shares
    assert cadastre
    owed = [
        (cadastre.references[parcel], piece)
        for parcel, pieces in sorted(shares.items())
        if not isinstance(pieces, Failure)
        for piece in pieces
    ]
    return shapely.from_wkb(np.array([piece.outline for _, piece in owed], dtype=object)), [
        ("a_la_charge_de", str, (debtor for debtor, _ in owed)),
        ("sur_la_parcelle", str, (piece.on for _, piece in owed)),
        ("chez_un_tiers", str, (yes_no(piece.on != debtor) for debtor, piece in owed)),
        ("surface_m2", float, (piece.area_m2 for _, piece in owed)),
    ]


def _styles(screening: Screening, layers: list[str]) -> list[Field]:
    """The table in which QGIS looks for each layer's default style."""
    bands = [(label, COLOURS[band]) for band, label in screening.labels.items()]
    context, templates = {"bands": bands, "close_ups": CLOSE_UPS}, Templates()
    styles = [templates.render("screening/style.qml", context | {"layer": one}) for one in layers]
    blank = [""] * len(layers)
    return [
        *((name, str, blank) for name in ("f_table_catalog", "f_table_schema")),
        ("f_table_name", str, layers),
        ("f_geometry_column", str, ["geom"] * len(layers)),
        ("styleName", str, layers),
        ("styleQML", str, styles),
        ("styleSLD", str, blank),
        ("useAsDefault", bool, [True] * len(layers)),
        *((name, str, blank) for name in ("description", "owner", "ui", "update_time")),
    ]
