"""Opening a GIS file, or an archive of them, as layers.

Each member of an archive is read, is known to hold no feature, or comes out as an `UnreadMember`.
"""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from checker.errors import InputError
from checker.french import fold
from checker.inputs.containers import is_beside_the_data, is_xml_layer, why_unread
from checker.inputs.gis import sizes
from checker.inputs.gis.formats.geojson import GeoJsonLayer
from checker.inputs.gis.formats.geopackage import read_geopackage
from checker.inputs.gis.formats.gpx import read_gpx
from checker.inputs.gis.formats.kml import read_kml
from checker.inputs.gis.formats.mapinfo import MapInfoLayer
from checker.inputs.gis.formats.point_table import NoPositions, PositionHints, read_csv_points
from checker.inputs.gis.formats.shapefile import ShapefileLayer
from checker.inputs.gis.layer import Layer, LoadedLayer, UnreadMember, some
from checker.inputs.gis.staging import (
    ZIP_SUFFIXES,
    Admit,
    Archive,
    DiskFile,
    Entry,
    Scratch,
    checked_size,
    file_errors,
    is_archive,
    unwrapped,
)
from checker.inputs.references import GEOJSON_SUFFIXES, TERRAIN_SUFFIXES
from checker.inputs.unpacking import OverBudget

_TABLES = (".csv", ".tsv", ".txt")
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")


def tiles_in(entry: Entry, scratch: Scratch) -> Iterator[Entry]:
    """The rasters that a file is or holds, at any depth."""
    entry = unwrapped(entry)
    if entry.suffix == ".zip" and is_archive(entry):
        for member in Archive(entry, scratch).by_name.values():
            yield from tiles_in(member, scratch)
    elif entry.suffix in TERRAIN_SUFFIXES:
        yield entry


def holds_terrain(path: Path) -> bool:
    checked_size(path)
    with Scratch() as scratch, file_errors(path):
        return any(tiles_in(DiskFile(path), scratch))


class LayerFiles(Scratch):
    """Opens each file once, and removes its scratch copies when the `with` block ends.

    `admit` sees each companion file (`.dbf`, `.prj`...) before it is read.
    """

    def __init__(
        self, admit: Admit = lambda path: path, hints: PositionHints | None = None
    ) -> None:
        super().__init__()
        self.hints = hints or PositionHints()
        self._admit = admit
        self._opened: dict[Path, list[Layer]] = {}

    def layers(self, path: Path, may_be_empty: bool = False) -> list[Layer]:
        """The file's layers. Raises InputError if none is readable, unless it `may_be_empty`."""
        if path not in self._opened:
            checked_size(path)
            self._opened[path] = self._read(DiskFile(path, self._admit))
        layers = self._opened[path]
        if may_be_empty or not all(layer.unread for layer in layers):
            return layers
        if layers:
            raise layers[0].error(str(layers[0].unread))
        raise InputError("ce fichier ne contient aucune couche géographique", path)

    def _read(self, entry: Entry) -> list[Layer]:
        entry = unwrapped(entry)
        file, name, suffix = entry.origin.file, entry.name.stem, entry.suffix
        path = self.new_path(suffix)
        with file_errors(file):
            match suffix:
                case _ if is_archive(entry):
                    return list(self._members(Archive(entry, self)))
                case _ if suffix in GEOJSON_SUFFIXES:
                    return [GeoJsonLayer(entry.stage(path, sizes.GEOJSON_BYTES), file, name)]
                case ".gpkg":
                    return read_geopackage(entry, path)
                case ".shp":
                    return [ShapefileLayer(entry, path)]
                case ".tab" | ".mif":
                    return [MapInfoLayer(entry, path)]
                case ".kml":
                    return read_kml(entry.stage(path, sizes.TEXT_FILE_BYTES), file, name)
                case ".gpx":
                    return read_gpx(entry.stage(path, sizes.TEXT_FILE_BYTES), file, name)
                case ".dxf":
                    from checker.inputs.gis.formats.dxf.layers import read_dxf

                    return read_dxf(entry.stage(path, sizes.TEXT_FILE_BYTES), file)
                case _ if suffix in _TABLES:
                    entry.stage(path, sizes.TEXT_FILE_BYTES)
                    return read_csv_points(path, file, name, self.hints)
        if entry.depth and suffix in (*_WORKBOOKS, *ZIP_SUFFIXES):
            raise InputError("ce fichier n'est lu qu'une fois sorti de l'archive", file)
        raise InputError(why_unread(entry.name), file)

    def _may_hold_features(self, member: Entry, archive: Archive) -> bool:
        if member.suffix == ".xml":  # metadata, unless a service named its layer so
            with file_errors(member.origin.file):
                staged = member.stage(self.new_path(".xml"), sizes.TEXT_FILE_BYTES)
                return is_xml_layer(staged)
        is_raster = member.suffix in TERRAIN_SUFFIXES
        return not (is_raster or is_beside_the_data(member.name, archive.by_name))

    def _members(self, archive: Archive) -> Iterator[Layer]:
        file = archive.entry.origin.file
        for twin in archive.twins:
            yield UnreadMember(file, twin.name.name, "un autre fichier de l'archive a le même nom")
        for member in archive.by_name.values():
            plain = unwrapped(member)
            try:
                if self._may_hold_features(plain, archive):
                    yield from self._read(member)
            except OverBudget:
                raise
            except NoPositions:
                if plain.suffix != ".txt":  # a delivery's notes
                    yield UnreadMember(file, member.name.name, "tableau sans colonne de position")
            except InputError as error:
                yield UnreadMember(file, member.name.name, error.cause)


def named(layers: Sequence[Layer], name: str) -> list[Layer]:
    """The layers of that name. A KML folder and its subfolders are merged into one."""
    found = [x for x in layers if fold(name) in map(fold, x.folders or [x.name, _stem(x)])]
    if not found:
        raise InputError(f"pas de couche « {name} » ; couches : {names(layers)}", layers[0].file)
    if all(layer.unread for layer in found):
        raise found[0].error(str(found[0].unread))
    found = [layer for layer in found if not layer.unread]
    if not all(layer.folders for layer in found):
        return found
    first = found[0]
    title = next(folder for folder in first.folders if fold(folder) == fold(name))
    features = sorted((f for layer in found for f in layer.read()), key=lambda f: f.number)
    merged = LoadedLayer(first.file, title, features, first.description.crs)
    merged.has_no_areas = first.has_no_areas
    return [merged]


def _stem(layer: Layer) -> str:
    """The layer's name, without the file suffix that an unread member's name has."""
    return layer.name.partition(".")[0] if layer.unread else layer.name


def names(layers: Iterable[Layer]) -> str:
    return some(list(dict.fromkeys(n for layer in layers for n in layer.folders or [layer.name])))
