"""GeoPackage: its tables of features, and nothing that would run a query of the file's own."""

import sqlite3
from contextlib import closing
from pathlib import Path

from checker.errors import InputError
from checker.geodata.layer import Layer
from checker.geodata.ogr import IndexedLayer

_SIGNATURE = b"SQLite format 3\0"


class GeoPackageLayer(IndexedLayer):
    def __init__(self, path: Path, file: str, name: str) -> None:
        super().__init__(file, name)
        self._staged = path

    @property
    def _path(self) -> Path:
        return self._staged

    @property
    def _options(self) -> dict[str, str]:
        return {"layer": self.name, "LIST_ALL_TABLES": "NO"}


def read_geopackage(path: Path, file: str) -> list[Layer]:
    with path.open("rb") as stream:
        if stream.read(len(_SIGNATURE)) != _SIGNATURE:
            raise InputError("ce fichier n'est pas un GeoPackage", file)
    try:
        with closing(sqlite3.connect(f"{path.as_uri()}?mode=ro", uri=True)) as database:
            names = _feature_tables(database, file)
    except (sqlite3.Error, UnicodeError) as error:
        raise InputError("GeoPackage illisible ou endommagé", file) from error
    return [GeoPackageLayer(path, file, name) for name in names]


def _feature_tables(database: sqlite3.Connection, file: str) -> list[str]:
    # Views and virtual tables have no pages of their own.
    computed = {
        str(name).lower(): " ".join(str(sql).lower().split())
        for name, sql in database.execute(
            "SELECT name, sql FROM sqlite_master "
            "WHERE type IN ('table', 'view') AND coalesce(rootpage, 0) = 0"
        )
    }
    if not any(_is_suspect(name, sql) for name, sql in computed.items()):
        listed = database.execute(
            "SELECT table_name FROM gpkg_contents WHERE data_type = 'features' ORDER BY rowid"
        )
        names = [str(name) for (name,) in listed]
        if not any(name.lower() in computed for name in names):
            return names
    raise InputError(
        "ce GeoPackage contient une couche calculée (vue ou table virtuelle), que Lisière "
        "n'exécute pas ; exportez les couches utiles dans un nouveau fichier",
        file,
    )


def _is_suspect(name: str, sql: str) -> bool:
    if sql.startswith("create view"):
        return name.startswith(("gpkg", "rtree"))
    statement = sql.replace('"', "").replace("'", "")
    return not (
        name.startswith("rtree_")
        and statement.startswith(f"create virtual table {name} using rtree")
    )
