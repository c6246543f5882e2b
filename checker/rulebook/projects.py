"""A project and its rulebook: the project names the packs, which say how far it is read."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from checker.inputs.projects import read_project_file
from checker.model.project import Project
from checker.rulebook.book import PLAN_DEPTH, Rulebook, rulebook_for
from checker.rulebook.packs import Pack, parse_pack


def packs_of(project: Project, rules: Sequence[Pack] = ()) -> list[Pack]:
    return [*(parse_pack(project.file(name), name) for name in project.rules), *rules]


def rulebook_of(project: Project, rules: Sequence[Pack] = ()) -> Rulebook:
    """The built-in rules, the packs that the project names, then `rules`, for its date and zone."""
    zoning, day = project.zoning, project.assessment.date
    return rulebook_for(packs_of(project, rules), day, zoning.zone, zoning.plan_clearing_m)


def with_deepest_clearing(figures: Mapping[str, float]) -> dict[str, float]:
    """The figures, with the larger of the code's and the plan's depths as the depth to clear."""
    deepest_m = max(figures["clearing_depth_min_m"], figures[PLAN_DEPTH])
    return {**figures, "clearing_depth_min_m": deepest_m}


def read_project(path: Path | str, rules: Sequence[Pack] = ()) -> tuple[Project, list[Path]]:
    """As `load_project`, with every file that was read."""
    return read_project_file(
        Path(path), lambda heading: with_deepest_clearing(rulebook_of(heading, rules).figures)
    )


def load_project(path: Path | str, rules: Sequence[Pack] = ()) -> Project:
    """Give it the `rules` that `assess` will get, which refuses layers read for a shorter reach."""
    return read_project(path, rules)[0]
