"""The mildest amount of an action that passes, where more is not always better."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import TypeVar

from checker.exposure.catalogue import Figures, type_of
from checker.exposure.fuels import departs_from_type
from checker.model.surroundings import Source
from checker.remedy.land import sort_of

Rung = TypeVar("Rung")

_LOWEST_SHRUB_DM = 5
_LOWEST_GRASS_DM = 1


def mildest(
    ladders: Iterable[Sequence[Rung]],
    effort: Callable[[Rung], float],
    passes: Callable[[Rung], bool],
    known: Rung | None = None,
) -> Rung | None:
    """The rung of least effort that was seen to pass, or `known` if none does better. Each ladder
    is sorted by effort and is bisected on its own."""
    best = known
    for ladder in ladders:
        rungs = [rung for rung in ladder if best is None or effort(rung) < effort(best)]
        if rungs and passes(rungs[-1]):
            best = rungs[bisect_left(rungs, True, hi=len(rungs) - 1, key=passes)]
    return best


def in_stretches(rungs: Sequence[Rung], size: int) -> list[Sequence[Rung]]:
    return [rungs[start : start + size] for start in range(0, len(rungs), size)]


def height_ladders(source: Source, figures: Figures, kept: float = 0) -> list[list[float]]:
    """The heights that a plant may be cut to, by decimetres, down to the share `kept` of a woody
    plant's height. Near its type's height a plant takes the type's flame, which may be shorter than
    that of a lower plant, so those heights form a ladder of their own."""
    kind = type_of(source)
    if not (kind and kind.category == "ornamental" and source.height_m) or source.measured:
        return []
    if sort_of(source) not in ("grass", "small_shrub", "shrub", "hedge"):
        return []
    survivable = math.ceil(round(10 * source.height_m * kept, 6))
    lowest = _LOWEST_GRASS_DM if kind.grass else max(_LOWEST_SHRUB_DM, survivable)
    heights = (dm / 10 for dm in range(int(source.height_m * 10), lowest - 1, -1))
    lower = (height for height in heights if height < source.height_m)
    return [list(run) for _, run in groupby(lower, lambda h: departs_from_type(kind, h, figures))]
