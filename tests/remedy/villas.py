"""Ordinary villas, each with what its owner would have typed. All are fictitious."""

from tests.remedy.sites import (
    BARE_WINDOWS,
    HEAT_PUMP,
    TIMBER_WALLS,
    forest,
    hedge,
    shed,
    shrub,
    site,
)

PLOT = {"site.parcel": [[-15, -14], [30, -14], [30, 24], [-15, 24]]}
ESTATE = {"site.parcel": [[-160, -160], [160, -160], [160, 160], [-160, 160]]}
CYPRESSES = hedge("s1", [[-6, -8], [-6, 17]], 4, label="Haie de cyprès", species="cyprès")
PINE = {"id": "s2", "type": "pine_oak", "species": "pin", "height_m": 12, "point": [22, 4]}
CAR = {"id": "s3", "type": "car", "point": [4, -4]}
PINEWOOD = forest(
    "pine_plantation", label="Pinède", polygon=[[-20, -90], [-20, 90], [-150, 90], [-150, -90]]
)
NEAR_WOODS = {"zoning.distance_to_forest_m": 20}
PVC_SHUTTERS = {"elements.fenetres.shutter": {"material": "pvc", "gap_area_mm2": 0, "flush": True}}
GARAGE_DOOR = {
    "elements.e7": {
        "kind": "door",
        "label": "Porte du garage",
        "facades": ["F4"],
        "material": "steel",
        "glazed": False,
        "gap_area_mm2": 900,
        "shutter": "none",
    }
}
ROOF_WINDOW = {"elements.e8": {"kind": "window", "facades": ["roof"], "shutter": "none"}}
NEGLECTED = {
    "defendability.clearing.depth_m": 10,
    "defendability.access.gate_openable": False,
    "elements.vmc.mesh_material": "plastic",
    "elements.gouttieres.material": "pvc",
    "elements.poele.damper": False,
    "elements.seuils.mineral_strip_m": 0,
    "stored_fuels.buches.distance_m": 1,
}
RUN_DOWN = NEGLECTED | {
    "defendability.access.width_m": 2.5,
    "defendability.access.clearance_m": 3,
    "defendability.access.turning_area": False,
    "defendability.water": [],
    "defendability.clearing.private_road": True,
    "defendability.clearing.road_depth_m": 2,
    "defendability.clearing.land_status": "urban",
    "defendability.clearing.whole_plot_cleared": False,
    "building.n50": 6,
    "elements.genoise.masonry_filled": False,
    "elements.e1": {"kind": "climber", "label": "Glycine", "distance_to_glazing_m": 0},
    "elements.e2": {"kind": "pipe", "material": "pvc", "seal": "none"},
    "elements.e3": {"kind": "canopy", "label": "Pergola", "material": "pvc"},
    "elements.pac.mesh_material": "none",
}
NEIGHBOUR = {"id": "s9", "type": "building", "height_m": 6, "store": False}
NEIGHBOUR["polygon"] = [[19, 0], [29, 0], [29, 9], [19, 9]]

VILLAS = {
    "cypress hedge and heat pump": ([CYPRESSES], PLOT, HEAT_PUMP),
    "hedge and PVC shutters": ([CYPRESSES], PLOT, PVC_SHUTTERS),
    "lone pine": ([PINE], PLOT, BARE_WINDOWS),
    "closed shutters": ([CYPRESSES, PINE], PLOT),
    "car and shed": ([CAR, shed("s4", 18, 4)], PLOT),
    "garage door": ([CYPRESSES | {"fixed": True}], PLOT, GARAGE_DOOR, ROOF_WINDOW),
    "neighbour's pinewood": ([PINEWOOD], PLOT, NEAR_WOODS, BARE_WINDOWS, HEAT_PUMP),
    "chalet by a neighbour's pinewood": (
        [PINEWOOD, CAR],
        PLOT,
        NEAR_WOODS,
        TIMBER_WALLS,
        NEGLECTED,
    ),
    "chalet in its own pinewood": ([PINEWOOD], ESTATE, NEAR_WOODS, TIMBER_WALLS),
    "village": ([NEIGHBOUR, shrub("s5", -3, 4)], BARE_WINDOWS),
    "neglected": ([CYPRESSES, shrub("s5", 7, -4, 3)], PLOT, NEGLECTED, BARE_WINDOWS),
    "run down": (
        [CYPRESSES, PINE, CAR, shed("s4", 10, 13)],
        PLOT,
        HEAT_PUMP,
        RUN_DOWN,
        BARE_WINDOWS,
        GARAGE_DOOR,
    ),
}


def villa(name):
    return site(*VILLAS[name])
