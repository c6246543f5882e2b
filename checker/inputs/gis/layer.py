"""What every format is read into: named layers of features with text attributes."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice

import shapely
from shapely.geometry.base import BaseGeometry

from checker.errors import InputError
from checker.french import fold, listing, number, yes_no
from checker.inputs.gis import sizes

Box = tuple[float, float, float, float]
Where = Mapping[str, Collection[str]]
_NAMES_SHOWN = 20
_WHOLE_NUMBER = re.compile(r"([0-9]+)[.,]0+")


@dataclass(frozen=True)
class Feature:
    number: int  # as QGIS shows it, or else its rank in the file
    geometry: BaseGeometry | None  # flat, in the layer's own coordinates
    attributes: Mapping[str, str]  # by folded column name; blanks are left out

    def first(self, columns: Iterable[str]) -> str | None:
        """The value of the first of these folded columns that has one."""
        return next((self.attributes[name] for name in columns if name in self.attributes), None)


@dataclass(frozen=True)
class Description:
    columns: Sequence[str] = ()  # folded
    count: int = 0
    extent: Box | None = None
    crs: str | None = None  # as the file declares it
    unit_m: float | None = None  # a drawing's own unit


@dataclass(frozen=True)
class Query:
    box: Box | None = None
    where: Where = field(default_factory=dict)
    columns: Collection[str] | None = None
    at_most: int = sizes.FEATURES_READ
    lenient: bool = False  # a malformed feature comes without a geometry, instead of a refusal


class Layer(ABC):
    is_drawing = False  # CAD: outlines are closed lines, and coordinates may be arbitrary

    def __init__(self, file: str, name: str) -> None:
        self.file = file
        self.name = name

    @property
    @abstractmethod
    def description(self) -> Description: ...

    @abstractmethod
    def _select(self, query: Query) -> Iterable[Feature]:
        """The matching features; `query.where` is already in loose form."""

    def read(
        self,
        box: Box | None = None,
        where: Where | None = None,
        columns: Collection[str] | None = None,
        at_most: int = sizes.FEATURES_READ,
        lenient: bool = False,
    ) -> list[Feature]:
        """Features that may meet `box` and hold one of the given values in each column."""
        wanted = {fold(name): set(map(loose, values)) for name, values in (where or {}).items()}
        known = self.description.columns
        for name in wanted:
            if name not in known:
                raise self.error(f"pas de colonne « {name} » ; colonnes : {some(known)}")
        query = Query(box, wanted, columns, at_most, lenient)
        features = list(islice(self._select(query), at_most + 1))
        if len(features) > at_most:
            raise self.error(f"plus de {number(at_most)} objets à lire ; filtrez la couche")
        return features

    def error(self, cause: str, feature: Feature | None = None) -> InputError:
        place = f"couche « {self.name} »" + (f", objet {feature.number}" if feature else "")
        return InputError(cause, self.file, place)


class LoadedLayer(Layer):
    """A layer of a format that has to be read whole."""

    def __init__(
        self,
        file: str,
        name: str,
        features: Sequence[Feature],
        crs: str | None = None,
        unit_m: float | None = None,
    ) -> None:
        super().__init__(file, name)
        self._features = features
        columns = list(dict.fromkeys(key for feature in features for key in feature.attributes))
        extent = extent_of([feature.geometry for feature in features])
        self._description = Description(columns, len(features), extent, crs, unit_m)

    @property
    def description(self) -> Description:
        return self._description

    def _select(self, query: Query) -> Iterable[Feature]:
        for feature in self._features:
            shape = feature.geometry
            near = query.box is None or (shape is not None and overlap(shape.bounds, query.box))
            if near and matches(feature.attributes, query.where):
                yield feature


def extent_of(geometries: Sequence[BaseGeometry | None]) -> Box | None:
    shapes = [shape for shape in geometries if shape is not None and not shape.is_empty]
    if not shapes:
        return None
    west, south, east, north = map(float, shapely.total_bounds(shapes))
    return west, south, east, north


def overlap(one: Box, other: Box) -> bool:
    return one[0] <= other[2] and other[0] <= one[2] and one[1] <= other[3] and other[1] <= one[3]


def loose(value: str) -> str:
    """A key under which `03` meets `3.0`, and `Forêt` meets `foret`."""
    if value.isascii() and value.isalnum():
        return (value.lstrip("0") or "0") if value.isdigit() else value.lower()
    whole = _WHOLE_NUMBER.fullmatch(value)
    return loose(whole[1]) if whole else fold(value)


def matches(attributes: Mapping[str, str], where: Where) -> bool:
    return all(loose(attributes.get(name, "")) in values for name, values in where.items())


def text_of(value: object) -> str:
    """An attribute as a person would type it; empty when the file holds nothing."""
    if isinstance(value, bool):
        return yes_no(value)
    if isinstance(value, float):
        return "" if math.isnan(value) else f"{value:.15g}"
    if value is None or isinstance(value, bytes):
        return ""
    return str(value).strip().encode(errors="replace").decode()


def attributes_of(pairs: Iterable[tuple[str, object]]) -> dict[str, str]:
    return {fold(name): text for name, value in pairs if (text := text_of(value))}


def some(names: Sequence[str]) -> str:
    if len(names) > _NAMES_SHOWN:
        return ", ".join(names[:_NAMES_SHOWN]) + "…"
    return listing(names) or "aucune"
