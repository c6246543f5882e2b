"""The flame of a burning pool. Oméga 2, part A, and SAFEGE's note."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from checker.errors import InputError
from checker.french import number, quantity
from checker.industrial import accepted, air, correlations
from checker.industrial.base import Base
from checker.industrial.burning_rate import GIVEN, burning_rate, flame_fuel
from checker.industrial.data import Fuel, fuel, table
from checker.industrial.flame import Fire, Flame, Slices, layers, leaning, tilt_warnings
from checker.industrial.method import EMISSIVE_MODELS, HEIGHT_MODELS, Method

# The ranges that part A states, in sections 3.2.1 to 3.5.1.
_SLENDERNESS = {"thomas": (3, 10), "moorhouse": (1, 3), "heskestad": (0.5, 100)}
_ZUKOSKI_DIAMETERS_M = (0.1, 0.5)
_ZUKOSKI_LARGEST_Q = 40
_FRACTION_LARGEST_DIAMETER_M = 10


def pool_fire(
    base: Base,
    liquid: Fuel,
    method: Method,
    *,
    mass_kg: float | None = None,
    volume_m3: float | None = None,
    winds_m_s: Sequence[float] = (),
    widen_base: bool = False,
    fastest: bool = False,
) -> Fire:
    """One flame for each of `winds_m_s`, or else for the method's own wind.

    `widen_base` is for a wind that blows along x. `fastest` is that of `burning_rate`.
    """
    accepted.check(mass_kg=mass_kg, liquid_m3=volume_m3)
    if mass_kg is not None and volume_m3 is not None:
        raise InputError("indiquez la masse ou le volume de liquide, pas les deux.")
    if widen_base and not any(winds_m_s or [method.wind_m_s]):
        raise InputError("la base de la flamme ne s'élargit que sous le vent ; indiquez --wind.")
    pool = _Pool(base, liquid, method, widen_base, fastest)
    flames = tuple(pool.flame(wind) for wind in winds_m_s or [method.wind_m_s])
    mass = mass_kg if volume_m3 is None else volume_m3 * liquid.density
    duration = None if mass is None else mass / (pool.liquid_rate * base.area_m2) / 60
    pool.show("Transmissivité", air.describe(method.air))
    if mass is not None and duration is not None:
        rate = quantity(pool.liquid_rate, "kg/m²/s", 4)
        slower = f"à {rate}" if pool.liquid_rate < pool.rate else ""
        pool.show("Durée", f"{quantity(duration, 'min', 1)} pour {quantity(mass, 'kg', 0)}", slower)
    first = flames[0]
    return Fire(
        flames,
        pool.diameter,
        pool.power,
        first.mean_power_kw_m2 * base.perimeter_m * first.length_m,
        duration,
        tuple(dict.fromkeys(pool.working)),
        tuple(dict.fromkeys(pool.warnings)),
    )


@dataclass
class _Pool:
    """Works through the correlations, noting each step and each range that it leaves."""

    base: Base
    liquid: Fuel
    method: Method
    widen_base: bool
    fastest: bool
    working: list[tuple[str, str]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        base, liquid, method = self.base, self.liquid, self.method
        self.diameter = base.diameter_m(method.elongation)
        self.show("Méthode", method.label + (", modifié" if method.modified else ""))
        self.burnt = flame_fuel(liquid, method)
        burnt_as = f", avec la flamme de l'{self.burnt.label}" if self.burnt != liquid else ""
        self.show("Combustible", liquid.label + burnt_as)
        self.show("Nappe", f"{base.label}, {quantity(base.area_m2, 'm²', 1)}")
        self.show("Diamètre équivalent", quantity(self.diameter, "m"))
        rate = burning_rate(liquid, method, self.diameter, base.area_m2, fastest=self.fastest)
        self.rate, self.liquid_rate = rate.of_flame, rate.of_liquid
        self.warnings += rate.warnings
        self.show("Débit de combustion", quantity(self.rate, "kg/m²/s", 4), rate.origin)
        self.power = self.rate * base.area_m2 * self.burnt.heat * 1000
        self.show("Puissance", quantity(self.power / 1000, "MW"), "combustion complète")
        if liquid.family == "liquefied_gas":
            self.warnings.append(
                "Gaz liquéfié : seul le feu d'une nappe est calculé. Le jet enflammé, l'explosion "
                "du nuage et la boule de feu (BLEVE) d'un réservoir sous pression ne le sont pas."
            )

    def show(self, label: str, value: str, origin: str = "") -> None:
        self.working.append((label, f"{value} ({origin})" if origin else value))

    def flame(self, wind: float) -> Flame:
        case = f", vent de {quantity(wind, 'm/s', 1)}" if wind else ", sans vent"
        length, origin = self._length(wind)
        if self.method.storage_height_m:
            times = table("presets")["storage_height_cap"]
            if length > times * self.method.storage_height_m:
                origin = f"{times} fois la hauteur de stockage ; {origin} : {quantity(length, 'm')}"
                length = times * self.method.storage_height_m
        self.show("Longueur de flamme" + case, quantity(length, "m"), origin)
        tilt = self._tilt(wind) if wind else 0.0
        slices, origin, varies = self._emissive_power(length)
        base = self._widened_base(wind, case) if wind and self.widen_base else self.base
        flame = leaning(base, self.method.air, length, tilt, slices)
        if wind:
            self.show(
                "Inclinaison" + case, quantity(flame.tilt_deg, "°", 1), "Welker et Sliepcevich"
            )
        power = quantity(flame.mean_power_kw_m2, "kW/m²", 1)
        self.show("Pouvoir émissif" + (case if varies else ""), power, origin)
        if flame.mean_power_kw_m2 * self.base.perimeter_m * length > self.power:
            self.warnings.append(
                "Cette flamme rayonne plus d'énergie que le feu n'en dégage : le résultat est "
                "majorant, revoyez le couple longueur de flamme et pouvoir émissif."
            )
        return flame

    def _widened_base(self, wind: float, case: str) -> Base:
        extra_m = correlations.widened_diameter(wind, self.diameter) - self.diameter
        self.show("Élargissement de la base" + case, quantity(extra_m, "m"), "Moorhouse")
        if extra_m:
            self.warnings.append(
                f"La base de la flamme déborde de {quantity(extra_m, 'm', 1)} sous le vent ; les "
                "distances restent comptées depuis le bord de la nappe."
            )
        return self.base.stretched(extra_m)

    def _length(self, wind: float) -> tuple[float, str]:
        method, diameter = self.method, self.diameter
        if method.flame_length_m:
            return method.flame_length_m, GIVEN
        model, density = method.height_model, method.air_density
        name = HEIGHT_MODELS[model]
        if model == "thomas" and wind:
            length = correlations.thomas_with_wind(self.rate, diameter, density, wind)
        elif model == "thomas":
            length = correlations.thomas(self.rate, diameter, density)
        elif model == "moorhouse":
            length = correlations.moorhouse(self.rate, diameter, density)
        elif model == "heskestad":
            length = correlations.heskestad(self.power, diameter)
        else:
            length = self._zukoski()
        if length <= 0:
            raise InputError(
                f"la corrélation de {name} ne donne pas de flamme pour un feu aussi large et aussi "
                "peu puissant ; choisissez-en une autre."
            )
        least, most = _SLENDERNESS.get(model, (0, float("inf")))
        if not least <= length / diameter <= most:
            self.warnings.append(
                f"La corrélation de {name} est extrapolée : elle vaut pour un rapport longueur de "
                f"flamme / diamètre de {number(least)} à {number(most)}."
            )
        if wind and model != "thomas":
            self.warnings.append(f"La corrélation de {name} est prise sans correction du vent.")
        return length, name

    def _zukoski(self) -> float:
        method, (least, most) = self.method, _ZUKOSKI_DIAMETERS_M
        q_star = correlations.reduced_power(
            self.power, self.diameter, method.air_density, method.temperature_c
        )
        self.show("Puissance adimensionnée Q*", number(q_star, 3))
        if q_star > _ZUKOSKI_LARGEST_Q or not least <= self.diameter <= most:
            self.warnings.append(
                f"La corrélation de Zukoski est extrapolée : elle vient de feux de {number(least)} "
                f"à {quantity(most, 'm')} de diamètre, avec Q* inférieur à {_ZUKOSKI_LARGEST_Q}."
            )
        return correlations.zukoski(q_star, self.diameter)

    def _tilt(self, wind: float) -> float:
        vapour = self.method.vapour_density_kg_m3 or self.burnt.vapour
        if vapour is None:
            vapour = fuel("gasoline").vapour or 0
            self.warnings.append(
                "L'inclinaison est calculée avec la masse volumique des vapeurs d'essence "
                f"({quantity(vapour, 'kg/m³')}) ; des vapeurs plus légères couchent plus la flamme."
            )
        self.warnings += tilt_warnings(self.diameter)
        return correlations.welker_sliepcevich(wind, self.diameter, self.method.air_density, vapour)

    def _emissive_power(self, length: float) -> tuple[Slices, str, bool]:
        """The flame's slices, where their power comes from, and whether it follows the length."""
        method, model = self.method, self.method.emissive_model
        if method.emissive_by_fuel:
            model = "mudan_croce" if self.liquid.sooty else "radiative_fraction"
        if model == "layered":
            data = table("presets")["layers"]
            clear = method.emissive_power_kw_m2 or data["clear_kw_m2"]
            smoky = method.smoky_power_kw_m2 or min(clear, data["smoky_kw_m2"])
            origin = f"moyenne, de {number(clear)} au pied à {quantity(smoky, 'kW/m²')} au sommet"
            return layers(clear, smoky, data["end_share"]), origin, False
        if method.emissive_power_kw_m2:
            return ((1.0, method.emissive_power_kw_m2),), GIVEN, False
        if model == "radiative_fraction":
            fraction = self._radiative_fraction()
            power = fraction * self.power / (self.base.perimeter_m * length)
            return ((1.0, power),), f"fraction radiative de {number(fraction)}", True
        if not self.liquid.sooty:
            self.warnings.append(
                "La corrélation de Mudan et Croce ne vaut que pour un feu chargé de suies, ce qui "
                "n'est pas le cas de ce combustible. Indiquez un pouvoir émissif."
            )
        power = correlations.mudan_croce(self.diameter)
        return ((1.0, power),), EMISSIVE_MODELS["mudan_croce"], False

    def _radiative_fraction(self) -> float:
        if self.method.radiative_fraction:
            return self.method.radiative_fraction
        fraction = self.burnt.fraction
        if fraction is None:
            fraction = max(row.get("fraction", 0) for row in table("fuels")["fuels"].values())
            self.warnings.append(
                f"Aucune fraction radiative n'est tabulée pour « {self.liquid.label} » : la plus "
                f"forte du tableau, {number(fraction)}, est retenue."
            )
        if self.diameter > _FRACTION_LARGEST_DIAMETER_M:
            self.warnings.append(
                "La fraction radiative tabulée vient de nappes d'environ 1 m ; au-delà de "
                f"{_FRACTION_LARGEST_DIAMETER_M} m, les mesures ne dépassent guère 0,1."
            )
        return fraction
