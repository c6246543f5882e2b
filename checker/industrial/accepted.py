"""The inputs that a calculation accepts. Anything else is refused before it starts."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from checker.errors import InputError
from checker.french import number, quantity


class Range(NamedTuple):
    label: str
    least: float
    most: float
    unit: str = ""


RANGES = {
    "length_m": Range("la longueur", 0.1, 1000, "m"),
    "width_m": Range("la largeur", 0.1, 1000, "m"),
    "diameter_m": Range("le diamètre", 0.1, 1000, "m"),
    "liquid_m3": Range("le volume de liquide", 0.001, 1e6, "m³"),
    "mass_kg": Range("la masse", 0.001, 1e9, "kg"),
    "volume_m3": Range("le volume inflammable", 0.001, 1e9, "m³"),
    "wind_m_s": Range("le vent", 0, 60, "m/s"),
    "humidity_percent": Range("l'humidité relative", 1, 100, "%"),
    "temperature_c": Range("la température de l'air", -30, 60, "°C"),
    "burning_rate_kg_m2_s": Range("le débit de combustion", 0.001, 1, "kg/m²/s"),
    "regression_mm_min": Range("la vitesse de régression", 0.1, 50, "mm/min"),
    "leak_m3h": Range("le débit de la fuite", 0.001, 1e5, "m³/h"),
    "vapour_density_kg_m3": Range("la masse volumique des vapeurs", 0.05, 20, "kg/m³"),
    "flame_length_m": Range("la longueur de flamme", 0.1, 1000, "m"),
    "emissive_power_kw_m2": Range("le pouvoir émissif", 1, 400, "kW/m²"),
    "smoky_power_kw_m2": Range("le pouvoir émissif des fumées", 1, 400, "kW/m²"),
    "radiative_fraction": Range("la fraction radiative", 0.01, 1),
    "storage_height_m": Range("la hauteur de stockage", 0.1, 50, "m"),
    "target_height_m": Range("la hauteur de la cible", 0, 100, "m"),
    "distance_m": Range("la distance", 0.1, 10_000, "m"),
    "exposure_s": Range("la durée d'exposition", 1, 3600, "s"),
    "screen_height_m": Range("la hauteur de l'écran", 0.1, 100, "m"),
    "screen_distance_m": Range("la distance de l'écran", 0, 1000, "m"),
    "pallet_side_m": Range("chaque dimension de la palette", 0.1, 10, "m"),
    "pallet_count": Range("le nombre de palettes", 1, 1e6),
    "pallet_power_kw": Range("la puissance de la palette", 1, 1e5, "kW"),
    "pallet_duration_min": Range("la durée de combustion de la palette", 1, 1440, "min"),
    "time_step_s": Range("le pas de temps", 2, 60, "s"),
    "wavelength_m": Range("la longueur d'onde", 0.01, 10_000, "m"),
    "wall_height_m": Range("la hauteur du mur", 0.1, 100, "m"),
}


def check(**values: float | None) -> None:
    for name, value in values.items():
        label, least, most, unit = RANGES[name]
        if value is not None and not least <= value <= most:
            given = f"{value:g}".replace(".", ",")
            raise InputError(
                f"{label} doit être entre {number(least, 3)} et {quantity(most, unit)} "
                f"(valeur donnée : {given})."
            )


@contextmanager
def within(place: str) -> Iterator[None]:
    """Prefix the place of a refusal with that of the block being computed."""
    try:
        yield
    except InputError as error:
        raise InputError(error.cause, place=".".join(filter(None, (place, error.place)))) from error
