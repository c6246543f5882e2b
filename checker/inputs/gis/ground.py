"""The one frame of a project's layers, and the features that a reference selects in it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import numpy as np
import shapely
from pydantic import BaseModel

from checker.errors import InputError
from checker.french import fold, quantity
from checker.inputs.gis.frame import MILLIMETRES, Coordinates, LocalFrame
from checker.inputs.gis.layer import Feature, Layer
from checker.inputs.gis.opening import named, names
from checker.inputs.gis.placing import PlacedLayer
from checker.inputs.gis.systems import system_named
from checker.inputs.references import UNITS_M, LayerReference
from checker.inputs.validation import InvalidDocument, validate
from checker.model.geometry import DEGREES_NEAR_ORIGIN, FARTHEST_M, MAX_VERTICES
from checker.model.project import MAX_SOURCES
from checker.model.scalars import is_blank, parse_number

Model = TypeVar("Model", bound=BaseModel)

# How many lists wrap a point under each key.
_DEPTHS = {
    **dict.fromkeys(("point", "position"), 0),
    **dict.fromkeys(("footprint", "path", "parcel", "line", "polygon"), 1),
    **dict.fromkeys(("courtyards", "holes", "outbuildings", "buildings", "private_roads"), 2),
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


_LARGEST_LOCAL_COORDINATE = 500_000


@dataclass(frozen=True)
class Selection:
    reference: LayerReference
    place: str  # where the project file holds the reference
    ground: Ground

    def layers(self, available: list[Layer]) -> list[Layer]:
        if self.reference.layer:
            return named(available, self.reference.layer)
        if len(available) == 1:
            return available
        columns = set(map(fold, self.reference.where))
        if columns and (found := [x for x in available if columns <= set(x.description.columns)]):
            return found
        raise InputError(
            f"choisissez une couche avec la clé layer de {self.place} : {names(available)}",
            available[0].file,
        )

    def remark(self, layer: Layer, text: str) -> None:
        self.ground.remark(f"{self.reference.file}, couche « {layer.name} » : {text}.")

    def features(self, layer: Layer, around: Coordinates | None = None) -> Iterator[Feature]:
        """`around`, in longitude and latitude, spares reading the whole of a large layer."""
        if not layer.description.count:
            return
        if self._is_local(layer):
            self.ground.accept_local(self.place)
            scale = self._local_scale(layer)
            for feature in layer.read(where=self.reference.where, at_most=MAX_SOURCES):
                shape = shapely.transform(feature.geometry, lambda xy: _rounded(xy * scale))
                if not np.isfinite(shapely.get_coordinates(shape)).all():
                    raise layer.error("coordonnées illisibles", feature)
                yield replace(feature, geometry=shape)
            return
        default = None if is_local(self.ground.crs) else self.ground.crs
        key = f"la clé crs de {self.place} (ex. : EPSG:2154, ou local pour un plan en mètres)"
        placed = PlacedLayer(
            layer, self.reference.crs, default, key, UNITS_M[self.reference.unit or "m"]
        )
        if placed.warning:
            self.remark(layer, placed.warning)
        for feature in placed.read(around, self.reference.where, at_most=MAX_SOURCES):
            if feature.geometry is None:
                yield feature
                continue
            frame = self.ground.frame_for(shapely.get_coordinates(feature.geometry), self.place)
            yield replace(feature, geometry=frame.localise(feature.geometry))

    def _is_local(self, layer: Layer) -> bool:
        about = layer.description
        if self.reference.crs or about.crs:
            return is_local(self.reference.crs)
        if self.ground.crs or not layer.is_drawing or not about.extent:
            return is_local(self.ground.crs)
        # Larger values may be national coordinates, whatever unit the drawing's header gives.
        return bool(np.abs(about.extent).max() < _LARGEST_LOCAL_COORDINATE)

    def _local_scale(self, layer: Layer) -> float:
        if self.reference.unit or not layer.is_drawing:
            return UNITS_M[self.reference.unit or "m"]
        if layer.description.unit_m is None:
            raise layer.error(
                f"le dessin ne donne pas son unité ; indiquez-la avec la clé unit de {self.place} "
                "(m, cm ou mm)"
            )
        self.ground.remark(
            f"Le dessin {self.reference.file} est lu dans son propre repère et dans "
            "l'unité qu'il déclare ; le haut du dessin est pris pour le nord."
        )
        return layer.description.unit_m


def _rounded(metres: Coordinates) -> Coordinates:
    return np.round(metres, MILLIMETRES) + 0.0
