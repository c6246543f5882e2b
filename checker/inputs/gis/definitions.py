"""The text that defines a coordinate system, checked before PROJ or GDAL sees it.

A WKT definition can carry a PROJ string or a grid, either of which can name a path that the
library then opens. Only numbers, plain words and the name of a published grid get through.
"""

import re

NAMES_A_FILE = (
    "la définition du système de coordonnées renvoie à un autre fichier, que Lisière n'ouvre "
    "pas ; réexportez la couche avec un code EPSG"
)
_LONGEST_DEFINITION = 20_000
# The grids that the definitions of French systems cite.
_GRID = r"@?(?:null|ntf_r93\.gsb|(?:fr_ign|nc_dittt)_[\w-]+\.tif|(?:ra[fc]|ggf|egm)\w+\.gtx)"
_GRIDS = rf"{_GRID}(?:,{_GRID})*"
_NUMBER = r"[+-]?[\d.]+(?:e[+-]?\d+)?"
_END = r'(?=[\s"]|\Z)'
_GRID_MENTION = re.compile(
    rf'proj4_grids"\s*,\s*"{_GRIDS}"\s*\]'
    rf'|parameterfile\["[\w ()/-]*"\s*,\s*"{_GRIDS}"(?!")'
    rf"|\b(?:nad|geoid)grids={_GRIDS}{_END}",
    re.IGNORECASE,
)
_NO_GRID = re.compile(r"nadgrids=@null(?=\s)")  # as Web Mercator has it
_PLAIN_SETTING = re.compile(
    rf"\b(?:proj|units|vunits|ellps|datum|pm|axis|type)=[\w.-]+{_END}"
    rf"|\b(?:[abfhk]|r|rf|zone|alpha|gamma|lonc|towgs84|to_meter|(?:lat|lon|x|y|k)_\w+)"
    rf"={_NUMBER}(?:,{_NUMBER})*{_END}",
    re.IGNORECASE,
)
_MAY_NAME_A_FILE = re.compile(r"[={]|_grids|parameterfile|geoidmodel\W+proj", re.IGNORECASE)
# A method that is the name of a PROJ operator, some of which read files.
_RAW_METHOD = re.compile(r"(?:method|projection)\W+proj[ -]", re.IGNORECASE)


def check_definition(text: str) -> None:
    """Raises ValueError in French unless the text is safe to parse."""
    if len(text) > _LONGEST_DEFINITION:
        raise ValueError("la définition du système de coordonnées est trop longue")
    if _MAY_NAME_A_FILE.search(_PLAIN_SETTING.sub("", _GRID_MENTION.sub("", text))):
        raise ValueError(NAMES_A_FILE)


def is_self_contained(text: str) -> bool:
    """Whether a checked definition converts coordinates from its own numbers, with no grid."""
    return not (_GRID_MENTION.search(_NO_GRID.sub("", text)) or _RAW_METHOD.search(text))
