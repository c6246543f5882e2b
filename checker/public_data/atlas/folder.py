"""A folder of layers, for a commune that has its own GIS or no connection."""

import os
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path, PurePath
from typing import Self

import shapely

from checker.errors import InputError
from checker.french import clip, fold, listing
from checker.inputs.containers import is_beside_the_data, is_xml_layer
from checker.inputs.gis.formats.point_table import NoPositions
from checker.inputs.gis.frame import Coordinates, LocalFrame
from checker.inputs.gis.layer import Layer
from checker.inputs.gis.opening import LayerFiles, holds_terrain
from checker.inputs.gis.placing import PlacedLayer
from checker.output import system_cause
from checker.public_data.atlas import interface, photos
from checker.public_data.atlas.address_files import is_address_table, layer_entries, table_entries
from checker.public_data.atlas.address_matching import TypedAddress, matching_addresses
from checker.public_data.atlas.interface import Address, Reach, Survey, Unavailable
from checker.public_data.building import find_by_id
from checker.public_data.datasets import WORKBOOKS, Datasets, open_datasets, roles_of

#: Files in a folder of layers
MOST_FILES = 500
#: Buildings on the overview of a folder that has no addresses
MOST_IN_OVERVIEW = 30_000
# By a column of the Base Adresse Nationale, the CNIG standard and IGN's clearing map.
_OWN_ROLES = {
    "nom_voie": "addresses",
    "voie_nom": "addresses",
    "typezone": "planning",
    "zonage": "clearing",
    "suptype": "easements",
}
_NO_ADDRESSES = (
    "les données locales n'ont pas d'adresses (fichier de la Base Adresse Nationale) ; donnez la "
    "position de la maison, ou l'identifiant de son bâtiment ou de sa parcelle"
)


@dataclass(frozen=True)
class Folder:
    """Its files are sorted once, and opened again for each request."""

    files: dict[str, list[Path]]  # by role; "data" for what `lisiere import` reads
    ignored: list[str] = field(default_factory=list)  # each with its reason
    recipient: None = None

    @classmethod
    def at(cls, folder: Path) -> Self:
        if not folder.is_dir():
            raise InputError("ce dossier n'existe pas", folder)
        paths, ignored = _listed(folder)
        if len(paths) > MOST_FILES:
            raise InputError(f"ce dossier compte plus de {MOST_FILES} fichiers de données", folder)
        by_role = defaultdict(list)
        for path in paths:
            try:
                for role in _roles(path):
                    by_role[role].append(path.resolve())
            except InputError as error:
                ignored.append(f"{path.relative_to(folder).as_posix()} : {error.cause}")
        with LayerFiles() as files:
            if not open_datasets(files, by_role["data"], _own_role).buildings:
                causes = "".join(f"\n{line}" for line in ignored)
                raise InputError(f"ce dossier n'a aucune couche de bâtiments{causes}", folder)
        return cls(dict(by_role), ignored)

    def _datasets(self, files: LayerFiles) -> Datasets:
        return open_datasets(files, self.files["data"], _own_role)

    def _layers(self, files: LayerFiles, role: str) -> list[PlacedLayer]:
        layers = (layer for path in self.files.get(role, ()) for layer in files.layers(path))
        return [PlacedLayer(layer) for layer in layers if _own_role(layer) == role]

    def search(self, text: str, seconds: float = 0) -> list[Address]:
        """The addresses that match `text`, which may also be a building's or a parcel's id."""
        typed = TypedAddress.of(text)
        with _opened() as files:
            with suppress(InputError):
                site = find_by_id(self._datasets(files), text).site
                [(lon, lat)] = site.frame.to_lon_lat(site.shape.representative_point().coords)
                return [Address(text, lon, lat, exact=True)]
            if not self.files.keys() & {"addresses", "address_tables"}:
                raise Unavailable(_NO_ADDRESSES + "".join(f"\n{line}" for line in self.ignored))
            number, entries = typed.number or 0, []
            for path in self.files.get("address_tables", ()):
                entries += table_entries(path, number)
            for placed in self._layers(files, "addresses"):
                entries += layer_entries(placed, number)
        return matching_addresses(typed, entries)

    @contextmanager
    def survey(self, frame: LocalFrame, reach: Reach, seconds: float = 0) -> Iterator[Survey]:
        with _opened() as files:
            read = [path.name for paths in self.files.values() for path in paths]
            credit = f"Source : données locales ({clip(listing(dict.fromkeys(read)), 300)})."
            survey = Survey(self._datasets(files), credit)
            survey.data.unread += [f"Laissé de côté : {line}." for line in self.ignored]
            for role in ("planning", "clearing", "easements"):
                setattr(survey, role, self._layers(files, role))
            if not survey.data.vegetation:
                survey.lacking[interface.WOODS] = "les données locales n'en ont pas la carte"
            yield survey

    def photo(self, frame: LocalFrame, half_width_m: float) -> bytes | None:
        tiles = self.files.get("photo")
        return photos.from_tiles(tiles, frame, half_width_m) if tiles else None

    def overview(self) -> Coordinates | None:
        with _opened() as files:
            layers = self._datasets(files).buildings
            if sum(placed.layer.description.count for placed in layers) > MOST_IN_OVERVIEW:
                return None
            shapes = [feature.geometry for placed in layers for feature in placed.read(columns=())]
            return shapely.get_coordinates(shapely.centroid(shapes))


@contextmanager
def _opened() -> Iterator[LayerFiles]:
    """`LayerFiles` whose errors give a file's name but not the server's folders."""
    try:
        with LayerFiles() as files:
            yield files
    except InputError as error:
        if error.file is None:
            raise
        raise Unavailable(error.cause, Path(error.file).name, error.place) from error


def _own_role(layer: Layer) -> str | None:
    present = layer.description.columns
    role = next((role for column, role in _OWN_ROLES.items() if column in present), None)
    if role == "clearing" and "dat_ap_old" not in present and "debrouss" not in fold(layer.name):
        return None  # many layers have a `zonage`
    return None if roles_of(layer, alone_in_file=False) else role


def _listed(folder: Path) -> tuple[list[Path], list[str]]:
    """The files that may hold data, at any depth, and the folders that were not entered."""
    paths, closed = list[Path](), list[str]()

    def leave(path: str | Path, cause: str) -> None:
        closed.append(f"{Path(path).relative_to(folder).as_posix()} : {cause}")

    for parent, folders, names in os.walk(
        folder, onerror=lambda error: leave(error.filename, system_cause(error))
    ):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for link in (path for name in folders if (path := Path(parent, name)).is_symlink()):
            leave(link, "un lien vers un dossier n'est pas suivi")
        present = {PurePath(name.lower()) for name in names}
        for path in (Path(parent, name) for name in sorted(names)):
            is_xml = path.suffix.lower() == ".xml"  # metadata, unless a service named its layer so
            if not is_beside_the_data(PurePath(path.name), present) or (is_xml and _is_layer(path)):
                paths.append(path)
    return paths, closed


def _is_layer(xml: Path) -> bool:
    try:
        return xml.is_file() and is_xml_layer(xml)
    except OSError:
        return True  # it will be named, with the cause


def _roles(path: Path) -> set[str]:
    """A file's roles; none for a text file of notes. Raises InputError if it is unusable."""
    suffix = path.suffix.lower()
    if is_address_table(path):
        return {"address_tables"}
    if suffix in (".tif", ".tiff") and photos.is_photograph(path):
        return {"photo"}
    with LayerFiles() as files:
        try:
            open_datasets(files, [path], _own_role)
        except NoPositions:
            if suffix != ".txt":
                raise
            return set()
        if suffix in WORKBOOKS or (suffix != ".zip" and holds_terrain(path)):
            return {"data"}
        layers = files.layers(path, may_be_empty=True)
        return {"data"} | {role for layer in layers if (role := _own_role(layer))}
