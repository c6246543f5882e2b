"""The duty of a project's owner."""

from collections.abc import Mapping
from dataclasses import replace

import shapely

from checker.clearing import law
from checker.clearing.assumptions import Assumptions
from checker.clearing.overlay import common, minus, union
from checker.clearing.plots import (
    OWNER,
    check_size,
    owner_name,
    plots_of,
    without_small_constructions,
)
from checker.clearing.result import ClearingResult, Duty, Ground, ParcelShare, Scope
from checker.clearing.territory import Territory
from checker.model.project import Project

_SMALLEST_SHARE_M2 = 0.05  # would be printed as zero
_SURROUNDINGS = 1.5  # in widths of his perimeter and land: more than any map shows


def duty_of(project: Project, figures: Mapping[str, float], scope: Scope) -> Duty:
    """The ground that the owner must clear, under the code and under his PPRIF."""
    plots = plots_of(project, figures["access_width_min_m"])
    plan_m = figures["clearing_plan_depth_m"]
    code_m = 0 if scope.near_woods is False or scope.all_exempt else figures["clearing_depth_min_m"]
    due = True if plan_m else scope.near_woods
    if due is False:
        plots = [replace(plot, exempt=True) for plot in plots]
    elif scope.near_woods is False:  # roads and whole plots are the code's alone
        plots = [replace(plot, roads=(), whole=False) for plot in plots]
    exempted = 0
    if not plan_m:
        kept = without_small_constructions(project, plots, figures, scope.all_exempt)
        exempted = sum(
            len(a.buildings) - len(b.buildings) for a, b in zip(plots, kept, strict=True)
        )
        plots = kept
    depth_m = max(code_m, plan_m) or figures["clearing_depth_min_m"]
    depths = depth_m, figures["clearing_road_depth_min_m"]
    check_size(plots, depths[0])
    territory = Territory(plots, *depths)
    ground = _ground(territory)
    names = {neighbour.id: owner_name(neighbour) for neighbour in project.site.neighbours or ()}
    parcels = [
        ParcelShare(id=name, area_m2=round(piece.area, 1), owner=names[name])
        for name, piece in ground.at_neighbours.items()
    ]
    own_m2, unlisted_m2 = round(ground.own_land.area, 1), round(ground.unlisted.area, 1)
    land = union(plot.land for plot in ground.plots if plot.owner == OWNER)
    result = ClearingResult(
        due=due,
        total_m2=round(own_m2 + unlisted_m2 + sum(parcel.area_m2 for parcel in parcels), 1),
        own_land_m2=own_m2,
        parcels=sorted(parcels, key=lambda parcel: (-parcel.area_m2, parcel.id)),
        unlisted_m2=unlisted_m2,
        left_to_others_m2=round(common(ground.others, ground.perimeter).area, 1),
        others_on_own_land_m2=round(common(ground.others, land).area, 1),
        depth_m=depth_m,
        set_by="code" if plan_m <= code_m else "both" if code_m else "plan",
        reservation=law.RESERVATION,
        assumptions=Assumptions(
            project, figures, territory, ground, scope, depth_m, exempted
        ).stated(),
        provisions=law.provisions(figures),
        penalties=law.penalties(figures),
    )
    return Duty(result, ground, law.consent_delay(figures), law.consent_validity(figures))


def _ground(territory: Territory) -> Ground:
    share, perimeter = territory.share(OWNER), territory.duty(OWNER)
    plots = [replace(plot, land=territory.land(rank)) for rank, plot in enumerate(territory.plots)]
    own = {plot.id: plot.land for plot in plots if plot.owner == OWNER}
    pieces = {name: p for name, p in share.by_plot.items() if p.area >= _SMALLEST_SHARE_M2}
    west, south, east, north = shapely.total_bounds([perimeter, *own.values()])
    margin = _SURROUNDINGS * max(east - west, north - south)
    window = shapely.box(west - margin, south - margin, east + margin, north + margin)
    return Ground(
        plots=plots,
        perimeter=perimeter,
        own_land=union(piece for name, piece in pieces.items() if name in own),
        at_neighbours={name: piece for name, piece in pieces.items() if name not in own},
        unlisted=share.unlisted,
        others=minus(territory.owed(window), share.ground),
    )
