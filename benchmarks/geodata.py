"""Importing one house from large public layers, and refusing files past the limits."""

import gzip
import json
import multiprocessing
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figure import Figure
from benchmarks.process import LISIERE, cost, in_imports

FEATURES = 100_000
ACROSS, SPACING_M = 400, 40
CORNER = (960_000, 6_245_000)  # Lambert-93, in the Var
WANTED = 50_200
FORMATS = {
    "GeoPackage": ["topo.gpkg"],
    "zipped Shapefiles": ["topo.zip"],
    "GeoJSON": ["batiment.geojson", "topo-vegetation.gpkg"],
}
REFUSED = {
    "zip bomb": "bomb.zip",
    "gzip bomb in a zip": "nested.zip",
    "oversized GeoJSON feature": "vertices.geojson",
    "deeply nested KML": "nested.kml",
    "oversized KML feature": "vertices.kml",
}


def _write_public_layers(folder: Path) -> None:
    import numpy as np
    import pyogrio
    import shapely

    rank = np.arange(FEATURES)
    x, y = CORNER[0] + rank % ACROSS * SPACING_M, CORNER[1] + rank // ACROSS * SPACING_M
    houses = shapely.segmentize(shapely.box(x, y, x + 14, y + 9), 8)
    stands = shapely.buffer(shapely.points(x + 27, y + 24), 9, quad_segs=4)
    ids = np.array([f"BATIMENT{number:016}" for number in rank], dtype=object)

    def write(file: str, layer: str, shapes: object, **columns: object) -> None:
        values = [
            np.broadcast_to(np.array(c, dtype=object), FEATURES).copy() for c in columns.values()
        ]
        pyogrio.raw.write(
            folder / file,
            shapely.to_wkb(shapes),
            values,
            list(columns),
            layer=layer,
            crs="EPSG:2154",
            geometry_type="Polygon",
        )

    for file in ("topo.gpkg", "batiment.shp", "batiment.geojson"):
        write(file, "batiment", houses, ID=ids, USAGE1="Résidentiel", NB_LOGTS="1")
    for file in ("topo.gpkg", "vegetation.shp", "topo-vegetation.gpkg"):
        write(file, "vegetation", stands, NATURE="Forêt fermée mixte")
    with zipfile.ZipFile(folder / "topo.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as packed:
        for suffix in ("shp", "shx", "dbf", "prj"):
            for part in folder.glob(f"*.{suffix}"):
                packed.write(part, part.name)


def _write_hostile_files(folder: Path) -> None:
    with (
        zipfile.ZipFile(folder / "bomb.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as packed,
        packed.open("batiment.shp", "w") as member,
    ):
        for _ in range(2_001):
            member.write(bytes(1_000_000))
    with zipfile.ZipFile(folder / "nested.zip", "w", zipfile.ZIP_DEFLATED) as packed:
        packed.writestr("batiment.geojson.gz", gzip.compress(bytes(10_000_000)) * 60)
    line = {"type": "LineString", "coordinates": [[6.5, 43.5]] * 2_000_000}
    (folder / "vertices.geojson").write_text(json.dumps({"features": [{"geometry": line}]}))
    (folder / "nested.kml").write_text("<kml>" + "<Folder>" * 3_000_000)
    (folder / "vertices.kml").write_text(
        f"<kml><Placemark><LineString><coordinates>{'6.5,43.5 ' * 3_000_000}"
        "</coordinates></LineString></Placemark></kml>"
    )


def _write_files(folder: Path) -> None:
    _write_public_layers(folder)
    _write_hostile_files(folder)


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        # In a process of its own, as a child's peak memory starts from its parent's.
        writer = multiprocessing.get_context("spawn").Process(target=_write_files, args=(folder,))
        writer.start()
        writer.join()
        output = folder / "projet.yaml"
        x, y = CORNER[0] + WANTED % ACROSS * SPACING_M, CORNER[1] + WANTED // ACROSS * SPACING_M
        choices = {
            "id": ("--id", f"BATIMENT{WANTED:016}"),
            "position": ("--at", f"{x + 5},{y + 5}"),
        }
        for label, files in FORMATS.items():
            for by, choice in choices.items():
                paths = [folder / file for file in files]
                spent = cost(
                    LISIERE, "import", *paths, *choice, "-o", output, runs=1, statuses=(0,)
                )
                output.unlink()
                title = f"Import one house by {by} from {FEATURES:,} features, {label}"
                yield in_imports(title, spent.seconds, at_most=8.5)
        for label, file in REFUSED.items():
            command = (LISIERE, "import", folder / file, "--id", "1", "-o", output)
            spent = cost(*command, runs=1, statuses=(2,))
            yield in_imports(f"Refusal, {label}", spent.seconds, at_most=3.4)
            yield Figure(f"Refusal, {label}, peak memory", spent.megabytes, "MB", at_most=300)
