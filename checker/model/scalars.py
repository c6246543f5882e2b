"""Numbers, yes or no, and dates as people type them."""

import re
from datetime import date, datetime

from checker.french import fold

UNITS = {
    "_kw_m2": "kW/m²",
    "_kg_m2_s": "kg/m²/s",
    "_kw": "kW",
    "_mm2": "mm²",
    "_m3h": "m³/h",
    "_m3": "m³",
    "_m2": "m²",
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
_BOOLEANS = {"true": True, "oui": True, "yes": True, "vrai": True}
_BOOLEANS |= {"false": False, "non": False, "no": False, "faux": False}


def unit_of(key: str) -> str:
    """The unit that a key carries in its name."""
    return next((unit for suffix, unit in UNITS.items() if key.endswith(suffix)), "")


def is_blank(value: object) -> bool:
    """Whether a value says nothing, and so stands for unknown."""
    return value is None or (isinstance(value, str) and value.strip() in ("", "null", "~"))


def parse_number(value: object, unit: str = "") -> float:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    text = str(value).strip().removesuffix(unit).strip().replace(",", ".")
    if not re.fullmatch(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", text):
        raise ValueError(f"« {value} » n'est pas un nombre")
    return float(text)


def parse_boolean(value: object) -> bool:
    answer = _BOOLEANS.get(fold(str(value)))
    if answer is None:
        raise ValueError(f"« {value} » n'est ni oui ni non")
    return answer


def parse_date(value: object) -> date:
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value
    for pattern in ("%Y-%m-%d", "%d/%m/%Y"):
        try:
            return datetime.strptime(str(value).strip(), pattern).date()
        except ValueError:
            continue
    raise ValueError(f"« {value} » n'est pas une date (ex. : 02/03/2026)")


def parse_commune_code(value: object) -> str:
    code = str(value).strip().upper()
    code = code.zfill(5) if len(code) == 4 else code
    if not re.fullmatch(r"(\d\d|2[AB])\d{3}", code):
        raise ValueError(f"« {value} » n'est pas un code INSEE de commune (ex. : 06004)")
    return code
