"""The one frame that a project's layers and typed coordinates are brought into."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar

import numpy as np
from pydantic import BaseModel

from checker.errors import InputError
from checker.french import fold, quantity
from checker.geodata.frame import Coordinates, LocalFrame
from checker.geodata.systems import system_named
from checker.model.geometry import DEGREES_NEAR_ORIGIN, FARTHEST_M, MAX_VERTICES
from checker.model.scalars import is_blank, parse_number
from checker.reading.problems import InvalidDocument
from checker.reading.validation import validate

Model = TypeVar("Model", bound=BaseModel)

# How many lists wrap a point under each key.
_DEPTHS = {
    **dict.fromkeys(("point", "position"), 0),
    **dict.fromkeys(("footprint", "path", "parcel", "line", "polygon"), 1),
    **dict.fromkeys(("courtyards", "holes"), 2),
}


def is_local(crs: str | None) -> bool:
    return fold(crs or "") in ("local", "locale", "locales", "aucun")


def validated(model: type[Model], data: object) -> Model:
    """Raises ValueError with a French cause."""
    try:
        return validate(model, data, "")
    except InvalidDocument as error:
        raise ValueError(" : ".join(filter(None, error.pairs[0]))) from None


@dataclass
class Ground:
    """Without a stated origin, (0, 0) is the first georeferenced vertex met: the footprint's."""

    crs: str | None
    frame: LocalFrame | None
    remarks: list[str] = field(default_factory=list)
    _origin_is_stated: bool = field(init=False)
    _local_place: str | None = None

    def __post_init__(self) -> None:
        self._origin_is_stated = self.frame is not None

    def remark(self, text: str) -> None:
        if text not in self.remarks:
            self.remarks.append(text)

    def frame_for(self, lon_lat: Coordinates, place: str) -> LocalFrame:
        if self.frame is None:
            if self._local_place:
                raise _unrelated(self._local_place, place)
            self.frame = LocalFrame(*lon_lat[0])
        return self.frame

    def accept_local(self, place: str) -> None:
        if self.frame and not self._origin_is_stated:
            raise _unrelated(place, "le reste du projet")
        self._local_place = self._local_place or place

    def convert_typed(self, block: dict[str, Any], place: str) -> None:
        """Replace the coordinates typed in a block with metres."""
        for key, depth in _DEPTHS.items():
            if not is_blank(block.get(key)) and not isinstance(block[key], Mapping):
                try:
                    block[key] = self._typed(block[key], depth, f"{place}.{key}")
                except ValueError as error:
                    raise InputError(str(error), place=f"{place}.{key}") from None

    def _typed(self, value: object, depth: int, place: str) -> Any:
        if not isinstance(value, list | tuple):
            raise ValueError("une liste de coordonnées, ou le nom d'un fichier SIG, est attendue")
        if depth == 2:
            return [self._typed(ring, 1, place) for ring in value]
        if len(value) > MAX_VERTICES or not value:
            return value  # refused when the project is validated
        points = np.array([list(_pair(point)) for point in (value if depth else [value])])
        metres = self._metres(points, place).tolist()
        return metres if depth else metres[0]

    def _metres(self, points: Coordinates, place: str) -> Coordinates:
        if self.crs and not is_local(self.crs):
            try:
                lon_lat = system_named(self.crs).to_lon_lat(points)
            except ValueError as error:
                raise ValueError(f"{error}, le système que donne site.crs") from None
            metres = self.frame_for(lon_lat, place).to_metres(lon_lat)
            if _nearest(metres) > FARTHEST_M:
                raise ValueError(
                    f"ce tracé est à plus de {quantity(FARTHEST_M / 1000, 'km')} du site ; toutes "
                    "les coordonnées saisies doivent être dans le système de site.crs"
                )
            return metres
        if self.frame is None:
            self.accept_local(place)
            return points
        origin = np.array([self.frame.lon, self.frame.lat])
        in_degrees = min(_nearest(points - origin), _nearest(points - origin[::-1]))
        if _nearest(points) > FARTHEST_M or (not self.crs and in_degrees < DEGREES_NEAR_ORIGIN):
            raise ValueError(
                "ces coordonnées ne ressemblent pas à des mètres comptés depuis le bâtiment ; "
                "indiquez leur système avec site.crs"
            )
        if not self._origin_is_stated:
            self.remark(
                "Les coordonnées saisies sont lues en mètres depuis le premier sommet de "
                "l'emprise, x vers l'est et y vers le nord géographique."
            )
        return points


def _pair(point: object) -> Iterator[float]:
    # A third number is not taken for an altitude: `[6,5, 10]` must not become (6, 5).
    if not isinstance(point, list | tuple) or len(point) != 2:
        raise ValueError("un point s'écrit [x, y], avec un point décimal")
    return (parse_number(coordinate, "m") for coordinate in point)


def _nearest(points: Coordinates) -> float:
    return float(np.hypot(*points.T).min())


def _unrelated(local: str, georeferenced: str) -> InputError:
    return InputError(
        f"ces coordonnées sont locales alors que {georeferenced} est géoréférencé ; indiquez leur "
        "système (site.crs, ou la clé crs de la couche), ou la position du point (0, 0) avec "
        "site.origin",
        place=local,
    )
