"""How each thing is drawn. Tone, width and dashes differ too, for black and white prints."""

from dataclasses import dataclass

from checker.dossier.plan.canvas import INK


@dataclass(frozen=True)
class Style:
    legend: str
    fill: str = "none"
    stroke: str = "none"
    width: float = 0.2
    dashes: str | None = None
    symbol: str = "area"  # in the legend: area, strip, disc, dot or line
    thickness: float = 0  # of a façade, in millimetres


ASSESSED = Style("Bâtiment évalué", "#cfd8dc", INK, 0.35)
LOCATED = Style("Bâtiment évalué", INK, INK, 0.3)
REFUGE = Style("Refuge", "#d3e4f0", "#1d4f7a", 0.4)
PARCEL = Style(
    "Limite de parcelle", stroke="#50585c", width=0.3, dashes="3 0.8 0.4 0.8", symbol="line"
)
WALK = Style("Cheminement", stroke="#1d4f7a", width=0.5, dashes="1.2 0.9", symbol="line")
SCREEN = Style("Écran", "#59636a", INK, 0.15, symbol="strip")
VEGETATION = Style("Végétation", "#b9d3a8", "#3f6b35", 0.25)
ARTIFICIAL = Style("Autre foyer", "#cdbba6", "#5d452b", 0.25)
NEIGHBOUR = Style("Bâtiment voisin", "#d9cdc6", "#5d452b", 0.4)
SET_ASIDE = Style("Foyer hors calcul", "none", "#6f777b", 0.25, "0.9 0.7")
NEIGHBOUR_ASIDE = Style("Bâtiment voisin hors calcul", "#f3f1ef", "#8b9194", 0.15)
OUTBUILDING = Style("Dépendance", "#f1f2f2", INK, 0.2)
ROAD = Style("Voie d'accès", stroke="#a09582", width=1.1, symbol="line")
WATER = Style("Point d'eau", "#2f7fc1", "#123a5c", 0.25, symbol="disc")
FUEL = Style("Combustible d'usage", "#5d452b", INK, 0.2, symbol="disc")
INSET = Style("Cadre du plan rapproché", stroke=INK, width=0.3, dashes="1.5 0.8", symbol="line")
DISC = Style("Centre d'un disque de calcul", "#2c4d25", symbol="dot")
POINT = Style("Élément ponctuel", "#fff", INK, 0.4, symbol="disc")
ALTERED = Style("Avant correction", "none", "#1d4f7a", 0.35, "1.4 0.8")

# From the mildest band of flux to immersion: fill, and width on paper in millimetres.
FACADE_BANDS = (("#5fa58b", 0.7), ("#f2c14e", 1.1), ("#e0742b", 1.5), ("#8c1712", 1.9))
ZONES = (
    Style("Zone à {}", "#fef8e3", "#9a7b17", 0.25, "0.4 0.7"),
    Style("Zone à {}", "#fdeed3", "#b85c1a", 0.25, "1.8 0.9"),
    Style("Zone à {}", "#fbe0cc", "#9c2a1a", 0.2),
    Style("Zone d'{}", "#f5cdc5", "#8c1712", 0.45),
)
