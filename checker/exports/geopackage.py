"""GeoPackages whose bytes depend on their content alone, and a project with its fluxes as one."""

import os
import tempfile
import warnings
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pyogrio
import shapely
from pyogrio.errors import DataLayerError, DataSourceError
from shapely.geometry.base import BaseGeometry

from checker.errors import InputError
from checker.exposure.catalogue import chart
from checker.exposure.inventory import all_sources
from checker.french import yes_no
from checker.inputs.gis.frame import Coordinates, LocalFrame
from checker.inputs.gis.systems import output_system, system_named
from checker.model import vocabulary
from checker.model.exposure import REFUGE_PREFIX, ROOF, Load
from checker.model.project import Project, Structure
from checker.model.result import Assessment
from checker.model.surroundings import Site, shape_of
from checker.output import write_atomically

_WRITTEN_AT = "2000-01-01T00:00:00.000Z"  # a GeoPackage records when it was written
_ROOM_BYTES, _BLOCK_BYTES = 2**26, 2**20


@contextmanager
def scratch_geopackage() -> Iterator[Path]:
    """A plain name to write layers to: GDAL reads `!` or `?` in a path as instructions."""
    pyogrio.set_gdal_config_options({"OGR_CURRENT_DATE": _WRITTEN_AT})
    try:
        with tempfile.TemporaryDirectory(prefix="lisiere-") as folder:
            yield Path(folder) / "result.gpkg"
    finally:
        pyogrio.set_gdal_config_options({"OGR_CURRENT_DATE": None})


def write_layer(path: Path, outlines: Any, columns: Any, fields: list[str], **options: Any) -> None:
    """Add a layer to the GeoPackage at `path`. Raises OSError if the disk cannot take it."""
    version = {"VERSION": "1.2"}  # later ones make older QGIS warn
    try:
        pyogrio.raw.write(
            path, outlines, columns, fields, driver="GPKG", dataset_options=version, **options
        )
        written = pyogrio.read_info(path, layer=options["layer"])
    except (DataLayerError, DataSourceError):
        _require_room_beside(path)
        raise
    if outlines is not None and not written["capabilities"]["fast_spatial_filter"]:
        _require_room_beside(path)
        raise DataLayerError("the spatial index was not written")


def _require_room_beside(path: Path) -> None:
    """On a full disk GDAL fails in many ways, or only leaves out the index, and frees what it had
    begun to write. Writing a somewhat larger file makes the system itself name the cause."""
    size = _ROOM_BYTES + (2 * path.stat().st_size if path.exists() else 0)
    with tempfile.TemporaryFile(dir=path.parent) as trial:
        for _ in range(0, size, _BLOCK_BYTES):
            trial.write(os.urandom(_BLOCK_BYTES))  # zeros would take no room on some disks
        trial.flush()


_NUMBERS = ("_m", "_m2", "_kw_m2", "_min", "_deg")
_SUFFIXES = {"Polygon": "surfaces", "LineString": "lignes", "Point": "points"}


@dataclass(frozen=True)
class Row:
    layer: str
    shape: BaseGeometry
    values: Mapping[str, object]


def write_gis(
    project: Project, assessment: Assessment, path: Path, inputs: Iterable[Path] = ()
) -> None:
    write_atomically(path, geopackage(_rows(project, assessment), project, path), inputs)


def geopackage(features: Iterable[Row], project: Project, path: Path) -> bytes:
    """The content of the file at `path`: rows in the project's metres, placed on the Earth."""
    if path.suffix.lower() != ".gpkg":
        raise InputError("le résultat SIG est un GeoPackage : son nom se termine par .gpkg", path)
    layers: dict[str, list[Row]] = {}
    for row in features:
        layers.setdefault(row.layer, []).append(row)
    if not layers:
        raise InputError("rien à dessiner : le projet n'a ni emprise, ni parcelle, ni foyer", path)
    with scratch_geopackage() as scratch:
        for name, rows in layers.items():
            _write_rows(scratch, name, rows, project)
        return scratch.read_bytes()


def _rows(project: Project, assessment: Assessment) -> Iterator[Row]:
    yield from _structure(project.building, "", assessment)
    if project.refuge:
        yield from _structure(project.refuge, REFUGE_PREFIX, assessment)
    for element in project.all_elements:
        if element.position:
            values: dict[str, Any] = {
                "id": element.id,
                "nature": vocabulary.label("kind", element.kind),
            }
            yield Row(
                "cibles", shapely.Point(element.position), values | _heat(assessment, element.id)
            )
    yield from _sources(project, assessment)
    for screen in project.screens:
        if shape := shape_of(screen):
            values = {
                "id": screen.id,
                "type": screen.kind and vocabulary.label("screen_kind", screen.kind),
            }
            yield Row(
                f"ecrans_{_SUFFIXES[shape.geom_type]}",
                shape,
                values | {"hauteur_m": screen.height_m},
            )
    for step in assessment.calculation.walk if assessment.calculation else ():
        yield Row(
            "cheminement", shapely.Point(step.position), {"distance_m": step.along_m} | _load(step)
        )
    yield from _parcels(project.site)


def _parcels(site: Site) -> Iterator[Row]:
    own = site.parcel_id or "parcelle"
    if site.parcel:
        yield Row("parcelle", shapely.Polygon(site.parcel), {"id": own})
    holdings = [(own, site.outbuildings, site.private_roads)]
    for neighbour in site.neighbours or ():
        values = {"id": neighbour.id, "proprietaire": neighbour.owner}
        yield Row("parcelles_voisines", shapely.Polygon(neighbour.parcel), values)
        holdings.append((neighbour.id, neighbour.buildings, neighbour.private_roads))
    for name, buildings, roads in holdings:
        on = {"parcelle": name}
        yield from (Row("constructions", shapely.Polygon(ring), on) for ring in buildings or ())
        yield from (Row("voies_privees", shapely.LineString(line), on) for line in roads or ())


def _structure(structure: Structure, prefix: str, assessment: Assessment) -> Iterator[Row]:
    for name, ends in structure.facades.items():
        line, target = shapely.LineString(ends), prefix + name
        values = {"id": target, "longueur_m": round(line.length, 2)}
        yield Row("facades", line, values | _heat(assessment, target))
    if structure.footprint:
        outline = shapely.Polygon(structure.footprint, structure.courtyards)
        yield Row("toitures", outline, {"id": prefix + ROOF} | _heat(assessment, prefix + ROOF))


def _load(load: Load | None) -> dict[str, Any]:
    return {
        "flux_kw_m2": load and load.flux_kw_m2,
        "immersion": load and yes_no(load.immersion),
        "duree_min": load and load.duration_min,
    }


def _heat(assessment: Assessment, target: str) -> dict[str, Any]:
    exposure = next((one for one in assessment.exposures if one.target == target), None)
    failing = [f for f in assessment.findings if target in f.targets and f.status == "fail"]
    return _load(exposure) | {
        "vent_deg": exposure and exposure.wind_from_deg,
        "non_conformes": ", ".join(dict.fromkeys(finding.subject for finding in failing)) or None,
    }


def _sources(project: Project, assessment: Assessment) -> Iterator[Row]:
    report = assessment.calculation
    summaries = {summary.source: summary for summary in report.sources} if report else {}
    for source in all_sources(project):
        summary = summaries.get(source.id)
        fire: dict[str, Any] = {
            "type": source.type and vocabulary.label("source_type", source.type),
            "flamme_m": summary and summary.flame_length_m,
            "pouvoir_emissif_kw_m2": summary and summary.emissive_power_kw_m2,
            "duree_min": summary and summary.duration_min,
        }
        if shape := shape_of(source):
            values = (
                {"id": source.id}
                | fire
                | {
                    "espece": source.species,
                    "hauteur_m": source.height_m,
                    "pente_deg": source.slope_deg,
                    "flux_max_kw_m2": summary and summary.peak_flux_kw_m2,
                    "motif_ecarte": summary and summary.reason,
                }
            )
            yield Row(f"foyers_{_SUFFIXES[shape.geom_type]}", shape, values)
        for centre in summary.discs if summary else ():
            disc = shapely.Point(centre).buffer(chart("disc").width_m / 2, quad_segs=6)
            yield Row("disques", disc, {"foyer": source.id} | fire)


def _write_rows(path: Path, name: str, rows: list[Row], project: Project) -> None:
    shapes, crs = np.array([row.shape for row in rows], dtype=object), None
    if origin := project.site.origin:
        frame = LocalFrame(origin.lon, origin.lat)
        crs = output_system(origin.lon, origin.lat)
        system = system_named(crs)

        def placed(metres: Coordinates) -> Coordinates:
            return system.from_lon_lat(frame.to_lon_lat(metres))

        shapes = shapely.transform(shapes, placed)
    fields = list(rows[0].values)
    columns = [
        np.array([row.values[f] for row in rows], dtype=float if f.endswith(_NUMBERS) else object)
        for f in fields
    ]
    with warnings.catch_warnings(action="ignore"):  # a project in plain metres has no system
        write_layer(
            path,
            shapely.to_wkb(shapes),
            columns,
            fields,
            layer=name,
            geometry_type=rows[0].shape.geom_type,
            crs=crs,
        )
