"""What stands around the building: the ground, fuels, screens, access and water."""

from datetime import date
from typing import Annotated, Self

import shapely
from pydantic import Field, model_validator
from shapely.geometry.base import BaseGeometry

from checker.model.base import Amount, Name, Section, Size, Text
from checker.model.elements import LocalAnswers
from checker.model.fields import Holds
from checker.model.geometry import Line, Point, Ring, check_holes
from checker.model.industrial import BlastWall, PoolFire, StoredGoods, Warehouse
from checker.model.neighbours import MAX_NEIGHBOURS, Neighbour, Outlines, Roads

Height = Annotated[float, Field(gt=0, le=200)]


class Origin(Section):
    """Where the project's point (0, 0) lies on the Earth."""

    lon: Annotated[float, Field(ge=-180, le=180)]
    lat: Annotated[float, Field(ge=-90, le=90)]


class Site(Section):
    mean_wind_kmh: Amount | None = None
    max_slope_deg: Annotated[float, Field(ge=0, lt=90)] | None = None
    ridge_or_valley: bool | None = None
    parcel: Ring | None = None
    parcel_id: Name | None = None
    outbuildings: Outlines | None = None
    private_roads: Roads | None = None
    neighbours: Annotated[list[Neighbour], Field(max_length=MAX_NEIGHBOURS)] | None = None
    origin: Origin | None = None
    local: LocalAnswers = {}


class MeasuredFire(Section):
    flame_length_m: Height
    emissive_power_kw_m2: Annotated[float, Field(gt=0, le=1000)]
    duration_min: Size


class Source(Section):
    id: Name
    type: Annotated[Name, Holds("choice", "source_type", open=True)] | None = None
    label: Text | None = None
    point: Point | None = None
    line: Line | None = None
    polygon: Ring | None = None
    holes: list[Ring] = []
    model: Annotated[str, Holds("choice", "source_model")] = "discs"
    height_m: Height | None = None
    slope_deg: Annotated[float, Field(gt=-90, lt=90)] | None = None
    plant_risk: Annotated[str, Holds("choice", "plant_risk")] | None = None
    species: Text | None = None
    undergrowth: bool | None = None
    upper_floors: Annotated[int, Field(ge=0, le=200)] | None = None
    store: bool | None = None
    construction: Annotated[str, Holds("choice", "construction")] | None = None
    negligible: Text | None = None
    fixed: bool = False
    measured: MeasuredFire | None = None
    pool_fire: PoolFire | None = None
    stored_goods: StoredGoods | None = None
    warehouse: Warehouse | None = None

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if sum(shape is not None for shape in (self.point, self.line, self.polygon)) > 1:
            raise ValueError("donnez une seule forme : point, line ou polygon")
        check_holes(self.polygon, self.holes)
        return self


class Screen(Section):
    id: Name
    kind: Annotated[str, Holds("choice", "screen_kind")] | None = None
    label: Text | None = None
    line: Line | None = None
    polygon: Ring | None = None
    height_m: Height | None = None

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if (self.line is None) == (self.polygon is None):
            raise ValueError("donnez une seule forme : line ou polygon")
        return self


def shape_of(item: Source | Screen) -> BaseGeometry | None:
    if item.polygon:
        return shapely.Polygon(item.polygon, item.holes if isinstance(item, Source) else [])
    if item.line:
        return shapely.LineString(item.line)
    return shapely.Point(item.point) if isinstance(item, Source) and item.point else None


class StoredFuel(Section):
    id: Name
    kind: Annotated[Name, Holds("choice", "fuel_kind", open=True)] | None = None
    label: Text | None = None
    distance_m: Amount | None = None
    dedicated_room: bool | None = None
    buried: bool | None = None
    position: Point | None = None
    blast_wall: BlastWall | None = None


class Access(Section):
    width_m: Amount | None = None
    slope_pct: Amount | None = None
    inner_radius_m: Amount | None = None
    bend_width_m: Amount | None = None
    clearance_m: Amount | None = None
    load_kn: Amount | None = None
    dead_end: bool | None = None
    turning_area: bool | None = None
    gate_openable: bool | None = None


class WaterPoint(Section):
    id: Name
    kind: Annotated[str, Holds("choice", "water_kind")] | None = None
    flow_m3h: Amount | None = None
    duration_h: Amount | None = None
    volume_m3: Amount | None = None
    distance_m: Amount | None = None
    straight_distance_m: Amount | None = None
    position: Point | None = None
    local: LocalAnswers = {}

    @model_validator(mode="after")
    def _road_is_no_shortcut(self) -> Self:
        if self.distance_m is not None and self.distance_m < (self.straight_distance_m or 0):
            raise ValueError("la distance par la route est plus courte que celle à vol d'oiseau")
        return self


class Clearing(Section):
    depth_m: Amount | None = None
    evidence: Annotated[str, Holds("choice", "clearing_evidence")] | None = None
    evidence_date: date | None = None
    private_road: bool | None = None
    road_depth_m: Amount | None = None
    land_status: Annotated[str, Holds("choice", "land_status")] | None = None
    whole_plot_cleared: bool | None = None
    crown_spacing_m: Amount | None = None
    building_gap_m: Amount | None = None
    pruning_height_m: Amount | None = None
    tree_height_m: Height | None = None
    road_gauge_m: Amount | None = None
    small_building_slept_in: bool | None = None


class Defendability(Section):
    access: Access = Field(default_factory=Access)
    water: list[WaterPoint] | None = None
    clearing: Clearing = Field(default_factory=Clearing)
