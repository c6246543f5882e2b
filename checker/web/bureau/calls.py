"""What the workspace sends and gets: a line of JSON, then the bytes of the files that it lists."""

import json
from collections.abc import Mapping
from typing import Annotated, Self

from pydantic import BaseModel, Field, NonNegativeInt, SecretStr, ValidationError

from checker.errors import InputError
from checker.french import number
from checker.inputs import parse_project
from checker.model.project import Project
from checker.web import quotas
from checker.web.bureau.folders import plain_path
from checker.web.paths import Document
from checker.web.replies import JSON, Reply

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
    sizes: list[tuple[str, NonNegativeInt]] = []
    choice: str | None = None  # which project to open, or which document to make
    forms: str | None = None  # the fingerprint of the forms that the browser has
    unfolded: list[str] = []  # the settled statuses whose findings are being read
    password: SecretStr = SecretStr("")  # of a certificate
    files: dict[str, bytes] = {}

    @classmethod
    def read(cls, body: bytes, variants: int = 1) -> Self:
        unreadable = InputError("le travail envoyé par le navigateur est illisible")
        start = body.find(b"\n", 0, quotas.MAX_BODY_BYTES) + 1
        try:
            call = cls.model_validate_json(body[:start])
        except ValidationError as error:
            raise unreadable from error
        if len(call.variants) != variants or sum(n for _, n in call.sizes) != len(body) - start:
            raise unreadable
        if len(call.sizes) > quotas.MAX_UPLOADED_FILES:
            raise InputError(f"plus de {number(quotas.MAX_UPLOADED_FILES)} fichiers")
        call.files = {}
        for name, size in call.sizes:
            call.files[plain_path(name)] = body[start : (start := start + size)]
        return call

    def project(self, rank: int = 0) -> Project:
        project = parse_project(self.variants[rank].project, NAME)
        quotas.check_project(project)
        paths = {name: plain_path(name) for name in project.named_files}
        return project.with_files({n: self.files[p] for n, p in paths.items() if p in self.files})


def reply(files: Mapping[str, bytes] | None = None, **content: object) -> Reply:
    files = files or {}
    sizes = [(name, len(file)) for name, file in files.items()]
    head = json.dumps(content | {"sizes": sizes}, allow_nan=False).encode()
    media_type = "application/octet-stream" if files else JSON
    return Reply(b"".join([head, b"\n", *files.values()]), media_type)
