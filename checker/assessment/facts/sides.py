"""Which façades of the building, or of the refuge, its elements cover or share."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from checker.assessment.facts.subject import Facts
from checker.model.elements import Element
from checker.model.exposure import REFUGE_PREFIX, Exposure
from checker.model.kinds import kind_named
from checker.model.project import Project, Structure


@dataclass(frozen=True)
class Sides:
    owner: str  # the prefix of its targets and of its elements' paths
    structure: Structure
    elements: list[Element]
    absent: list[str]

    @cached_property
    def outside(self) -> list[Element]:
        return [element for element in self.elements if not element.interior]

    @cached_property
    def _all(self) -> set[str]:
        return set(self.structure.facades)

    def _of(self, element: Element) -> set[str]:
        """One that does not name its façades may be on any."""
        return set(element.named_facades) or self._all

    @cached_property
    def _free(self) -> set[str]:
        """The façades on which no party wall is, or may be."""
        return self._all.difference(*(self._of(e) for e in self.outside if e.party))

    def is_shielded(self, element: Element) -> bool:
        return bool(element.party and self._free)

    @cached_property
    def party(self) -> set[str]:
        """The façades that a neighbour covers whole: no other wall is there, and no opening."""
        walls = (self._of(e) for e in self.outside if e.kind == "wall" and not e.party)
        others = (e.named_facades for e in self.outside if kind_named(e.kind).opening)
        return (self._all - self._free).difference(*walls, *others) if self._free else set()

    @cached_property
    def _bare(self) -> dict[str, set[str]]:
        bare: dict[str, set[str]] = {}
        for element in self.outside:
            bare[element.kind] = bare.get(element.kind, self._free) - self._of(element)
        return bare

    @cached_property
    def _with_openings(self) -> set[str]:
        openings = (e for e in self.outside if kind_named(e.kind).opening and not e.on_roof)
        return {name for element in openings for name in self._of(element)}

    @cached_property
    def under_slab(self) -> bool:
        roofs = [element for element in self.outside if element.kind == "roof"]
        materials = ([r.material, *(layer.material for layer in r.layers or ())] for r in roofs)
        return bool(roofs) and all("concrete" in found for found in materials)

    def facts(self, element: Element) -> Facts:
        bare = self._bare.get(element.kind, ())
        values = {
            "facades_left_bare": len(bare) if element.named_facades else None,
            "free_facades": len(self._free) if element.facades else None,
            "openings_behind": not self._of(element).isdisjoint(self._with_openings),
        }
        path = f"{self.owner}elements.{element.id}.facades"
        if self.structure.footprint is None:
            values, path = dict.fromkeys(values), f"{self.owner or 'building.'}footprint"
        return Facts(values | {"under_slab": self.under_slab}, {name: [path] for name in values})


def sides_of(project: Project, with_refuge: bool = True) -> Iterator[Sides]:
    yield Sides("", project.building, project.elements, project.absent)
    if with_refuge and (refuge := project.refuge):
        yield Sides(REFUGE_PREFIX, refuge, refuge.elements, refuge.absent)


def unexposed(target: str) -> Exposure:
    return Exposure(target=target, kind="facade", flux_kw_m2=0, immersion=False, duration_min=0)


def behind_neighbours(project: Project, exposures: list[Exposure]) -> list[Exposure]:
    """The exposures, with nothing on the party façades."""
    party = {sides.owner + name for sides in sides_of(project) for name in sides.party}
    return [unexposed(e.target) if e.target in party else e for e in exposures]
