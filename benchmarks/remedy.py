"""The search for a remedy: Annex B, a dense site, and sites that use up the budget."""

import random
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.dense_site import dense_document
from benchmarks.figure import Figure
from benchmarks.process import EXAMPLES, LISIERE, cost, in_imports
from checker import load_project
from checker.inputs.yaml.dumping import dump_project
from checker.model.project import Project
from checker.remedy import Edit, apply_edits, find_remedy

ANNEX_B = EXAMPLES / "annexe-b.yaml"


def _garden(shrubs: int) -> Project:
    """Annex B's house, with shrubs scattered in front of a plastic pipe, one to 60 m².

    It stands in for the heat pump, which a plan would simply move.
    """
    draw, side = random.Random(shrubs), min(90, (60 * shrubs) ** 0.5)
    sources = [
        {
            "id": f"arbuste-{number}",
            "type": "shrub_clump",
            "height_m": 2,
            "point": [
                round(-4 - side * draw.random(), 1),
                round(side * draw.uniform(-0.5, 0.5), 1),
            ],
        }
        for number in range(shrubs)
    ]
    document = load_project(ANNEX_B).to_document()
    pump = next(element for element in document["elements"] if element["id"] == "pac")
    pump |= {"kind": "pipe", "judged_by_flux": True, "seal": {"material": "mineral_wool"}}
    absent = [kind for kind in document["absent"] if kind != "pipe"] + ["equipment"]
    return Project.model_validate(document | {"sources": sources, "absent": absent})


def _ordinary_villa(garden: bool) -> Project:
    """The dense site's house with the usual faults; its garden adds four things to search over."""
    faults: dict[str, object] = {
        "elements.fenetres.shutter": {"material": "aluminium", "gap_area_mm2": 0, "flush": False},
        "elements.vmc.mesh_material": "plastic",
        "elements.gouttieres.material": "pvc",
        "defendability.clearing.depth_m": 20,
        "stored_fuels.buches.distance_m": 1,
        "stored_fuels.citerne": {"kind": "gas_tank", "distance_m": 5},
    }
    if garden:
        faults |= {
            "building.sheltered_room": False,
            "sources.haie": {"type": "cypress_hedge", "height_m": 3, "line": [[-3, 0], [-3, 9]]},
            "sources.pin": {"type": "pine_oak", "height_m": 10, "point": [17, 11]},
            "sources.abri": {"type": "wood_shed", "point": [17, 0]},
            "sources.auto": {"type": "car", "point": [7, -3]},
        }
    edits = (Edit(path=path, value=value) for path, value in faults.items())
    return apply_edits(Project.model_validate(dense_document(parcels=garden)), edits)


def _against_check(garden: bool) -> Figure:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "villa.yaml"
        path.write_text(dump_project(_ordinary_villa(garden)), encoding="utf-8")
        check, remedy = (cost(LISIERE, command, path).seconds for command in ("check", "remedy"))
    site = "a villa and its garden" if garden else "a villa"
    name = f"`remedy` over `check`, {site} among 60 buildings ({remedy:.3g} s, {check:.3g} s)"
    return Figure(name, remedy / check, "times", at_most=3)


def measure() -> Iterator[Figure]:
    yield from map(_against_check, (False, True))
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder) / "corrige.yaml"
        spent = cost(LISIERE, "remedy", ANNEX_B, "--output", output, runs=3, statuses=(0,))
    yield in_imports("`lisiere remedy` on Annex B, whole process", spent.seconds, at_most=17)
    yield Figure("`lisiere remedy` on Annex B, peak memory", spent.megabytes, "MB")
    evaluations = find_remedy(load_project(ANNEX_B)).evaluations
    yield Figure("Exposure calculations for Annex B's remedy", evaluations, "evaluations")
    for shrubs in (10, 100, 2000):
        project, start = _garden(shrubs), time.perf_counter()
        if find_remedy(project).outcome != "found":
            raise RuntimeError(f"no plan for {shrubs} shrubs")
        seconds = time.perf_counter() - start
        yield in_imports(f"Remedy among {shrubs:,} shrubs, default budget", seconds, at_most=34)
