"""Lisière checks buildings exposed to wildfire in France.

The names exported here are the library's public interface. They load on first use, so that the
command line starts quickly.
"""

from typing import TYPE_CHECKING

from checker.errors import InputError
from checker.lazy import on_first_use
from checker.version import __version__

if TYPE_CHECKING:
    from checker.assessment import assess
    from checker.model.project import Project
    from checker.model.result import Assessment
    from checker.rulebook import load_pack, load_project

__all__ = [
    "Assessment",
    "InputError",
    "Project",
    "__version__",
    "assess",
    "load_pack",
    "load_project",
]

_HOMES = {
    "Assessment": "checker.model.result",
    "Project": "checker.model.project",
    "assess": "checker.assessment",
    "load_pack": "checker.rulebook",
    "load_project": "checker.rulebook",
}
__getattr__ = on_first_use(__name__, _HOMES)
