"""Sources and walls that the Efectis guide leaves to a specialist."""

from checker.model.base import Name, Section, Size


class PoolFire(Section):
    fuel: Name | None = None


class StoredGoods(Section):
    pallet: Name | None = None


class BlastWall(Section):
    height_m: Size | None = None
