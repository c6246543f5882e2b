"""The search for a remedy: Annex B from the command line, and sites that use up the budget."""

import random
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figure import Figure
from benchmarks.process import EXAMPLES, LISIERE, cost, in_imports
from checker import load_project
from checker.model.project import Project
from checker.remedy import find_remedy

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


def measure() -> Iterator[Figure]:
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
