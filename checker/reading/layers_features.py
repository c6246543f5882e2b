"""The features that one reference selects, in the project's metres."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import shapely

from checker.errors import InputError
from checker.french import fold
from checker.geodata.files import named, names
from checker.geodata.frame import MILLIMETRES, Coordinates
from checker.geodata.layer import Feature, Layer
from checker.geodata.placing import PlacedLayer
from checker.model.project import MAX_SOURCES
from checker.reading.layer_references import UNITS_M, LayerReference
from checker.reading.layers_ground import Ground, is_local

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
