"""Sources and walls that the Efectis guide leaves to a specialist."""

from typing import Annotated, Self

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


class BlastWall(Section):
    height_m: Size | None = None
    gas_mass_kg: Size | None = None
    product: Annotated[str, Holds("choice", "blast_product")] = "gas"
    explosion_type: Annotated[int, Field(ge=1, le=2)] = 1
    building_distance_m: Amount | None = None
