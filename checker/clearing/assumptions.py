"""What was assumed for each unknown input, in French, and how it could change the owner's area."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from checker.clearing.distances import within
from checker.clearing.overlay import common, minus, union
from checker.clearing.plots import (
    OWNER,
    POINT_CONSTRUCTION_M,
    drawn_constructions,
    overlaps,
    owner_name,
)
from checker.clearing.result import Ground, Scope
from checker.clearing.territory import Territory
from checker.french import counted, listing, number, quantity
from checker.model.naming import Names, parcel_name, several
from checker.model.project import Project

_NAMES_SHOWN = 8
_WORTH_SAYING_M2 = 0.5
_INPUTS = (
    *("site.parcel", "site.neighbours", "site.outbuildings", "site.private_roads"),
    *("building.footprint", "zoning.distance_to_forest_m", "defendability.clearing.land_status"),
    *("zoning.clearing_zone", "zoning.plan_clearing_m", "zoning.zone"),
)


def _area(area_m2: float) -> str:
    return quantity(area_m2, "m²", 0)


def _names(parcel_ids: Iterable[str]) -> str:
    quoted = [f"« {parcel_name(one)} »" for one in parcel_ids]
    if len(quoted) > _NAMES_SHOWN + 1:
        quoted[_NAMES_SHOWN:] = [f"{number(len(quoted) - _NAMES_SHOWN)} autres"]
    return listing(quoted)


@dataclass(frozen=True)
class Assumptions:
    project: Project
    figures: Mapping[str, float]
    territory: Territory
    ground: Ground
    scope: Scope
    depth_m: float
    exempted: int  # constructions that were left out for their size

    def stated(self) -> list[str]:
        by_code = self.scope.near_woods is not False
        if not (by_code or self.figures["clearing_plan_depth_m"]):
            return [f"{self._why_not_by_code()} Aucune surface n'est comptée.", *self._not_due()]
        return [
            *self._depth(),
            *self._plan_unknown(),
            *(self._whole_plot() if by_code else ()),
            *self._constructions(),
            *self._exemptions(),
            *(self._road() if by_code else ()),
            *self._neighbours(),
            *self._left_to_bound_neighbours(),
            *self._gaps_and_overlaps(),
            *self._to_confirm(),
        ]

    def _metres(self, name: str) -> str:
        return quantity(self.figures[name], "m")

    def _to_confirm(self) -> Iterator[str]:
        return (f"À confirmer : {a.note}" for a in self.project.to_confirm if a.path in _INPUTS)

    def _why_not_by_code(self) -> str:
        if self.project.zoning.clearing_zone is False:
            return "Le terrain est déclaré hors des territoires classés (article L134-1)."
        if self.scope.lifted:
            least = quantity(self.figures["clearing_woods_min_ha"], "ha")
            return f"Le massif déclaré fait moins de {least}, le seuil de l'arrêté."
        woods = self._metres("clearing_due_within_m")
        return (
            f"Le bâtiment est déclaré à {woods} ou plus de tout bois, lande, maquis ou garrigue. "
            "Une partie du terrain ou de la voie d'accès peut pourtant en être plus près."
        )

    def _not_due(self) -> Iterator[str]:
        yield (
            "Un PPRIF (articles L134-5 et L131-18) ou le préfet (article L131-11) peuvent imposer "
            "de débroussailler malgré tout."
        )
        yield from self._plan_unknown()
        yield from self._to_confirm()

    def _depth(self) -> Iterator[str]:
        woods, depth = self._metres("clearing_due_within_m"), quantity(self.depth_m, "m")
        if self.scope.near_woods is False:
            yield f"{self._why_not_by_code()} Seule compte donc l'obligation du PPRIF."
        elif self.scope.near_woods is None:
            yield (
                "La distance au bois n'est pas donnée : tout le terrain est supposé à moins de "
                f"{woods} d'un bois, donc soumis à l'obligation."
            )
        else:
            yield f"Rien n'est retiré pour le terrain qui serait à {woods} ou plus de tout bois."
        if self.scope.near_woods is not False and self.project.zoning.clearing_zone is None:
            yield "Le terrain est supposé en territoire classé : vérifiez sur la carte du préfet."
        if self.depth_m == self.figures["clearing_plan_depth_m"]:
            yield (
                f"La profondeur retenue est de {depth}, celle du PPRIF. Elle est supposée la même "
                "pour les voisins."
            )
        else:
            yield (
                f"La profondeur retenue est de {depth}. Le maire, le préfet ou un PPRIF peuvent en "
                "fixer une plus grande."
            )

    def _plan_unknown(self) -> Iterator[str]:
        zoning = self.project.zoning
        if self.scope.zone_unknown:
            yield "La zone n'est pas donnée : les valeurs propres à une zone sont ignorées."
        unanswered = zoning.plan_clearing_m is None and not self.figures["clearing_plan_depth_m"]
        if unanswered and zoning.document == "pprif" and zoning.zone != "white":
            yield "Le PPRIF est supposé ne fixer aucune profondeur : vérifiez dans son règlement."

    def _exemptions(self) -> Iterator[str]:
        least_m2 = self.figures["clearing_exempt_below_m2"]
        if self.exempted:
            left_out = counted(self.exempted, "construction", "constructions")
            yield (
                f"Hors du calcul et de la carte, chez vous ou chez les voisins : {left_out} de "
                f"moins de {_area(least_m2)}, que l'arrêté exempte si l'on n'y dort pas."
            )
        own = [b for plot in self.ground.plots if plot.owner == OWNER for b in plot.buildings]
        unanswered = self.project.defendability.clearing.small_building_slept_in is None
        if unanswered and any(building.area < least_m2 for building in own):
            yield (
                f"Vos constructions de moins de {_area(least_m2)} sont comptées, faute de savoir "
                "si l'on y dort. Sinon, l'arrêté les exempte."
            )

    def _area_beyond_perimeter(self, shape: BaseGeometry) -> float:
        built = [building for plot in self.ground.plots for building in plot.buildings]
        return minus(shape, union([self.ground.perimeter, *built])).area

    def _whole_plot(self) -> Iterator[str]:
        status = self.project.defendability.clearing.land_status
        own = [plot for plot in self.ground.plots if plot.owner == OWNER]
        land = union([plot.land for plot in own])
        if status is None:
            built = union([b for plot in own for b in plot.buildings])
            more_m2 = minus(land, union([built, self.ground.own_land])).area
            yield (
                "La situation du terrain n'est pas donnée : "
                "il est supposé hors zone urbaine, lotissement et camping. Sinon, il serait à "
                "débroussailler en entier, "
                + (
                    f"soit {_area(more_m2)} de plus."
                    if more_m2 >= _WORTH_SAYING_M2
                    else "ce qui ne changerait pas votre part."
                )
            )
        elif status == "campsite":
            band = within(own[0].land, self.figures["clearing_depth_min_m"])
            more_m2 = self._area_beyond_perimeter(band)
            yield (
                "Le terrain de camping est compté en entier. L'article L134-6, 7° y ajoute une "
                "profondeur, à la charge du gestionnaire : comptée depuis les limites du terrain, "
                f"elle donnerait jusqu'à {_area(more_m2)} de plus. Voyez l'arrêté."
            )

    def _constructions(self) -> Iterator[str]:
        land = union([p.land for p in self.ground.plots if p.owner == OWNER])
        if drawn := drawn_constructions(self.project, land):
            named = several(filter(None, map(Names(self.project).find, drawn)))
            yield (
                f"Comptés parmi vos constructions, car situés sur votre terrain : {named}. "
                f"Un simple point vaut un disque de {quantity(POINT_CONSTRUCTION_M, 'm')}."
            )
        if self.project.refuge and not self.project.refuge.footprint:
            yield "Le refuge n'a pas d'emprise : ses abords restent à ajouter."
        if self.project.site.outbuildings is None:
            yield (
                "Aucune autre construction n'est déclarée. Un garage, un abri "
                "ou une piscine agrandirait le périmètre."
            )

    def _road(self) -> Iterator[str]:
        site, defence = self.project.site, self.project.defendability
        depth_m, width_m = (
            self.figures["clearing_road_depth_min_m"],
            self.ground.plots[0].road_width_m,
        )
        per_metre = f"{_area(2 * depth_m + width_m)} par mètre de voie"
        if site.private_roads:
            if not defence.access.width_m:
                yield (
                    "La largeur de la voie n'est pas donnée : "
                    f"elle est supposée de {quantity(width_m, 'm')}."
                )
        elif defence.clearing.private_road:
            yield (
                "Le total est incomplet : une voie privée est déclarée, mais pas son tracé. "
                f"Hors du périmètre, elle ajoute {per_metre}."
            )
        elif site.private_roads is None and defence.clearing.private_road is None:
            yield (
                "Aucune voie privée n'est déclarée. S'il y en a une, elle "
                f"ajoute, hors du périmètre, {per_metre}."
            )

    def _neighbours(self) -> Iterator[str]:
        if not self.project.site.neighbours:
            yield (
                "Aucune parcelle voisine n'est décrite : tout le périmètre vous "
                "est attribué, et il reste à savoir à qui écrire."
            )
            return
        plots = {plot.id: plot for plot in self.ground.plots[1:]}
        neighbours = [n for n in self.project.site.neighbours if plots[n.id].owner != OWNER]
        entered = [n for n in neighbours if n.id in self.ground.at_neighbours]
        if own := [plot.id for plot in plots.values() if plot.owner == OWNER]:
            yield f"Parcelles comptées comme les vôtres : {_names(own)}."
        if bound := [n.id for n in neighbours if n.buildings and n.exempt is None]:
            yield (
                "Les voisins qui ont une construction sont supposés soumis à la même obligation, "
                f"ce qui peut réduire votre part : {_names(bound)}."
            )
        if bare := [n.id for n in entered if n.buildings is None]:
            yield f"Parcelles supposées sans construction, faute d'indication : {_names(bare)}."
        if rural := [n.id for n in entered if n.whole_plot is None]:
            yield (
                f"Parcelles supposées hors zone urbaine, lotissement et camping : {_names(rural)}. "
                "Sinon, votre part y reviendrait à leur propriétaire."
            )
        if unnamed := [n.id for n in neighbours if not owner_name(n) and n.same_owner is None]:
            yield (
                "Le cadastre public ne nomme pas les propriétaires. Parcelles supposées chacune à "
                f"une personne différente, et non à vous : {_names(unnamed)}."
            )

    def _left_to_bound_neighbours(self) -> Iterator[str]:
        """Names the ground left to a neighbour because he has a duty on his parcel (L131-13). It is
        the only reading of that article that reduces the owner's share."""
        relieved = {}
        for rank, plot in enumerate(self.ground.plots):
            reached = common(plot.land, self.ground.perimeter)
            if plot.owner != OWNER and reached.area and self.territory.is_bound(rank):
                beyond = minus(reached, self.territory.duty(plot.owner))
                kept = self.ground.at_neighbours.get(plot.id, shapely.Polygon())
                if (area_m2 := beyond.area - kept.area) >= _WORTH_SAYING_M2:
                    relieved[plot.id] = area_m2
        if relieved:
            yield (
                f"Sur {_names(relieved)}, votre obligation croise celle d'un tiers sur "
                f"{_area(sum(relieved.values()))} que celle du propriétaire n'atteint pas. Ils lui "
                "sont laissés, parce qu'il est lui-même tenu sur sa parcelle ; une autre lecture "
                "de l'article L131-13 les partagerait entre ce tiers et vous."
            )

    def _gaps_and_overlaps(self) -> Iterator[str]:
        if self.project.site.neighbours and self.ground.unlisted.area >= _WORTH_SAYING_M2:
            yield (
                f"Votre part compte {_area(self.ground.unlisted.area)} hors des parcelles décrites "
                "(voie publique, ou parcelle à ajouter), supposés à un propriétaire non tenu."
            )
        shared_m2 = sum(shared.area for _, _, shared in overlaps(self.territory.plots))
        if shared_m2 >= _WORTH_SAYING_M2:
            yield (
                f"Des parcelles se recouvrent sur {_area(shared_m2)} (enclave ou imprécision du "
                "cadastre) : ce terrain est attribué à la plus petite."
            )
