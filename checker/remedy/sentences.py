"""The French that a remedy is told in."""

import math
from collections.abc import Iterator, Sequence

from checker.french import named, number, quantity, sentence
from checker.model import vocabulary
from checker.model.elements import Element
from checker.model.exposure import Exposure, target_name, target_title
from checker.model.geometry import XY
from checker.model.project import Project
from checker.model.result import Verdict
from checker.model.surroundings import Source
from checker.remedy.ground import MAX_MOVE_M, TALLEST_TRANSPLANT_M, is_rooted
from checker.remedy.result import Action
from checker.remedy.shapes import category

_COMPASS = (
    "l'est",
    "le nord-est",
    "le nord",
    "le nord-ouest",
    "l'ouest",
    "le sud-ouest",
    "le sud",
    "le sud-est",
)

NO_APPROACH = (
    "L'exposition ne peut pas être jugée : choisissez d'abord une approche (assessment.approach)."
)
NO_EXPOSURES = "L'exposition ne peut pas être calculée sans l'emprise et la liste des foyers."
MEASURED = (
    "Les flux jugés sont ceux de l'organisme : lui seul peut dire ce qu'un aménagement y "
    "changerait."
)
NOT_NEEDED = "L'exposition est acceptable en l'état : aucun aménagement n'est nécessaire."
STILL_OPEN = (
    "Aucun dépassement n'est établi, mais l'exposition ne peut pas être jugée acceptable : "
    "il manque des informations ou une étude."
)
FELL_BACK = (
    "Aucun aménagement n'est nécessaire : l'exposition est trop forte pour l'approche "
    "performantielle, mais les reculs sont déclarés irréalisables et l'enveloppe satisfait "
    "l'approche descriptive."
)
UNPROVED = (
    "Aucun plan n'a été retenu : celui qui rend l'exposition acceptable enfreint une autre règle "
    "en vigueur. Cela ne prouve pas qu'il n'en existe aucun."
)
DESCRIPTIVE = {
    "pass": "L'enveloppe satisfait l'approche descriptive, qui ne dépend pas des foyers : "
    "aucun aménagement n'est nécessaire.",
    "fail": "En approche descriptive, aucun aménagement des abords ne peut suffire : c'est "
    "l'enveloppe qui doit changer. Si le règlement l'admet, l'approche simplifiée "
    "(assessment.approach: simplified) tient compte de l'éloignement des foyers.",
    "open": "L'approche descriptive ne dépend pas des foyers, et l'enveloppe ne peut pas encore "
    "être jugée.",
}


def metres(value: float) -> str:
    return quantity(value, "m", 1)


def heading(offset: XY) -> str:
    turns = math.atan2(offset[1], offset[0]) / math.tau
    return _COMPASS[round(turns * len(_COMPASS)) % len(_COMPASS)]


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


def uncomputed(names: Sequence[str]) -> str:
    return (
        f"L'exposition ne peut pas être jugée tant que le calcul omet {named(names)} : "
        "complétez la description, ou faites caractériser ce qui sort du guide."
    )


def impossible(elements: Sequence[str]) -> str:
    return (
        "Aucun plan n'existe avec les aménagements permis : même en supprimant ou en dégageant "
        f"tout ce qui peut l'être, l'exposition reste trop forte pour {named(elements)}."
    )


def not_found(budget: int) -> str:
    return (
        f"Aucun plan n'a été trouvé en {number(budget)} calculs d'exposition. Cela ne prouve pas "
        "qu'il n'en existe aucun."
    )


def found(count: int, settled: bool, verdict: Verdict) -> str:
    plan = "Une action" if count == 1 else f"Un plan de {count} actions"
    if not settled:
        return (
            f"{plan} lève ce qui est établi, mais l'exposition ne pourra être jugée acceptable "
            "qu'avec les informations ou l'étude qui manquent."
        )
    if verdict == "compliant":
        return f"{plan} rend l'exposition acceptable et le projet conforme."
    return f"{plan} rend l'exposition acceptable ; d'autres points restent à régler."


def _limits(project: Project, legal_depth_m: float) -> Iterator[str]:
    sources = project.sources or ()
    if project.site.parcel:
        yield (
            "Seuls les foyers situés dans la parcelle sont taillés, déplacés ou supprimés. "
            f"Au-delà, seule la forêt est dégagée, jusqu'à {metres(legal_depth_m)} des bâtiments "
            "au plus, au titre du débroussaillement légal : l'accès est à demander au voisin."
        )
        if any(source.model == "front" for source in sources):
            yield (
                "Un front ne recule que d'un bloc, sur toute sa longueur. Décrite en disques, une "
                "lisière peut n'être dégagée qu'autour du bâtiment."
            )
    else:
        yield (
            "Aucune parcelle n'est donnée (site.parcel) : tout le terrain est supposé à la "
            f"disposition du propriétaire. Un foyer est déplacé de {metres(MAX_MOVE_M)} au plus."
        )
    if any(is_rooted(source, project) and not source.fixed for source in sources):
        yield (
            f"Un végétal en place de plus de {metres(TALLEST_TRANSPLANT_M)} ne se transplante "
            "pas : il ne peut être que taillé ou arraché."
        )
    if fixed := [source.id for source in sources if source.fixed]:
        yield f"Les foyers déclarés fixes restent tels quels : {named(fixed)}."
    if project.assessment.setbacks_feasible is False:
        yield (
            "Les reculs sont déclarés irréalisables (assessment.setbacks_feasible) : aucun foyer "
            "n'est déplacé et aucune lisière n'est reculée."
        )


def assumptions(project: Project, legal_depth_m: float, actions: Sequence[Action]) -> list[str]:
    kinds = {action.kind for action in actions}
    forests = {source.id for source in project.sources or () if category(source) == "forest"}
    bearing = {
        "La bande dégagée ne compte plus comme un foyer : rien ne doit pouvoir y porter le feu, "
        "ce qui peut demander plus qu'un débroussaillement, et une autorisation d'abattage.": (
            any(action.kind == "clear" and action.subject in forests for action in actions)
        ),
        "La pente vers un foyer déplacé n'est pas connue : le calcul prend la plus défavorable "
        "du site. La relever peut alléger le résultat.": "move" in kinds,
        "Les abaques majorent le flux des foyers lointains : le calcul exact "
        "(assessment.view_factor: analytic) demande souvent moins.": (
            project.assessment.view_factor == "tables" and (not actions or "clear" in kinds)
        ),
        "Un végétal taillé doit être maintenu à la hauteur indiquée.": "trim" in kinds,
        "Les volets sont une prescription, à vérifier une fois posés ; aucun classement au feu ne "
        "leur est prêté. Ils ne protègent que fermés.": "fit_shutters" in kinds,
        "Les résultats de l'organisme sont repris tels quels : il doit confirmer qu'ils valent "
        "pour le site aménagé.": bool(actions) and any(e.measured for e in project.all_elements),
    }
    return [*_limits(project, legal_depth_m), *(text for text, bears in bearing.items() if bears)]
