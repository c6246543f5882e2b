"""What the Code forestier asks and what it punishes, in short, with the figures in force."""

from collections.abc import Mapping

from checker.clearing.result import Provision
from checker.french import number, quantity

RESERVATION = (
    "L'arrêté préfectoral de débroussaillement et sa carte prévalent sur ce calcul, comme le PPRIF "
    "et un arrêté du maire : ils disent où l'obligation s'applique, sur quelle profondeur et "
    "comment. Demandez-les en mairie. Ce calcul n'est pas un bornage."
)
_IN_WORDS = {1: "un", 2: "deux", 3: "trois"}


def _spelt(count: float) -> str:
    return _IN_WORDS.get(int(count), number(count)) if count.is_integer() else number(count)


def consent_delay(figures: Mapping[str, float]) -> str:
    months = _spelt(figures["clearing_consent_months"])
    return "un délai d'un mois" if months == "un" else f"un délai de {months} mois"


def consent_validity(figures: Mapping[str, float]) -> str:
    years = figures["clearing_consent_years"]
    return f"{_spelt(years)} {'an' if years < 2 else 'ans'}"


def _provisions(texts: Mapping[str, str]) -> list[Provision]:
    return [Provision(article=article, text=text) for article, text in texts.items()]


def provisions(figures: Mapping[str, float]) -> list[Provision]:
    woods, depth, road = (
        quantity(figures[f"clearing_{name}_m"], "m")
        for name in ("due_within", "depth_min", "road_depth_min")
    )
    return _provisions(
        {
            "L134-1, L134-6, L134-8": f"Dans les territoires classés, à moins de {woods} des bois "
            "et forêts, le propriétaire "
            "débroussaille les abords de ses constructions et installations, ceux de la voie "
            "privée qui y mène et, en zone urbaine, en lotissement ou en camping, tout son "
            f"terrain. Profondeurs : {depth} autour des constructions, {road} de "
            "chaque côté de la voie.",
            "L134-5, L131-18": "Un PPRIF peut fixer sa propre profondeur, quelle que soit la "
            "distance au bois. Les travaux sont à la charge du propriétaire des constructions.",
            "L131-10": "Débroussailler, c'est réduire la végétation et rompre sa continuité, selon "
            "les modalités que fixe le préfet. Ce n'est pas tout couper.",
            "L131-12": "L'obligation ne s'arrête pas à la limite de propriété. Le voisin ne peut "
            "s'opposer aux travaux ; il peut les faire lui-même, et s'il refuse l'accès, ils "
            "passent à sa charge.",
            "L131-13": "Quand des obligations se superposent sur une parcelle, son propriétaire "
            "s'en charge s'il y est lui-même soumis. Sinon, chacun débroussaille la partie la plus "
            "proche des limites de la parcelle qui abrite sa construction.",
            "R131-14": "Le voisin, et l'occupant s'il y en a un, sont informés par un moyen qui "
            "donne date certaine, et l'accès leur est demandé. Sans autorisation dans "
            f"{consent_delay(figures)}, l'obligation passe au propriétaire voisin et le maire en "
            f"est informé. Une autorisation vaut {consent_validity(figures)}.",
        }
    )


def penalties(figures: Mapping[str, float]) -> list[Provision]:
    def euros(name: str) -> str:
        return quantity(figures[f"clearing_{name}_eur"], "€")

    return _provisions(
        {
            "L134-9": "Après mise en demeure, la commune fait les travaux d'office, aux frais du "
            f"propriétaire. Le maire peut y ajouter une astreinte de {euros('daily_penalty_max')} "
            f"au plus par jour de retard, sans dépasser {euros('total_penalty_max')} en tout.",
            "L135-2": "Passé le délai de la mise en demeure, l'État peut prononcer une amende de "
            f"{euros('administrative_fine_max')} au plus par mètre carré soumis à l'obligation.",
            "L163-5": "Passé ce même délai, le tribunal correctionnel peut prononcer une amende de "
            f"{euros('court_fine')} par mètre carré soumis à l'obligation et faire publier sa "
            "décision. Il peut aussi ordonner les travaux, sous une astreinte de "
            f"{euros('court_penalty_min')} à {euros('court_penalty_max')} par jour et par hectare.",
        }
    )
