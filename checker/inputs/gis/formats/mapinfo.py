"""MapInfo tables (`.tab`) and interchange files (`.mif`), as many State services publish."""

import re
import struct
from itertools import islice
from pathlib import Path

from checker.french import number
from checker.inputs.decoding import decode_mixed
from checker.inputs.gis import sizes
from checker.inputs.gis.formats.ogr import IndexedLayer, gdal_errors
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


def _table_rows(path: Path) -> int:
    """The rows of the table's dBase file, less those deleted since it was last packed."""
    native = path.with_suffix(".dat")
    with (native if native.exists() else path.with_suffix(".dbf")).open("rb") as stream:
        rows, header_size, row_size = struct.unpack_from("<IHH", stream.read(12).ljust(12), 4)
        stream.seek(header_size)
        records = iter(lambda: stream.read(row_size), b"")
        return int(rows) - sum(row.startswith(b"*") for row in islice(records, rows))


def _interchange_rows(path: Path) -> int:
    with path.with_suffix(".mid").open(encoding="latin-1") as lines:
        return sum(bool(line.strip("\n\x1a")) for line in lines)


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
        # GDAL stops without a word at a cut, and passes over an object that it does not know.
        with gdal_errors(self.file), file_errors(self.file):
            read = len(self._raw([])[0])
            rows = _table_rows(path) if is_table else _interchange_rows(path)
        if read != rows and (is_table or self._fields):
            raise self.error(
                f"table MapInfo tronquée ou endommagée : {number(read)} objets lus pour "
                f"{number(rows)} lignes d'attributs"
            )

    @property
    def _path(self) -> Path:
        return self._staged

    @property
    def _options(self) -> dict[str, str]:
        return {"encoding": "ISO-8859-1"}  # one character to a byte; `_decoded` does the rest

    def _decoded(self, text: str) -> str:
        """GDAL gives UTF-8 for a declared character set, and the file's bytes for `Neutral`."""
        return text if text.isascii() else decode_mixed(text.encode("latin-1", "replace"))
