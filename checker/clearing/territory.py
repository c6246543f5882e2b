"""Who clears what among any number of owners, on bare Shapely geometries in metres."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from checker.clearing.distances import ARC_SEGMENTS, nearer_to, within
from checker.clearing.overlay import areas, common, minus, union

_SHELTERED_M2 = 1  # less of a building than this, across a boundary, is an error of the map


@dataclass(frozen=True)
class Plot:
    """One parcel. Plots with equal `owner` are one person's."""

    id: str
    owner: Hashable
    land: BaseGeometry
    buildings: Sequence[BaseGeometry] = ()
    roads: Sequence[BaseGeometry] = ()  # the centre lines of private roads to its buildings
    road_width_m: float = 0
    whole: bool = False  # to be cleared from end to end, built or not
    exempt: bool = False  # too far from the woods to owe anything


@dataclass(frozen=True)
class Share:
    """What one owner must clear, buildings excluded."""

    by_plot: dict[str, BaseGeometry]  # on his own plots and on those of others
    unlisted: BaseGeometry  # on no listed plot

    @property
    def ground(self) -> BaseGeometry:
        return union([*self.by_plot.values(), self.unlisted])

    @property
    def area_m2(self) -> float:
        return sum(piece.area for piece in self.by_plot.values()) + self.unlisted.area


def _mended(shape: BaseGeometry) -> BaseGeometry:
    return shape if shape.is_valid else areas(shapely.make_valid(shape, method="structure"))


class Territory:
    """Plots and the duties that they bear (Code forestier, L134-6 and L131-13).

    Nothing is computed until it is asked for, and what owners have in common is computed once:

        house = shapely.box(15, 15, 25, 25)
        plots = [
            Plot("AB 1", "first", shapely.box(0, 0, 40, 40), [house]),
            Plot("AB 2", "second", shapely.box(40, -100, 200, 100)),
        ]
        share = Territory(plots, depth_m=50, road_depth_m=10).share("first")
        share.area_m2, share.by_plot["AB 2"].area

    Ids must be distinct. Invalid outlines are mended, and where two plots overlap, the ground is
    the smaller one's: that also settles an enclave.
    """

    def __init__(self, plots: Sequence[Plot], depth_m: float, road_depth_m: float) -> None:
        self.plots = list(plots)
        self._depth_m, self._road_depth_m = depth_m, road_depth_m
        self._drawn = [_mended(plot.land) for plot in plots]
        self._drawn_index = shapely.STRtree(self._drawn)
        self._ranks_of: dict[Hashable, list[int]] = defaultdict(list)
        for rank, plot in enumerate(plots):
            self._ranks_of[plot.owner].append(rank)
        self._sheltered: list[list[BaseGeometry]] = [[] for _ in plots]
        buildings = [(r, _mended(one)) for r, plot in enumerate(plots) for one in plot.buildings]
        for rank, building in buildings:
            for host in self._hosts(rank, building):
                self._sheltered[host].append(building)
        self._building_index = shapely.STRtree([building for _, building in buildings])
        self._duty_index = shapely.STRtree([self._duty_bounds(r) for r in range(len(plots))])
        self._lands: dict[int, BaseGeometry] = {}
        self._duties: dict[int, BaseGeometry] = {}
        self._bound: dict[int, bool] = {}

    def _hosts(self, rank: int, building: BaseGeometry) -> list[int]:
        """The plots of its owner on which a building stands, whichever of them lists it."""
        owner = self.plots[rank].owner
        if len(self._ranks_of[owner]) == 1:
            return [rank]
        owned = (r for r in self._drawn_index.query(building) if self.plots[r].owner == owner)
        return [r for r in owned if common(self._drawn[r], building).area > _SHELTERED_M2] or [rank]

    def _duty_bounds(self, rank: int) -> BaseGeometry:
        plot = self.plots[rank]
        origins = [*self._sheltered[rank], *plot.roads, *([plot.land] if plot.whole else [])]
        if plot.exempt or not origins:
            return shapely.Polygon()
        margin = max(self._depth_m, self._road_depth_m + plot.road_width_m / 2)
        return shapely.GeometryCollection(origins).envelope.buffer(margin, join_style="mitre")

    def _precedence(self, rank: int) -> tuple[float, str]:
        return round(self._drawn[rank].area, 3), self.plots[rank].id

    def land(self, rank: int) -> BaseGeometry:
        """The ground of the plot of that rank, which no other plot shares."""
        if rank not in self._lands:
            land, own = self._drawn[rank], self._precedence(rank)
            near = sorted(self._drawn_index.query(land, "intersects"), key=self._precedence)
            for other in (self._drawn[r] for r in near if self._precedence(r) < own):
                if not land.touches(other):
                    land = minus(land, other)
            self._lands[rank] = land
        return self._lands[rank]

    def _duty(self, rank: int) -> BaseGeometry:
        if rank not in self._duties:
            plot = self.plots[rank]
            beside_m = self._road_depth_m + plot.road_width_m / 2
            parts = [
                *(within(building, self._depth_m) for building in self._sheltered[rank]),
                *(r.buffer(beside_m, quad_segs=ARC_SEGMENTS, cap_style="flat") for r in plot.roads),
                *([self.land(rank)] if plot.whole else []),
            ]
            self._duties[rank] = union([] if plot.exempt else parts)
            shapely.prepare(self._duties[rank])
        return self._duties[rank]

    def _unbuilt(self, ground: BaseGeometry) -> BaseGeometry:
        index = self._building_index
        return minus(ground, union(index.geometries[index.query(ground, "intersects")]))

    def _reaching(self, ground: BaseGeometry) -> list[int]:
        """The plots whose duty reaches that ground."""
        near = sorted(self._duty_index.query(ground))
        return [rank for rank in near if self._duty(rank).intersects(ground)]

    def duty(self, owner: Hashable) -> BaseGeometry:
        """All that an owner would clear if he had no neighbour."""
        return self._unbuilt(union(map(self._duty, self._ranks_of[owner])))

    def owed(self, window: BaseGeometry) -> BaseGeometry:
        """What anyone must clear within a window."""
        return self._unbuilt(common(union(map(self._duty, self._reaching(window))), window))

    def is_bound(self, rank: int) -> bool:
        """Whether a duty of its own owner falls on some of this plot."""
        if rank not in self._bound:
            duties = map(self._duty, self._ranks_of[self.plots[rank].owner])
            self._bound[rank] = any(common(duty, self.land(rank)) for duty in duties)
        return self._bound[rank]

    def share(self, owner: Hashable) -> Share:
        own = self._ranks_of[owner]
        duty = union(map(self._duty, own))
        ranks = sorted({*self._drawn_index.query(duty, "intersects"), *own})
        bound = [rank for rank in ranks if self.is_bound(rank)]
        pieces = [self._on_bound_plot(owner, duty, rank) for rank in bound]
        free = minus(duty, union(map(self.land, bound)))
        won = union(self._nearest(rank, free) for rank in own)
        by_rank = dict(zip(bound, pieces, strict=True))
        others = [rank for rank in ranks if rank not in by_rank]
        by_rank |= {rank: common(won, self.land(rank)) for rank in others}
        by_plot = {self.plots[rank].id: self._unbuilt(by_rank[rank]) for rank in ranks}
        return Share(
            {name: piece for name, piece in by_plot.items() if not piece.is_empty},
            self._unbuilt(minus(won, union(map(self.land, others)))),
        )

    def _on_bound_plot(self, owner: Hashable, duty: BaseGeometry, rank: int) -> BaseGeometry:
        """Every overlap falls to the plot's owner; what one duty alone reaches stays with it."""
        land, holder = self.land(rank), self.plots[rank].owner
        if holder != owner and any(self._duty(r).covers(land) for r in self._ranks_of[holder]):
            return shapely.Polygon()
        reached = common(duty, land)
        if holder == owner:
            return union([reached, self._overlaps(minus(land, duty))])
        for rival in self._reaching(reached):
            if self.plots[rival].owner != owner:
                reached = minus(reached, self._duty(rival))
        return reached

    def _overlaps(self, ground: BaseGeometry) -> BaseGeometry:
        """What the duties of two owners or more reach of that ground."""
        by_owner = defaultdict(list)
        for rank in self._reaching(ground):
            by_owner[self.plots[rank].owner].append(common(self._duty(rank), ground))
        once = twice = union([])
        for reached in map(union, by_owner.values()):
            twice = union([twice, common(once, reached)])
            once = union([once, reached])
        return twice

    def _nearest(self, rank: int, free: BaseGeometry) -> BaseGeometry:
        """What this plot's duty keeps of the ground whose owners are not bound."""
        land, owner = self.land(rank), self.plots[rank].owner
        kept = common(free, self._duty(rank))
        rivals = [r for r in self._reaching(kept) if self.plots[r].owner != owner]
        # The nearest take the most, and leave the others little to dispute.
        for rival in sorted(rivals, key=lambda r: self.land(r).distance(land)):
            duty = self._duty(rival)
            if duty.intersects(kept):
                lost = nearer_to(self.land(rival), land, common(kept, duty))
                kept = minus(kept, common(lost, duty))
        return kept
