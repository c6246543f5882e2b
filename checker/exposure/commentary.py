"""How each source was modelled, and what the reader should know about it, in French."""

from collections import defaultdict
from collections.abc import Iterator

from checker.exposure.catalogue import Figures, burns_as, type_of
from checker.exposure.fuels import Fuel, departs_from_type
from checker.exposure.inventory import Inventory, slope_beyond_tables
from checker.exposure.plugin import TABLES
from checker.exposure.species import never_low
from checker.french import named, number, quantity
from checker.model import vocabulary
from checker.model.exposure import SourceSummary
from checker.model.geometry import XY
from checker.model.project import Project
from checker.model.source_types import traits_of
from checker.model.surroundings import Source

_CONTINUITY = {
    "disc": "foyer voisin d'un autre",
    "line": "foyer continu linéaire",
    "area": "foyer continu surfacique",
}


def from_height(source: Source, fuel: Fuel, figures: Figures) -> bool:
    kind = None if fuel.measured else type_of(source)
    return kind is not None and departs_from_type(kind, source.height_m, figures)


def _working(source: Source, fuel: Fuel, discs: int, figures: Figures) -> Iterator[tuple[str, str]]:
    plural = "s" if discs > 1 else ""
    yield "Modèle", "front rectiligne" if fuel.front else f"{discs} disque{plural} compté{plural}"
    if not fuel.measured and (name := burns_as(source)) and name != source.type:
        yield "Foyer type retenu", vocabulary.label("source_type", name)
    base = quantity(fuel.base_flame_m, "m")
    if fuel.measured:
        yield "Flamme mesurée", base
    elif from_height(source, fuel, figures):
        ratio, height = number(figures["flame_height_ratio"]), quantity(source.height_m or 0, "m")
        yield "Flamme d'après la hauteur", f"{ratio} × {height} = {base}"
    else:
        yield "Flamme du foyer type (table 9-4)", base
    if fuel.increase_pct:
        in_a_bed = fuel.form == "disc" and fuel.increase_pct != figures["line_flame_increase_pct"]
        continuity = _CONTINUITY["area" if in_a_bed else fuel.form]
        yield f"Majoration ({continuity})", f"+{quantity(fuel.increase_pct, '%')}"
    if round(fuel.base_flame_m * (1 + fuel.increase_pct / 100), 6) > fuel.flame_length_m:
        yield "Flamme plafonnée à", quantity(fuel.flame_length_m, "m")
    low, high = (quantity(slope, "°") for slope in fuel.slopes_deg)
    yield "Pente", low if low == high else f"la plus défavorable de {low} à {high}"


def summarise(
    source: Source, fuel: Fuel, discs: list[XY], peak_kw_m2: float, figures: Figures
) -> SourceSummary:
    return SourceSummary(
        source=source.id,
        outcome="computed",
        flame_length_m=fuel.flame_length_m,
        emissive_power_kw_m2=fuel.emissive_power_kw_m2,
        duration_min=fuel.duration_min,
        peak_flux_kw_m2=peak_kw_m2,
        discs=discs,
        working=list(_working(source, fuel, len(discs), figures)),
    )


def _assumptions(source: Source, fuel: Fuel) -> Iterator[str]:
    kind = None if fuel.measured else type_of(source)
    if kind and traits_of(source.type).nature == "plant" and source.plant_risk is None:
        yield "Niveau de risque non indiqué, végétal tenu pour combustible"
    if kind and kind.height_m and source.height_m is None:
        yield "Hauteur non indiquée, calcul mené à celle du foyer type"
    if source.slope_deg is None and not fuel.slopes_deg[1]:
        yield "Pente non indiquée, nulle comme celle du site"
    elif source.slope_deg is None:
        steepest = quantity(fuel.slopes_deg[1], "°")
        yield f"Pente non indiquée, la plus défavorable à ±{steepest} est retenue"


def _warnings(source: Source, fuel: Fuel, method: str, touches: bool) -> Iterator[str]:
    if not fuel.measured and (kind := type_of(source)) and kind.litter:
        yield "Le guide ne décrit pour le chêne vert qu'un feu de litière, pas un feu de cimes"
    if source.measured and not fuel.measured:
        yield "Valeurs mesurées ignorées hors de l'approche optimale, au profit du foyer type"
    if source.model == "front" and not fuel.front:
        yield "Un point ne forme pas un front, il est calculé comme un disque"
    if method == TABLES and slope_beyond_tables(fuel):
        yield "Pente hors des abaques, lus à leur dernière ligne : le flux peut être minoré"
    if touches:
        yield "Foyer au contact d'une cible, donc en immersion ; vérifiez son tracé"


def _doubts(source: Source, fuel: Fuel, figures: Figures) -> Iterator[str]:
    kind = type_of(source)
    if kind and not fuel.measured and source.plant_risk == "low":
        if traits_of(source.type).nature != "plant":
            yield "Risque faible sans effet : ce foyer n'est pas un végétal"
        else:
            yield f"Risque faible non retenu : cette plante compte toujours ({never_low(source)})"
    if source.negligible:
        yield "Un foyer type du guide ne peut pas être déclaré négligeable : il est calculé"
    share = figures["measured_flux_doubt_pct"] / 100
    if kind and fuel.measured and fuel.emissive_power_kw_m2 < share * kind.emissive_power_kw_m2:
        powers = (quantity(one.emissive_power_kw_m2, "kW/m²") for one in (fuel, kind))
        yield "Pouvoir émissif mesuré de {}, contre {} pour le foyer type".format(*powers)


def remarks(
    project: Project, inventory: Inventory, touching: set[int], hot: set[str], figures: Figures
) -> tuple[list[str], list[str]]:
    """The assumptions and the warnings: one sentence each, naming the sources concerned.

    `touching` holds the indices of the fuels in contact, and `hot` the buildings that may matter.
    """
    sources = {source.id: source for source in project.sources or ()}
    assumed: dict[str, list[str]] = defaultdict(list)
    warned: dict[str, list[str]] = defaultdict(list)
    for index, fuel in enumerate(inventory.fuels):
        source = sources[fuel.id]
        for text in _assumptions(source, fuel):
            assumed[text].append(fuel.id)
        for text in _warnings(source, fuel, project.assessment.view_factor, index in touching):
            warned[text].append(fuel.id)
        for text in _doubts(source, fuel, figures):
            warned[text].append(fuel.id)
    for source in (sources[building.id] for building in inventory.buildings if building.id in hot):
        if source.store is None:
            assumed["Usage non indiqué, bâtiment tenu pour une habitation"].append(source.id)
        if source.height_m is None:
            assumed["Hauteur du bâtiment déduite de ses étages"].append(source.id)
        if source.line:
            assumed["Bâtiment tracé par une ligne : seul ce mur rayonne"].append(source.id)

    def sentences(remarked: dict[str, list[str]]) -> list[str]:
        return [f"{text} ({named(ids)})." for text, ids in remarked.items()]

    return sentences(assumed), sentences(warned)
