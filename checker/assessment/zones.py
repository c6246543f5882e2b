"""A project that names only a built-in zone, where a pack divides that zone into finer ones."""

from collections.abc import Iterator, Sequence

from checker.french import fold
from checker.model.project import Project
from checker.rulebook import Pack, Rulebook, rulebook_of


def in_finer_zones(
    project: Project, rulebook: Rulebook, rules: Sequence[Pack]
) -> Iterator[tuple[str, Project, Rulebook]]:
    """Each zone that the project may really be in: its label, and the project and rules there."""
    own = fold(project.zoning.zone or "")
    for name, zone in rulebook.layers.zones.items():
        if zone.like == own and not project.zoning.plain_zone:
            zoning = project.zoning.model_copy(update={"zone": name})
            moved = project.model_copy(update={"zoning": zoning})
            yield zone.label, moved, rulebook_of(moved, rules)
