"""MapInfo tables (`.tab`) and interchange files (`.mif`), as many State services publish."""

import re
from functools import cached_property
from pathlib import Path

from checker.inputs.decoding import decode_mixed
from checker.inputs.gis import sizes
from checker.inputs.gis.formats.ogr import IndexedLayer
from checker.inputs.gis.staging import Entry, file_errors, stage_with_sidecars

_START = {
    ".tab": re.compile(rb"\s*!table\b", re.IGNORECASE),
    ".mif": re.compile(rb"\s*version\s+\d", re.IGNORECASE),
}
# Views, seamless tables and rasters name other files; XML would hand the file to another driver.
_POINTS_ELSEWHERE = re.compile(
    rb"create\s+view|open\s+table|isseamless\W+true|type\W+(raster|wms|grid)|<\??(ogr|gdal|xml)",
    re.IGNORECASE,
)
_LONGEST_HEADER = 100_000


class MapInfoLayer(IndexedLayer):
    def __init__(self, entry: Entry, path: Path) -> None:
        super().__init__(entry.origin.file, entry.name.stem)
        is_table = entry.suffix == ".tab"
        with file_errors(self.file):
            limit = sizes.INDEXED_FILE_BYTES if is_table else sizes.GEOJSON_BYTES
            stage_with_sidecars(entry, path, limit)
            with path.open("rb") as stream:
                header = stream.read(_LONGEST_HEADER + 1)
        if not _START[entry.suffix].match(header) or (is_table and len(header) > _LONGEST_HEADER):
            raise self.error("ce fichier n'est pas une table MapInfo")
        if _POINTS_ELSEWHERE.search(header):
            raise self.error(
                "cette table MapInfo renvoie à d'autres fichiers (vue, table logique ou image), "
                "que Lisière n'ouvre pas ; enregistrez-en une copie"
            )
        for suffix in (".map", ".id") if is_table else (".mid",):
            if not path.with_suffix(suffix).exists():
                raise self.error(f"il manque le fichier {suffix} qui accompagne le {entry.suffix}")
        self._staged = path

    @cached_property
    def _path(self) -> Path:
        return self._staged

    @property
    def _options(self) -> dict[str, str]:
        return {"encoding": "ISO-8859-1"}  # one character to a byte; `_decoded` does the rest

    def _decoded(self, text: str) -> str:
        """GDAL gives UTF-8 for a declared character set, and the file's bytes for `Neutral`."""
        return text if text.isascii() else decode_mixed(text.encode("latin-1", "replace"))
