"""Shapefiles. GDAL is given neither the `.prj` nor the `.cpg`, which are read here."""

import codecs
import struct
from functools import cached_property
from pathlib import Path

import numpy as np

from checker.errors import InputError
from checker.inputs.decoding import decode_mixed
from checker.inputs.gis import sizes
from checker.inputs.gis.formats.ogr import IndexedLayer
from checker.inputs.gis.staging import Entry, file_errors, stage_with_sidecars, text_beside

_SHAPEFILE_SIGNATURE = 9994
_INDEX_HEADER, _INDEX_ROW = 100, 8


class ShapefileLayer(IndexedLayer):
    def __init__(self, entry: Entry, path: Path) -> None:
        """It is staged at `path` on first use, so that a zip's other layers stay packed."""
        super().__init__(entry.origin.file, entry.name.stem)
        self._entry, self._target = entry, path

    @cached_property
    def _path(self) -> Path:
        path = self._target
        with file_errors(self.file):
            stage_with_sidecars(self._entry, path, sizes.INDEXED_FILE_BYTES)
            self._entry.beside(".cpg")  # an input, even if no accent calls for it
        if not path.with_suffix(".shx").exists():
            raise self.error("il manque le fichier .shx qui accompagne le .shp")
        for suffix in (".shp", ".shx", ".dbf"):
            part = path.with_suffix(suffix)
            if part.exists() and not _is_whole(part):
                raise InputError(f"le fichier {suffix} est tronqué ou d'un autre format", self.file)
        return path

    @property
    def _options(self) -> dict[str, str]:
        return {"encoding": "ISO-8859-1"}  # one character to a byte; `_decoded` does the rest

    @cached_property
    def _code_page(self) -> str | None:
        """The old code page that the .cpg names, or None to guess UTF-8 or Windows-1252."""
        declared = text_beside(self._entry, ".cpg", self._target) or ""
        try:
            name = codecs.lookup(declared.removeprefix("OEM").strip()).name
        except (LookupError, ValueError):
            return None
        # A .cpg that names one of those two is often wrong.
        return name if name in ("cp437", "cp850", "iso8859-15", "mac-roman") else None

    def _decoded(self, text: str) -> str:
        if text.isascii():
            return text
        content = text.encode("latin-1", "replace")
        return (
            content.decode(self._code_page, "replace") if self._code_page else decode_mixed(content)
        )

    def _declared_crs(self) -> str | None:
        return text_beside(self._entry, ".prj", self._target)

    def _lost_ids(self) -> list[int]:
        shapes = (self._path.with_suffix(".shx").stat().st_size - _INDEX_HEADER) // _INDEX_ROW
        return list(np.setdiff1d(np.arange(shapes), self._boxes[0]).tolist())


def _is_whole(part: Path) -> bool:
    """GDAL would quietly skip the features that a cut file has lost."""
    with part.open("rb") as stream:
        header = stream.read(32)
    if len(header) < 32:
        return False
    if part.suffix == ".dbf":
        rows, header_size, row_size = struct.unpack_from("<IHH", header, 4)
        return bool(header_size + rows * row_size <= part.stat().st_size)
    signature, words = struct.unpack_from(">I20xI", header)
    return bool(signature == _SHAPEFILE_SIGNATURE and 2 * words <= part.stat().st_size)
