"""What one request may cost. The command line takes larger projects."""

from checker.errors import InputError
from checker.french import MEGABYTE, number
from checker.model.project import Project

#: A request's body
MAX_BODY_BYTES = 2 * MEGABYTE
#: A dossier, or a project with its files
MAX_UPLOAD_BYTES = 120 * MEGABYTE
#: All the bodies in progress
MAX_HELD_BYTES = 300 * MEGABYTE
#: All the bodies in progress from one client of a hosted server
MAX_CLIENT_HELD_BYTES = 150 * MEGABYTE
#: Files sent with a project
MAX_UPLOADED_FILES = 200
#: An uploaded zip, unzipped
MAX_FOLDER_BYTES = 100 * MEGABYTE
#: An uploaded project with all that its files unpack to, at any depth
MAX_LAYER_BYTES = 300 * MEGABYTE
#: Elements, stored fuels and water points, each
MAX_ELEMENTS = 300
#: Sources and screens
MAX_SOURCES = 500
#: Façades
MAX_FACADES = 200
#: Time for an assessment, a question or a plan
QUICK_SECONDS = 15
#: Time for a PDF, a remedy, a verification or opening a file
SLOW_SECONDS = 90
#: Time for finding an address, its map or its house
LOOKUP_SECONDS = 14
#: Searches for an address, its map or its house waiting
MAX_LOOKUPS_WAITING = 40
#: Assessments, questions and plans waiting
MAX_QUICK_WAITING = 100
#: Slower requests waiting
MAX_SLOW_WAITING = 20
#: Per cent of a queue that one client of a hosted server may fill
CLIENT_SHARE_PCT = 25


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
                f"plus de {number(limit)} {what} : ce projet dépasse ce que ce serveur accepte"
            )
