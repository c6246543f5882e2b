"""The unit that each key carries in its name, and the other units that people write."""

import math
import re
import unicodedata
from fractions import Fraction
from functools import lru_cache

# Where one suffix ends another, the longer comes first.
UNITS = {
    "_kw_m2": "kW/m²",
    "_kg_m2_s": "kg/m²/s",
    "_kg_m3": "kg/m³",
    "_j_kgk": "J/kg·K",
    "_w_mk": "W/m·K",
    "_w_m2k": "W/m²·K",
    "_kw": "kW",
    "_mm2": "mm²",
    "_m3h": "m³/h",
    "_m3": "m³",
    "_m2": "m²",
    "_ha": "ha",
    "_kmh": "km/h",
    "_mm": "mm",
    "_min": "min",
    "_deg": "°",
    "_pct": "%",
    "_kn": "kN",
    "_kg": "kg",
    "_m": "m",
    "_h": "h",
    "_c": "°C",
    "n50": "vol/h",
    "n50_limit": "vol/h",
    "_dose": "(kW/m²)^(4/3)·s",
}
# Each family lists units of one quantity: their spellings, and their size on a common scale.
_FAMILIES: tuple[dict[str, int | str], ...] = (
    {
        "mm millimetre": 1,
        "cm centimetre": 10,
        "dm": 100,
        "m metre meter": 1000,
        "km kilometre": 10**6,
    },
    {"mm2": 1, "cm2": 100, "dm2": 10**4, "m2": 10**6, "ha": 10**10},
    {"l litre": 1, "hl": 100, "m3": 1000},
    {"l/h": 1, "l/min l/mn": 60, "m3/h m3h": 1000, "l/s": 3600, "m3/s": 3_600_000},
    {"km/h kmh": 1, "m/s": "3.6"},
    {"s sec seconde": 1, "min mn minute": 60, "h heure hour": 3600},
    {"n": 1, "dan": 10, "kn": 1000, "t tonne": "9806.65"},
    {"g": 1, "kg": 1000, "t tonne": 10**6},
    {"w": 1, "kw": 1000, "mw": 10**6},
    {"w/m2": 1, "kw/m2 kw.m-2": 1000, "w/cm2": 10**4},
    {"g/m2/s g/m2.s": 1, "kg/m2/s kg/m2.s": 1000},
    {"kg/m3": 1, "g/cm3 t/m3": 1000},
    {"j/kg.k j/kg/k j/kgk": 1, "kj/kg.k kj/kg/k kj/kgk": 1000},
    {"w/m.k w/m/k w/mk": 1},
    {"w/m2.k w/m2/k w/m2k": 1},
    {"°c c degc ° degre degrec degresc": 1},
    {"° deg degre degree": 1},
    {"% pct pourcent": 1},
    {"vol/h h-1 1/h /h": 1},
    {"(kw/m2)(4/3).s (kw/m2)4/3.s (kw/m2)4/3s": 1},
)
_SIZES = [
    {name: Fraction(size) for names, size in family.items() for name in names.split()}
    for family in _FAMILIES
]
_KNOWN = frozenset(name for sizes in _SIZES for name in sizes)
_SIGNS = str.maketrans({"º": "°", "˚": "°", "·": ".", "⁻": "-", "−": "-", "^": None})


def unit_of(key: str) -> str:
    """The unit that a key carries in its name."""
    return next((unit for suffix, unit in UNITS.items() if key.endswith(suffix)), "")


@lru_cache(maxsize=256)
def _name(unit: str) -> str:
    plain = unicodedata.normalize("NFKD", unit.translate(_SIGNS).casefold())
    name = re.sub(r"[\s\u0300-\u036f]", "", plain).rstrip(".")
    return name.removesuffix("s") if len(name) > 4 and name not in _KNOWN else name


def is_unit(text: str) -> bool:
    return _name(text) in _KNOWN


def convert_unit(digits: str, written: str, wanted: str) -> float | None:
    """A decimal number in another unit, or None if the two do not measure the same thing."""
    source, target = _name(written), _name(wanted)
    if source == target:
        return float(digits)
    home = next((sizes for sizes in _SIZES if target in sizes and _is_family_of(sizes, target)), {})
    if source in home:
        # Exact arithmetic, so that 0.3 cm is 3 mm and never a hair past a limit.
        return float(Fraction(digits) * home[source] / home[target])
    if (source, target) == ("%", "°"):
        return math.degrees(math.atan(float(digits) / 100))
    if target == "%" and source in ("°", "deg", "degre") and abs(float(digits)) < 90:
        return 100 * math.tan(math.radians(float(digits)))
    return None


def _is_family_of(sizes: dict[str, Fraction], target: str) -> bool:
    """A bare degree sign may stand for °C, but a field in degrees holds an angle."""
    return target != "°" or "°c" not in sizes
