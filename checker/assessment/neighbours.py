"""Buildings that burn, each alone: how the rules read them, and the warning that names them."""

from collections.abc import Iterator, Sequence

from checker.assessment.facts.envelope import Case
from checker.assessment.facts.subject import Facts, Subject
from checker.exposure.buildings import CONTACT_M
from checker.french import listing, named, quantity
from checker.model.exposure import REFUGE_PREFIX, ROOF, BuildingFire, ExposureReport, target_name
from checker.model.project import Project
from checker.model.result import Notice
from checker.rulebook.engine.judge import Judge

BURNING = "burning_building"
_MOST_FACADES = 4


def _burning(
    report: ExposureReport | None, subjects: Sequence[Subject]
) -> Iterator[tuple[BuildingFire, Subject]]:
    by_name = {subject.name: subject for subject in subjects if subject.kind == BURNING}
    return ((fire, by_name[fire.source]) for fire in (report.building_fires if report else ()))


def cases(
    project: Project, report: ExposureReport | None, subjects: Sequence[Subject], judge: Judge
) -> Iterator[Case]:
    """The fires that can fail an element. `subjects` holds the burning buildings."""
    figures = judge.rulebook.figures
    for fire, subject in _burning(report, subjects):
        values = {"format": project.format, **subject.facts.values}
        weak = bool(judge.holds("finds_weak_points", values, BURNING))
        if not (weak or judge.holds("burns_whole", values, BURNING)):
            continue
        least = figures["negligible_flux_kw_m2"]
        fluxes = {target: flux for target, flux in fire.fluxes_kw_m2.items() if flux >= least}
        if weak and fire.distance_m <= CONTACT_M:  # as masonry, though it may not have said so
            fluxes = {
                t: flux for t, flux in fluxes.items() if t not in (ROOF, REFUGE_PREFIX + ROOF)
            }
        minutes = figures["short_exposure_max_min"] if weak else fire.duration_min
        yield Case(fire.source, fluxes, minutes, weak)


def to_study(
    project: Project, report: ExposureReport | None, subjects: Sequence[Subject], judge: Judge
) -> Facts:
    """The names of the buildings whose fire the project's approach cannot clear."""
    shared = {"format": project.format, "assessment.approach": project.assessment.approach}
    names = [
        fire.source
        for fire, subject in _burning(report, subjects)
        if judge.holds("fire_needs_study", {**shared, **subject.facts.values}, BURNING)
    ]
    return Facts({"buildings_to_study": named(names, len(names)) if names else None})


def _described(project: Project, fire: BuildingFire, least: float) -> str:
    hot = [target for target, flux in fire.fluxes_kw_m2.items() if flux >= least]
    facades = [t for t in hot if t.removeprefix(REFUGE_PREFIX) in _facade_names(project, t)]
    faced = [target_name(target) for target in (facades or hot)]
    if len(faced) > _MOST_FACADES + 1:
        faced = [*faced[:_MOST_FACADES], f"{len(faced) - _MOST_FACADES} autres"]
    where = (
        "au contact" if fire.distance_m <= CONTACT_M else f"à {quantity(fire.distance_m, 'm', 1)}"
    )
    heat = quantity(fire.peak_kw_m2, "kW/m²", 0)
    if facades and fire.fluxes_kw_m2[facades[0]] < fire.peak_kw_m2:  # else it reads as theirs
        heat += f" sur {target_name(hot[0])}"
    return f"« {fire.source} » ({where}, {heat}, face à {listing(faced)})"


def _facade_names(project: Project, target: str) -> set[str]:
    structure = project.refuge if target.startswith(REFUGE_PREFIX) else project.building
    return set(structure.facades) if structure else set()


def warning(project: Project, report: ExposureReport | None, judge: Judge) -> Iterator[Notice]:
    """One notice, for beside the verdict, that names every building whose fire matters."""
    least = judge.rulebook.figures["building_flux_min_kw_m2"]
    fires = [fire for fire in (report.building_fires if report else ()) if fire.peak_kw_m2 >= least]
    if fires:
        which = (
            "Ces bâtiments, s'ils brûlent, envoient"
            if fires[1:]
            else "Ce bâtiment, s'il brûle, envoie"
        )
        text = (
            f"Le guide ne couvre pas l'incendie d'un bâtiment voisin. {which} "
            f"{quantity(least, 'kW/m²')} ou plus sur l'abri : "
            f"{' ; '.join(_described(project, fire, least) for fire in fires)}."
        )
        yield Notice(kind="warning", text=text, headline=True)
