"""The file of `lisiere calc warehouse`."""

from pathlib import Path

from checker.errors import InputError
from checker.inputs.files import read_bytes
from checker.inputs.validation import validate
from checker.inputs.yaml.loading import load_yaml
from checker.model.base import spell_key
from checker.model.industrial import Warehouse


def is_warehouse(document: object) -> bool:
    return isinstance(document, dict) and any(spell_key(Warehouse, k) == "cells" for k in document)


def read_warehouse(path: Path) -> Warehouse:
    document = load_yaml(read_bytes(path), str(path))
    if not is_warehouse(document):
        raise InputError(
            "ce fichier ne décrit pas un entrepôt : il n'a pas de liste « cells »", path
        )
    return validate(Warehouse, document, str(path))
