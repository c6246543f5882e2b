"""Numbers, yes or no, and dates as people type them."""

import math
import re
import unicodedata
from datetime import date, datetime

from checker.french import fold
from checker.model.units import UNITS as UNITS
from checker.model.units import convert_unit, is_unit
from checker.model.units import unit_of as unit_of

_BOOLEANS = dict.fromkeys(("true", "oui", "yes", "vrai", "o", "y", "1"), True)
_BOOLEANS |= dict.fromkeys(("false", "non", "no", "faux", "n", "0"), False)
_DONT_KNOW = ("?", "-", "–", "—", "n/a", "inconnu", "inconnue", "je ne sais pas", "à compléter")
_MONTHS = (
    *("janvier", "fevrier", "mars", "avril", "mai", "juin", "juillet"),
    *("aout", "septembre", "octobre", "novembre", "decembre"),
)
_PILE_OF_MARKS = re.compile(r"[^\x00-\u02ff\w]{30}")
_LONGEST_NUMBER = 80
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,20})?")
_TYPOGRAPHY = str.maketrans("−–‑\u00a0\u202f\u2009", "---   ")
_QUANTITY = re.compile(
    r"""(?P<sign>[+-]?)\ ?
    (?P<digits>
        [1-9]\d{0,2}(?:[ '’]\d{3})+(?:[.,]\d+)?
      | [1-9]\d{0,2}(?:(?:\.\d{3})+,\d+|(?:,\d{3})+\.\d+|(?:\.\d{3}){2,}|(?:,\d{3}){2,})
      | \d+(?:[.,]\d*)? | [.,]\d+)
    (?P<exponent>[eE][+-]?\d{1,3})?\ *(?P<unit>[^\d.,].*)?""",
    re.VERBOSE | re.ASCII,
)
_THREE_DECIMALS = re.compile(r"\s*([+-]?[1-9]\d{0,2})([.,])(\d{3})(?![\d.,eE])", re.ASCII)
_KEYS_THAT_REACH_THOUSANDS = re.compile(r"distance|thickness|(?<!_kw)_(mm2|m2|m3|kg|kw|c|dose)$")
_TIME_OF_DAY = r"(?:[T ]+\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?"


class Unreadable(ValueError):
    """Stands in a document for a value that could not be read, until validation reports it."""


def is_blank(value: object) -> bool:
    """Whether a value says nothing, and so stands for unknown."""
    return value is None or (isinstance(value, str) and value.strip() in ("", "null", "~"))


def says_unknown(value: object) -> bool:
    return isinstance(value, str) and value.strip().casefold() in _DONT_KNOW


def composed(text: str) -> str:
    """Accents joined to their letters, except in a pile of marks, which takes quadratic time."""
    return (
        text
        if text.isascii() or _PILE_OF_MARKS.search(text)
        else unicodedata.normalize("NFC", text)
    )


def as_text(value: object) -> str:
    """A typed value as a person would have written it: a spreadsheet's 6004.0 is `6004`."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return repr(float(value)).removesuffix(".0")
    return composed(str(value).strip())


def thousands_mark(value: object) -> str | None:
    """The mark in `1,234` or `1.234`, which may be decimal or group thousands."""
    match = _THREE_DECIMALS.match(value) if isinstance(value, str) else None
    return match[2] if match else None


def reaches_thousands(key: str) -> bool:
    """Whether 1234 is as credible as 1.234 for a key."""
    return bool(_KEYS_THAT_REACH_THOUSANDS.search(key))


def ambiguity(text: str) -> Unreadable:
    whole, decimals = re.findall(r"[+-]?\d+", text)[:2]
    shorter = f"{whole},{decimals}".rstrip("0").rstrip(",")
    decimal = shorter if decimals.endswith("0") else f"{whole},{decimals}0"
    return Unreadable(
        f"« {text.strip()} » se lit de deux façons ; écrivez {whole}{decimals} s'il s'agit de "
        f"milliers, ou {decimal} s'il s'agit de décimales"
    )


def with_fourth_decimal(text: str) -> str:
    """`1,234` as `1,2340`, which can only be a decimal."""
    return _THREE_DECIMALS.sub(r"\g<0>0", text, count=1)


def refuse_ambiguous(key: str, value: object) -> None:
    """A point is YAML's decimal mark, unless a needless last zero hints at thousands."""
    mark = thousands_mark(value)
    if mark and reaches_thousands(key) and (mark == "," or re.search(r"\.\d\d0", str(value))):
        raise ambiguity(str(value))


def _decimal(digits: str) -> str:
    digits = re.sub("[ '’]", "", digits)
    last = digits[max(digits.rfind(","), digits.rfind("."))]
    if last in ".," and digits.count(last) == 1:
        return digits.replace("." if last == "," else ",", "").replace(",", ".")
    return re.sub("[.,]", "", digits)


def _spoken(text: str) -> str:
    """`1 h 30` and `1 m 50`."""
    if match := re.fullmatch(r"([0-9]+) ?h ?([0-5][0-9])(?: ?min)?", text, re.IGNORECASE):
        return f"{int(match[1]) * 60 + int(match[2])} min"
    return re.sub(r"^([0-9]+) ?m ?([0-9]{2})$", r"\1.\2 m", text)


def _written_number(value: str, unit: str) -> float:
    text = _spoken(value.translate(_TYPOGRAPHY).strip()) if len(value) <= _LONGEST_NUMBER else ""
    match = _QUANTITY.fullmatch(text)
    if not match or (match["unit"] and match["unit"] != unit and not is_unit(match["unit"])):
        raise ValueError(f"« {value} » n'est pas un nombre" + (f" (en {unit})" if unit else ""))
    digits = match["sign"] + _decimal(match["digits"]) + (match["exponent"] or "")
    converted = convert_unit(digits, match["unit"] or unit, unit)
    if converted is None:
        wanted = f"donnez une valeur en {unit}" if unit else "donnez un nombre sans unité"
        raise ValueError(f"l'unité de « {value} » ne convient pas ici ; {wanted}")
    return converted


def parse_number(value: object, unit: str = "") -> float:
    """A finite number in `unit`. Either mark is decimal, and another unit is converted."""
    if isinstance(value, str) and _PLAIN_NUMBER.fullmatch(value):
        return float(value)
    try:
        if isinstance(value, int | float) and not isinstance(value, bool):
            amount = float(value)
        elif value is None or isinstance(value, list | tuple | dict):
            raise ValueError("un nombre est attendu")
        else:
            amount = _written_number(as_text(value), unit)
    except OverflowError:
        amount = math.inf
    if not math.isfinite(amount):
        raise ValueError("nombre démesuré ou indéfini")
    return amount


def parse_boolean(value: object) -> bool:
    answer = _BOOLEANS.get(as_text(value).casefold().removesuffix("."))
    if answer is None:
        raise ValueError(f"« {value} » n'est ni oui ni non")
    return answer


def _year_month_day(text: str) -> tuple[int, int, int] | None:
    if match := re.fullmatch(rf"(\d{{4}})([-/.])(\d\d?)\2(\d\d?){_TIME_OF_DAY}", text):
        return int(match[1]), int(match[3]), int(match[4])
    if match := re.fullmatch(rf"(\d\d?)([-/.])(\d\d?)\2(\d{{4}}|\d\d){_TIME_OF_DAY}", text):
        return int(match[4]) + (2000 if len(match[4]) == 2 else 0), int(match[3]), int(match[1])
    if match := re.fullmatch(r"(\d\d?)(?:er)?_([a-z]{3,9})_(\d{4})", fold(text[:40])):
        months = [rank for rank, name in enumerate(_MONTHS, 1) if name.startswith(match[2])]
        if len(months) == 1:
            return int(match[3]), months[0], int(match[1])
    return None


def parse_date(value: object) -> date:
    """Year first or day first, never month first."""
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value
    try:
        if parts := _year_month_day(as_text(value)):
            return date(*parts)
    except ValueError:
        pass
    raise ValueError(f"« {value} » n'est pas une date jour/mois/année (ex. : 02/03/2026)")


def parse_commune_code(value: object) -> str:
    code = "".join(as_text(value).upper().split())
    code = code.zfill(5) if len(code) == 4 else code  # a spreadsheet drops the leading zero
    if not re.fullmatch(r"(?!00)([0-9]{2}|2[AB])[0-9]{3}", code):
        raise ValueError(f"« {value} » n'est pas un code INSEE de commune (ex. : 06004)")
    return code
