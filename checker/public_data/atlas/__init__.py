"""From an address to the public data around it, out of IGN's service or a folder of layers."""

from pathlib import Path

from checker.errors import InputError
from checker.public_data.atlas.folder import Folder
from checker.public_data.atlas.geoplateforme import Geoplateforme
from checker.public_data.atlas.interface import Address, Atlas, Survey, Unavailable

__all__ = ["Address", "Atlas", "Survey", "Unavailable", "choose_atlas"]


def choose_atlas(data: Path | None, service: str | None, offline: bool) -> Atlas | None:
    """What `--data`, `--service` and `--offline` ask for. Nothing is fetched yet."""
    if service is not None and (offline or data):
        raise InputError(f"--service ne s'emploie pas avec {'--offline' if offline else '--data'}")
    if data:
        return Folder.at(data)
    if offline:
        return None
    return Geoplateforme() if service is None else Geoplateforme.at(service)
