"""A project's targets and sources, set up for the calculation."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import shapely

from checker.exposure import buildings, plugin
from checker.exposure.bounds import MAX_BUILDING_PAIRS, refuse_above
from checker.exposure.catalogue import Figures
from checker.exposure.inventory import Inventory, all_sources, take_inventory
from checker.exposure.plugin import Hit, OwnSource, Radiation, Scene
from checker.exposure.screens import walls_of
from checker.exposure.sightings import look
from checker.exposure.targets import Target, View, structure_views
from checker.model.exposure import REFUGE_PREFIX, SourceSummary
from checker.model.project import Project


@dataclass(frozen=True)
class Site:
    project: Project
    figures: Figures
    views: list[View]
    targets: list[Target]
    path: shapely.LineString | None
    inventory: Inventory
    sheltering: int = 0  # the first of the targets that are the refuge's, if there is one

    @classmethod
    def of(cls, project: Project, figures: Figures) -> "Site":
        views, targets = structure_views(project.building, project.elements, "", figures)
        path, sheltering = None, 0
        if project.assessment.strategy == 1 and (refuge := project.refuge):
            more_views, more = structure_views(refuge, refuge.elements, REFUGE_PREFIX, figures)
            sheltering = len(targets) if more else 0
            views, targets = views + more_views, targets + more
            path = shapely.LineString(refuge.path) if refuge.path else None
        shapes = [target.shape for target in targets if target.kind == "roof"]
        inventory = take_inventory(project, [*shapes, path] if path else shapes, figures)
        return cls(project, figures, views, targets, path, inventory, sheltering)

    def scene(self, views: list[View], targets: list[Target]) -> Scene:
        sightings = look(views, self.inventory.fuels, self.figures)
        return Scene(sightings, self.figures, targets, walls_of(self.project), project=self.project)

    def industrial(self, scene: Scene) -> Radiation:
        """What pool fires and stored goods send to a scene's targets."""
        if not self.inventory.industrial:
            return Radiation()
        no_discs = look([], [], self.figures)
        own = replace(scene, sightings=no_discs, sources=self.inventory.industrial)
        return plugin.run(plugin.INDUSTRIAL, own)

    def _hits(self, building: buildings.Burning) -> dict[str, Hit | None]:
        house, refuge = self.targets[: self.sheltering], self.targets[self.sheltering :]
        hits: dict[str, Hit | None] = {}
        for targets in [refuge] if building is self.inventory.house else [house, refuge]:
            outline = next((target.shape for target in targets if target.kind == "roof"), None)
            hits |= buildings.hits_on(building, tuple(targets), outline)
        return hits

    def _summarised(self, burning: Sequence[buildings.Burning]) -> list[SourceSummary]:
        sources = {source.id: source for source in all_sources(self.project)} if burning else {}
        return [buildings.summarise(one, sources[one.id], self.figures) for one in burning]

    def burning_buildings(self) -> list[OwnSource]:
        """What the neighbours send to the site's targets, and the house to its refuge."""
        burning = [*self.inventory.buildings, *filter(None, [self.inventory.house])]
        refuse_above(len(burning) * len(self.targets), MAX_BUILDING_PAIRS, "couples bâtiment-cible")
        fires = list(map(OwnSource, self._summarised(burning), map(self._hits, burning)))
        judged = [target.name for target in self.targets[self.sheltering :]]
        may_ignore = self.project.assessment.approach != "optimal"
        return buildings.set_aside_the_weakest(fires, judged, self.figures, may_ignore)

    def neighbours_on(self, walk: Sequence[Target]) -> list[OwnSource]:
        """People leave the house before it burns, so only the other buildings count."""
        burning = self.inventory.buildings
        hits = (buildings.hits_on(one, tuple(walk), None) for one in burning)
        return list(map(OwnSource, self._summarised(burning), hits))
