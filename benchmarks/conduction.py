"""The heat transfer kernel against FiPy, and what it adds to an assessment.

All figures are ratios of CPU times taken in the same run. FiPy comes with the `benchmark` extra.
"""

import itertools
import resource
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import yaml

from benchmarks.figure import Figure
from benchmarks.process import EXAMPLES, LISIERE
from checker import assess, load_project
from checker.assessment.heat import temperatures
from checker.conduction.catalogue import fire_side, known_layer, room_side
from checker.conduction.fires import SteadyFire, black_body_w_m2
from checker.conduction.materials import Floats, value_at
from checker.conduction.solver import Problem, solve

_LAYERS = ("render", 15), ("mineral_wool", 120), ("concrete", 200), ("wood", 40), ("plaster", 13)
_WALL = Problem(
    tuple(known_layer(*layer, solid=True).slab for layer in _LAYERS),
    SteadyFire(1800, 24),
    fire_side(in_flames=False),
    room_side(),
    20,
    24 * 3600,
)
#: Both solvers must have every face's peak this close to a much finer run's
_ACCURACY = 0.005
#: Cells to a layer, and steps to the fire and to the cooling. FiPy is timed on the first that does.
_FIPY_LADDER = ((4, 10), (6, 20), (10, 40), (16, 80), (24, 160), (32, 320))
_SKIN_M = 1e-6  # a cell this thin reads the temperature of a face
_RUNS = 7


def _cpu_s(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def _fipy_peaks(cells: int, steps: int) -> Floats:
    """Implicit steps of two sweeps, on cells and steps that both grow away from the fire."""
    import fipy

    growing = 1.15 ** (np.arange(cells) * 10 / cells)
    by_layer = [[_SKIN_M, *(growing / growing.sum() * s.thickness_m)] for s in _WALL.slabs]
    widths = np.array([*itertools.chain(*by_layer), _SKIN_M])
    faces = np.arange(len(_LAYERS) + 1) * (cells + 1)
    layer_of = np.minimum(np.arange(len(widths)) // (cells + 1), len(_LAYERS) - 1)
    mesh = fipy.Grid1D(dx=widths)
    temperature = fipy.CellVariable(mesh, value=20.0, hasOld=True)
    conductivity, capacity, gain, loss = (fipy.CellVariable(mesh, value=1.0) for _ in range(4))
    equation = fipy.TransientTerm(capacity) == (
        fipy.DiffusionTerm(conductivity.harmonicFaceValue) + gain - fipy.ImplicitSourceTerm(loss)
    )
    solver = fipy.LinearLUSolver(tolerance=1e-14)

    def of_cells(name: str) -> Floats:
        rows = [value_at(getattr(slab, name), temperature.value) for slab in _WALL.slabs]
        return np.choose(layer_of, rows)

    burning = 1800 * np.linspace(0, 1, steps + 1) ** 1.5
    cooling = 1800 + np.geomspace(2, _WALL.until_s - 1800, steps)
    peaks = np.zeros(len(faces))
    for before, now in itertools.pairwise([*burning, *cooling]):
        temperature.updateOld()
        for _ in range(2):
            conductivity.value = of_cells("conductivity_w_mk")
            capacity.value = of_cells("density_kg_m3") * of_cells("heat_capacity_j_kgk")
            front = float(temperature.value[0])
            slope = 0.9 * 4 * black_body_w_m2(front) / (front + 273.15)
            received = 24_000 * (now <= 1800) + black_body_w_m2(20) - black_body_w_m2(front)
            gains, losses = np.zeros((2, len(widths)))
            gains[[0, -1]] = 0.9 * received + slope * front + 10 * 20, 9 * 20
            losses[[0, -1]] = slope + 10, 9
            gain.value, loss.value = gains / widths, losses / widths
            equation.sweep(temperature, dt=now - before, solver=solver)
        peaks = np.maximum(peaks, temperature.value[faces])
    return peaks


def _against_fipy() -> Iterator[Figure]:
    import fipy  # noqa: F401  (loaded before anything is timed)

    exact = solve(_WALL, 8).peaks_c
    error = abs(solve(_WALL).peaks_c / exact - 1).max()
    yield Figure("five layers over 24 h: worst error on a peak", 100 * error, "%", 100 * _ACCURACY)
    ours = statistics.median(_cpu_s(lambda: solve(_WALL)) for _ in range(_RUNS))
    for cells, steps in _FIPY_LADDER:
        start = time.process_time()
        error = abs(_fipy_peaks(cells, steps) / exact - 1).max()
        theirs = time.process_time() - start
        if error <= _ACCURACY:
            break
    name = f"FiPy on {cells} cells a layer and {2 * steps} steps"
    yield Figure(f"{name}: worst error on a peak", 100 * error, "%", 100 * _ACCURACY)
    name = f"FiPy's time ({theirs:.3g} s) over Lisière's ({ours:.3g} s)"
    yield Figure(name, theirs / ours, "×", at_least=20)


def _typed_in(example: Path, folder: Path) -> Path:
    """The same house, with a body's temperatures in place of the calculation."""
    document = yaml.safe_load(example.read_text(encoding="utf-8"))
    del document["assessment"]["study"]["temperatures_from"]
    keys = ("back_face_max_c", "back_face_mean_c", "room_temperature_c", "glazing_temperature_c")
    for element in document["elements"]:
        if element["kind"] in ("wall", "window", "door", "roof"):
            element["measured"] = dict.fromkeys((*keys, "glazing_gradient_c"), 40)
    (path := folder / "measured.yaml").write_text(yaml.safe_dump(document), encoding="utf-8")
    return path


def _command_s(path: Path) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([LISIERE, "check", path], stdout=subprocess.DEVNULL, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def _assess_s(path: Path, forget: bool) -> float:
    project = load_project(path)
    if forget:
        temperatures.solved.cache_clear()
    return _cpu_s(lambda: assess(project))


def measure() -> Iterator[Figure]:
    yield from _against_fipy()
    example = EXAMPLES / "isolation-exterieure.yaml"
    ways: dict[str, Callable[[Path], float]] = {
        "lisiere check": _command_s,
        "assess() in a running process, every wall new": lambda path: _assess_s(path, True),
        "assess() again, walls and fires unchanged": lambda path: _assess_s(path, False),
    }
    with tempfile.TemporaryDirectory() as folder:
        measured = _typed_in(example, Path(folder))
        for name, seconds in ways.items():
            pairs = [(seconds(example), seconds(measured)) for _ in range(_RUNS)]
            calculated, typed = map(statistics.median, zip(*pairs, strict=True))
            name = f"{name}: calculated ({calculated:.3g} s) over typed in ({typed:.3g} s)"
            yield Figure(name, calculated / typed, "×", at_most=1.5)
