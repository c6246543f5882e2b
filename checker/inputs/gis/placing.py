"""Deciding where on Earth a layer lies, and reading it in longitude and latitude."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace

import numpy as np
import shapely

from checker.inputs.gis import sizes
from checker.inputs.gis.frame import Coordinates, box_of
from checker.inputs.gis.layer import Box, Feature, Layer, Where
from checker.inputs.gis.omissions import Omissions
from checker.inputs.gis.systems import LAMBERT_93, LON_LAT, System, recognise, system_named


@dataclass(frozen=True)
class Choice:
    system: System
    warning: str | None = None


def choose_system(
    declared: str | None, extent: Box | None, given: str | None, default: str | None, key: str
) -> Choice:
    """`given` overrides the file; `default` serves a file that says nothing.

    Raises ValueError, which names `key` as the setting that would settle the matter.
    """
    try:
        if given:
            return Choice(system_named(given), _contradiction(declared, extent, given))
        if declared:
            return Choice(system_named(declared))
    except ValueError as error:
        raise ValueError(f"{error} ; indiquez un code EPSG avec {key}") from None
    guess = recognise(extent) if extent else LON_LAT
    if guess == LON_LAT:
        return Choice(system_named(LON_LAT))
    if default and not system_named(default).in_degrees:
        return Choice(system_named(default))
    if guess == LAMBERT_93:
        return Choice(
            system_named(LAMBERT_93),
            "aucun système de coordonnées n'est déclaré ; les valeurs ont été reconnues comme du "
            f"Lambert-93 (à préciser avec {key})",
        )
    raise ValueError(
        "aucun système de coordonnées n'est déclaré, et les valeurs ne permettent pas de le "
        f"reconnaître ; indiquez-le avec {key}"
    )


def _contradiction(declared: str | None, extent: Box | None, given: str) -> str | None:
    if not declared or not extent:
        return None
    chosen = system_named(given)
    try:
        own = system_named(declared)
        if np.allclose(own.to_lon_lat(extent), chosen.to_lon_lat(extent), rtol=0, atol=1e-6):
            return None
    except ValueError:
        pass
    return f"le fichier déclare un autre système que {chosen.name}, qui a été retenu"


class PlacedLayer:
    """A layer whose features come out in longitude and latitude, with an account of the rest."""

    def __init__(
        self,
        layer: Layer,
        given: str | None = None,
        default: str | None = None,
        key: str = "l'option --crs",
        scale: float = 1,
    ) -> None:
        self.layer, self._key, self._scale = layer, key, scale
        about = layer.description
        extent = about.extent and box_of(np.reshape(about.extent, (2, 2)) * scale)
        try:
            choice = choose_system(about.crs, extent, given, default, key)
        except ValueError as error:
            raise layer.error(str(error)) from None
        self.system, self.warning = choice.system, choice.warning
        self.omissions = Omissions()

    def read(
        self,
        around: Coordinates | None = None,
        where: Where | None = None,
        columns: Collection[str] | None = None,
        at_most: int = sizes.FEATURES_READ,
        in_lists: bool = False,
    ) -> list[Feature]:
        """`around` lists the longitudes and latitudes of the corners of the area wanted."""
        box = None
        if around is not None:
            box = box_of(self.system.from_lon_lat(around) / self._scale)
            if not np.isfinite(box).all():
                return []
        features = self.layer.read(box, where, columns, at_most, in_lists)
        self.omissions.record(features)
        try:
            return moved(features, lambda xy: self.system.to_lon_lat(xy * self._scale))
        except ValueError as error:
            raise self.layer.error(f"{error} ; corrigez le système avec {self._key}") from None


def moved(features: list[Feature], move: Callable[[Coordinates], Coordinates]) -> list[Feature]:
    shapes = shapely.transform(np.array([f.geometry for f in features], dtype=object), move)
    return [
        replace(
            feature,
            geometry=shape,
            block=(own := feature.block)
            and replace(own, anchor=shapely.transform(own.anchor, move)),
        )
        for feature, shape in zip(features, shapes, strict=True)
    ]
