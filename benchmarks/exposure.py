"""The view-factor kernel against ofire, and whole sites from one hedge to 2,000 discs."""

import statistics
import time
from collections.abc import Callable, Iterator

import numpy as np
import ofire

from benchmarks.figure import Figure
from benchmarks.process import EXAMPLES, in_imports
from checker import assess
from checker.exposure import default_figures, expose
from checker.model.project import Project
from checker.radiation.sheet import corner_factor, tilted_sheet
from checker.resources import shipped_yaml

PANELS = 100_000
BATCH = 10_000


def _seconds(work: Callable[[], object], runs: int = 5) -> float:
    work()
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def _kernel() -> Iterator[Figure]:
    """Parallel panels facing the target by their centre, from width, height and distance."""
    panels = np.random.default_rng(0).uniform(1, 50, (3, PANELS))
    rows, batches = panels.T.tolist(), np.split(panels, PANELS // BATCH, axis=1)
    equation = ofire.br_187.appendix_a.equation_a3
    x, y, phi = equation.x, equation.y, equation.phi

    def theirs() -> list[float]:
        return [phi(x(w, d), y(h, d), True) for w, h, d in rows]

    def parallel() -> list[np.ndarray]:
        return [4 * corner_factor(w / (2 * d), h / (2 * d)) for w, h, d in batches]

    def tilted() -> list[np.ndarray]:
        return [tilted_sheet(h, w, d, 0, 90, h / 2) for w, h, d in batches]

    reference, expected = _seconds(theirs), np.array(theirs())
    gap = max(np.abs(np.concatenate(ours()) - expected).max() for ours in (parallel, tilted))
    seconds = _seconds(parallel)
    yield Figure("Parallel panels", PANELS / seconds / 1e6, "million a second")
    yield Figure("Parallel panels, against ofire", reference / seconds, "×", at_least=10)
    yield Figure("The same by the tilted-sheet formula", reference / _seconds(tilted), "×")
    yield Figure("Largest difference from ofire", gap, "", at_most=1e-12)


def _rows_of_pines(document: dict) -> Project:
    """40 rows of 50 discs with 30 m flames and unknown slopes: the longest sweep."""
    offsets = [side * (45 + 1.3 * row) for side in (-1, 1) for row in range(20)]
    lines = [[[-66 + y / 97, y], [83.9 + y / 97, y]] for y in offsets]
    sources = [{"id": f"r{i}", "type": "pine_oak", "line": line} for i, line in enumerate(lines)]
    changes = {
        "assessment": document["assessment"] | {"view_factor": "analytic"},
        "site": document["site"] | {"max_slope_deg": 8},
        "sources": sources,
    }
    return Project.model_validate(document | changes)


def measure() -> Iterator[Figure]:
    yield from _kernel()
    document, figures = shipped_yaml(EXAMPLES / "annexe-b.yaml"), default_figures()
    annex_b, large = Project.model_validate(document), _rows_of_pines(document)
    discs = sum(len(source.discs) for source in expose(large, figures, detail=False).sources)
    seconds = _seconds(lambda: assess(large), 3)
    yield in_imports(f"Analytic assessment of {discs:,} discs", seconds, at_most=3.4)
    yield Figure(
        "Annex B's exposure report, both methods",
        1000 * _seconds(lambda: expose(annex_b, figures)),
        "ms",
    )
