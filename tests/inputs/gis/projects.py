"""A made-up house whose other data come from the files of a folder."""

from checker.exposure import default_figures
from checker.inputs.files import Folder
from checker.inputs.gis.resolving import resolve_layers
from checker.model.project import Project
from tests.inputs.gis.drawings import VAR

FOOTPRINT = [[0, 0], [14, 0], [14, 9], [0, 9]]


def resolved(folder, site=None, **keys):
    document = {
        "site": {"origin": {"lon": VAR[0], "lat": VAR[1]}} | (site or {}),
        "building": {"footprint": FOOTPRINT},
    } | keys
    return Project.model_validate(resolve_layers(document, Folder(folder).path, default_figures()))


def doubts(project):
    return " ".join(doubt.note for doubt in project.to_confirm)


def source_ids(project):
    return [source.id for source in project.sources or ()]
