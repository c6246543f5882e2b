"""What to move and close in this house on the day of a fire, and where to wait."""

from dataclasses import dataclass

from checker.french import number
from checker.model.exposure import ROOF
from checker.model.kinds import kind_named
from checker.model.project import Project
from checker.web import words
from checker.web.owner.work import Case

_REFUGE, _CONFINEMENT = 1, 2  # the guide's strategies


@dataclass(frozen=True)
class FireDay:
    orders: str
    calls: list[dict[str, str]]
    move: list[str]
    close: list[str]
    shelter: list[str]
    after: list[str]


def _features(project: Project) -> set[str]:
    """The keys of `wording/fire-day.yaml` that apply. What is not declared absent may exist."""
    features = {"always", "air"} | {element.kind for element in project.elements}
    features |= {"vent", "chimney"} - set(project.absent)
    for element in project.elements:
        if kind_named(element.kind).opening and not element.interior:
            glazed = element.kind != "door" or element.glazed is not False
            features |= {"bare_glass"} if glazed and element.shutter in (None, "none") else set()
            features |= {"roof_window"} if ROOF in element.named_facades else set()
    if project.stored_fuels is None:
        return features | {"unknown", "gas"}
    known = words.fire_day("move")
    return features | {
        f.kind if f.kind and f.kind in known else "other" for f in project.stored_fuels
    }


def _can_burn(case: Case) -> bool:
    """Its walls or its roof are said to be of a material that burns."""
    burning = case.rulebook.layers.parameters["combustible_materials"].value
    shell = (element for element in case.project.elements if kind_named(element.kind).layered)
    outer = (e.layers[0].material if e.layers else e.material for e in shell if not e.interior)
    return any(material in burning for material in outer)


def _shelter(case: Case, side: str) -> list[str]:
    """The sentences on where to wait. The house is called a shelter only if it is compliant."""
    text, project = words.fire_day("shelter"), case.project
    compliant = case.assessment.verdict == "compliant"
    strategy = project.assessment.strategy if case.assessment.approach != "descriptive" else None
    opening = [text["compliant"]] if compliant else [text["unproved"], text["caught"]]
    if strategy == _REFUGE:
        return [*([] if compliant else opening), text["refuge"], text["always"]]
    if strategy == _CONFINEMENT:
        return [*opening, text["confinement"], text["always"]]
    if not compliant and _can_burn(case):
        return [*opening, text["combustible"], text["always"]]
    doubted = any(f.rule == "approach.sheltered-room" for f in case.assessment.priorities)
    room = "sheltered_room" if project.building.sheltered_room and not doubted else "any_room"
    # With a map missing, the side that seems cool may face the woods.
    known_side = [side] if side and not case.lacks_a_map else []
    return [*opening, text[room], *known_side, text["always"]]


def fire_day(case: Case, side: str) -> FireDay:
    """`side` is the plan's sentence on where the house is coolest, if it has one."""
    features = _features(case.project)
    figures = {name: number(figure) for name, figure in case.rulebook.figures.items()}

    def lines(part: str) -> list[str]:
        wording = words.fire_day(part).items()
        return [text.format_map(figures) for key, text in wording if key in features]

    return FireDay(
        orders=words.fire_day("orders"),
        calls=words.fire_day("calls"),
        move=lines("move"),
        close=lines("close"),
        shelter=_shelter(case, side),
        after=words.fire_day("after"),
    )
