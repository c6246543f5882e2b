"""The flux against the distance from a fire's edge, downwind and facing the middle of one side."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from checker.errors import InputError
from checker.industrial import accepted, flux
from checker.industrial.data import table
from checker.industrial.flame import Fire, Flame
from checker.radiation.arrays import Floats

_DOWNWIND = np.array([1.0, 0.0])
_NORMALS = {"vertical": np.array([-1.0, 0, 0]), "horizontal": np.array([0, 0, 1.0])}
_NEAREST_M = 0.01
_SCAN_POINTS = 64
_HALVINGS = 6
_ENDLESS_M = 1e5


@dataclass(frozen=True)
class Screen:
    """An opaque wall without ends, parallel to the side that the target faces."""

    height_m: float
    distance_m: float


@dataclass(frozen=True)
class Profile:
    """The fire's base must touch the origin from the negative side of x."""

    fire: Fire
    target: str
    target_height_m: float
    screen: Screen | None = None
    point_source: bool = False

    def __post_init__(self) -> None:
        if self.screen:
            accepted.check(
                screen_height_m=self.screen.height_m, screen_distance_m=self.screen.distance_m
            )
            if self.point_source:
                raise InputError("un écran ne se calcule pas avec la source ponctuelle.")

    def flux_at(self, distances_m: ArrayLike) -> Floats:
        distances = np.asarray(distances_m, dtype=float)
        model = self._from_point if self.point_source else self._from_solid
        return np.asarray(np.max([model(flame, distances) for flame in self.fire.flames], axis=0))

    def _from_solid(self, flame: Flame, distances: Floats) -> Floats:
        points = np.stack(np.broadcast_arrays(distances, 0.0, self.target_height_m), axis=1)
        walls = None
        if self.screen:
            x = max(self.screen.distance_m, _NEAREST_M / 2)
            walls = np.array([(x, -_ENDLESS_M, x, _ENDLESS_M, self.screen.height_m)])
        eyes = flux.Eyes(points, _DOWNWIND, _NORMALS.get(self.target), walls)
        receiver = _on_cube if self.target == "cube" else flux.on_surface
        return receiver(flame, eyes) * flame.air.transmissivity(distances)

    def _from_point(self, flame: Flame, distances: Floats) -> Floats:
        """Oméga 2, common part, equation 4, from the flame's middle. It has no air in it."""
        depth = -min(x for x, _ in flame.base.outline)
        across = distances + (depth - flame.reach_m) / 2
        up = flame.height_m / 2 - self.target_height_m
        ranges = np.maximum(np.hypot(across, up), _NEAREST_M)
        facing = {"vertical": np.maximum(across, 0), "horizontal": max(up, 0)}
        cosines = facing.get(self.target, ranges) / ranges
        return np.asarray(self.fire.radiated_kw * cosines / (4 * math.pi * ranges**2))

    def _farthest_reach_m(self, flux_kw_m2: float) -> float:
        """A distance from which the flux is surely lower, whatever the target."""

        def bound(flame: Flame) -> float:
            area = flame.base.perimeter_m * flame.length_m + flame.base.area_m2
            front = max(x for x, _ in flame.base.outline) + flame.reach_m
            return front + math.sqrt(max(flame.powers_kw_m2) * area / flux_kw_m2)

        return 1 + max(map(bound, self.fire.flames))

    def distances_to(self, fluxes_kw_m2: Sequence[float]) -> list[float | None]:
        """The farthest distance at which each flux is reached, or None if it never is.

        Behind a screen or under a leaning flame the flux rises again, hence a scan first.
        """
        levels = np.array(fluxes_kw_m2, dtype=float)
        farthest = self._farthest_reach_m(float(levels.min()))
        scan = _NEAREST_M + farthest * np.linspace(0, 1, _SCAN_POINTS) ** 2.5
        if self.screen and self.screen.distance_m > 2 * _NEAREST_M:
            scan = np.union1d(scan, [self.screen.distance_m - _NEAREST_M])
        scan, scanned = self._with_peaks(scan, self.flux_at(scan))
        reached = scanned >= levels[:, None]
        last = np.minimum(len(scan) - 1 - reached[:, ::-1].argmax(axis=1), len(scan) - 2)
        near, far, hot, cool = scan[last], scan[last + 1], scanned[last], scanned[last + 1]
        for _ in range(_HALVINGS):
            middle = (near + far) / 2
            value = self.flux_at(middle)
            is_hot = value >= levels
            near, hot = np.where(is_hot, middle, near), np.where(is_hot, value, hot)
            far, cool = np.where(is_hot, far, middle), np.where(is_hot, cool, value)
        found = near + (far - near) * np.clip((hot - levels) / np.maximum(hot - cool, 1e-12), 0, 1)
        return [float(d) if hits.any() else None for d, hits in zip(found, reached, strict=True)]

    def _with_peaks(self, scan: Floats, scanned: Floats) -> tuple[Floats, Floats]:
        """The scan, finer around each hump, whose top may just reach a threshold."""
        humps = np.flatnonzero((scanned[1:-1] > scanned[:-2]) & (scanned[1:-1] >= scanned[2:]))
        if not len(humps):
            return scan, scanned
        extra = np.linspace(scan[humps], scan[humps + 2], 12)[1:-1].ravel()
        merged, order = np.unique(np.concatenate([scan, extra]), return_index=True)
        return merged, np.concatenate([scanned, self.flux_at(extra)])[order]


def _on_cube(flame: Flame, eyes: flux.Eyes) -> Floats:
    faces = flux.on_faces(flame, eyes, flux.cube_faces(len(eyes.points)))
    return np.asarray(np.minimum(flux.on_cube(faces), max(flame.powers_kw_m2)))


def rounded_up(distance_m: float) -> int:
    """Up to the next multiple of 5 m, as the GTDLI does."""
    step = int(table("thresholds")["rounding_m"])
    return step * math.ceil(distance_m / step)
