"""`lisiere screen` as a whole command, side by side with the first release.

`LISIERE_BDTOPO` may name a commune's BD TOPO archive; otherwise the commune is made up. Each ratio
is of the summed wall times of four runs, in the order A B B A, which evens out a drifting machine.
The cost of `--neighbours` is a ratio of processor times, with no PDF to pad the plain run.
"""

import os
import resource
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import psutil
import pyogrio

from benchmarks import release
from benchmarks.commune import write_commune, write_copies
from benchmarks.dense_site import write_dense_layers
from benchmarks.figure import Figure
from benchmarks.process import LISIERE

_COMMUNE, _COPIES = 2_273, 10
_DENSE_COPIES = 36
# 300 buildings a second, on the machine where that release screened 225, or 168 with its PDF.
_WITHOUT_PDF, _WITH_PDF = 1.33, 1.79


@dataclass(frozen=True)
class Run:
    buildings: int
    seconds: float
    megabytes: float  # of all its processes together


def _resident_megabytes(process: psutil.Process) -> float:
    with suppress(psutil.Error):
        family = [process, *process.children(recursive=True)]
        return sum(member.memory_info().rss for member in family) / 1e6
    return 0


def screen(layers: Path, folder: Path, cores: int, *options: str, tree: Path | None = None) -> Run:
    """The command is confined to that many cores, reading and writing included.

    `tree` is that of an unpacked release.
    """
    program, environment = release.command(tree) if tree else ([LISIERE], dict(os.environ))
    output, allowed = folder / "result.gpkg", sorted(os.sched_getaffinity(0))[:cores]
    files = "--buildings", layers, "--vegetation", layers, "--output", output
    start, peak = time.perf_counter(), 0.0
    child = subprocess.Popen(
        [*program, "screen", *map(str, files), *options],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env=environment | {"XDG_CACHE_HOME": str(folder)},
        preexec_fn=lambda: os.sched_setaffinity(0, allowed),
    )
    process = psutil.Process(child.pid)
    while child.returncode is None:
        with suppress(subprocess.TimeoutExpired):
            child.wait(0.5)
        peak = max(peak, _resident_megabytes(process))
    if child.returncode:
        raise RuntimeError(f"screening {layers} exited with {child.returncode}")
    seconds = time.perf_counter() - start
    ranked = pyogrio.raw.read(output, layer="batiments", where="rang > 0", columns=["rang"])[2]
    return Run(len(ranked), seconds, peak)


def _gain(name: str, slow: Callable[[], Run], quick: Callable[[], Run], at_least: float) -> Figure:
    runs = [slow(), quick(), quick(), slow()]
    if len({run.buildings for run in runs}) != 1:
        raise RuntimeError(f"{name}: the runs did not rank as many buildings")
    before, after = (runs[0].seconds + runs[3].seconds) / 2, (runs[1].seconds + runs[2].seconds) / 2
    title = (
        f"Screening {name} ({runs[0].buildings:,} buildings: {after:.3g} s against {before:.3g})"
    )
    return Figure(title, before / after, "×", at_least=at_least)


def _processor_seconds(layers: Path, folder: Path, *options: str) -> float:
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    screen(layers, folder, 1, "--no-pdf", *options)
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def neighbours_cost(name: str, layers: Path, folder: Path) -> Figure:
    order = ((), ("--neighbours",), ("--neighbours",), ())
    runs = [_processor_seconds(layers, folder, *options) for options in order]
    plain, whole = (runs[0] + runs[3]) / 2, (runs[1] + runs[2]) / 2
    title = f"Screening {name} with --neighbours ({whole:.3g} s against {plain:.3g} without)"
    return Figure(title, whole / plain, "×", at_most=3)


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        folder, real = Path(scratch), os.environ.get("LISIERE_BDTOPO")
        commune = Path(real) if real else write_commune(folder / "commune.gpkg", _COMMUNE)
        name, tree = "a real commune" if real else "a made-up commune", release.unpack(folder)
        yield neighbours_cost(name, commune, folder)
        dense = write_dense_layers(folder / "dense.gpkg")
        dense = write_copies(folder / "villages.gpkg", dense, _DENSE_COPIES)
        yield neighbours_cost(f"{_DENSE_COPIES} copies of the dense site", dense, folder)
        copies = write_copies(folder / "copies.gpkg", commune, _COPIES)
        for title, run, target in (
            (f"{_COPIES} copies of {name} on two cores", partial(screen, copies, folder, 2), 2),
            (f"{name} on one core", partial(screen, commune, folder, 1), _WITH_PDF),
            (
                f"{name} on one core, no PDF",
                partial(screen, commune, folder, 1, "--no-pdf"),
                _WITHOUT_PDF,
            ),
        ):
            yield _gain(f"{title}, against {release.COMMIT}", partial(run, tree=tree), run, target)
        one, two = (partial(screen, copies, folder, cores, "--no-pdf") for cores in (1, 2))
        yield _gain(f"{_COPIES} copies, no PDF, on two cores against one", one, two, 1.7)
