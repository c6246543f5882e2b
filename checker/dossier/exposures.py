"""The exposure calculation, laid out so that it can be redone by hand."""

from dataclasses import dataclass

from checker.dossier.names import Names
from checker.exposure.catalogue import gravest_for_people
from checker.exposure.inventory import all_sources
from checker.french import compass_point, counted, number
from checker.model import vocabulary
from checker.model.exposure import Contribution, Exposure, Load, WalkPoint
from checker.model.project import Project

MAX_SUMS = 40
MAX_TERMS = 30
_DISTANCES_LISTED = 12
_ROUNDING_KW_M2 = 0.02
_WALK_ROWS = 15


@dataclass(frozen=True)
class Term:
    """Discs of one source that were read in the same cell, as one line of the sum."""

    sample: Contribution
    count: int
    distances: str
    percent: float | None
    flux_kw_m2: float | None

    @property
    def transmissivity(self) -> float | None:
        """Set where the air takes its share, as it may between an industrial fire and a target."""
        emitted = (self.sample.view_factor or 0) * self.sample.emissive_power_kw_m2
        received = self.sample.flux_kw_m2
        return received / emitted if received and emitted - received > _ROUNDING_KW_M2 else None


@dataclass(frozen=True)
class Sum:
    exposure: Exposure
    terms: list[Term]
    immersing: bool  # some flame reaches the target, so the sum does not matter
    others: int  # counted, but too many to list
    others_kw_m2: float
    total_kw_m2: float
    downwind: str


@dataclass(frozen=True)
class WalkRow:
    point: WalkPoint
    effect: str | None


def wind_text(degrees: float) -> str:
    return f"{compass_point(degrees)} ({round(degrees) % 360}°)"


def source_types(project: Project) -> dict[str, str]:
    return {
        source.id: vocabulary.label("source_type", source.type) if source.type else "type inconnu"
        for source in all_sources(project)
    }


def sums(exposures: list[Exposure], names: Names) -> tuple[list[Sum], int]:
    """The sums of the hottest targets, in their own order, and the number left out."""
    heated = [exposure for exposure in exposures if exposure.contributions]
    hottest = {e.target for e in sorted(heated, key=severity, reverse=True)[:MAX_SUMS]}
    return [_sum(e, names) for e in heated if e.target in hottest], len(heated[MAX_SUMS:])


def _sum(exposure: Exposure, names: Names) -> Sum:
    groups: dict[tuple[object, ...], list[Contribution]] = {}
    downwind: dict[str, int] = {}
    for c in exposure.contributions:
        if c.upwind or c.immersion:
            factor = None if c.view_factor is None else round(c.view_factor, 4)
            key = (c.source, c.flame_length_m, c.emissive_power_kw_m2, c.cell, factor, c.immersion)
            groups.setdefault(key, []).append(c)
        else:
            downwind[c.source] = downwind.get(c.source, 0) + 1
    terms = sorted(map(_term, groups.values()), key=lambda term: -round(severity(term), 6))
    rest = terms[MAX_TERMS:]
    return Sum(
        exposure,
        terms[:MAX_TERMS],
        any(c.immersion for c in exposure.contributions),
        sum(term.count for term in rest),
        sum(term.flux_kw_m2 or 0 for term in rest),
        sum(term.flux_kw_m2 or 0 for term in terms),
        ", ".join(
            f"{names.source(name)} ({counted(count, 'disque')})" for name, count in downwind.items()
        ),
    )


def _term(discs: list[Contribution]) -> Term:
    distances = [number(distance) for distance in sorted(disc.distance_m for disc in discs)]
    listed = " ; ".join(distances)
    if len(distances) > _DISTANCES_LISTED:
        listed = f"de {distances[0]} à {distances[-1]}"
    sample = discs[0]
    return Term(
        sample,
        len(discs),
        listed,
        None if sample.view_factor is None else 100 * sample.view_factor,
        None if sample.flux_kw_m2 is None else sum(disc.flux_kw_m2 or 0 for disc in discs),
    )


def walk_rows(walk: list[WalkPoint]) -> list[WalkRow]:
    """The worst point of each stretch, so that thinning the table hides no peak."""
    stretch = -(-len(walk) // _WALK_ROWS) or 1
    rows = []
    for start in range(0, len(walk), stretch):
        point = max(walk[start : start + stretch], key=severity)
        gravest = gravest_for_people(severity(point))
        rows.append(WalkRow(point, gravest["people"] if gravest else None))
    return rows


def severity(point: Load | Term) -> float:
    return float("inf") if point.flux_kw_m2 is None else point.flux_kw_m2
