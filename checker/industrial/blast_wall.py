"""What a wall takes off the overpressure of an explosion. Ineris, report 201450-2508532."""

import math
from dataclasses import dataclass
from typing import Any

from checker.errors import InputError
from checker.french import listing, number, quantity
from checker.industrial import accepted
from checker.industrial.data import key_of, table
from checker.model.industrial import BlastWall
from checker.model.project import Project
from checker.model.result import Notice

PRODUCTS: dict[str, dict[str, Any]] = {
    "gas": {"label": "gaz ou liquide inflammable", "aliases": ["gaz", "propane", "butane", "gpl"]},
    "hydrogen": {"label": "hydrogène"},
}
REFERENCE = "Ineris, rapport 201450-2508532"


def scope() -> str:
    least, most = table("walls")["scope_mbar"]
    return f"surpressions de {number(least)} à {quantity(most, 'mbar')}"


@dataclass(frozen=True)
class Wave:
    length_m: float
    origin: str = "valeur donnée"
    beyond_table: bool = False


@dataclass(frozen=True)
class WallEffect:
    wave: Wave
    wall_height_m: float
    ratio: float
    # The overpressure with the wall over that without, from 0 to 6 wall heights behind it.
    attenuation: tuple[float, ...]
    negligible: tuple[bool, ...]
    protected_depth_m: float
    warnings: tuple[str, ...]

    @property
    def protects(self) -> bool:
        return not self.negligible[0]

    @property
    def conclusion(self) -> str:
        if not self.protects:
            return "le mur n'a pas d'effet protecteur"
        if not self.protected_depth_m:
            return "seul le pied du mur est protégé"
        return f"la zone protégée s'étend jusqu'à {quantity(self.protected_depth_m, 'm')} du mur"

    @property
    def working(self) -> tuple[tuple[str, str], ...]:
        bound = "plus de " if self.wave.beyond_table else ""
        return (
            ("Méthode", REFERENCE),
            ("Domaine de validité", scope()),
            ("Longueur d'onde", f"{bound}{quantity(self.wave.length_m, 'm')} ({self.wave.origin})"),
            ("Hauteur du mur", quantity(self.wall_height_m, "m")),
            ("Longueur d'onde / hauteur", bound + number(self.ratio)),
        )


def tabulated_wave(
    *,
    mass_kg: float | None = None,
    volume_m3: float | None = None,
    product: str = "gas",
    explosion_type: int = 1,
) -> Wave:
    """The longest wave of the cloud's class in Tableau 1 or 2: the one a wall stops least."""
    accepted.check(mass_kg=mass_kg, volume_m3=volume_m3)
    by_type = table("walls")["wavelengths"]
    if explosion_type not in by_type:
        raise InputError("le type d'explosion doit être 1 ou 2.")
    if mass_kg is None and volume_m3 is None:
        raise InputError("indiquez la masse ou le volume inflammable du nuage.")
    key = key_of(product, PRODUCTS, "produit inconnu")
    origin = f"tableau {explosion_type}, {PRODUCTS[key]['label']}"
    classes = by_type[explosion_type][key]
    for most_kg, most_m3, wavelength in classes:
        if (mass_kg or 0) <= most_kg and (volume_m3 or 0) <= most_m3:
            return Wave(float(wavelength), f"{origin}, haut de la classe")
    return Wave(float(classes[-1][2]), origin, beyond_table=True)


def wall_effect(wave: Wave, wall_height_m: float) -> WallEffect:
    accepted.check(wavelength_m=wave.length_m, wall_height_m=wall_height_m)
    data = table("walls")
    ratio = wave.length_m / wall_height_m
    laws = [data["slope"] * math.log(ratio) + offset for offset in data["offsets"]]
    attenuation = [1.0 if wave.beyond_table else min(1.0, max(data["best"], law)) for law in laws]
    too_long = ratio > data["no_effect_from_ratio"]
    negligible = [too_long or share > data["negligible_above"] for share in attenuation]
    deepest = data["depth_classes"][0][1]
    heights = min(deepest, max(0, negligible.count(False) - 1))
    summary = next((depth for most, depth in data["depth_classes"] if ratio <= most), 0)

    warnings = []
    if wave.beyond_table:
        warnings.append("Le nuage dépasse la dernière classe chiffrée : aucun effet n'est retenu.")
    elif too_long:
        warnings.append(
            f"Le rapport longueur d'onde / hauteur dépasse {data['no_effect_from_ratio']}, limite "
            "des abaques : le mur est sans effet."
        )
    if min(laws) < data["best"]:
        warnings.append(
            f"Le coefficient est relevé à {number(data['best'])}, meilleur cas admis par l'Ineris."
        )
    if summary < heights:
        warnings.append(
            "Le tableau 3 du rapport, qui résume ces lois par classes, limite la zone protégée "
            + (f"à {quantity(summary * wall_height_m, 'm')}." if summary else "au pied du mur.")
        )
    return WallEffect(
        wave,
        wall_height_m,
        ratio,
        tuple(attenuation),
        tuple(negligible),
        float(heights * wall_height_m),
        tuple(warnings),
    )


def advisories(project: Project) -> list[Notice]:
    limits = (
        f"Cet avis ne vaut que pour les {scope()} d'une explosion de nuage à l'air libre : ni la "
        "boule de feu ni les projections ne sont étudiées. Il ne change pas le verdict."
    )
    return [
        Notice(
            kind="advisory",
            text=f"Mur devant « {fuel.label or fuel.id} » : {_opinion(fuel.blast_wall)} {limits}",
            reference=REFERENCE,
        )
        for fuel in project.stored_fuels or ()
        if fuel.blast_wall
    ]


def _opinion(wall: BlastWall) -> str:
    if wall.height_m is None or wall.gas_mass_kg is None:
        inputs = {
            "sa hauteur (blast_wall.height_m)": wall.height_m,
            "la masse de gaz (blast_wall.gas_mass_kg)": wall.gas_mass_kg,
        }
        lacking = listing(name for name, value in inputs.items() if value is None)
        return f"son effet n'est pas évalué ; indiquez {lacking}."
    try:
        wave = tabulated_wave(
            mass_kg=wall.gas_mass_kg, product=wall.product, explosion_type=wall.explosion_type
        )
        effect = wall_effect(wave, wall.height_m)
    except InputError as error:
        return f"son effet n'est pas évalué ; {error.cause}"
    case = (
        f"pour {quantity(wall.gas_mass_kg, 'kg')} de gaz (onde de "
        f"{'plus de ' if wave.beyond_table else ''}{quantity(wave.length_m, 'm')}) et un mur de "
        f"{quantity(wall.height_m, 'm')}, {effect.conclusion}."
    )
    if not effect.protects:
        return case
    return " ".join([case, *_gain(effect, wall.building_distance_m), *effect.warnings])


def _gain(effect: WallEffect, distance_m: float | None) -> list[str]:
    left = f"Au pied du mur, la surpression est multipliée par {number(effect.attenuation[0])}."
    if distance_m is None:
        return [left]
    side = "dans" if distance_m <= effect.protected_depth_m else "hors de"
    return [left, f"Le bâtiment, à {quantity(distance_m, 'm')}, est {side} la zone protégée."]
