"""Small sites around the 14 × 9 m example house (F1 south, F2 east, F3 north, F4 west)."""

from checker.assessment import assess
from tests.houses import SIMPLIFIED, house

HEAT_PUMP = {
    "elements.pac": {
        "kind": "equipment",
        "material": "plastic",
        "facades": ["F4"],
        "position": [0, 4],
        "mesh_material": "metal",
        "mesh_mm": 5,
    }
}
# As sensitive as the heat pump, but no plan changes it: only the garden can.
PLASTIC_PIPE = {
    "elements.tuyau": {
        "kind": "pipe",
        "material": "pvc",
        "facades": ["F4"],
        "position": [0, 4],
        "judged_by_flux": True,
        "seal": {"material": "mineral_wool"},
    }
}
BARE_WINDOWS = {"elements.fenetres.shutter": "none"}
TIMBER_WALLS = {"elements.murs.material": "timber_frame"}
GARDEN = [[-14, -10], [24, -10], [24, 19], [-14, 19]]
TIGHT_GARDEN = [[-9, -1], [15, -1], [15, 10], [-9, 10]]


def site(sources, *changes):
    return house(SIMPLIFIED, {"site.max_slope_deg": 0, "sources": sources}, *changes)


def shrub(name, x, y, height=2, **keys):
    return {"id": name, "type": "shrub_clump", "height_m": height, "point": [x, y]} | keys


def shed(name, x, y, **keys):
    return {"id": name, "type": "wood_shed", "point": [x, y]} | keys


def hedge(name, line, height=2, **keys):
    return {"id": name, "type": "cypress_hedge", "height_m": height, "line": line} | keys


def forest(kind="maquis", **keys):
    return {"id": "bois", "type": kind, "height_m": 2 if kind == "maquis" else 10} | keys


def step_status(project, step="exposure", rules=()):
    return next(result.status for result in assess(project, rules).steps if result.step == step)


def confirmed(project):
    return project.model_copy(update={"to_confirm": []})


def done(remedy):
    return [(action.kind, action.subject) for action in remedy.actions]


def source_of(project, name):
    return next(source for source in project.sources if source.id == name)
