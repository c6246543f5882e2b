"""A project's targets and sources, set up for the calculation."""

from dataclasses import dataclass, replace

import shapely

from checker.exposure import plugin
from checker.exposure.catalogue import Figures
from checker.exposure.inventory import Inventory, take_inventory
from checker.exposure.plugin import Radiation, Scene
from checker.exposure.screens import walls_of
from checker.exposure.sightings import look
from checker.exposure.targets import Target, View, structure_views
from checker.model.exposure import REFUGE_PREFIX
from checker.model.project import Project


@dataclass(frozen=True)
class Site:
    project: Project
    figures: Figures
    views: list[View]
    targets: list[Target]
    path: shapely.LineString | None
    inventory: Inventory

    @classmethod
    def of(cls, project: Project, figures: Figures) -> "Site":
        views, targets = structure_views(project.building, project.elements, "", figures)
        path = None
        if project.assessment.strategy == 1 and (refuge := project.refuge):
            more_views, more = structure_views(refuge, refuge.elements, REFUGE_PREFIX, figures)
            views, targets = views + more_views, targets + more
            path = shapely.LineString(refuge.path) if refuge.path else None
        shapes = [target.shape for target in targets if target.kind == "roof"]
        inventory = take_inventory(project, [*shapes, path] if path else shapes, figures)
        return cls(project, figures, views, targets, path, inventory)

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
