"""A 10 m square house at the origin, and the ground around it."""

from checker.assessment.clearing import clearing_duty
from checker.model.project import Project


def box(west, south, east, north):
    return [[west, south], [east, south], [east, north], [west, north]]


def strip(west, east):
    return box(west, -300, east, 300)


def parcel(name, outline, *buildings, **keys):
    return {"id": name, "parcel": outline, "buildings": list(buildings)} | keys


HOUSE = box(0, 0, 10, 10)


def document(outline, *neighbours, site=None, **sections):
    keys = {"parcel": outline, "neighbours": list(neighbours)} | (site or {})
    return {"building": {"footprint": HOUSE}, "site": keys} | sections


def project(*arguments, **keys):
    return Project.model_validate(document(*arguments, **keys))


def result(*arguments, rules=(), **keys):
    return clearing_duty(project(*arguments, **keys), rules).result
