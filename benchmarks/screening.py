"""`lisiere screen` as a whole command, on made-up communes.

`LISIERE_BDTOPO` may name a real BD TOPO archive, whose rate is then measured too.
"""

import os
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil
import pyogrio

from benchmarks.commune import write_commune
from benchmarks.figure import Figure
from benchmarks.process import LISIERE

_COMMUNE, _TOWN, _CITY, _DEPARTEMENT = 2_300, 10_000, 30_000, 100_000


@dataclass(frozen=True)
class Run:
    buildings: int
    seconds: float
    megabytes: float  # of all its processes together

    @property
    def rate(self) -> float:
        return self.buildings / self.seconds


def _resident_megabytes(process: psutil.Process) -> float:
    with suppress(psutil.Error):
        family = [process, *process.children(recursive=True)]
        return sum(member.memory_info().rss for member in family) / 1e6
    return 0


def _screen(layers: Path, folder: Path, cores: int, *options: str) -> Run:
    """The command is confined to that many cores, reading and writing included."""
    output, allowed = folder / "result.gpkg", sorted(os.sched_getaffinity(0))[:cores]
    files = "--buildings", layers, "--vegetation", layers, "--output", output
    start, peak = time.perf_counter(), 0.0
    child = subprocess.Popen(
        [LISIERE, "screen", *map(str, files), *options],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"XDG_CACHE_HOME": str(folder)},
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
    return Run(len(pyogrio.raw.read(output, where="rang > 0", columns=["rang"])[2]), seconds, peak)


def _commune(name: str, layers: Path, folder: Path) -> Iterator[Figure]:
    bare, whole = _screen(layers, folder, 1, "--no-pdf"), _screen(layers, folder, 1)
    title = f"Screening {name} of {bare.buildings:,} buildings on one core"
    yield Figure(f"{title}, without the PDF", bare.rate, "buildings/s", at_least=300)
    yield Figure(f"{title}, with the PDF", whole.rate, "buildings/s", at_least=300)


def _second_core(folder: Path) -> Figure:
    city = write_commune(folder / "city.gpkg", _CITY)
    seconds = [_screen(city, folder, cores, "--no-pdf").seconds for cores in (1, 2, 2, 1)]
    gain = (seconds[0] + seconds[3]) / (seconds[1] + seconds[2])  # evens out a drifting machine
    return Figure(f"Screening {_CITY:,} buildings: two cores against one", gain, "×", at_least=1.7)


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        if real := os.environ.get("LISIERE_BDTOPO"):
            yield from _commune("a real commune", Path(real), folder)
        commune = write_commune(folder / "commune.gpkg", _COMMUNE)
        yield from _commune("a made-up commune", commune, folder)
        yield _second_core(folder)
        town = write_commune(folder / "town.gpkg", _TOWN)
        departement = write_commune(folder / "departement.gpkg", _DEPARTEMENT)
        small, large = (_screen(layers, folder, 2) for layers in (town, departement))
        title = f"Screening {large.buildings:,} buildings on two cores, with the PDF"
        yield Figure(title, large.seconds, "s")
        yield Figure(f"{title}: against {_TOWN:,}", large.seconds / small.seconds, "×", at_most=11)
        yield Figure(f"{title}: memory of all processes", large.megabytes, "MB", at_most=1000)
