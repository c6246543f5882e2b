"""What a screening takes for granted, in French, for the terminal, the PDF and the GeoPackage."""

from collections import Counter

from checker.batch.screening.results import Screening
from checker.exposure.catalogue import tabulated
from checker.french import listing, number, quantity
from checker.inputs.public.codes import Cover
from checker.inputs.public.surroundings import woods_search_m
from checker.model import vocabulary

SCOPE = (
    "Ce dépistage estime une exposition d'après des cartes. Il ne dit pas si un bâtiment "
    "respecte la réglementation, ni s'il protège ses occupants."
)
_COVERS_SHOWN = 12


def assumptions(screening: Screening) -> dict[str, str]:
    figures, steepest = screening.rulebook.figures, quantity(tabulated()[1][-1], "°")
    reach = quantity(figures["source_reach_m"], "m")
    stated = {
        "Pente": f"Inconnue : chaque foyer est calculé à la plus défavorable des abaques, de "
        f"−{steepest} à +{steepest}. Un terrain plus raide sort de la méthode.",
        "Hauteurs": "Inconnues : chaque végétation a la hauteur et la flamme de son foyer type. "
        "Celle des bâtiments n'intervient pas.",
        "Foyers": f"Seule compte la végétation cartographiée à {reach}"
        " au plus. Les haies de jardin, arbres isolés, abris et véhicules en sont absents, comme "
        "les bois voisins si la couche s'arrête à la limite communale : un flux nul ne prouve "
        "pas l'absence de danger.",
        "Protections": "Ni le débroussaillement déjà fait, ni les murs, ni les bâtiments voisins "
        "ou accolés ne sont pris en compte.",
        "Vent": "La direction la plus défavorable est retenue pour chaque façade.",
        "Débroussaillement": "Il est dit dû à moins de "
        f"{quantity(figures['clearing_due_within_m'], 'm')} d'un bois, d'une lande ou d'un maquis, "
        f"cherchés jusqu'à {quantity(woods_search_m(figures), 'm')}. La carte "
        "préfectorale des obligations fait foi.",
    }
    if packs := screening.rulebook.applied_packs:
        titles = (pack.title + " (règles fictives)" * pack.fictitious for pack in packs)
        stated["Règles locales"] = f"Seuls les paramètres sont repris de : {listing(titles)}."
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
        f"{', '.join(labels[:_COVERS_SHOWN])}{'…' * (len(labels) > _COVERS_SHOWN)}."
        for kind, labels in by_type.items()
    ]


def cautions(screening: Screening) -> list[str]:
    doubtful = sum(screening.understated(r.place, r.measure) for r in screening.rows if r.measure)
    edge = (
        "Bâtiments en limite de la couche de végétation, dont l'exposition peut être "
        f"sous-estimée : {number(doubtful)}. Fournissez une végétation qui déborde les bâtiments."
    )
    return screening.territory.warnings + [edge] * bool(doubtful)
