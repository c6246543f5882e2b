"""What a mapped building's attributes say of its size, its construction and its use."""

from functools import cache
from typing import Any, NamedTuple, Self

from checker.exposure.buildings import Burning
from checker.exposure.catalogue import Figures
from checker.french import fold
from checker.inputs.gis.layer import Feature, loose
from checker.model.surroundings import Source
from checker.public_data import codes

SOURCE_COLUMNS = (
    *("height", "levels", "gutter_level", "ridge_level"),
    *("walls", "roof", "light", "cadastral_type", "second_use", "nature"),
)
_TALLEST_ROOF_M = 30


def upper_floors_of(feature: Feature) -> int | None:
    levels = codes.amount(feature, "levels")
    return int(levels) - 1 if levels and levels.is_integer() and levels <= 200 else None


def height_of(feature: Feature, figures: Figures) -> float | None:
    """The height to the ridge where roof levels are published, and otherwise to the gutter.

    None if it is unknown, or too low for the number of floors, which is then used instead.
    """
    height_m = codes.height_m(feature)
    if height_m is None:
        return None
    gutter, ridge = (codes.amount(feature, level) for level in ("gutter_level", "ridge_level"))
    if gutter and ridge and 0 < ridge - gutter < _TALLEST_ROOF_M:
        height_m = round(height_m + ridge - gutter, 1)
    levels = 1 + (upper_floors_of(feature) or 0)
    return height_m if height_m / levels >= figures["level_height_min_m"] else None


def materials_of(feature: Feature, part: str) -> list[dict[str, Any]]:
    """The entries of the table for its `walls` or its `roof`, the one to retain first."""
    digits = codes.value(feature, part) or ""
    entries = codes.table()["materials"][part].items()
    return [entry for digit, entry in entries if digits.isdigit() and digit in digits]


@cache
def _loose_values(name: str) -> frozenset[str]:
    return frozenset(map(loose, codes.table()["neighbours"][name]))


def _is_marked(feature: Feature, meaning: str, values: str) -> bool:
    written = codes.value(feature, meaning)
    return written is not None and loose(written) in _loose_values(values)


def construction_of(feature: Feature) -> str | None:
    """`masonry`, `combustible`, or None where the record leaves it open."""
    walls, roof = (materials_of(feature, part) for part in ("walls", "roof"))
    materials = {entry["material"] for entry in walls + roof}
    if (
        _is_marked(feature, "light", "light")
        or _is_marked(feature, "cadastral_type", "light_in_cadastre")
        or not materials.isdisjoint(codes.table()["neighbours"]["combustible_materials"])
    ):
        return "combustible"
    return "masonry" if walls and None not in materials else None


def is_store(feature: Feature) -> bool | None:
    """Whether the record marks the building as a store; None where it gives no use."""
    if any(_is_marked(feature, meaning, "stores") for meaning in ("use", "second_use", "nature")):
        return True
    lived_in = codes.amount(feature, "dwellings")
    return False if lived_in or _is_marked(feature, "use", "other_uses") else None


def use_of(feature: Feature) -> str | None:
    """The `building.use` that its record stands for."""
    uses: dict[str, str] = {fold(name): use for name, use in codes.table()["uses"].items()}
    use = uses.get(fold(codes.value(feature, "use") or ""))
    return "house" if use == "collective" and codes.amount(feature, "dwellings") == 1 else use


def source_keys(feature: Feature, figures: Figures) -> dict[str, Any]:
    """The keys of the source that stands for a mapped building, except its outline."""
    known = {
        "height_m": height_of(feature, figures),
        "upper_floors": upper_floors_of(feature),
        "construction": construction_of(feature),
        "store": is_store(feature),
    }
    source = {"id": codes.short_id(feature, "bati"), "type": "building", "label": "Bâtiment voisin"}
    return source | {"fixed": True} | {k: v for k, v in known.items() if v is not None}


class Neighbour(NamedTuple):
    """A mapped building as a fire, without its outline."""

    name: str
    construction: str | None
    height_m: float
    tallest_m: float  # more than that if the map gives neither its height nor its levels
    power_kw_m2: float

    @classmethod
    def of(cls, name: str, feature: Feature, figures: Figures) -> Self:
        source = Source.model_construct(**source_keys(feature, figures), point=(0, 0))
        fire = Burning.of(source, figures)
        tallest_m = fire.at_worst(source, figures).height_m
        return cls(name, source.construction, fire.height_m, tallest_m, fire.power_kw_m2)
