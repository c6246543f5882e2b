"""What every format is read into: named layers of features with text attributes."""

import json
import math
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice

import shapely
from shapely.geometry.base import BaseGeometry

from checker.errors import InputError
from checker.french import fold, listing, number, yes_no
from checker.inputs.gis import sizes

Box = tuple[float, float, float, float]
Where = Mapping[str, Collection[str]]
UNREADABLE = "tracé illisible"
_NAMES_SHOWN = 20
_LIST_MARKS = re.compile(r"\s*[/;,|]\s*")
_WHOLE_NUMBER = re.compile(r"([0-9]+)[.,]0+")


@dataclass(frozen=True)
class Block:
    """The insertion of a drawing's block that a feature comes from."""

    name: str
    number: int
    anchor: shapely.Point


@dataclass(frozen=True, slots=True)
class Feature:
    number: int  # as QGIS shows it, or else its rank in the file
    geometry: BaseGeometry | None  # flat, in the layer's own coordinates
    attributes: Mapping[str, str]  # by folded column name; blanks are left out
    faults: tuple[str, ...] = ()  # in French: why it was not read, or not whole
    block: Block | None = None

    def first(self, columns: Iterable[str]) -> str | None:
        """The value of the first of these folded columns that has one."""
        return next((self.attributes[name] for name in columns if name in self.attributes), None)


@dataclass(frozen=True)
class Description:
    columns: Sequence[str] = ()  # folded
    count: int = 0
    extent: Box | None = None
    crs: str | None = None  # as the file declares it
    unit: str | None = None  # a drawing's own


@dataclass(frozen=True)
class Query:
    box: Box | None = None
    where: Where = field(default_factory=dict)
    columns: Collection[str] | None = None
    at_most: int = sizes.FEATURES_READ
    in_lists: bool = False  # a cell may hold several values, of which one must match

    def accepts(self, column: str, text: str) -> bool:
        if self.in_lists:
            return any(loose(part) in self.where[column] for part in _LIST_MARKS.split(text))
        return loose(text) in self.where[column]

    def reaches(self, feature: Feature) -> bool:
        """Whether the feature may meet the box. One that was not read whole always may."""
        if self.box is None or feature.geometry is None or feature.faults:
            return True
        return overlap(feature.geometry.bounds, self.box)

    def selects(self, feature: Feature) -> bool:
        """Whether the feature matches the box and `where`. An unread one always does."""
        if feature.faults and not feature.attributes:
            return True
        values = feature.attributes
        return self.reaches(feature) and all(self.accepts(n, values.get(n, "")) for n in self.where)


class Layer(ABC):
    is_drawing = False  # CAD: outlines are closed lines, and coordinates may be arbitrary
    has_no_areas = False  # so a closed line stands for one
    folders: tuple[str, ...] = ()  # KML: the folders that hold it, itself first
    unread: str | None = None  # why this member of an archive was not read

    def __init__(self, file: str, name: str) -> None:
        self.file = file
        self.name = name
        self.remarks: list[str] = []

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
        in_lists: bool = False,
    ) -> list[Feature]:
        """Features that may meet `box` and hold one of the given values in each column."""
        wanted = {fold(name): set(map(loose, values)) for name, values in (where or {}).items()}
        known = self.description.columns
        for name in wanted:
            if name not in known:
                raise self.error(f"pas de colonne « {name} » ; colonnes : {some(known)}")
        query = Query(box, wanted, columns, at_most, in_lists)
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
        unit: str | None = None,
        columns: Iterable[str] = (),
    ) -> None:
        super().__init__(file, name)
        self._features = features
        filled = (key for feature in features for key in feature.attributes)
        columns = list(dict.fromkeys([*columns, *filled]))
        extent = extent_of([feature.geometry for feature in features])
        self._description = Description(columns, len(features), extent, crs, unit)

    @property
    def description(self) -> Description:
        return self._description

    def _select(self, query: Query) -> Iterable[Feature]:
        return filter(query.selects, self._features)


class UnreadMember(LoadedLayer):
    """An unread file of an archive, as a layer of one faulty feature, so that it is reported."""

    def __init__(self, file: str, name: str, cause: str) -> None:
        super().__init__(file, name, [Feature(1, None, {}, (cause,))])
        self.unread = cause


class DerivedLayer(Layer):
    """Another layer's features, reworded by `derive`, which gives None for one of another kind."""

    def __init__(
        self,
        source: Layer,
        derive: Callable[[Feature], Feature | None],
        columns: Iterable[str],
    ) -> None:
        super().__init__(source.file, source.name)
        self.remarks = source.remarks
        self._source, self._derive, self._columns = source, derive, list(columns)

    @property
    def description(self) -> Description:
        return replace(self._source.description, columns=self._columns)

    def _select(self, query: Query) -> Iterable[Feature]:
        derived = map(self._derive, self._source.read(query.box, at_most=query.at_most))
        return (feature for feature in derived if feature and query.selects(feature))


def extent_of(geometries: Sequence[BaseGeometry | None]) -> Box | None:
    shapes = [shape for shape in geometries if shape is not None and not shape.is_empty]
    if not shapes:
        return None
    west, south, east, north = map(float, shapely.total_bounds(shapes))
    return west, south, east, north


def overlap(one: Box, other: Box) -> bool:
    return one[0] <= other[2] and other[0] <= one[2] and one[1] <= other[3] and other[1] <= one[3]


def loose(value: str) -> str:
    """A comparison key: the same for `03` and `3.0`, and for `Forêt` and `foret`."""
    if value.isascii() and value.isalnum():
        return (value.lstrip("0") or "0") if value.isdigit() else value.lower()
    whole = _WHOLE_NUMBER.fullmatch(value)
    return loose(whole[1]) if whole else fold(value)


def text_of(value: object) -> str:
    """An attribute as a person would type it; empty when the file holds nothing."""
    if isinstance(value, bool):
        return yes_no(value)
    if isinstance(value, float):
        return "" if math.isnan(value) else f"{value:.15g}"
    if value is None or isinstance(value, bytes):
        return ""
    if isinstance(value, dict):
        value = json.dumps(value, ensure_ascii=False)
    return str(value).strip().encode(errors="replace").decode()


def attributes_of(pairs: Iterable[tuple[str, object]]) -> dict[str, str]:
    return {fold(name): text for name, value in pairs if (text := text_of(value))}


def some(names: Sequence[str]) -> str:
    """The names as a French list, cut short if there are many."""
    if len(names) > _NAMES_SHOWN:
        return ", ".join(names[:_NAMES_SHOWN]) + "…"
    return listing(names) or "aucune"
