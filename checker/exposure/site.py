"""A project's targets and sources, set up for the calculation."""

from dataclasses import dataclass, replace

import shapely

from checker.exposure import buildings, plugin
from checker.exposure.bounds import MAX_BUILDING_PAIRS, refuse_above
from checker.exposure.catalogue import Figures
from checker.exposure.inventory import Inventory, all_sources, take_inventory
from checker.exposure.plugin import Radiation, Scene
from checker.exposure.screens import walls_of
from checker.exposure.sightings import look
from checker.exposure.targets import Target, View, structure_views
from checker.model.exposure import REFUGE_PREFIX, BuildingFire, SourceSummary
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

    def burning_buildings(self) -> list[tuple[SourceSummary, BuildingFire | None]]:
        """Each neighbour, and the house if it has a refuge, burning alone beside the shelter."""
        house, shelter = self.inventory.house, tuple(self.targets[self.sheltering :])
        burning = [*self.inventory.buildings, *filter(None, [house])]
        refuse_above(len(burning) * len(shelter), MAX_BUILDING_PAIRS, "couples bâtiment-cible")
        sources = {source.id: source for source in all_sources(self.project)}
        least = self.figures["building_flux_min_kw_m2"]
        negligible = self.figures["negligible_flux_kw_m2"]
        return [
            buildings.burn(
                one, sources[one.id], shelter, negligible if one is house else least, self.figures
            )
            for one in burning
        ]
