"""What one request may cost. The command line takes larger projects."""

from checker.errors import InputError
from checker.french import MEGABYTE, number
from checker.model.project import Project

MAX_BODY_BYTES = 2 * MEGABYTE
MAX_UPLOAD_BYTES = 120 * MEGABYTE  # a dossier, or a project with its photographs
MAX_HELD_BYTES = 300 * MEGABYTE  # all the bodies in progress
MAX_UPLOADED_FILES = 200
MAX_ELEMENTS = 300
MAX_SOURCES = 500
MAX_FACADES = 200
QUICK_SECONDS = 15
SLOW_SECONDS = 90
MAX_QUICK_WAITING = 100
MAX_SLOW_WAITING = 20


def check_project(project: Project) -> None:
    counts = {
        "éléments": (len(project.all_elements), MAX_ELEMENTS),
        "combustibles d'usage": (len(project.stored_fuels or ()), MAX_ELEMENTS),
        "points d'eau": (len(project.defendability.water or ()), MAX_ELEMENTS),
        "foyers et écrans": (len(project.sources or ()) + len(project.screens), MAX_SOURCES),
        "façades": (len(project.building.facades), MAX_FACADES),
    }
    for what, (count, limit) in counts.items():
        if count > limit:
            raise InputError(
                f"plus de {number(limit)} {what} : vérifiez ce projet avec « lisiere check »"
            )
