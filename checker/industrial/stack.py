"""The flame of a stack of pallets that all burn at once. Oméga 2, part B, section 5.3."""

import math
from dataclasses import dataclass

from checker.errors import InputError
from checker.french import number, quantity
from checker.industrial import accepted, air, correlations
from checker.industrial.base import Base
from checker.industrial.data import table
from checker.industrial.flame import Fire, Flame, Level, tilt_warnings
from checker.industrial.method import Method, method
from checker.industrial.pallet import Pallet

NOT_FLUMILOG = (
    "Ce calcul n'est pas l'outil FLUMILOG et n'a aucune valeur pour un dossier ICPE : il n'en "
    "reprend que la palette et la flamme d'un feu généralisé, sans propagation, paroi ni toiture."
)
_LARGEST_Q = 10  # section 5.3.2
_LEAST_FLAME_M = 0.001  # a slice of flame needs a height


def stack_method(**changes: float | str | None) -> Method:
    """The weather and the target of part B. The correlations that a method names are not used."""
    given = {key: value for key, value in changes.items() if value is not None}
    return method("gtdli", **(table("pallets")["method"] | given))


@dataclass(frozen=True)
class StackFlame:
    """The flame over stored solids that release a given power."""

    q_star: float
    free_m: float  # above the stack, by Zukoski's correlation
    above_m: float  # the same, capped
    top_m: float
    fraction: float
    balance_kw_m2: float
    emissive_kw_m2: float  # the balance, capped

    @property
    def warnings(self) -> list[str]:
        found = []
        if self.q_star > _LARGEST_Q:
            found.append(f"Q* dépasse {_LARGEST_Q} : la corrélation de Zukoski est extrapolée.")
        if self.balance_kw_m2 > self.emissive_kw_m2:
            found.append(
                "Le bilan d'énergie donne un pouvoir émissif de "
                f"{quantity(self.balance_kw_m2, 'kW/m²', 0)}, ramené à "
                f"{quantity(self.emissive_kw_m2, 'kW/m²')}, celui d'une flamme sans fumée (Mudan "
                "et Croce) : un stockage aussi massif ne brûle pas tout entier à la fois."
            )
        return found


def stack_flame(base: Base, height_m: float, power_kw: float, weather: Method) -> StackFlame:
    data, diameter = table("pallets")["flame"], base.diameter_m()
    # Q* is that of a round fire of the same power per square metre of ground.
    round_power = power_kw / base.area_m2 * math.pi * diameter**2 / 4
    q_star = correlations.reduced_power(
        round_power, diameter, weather.air_density, weather.temperature_c
    )
    free_m = max(correlations.zukoski(q_star, diameter, solids=True), _LEAST_FLAME_M)
    above_m = min(free_m, data["above_stack_cap"] * height_m)
    top_m = height_m + above_m
    least, most = data["radiative_fraction"]
    fraction = min(most, max(least, correlations.solids_radiative_fraction(diameter)))
    balance = fraction * power_kw / (base.perimeter_m * top_m)
    emissive = min(balance, correlations.LUMINOUS_KW_M2)
    return StackFlame(q_star, free_m, above_m, top_m, fraction, balance, emissive)


def stack_tilt(base: Base, wind: float, weather: Method) -> float:
    density = weather.air_density
    return correlations.welker_sliepcevich(wind, base.diameter_m(), density, vapour=density)


def stack_levels(upright_m: float, top_m: float, tilt: float) -> tuple[Level, ...]:
    """The wind leaves the height as it is (section 5.3.3), and cannot bend the stack itself."""
    return Level(0, 0), Level(upright_m, 0), Level(top_m, (top_m - upright_m) * math.tan(tilt))


def stack_fire(
    base: Base,
    height_m: float,
    pallet: Pallet,
    weather: Method,
    *,
    count: float | None = None,
) -> Fire:
    """Without a `count`, pallets fill the whole stack. Still air counts too (section 5.6)."""
    accepted.check(storage_height_m=height_m, pallet_count=count)
    data = table("pallets")["flame"]
    warnings = [NOT_FLUMILOG, *pallet.warnings]
    room = base.area_m2 * height_m / pallet.volume_m3
    if count is not None and count > room * 1.001:
        raise InputError(f"ce stockage ne peut contenir que {number(room, 1)} de ces palettes.")
    power = (count or room) * pallet.power_kw
    diameter = base.diameter_m()
    shape = stack_flame(base, height_m, power, weather)
    warnings += shape.warnings
    top_m, emissive = shape.top_m, shape.emissive_kw_m2
    capped = f"{number(data['above_stack_cap'])} fois le stockage"
    origin = capped if shape.above_m < shape.free_m else "Zukoski"

    working = [
        ("Méthode", "feu généralisé d'un stockage (Oméga 2, partie B, § 5.1 et 5.3)"),
        *pallet.working,
        ("Stockage", f"{base.label}, {quantity(base.area_m2, 'm²', 1)}"),
        ("Hauteur de stockage", quantity(height_m, "m")),
        ("Palettes en feu", number(count) if count else f"{number(room, 1)} (volume plein)"),
        ("Puissance", quantity(power / 1000, "MW")),
        ("Diamètre équivalent", quantity(diameter, "m")),
        ("Puissance adimensionnée Q*", number(shape.q_star, 3)),
        ("Flamme au-dessus du stockage", f"{quantity(shape.above_m, 'm')} ({origin})"),
        ("Hauteur de flamme", quantity(top_m, "m")),
        ("Fraction radiative", number(shape.fraction, 3)),
        ("Pouvoir émissif", quantity(emissive, "kW/m²", 1)),
    ]
    flames = []
    for wind in sorted({0.0, weather.wind_m_s}):
        tilt = stack_tilt(base, wind, weather)
        levels = stack_levels(height_m, top_m, tilt)
        flames.append(Flame(base, weather.air, levels, (emissive, emissive)))
        if wind:
            angle = f"{quantity(math.degrees(tilt), '°', 1)} (Welker et Sliepcevich)"
            working.append((f"Inclinaison, vent de {quantity(wind, 'm/s', 1)}", angle))
    if any(flame.reach_m for flame in flames):
        warnings += tilt_warnings(diameter)
    working.append(("Transmissivité", air.describe(weather.air)))
    return Fire(
        tuple(flames),
        diameter,
        power,
        emissive * base.perimeter_m * top_m,
        pallet.duration_min,
        tuple(working),
        tuple(warnings),
    )
