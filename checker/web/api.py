"""`POST /api/v1/assessments`, for other software, and its OpenAPI description."""

import json
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import PurePosixPath
from typing import Any

from fastapi import APIRouter, Request, Response
from starlette.datastructures import UploadFile

from checker.assessment import assess
from checker.errors import InputError
from checker.french import megabytes
from checker.inputs import parse_project
from checker.resources import SCHEMAS
from checker.rulebook import Pack
from checker.version import __version__
from checker.web.server import quotas
from checker.web.server.guard import is_multipart, response
from checker.web.server.replies import JSON, PDF, YAML, Refusal, Reply, refusal, refusal_of

router = APIRouter(prefix="/api/v1")

_NAME = "projet"
_FORMATS = ("json", "pdf")
_REFUSALS = {
    "400": "Malformed request, unknown format, or a Host that is not this server's.",
    "403": "Sent by a page of another site.",
    "413": "The body is too large, or the work takes too long.",
    "422": "The project is unusable.",
    "429": "This client already has its share of the queue; try again.",
    "503": "Too many requests are waiting; try again.",
}


def _named_files(names: list[str], uploads: Mapping[str, bytes]) -> dict[str, bytes]:
    """Clients send a file under its bare name, which is enough unless two files share it."""
    bare = {name: PurePosixPath(name.replace("\\", "/")).name for name in names}
    distinct = {name: short for name, short in bare.items() if [*bare.values()].count(short) == 1}
    sent_as = {name: name if name in uploads else distinct.get(name) for name in names}
    return {name: uploads[key] for name, key in sent_as.items() if key and key in uploads}


def assessment(
    content: bytes, uploads: Mapping[str, bytes], as_pdf: bool, packs: Sequence[Pack]
) -> Reply:
    project = parse_project(content, _NAME)
    quotas.check_project(project)
    files = _named_files(project.named_files, uploads) if uploads else {}
    if unused := [name for name, sent in uploads.items() if sent not in files.values()]:
        raise InputError("ce fichier est joint, mais le projet ne le cite pas", unused[0])
    project = project.with_files(files)
    result = assess(project, packs)
    if not as_pdf:
        return Reply(result.to_json().encode())
    from checker.dossier import render_pdf

    return Reply(render_pdf(project, result, packs), PDF, file_name="dossier.pdf")


async def _parts(request: Request) -> tuple[bytes, dict[str, bytes]]:
    if not is_multipart(request.headers):
        return await request.body(), {}
    projects, uploads = [], {}
    limit = quotas.MAX_BODY_BYTES
    async with request.form(max_files=quotas.MAX_UPLOADED_FILES, max_part_size=limit) as form:
        for field, part in form.multi_items():
            if field == "project":
                projects.append(
                    await part.read() if isinstance(part, UploadFile) else part.encode()
                )
            elif field == "files" and isinstance(part, UploadFile) and part.filename not in uploads:
                uploads[part.filename or ""] = await part.read()
            else:
                raise InputError("champ inconnu, ou fichier joint deux fois", place=field[:80])
    if len(projects) != 1 or len(projects[0]) > limit:
        raise InputError(
            f"un seul projet est attendu, de {megabytes(limit)} au plus", place="project"
        )
    return projects[0], uploads


@router.post("/assessments")
async def post_assessment(request: Request) -> Response:
    accepted = "pdf" if request.headers.get("accept", "").startswith(PDF) else "json"
    wanted = request.query_params.get("format", accepted)
    if wanted not in _FORMATS:
        return response(refusal(400, "Le format doit être json ou pdf."))
    try:
        content, uploads = await _parts(request)
    except InputError as error:
        return response(refusal_of(error))
    state, as_pdf = request.app.state, wanted == "pdf"
    lane = state.slow if as_pdf else state.quick
    return response(await lane.run(assessment, content, uploads, as_pdf, state.packs))


@router.get("/openapi.json")
async def get_description(request: Request) -> Response:
    return Response(_description(request.app.state.hosting.prefix), media_type=JSON)


def _components(name: str, schema: dict[str, Any]) -> dict[str, Any]:
    """A JSON Schema and its definitions, as OpenAPI components."""
    schema = json.loads(json.dumps(schema).replace('"#/$defs/', f'"#/components/schemas/{name}.'))
    definitions = {f"{name}.{key}": value for key, value in schema.pop("$defs", {}).items()}
    return {name: {k: v for k, v in schema.items() if k not in ("$schema", "$id")}, **definitions}


def _content(media_type: str, component: str) -> dict[str, Any]:
    return {media_type: {"schema": {"$ref": f"#/components/schemas/{component}"}}}


@cache
def _description(prefix: str) -> str:
    def shipped(name: str) -> Any:
        return json.loads((SCHEMAS / f"{name}.schema.json").read_bytes())

    binary = {"type": "string", "contentMediaType": "application/octet-stream"}
    form = {
        "type": "object",
        "required": ["project"],
        "properties": {"project": binary, "files": {"type": "array", "items": binary}},
    }
    operation = {
        "operationId": "assess",
        "summary": "Assess a project",
        "description": "The server reads no path and fetches no URL. Send the packs, evidence "
        "and logo that the project names as `files` parts. Messages are in French.",
        "parameters": [
            {
                "name": "format",
                "in": "query",
                "description": "Defaults to `pdf` under `Accept: application/pdf`, else `json`.",
                "schema": {"type": "string", "enum": _FORMATS},
            }
        ],
        "requestBody": {
            "required": True,
            "content": _content(JSON, "Project")
            | _content(YAML, "Project")
            | {"multipart/form-data": {"schema": form}},
        },
        "responses": {
            "200": {
                "description": "The result, whatever the verdict, or the dossier.",
                "content": _content(JSON, "Assessment") | {PDF: {}},
            },
            **{
                status: {"description": text, "content": _content(JSON, "Refusal")}
                for status, text in _REFUSALS.items()
            },
        },
    }
    schemas = (
        _components("Project", shipped("project"))
        | _components("Assessment", shipped("result"))
        | _components("Refusal", Refusal.model_json_schema())
    )
    return json.dumps(
        {
            "openapi": "3.1.0",
            "info": {"title": "Lisière", "version": __version__},
            "servers": [{"url": prefix or "/"}],
            "paths": {f"{router.prefix}/assessments": {"post": operation}},
            "components": {"schemas": schemas},
        },
        ensure_ascii=False,
    )
