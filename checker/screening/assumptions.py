"""What a screening takes for granted, in French, for the terminal, the PDF and the GeoPackage."""

from collections import Counter

from checker.batch.tasks import Failure
from checker.exposure.catalogue import tabulated
from checker.french import listing, number, quantity
from checker.model import vocabulary
from checker.public_data.codes import Cover
from checker.public_data.stands import FOREST_MAP_FIRST
from checker.public_data.surroundings import woods_search_m
from checker.rulebook.projects import with_deepest_clearing
from checker.screening.extras.water import water_search_m
from checker.screening.results import Screening

SCOPE = (
    "Ce dépistage estime une exposition d'après des cartes. Il ne dit pas si un bâtiment "
    "respecte la réglementation, ni s'il protège ses occupants."
)
_COVERS_SHOWN = 12


def assumptions(screening: Screening) -> dict[str, str]:
    figures, steepest = screening.rulebook.figures, quantity(tabulated()[1][-1], "°")
    reach = quantity(figures["source_reach_m"], "m")
    stated = {
        "Pente": (
            "Mesurée sur le modèle de terrain, du bâtiment à chaque foyer. Un foyer au contact "
            "prend la plus forte des abords. "
            if screening.extras.relief
            else "Inconnue : chaque foyer est calculé à la plus défavorable des abaques, de "
            f"−{steepest} à +{steepest}. "
        )
        + f"Un terrain de plus de {steepest} sort de la méthode.",
        "Hauteurs": "Chaque végétation a la hauteur et la flamme de son foyer type, sauf une haie "
        "dont la carte donne la hauteur.",
        "Foyers": f"Seule compte la végétation cartographiée à {reach}"
        " au plus. Les haies de jardin, arbres isolés, abris et véhicules en sont absents, comme "
        "les bois voisins si la couche s'arrête à la limite communale : un flux nul ne prouve "
        "pas l'absence de danger.",
        "Bâtiments voisins": _neighbours(screening),
        "Protections": "Ni le débroussaillement déjà fait, ni l'écran d'un mur ou d'un autre "
        "bâtiment ne sont pris en compte.",
        "Vent": "La direction la plus défavorable est retenue pour chaque façade.",
        "Débroussaillement": "Il est dit dû à moins de "
        f"{quantity(figures['clearing_due_within_m'], 'm')} d'un bois, d'une lande ou d'un maquis, "
        f"cherchés jusqu'à {quantity(woods_search_m(figures), 'm')}. La carte "
        "préfectorale des obligations fait foi.",
        "Classement": "C'est un ordre de visite. La chaleur qui le fonde n'est pas plafonnée à "
        "l'immersion : ce n'est pas un flux du guide.",
        **_option_assumptions(screening),
    }
    if packs := screening.rulebook.applied_packs:
        titles = (pack.title + (" (règles fictives)" if pack.fictitious else "") for pack in packs)
        stated["Règles locales"] = f"Seuls les paramètres sont repris de : {listing(titles)}."
        if screening.rulebook.fields["zoned_rules"]:
            stated["Règles locales"] += " Les valeurs propres à une zone ne sont pas appliquées."
    return stated


def _neighbours(screening: Screening) -> str:
    left_out = "Leur incendie n'entre ni dans l'exposition ni dans le classement."
    if not screening.territory.buildings.sources:
        return f"{left_out} Un projet importé le compte ; l'option --neighbours le calcule en plus."
    least = quantity(screening.rulebook.figures["building_flux_min_kw_m2"], "kW/m²")
    heated = sum(load.flux_kw_m2 is not None for load in screening.loads_with_neighbours)
    return (
        f"{left_out} Chacun brûle seul, sans s'ajouter à la végétation, et ne compte qu'à "
        f"partir de {least} ; un usage inconnu est celui d'une habitation. Les colonnes "
        "« avec_voisins » donnent le pire des deux feux sur une façade, hors murs mitoyens et "
        f"toits. Bâtiments dont un voisin atteint ce flux : {number(heated)}."
    )


def _option_assumptions(screening: Screening) -> dict[str, str]:
    figures, extras = with_deepest_clearing(screening.rulebook.figures), screening.extras
    stated = {}
    if screening.territory.woods.forest_map_first:
        stated["Cartes"] = FOREST_MAP_FIRST
    if extras.water:
        stated["Eau"] = (
            f"Un point d'eau est cherché jusqu'à {quantity(water_search_m(figures), 'm')}, à vol "
            "d'oiseau : la route est plus longue. Il est écarté s'il est dit indisponible, ou "
            f"s'il donne moins de {quantity(figures['water_flow_min_m3h'], 'm³/h')} ou de "
            f"{quantity(figures['water_volume_min_m3'], 'm³')}."
        )
    if extras.zones:
        stated["Zonage"] = (
            "Un bâtiment à cheval prend la zone la plus contraignante ; sans zone, il est en zone "
            "blanche ou hors du plan. Le plan approuvé et son règlement font foi."
        )
    if extras.cadastre:
        stated["Parcelles"] = (
            "Chacune est supposée avoir son propre propriétaire, qui débroussaille "
            f"{quantity(figures['clearing_depth_min_m'], 'm')} autour de ses constructions. Les "
            "voies privées et les terrains à débroussailler en entier (zone urbaine, lotissement, "
            "camping) ne sont pas connus : ils changent les surfaces."
        )
    return stated


def covers(screening: Screening) -> list[tuple[Cover, int]]:
    """Each kind of mapped vegetation with its number of zones, the commonest first."""
    return Counter(stand.cover for stand in screening.territory.woods.stands).most_common()


def mapping(screening: Screening) -> list[str]:
    by_type: dict[str, list[str]] = {}
    for cover, _ in covers(screening):
        by_type.setdefault(cover.type, []).append(cover.label)
    return [
        f"Foyer type « {vocabulary.label('source_type', kind)} » : "
        f"{', '.join(labels[:_COVERS_SHOWN])}{'…' if len(labels) > _COVERS_SHOWN else ''}."
        for kind, labels in by_type.items()
    ]


def cautions(screening: Screening) -> list[str]:
    extras = screening.extras
    measures = {row.place: row.measure for row in screening.rows if row.measure}
    counts = {
        "Bâtiments en limite de la couche de végétation, dont l'exposition peut être "
        "sous-estimée : {}. Fournissez une végétation qui déborde les bâtiments.": sum(
            screening.understated(*pair) for pair in measures.items()
        ),
        "Bâtiments hors du modèle de terrain, ou là où il ne donne pas le sol (toits, arbres, "
        "altitude constante), calculés à la pente la plus défavorable : {}.": sum(
            measure.off_terrain for measure in measures.values() if extras.relief
        ),
        "Bâtiments sur une pente plus forte que celles des abaques, dont le flux peut être "
        "sous-estimé : {}.": sum(measure.too_steep for measure in measures.values()),
        "Bâtiments dont un voisin est compté de plain-pied, faute de hauteur publiée : {}.": sum(
            load.unmeasured > 0 for load in screening.loads_with_neighbours
        ),
        "Bâtiments pour lesquels l'incendie des voisins n'a pas pu être calculé : {}.": sum(
            bool(measure.neighbours_fault) for measure in measures.values()
        ),
        "Bâtiments en projet, en construction ou en ruine, qui ne comptent ni comme habitations, "
        "ni comme foyers, ni pour répartir le débroussaillement : {}.": len(
            screening.territory.buildings.unbuilt
        ),
        "Parcelles dont le débroussaillement n'a pas pu être réparti : {}.": sum(
            isinstance(share, Failure) for share in extras.shares.values()
        ),
    }
    layers = extras.relief, extras.water, extras.zones, extras.cadastre and extras.cadastre.hosts
    notes = [*screening.territory.warnings, *(w for one in layers if one for w in one.warnings)]
    notes += [text.format(number(count)) for text, count in counts.items() if count]
    return list(dict.fromkeys(notes))
