"""A project's `pool_fire` or `stored_goods` source, as a fire."""

from checker.errors import InputError
from checker.industrial import base, tables
from checker.industrial.flame import Fire
from checker.industrial.method import method
from checker.industrial.pallet import Pallet, composed_pallet, measured_pallet, standard_pallet
from checker.industrial.pool_fire import pool_fire
from checker.industrial.stack import stack_fire, stack_method
from checker.model.industrial import PoolFire, StoredGoods
from checker.model.surroundings import Site, Source

_KMH_PER_M_S = 3.6
_NO_ABSORPTION = "none"  # as for every other source of the guide, which burns in dry weather


def missing_inputs(source: Source, site: Site) -> list[str]:
    """The project paths that must be filled in before the source can be computed."""
    needed: dict[str, object]
    if source.type == "pool_fire":
        pool = source.pool_fire or PoolFire()
        needed = {"pool_fire.fuel": pool.fuel, "pool_fire.volume_m3": pool.volume_m3}
        if source.point:
            needed["pool_fire.diameter_m"] = pool.diameter_m
        else:
            needed["polygon"] = source.polygon
    else:
        goods = source.stored_goods or StoredGoods()
        needed = {"polygon": source.polygon, "height_m": source.height_m}
        if goods.pallet_power_kw or goods.pallet_duration_min:
            needed["stored_goods.pallet_power_kw"] = goods.pallet_power_kw
            needed["stored_goods.pallet_duration_min"] = goods.pallet_duration_min
        elif not goods.contents:
            needed["stored_goods.pallet"] = goods.pallet
    if site.max_slope_deg is None:
        needed["slope_deg"] = source.slope_deg
    return [f"sources.{source.id}.{key}" for key, value in needed.items() if value is None]


def fire_of(source: Source, site: Site) -> Fire:
    """The source must lack none of its inputs."""
    try:
        return _pool(source, site) if source.type == "pool_fire" else _stack(source)
    except InputError as error:
        raise InputError(error.cause, place=f"sources.{source.id}") from error


def _pool(source: Source, site: Site) -> Fire:
    pool = source.pool_fire
    assert pool and pool.fuel
    if source.polygon and pool.diameter_m:
        raise InputError("donnez un contour (polygon), ou un point et diameter_m, pas les deux.")
    chosen = method(
        pool.model,
        height_model=pool.height_model,
        burning_rate_kg_m2_s=pool.burning_rate_kg_m2_s,
        emissive_power_kw_m2=pool.emissive_power_kw_m2,
        radiative_fraction=pool.radiative_fraction,
        transmissivity=_NO_ABSORPTION,
    )
    winds = {0.0, method("gtdli").wind_m_s, (site.mean_wind_kmh or 0) / _KMH_PER_M_S}
    return pool_fire(
        base.around(source.point, pool.diameter_m)
        if source.point and pool.diameter_m
        else base.polygon(source.polygon or ()),
        tables.fuel(pool.fuel),
        chosen,
        volume_m3=pool.volume_m3,
        winds_m_s=sorted(winds),
    )


def _pallet(goods: StoredGoods) -> Pallet:
    length, width, height = tables.table("pallets")["standard_size_m"]
    size = (
        goods.pallet_length_m or length,
        goods.pallet_width_m or width,
        goods.pallet_height_m or height,
    )
    if goods.pallet:
        return standard_pallet(goods.pallet, size)
    if goods.pallet_power_kw and goods.pallet_duration_min:
        return measured_pallet(goods.pallet_power_kw, goods.pallet_duration_min, size)
    return composed_pallet([(item.material, item.mass_kg) for item in goods.contents], size)


def _stack(source: Source) -> Fire:
    goods = source.stored_goods
    assert goods and source.polygon and source.height_m
    return stack_fire(
        base.polygon(source.polygon),
        source.height_m,
        _pallet(goods),
        stack_method(transmissivity=_NO_ABSORPTION),
        count=goods.pallet_count,
    )
