"""The file of `lisiere calc warehouse`."""

from pathlib import Path

from checker.errors import InputError
from checker.inputs.files import read_bytes
from checker.inputs.validation import validate
from checker.inputs.yaml.loading import load_yaml
from checker.model.base import spell_key
from checker.model.industrial import Warehouse
from checker.model.project import Project


def is_warehouse(document: object) -> bool:
    """A project with a stray `cells` key is still a project, and a faulty one."""
    keys = list(document) if isinstance(document, dict) else []
    has_cells = any(spell_key(Warehouse, key) == "cells" for key in keys)
    return has_cells and {spell_key(Project, key) for key in keys} <= {None, "format"}


def read_warehouse(path: Path) -> Warehouse:
    document = load_yaml(read_bytes(path), str(path))
    if not is_warehouse(document):
        raise InputError(
            "ce fichier n'est pas un entrepôt : une liste « cells » est attendue, hors d'un projet",
            path,
        )
    return validate(Warehouse, document, str(path))
