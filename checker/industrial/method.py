"""The correlations and weather of a pool fire: a preset, then the user's changes."""

from dataclasses import dataclass, field

from checker.errors import InputError
from checker.industrial import accepted, air
from checker.industrial.data import key_of, table

HEIGHT_MODELS = {
    "thomas": "Thomas",
    "moorhouse": "Moorhouse",
    "heskestad": "Heskestad",
    "zukoski": "Zukoski",
}
EMISSIVE_MODELS = {
    "mudan_croce": "Mudan et Croce",
    "radiative_fraction": "fraction radiative",
    "layered": "en tranches",
}
TARGETS = {
    "vertical": "surface verticale face au feu",
    "horizontal": "surface horizontale",
    "max": "surface la plus exposée (norme du vecteur de forme)",
    "cube": "cube élémentaire",
}
_CHOICES = {
    "height_model": (HEIGHT_MODELS, "corrélation de hauteur inconnue"),
    "emissive_model": (EMISSIVE_MODELS, "modèle de pouvoir émissif inconnu"),
    "transmissivity": (air.LABELS, "corrélation de transmissivité inconnue"),
    "target": (TARGETS, "cible inconnue"),
}
# The working shows these on a line of their own, and the flame stays the preset's.
_SHOWN_APART = {"transmissivity", "target", "target_height_m"}
_OF_EMISSION = {"emissive_model", "emissive_power_kw_m2", "smoky_power_kw_m2"}


@dataclass(frozen=True)
class Method:
    name: str
    label: str
    elongation: float
    wind_m_s: float
    humidity_percent: float
    temperature_c: float
    air_density: float
    height_model: str
    emissive_model: str
    transmissivity: str
    target: str
    target_height_m: float
    family_rates: dict[str, float] = field(default_factory=dict)
    family_fuels: dict[str, str] = field(default_factory=dict)
    emissive_by_fuel: bool = True  # until the user says anything of the emissive power
    burning_rate_kg_m2_s: float | None = None
    regression_mm_min: float | None = None
    vapour_density_kg_m3: float | None = None
    flame_length_m: float | None = None
    storage_height_m: float | None = None
    emissive_power_kw_m2: float | None = None
    smoky_power_kw_m2: float | None = None
    radiative_fraction: float | None = None
    modified: bool = False

    @property
    def air(self) -> air.Air:
        saturation = air.saturation_pressure(self.temperature_c)
        return air.Air(self.transmissivity, self.humidity_percent, saturation)


def choice(key: str, name: str) -> str:
    labels, what = _CHOICES[key]
    return key_of(name, {value: {"label": label} for value, label in labels.items()}, what)


def method(preset: str, **changes: float | str | None) -> Method:
    data = table("presets")
    name = key_of(preset, data["presets"], "modèle inconnu")
    settings = data["defaults"] | data["presets"][name]
    given: dict[str, float | str] = {}
    for key, value in changes.items():
        if isinstance(value, str):
            given[key] = choice(key, value)
        elif value is not None:
            accepted.check(**{key: value})
            given[key] = value
    if "radiative_fraction" in given and "emissive_power_kw_m2" not in given:
        given.setdefault("emissive_model", "radiative_fraction")
    if {"burning_rate_kg_m2_s", "regression_mm_min"} <= given.keys():
        raise InputError(
            "indiquez le débit de combustion ou la vitesse de régression, pas les deux."
        )
    changed = {key: value for key, value in given.items() if settings.get(key) != value}
    chosen = Method(
        name=name,
        modified=bool(changed.keys() - _SHOWN_APART),
        emissive_by_fuel=_OF_EMISSION.isdisjoint(given),
        **(settings | changed),
    )
    if chosen.smoky_power_kw_m2 and chosen.emissive_model != "layered":
        raise InputError("le pouvoir émissif des fumées ne sert qu'à la flamme en tranches.")
    return chosen
