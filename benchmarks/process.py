"""Time and peak memory of a whole process."""

import os
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from benchmarks.figure import Figure

LISIERE = str(Path(sys.executable).with_name("lisiere"))
EXAMPLES = Path(__file__).parent.parent / "examples"
# What a check loads. pydantic defers nearly all of itself, so its parts are named.
LIBRARIES = (
    "import durable_rules_engine, importlib.metadata, numpy, shapely, typer, yaml, "
    "pydantic.fields, pydantic.main, pydantic._internal._generate_schema"
)


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def cost(*command: object, runs: int = 5, statuses: tuple[int, ...] = (0, 1, 3)) -> Cost:
    """The median wall time and the highest peak memory over several runs."""
    costs = [_once([str(part) for part in command], statuses) for _ in range(runs)]
    return Cost(statistics.median(c.seconds for c in costs), max(c.megabytes for c in costs))


@cache
def imports_s() -> float:
    return cost(sys.executable, "-c", LIBRARIES, runs=11).seconds


def in_imports(name: str, seconds: float, at_most: float | None = None) -> Figure:
    """A time over that of importing the libraries in this run, which holds across machines."""
    return Figure(f"{name} ({seconds:.3g} s)", seconds / imports_s(), "imports", at_most=at_most)


def _once(command: list[str], statuses: tuple[int, ...]) -> Cost:
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode not in statuses:
        raise RuntimeError(f"{command} exited with {child.returncode}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)
