"""A 14 × 9 m house (F1 south, F2 east, F3 north, F4 west) among sources, on level ground."""

from checker.exposure import default_figures, expose
from tests.houses import SIMPLIFIED, house

FIGURES = default_figures()
ANALYTIC = {"assessment.view_factor": "analytic"}
OPTIMAL = {"assessment.approach": "optimal"}
L_SHAPE = {"building.footprint": [[0, 0], [20, 0], [20, 6], [8, 6], [8, 16], [0, 16]]}


def site(*changes, **sources):
    listed = [{"id": name, "slope_deg": 0} | source for name, source in sources.items()]
    return house(SIMPLIFIED, {"sources": listed}, *changes)


def report(*changes, **sources):
    return expose(site(*changes, **sources), FIGURES)


def exposures(*changes, **sources):
    return {exposure.target: exposure for exposure in report(*changes, **sources).exposures}


def summary(*changes, **sources):
    """That of the first source."""
    return report(*changes, **sources).sources[0]


def at(kind, x, y, **more):
    return {"type": kind, "point": [x, y], **more}


def box(west, south, east, north):
    return [[west, south], [east, south], [east, north], [west, north]]


def point_element(x, y, **more):
    return {"elements.pac": {"kind": "equipment", "position": [x, y], **more}}
