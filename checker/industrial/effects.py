"""How far a fire's effects reach: the thresholds and doses of the arrêté du 29 septembre 2005."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.french import quantity
from checker.industrial import accepted
from checker.industrial.air import NEAR_FIELD_M
from checker.industrial.correlations import thermal_dose
from checker.industrial.data import Threshold, thresholds
from checker.industrial.flame import Working
from checker.industrial.method import TARGETS
from checker.industrial.profile import Profile

_POINT_SOURCE_DIAMETERS = 5  # Oméga 2, common part, section 5.1

Reach = list[tuple[Threshold, float | None]]


@dataclass(frozen=True)
class Reading:
    distance_m: float
    flux_kw_m2: float
    dose: float | None


@dataclass(frozen=True)
class Effects:
    profile: Profile
    distances: Reach
    exposure_s: float | None
    dose_distances: Reach  # empty without an exposure time
    readings: list[Reading]
    working: Working
    warnings: tuple[str, ...]


def effects(
    profile: Profile, at_m: Sequence[float] = (), exposure_s: float | None = None
) -> Effects:
    accepted.check(exposure_s=exposure_s)
    for distance in at_m:
        accepted.check(distance_m=distance)
    by_flux = thresholds()
    by_dose = [threshold for threshold in by_flux if threshold.dose and exposure_s]
    levels = [threshold.flux_kw_m2 for threshold in by_flux]
    levels += [
        (threshold.dose / exposure_s) ** 0.75
        for threshold in by_dose
        if threshold.dose and exposure_s
    ]
    found = profile.distances_to(levels)
    readings = [
        Reading(distance, float(flux), thermal_dose(flux, exposure_s) if exposure_s else None)
        for distance, flux in zip(at_m, profile.flux_at(at_m) if at_m else (), strict=True)
    ]
    shown = [distance for distance in (*found, *at_m) if distance is not None]
    return Effects(
        profile,
        list(zip(by_flux, found[: len(by_flux)], strict=True)),
        exposure_s,
        list(zip(by_dose, found[len(by_flux) :], strict=True)),
        readings,
        (*profile.fire.working, *_working(profile)),
        (*profile.fire.warnings, *_warnings(profile, shown)),
    )


def _working(profile: Profile) -> Working:
    height = quantity(profile.target_height_m, "m")
    lines = [("Cible", f"{TARGETS[profile.target]}, à {height} du sol")]
    if profile.point_source:
        radiated = quantity(profile.fire.radiated_kw / 1000, "MW")
        lines.append(("Source ponctuelle", f"{radiated} rayonnés, sans absorption par l'air"))
    if screen := profile.screen:
        height, distance = quantity(screen.height_m, "m"), quantity(screen.distance_m, "m")
        lines.append(("Écran", f"{height} de haut, à {distance} du feu, supposé tenir au feu"))
    return tuple(lines)


def _warnings(profile: Profile, distances_m: Sequence[float]) -> list[str]:
    nearest, fire = min(distances_m, default=float("inf")), profile.fire
    warnings = []
    if profile.point_source:
        valid_m = _POINT_SOURCE_DIAMETERS * fire.diameter_m
        if nearest < valid_m:
            warnings.append(
                f"La source ponctuelle ne vaut qu'au-delà de {_POINT_SOURCE_DIAMETERS} diamètres, "
                f"soit {quantity(valid_m, 'm', 0)}."
            )
    elif nearest < NEAR_FIELD_M and fire.flames[0].air.model != "none":
        warnings.append(
            f"À moins de {quantity(NEAR_FIELD_M, 'm')}, les corrélations de transmissivité ne "
            "sont pas valides : les résultats y sont indicatifs."
        )
    if nearest < fire.reach_m:
        warnings.append(
            f"La flamme inclinée surplombe le sol jusqu'à {quantity(fire.reach_m, 'm', 1)} ; la "
            "convection et le contact des flammes, non calculés, s'y ajoutent au rayonnement."
        )
    return warnings
