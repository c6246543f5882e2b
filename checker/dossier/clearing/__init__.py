"""The duty to clear on paper: its map, its report, its letters and its GeoPackage."""

from checker.dossier.clearing.map import clearing_map

__all__ = ["clearing_map"]
