"""A position as it is copied from a map."""

import re

import numpy as np

from checker.errors import InputError
from checker.geodata.systems import LON_LAT, in_france, recognise, system_named

_NUMBER = r"[+-]?\d{1,9}(?:{mark}\d+)?"
_WRITINGS = (
    re.compile(r"({n})\s*[,; ]\s*({n})".format(n=_NUMBER.replace("{mark}", r"\."))),
    re.compile(r"({n})(?:\s*;\s*|,?\s+)({n})".format(n=_NUMBER.replace("{mark}", ","))),
)


def parse_position(text: str, crs: str | None = None) -> tuple[float, float]:
    """Longitude and latitude, from degrees in either order or from projected metres."""
    cleaned = text.replace("°", "").replace("−", "-").strip(" ()[]")
    match = next(filter(None, (writing.fullmatch(cleaned) for writing in _WRITINGS)), None)
    try:
        if match is None:
            raise ValueError("deux nombres sont attendus (ex. : 6.3521,43.2914)")
        x, y = (float(figure.replace(",", ".")) for figure in match.groups())
        if np.abs([x, y]).max() <= 180:
            # Online maps give the latitude first; no place in France reads both ways.
            x, y = (y, x) if in_france(y, x) else (x, y)
            system = LON_LAT if crs or in_france(x, y) else None
        else:
            system = crs or recognise((x, y, x, y))
        if system is None:
            raise ValueError("ce point n'est pas en France ; indiquez son système avec --crs")
        lon, lat = system_named(system).to_lon_lat([x, y])[0].tolist()
    except ValueError as error:
        raise InputError(str(error), place=f"--at {text[:60]}") from None
    return lon, lat
