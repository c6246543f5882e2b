"""Writing GeoPackages whose bytes depend on their content alone."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pyogrio

_WRITTEN_AT = "2000-01-01T00:00:00.000Z"  # a GeoPackage records when it was written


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
    version = {"VERSION": "1.2"}  # later ones make older QGIS warn
    pyogrio.raw.write(
        path, outlines, columns, fields, driver="GPKG", dataset_options=version, **options
    )
