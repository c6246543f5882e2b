"""What an exposure plug-in receives and returns, and how it is found."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from importlib.metadata import EntryPoints, entry_points
from typing import Protocol

import numpy as np

from checker.errors import InputError
from checker.exposure.catalogue import Figures
from checker.exposure.fuels import slope_range
from checker.exposure.sightings import Sightings
from checker.exposure.targets import Target
from checker.french import listing
from checker.model.exposure import SourceSummary
from checker.model.geometry import XY
from checker.model.project import Project
from checker.model.result import Notice
from checker.model.surroundings import Source
from checker.radiation.arrays import Flags, Floats

__all__ = ["ExposurePlugin", "Hit", "OwnSource", "Radiation", "Scene", "Sightings", "Target"]

GROUP = "lisiere.exposure"
TABLES, ANALYTIC, INDUSTRIAL = "tables", "analytic", "industrial"
INDUSTRIAL_TYPES = ("pool_fire", "stored_goods", "warehouse")
_NO_PROJECT = Project()


@dataclass(frozen=True)
class Scene:
    sightings: Sightings
    figures: Figures
    targets: Sequence[Target] = ()  # empty when a layer is screened or a map is drawn
    walls: Floats = field(default_factory=lambda: np.zeros((0, 5)))  # x0, y0, x1, y1, height
    sources: Sequence[Source] = ()  # those that the plug-in must model itself
    project: Project = field(default_factory=lambda: _NO_PROJECT)

    def slopes_of(self, source: Source) -> tuple[float, float]:
        """The range of slopes, in degrees, over which a source must be tried."""
        return slope_range(source.slope_deg, self.project.site.max_slope_deg)


@dataclass(frozen=True)
class Hit:
    """What one target receives from a source that a plug-in models itself."""

    position: XY
    distance_m: float
    flux_kw_m2: float | None  # None only under immersion
    immersion: bool = False
    view_factor: float | None = None
    unscreened_kw_m2: float | None = None
    cell: str | None = None


@dataclass(frozen=True)
class OwnSource:
    summary: SourceSummary
    hits: Mapping[str, Hit | None] = field(default_factory=dict)  # by target; None: not seen


@dataclass(frozen=True)
class Radiation:
    """Each array has one value per sighting."""

    view_factor: Floats = field(default_factory=lambda: np.zeros(0))  # from 0 to 1
    immersion: Flags | None = None  # beyond the targets nearer than the flame is long
    unscreened: Floats | None = None  # the factors without the walls, if those were credited
    cell: Callable[[int], str] | None = None  # where a row's factor comes from, in French
    own: Sequence[OwnSource] = ()
    assumptions: Sequence[str] = ()
    warnings: Sequence[str] = ()
    decisions: Sequence[str] = ()


class ExposurePlugin(Protocol):
    def radiate(self, scene: Scene) -> Radiation: ...


@cache
def installed_plugins() -> EntryPoints:
    return entry_points(group=GROUP)


@cache
def load(name: str) -> ExposurePlugin:
    installed = installed_plugins()
    if name not in installed.names:
        methods = listing(sorted(installed.names - {INDUSTRIAL}), "ou")
        cause = f"méthode « {name} » inconnue ; méthodes installées : {methods or 'aucune'}"
        raise InputError(cause, place="assessment.view_factor")
    try:
        plugin: ExposurePlugin = installed[name].load()()
    except Exception as error:
        raise _faulty(name, f"ne se charge pas ({error})") from error
    return plugin


def advice(name: str, project: Project) -> Sequence[Notice]:
    """The notices of a plug-in that has the optional method `advise(project)`."""
    advise = getattr(load(name), "advise", None)
    return advise(project) if advise else ()


def _faulty(name: str, fault: str) -> InputError:
    return InputError(
        f"le module de calcul « {name} » {fault} ; aucun résultat n'en est tiré",
        place="assessment.view_factor",
    )


def _factors(name: str, values: Floats, count: int) -> Floats:
    factors = np.asarray(values, dtype=float)
    if factors.shape != (count,):
        raise _faulty(name, "n'a pas traité chaque couple foyer-cible")
    if not ((factors >= 0) & (factors <= 1)).all():
        raise _faulty(name, "a rendu un facteur de vue qui n'est pas un nombre de 0 à 1")
    return factors


def _is_sound(hit: Hit) -> bool:
    flux = 0.0 if hit.immersion else hit.flux_kw_m2
    amounts = (flux, hit.distance_m, hit.view_factor or 0, hit.unscreened_kw_m2 or 0)
    placed = bool(np.isfinite(hit.position).all())
    return placed and all(amount is not None and 0 <= amount < np.inf for amount in amounts)


def _check_own(name: str, own: Sequence[OwnSource], scene: Scene) -> None:
    if sorted(entry.summary.source for entry in own) != sorted(s.id for s in scene.sources):
        raise _faulty(name, "n'a pas rendu compte de chaque foyer")
    for entry in own:
        if entry.summary.outcome != "computed":
            continue
        if any(target.name not in entry.hits for target in scene.targets):
            raise _faulty(name, "n'a pas traité chaque cible")
        hits = [hit for hit in entry.hits.values() if hit]
        if not all(map(_is_sound, hits)) or not (entry.summary.duration_min or 0) > 0:
            raise _faulty(name, "a rendu un flux ou une durée inutilisable")


def run(name: str, scene: Scene) -> Radiation:
    """A plug-in's answer, refused unless it is whole and sound."""
    answer, count = load(name).radiate(scene), len(scene.sightings)
    if not isinstance(answer, Radiation):
        raise _faulty(name, "n'a rien rendu d'utilisable")
    _check_own(name, answer.own, scene)
    immersion = scene.sightings.in_flame
    if answer.immersion is not None:
        immersion |= _factors(name, np.asarray(answer.immersion, dtype=float), count) > 0
    return replace(
        answer,
        view_factor=_factors(name, answer.view_factor, count),
        immersion=immersion,
        unscreened=None if answer.unscreened is None else _factors(name, answer.unscreened, count),
    )
