"""Published cases, as files of `lisiere calc heat-transfer`.

`data/conduction-cases.csv` holds the temperatures that NIST publishes with FDS (the SFPE's, for
the first two cases). `data/stone-wool-furnace.csv` is a test of NIST's firemodels/exp repository.
"""

import csv
from pathlib import Path

DATA = Path(__file__).parent / "data"
_INSULATED = {"emissivity": 0, "convection_w_m2k": 0}
_LUMPED_W_MK = 1e5  # the SFPE's plates have one temperature
_AMBIENT_RADIATION_KW_M2 = 0.4188  # σ × 293.15⁴


def _case(thickness_mm, properties, fire, emissivity, convection, until_min):
    keys = ("conductivity_w_mk", "density_kg_m3", "heat_capacity_j_kgk")
    return {
        "layers": [{"thickness_mm": thickness_mm, **dict(zip(keys, properties, strict=True))}],
        "fire": fire,
        "front": {"emissivity": emissivity, "convection_w_m2k": convection},
        "back": _INSULATED,
        "until_min": until_min,
    }


CASES = {
    # Half of a 40 mm plate that is heated on both sides.
    "sfpe_1": _case(20, (_LUMPED_W_MK, 7850, 520), {"curve": "iso834"}, 0.7, 25, 30),
    "sfpe_2": _case(
        10, (_LUMPED_W_MK, 7850, 560), {"flux_kw_m2": 50 - _AMBIENT_RADIATION_KW_M2}, 0.9, 12, 15
    ),
    "fds_a": _case(100, (0.1, 100, 1000), {"gas_c": 120}, 0, 100, 35),
    "fds_b": _case(100, (0.1, 100, 1000), {"gas_c": 120}, 0, 10, 240),
    "fds_c": _case(100, (1, 1000, 1000), {"gas_c": 120}, 0, 10, 500),
    "fds_d": _case(100, (10, 10000, 1000), {"gas_c": 120}, 0, 10, 840),
}
FURNACE = {
    "layers": [
        {"material": "steel", "thickness_mm": 1},
        {"material": "mineral_wool", "thickness_mm": 61.9},
    ],
    "fire": {"curve": "iso834"},
    "until_min": 60,
}


def rows(name):
    with (DATA / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def published(case):
    """Each point's face (0 or -1), minute and temperature."""
    return [
        (
            0 if row["point"] == "front" else -1,
            float(row["time_s"]) / 60,
            float(row["temperature_c"]),
        )
        for row in rows("conduction-cases.csv")
        if row["case"] == case
    ]
