"""What is said of a warehouse's fire, on its own and in an assessment."""

import math
from collections.abc import Collection

from checker.french import number, quantity
from checker.industrial import air
from checker.industrial.flame import Working, tilt_warnings
from checker.industrial.warehouse.fire import CellFire, WarehouseFire
from checker.industrial.warehouse.walls import Wall
from checker.model import vocabulary

NO_STANDING = (
    "Ce calcul n'est pas l'outil FLUMILOG et n'a aucune valeur pour un dossier ICPE.",
    "Aucune distance publiée ne permet de le vérifier.",
)
BOUNDS = {
    "Rendement de combustion": "pris égal à 1.",
    "Montée initiale des flammes": "instantanée ; les durées R, E, I et Y courent dès l'allumage.",
    "Vitesse verticale": (
        "entre deux puissances de palette du rapport, la plus forte des deux vitesses pour le "
        "flux, la plus faible pour la durée."
    ),
    "Couche chaude": (
        "sous une toiture, embrasement immédiat du haut de tous les racks pour le flux ; aucun "
        "embrasement pour la durée."
    ),
    "Front de flamme": (
        "un V qui s'élargit et descend. Face à l'allée, il a toute la hauteur du rack pour le "
        "flux, sa seule hauteur en feu pour la durée ; une allée trop large finit par être "
        "franchie."
    ),
    "Manque d'oxygène": (
        "aucun pour le flux ; pour la durée, rien ne se propage avant la chute de la toiture."
    ),
    "Toiture atteinte par les flammes": (
        "elle tombe tout entière au plus tôt ; ses débris ne ralentissent le feu que pour la durée."
    ),
    "Stockage en masse": (
        "absent du rapport ; tout brûle à la fois pour le flux, aux vitesses des racks pour "
        "la durée."
    ),
    "Flamme": (
        "elle couvre tout le stockage, et celle du feu le plus vif reste à son maximum assez "
        "longtemps pour s'éteindre avec le feu le plus long. Ses gaz ont la densité de l'air."
    ),
}
MINIMUM_RATINGS = (
    "Les degrés R, E, I et Y sont des minima : les distances valent pour toute paroi au moins "
    "aussi résistante. Une paroi affaissée disparaît donc passé E ou Y, sans faire reculer la "
    "flamme, et une cellule voisine peut s'enflammer plus tard. Une paroi chaude ne rayonne pas "
    "plus que les flammes qu'elle cache."
)
_LEFT_OUT = (
    "Les portes, les fenêtres, les fumées et les brandons ne sont pas calculés : déclarez ouvert "
    "un côté largement percé. Une cellule ne fait pas écran à une autre."
)


def minutes(value: float) -> str:
    return quantity(value, "min", 0)


def side_name(side: str) -> str:
    return vocabulary.keys("warehouse_walls")[side].label


def fate(wall: Wall, end_min: float) -> str:
    """What becomes of a wall, in minutes since its cell caught fire."""
    if wall.is_open:
        return "côté ouvert"
    events = []
    if wall.hot_min < min(wall.vanishes_min, end_min):
        events.append((wall.hot_min, f"rayonne dès {minutes(wall.hot_min)}"))
    if wall.sinks_first and wall.sinks_min < end_min:
        to = quantity(wall.residual_m, "m", 1)
        events.append((wall.sinks_min, f"s'affaisse dès {minutes(wall.sinks_min)} (reste {to})"))
    if wall.vanishes_min < end_min:
        goes = "comptée disparue" if wall.sinks_first else "disparaît"
        events.append((wall.vanishes_min, f"{goes} à {minutes(wall.vanishes_min)}"))
    if wall.goes_min >= end_min:
        spared = " (bande libre plus large que sa hauteur)" if wall.goes_min == math.inf else ""
        events.append((0, f"reste debout{spared}"))
    return ", ".join(text for _, text in sorted(events, key=lambda event: event[0]))


def _cell_working(fire: CellFire, breached: Collection[str | None]) -> Working:
    cell, both = fire.cell, fire.burning
    mode = f"{len(cell.racks.depths_m)} racks" if cell.racks else "en masse"
    flame = (
        f"{quantity(fire.peak.top_m, 'm', 1)} de haut, "
        f"{quantity(fire.peak.emissive_kw_m2, 'kW/m²', 1)}, "
        f"inclinée de {quantity(math.degrees(fire.tilt), '°', 0)} par le vent"
    )
    pallets = (
        f"{number(cell.pallet_count, 0)} de {quantity(cell.pallet.power_kw, 'kW', 0)} pendant "
        f"{minutes(cell.pallet.duration_min)}, soit {quantity(cell.energy_mj / 1000, 'GJ', 1)}"
    )
    walls = []
    for side, wall in cell.walls.items():
        fallen = " ; déjà tombée si le feu vient de là" if side in breached else ""
        walls.append((f"– paroi {side_name(side)}", fate(wall, both.end_min) + fallen))
    quickest, longest = minutes(both.quickest.end_min), minutes(math.ceil(both.end_min))
    return (
        (
            f"Cellule « {cell.id} »",
            f"{cell.box.base.label}, haute de {quantity(cell.height_m, 'm')}",
        ),
        (
            "– stockage",
            f"{mode}, {cell.store.base.label} sur {quantity(cell.storage_height_m, 'm')}",
        ),
        ("– palettes", pallets),
        ("– feu", f"{quantity(both.peak_mw, 'MW', 0)} au plus, de {quickest} à {longest}"),
        ("– flamme", flame),
        ("– toiture", f"tombe à {minutes(cell.roof_falls_min)}" if cell.roofed else "aucune"),
        *walls,
    )


def bounds() -> list[str]:
    return [f"{point} : {bound}" for point, bound in BOUNDS.items()]


def working(fire: WarehouseFire) -> Working:
    lines = [("Méthode", "feu d'entrepôt au cours du temps (Oméga 2, partie B, § 5.1 à 5.6)")]
    for rank, one in enumerate(fire.fires):
        entries = [c.breached_side(rank) for c in fire.courses if rank in c.starts_min]
        lines += _cell_working(one, entries)
    if len(fire.fires) > 1:
        lines.append(("Temps des parois", "comptés depuis l'allumage de leur cellule"))
        for course in fire.courses:
            reached = [
                f"gagne « {fire.cells[rank].id} » à {minutes(start)}"
                for rank, start in course.starts_min.items()
                if rank != course.origin
            ]
            origin = fire.cells[course.origin].id
            lines.append((f"Départ dans « {origin} »", ", ".join(reached) or "le feu y reste"))
    lines.append(("Durée", f"{minutes(math.ceil(fire.longest_min))} au plus"))
    lines.append(("Vent", f"nul, ou {quantity(fire.weather.wind_m_s, 'm/s', 1)} vers la cible"))
    lines.append(("Transmissivité", air.describe(fire.weather.air)))
    return tuple(lines)


def warnings(fire: WarehouseFire) -> list[str]:
    found = [" ".join(NO_STANDING), MINIMUM_RATINGS, _LEFT_OUT]
    for one in fire.fires:
        remarks = (*one.cell.pallet.warnings, *one.peak.warnings)
        found += [f"Cellule « {one.cell.id} ». {remark}" for remark in remarks]
        if one.tilt:
            found += tilt_warnings(one.cell.store.base.diameter_m())
    return list(dict.fromkeys(found))
