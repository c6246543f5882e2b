"""The French that sums a plan up."""

from collections.abc import Iterable, Sequence

from checker.french import listing, number, quantity
from checker.model.naming import Thing, facade_sides, several
from checker.model.project import Structure
from checker.model.result import Verdict
from checker.remedy.result import Outcome

NO_APPROACH = (
    "L'exposition ne peut pas être jugée : choisissez d'abord une approche (assessment.approach)."
)
NO_EXPOSURES = (
    "La chaleur ne peut pas être calculée sans le contour de la maison et la liste de ce qui peut "
    "brûler autour."
)
MEASURED = (
    "Les flux jugés sont ceux de l'organisme : lui seul peut dire ce qu'un aménagement y "
    "changerait."
)
NOT_NEEDED = "La chaleur reçue est acceptable en l'état : aucun aménagement n'est nécessaire."
STILL_OPEN = "Pour dire si la maison supporte la chaleur, il manque des informations ou une étude."
FELL_BACK = (
    "Aucun aménagement n'est nécessaire : l'exposition est trop forte pour l'approche "
    "performantielle, mais les reculs sont déclarés irréalisables et l'enveloppe satisfait "
    "l'approche descriptive."
)
UNPROVED = (
    "Contre la chaleur, aucun plan n'a été retenu : celui qui suffirait enfreint une autre règle "
    "en vigueur. Cela ne prouve pas qu'il n'en existe aucun."
)
DESCRIPTIVE = {
    "pass": "L'enveloppe satisfait l'approche descriptive, qui ne dépend pas des foyers : "
    "aucun aménagement n'est nécessaire.",
    "fail": "En approche descriptive, aucun aménagement des abords ne peut suffire : c'est "
    "l'enveloppe qui doit changer, puis être évaluée de nouveau. Si le règlement l'admet, "
    "l'approche simplifiée tient compte de l'éloignement des foyers.",
    "open": "L'approche descriptive ne dépend pas des foyers, et l'enveloppe ne peut pas encore "
    "être jugée.",
}
NO_PARCEL = (
    "Les limites de votre terrain ne sont pas données : le plan suppose à vous ce qu'il demande "
    "de tailler, de déplacer ou d'enlever au jardin. Si ce n'est pas le cas, indiquez votre "
    "parcelle."
)


def metres(value: float) -> str:
    return quantity(value, "m", 1)


def lowered(text: str) -> str:
    """For after a colon; a name such as `E30` keeps its capital."""
    return text[:1].lower() + text[1:] if text[1:2].islower() or text[1:2] == "'" else text


def sides(structure: Structure, facades: Iterable[str], most: int = 5) -> str:
    """`la façade sud`, `les façades sud et est`; nothing if none of these is a façade."""
    known = facade_sides(structure)
    ways = list(dict.fromkeys(known[name] for name in facades if name in known))
    if len(ways) > most:
        return "presque tous les côtés de la maison"
    return f"{'les façades' if ways[1:] else 'la façade'} {listing(ways)}" if ways else ""


def uncomputed(sources: Iterable[Thing]) -> str:
    return (
        f"L'exposition ne peut pas être jugée tant que le calcul omet {several(sources)} : "
        "complétez la description, ou faites caractériser ce qui sort du guide."
    )


def impossible(elements: Iterable[Thing]) -> str:
    return (
        "Même en faisant tout ce qui dépend de vous, la chaleur reste trop forte pour "
        f"{several(elements) or 'le bâtiment'}."
    )


def not_found(budget: int) -> str:
    return (
        f"Contre la chaleur, aucun plan n'a été trouvé en {number(budget)} calculs. Cela ne prouve "
        "pas qu'il n'en existe aucun."
    )


def summary(outcome: Outcome, on_the_heat: str, count: int, verdict: Verdict) -> str:
    if not count:
        others = outcome == "not_needed" and verdict != "compliant"
        return f"{on_the_heat} D'autres points restent à régler." if others else on_the_heat
    plan = "Une action" if count == 1 else f"Un plan de {count} actions"
    if outcome != "found":
        return f"{plan} traite une partie des défauts. {on_the_heat}"
    if verdict == "compliant":
        return f"{plan} rend le projet conforme."
    if verdict == "non_compliant":
        return f"{plan} réduit le danger, sans que la conformité soit démontrée."
    return f"{plan} règle tous les défauts constatés ; d'autres points restent à éclaircir."


def instead_of(ranks: Sequence[int]) -> str:
    actions = "des actions" if ranks[1:] else "de l'action"
    return f"Autre solution, à la place {actions} {listing(map(str, ranks))} :"
