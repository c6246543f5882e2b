"""Opening a GIS file, or an archive of them, as layers."""

import gzip
import shutil
import stat
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from io import BufferedIOBase
from itertools import count
from pathlib import Path, PurePosixPath
from typing import IO

from checker.errors import InputError
from checker.french import MEGABYTE, fold
from checker.inputs.gis import sizes
from checker.inputs.gis.formats.geojson import GeoJsonLayer
from checker.inputs.gis.formats.kml import read_kml
from checker.inputs.gis.formats.ogr import PARTS, ShapefileLayer, read_geopackage
from checker.inputs.gis.formats.point_table import PositionHints, read_csv_points
from checker.inputs.gis.layer import Feature, Layer, LoadedLayer, some
from checker.inputs.references import GEOJSON_SUFFIXES, TERRAIN_SUFFIXES
from checker.output import system_cause

Admit = Callable[[Path], Path]
_TABLES = (".csv", ".tsv", ".txt")
_LARGEST = (
    dict.fromkeys(GEOJSON_SUFFIXES, sizes.GEOJSON_BYTES)
    | dict.fromkeys((".kml", ".dxf", *_TABLES), sizes.TEXT_FILE_BYTES)
    | dict.fromkeys((".gpkg", ".shp"), sizes.INDEXED_FILE_BYTES)
)
_BROKEN_ARCHIVE = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, RuntimeError)


def checked_size(path: Path) -> int:
    try:
        status = path.stat()
    except OSError as error:
        raise InputError(system_cause(error), path) from error
    if not stat.S_ISREG(status.st_mode):
        raise InputError("ce n'est pas un fichier ordinaire", path)
    if not status.st_size:
        raise InputError("fichier vide", path)
    return status.st_size


def companion(path: Path, suffix: str) -> Path | None:
    candidates = (path.with_suffix(suffix), path.with_suffix(suffix.upper()))
    return next((candidate for candidate in candidates if candidate.is_file()), None)


def link(path: Path, scratch: Path) -> Path:
    """Give a file a plain name: GDAL reads `!`, `?` or `/vsi` in a path as instructions."""
    try:
        scratch.symlink_to(path.resolve())
    except OSError:
        shutil.copyfile(path, scratch)
    return scratch


def unpack(packed: BufferedIOBase | IO[bytes], staged: Path, limit: int, file: object) -> None:
    with staged.open("wb") as plain:
        while block := packed.read(MEGABYTE):
            plain.write(block)
            sizes.check_size(plain.tell(), limit, file, "contenu décompressé")


def is_tile(name: str) -> bool:
    return name.lower().removesuffix(".gz").endswith(TERRAIN_SUFFIXES)


def holds_terrain(path: Path) -> bool:
    if path.suffix.lower() != ".zip":
        return is_tile(path.name)
    checked_size(path)
    with file_errors(path), zipfile.ZipFile(path) as archive:
        return any(is_tile(name.name) for name in archive_members(archive, str(path)))


class LayerFiles(ExitStack):
    """Opens each file once, and removes its scratch copies when the `with` block ends.

    `admit` sees each companion file (`.dbf`, `.prj`...) before it is read.
    """

    def __init__(
        self, admit: Admit = lambda path: path, hints: PositionHints | None = None
    ) -> None:
        super().__init__()
        self.hints = hints or PositionHints()
        self._admit = admit
        self._folder = Path(self.enter_context(tempfile.TemporaryDirectory(prefix="lisiere-")))
        self._numbers = count()
        self._opened: dict[Path, list[Layer]] = {}

    def layers(self, path: Path, may_be_empty: bool = False) -> list[Layer]:
        if path not in self._opened:
            with file_errors(path):
                self._opened[path] = self._open(path)
        if not (self._opened[path] or may_be_empty):
            raise InputError("ce fichier ne contient aucune couche géographique", path)
        return self._opened[path]

    def _scratch(self, suffix: str) -> Path:
        return self._folder / f"{next(self._numbers)}{suffix}"

    def _open(self, path: Path) -> list[Layer]:
        size, suffix, file = checked_size(path), path.suffix.lower(), str(path)
        if suffix in (".zip", ".kmz"):
            return self._archive(self.enter_context(zipfile.ZipFile(path)), file)
        if suffix == ".gz" and Path(path.stem).suffix.lower() in GEOJSON_SUFFIXES:
            staged = self._scratch(".geojson")
            with gzip.open(path) as packed:
                unpack(packed, staged, sizes.GEOJSON_BYTES, path)
            return [GeoJsonLayer(staged, file, Path(path.stem).stem)]
        if suffix not in _LARGEST:
            raise InputError(
                "format non pris en charge ; formats lus : GeoPackage, Shapefile (zippé ou non), "
                "GeoJSON, KML, KMZ et DXF. Une archive .7z est à décompresser d'abord",
                path,
            )
        sizes.check_size(size, _LARGEST[suffix], path)
        if suffix == ".shp":
            return [ShapefileLayer(partial(self._link_shapefile, path), file, path.stem)]
        staged = link(path, self._scratch(suffix)) if suffix == ".gpkg" else path
        return self._read(staged, file, path.stem)

    def _read(self, path: Path, file: str, name: str) -> list[Layer]:
        match path.suffix.lower():
            case ".gpkg":
                return read_geopackage(path, file)
            case ".kml":
                return read_kml(path, file, name)
            case ".dxf":
                from checker.inputs.gis.formats.dxf.layers import read_dxf

                return read_dxf(path, file)
            case suffix if suffix in _TABLES:
                return read_csv_points(path, file, name, self.hints)
        return [GeoJsonLayer(path, file, name)]

    def _link_shapefile(self, path: Path) -> Path:
        staged = self._scratch(".shp")
        with file_errors(path):
            link(path, staged).open("rb").close()
            for suffix in PARTS[1:]:
                if part := companion(path, suffix):
                    link(self._admit(part), staged.with_suffix(suffix)).open("rb").close()
        return staged

    def _archive(self, archive: zipfile.ZipFile, file: str) -> list[Layer]:
        members = archive_members(archive, file)
        # Beside layers, tables are a delivery's notes and lists of codes.
        wanted = [name for name in members if name.suffix in _LARGEST.keys() - _TABLES]
        wanted = wanted or [name for name in members if name.suffix == ".csv"]
        layers: list[Layer] = []
        errors = []
        for name in wanted:
            suffix, member = name.suffix, members[name]
            stem = PurePosixPath(member.filename.replace("\\", "/")).stem
            if suffix == ".shp":
                parts = {
                    s: members[part] for s in PARTS if (part := name.with_suffix(s)) in members
                }
                layers.append(
                    ShapefileLayer(partial(self._unpack, archive, parts, file), file, stem)
                )
                continue
            try:
                sizes.check_size(member.file_size, _LARGEST[suffix], file, "contenu décompressé")
                layers += self._read(self._unpack(archive, {suffix: member}, file), file, stem)
            except InputError as error:
                errors.append(error)
                layers.append(LoadedLayer(file, stem, [Feature(1, None, {}, (error.cause,))]))
        if errors and len(errors) == len(layers):
            raise errors[0]
        return layers

    def _unpack(
        self, archive: zipfile.ZipFile, parts: dict[str, zipfile.ZipInfo], file: str
    ) -> Path:
        staged = self._scratch(next(iter(parts)))
        with file_errors(file):
            for suffix, member in parts.items():
                with archive.open(member) as packed, staged.with_suffix(suffix).open("wb") as plain:
                    shutil.copyfileobj(packed, plain)
        return staged


def archive_members(archive: zipfile.ZipFile, file: str) -> dict[PurePosixPath, zipfile.ZipInfo]:
    entries = archive.infolist()
    if len(entries) > sizes.ZIP_ENTRIES:
        raise InputError(f"archive de plus de {sizes.ZIP_ENTRIES} fichiers", file)
    unzipped = sum(entry.file_size for entry in entries)
    sizes.check_size(unzipped, sizes.UNZIPPED_BYTES, file, "contenu décompressé")
    if any(e.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for e in entries):
        raise InputError("mode de compression non pris en charge ; refaites un zip ordinaire", file)
    named = {PurePosixPath(entry.filename.replace("\\", "/").lower()): entry for entry in entries}
    # macOS adds a hidden twin of each file.
    return {name: entry for name, entry in named.items() if not name.name.startswith(".")}


@contextmanager
def file_errors(file: object) -> Iterator[None]:
    try:
        yield
    except (*_BROKEN_ARCHIVE, UnicodeError) as error:
        raise InputError("archive endommagée ou protégée par un mot de passe", file) from error
    except OSError as error:
        raise InputError(system_cause(error), file) from error


def named(layers: Sequence[Layer], name: str) -> list[Layer]:
    """A KML folder comes as one layer, with all that its subfolders hold."""
    found = [x for x in layers if fold(name) in map(fold, x.folders or [x.name])]
    if not found:
        raise InputError(f"pas de couche « {name} » ; couches : {names(layers)}", layers[0].file)
    if not all(layer.folders for layer in found):
        return found
    first = found[0]
    title = next(folder for folder in first.folders if fold(folder) == fold(name))
    features = sorted((f for layer in found for f in layer.read()), key=lambda f: f.number)
    return [LoadedLayer(first.file, title, features, first.description.crs)]


def names(layers: Iterable[Layer]) -> str:
    return some(list(dict.fromkeys(n for layer in layers for n in layer.folders or [layer.name])))
