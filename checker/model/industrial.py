"""Sources and walls that the Efectis guide leaves to a specialist."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from checker.model.base import Amount, Name, Section, Size
from checker.model.fields import Holds


class PoolFire(Section):
    """The pool is the source's polygon, or a circle of `diameter_m` around its point."""

    fuel: Annotated[Name, Holds("choice", "liquid_fuel")] | None = None
    diameter_m: Size | None = None
    volume_m3: Size | None = None
    model: Annotated[str, Holds("choice", "pool_model")] = "gtdli"
    height_model: Annotated[str, Holds("choice", "flame_height_model")] | None = None
    burning_rate_kg_m2_s: Size | None = None
    emissive_power_kw_m2: Size | None = None
    radiative_fraction: Annotated[float, Field(gt=0, le=1)] | None = None


class PalletContent(Section):
    material: Annotated[str, Holds("choice", "pallet_material")]
    mass_kg: Amount


class StoredGoods(Section):
    """The stack is the source's polygon, up to the source's `height_m`."""

    pallet: Annotated[str, Holds("choice", "standard_pallet")] | None = None
    contents: Annotated[list[PalletContent], Field(max_length=100)] = []
    pallet_power_kw: Size | None = None
    pallet_duration_min: Size | None = None
    pallet_length_m: Size | None = None
    pallet_width_m: Size | None = None
    pallet_height_m: Size | None = None
    pallet_count: Annotated[int, Field(ge=1, le=1_000_000)] | None = None

    @model_validator(mode="after")
    def _one_pallet(self) -> Self:
        measured = self.pallet_power_kw or self.pallet_duration_min
        if sum(map(bool, (self.pallet, self.contents, measured))) > 1:
            raise ValueError(
                "décrivez la palette d'une seule façon : pallet, contents, ou pallet_power_kw "
                "avec pallet_duration_min"
            )
        return self


Rating = Annotated[int, Field(ge=0, le=1440)]
Span = Annotated[float, Field(ge=0.1, le=1000)]


class WarehouseWall(Section):
    """The minutes for which its support (R), tightness (E), insulation (I) and fixings (Y) hold."""

    support: Annotated[str, Holds("choice", "wall_support")]
    r_min: Rating
    e_min: Rating
    i_min: Rating
    y_min: Rating | None = None
    combustible_insulation: bool = True
    metal_cladding: bool = False

    @model_validator(mode="after")
    def _has_fixings(self) -> Self:
        if self.y_min is None and self.support != "self_standing":
            raise ValueError(
                "indiquez y_min, la tenue des fixations ; seul un mur autostable s'en passe"
            )
        return self


class WarehouseWalls(Section):
    north: WarehouseWall | Literal["none"]
    east: WarehouseWall | Literal["none"] | None = None  # the next cell may describe it
    south: WarehouseWall | Literal["none"]
    west: WarehouseWall | Literal["none"] | None = None


class WarehouseRoof(Section):
    type: Annotated[str, Holds("choice", "warehouse_roof")]
    r_min: Rating | None = None


class ClearStrips(Section):
    north_m: Amount = 0
    east_m: Amount = 0
    south_m: Amount = 0
    west_m: Amount = 0


class Racks(Section):
    direction: Annotated[str, Holds("choice", "rack_direction")]
    levels: Annotated[int, Field(ge=1, le=50)]
    double_count: Annotated[int, Field(ge=1, le=300)]
    double_width_m: Annotated[float, Field(ge=0.5, le=20)]
    single_count: Annotated[int, Field(ge=0, le=2)] = 0
    single_width_m: Annotated[float, Field(ge=0.25, le=10)] | None = None
    aisle_m: Span | None = None


class WarehouseCell(Section):
    """`length_m` runs from west to east."""

    id: Name
    length_m: Span
    width_m: Span
    height_m: Annotated[float, Field(ge=0.1, le=60)]
    storage: Annotated[str, Holds("choice", "storage_mode")]
    storage_height_m: Annotated[float, Field(ge=0.1, le=50)]
    racks: Racks | None = None
    clear: ClearStrips = Field(default_factory=ClearStrips)
    pallets: StoredGoods
    roof: WarehouseRoof | Literal["none"]
    walls: WarehouseWalls | Literal["none"]


class Warehouse(Section):
    """Its cells stand side by side from west to east, with their south walls in line."""

    name: Name | None = None
    ignition_cell: Name | None = None
    cells: Annotated[list[WarehouseCell], Field(min_length=1, max_length=3)]


class BlastWall(Section):
    height_m: Size | None = None
    gas_mass_kg: Size | None = None
    product: Annotated[str, Holds("choice", "blast_product")] = "gas"
    explosion_type: Annotated[int, Field(ge=1, le=2)] = 1
    building_distance_m: Amount | None = None
