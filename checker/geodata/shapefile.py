"""A Shapefile and its companion files."""

import codecs
import struct
from collections.abc import Callable
from functools import cached_property
from pathlib import Path

from checker.errors import InputError
from checker.geodata.ogr import IndexedLayer
from checker.geodata.text import decode

PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
_SIGNATURE = 9994
_LONGEST_DEFINITION = 20_000


def read_definition(path: Path) -> str | None:
    """The short text of a `.prj` or a `.cpg`, if there is one."""
    if not path.exists():
        return None
    with path.open("rb") as stream:
        return decode(stream.read(_LONGEST_DEFINITION)).strip("\ufeff\0 \r\n\t") or None


class ShapefileLayer(IndexedLayer):
    def __init__(self, stage: Callable[[], Path], file: str, name: str) -> None:
        """`stage` gathers the parts under one scratch name; a zip's other layers stay packed."""
        super().__init__(file, name)
        self._stage = stage

    @cached_property
    def _path(self) -> Path:
        path = self._stage()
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
        """An old DOS code page. UTF-8 and Windows-1252 are told apart by content, as .cpg lie."""
        declared = read_definition(self._path.with_suffix(".cpg")) or ""
        try:
            name = codecs.lookup(declared.removeprefix("OEM").strip()).name
        except (LookupError, ValueError):
            return None
        return name if name in ("cp437", "cp850", "iso8859-15", "mac-roman") else None

    def _decoded(self, text: str) -> str:
        if text.isascii():
            return text
        content = text.encode("latin-1", "replace")
        return content.decode(self._code_page, "replace") if self._code_page else decode(content)

    def _declared_crs(self) -> str | None:
        return read_definition(self._path.with_suffix(".prj"))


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
    return bool(signature == _SIGNATURE and 2 * words <= part.stat().st_size)
