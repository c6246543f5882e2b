"""The French that a remedy is told in."""

from collections.abc import Iterable, Iterator, Sequence

from checker.french import listing, named, number, quantity, sentence
from checker.model import vocabulary
from checker.model.elements import Element
from checker.model.exposure import Exposure, target_name, target_title
from checker.model.project import Project
from checker.model.result import Verdict
from checker.model.surroundings import Source
from checker.remedy.ground import MAX_MOVE_M, TALLEST_TRANSPLANT_M, is_rooted
from checker.remedy.names import several
from checker.remedy.result import Action, Outcome
from checker.remedy.shapes import category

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
UNEASED = (
    "La recherche s'est arrêtée avant d'avoir ajusté chaque action : le plan peut "
    "demander nettement plus que le nécessaire."
)
ON_PAPER_ONLY = "Le seul plan trouvé contre la chaleur ne passe que sur le papier."
NO_PARCEL = (
    "Les limites de votre terrain ne sont pas données : Lisière ne sait pas ce qui est à vous. Ne "
    "touchez à rien chez un voisin ; indiquez votre parcelle, et le plan en tiendra compte."
)


def metres(value: float) -> str:
    return quantity(value, "m", 1)


def source_label(source: Source, has_namesake: bool) -> str:
    if source.label and has_namesake:
        return f"« {source.label} » ({source.id})"
    if source.label or not source.type:
        return f"« {source.label or source.id} »"
    return f"« {source.id} » ({vocabulary.label('source_type', source.type)})"


def element_label(element: Element) -> str:
    kind = "" if element.label else f" ({vocabulary.label('kind', element.kind)})"
    return f"« {element.label or element.id} »{kind}"


def target_label(project: Project, exposure: Exposure) -> str:
    if exposure.kind == "point":
        return element_label(next(e for e in project.all_elements if e.id == exposure.target))
    if exposure.kind == "roof":
        return sentence(target_name(exposure.target))
    return target_title(exposure.target, exposure.kind)


def uncomputed(names: Iterable[str]) -> str:
    return (
        f"L'exposition ne peut pas être jugée tant que le calcul omet {several(names)} : "
        "complétez la description, ou faites caractériser ce qui sort du guide."
    )


def impossible(elements: Iterable[str]) -> str:
    return (
        "Même en enlevant tout ce qui dépend de vous, la chaleur reste trop forte pour "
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
        return on_the_heat + " D'autres points restent à régler." * others
    plan = "Une action" if count == 1 else f"Un plan de {count} actions"
    if outcome != "found":
        return f"{plan} traite une partie des défauts. {on_the_heat}"
    if verdict == "compliant":
        return f"{plan} rend le projet conforme."
    if verdict == "non_compliant":
        return f"{plan} est proposé{'e' * (count == 1)}, sans que la conformité soit démontrée."
    return f"{plan} règle tous les défauts constatés ; d'autres points restent à éclaircir."


def instead_of(ranks: Sequence[int]) -> str:
    actions = "des actions" if ranks[1:] else "de l'action"
    return f"Autre solution, à la place {actions} {listing(map(str, ranks))} :"


def past_inventory(woods: Iterable[str], reach_m: float) -> str:
    return (
        f"Ce plan ne passe qu'en repoussant {several(woods)} juste au-delà des "
        f"{metres(reach_m)} de l'inventaire, où le calcul cesse de compter un bois qui chauffera "
        "presque autant. C'est un dernier recours : consultez d'abord un bureau d'études."
    )


def _limits(project: Project) -> Iterator[str]:
    sources = project.sources or ()
    if project.site.parcel:
        yield "Rien n'est taillé, déplacé, arraché ni abattu hors de la parcelle."
        if any(source.model == "front" for source in sources):
            yield "Un front ne recule que d'un bloc, sur toute sa longueur."
    else:
        yield (
            "Aucune parcelle n'est donnée (site.parcel) : chaque action sur le terrain ne vaut que "
            f"s'il est au propriétaire. Un foyer est déplacé de {metres(MAX_MOVE_M)} au plus."
        )
    if any(is_rooted(s, project) and category(s) == "ornamental" and not s.fixed for s in sources):
        yield (
            f"Seul un arbuste isolé de {metres(TALLEST_TRANSPLANT_M)} au plus se transplante. Une "
            "haie garde au moins la moitié de sa hauteur ; un arbre est abattu ou laissé."
        )
    if fixed := [source.id for source in sources if source.fixed]:
        yield f"Les foyers déclarés fixes restent tels quels : {named(fixed)}."
    if project.assessment.setbacks_feasible is False:
        yield (
            "Les reculs sont déclarés irréalisables (assessment.setbacks_feasible) : aucun foyer "
            "n'est déplacé et aucune lisière n'est reculée."
        )


def assumptions(project: Project, actions: Sequence[Action]) -> list[str]:
    kinds = {action.kind for action in actions}
    forests = {source.id for source in project.sources or () if category(source) == "forest"}
    bearing = {
        "La bande abattue ne compte plus comme un foyer : rien ne doit y repousser qui puisse "
        "porter le feu.": (
            any(action.kind == "clear" and action.subject in forests for action in actions)
        ),
        "La pente vers un foyer déplacé n'est pas connue : le calcul prend la plus défavorable "
        "du site. La relever peut alléger le résultat.": "move" in kinds,
        "Les abaques majorent le flux des foyers lointains : le calcul exact "
        "(assessment.view_factor: analytic) demande souvent moins.": (
            project.assessment.view_factor == "tables" and (not actions or "clear" in kinds)
        ),
        "Un végétal taillé doit être maintenu à la hauteur indiquée.": "trim" in kinds,
        "Volets, portes et appareils sont des prescriptions, à vérifier une fois posés.": bool(
            kinds & {"fit_shutters", "replace"}
        ),
        "Les résultats de l'organisme sont repris tels quels : il doit confirmer qu'ils valent "
        "pour le site aménagé.": bool(actions) and any(e.measured for e in project.all_elements),
    }
    return [*_limits(project), *(text for text, bears in bearing.items() if bears)]
