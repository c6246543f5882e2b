"""The stand-alone calculations, start-up included, and a farm's assessment."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figure import Figure
from benchmarks.process import EXAMPLES, LISIERE, cost, in_imports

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
_LARGE_CELL = """
cells:
  - id: large
    length_m: 100
    width_m: 60
    height_m: 12
    storage: racks
    storage_height_m: 10
    racks: {direction: north_south, levels: 6, double_count: 16, double_width_m: 2.5}
    clear: {south_m: 10}
    pallets: {pallet: 1510}
    roof: {type: multilayer_metal, r_min: 15}
    walls:
      north: {support: concrete, r_min: 120, e_min: 120, i_min: 120, y_min: 120}
      east: {support: steel_column, r_min: 30, e_min: 120, i_min: 60, y_min: 120}
      south: {support: steel_portal, r_min: 15, e_min: 15, i_min: 15, y_min: 15}
      west: {support: steel_portal, r_min: 15, e_min: 30, i_min: 0, y_min: 30, metal_cladding: true}
"""


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        for name, (line, plot) in _CALCULATIONS.items():
            options = ("--plot", Path(folder, plot)) if plot else ()
            seconds = cost(LISIERE, "calc", *line.split(), *options).seconds
            yield in_imports(f"calc: {name}", seconds, at_most=1.7)
        cell = Path(folder, "cell.yaml")
        cell.write_text(_LARGE_CELL, encoding="utf-8")
        plot = ("--plot", Path(folder, "plot.png"))
        for name, options in (("", ()), (", with its map", plot)):
            seconds = cost(LISIERE, "calc", "warehouse", cell, *options).seconds
            yield Figure(f"calc: warehouse cell of 6,000 m²{name}", seconds, "s", at_most=5)
    two_cells = cost(LISIERE, "calc", "warehouse", EXAMPLES / "industrial" / "entrepot.yaml")
    yield in_imports("calc: the example's two cells", two_cells.seconds)
    farm = cost(LISIERE, "check", EXAMPLES / "industrial" / "ferme.yaml", "--format", "json")
    yield in_imports("check: farm with a tank, a stack and a walk to the refuge", farm.seconds)
