"""A made-up plan of three zones, three values and eight requirements, as its forms hold it."""

HEADER = {"title": "PPRIF d'essai", "effective_from": "01/01/2025", "fictitious": True}
ZONES = [
    {"label": "R", "like": "red"},
    {"label": "B1", "like": "blue"},
    {"label": "B2", "like": "blue"},
]
SETTINGS = [
    {"parameter": "access_width_min_m", "value": "4,5", "zones": ["b1"], "at": "2"},
    {"parameter": "access_width_min_m", "value": "2,5", "zones": ["b2"], "at": "2"},
    {"parameter": "clearing_plan_depth_m", "value": "100", "zones": ["r", "b1"], "at": "5"},
]
EXISTING = {"zones": ["r", "b1"], "stages": ["existing"], "at": "8"}
WORKS = {"deadline": "31/12/2029", "cost_cap_pct": "10"}


def requirement(title, subject, *require, **keys):
    about = (
        {"subject": "element", "kinds": subject}
        if isinstance(subject, list)
        else {"subject": subject}
    )
    return {"title": title} | about | {"require": list(require), "at": "3"} | keys


REQUIREMENTS = [
    requirement(
        "Couverture",
        ["roof"],
        {"field": "external_fire", "value": "Broof(t3)"},
        **EXISTING,
        **WORKS,
    ),
    requirement("Gouttière", ["gutter"], {"field": "reaction", "value": "M1"}, **EXISTING, **WORKS),
    requirement(
        "Fenêtre de toit",
        ["window"],
        {"field": "laminated"},
        when=[{"field": "on_roof"}],
        **EXISTING,
    ),
    requirement(
        "Maille fine",
        ["vent"],
        {"field": "mesh_mm", "operator": "at_most", "value": "2"},
        zones=["b1"],
        remedy="Changer le grillage.",
    ),
    requirement(
        "Volet",
        ["window"],
        {"field": "shutter.material", "operator": "not_in", "value": ["pvc"]},
        stages=["new"],
    ),
    requirement(
        "Hydrant proche",
        "any_water_point",
        {"field": "kind", "value": ["hydrant"]},
        {"field": "distance_m", "operator": "at_most", "value": "100"},
    ),
    requirement(
        "Élagage",
        "clearing",
        {
            "field": "pruning_height_m",
            "operator": "share",
            "of": "tree_height_m",
            "divided_by": "3",
            "capped_at": "4",
        },
    ),
]
QUESTION = {"question": "Toit nettoyé ?", "zones": ["b1"], "at": "6"}
ENTRIES = [
    *(("zone", zone) for zone in ZONES),
    *(("setting", setting) for setting in SETTINGS),
    *(("requirement", each) for each in REQUIREMENTS),
    ("question", QUESTION),
]
