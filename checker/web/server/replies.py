"""What a job hands back to the server, and the one shape of every error."""

import json
from dataclasses import dataclass
from typing import Literal

from pydantic import BaseModel

from checker.errors import InputError
from checker.inputs import InvalidDocument

JSON = "application/json"
PDF = "application/pdf"
YAML = "application/yaml"
FAULT = "Erreur interne de Lisière : aucun résultat n'est valable."


@dataclass(frozen=True)
class Reply:
    body: bytes
    media_type: str = JSON
    status: int = 200
    file_name: str | None = None


class Fault(BaseModel):
    path: str | None
    message: str


class Refusal(BaseModel):
    """`message` is ready to show. `errors` gives each fault with its place in the project."""

    format: Literal[1] = 1
    message: str
    errors: list[Fault] = []


def as_json(**content: object) -> Reply:
    return Reply(json.dumps(content, allow_nan=False).encode())


def refusal(status: int, message: str, errors: list[Fault] | None = None) -> Reply:
    document = Refusal(message=message, errors=errors or []).model_dump()
    return Reply(json.dumps(document).encode(), status=status)


def faults_of(error: InputError) -> list[Fault]:
    if isinstance(error, InvalidDocument):
        return [Fault(path=path or None, message=cause) for path, cause in error.pairs]
    if error.place and " " in error.place:  # a line of the text, not a key
        return [Fault(path=None, message=f"{error.place} : {error.cause}")]
    return [Fault(path=error.place, message=error.cause)]


def refusal_of(error: InputError) -> Reply:
    return refusal(422, str(error), faults_of(error))
