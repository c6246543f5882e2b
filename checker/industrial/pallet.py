"""The power and burning time of one pallet. Oméga 2, part B, section 5.1."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from checker.errors import InputError
from checker.french import number, quantity
from checker.industrial import accepted
from checker.industrial.data import key_of, table
from checker.model.industrial import StoredGoods

Size = tuple[float, float, float]


@dataclass(frozen=True)
class Pallet:
    label: str
    size_m: Size
    power_kw: float
    duration_min: float
    details: tuple[tuple[str, str], ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def volume_m3(self) -> float:
        return math.prod(self.size_m)

    @property
    def working(self) -> tuple[tuple[str, str], ...]:
        size = " × ".join(number(side) for side in self.size_m)
        return (
            ("Palette", f"{self.label}, {size} m"),
            *self.details,
            ("Puissance d'une palette", quantity(self.power_kw, "kW", 0)),
            ("Durée de combustion", quantity(self.duration_min, "min", 1)),
        )


def _size(size_m: Size | None) -> Size:
    length, width, height = size_m or table("pallets")["standard_size_m"]
    for side in (length, width, height):
        accepted.check(pallet_side_m=side)
    return length, width, height


def standard_pallet(name: str, size_m: Size | None = None) -> Pallet:
    rows = table("pallets")["standard"]
    row = rows[key_of(name, rows, "palette type inconnue")]
    size = _size(size_m)
    scale = math.prod(size) / math.prod(_size(None))
    return Pallet(row["label"], size, row["power_kw"] * scale, float(row["duration_min"]))


def measured_pallet(power_kw: float, duration_min: float, size_m: Size | None = None) -> Pallet:
    accepted.check(pallet_power_kw=power_kw, pallet_duration_min=duration_min)
    return Pallet("caractérisée par essai", _size(size_m), power_kw, duration_min)


def material_key(name: str) -> str:
    data = table("pallets")
    return key_of(name, data["combustibles"] | data["inerts"], "matériau inconnu")


def compactness_factor(combustible_share: float, inert_share: float) -> float:
    """The report's ratio_pyro (section 5.1.1.3), from the shares of the pallet's volume."""
    x, y = combustible_share, inert_share
    if y >= 1 - 2 * x and x < 0.783:
        return max(1.0, -28.7 * (x + y) ** 2 + 29.796 * (x + y) - 4.729)
    if y < 1 - 2 * x and x > 0.115:
        airy = x - y / 5.565
        return max(1.0, -15.533 * airy**2 + 14.727 * airy - 0.487)
    return 1.0


def _absorbable_kj_kg(inert: Mapping[str, Any]) -> float:
    data = table("pallets")
    if "change_c" not in inert:
        return float(inert["capacity"] * data["temperature_rise_k"])
    return float(inert["capacity"] * (inert["change_c"] - data["ambient_c"]) + inert["latent"])


def composed_pallet(masses_kg: Iterable[tuple[str, float]], size_m: Size | None = None) -> Pallet:
    data = table("pallets")
    size = _size(size_m)
    burning: list[tuple[Mapping[str, Any], float]] = []
    inert: list[tuple[Mapping[str, Any], float]] = []
    for name, mass in masses_kg:
        key = material_key(name)
        if mass != 0:
            accepted.check(mass_kg=mass)
            group, rows = (inert, "inerts") if key in data["inerts"] else (burning, "combustibles")
            group.append((data[rows][key], mass))
    if not burning:
        raise InputError("la palette ne contient aucun matériau combustible.")
    volume = math.prod(size)
    burning_share = sum(mass / row["density"] for row, mass in burning) / volume
    inert_share = sum(mass / row["density"] for row, mass in inert) / volume
    if burning_share + inert_share > 1 + 1e-9:
        raise InputError(
            f"ces matériaux occupent {quantity((burning_share + inert_share) * volume, 'm³')} et "
            f"ne tiennent pas dans une palette de {quantity(volume, 'm³')}."
        )

    burning_kg = sum(mass for _, mass in burning)
    heat_kj_kg = 1000 * sum(row["heat"] * mass for row, mass in burning) / burning_kg
    rate = sum(row["rate"] * mass for row, mass in burning) / burning_kg
    residue = data["residue"]
    unburnt = residue["fraction"] if inert_share > residue["above_inert_share"] else 0
    available_kj = burning_kg * (1 - unburnt) * heat_kj_kg
    absorbable_kj = sum(_absorbable_kj_kg(row) * mass for row, mass in inert)
    # γ/(1+γ) goes through the report's three points: 0 at γ = 0, ½ at γ = 1, 1 at infinity.
    absorbed_kj = absorbable_kj * available_kj / (available_kj + absorbable_kj)
    released_kj = available_kj - absorbed_kj
    factor = compactness_factor(burning_share, inert_share)
    compact_kw = rate * size[0] * size[1] * heat_kj_kg
    # Where the report's iteration settles: P = factor × (compact − absorbed/t), P·t = released.
    seconds = (released_kj + factor * absorbed_kj) / (factor * compact_kw)

    longest = float(data["longest_min"])
    capped = f"La durée de combustion est plafonnée à {quantity(longest, 'min')} (§ 5.1.1.4)."
    contents = ", ".join(f"{row['label']} {quantity(mass, 'kg')}" for row, mass in burning + inert)
    details = (
        ("Composition", contents),
        ("Chaleur de combustion moyenne", quantity(heat_kj_kg / 1000, "MJ/kg", 1)),
        ("Débit de combustion moyen", quantity(rate, "kg/m²/s", 4)),
        ("Volume combustible", quantity(100 * burning_share, "%", 1)),
        ("Volume incombustible", quantity(100 * inert_share, "%", 1)),
        ("Énergie absorbée", quantity(absorbed_kj / 1000, "MJ", 0)),
        ("Facteur de compacité", number(factor)),
    )
    return Pallet(
        "de composition connue",
        size,
        released_kj / seconds,
        min(seconds / 60, longest),
        details,
        (capped,) if seconds / 60 > longest else (),
    )


def declared_pallet(goods: StoredGoods, default_height_m: float | None = None) -> Pallet:
    length, width, height = _size(None)
    size = (
        goods.pallet_length_m or length,
        goods.pallet_width_m or width,
        goods.pallet_height_m or default_height_m or height,
    )
    if goods.pallet:
        return standard_pallet(goods.pallet, size)
    if goods.pallet_power_kw and goods.pallet_duration_min:
        return measured_pallet(goods.pallet_power_kw, goods.pallet_duration_min, size)
    if not goods.contents:
        raise InputError(
            "décrivez la palette : pallet, contents, ou pallet_power_kw avec pallet_duration_min."
        )
    return composed_pallet([(item.material, item.mass_kg) for item in goods.contents], size)
