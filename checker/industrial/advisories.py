"""What a wall does for a building if the gas tank behind it explodes. Never part of a verdict."""

from checker.errors import InputError
from checker.french import listing, number, quantity
from checker.industrial.blast_wall import REFERENCE, WallEffect, tabulated_wave, wall_effect
from checker.model.industrial import BlastWall
from checker.model.project import Project
from checker.model.result import Notice

_SCOPE = (
    "Cet avis ne vaut que pour la surpression d'une explosion de nuage à l'air libre : ni la boule "
    "de feu ni les projections ne sont étudiées. Il ne change pas le verdict."
)


def advisories(project: Project) -> list[Notice]:
    return [
        Notice(
            kind="advisory",
            text=f"Mur devant « {fuel.label or fuel.id} » : {_opinion(fuel.blast_wall)} {_SCOPE}",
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
        f"{'plus de ' * wave.beyond_table}{quantity(wave.length_m, 'm')}) et un mur de "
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
