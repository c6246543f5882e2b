"""The flame of a stack of pallets that all burn at once. Oméga 2, part B, section 5.3."""

import math

from checker.errors import InputError
from checker.exposure.industrial import accepted, air, correlations
from checker.exposure.industrial.base import Base
from checker.exposure.industrial.data import table
from checker.exposure.industrial.flame import Fire, Flame, Level, tilt_warnings
from checker.exposure.industrial.method import Method, method
from checker.exposure.industrial.pallet import Pallet
from checker.french import number, quantity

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

    # Q* is that of a round fire of the same power per square metre of ground.
    round_power = power / base.area_m2 * math.pi * diameter**2 / 4
    q_star = correlations.reduced_power(
        round_power, diameter, weather.air_density, weather.temperature_c
    )
    if q_star > _LARGEST_Q:
        warnings.append(f"Q* dépasse {_LARGEST_Q} : la corrélation de Zukoski est extrapolée.")
    free_m = max(correlations.zukoski(q_star, diameter, solids=True), _LEAST_FLAME_M)
    above_m = min(free_m, data["above_stack_cap"] * height_m)
    capped = f"{number(data['above_stack_cap'])} fois le stockage" if above_m < free_m else None
    top_m = height_m + above_m

    least, most = data["radiative_fraction"]
    fraction = min(most, max(least, correlations.solids_radiative_fraction(diameter)))
    balance = fraction * power / (base.perimeter_m * top_m)
    emissive = min(balance, correlations.LUMINOUS_KW_M2)
    if balance > emissive:
        warnings.append(
            f"Le bilan d'énergie donne un pouvoir émissif de {quantity(balance, 'kW/m²', 0)}, "
            f"ramené à {quantity(emissive, 'kW/m²')}, celui d'une flamme sans fumée (Mudan et "
            "Croce) : un stockage aussi massif ne brûle pas tout entier à la fois."
        )

    working = [
        ("Méthode", "feu généralisé d'un stockage (Oméga 2, partie B, § 5.1 et 5.3)"),
        *pallet.working,
        ("Stockage", f"{base.label}, {quantity(base.area_m2, 'm²', 1)}"),
        ("Hauteur de stockage", quantity(height_m, "m")),
        ("Palettes en feu", number(count) if count else f"{number(room, 1)} (volume plein)"),
        ("Puissance", quantity(power / 1000, "MW")),
        ("Diamètre équivalent", quantity(diameter, "m")),
        ("Puissance adimensionnée Q*", number(q_star, 3)),
        ("Flamme au-dessus du stockage", f"{quantity(above_m, 'm')} ({capped or 'Zukoski'})"),
        ("Hauteur de flamme", quantity(top_m, "m")),
        ("Fraction radiative", number(fraction, 3)),
        ("Pouvoir émissif", quantity(emissive, "kW/m²", 1)),
    ]
    flames = []
    for wind in sorted({0.0, weather.wind_m_s}):
        density = weather.air_density
        tilt = correlations.welker_sliepcevich(wind, diameter, density, vapour=density)
        # The wind leaves the height as it is (section 5.3.3), and cannot bend the stack itself.
        levels = (Level(0, 0), Level(height_m, 0), Level(top_m, above_m * math.tan(tilt)))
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
