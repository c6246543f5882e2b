"""The parcels around the imported one, and the buildings on them."""

import shapely
from shapely.geometry.base import BaseGeometry

from checker.exposure.catalogue import Figures
from checker.french import listing, number, quantity
from checker.inputs.gis import tidying
from checker.inputs.gis.building_states import why_not_as_drawn
from checker.inputs.gis.neighbours import Neighbourhood, neighbours_reach_m
from checker.inputs.gis.placing import PlacedLayer
from checker.model.neighbours import MAX_NEIGHBOURS, MAX_OUTLINES
from checker.public_data.building import Subject, near
from checker.public_data.datasets import Datasets, origin_of
from checker.public_data.draft import Draft
from checker.public_data.surroundings import Site

_LOOP_M2 = 1


def take_neighbours(draft: Draft, data: Datasets, subject: Subject, figures: Figures) -> None:
    ring = draft.values.get("site", {}).get("parcel")
    if not (ring and subject.parcel):
        return
    frame, reach_m = subject.site.frame, neighbours_reach_m(figures)
    home = Site(frame, shapely.Polygon(ring))

    def within_reach(layers: list[PlacedLayer]) -> list[tuple[str, BaseGeometry]]:
        """Each id with its shape in metres. What two files both hold is taken from the first."""
        shapes: list[tuple[str, BaseGeometry]] = []
        for layer in layers:
            earlier = shapely.union_all([shapely.make_valid(shape) for _, shape in shapes])
            records = [record for _, record in near([layer], home, reach_m)]
            if layers is data.buildings:  # one that is not there takes over no part of the clearing
                records = [one for one in records if not why_not_as_drawn(one.feature)]
            local = ((record.name, frame.localise(record.shape)) for record in records)
            shapes += [
                (name, shape)
                for name, shape in local
                if not earlier.intersects(shape.representative_point())
            ]
        return shapes

    around = Neighbourhood(home.shape, subject.site.shape if subject.building else None)
    for name, shape in within_reach(data.parcels):
        same = {"same_owner": True} if name == subject.parcel.name else {}
        if not shape.is_valid:  # a small loop in an outline is no parcel of its own
            parts = tidying.polygons(tidying.on_grid(shape))
            shape = shapely.MultiPolygon([part for part in parts if part.area >= _LOOP_M2])
        around.add_parcel({"id": f"{name} (suite)" if same else name} | same, shape)
    if data.buildings:
        around.add_buildings(shape for _, shape in within_reach(data.buildings))
    draft.set("site.parcel_id", subject.parcel.name)
    lists = [around.outbuildings, *(item.get("buildings", ()) for item in around.neighbours)]
    if len(around.neighbours) > MAX_NEIGHBOURS or max(map(len, lists)) > MAX_OUTLINES:
        draft.to_confirm(
            "site.neighbours",
            "Trop de parcelles ou de bâtiments entourent le terrain : ils n'ont pas été importés.",
        )
        return
    if around.outbuildings:
        draft.assume(
            "site.outbuildings",
            around.outbuildings,
            f"Autres constructions relevées sur la parcelle : {number(len(around.outbuildings))}. "
            "Ajoutez celles que la carte ignore (abri, piscine).",
        )
    if around.neighbours:
        draft.assume("site.neighbours", around.neighbours, _note(around, data, reach_m))


def _note(around: Neighbourhood, data: Datasets, reach_m: float) -> str:
    note = (
        f"Parcelles à {quantity(reach_m, 'm')} au plus du terrain, d'après "
        f"{listing(map(origin_of, data.parcels))} : {number(len(around.neighbours))}. Leurs "
        "propriétaires ne sont pas publics : demandez-les en mairie, et signalez celles qui sont "
        "à vous ou en zone urbaine."
    )
    if not data.buildings:
        note += " Aucun fichier de bâtiments n'a été donné : leurs constructions restent à relever."
    if around.homeless:
        note += f" Bâtiments hors de ces parcelles, laissés de côté : {number(around.homeless)}."
    return note
