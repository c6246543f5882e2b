"""Finding the building, or its plot, and taking what the public record says of it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from checker.errors import InputError
from checker.exposure.catalogue import Figures
from checker.french import listing, number, quantity, sentence
from checker.inputs.gis import tidying
from checker.inputs.gis.building_states import is_placeholder, unbuilt_state, why_not_as_drawn
from checker.inputs.gis.frame import LocalFrame
from checker.inputs.gis.layer import Feature
from checker.inputs.gis.outlines import describe
from checker.inputs.gis.placing import PlacedLayer
from checker.model import vocabulary
from checker.model.scalars import parse_commune_code
from checker.public_data import codes
from checker.public_data.building_facts import height_of, materials_of, upper_floors_of, use_of
from checker.public_data.datasets import Datasets, origin_of
from checker.public_data.draft import Draft
from checker.public_data.surroundings import Site

TOUCHING_M = 0.1
_ELEMENTS = {
    "walls": ({"id": "murs", "kind": "wall", "facades": "all"}, "des murs"),
    "roof": ({"id": "toit", "kind": "roof"}, "de la toiture"),
}


@dataclass(frozen=True)
class Record:
    placed: PlacedLayer
    feature: Feature
    shape: BaseGeometry  # in longitude and latitude

    @property
    def name(self) -> str:
        return (codes.value(self.feature, "id") or f"n° {self.feature.number}")[:80]


@dataclass(frozen=True)
class Subject:
    site: Site
    building: Record | None
    parcel: Record | None


def near(layers: list[PlacedLayer], site: Site, reach_m: float) -> list[tuple[float, Record]]:
    """The features within reach of a site, the nearest first."""
    found = []
    for placed in layers:
        for feature in placed.read(site.frame.surroundings(site.shape, reach_m)):
            if feature.geometry is not None:
                distance = site.frame.localise(feature.geometry).distance(site.shape)
                if distance <= reach_m:
                    found.append((distance, Record(placed, feature, feature.geometry)))
    return sorted(found, key=lambda pair: (pair[0], pair[1].feature.number))


def _areas(layers: list[PlacedLayer], site: Site, reach_m: float) -> list[Record]:
    return [record for _, record in near(layers, site, reach_m) if tidying.polygons(record.shape)]


def _with_id(layers: list[PlacedLayer], wanted: str) -> Iterator[Record]:
    for placed in layers:
        present = placed.layer.description.columns
        lists = codes.columns("rnb")
        for column in dict.fromkeys(name for name in codes.columns("id", "rnb") if name in present):
            # The national register prints its ids in three groups of four characters.
            spellings = [re.sub(r"[\s-]", "", wanted) if column in lists else wanted]
            for feature in placed.read(where={column: spellings}, in_lists=column in lists):
                if feature.geometry is not None and tidying.polygons(feature.geometry):
                    yield Record(placed, feature, feature.geometry)


def _only(records: Iterator[Record], wanted: str) -> Record | None:
    first = next(records, None)
    if first and any(
        r.placed is first.placed and r.feature.number != first.feature.number for r in records
    ):
        raise first.placed.layer.error(f"plusieurs objets s'appellent « {wanted} » ; utilisez --at")
    return first


def _of_building(data: Datasets, building: Record) -> Subject:
    site = Site.of(building.shape)
    inside = Site(site.frame, site.shape.representative_point())
    return Subject(site, building, next(iter(_areas(data.parcels, inside, 0)), None))


def find_by_id(data: Datasets, wanted: str) -> Subject:
    """A parcel's id stands for the largest building on it, a standing one if there is any."""
    if building := _only(_with_id(data.buildings, wanted), wanted):
        return _of_building(data, building)
    parcel = _only(_with_id(data.parcels, wanted), wanted)
    if parcel is None:
        searched = listing(map(origin_of, data.buildings + data.parcels))
        raise InputError(
            f"aucun bâtiment ni aucune parcelle n'a l'identifiant « {wanted} » dans {searched}"
            if searched
            else "--id demande un fichier de bâtiments ou de parcelles ; sinon, utilisez --at"
        )
    plot = Site.of(parcel.shape)
    built = _areas(data.buildings, plot, 0)
    built = [one for one in built if parcel.shape.contains(one.shape.representative_point())]
    building = max(
        built, key=lambda one: (not why_not_as_drawn(one.feature), one.shape.area), default=None
    )
    return Subject(Site.of(building.shape) if building else plot, building, parcel)


def find_at(data: Datasets, lon: float, lat: float) -> Subject:
    spot = Site(LocalFrame(lon, lat), shapely.Point(0, 0))
    reach_m = codes.table()["search"]["nearest_building_m"]
    where = f"la position donnée (longitude {number(lon, 6)}, latitude {number(lat, 6)})"
    if buildings := _areas(data.buildings, spot, reach_m):
        whole = buildings[0]
        part = min(tidying.polygons(whole.shape), key=shapely.Point(lon, lat).distance)
        return _of_building(data, Record(whole.placed, whole.feature, part))
    if parcels := _areas(data.parcels, spot, 0):
        return Subject(Site.of(parcels[0].shape), None, parcels[0])
    if data.buildings:
        raise InputError(f"aucun bâtiment à moins de {quantity(reach_m, 'm')} de {where}")
    if data.parcels:
        raise InputError(f"aucune parcelle ne contient {where}")
    return Subject(spot, None, None)


def describe_subject(draft: Draft, data: Datasets, subject: Subject, figures: Figures) -> None:
    site, building, parcel = subject.site, subject.building, subject.parcel
    draft.set("site.origin", {"lon": site.frame.lon, "lat": site.frame.lat})
    if building:
        draft.remarks.append(f"Le bâtiment a été relevé dans {origin_of(building.placed)}.")
        _take_stage(draft, building.feature)
        _take_attributes(draft, building.feature, figures)
        _take_footprint(draft, site, building)
    else:
        draft.to_confirm(
            "building.footprint",
            "Aucun bâtiment n'a été importé : dessinez son emprise. Les foyers et les distances "
            f"ont été relevés autour de {'la parcelle' if parcel else 'la position donnée'} ; "
            "revoyez-les depuis l'emprise.",
        )
    if parcel:
        _take_parcel(draft, site, parcel)
    for record in filter(None, (parcel, building)):
        with suppress(ValueError):
            draft.set("project.insee", parse_commune_code(codes.value(record.feature, "commune")))
    if parcel or building:
        draft.set("project.name", f"Parcelle {parcel.name}" if parcel else _plain_name(draft))


def _plain_name(draft: Draft) -> str:
    """`Maison individuelle (commune 12174)`: a public id means nothing to a dossier's reader."""
    use, commune = draft.values.get("building", {}).get("use"), draft.values["project"].get("insee")
    kind = sentence(vocabulary.label("use", use)) if use else "Bâtiment"
    return f"{kind} (commune {commune})" if commune else kind


def _take_stage(draft: Draft, feature: Feature) -> None:
    if state := unbuilt_state(feature):
        note = (
            f"La carte donne ce bâtiment comme « {state} » : il est évalué comme une construction "
            "neuve. S'il est aujourd'hui achevé et en service, déclarez-le existant."
        )
        draft.assume("project.stage", "new", note)
    else:
        note = "Le bâtiment est cartographié : il est supposé existant, sans extension."
        draft.assume("project.stage", "existing", note)


def _take_parcel(draft: Draft, site: Site, parcel: Record) -> None:
    drawn = site.frame.localise(parcel.shape)
    parts = tidying.polygons(drawn if drawn.is_valid else tidying.on_grid(drawn))
    draft.remarks.append(f"Parcelle {parcel.name}, d'après {origin_of(parcel.placed)}.")
    if parts:
        outline = min(parts, key=lambda part: (site.shape.distance(part), -part.area))
        draft.set("site.parcel", tidying.vertices(outline.exterior))
    if not drawn.is_valid:
        done = "a été corrigé : vérifiez-le" if parts else "n'enferme rien : dessinez-le"
        draft.to_confirm("site.parcel", f"Le contour de la parcelle se recoupait, et {done}.")


def _take_footprint(draft: Draft, site: Site, building: Record) -> None:
    if is_placeholder(building.feature):
        draft.to_confirm(
            "building.footprint",
            f"Dans {origin_of(building.placed)}, l'emprise de ce bâtiment est fictive : c'est un "
            "repère, et non le tracé de ses murs. Dessinez-la, puis revoyez les distances.",
        )
        return
    if not isinstance(site.shape, shapely.Polygon):
        raise building.placed.layer.error(
            "cette emprise n'enferme aucune surface", building.feature
        )
    for key, outline in site.building_keys().items():
        draft.set(f"building.{key}", outline)
    note = (
        f"D'après {origin_of(building.placed)} : {describe(site.shape)}. "
        "Le tracé public peut s'écarter des murs de plusieurs mètres."
    )
    if len(tidying.polygons(building.feature.geometry)) > 1:
        note += " Le bâtiment a plusieurs corps séparés ; un seul a été retenu."
    draft.to_confirm("building.footprint", note)


def _take_attributes(draft: Draft, feature: Feature, figures: Figures) -> None:
    if use := use_of(feature):
        stated, label = codes.value(feature, "use"), vocabulary.label("use", use)
        draft.assume("building.use", use, f"L'usage « {stated} » a été lu comme : {label}.")
    if (upper_floors := upper_floors_of(feature)) is not None:
        note = f"Niveaux publiés : {number(upper_floors + 1)}, rez-de-chaussée supposé compris."
        draft.assume("building.upper_floors", upper_floors, note)
    if height_m := height_of(feature, figures):
        note = f"Hauteur publiée : {quantity(height_m, 'm')}"
        if height_m == codes.height_m(feature):
            note += ", qui peut s'arrêter à la gouttière : donnez celle du faîtage."
        else:
            note += " au faîtage."
        draft.assume("building.height_m", height_m, note)
    for part in _ELEMENTS:
        _take_material(draft, feature, part)
    if identifiers := codes.value(feature, "rnb"):
        draft.remarks.append(f"Référentiel national des bâtiments (RNB) : {identifiers[:200]}.")


def _take_material(draft: Draft, feature: Feature, part: str) -> None:
    entries = materials_of(feature, part)
    if not entries:
        return
    element, name = _ELEMENTS[part]
    material = entries[0]["material"]
    draft.values.setdefault("elements", []).append(
        element | ({"material": material} if material else {})
    )
    draft.to_confirm(
        f"elements.{element['id']}.material",
        f"Matériaux {name} d'après les données publiques : "
        f"{listing(entry['label'] for entry in entries)}. Vérifiez sur place ce qui est visible du "
        "dehors : un bardage ou une isolation ajoutés n'y figurent pas.",
    )
