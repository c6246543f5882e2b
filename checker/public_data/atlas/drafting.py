"""From an address, or a spot that was pointed at, to a first project."""

import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import fields, replace
from pathlib import Path
from typing import Any

import shapely

from checker.errors import InputError
from checker.exposure.catalogue import Figures
from checker.french import fold, listing, quantity
from checker.inputs.gis.formats.point_table import PositionHints
from checker.inputs.gis.frame import LocalFrame
from checker.inputs.gis.opening import LayerFiles
from checker.inputs.gis.placing import PlacedLayer
from checker.inputs.gis.sizes import search_m
from checker.inputs.gis.slopes import apply_slopes
from checker.inputs.gis.systems import in_france
from checker.model.scalars import parse_commune_code
from checker.public_data import codes
from checker.public_data.atlas import interface
from checker.public_data.atlas.interface import Address, Atlas, Reach, Survey
from checker.public_data.building import Subject, find_at, find_by_id, near
from checker.public_data.datasets import Datasets, open_datasets, origin_of
from checker.public_data.draft import Draft
from checker.public_data.start import draft_project, parse_position
from checker.public_data.surroundings import Site, woods_search_m
from checker.public_data.water_layout import parse_columns

_MARGIN_M = 80  # the house may stand well back from the point of its address
_GATE_M = 8  # that point is often in the street, before the gate
_SURE_SCORE, _CLEAR_LEAD = 0.7, 0.05
_DISTANCE, _SLOPE = "zoning.distance_to_forest_m", "site.max_slope_deg"
_LAND_STATUS = "defendability.clearing.land_status"


def look_up(atlas: Atlas, text: str, seconds: float = interface.SERVICE_SECONDS) -> list[Address]:
    """Coordinates stand for themselves, and are not sent to be looked up."""
    text = " ".join(text.split())
    if not 3 <= len(text) <= interface.ADDRESS_LENGTH:
        raise InputError("écrivez le numéro, la voie et la commune")
    with suppress(InputError):
        return [Address(text, *parse_position(text), exact=True)]
    return atlas.search(text, seconds)


def frame_at(lon: float, lat: float) -> LocalFrame:
    if not in_france(lon, lat):
        raise InputError("ce lieu n'est pas en France")
    return LocalFrame(lon, lat)


def reach_of(figures: Figures) -> Reach:
    return Reach(search_m(figures) + _MARGIN_M, woods_search_m(figures) + _MARGIN_M)


def _the_address(atlas: Atlas, text: str) -> Address:
    found = look_up(atlas, text)
    exact = [address for address in found if address.exact and address.score >= _SURE_SCORE]
    as_typed = [address for address in exact if fold(address.label) == fold(text)]
    if len(as_typed) == 1:
        return as_typed[0]
    others = (other for other in found if other is not exact[0])
    if exact and all(other.score < exact[0].score - _CLEAR_LEAD for other in others):
        return exact[0]
    if not found:
        raise InputError("adresse introuvable ; donnez la position de la maison", place=text[:60])
    nearest = " ; ".join(f"{one.label} ({one.lon:.6f},{one.lat:.6f})" for one in found)
    cause = (
        "plusieurs adresses conviennent"
        if exact
        else "ce numéro est introuvable dans une voie de ce nom"
    )
    advice = "recopiez la bonne adresse, ou donnez la position de la maison"
    raise InputError(f"{cause} ; {advice}. Trouvé : {nearest}", place=text[:60])


def _at_address(data: Datasets, frame: LocalFrame) -> Subject:
    """The building under the point, else the one of the plot there: the nearest may be opposite."""
    spot = Site(frame, shapely.Point(0, 0))
    parcels = [parcel for _, parcel in near(data.parcels, spot, _GATE_M)]
    if not data.buildings:
        return (
            Subject(Site.of(parcels[0].shape), None, parcels[0])
            if parcels
            else Subject(spot, None, None)
        )
    if not near(data.buildings, spot, 0):
        for parcel in parcels:
            with suppress(InputError):
                if (subject := find_by_id(data, parcel.name)).building:
                    return subject
    return find_at(data, frame.lon, frame.lat)


def import_address(
    atlas: Atlas,
    text: str,
    figures: Figures,
    paths: Sequence[Path] = (),
    *,
    public_id: str | None = None,
    crs: str | None = None,
    columns: Sequence[str] = (),
) -> dict[str, Any]:
    """A project document. Each kind of layer among `paths` replaces the atlas's own."""
    deadline = time.monotonic() + interface.SERVICE_SECONDS
    address = _the_address(atlas, text)
    frame = frame_at(address.lon, address.lat)
    with (
        atlas.survey(frame, reach_of(figures), deadline - time.monotonic()) as survey,
        LayerFiles(hints=PositionHints(crs, parse_columns(columns))) as files,
    ):
        data, given = survey.data, open_datasets(files, paths)
        given.warnings += data.warnings
        given.unread += data.unread
        for kind in (one.name for one in fields(given) if getattr(given, one.name)):
            setattr(data, kind, getattr(given, kind))
        subject = find_by_id(data, public_id.strip()) if public_id else _at_address(data, frame)
        point = subject.site.frame.localise(shapely.Point(frame.lon, frame.lat))
        if point.distance(subject.site.shape) > _MARGIN_M:
            raise InputError(
                f"le bâtiment est à plus de {quantity(_MARGIN_M, 'm')} de cette adresse ; donnez "
                "plutôt sa position à --address"
            )
        draft = draft_from(survey, frame, subject, figures, address)
    if subject.building and not public_id:
        draft.to_confirm(
            "building.footprint",
            "Le bâtiment a été choisi d'après l'adresse : vérifiez que c'est le bon.",
        )
    return draft.document()


def draft_from(
    survey: Survey,
    frame: LocalFrame,
    subject: Subject,
    figures: Figures,
    address: Address | None,
) -> Draft:
    """`frame` is the one that was surveyed."""
    draft, site = draft_project(survey.data, subject, figures, needs_terrain=False), subject.site
    if address and address.commune is not None:
        draft.set("project.name", address.label)
        draft.set("project.address", address.label)
        with suppress(ValueError):
            draft.values["project"].setdefault("insee", parse_commune_code(address.commune))
    _take_relief(draft, survey, frame, site, search_m(figures))
    _take_planning(draft, survey.planning, site)
    _take_clearing_zone(draft, survey.clearing, site)
    _take_risk_plan(draft, survey.easements, site)
    _own_up(draft, survey)
    draft.remarks.append(survey.credit)
    return draft


def _take_relief(
    draft: Draft, survey: Survey, frame: LocalFrame, site: Site, reach_m: float
) -> None:
    if (relief := survey.relief) and not survey.data.terrain:
        moved = replace(
            relief, to_cells=lambda xy: relief.to_cells(frame.to_metres(site.frame.to_lon_lat(xy)))
        )
        try:
            notes = list(apply_slopes(draft.values, moved, site.shape, reach_m))
            draft.remarks += [f"RGE ALTI : {note}." for note in notes]
        except ValueError:
            survey.lacking[interface.RELIEF] = "le service n'a pas d'altitude pour ce lieu"
    if "max_slope_deg" in draft.values["site"]:
        draft.to_confirm(_SLOPE, "Les pentes viennent d'un modèle de terrain, qui les adoucit.")


def _take_planning(draft: Draft, layers: list[PlacedLayer], site: Site) -> None:
    """Outside the urban zone a plot may still be in a lotissement, so only that zone answers."""
    for _, zone in near(layers, site, 0):
        kind = (zone.feature.first(["typezone"]) or "?").upper()
        name = (zone.feature.first(["libelle"]) or kind)[:20]
        note = f"D'après {origin_of(zone.placed)}, le site est en zone {name}"
        if kind == "U":
            draft.assume(_LAND_STATUS, "urban", f"{note}, urbaine. Le plan en vigueur fait foi.")
            return
        draft.remarks.append(f"{note}.")


def _take_clearing_zone(draft: Draft, layers: list[PlacedLayer], site: Site) -> None:
    """Half of the départements have no such map, so being on none says nothing."""
    if zones := near(layers, site, 0):
        draft.assume(
            "zoning.clearing_zone",
            True,
            f"D'après {origin_of(zones[0][1].placed)}, le débroussaillement est obligatoire ici. "
            "La carte du préfet fait foi.",
        )


def _take_risk_plan(draft: Draft, layers: list[PlacedLayer], site: Site) -> None:
    """One layer mixes the plans for all natural risks; only its free text tells them apart."""
    wildfire = {"pprif", *codes.table()["zoning"]["wildfire_words"]}
    for _, record in near(layers, site, 0):
        about = record.feature.attributes
        names = " ".join(about.get(column, "") for column in ("nomsuplitt", "nomass", "fichier"))
        if fold(about.get("suptype", "")) == "pm1" and wildfire & set(fold(names).split("_")):
            if "document" not in draft.values.get("zoning", {}):
                draft.assume(
                    "zoning.document",
                    "pprif",
                    f"D'après {origin_of(record.placed)}, un plan de prévention couvre le site "
                    f"(« {names.strip()[:120]} »). Sa zone est à demander en mairie.",
                )
            return


def _own_up(draft: Draft, survey: Survey) -> None:
    """What could not be had stays unknown, and so does what would have been worked out from it."""
    draft.remarks += [
        f"Données manquantes, donc inconnues : {what} ({cause})."
        for what, cause in survey.lacking.items()
    ]
    if interface.WOODS in survey.lacking:
        draft.values.get("zoning", {}).pop("distance_to_forest_m", None)
        draft.assumptions = [entry for entry in draft.assumptions if entry["path"] != _DISTANCE]
    fuels = (interface.WOODS, interface.HEDGES, interface.BUILDINGS)
    if unmapped := [what for what in fuels if what in survey.lacking]:
        draft.to_confirm("sources", f"Il manque {listing(unmapped)} : relevez-les sur place.")
