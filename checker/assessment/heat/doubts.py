"""Warns where Table 9-9 passes a pane or a wood closure that the calculation finds too hot."""

from collections.abc import Iterable, Iterator, Mapping

from checker.assessment.facts.envelope import Placement
from checker.assessment.findings import Judgement
from checker.assessment.heat.stacks import Values, pane_thickness_mm
from checker.assessment.heat.temperatures import follow
from checker.conduction import catalogue
from checker.conduction.catalogue import KnownLayer
from checker.conduction.fires import SteadyFire, black_body_w_m2
from checker.french import quantity
from checker.model.result import Notice

_ADVICE = (
    "Le résultat reste celui du guide ; il est prudent d'éloigner ce qui brûle longtemps ou de "
    "{fix}."
)


def _can_reach(limit_c: float, flux_kw_m2: float, ambient_c: float) -> bool:
    """Whether a face that passed no heat inwards would get that hot. Most fluxes stop here."""
    face = catalogue.fire_side(in_flames=False)
    emitted = face.emissivity * (black_body_w_m2(limit_c) - black_body_w_m2(ambient_c))
    lost = emitted + face.convection_w_m2k * (limit_c - ambient_c)
    return face.emissivity * 1000 * flux_kw_m2 > lost


def _thickest_wood(values: Values, figures: Mapping[str, float]) -> KnownLayer | None:
    """The thickest of its sound wood closures, if it has one."""
    prefixes = ["shutter."] if values["shutter"] else []
    if values["kind"] == "door":
        prefixes.append("")  # the leaf itself
    sound = [
        prefix
        for prefix in prefixes
        if (gaps := values[f"{prefix}gap_area_mm2"]) is not None
        and gaps <= figures["gap_area_max_mm2"]
        and values[f"{prefix}material"] == "wood"
        and (prefix or not values["declared_glazed"])
    ]
    thickness = max((values[f"{prefix}thickness_mm"] or 0 for prefix in sound), default=0)
    return catalogue.known_layer("wood", thickness) if thickness else None


def _doubt(
    judgement: Judgement, fire: SteadyFire, is_pane: bool, figures: Mapping[str, float]
) -> str | None:
    values, ambient = judgement.subject.facts.values, figures["ambient_c"]
    behind_wood = ambient + figures["back_face_mean_rise_c"]
    limit = figures["glazing_temperature_limit_c"] if is_pane else behind_wood
    if not _can_reach(limit, fire.flux_kw_m2, ambient):
        return None
    if is_pane:
        thickness = pane_thickness_mm(values) or catalogue.table()["usual_pane_mm"]
        layer: KnownLayer | None = catalogue.known_layer("glass", thickness)
    else:
        layer = _thickest_wood(values, figures)
    history = layer and follow((layer,), fire, catalogue.room_side(), ambient)
    if not (layer and history) or (peak := history.peaks_c[0 if is_pane else -1]) <= limit:
        return None
    size = quantity(layer.slab.thickness_m * 1000, "mm")
    where = f"dans une vitre de {size}" if is_pane else f"derrière {size} de bois"
    fix = "poser un volet plein en bois" if is_pane else "choisir un bois plus épais"
    return (
        f"La table 9-9 admet {quantity(fire.flux_kw_m2, 'kW/m²')} sur « {judgement.subject.name} » "
        f"pendant {quantity(fire.duration_s / 60, 'min')}, mais le calcul du transfert thermique "
        f"donne {quantity(peak, '°C', 0)} {where}, pour une limite de {quantity(limit, '°C')}. "
        + _ADVICE.format(fix=fix)
    )


def doubts(
    judgement: Judgement, long: Iterable[Placement], is_pane: bool, figures: Mapping[str, float]
) -> Iterator[Notice]:
    """`judgement` is a pass of Table 9-9, and `long` the element's placements under long fires."""
    flux, duration = max(
        (p.facts.values["flux_kw_m2"], p.facts.values["duration_min"]) for p in long
    )
    if text := _doubt(judgement, SteadyFire(60 * duration, flux), is_pane, figures):
        yield Notice(kind="warning", text=text, reference=judgement.outcome.rule.reference)
