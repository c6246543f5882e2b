"""The stand-alone calculations, start-up included, and a farm's assessment."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figure import Figure
from benchmarks.process import EXAMPLES, LISIERE, cost

_BUND = "pool-fire --model gtdli --fuel gasoline --length 65 --width 37"
_CALCULATIONS = {
    "pool fire, GTDLI bund": (_BUND, None),
    "pool fire, with a PNG plot": (_BUND, "plot.png"),
    "pool fire, layered cylinder, cube target, screen and PDF plot": (
        "pool-fire --model safege --fuel diesel --diameter 20 --target cube "
        "--screen-height 4 --screen-distance 10",
        "plot.pdf",
    ),
    "stored goods, with an SVG plot": (
        "stored-goods --pallet 1510 --length 12 --width 6 --height 3",
        "plot.svg",
    ),
    "blast wall": ("blast-wall --wavelength 51 --wall-height 10", None),
}


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        for name, (line, plot) in _CALCULATIONS.items():
            options = ("--plot", Path(folder, plot)) if plot else ()
            seconds = cost(LISIERE, "calc", *line.split(), *options).seconds
            yield Figure(f"calc: {name}", seconds, "s", at_most=1)
    farm = cost(LISIERE, "check", EXAMPLES / "industrial" / "ferme.yaml", "--format", "json")
    yield Figure("check: farm with a tank, a stack and a walk to the refuge", farm.seconds, "s")
