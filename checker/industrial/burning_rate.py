"""How fast a pool burns, and how wide a leak spreads. Oméga 2, part A, sections 3.1.4 and 3.2.1."""

from dataclasses import dataclass, replace

from checker.french import quantity
from checker.industrial import accepted, base, correlations
from checker.industrial.data import Fuel, fuel, table
from checker.industrial.method import Method

GIVEN = "valeur donnée"
_ALCOHOL_AREA_M2 = (0.03, 1)  # where Babrauskas's rate holds
_MM_MIN_PER_M_S = 60_000
_LEAK_ROUNDS = 40


@dataclass(frozen=True)
class BurningRate:
    """In kg/(m²·s). `of_flame` sizes the flame; `of_liquid`, never higher, gives the duration."""

    of_flame: float
    of_liquid: float
    origin: str
    warnings: tuple[str, ...] = ()


def flame_fuel(liquid: Fuel, method: Method) -> Fuel:
    """The fuel whose flame stands for the liquid's."""
    return fuel(liquid.burnt_as or method.family_fuels.get(liquid.family, liquid.key))


def burning_rate(
    liquid: Fuel, method: Method, diameter_m: float, area_m2: float, *, fastest: bool = False
) -> BurningRate:
    """With `fastest`, the flame takes a measured rate wherever that exceeds the model's."""
    if rate := method.burning_rate_kg_m2_s:
        return BurningRate(rate, rate, GIVEN)
    if speed := method.regression_mm_min:
        rate = liquid.density * speed / _MM_MIN_PER_M_S
        return BurningRate(rate, rate, f"régression de {quantity(speed, 'mm/min')}")
    modelled = _modelled(liquid, method, diameter_m)
    least, most = _ALCOHOL_AREA_M2
    if liquid.family != "alcohol":
        measured = correlations.babrauskas(liquid.rate, liquid.k_beta, diameter_m)
        origin = "Babrauskas, pour ce liquide"
    elif area_m2 > most:
        measured = table("fuels")["large_alcohol_rate"]
        origin = "mesures du GESIP sur l'éthanol, dès 10 m de diamètre"
    elif area_m2 < least:
        small = "Pour un alcool, le débit de Babrauskas ne vaut qu'à partir de 0,2 m de diamètre."
        return replace(modelled, warnings=(small,))
    else:
        return modelled
    if measured <= modelled.of_flame:
        return modelled
    if fastest:
        return replace(modelled, of_flame=measured, origin=origin)
    slow = (
        f"Le débit de combustion retenu ({modelled.origin}) est inférieur à "
        f"{quantity(measured, 'kg/m²/s', 3)} ({origin}) : les distances peuvent être trop "
        "courtes. Refaites le calcul avec ce débit."
    )
    return replace(modelled, warnings=(slow,))


def _modelled(liquid: Fuel, method: Method, diameter_m: float) -> BurningRate:
    burnt = flame_fuel(liquid, method)
    if fixed := method.family_rates.get(liquid.family):
        own = liquid.rate if burnt != liquid else fixed
        return BurningRate(fixed, min(fixed, own), "fixé par le modèle")
    rate, own = (correlations.babrauskas(f.rate, f.k_beta, diameter_m) for f in (burnt, liquid))
    beyond = (
        "Ce modèle vise les hydrocarbures liquides et l'éthanol ; pour ce combustible, le "
        "débit de combustion est celui de Babrauskas."
    )
    return BurningRate(rate, min(rate, own), "Babrauskas", (beyond,) if method.family_rates else ())


def leak_pool(leak_m3h: float, liquid: Fuel, method: Method) -> base.Base:
    """The round pool at which a leak, lit at once, burns as fast as it flows."""
    accepted.check(leak_m3h=leak_m3h)
    diameter_m = 1.0
    for _ in range(_LEAK_ROUNDS):  # the rate depends on the diameter; each round halves the error
        rate = burning_rate(liquid, method, diameter_m, area_m2=0).of_liquid
        diameter_m = correlations.leak_diameter(leak_m3h / 3600, rate / liquid.density)
    pool = base.circle(diameter_m)
    return replace(pool, label=f"{pool.label} (fuite de {quantity(leak_m3h, 'm³/h', 3)})")
