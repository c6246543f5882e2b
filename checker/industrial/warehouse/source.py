"""A warehouse on a project's plan, and the highest flux that it gives each target."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np
import shapely

from checker.errors import InputError
from checker.exposure.plugin import Hit, Target
from checker.french import quantity
from checker.industrial.base import XY
from checker.industrial.warehouse.fire import CellFire, WarehouseFire
from checker.industrial.warehouse.layout import envelope
from checker.industrial.warehouse.reach import cubes
from checker.industrial.warehouse.timeline import timelines
from checker.industrial.warehouse.walls import Wall
from checker.radiation.arrays import Floats

_FIT_M, _FIT_SHARE = 1.0, 0.05
_PLACES, _PLACES_BEHIND_SCREENS = 3, 24  # at most, one for each metre
_SHARES_OF_TARGET = (0, 0.5, 1)
_SHARES_OF_FLAME = (0.3, 0.6)  # for a target of unknown height
_UNSEEN_KW_M2 = 1e-6
_HIDDEN_SHARE = 0.005
#: Places, heights and slopes tried around one warehouse
_MOST_TRIALS = 20_000


@dataclass(frozen=True)
class Placement:
    """From the project's plan to the warehouse's own."""

    origin: Floats
    turn: Floats

    def local(self, points: Floats) -> Floats:
        return np.asarray((points - self.origin) @ self.turn)

    def on_plan(self, points: Floats) -> Floats:
        return np.asarray(points @ self.turn.T + self.origin)


def _place(fire: WarehouseFire, outline: Sequence[XY]) -> Placement:
    """The outline's side that is nearest to running east is the warehouse's length."""
    corners = shapely.get_coordinates(shapely.oriented_envelope(shapely.Polygon(outline)))[:4]
    dx, dy = corners[1] - corners[0]
    angle = (math.atan2(dy, dx) + math.pi / 4) % (math.pi / 2) - math.pi / 4
    turn = np.array([(math.cos(angle), -math.sin(angle)), (math.sin(angle), math.cos(angle))])
    drawn, box = np.ptp(corners @ turn, axis=0), envelope(fire.cells)
    if not np.allclose(drawn, box.size_m, rtol=_FIT_SHARE, atol=_FIT_M):
        raise InputError(
            f"le contour mesure {quantity(drawn[0], 'm', 1)} d'ouest en est et "
            f"{quantity(drawn[1], 'm', 1)} du sud au nord, mais les cellules {box.base.label}.",
            place="polygon",
        )
    return Placement(corners.mean(axis=0) - np.array(box.centre) @ turn.T, turn)


def _overhang_m(fire: CellFire) -> float:
    """How far beyond the goods the flame can lean."""
    cell = fire.cell
    enclosed = all(wall.goes_min >= fire.burning.end_min for wall in cell.walls.values())
    upright_m = cell.height_m if enclosed else cell.storage_height_m
    return max(float(fire.tops_m.max()) - upright_m, 0) * math.tan(fire.tilt)


def _without_walls(fire: WarehouseFire) -> WarehouseFire:
    def opened(one: CellFire) -> CellFire:
        walls = dict.fromkeys(one.cell.walls, Wall(one.cell.height_m))
        return replace(one, cell=replace(one.cell, walls=walls))

    return replace(fire, fires=tuple(map(opened, fire.fires)))


@dataclass(frozen=True)
class _Search:
    """Targets and screens are on the warehouse's own plan."""

    fire: WarehouseFire
    slopes_deg: tuple[float, float]
    screens: Floats

    def _trials(self, target: Target) -> list[tuple[float, ...]]:
        """Rows of x, y, height, slope, and the normal of a target that has one."""
        line = getattr(target.shape, "exterior", target.shape)
        places = [line]
        if line.length:
            most = _PLACES_BEHIND_SCREENS if len(self.screens) else _PLACES
            count = min(math.ceil(line.length), most * (1 if target.normal else 2))
            facing = line.project(shapely.points([cell.store.centre for cell in self.fire.cells]))
            along = np.append(np.linspace(0, line.length, count + 1), facing)
            places = list(line.interpolate(along))
        flame_m = max(one.peak.top_m for one in self.fire.fires)
        if target.height_m is not None:
            heights = [target.height_m]
        elif target.top_m is not None:
            heights = [share * target.top_m for share in _SHARES_OF_TARGET]
        else:
            heights = [share * flame_m for share in _SHARES_OF_FLAME]
        plan = np.unique(shapely.get_coordinates(places).round(3), axis=0)
        slopes = sorted({*self.slopes_deg, float(np.clip(0, *self.slopes_deg))})
        normal = target.normal or (0, 0)
        return [(*xy, *rest, *normal) for xy, *rest in product(plan, heights, slopes)]

    def peaks(self, targets: Sequence[Target]) -> dict[str, tuple[float, str]]:
        """Each target's highest flux, and where it was found."""
        if not targets:
            return {}
        groups = [self._trials(target) for target in targets]
        trials = np.concatenate(groups)
        if len(trials) * (1 + len(self.screens) / 4) > _MOST_TRIALS:
            raise InputError("calcul trop long ; simplifiez l'emprise ou les écrans")
        receivers = cubes(self.fire, trials[:, :3], np.tan(np.radians(trials[:, 3])))
        fixed = trials[:, 4:].any(axis=1)
        receivers.normals[:, fixed] = 0
        receivers.normals[0, fixed, :2] = trials[fixed, 4:]
        batches = timelines(self.fire, replace(receivers, screens=self.screens))
        fluxes = np.concatenate([part.highest() for part in batches])
        found, first = {}, 0
        for target, group in zip(targets, groups, strict=True):
            best = first + int(fluxes[first : first + len(group)].argmax())
            height, slope = quantity(trials[best, 2], "m", 1), quantity(trials[best, 3], "°", 1)
            where = f"Maximum de tout l'incendie, cible à {height}, pente {slope}"
            found[target.name] = float(fluxes[best]), where
            first += len(group)
        return found


def warehouse_hits(
    fire: WarehouseFire,
    outline: Sequence[XY],
    targets: Sequence[Target],
    slopes_deg: tuple[float, float],
    screens: Floats,
) -> dict[str, Hit | None]:
    """Neither a wall nor a screen shelters a target of unknown height."""
    placement = _place(fire, outline)

    def moved(target: Target) -> Target:
        normal = target.normal and tuple((target.normal @ placement.turn).tolist())
        return replace(
            target, shape=shapely.transform(target.shape, placement.local), normal=normal
        )

    ground = shapely.union_all([shapely.box(*cell.box) for cell in fire.cells])
    overhangs = [shapely.box(*one.cell.store).buffer(_overhang_m(one)) for one in fire.fires]
    flames = shapely.union_all([ground, *overhangs])
    targets = [moved(target) for target in targets]
    outside = [target for target in targets if not ground.intersects(target.shape)]
    measured = [t for t in outside if t.height_m is not None or t.top_m is not None]
    unmeasured = [t for t in outside if t.height_m is None and t.top_m is None]
    bare = _Search(fire, slopes_deg, screens[:0]).peaks(measured)
    bare |= _Search(_without_walls(fire), slopes_deg, screens[:0]).peaks(unmeasured)
    ends = placement.local(screens[:, :4].reshape(-1, 2)).reshape(-1, 4)
    behind = _Search(fire, slopes_deg, np.column_stack([ends, screens[:, 4]]))
    screened = behind.peaks(measured) if len(screens) else {}

    def hit(target: Target) -> Hit | None:
        sight = shapely.shortest_line(ground, target.shape)
        x, y = placement.on_plan(np.array(sight.coords[0])).round(3).tolist()
        flux, where = bare.get(target.name, (math.inf, ""))
        if flux <= _UNSEEN_KW_M2:
            return None
        if flames.intersects(target.shape):
            return Hit((x, y), sight.length, None, immersion=True)
        left, there = screened.get(target.name, (flux, where))
        if left >= (1 - _HIDDEN_SHARE) * flux:
            return Hit((x, y), sight.length, flux, cell=where)
        there += f", {quantity(100 * (1 - left / flux), '%', 1)} masqués par un écran"
        return Hit((x, y), sight.length, left, unscreened_kw_m2=flux, cell=there)

    return {target.name: hit(target) for target in targets}
