"""What the workspace sends, and the shape of its replies."""

import json
from collections.abc import Mapping
from typing import Annotated, Self

from pydantic import BaseModel, Field, SecretStr, ValidationError

from checker.errors import InputError
from checker.inputs import parse_project
from checker.model.project import Project
from checker.web.paths import Document
from checker.web.server import multipart, quotas
from checker.web.server.folders import plain_path
from checker.web.server.replies import Reply

NAME = "projet"


class Origin(BaseModel):
    """The file that was opened, among the files that came with it."""

    file: str
    reach_m: float | None = None  # that of the rules when its layers were read, if it has any


class Variant(BaseModel):
    name: str = ""
    project: Document = {}
    origin: Origin | None = None


class Call(BaseModel):
    variants: Annotated[list[Variant], Field(max_length=2)] = []
    choice: str | None = None  # which project to open, or which document to make
    forms: str | None = None  # the fingerprint of the forms that the browser has
    unfolded: list[str] = []  # the settled statuses whose findings are being read
    password: SecretStr = SecretStr("")  # of a certificate
    files: dict[str, bytes] = {}

    @classmethod
    def read(cls, body: bytes, variants: int = 1) -> Self:
        text, files = multipart.unpack(body)
        try:
            call = cls.model_validate_json(text)
        except ValidationError as error:
            raise InputError(multipart.UNREADABLE) from error
        if len(call.variants) != variants:
            raise InputError(multipart.UNREADABLE)
        call.files = {plain_path(name): content for name, content in files.items()}
        return call

    def project(self, rank: int = 0) -> Project:
        project = parse_project(self.variants[rank].project, NAME)
        quotas.check_project(project)
        paths = {name: plain_path(name) for name in project.named_files}
        return project.with_files({n: self.files[p] for n, p in paths.items() if p in self.files})


def reply(files: Mapping[str, bytes] | None = None, **content: object) -> Reply:
    return multipart.pack(json.dumps(content, allow_nan=False).encode(), files or {})
