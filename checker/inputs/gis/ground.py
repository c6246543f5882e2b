"""The one frame of a project's layers, and the features that a reference selects in it."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar

import numpy as np
import shapely
from pydantic import BaseModel

from checker.errors import InputError
from checker.french import fold, number, quantity
from checker.inputs.gis.frame import MILLIMETRES, Coordinates, LocalFrame
from checker.inputs.gis.layer import Feature, Layer, some
from checker.inputs.gis.omissions import Omissions
from checker.inputs.gis.opening import named, names
from checker.inputs.gis.placing import PlacedLayer, moved
from checker.inputs.gis.systems import is_on_french_land, system_named
from checker.inputs.references import UNITS_M, LayerReference
from checker.inputs.validation import InvalidDocument, validate
from checker.model import vocabulary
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
    """The frame that a project's layers share, and the remarks and doubts from reading them.

    Without a stated origin, (0, 0) is the first georeferenced vertex met: the footprint's.
    """

    crs: str | None
    frame: LocalFrame | None
    remarks: list[str] = field(default_factory=list)
    omissions: dict[tuple[str, str], Omissions] = field(default_factory=dict)  # by place and layer
    other_doubts: list[tuple[str, str]] = field(default_factory=list)  # a place and a note
    # By file: the layers that it holds, and those that some reference chose.
    offered: dict[str, list[Layer]] = field(default_factory=dict)
    chosen: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    _origin_is_stated: bool = field(init=False)
    _local_place: str | None = None

    def __post_init__(self) -> None:
        self._origin_is_stated = self.frame is not None

    def remark(self, text: str) -> None:
        if text not in self.remarks:
            self.remarks.append(text)

    def doubts(self) -> Iterator[tuple[str, str]]:
        """Each place of the project whose layer was not used whole, with what to tell the user."""
        for (place, layer), omissions in self.omissions.items():
            if note := omissions.note():
                yield place, f"{layer} : {note}. Corrigez-les, ou sortez-les de cette couche."
        yield from dict.fromkeys(self.other_doubts)

    def name_unchosen_layers(self) -> None:
        """List the layers that no reference names: only a remark, as the project chose."""
        for file, layers in self.offered.items():
            chosen = self.chosen[file]
            others = [x.name for x in layers if chosen.isdisjoint((x.name, *x.folders))]
            if others := list(dict.fromkeys(others)):
                self.remark(
                    f"{file} : couches que le projet ne cite pas, non lues : {some(others)}."
                )

    def frame_for(self, lon_lat: Coordinates, place: str) -> LocalFrame:
        if self.frame is None:
            if self._local_place:
                raise _mixed_frames_error(self._local_place, place)
            self.frame = LocalFrame(*lon_lat[0])
            if not is_on_french_land(*lon_lat[0]):
                self.other_doubts.append((place, _abroad_note(self.frame)))
        return self.frame

    def accept_local(self, place: str) -> None:
        if self.frame and not self._origin_is_stated:
            raise _mixed_frames_error(place, "le reste du projet")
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
            if _distance_to_origin(metres) > FARTHEST_M:
                raise ValueError(
                    f"ce tracé est à plus de {quantity(FARTHEST_M / 1000, 'km')} du site ; toutes "
                    "les coordonnées saisies doivent être dans le système de site.crs"
                )
            return metres
        if self.frame is None:
            self.accept_local(place)
            return points
        origin = np.array([self.frame.lon, self.frame.lat])
        in_degrees = min(
            _distance_to_origin(points - origin), _distance_to_origin(points - origin[::-1])
        )
        if _distance_to_origin(points) > FARTHEST_M or (
            not self.crs and in_degrees < DEGREES_NEAR_ORIGIN
        ):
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


def _distance_to_origin(points: Coordinates) -> float:
    return float(np.hypot(*points.T).min())


def _abroad_note(frame: LocalFrame) -> str:
    return (
        f"Ces coordonnées placent le site hors de France (longitude {number(frame.lon)}, latitude "
        f"{number(frame.lat)}) et les distances peuvent en être faussées. Vérifiez leur système "
        "(clé crs), et que la longitude précède la latitude."
    )


def _mixed_frames_error(local: str, georeferenced: str) -> InputError:
    return InputError(
        f"ces coordonnées sont locales alors que {georeferenced} est géoréférencé ; indiquez leur "
        "système (site.crs, ou la clé crs de la couche), ou la position du point (0, 0) avec "
        "site.origin",
        place=local,
    )


_LARGEST_LOCAL_COORDINATE = 500_000
_IMPERIAL = ("in", "ft")


@dataclass(frozen=True)
class Selection:
    reference: LayerReference
    place: str  # where the project file holds the reference
    ground: Ground

    def layers(
        self, available: list[Layer], fits: Callable[[Layer], bool] = lambda layer: False
    ) -> list[Layer]:
        """The layers to read. Without a `layer` key, several are read only if each `fits`."""
        file = self.reference.file
        if self.reference.layer:
            found = named(available, self.reference.layer)
        else:
            found = self._default_layers([layer for layer in available if not layer.unread], fits)
            for member in (layer for layer in available if layer.unread):
                note = f"{file} : « {member.name} » n'a pas été lu ({member.unread})."
                note += " Corrigez-le, ou sortez-le de l'archive."
                self.ground.other_doubts.append((self.place, note))
                self.ground.chosen[file].add(member.name)
        self.ground.offered[file] = [layer for layer in available if not layer.is_drawing]
        self.ground.chosen[file].update(layer.name for layer in found)
        return found

    def _default_layers(self, available: list[Layer], fits: Callable[[Layer], bool]) -> list[Layer]:
        if len(available) == 1:
            return available
        drawn = {layer.name for layer in available if layer.description.extent}
        others = [layer for layer in available if layer.name not in drawn]
        unplaced = [layer for layer in others if layer.description.count]
        if len(drawn) == 1 and unplaced == others:
            return named(available, drawn.pop()) + unplaced
        columns = set(map(fold, self.reference.where))
        if columns and (found := [x for x in available if columns <= set(x.description.columns)]):
            return found + [layer for layer in unplaced if not layer.description.columns]
        if all(map(fits, available)):
            return available
        raise InputError(
            f"choisissez une couche avec la clé layer de {self.place} : {names(available)}",
            available[0].file,
        )

    def _title(self, layer: Layer) -> str:
        return f"{self.reference.file}, couche « {layer.name} »"

    def remark(self, layer: Layer, text: str) -> None:
        self.ground.remark(f"{self._title(layer)} : {text}.")

    def omissions(self, layer: Layer) -> Omissions:
        return self.ground.omissions.setdefault((self.place, self._title(layer)), Omissions())

    def features(self, layer: Layer, around: Coordinates | None = None) -> list[Feature]:
        """The selected features, in metres. `around`, in degrees, limits the area read."""
        for remark in layer.remarks:
            self.remark(layer, remark)
        if not layer.description.extent:
            features = layer.read(at_most=MAX_SOURCES) if layer.description.count else []
        elif self._is_local(layer):
            features = self._read_local(layer)
        else:
            features = self._read_georeferenced(layer, around)
        self.omissions(layer).record(features)
        return features

    def _read_local(self, layer: Layer) -> list[Feature]:
        self.ground.accept_local(self.place)
        scale = self._local_scale(layer)
        features = layer.read(where=self.reference.where, at_most=MAX_SOURCES)
        for feature in features:
            if not np.isfinite(shapely.get_coordinates(feature.geometry) * scale).all():
                raise layer.error("coordonnées illisibles", feature)
        return moved(features, lambda xy: _rounded(xy * scale))

    def _read_georeferenced(self, layer: Layer, around: Coordinates | None) -> list[Feature]:
        default = None if is_local(self.ground.crs) else self.ground.crs
        key = f"la clé crs de {self.place} (ex. : EPSG:2154, ou local pour un plan en mètres)"
        unit = self.reference.unit or "m"
        placed = PlacedLayer(layer, self.reference.crs, default, key, UNITS_M[unit])
        if placed.warning:
            self.remark(layer, placed.warning)
        if layer.is_drawing and not placed.system.in_degrees:
            self._show_unit(unit, f"dans le système {placed.system.name}")
        features = placed.read(around, self.reference.where, at_most=MAX_SOURCES)
        first = next((feature.geometry for feature in features if feature.geometry), None)
        if first is None:
            return features
        frame = self.ground.frame_for(shapely.get_coordinates(first), self.place)
        return moved(features, frame.to_metres)

    def _is_local(self, layer: Layer) -> bool:
        about = layer.description
        if self.reference.crs or about.crs:
            return is_local(self.reference.crs)
        if self.ground.crs or not layer.is_drawing or not about.extent:
            return is_local(self.ground.crs)
        # Larger values may be national coordinates, whatever unit the drawing's header gives.
        return bool(np.abs(about.extent).max() < _LARGEST_LOCAL_COORDINATE)

    def _local_scale(self, layer: Layer) -> float:
        if not layer.is_drawing:
            return UNITS_M[self.reference.unit or "m"]
        unit = self.reference.unit or layer.description.unit
        ask = f"indiquez son unité avec la clé unit de {self.place} (m, cm ou mm)"
        if unit is None:
            raise layer.error(f"le dessin ne donne pas d'unité utilisable ; {ask}")
        if unit in _IMPERIAL and not self.reference.unit:
            raise layer.error(
                f"le dessin se dit en {vocabulary.label('drawing_unit', unit)}, ce que les "
                f"logiciels écrivent souvent par défaut ; {ask}, ou confirmez avec unit: {unit}"
            )
        source = "d'après la clé unit" if self.reference.unit else "l'unité qu'il déclare"
        self._show_unit(
            unit, f"{source}, dans son propre repère ; le haut du dessin est pris pour le nord"
        )
        return UNITS_M[unit]

    def _show_unit(self, unit: str, how: str) -> None:
        name = vocabulary.label("drawing_unit", unit)
        self.ground.remark(f"Le dessin {self.reference.file} est lu en {name}, {how}.")


def _rounded(metres: Coordinates) -> Coordinates:
    return np.round(metres, MILLIMETRES) + 0.0
