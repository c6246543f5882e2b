"""Each printed cell beyond the flame length, against the formulas of Annex A."""

from functools import cache
from typing import NamedTuple

import numpy as np

from checker.exposure.catalogue import chart
from checker.radiation.sheet import worst_as3959, worst_exact


class Gap(NamedTuple):
    table: str
    flame_m: float
    slope_deg: float
    distance_m: float
    printed: float
    computed: float

    @property
    def points(self):
        return self.computed - self.printed

    def row(self):
        return f"| {' | '.join(map(str, self[:5]))} | {self.computed:.1f} | {self.points:+.1f} |"


@cache
def gaps():
    found = []
    for table in (chart("front"), chart("disc")):
        for (length, slope), row in table.rows.items():
            for distance, printed in (row.cells | row.misprints).items():
                flame = length, table.width_m, np.array([float(distance)]), slope
                if distance > length:
                    factor = max(worst_as3959(*flame).factor[0], worst_exact(*flame).factor[0])
                    found.append(Gap(row.table, length, slope, distance, printed, 100 * factor))
    return found
