"""`lisiere screen` on a made-up département, on two cores and with its PDF: one run of each size.

`LISIERE_BUILDINGS` sets another number of buildings, for which time and memory have no target.
"""

import os
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.commune import write_commune
from benchmarks.figure import Figure
from benchmarks.screening import screen

_DEPARTEMENT = 500_000


def measure() -> Iterator[Figure]:
    size = int(os.environ.get("LISIERE_BUILDINGS", _DEPARTEMENT))
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        tenth, whole = (
            screen(write_commune(folder / f"{count}.gpkg", count), folder, 2)
            for count in (size // 10, size)
        )
    title = f"Screening {whole.buildings:,} made-up buildings on two cores, with the PDF"
    seconds, megabytes = (300, 2000) if size == _DEPARTEMENT else (None, None)
    yield Figure(title, whole.seconds, "s", at_most=seconds)
    yield Figure(f"{title}: memory of all processes", whole.megabytes, "MB", at_most=megabytes)
    against = f"{title}: against a tenth of them ({tenth.seconds:.3g} s, {tenth.megabytes:.0f} MB)"
    yield Figure(against, whole.seconds / tenth.seconds, "×", at_most=11)
