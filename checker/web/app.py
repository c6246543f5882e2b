"""The routes. Each one hands its body to a job and returns the reply; nothing is kept."""

import mimetypes
from collections.abc import AsyncIterator, Awaitable, Callable, Sequence
from contextlib import asynccontextmanager
from functools import partial
from ipaddress import ip_address
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

from fastapi import FastAPI, Request, Response
from fastapi.responses import HTMLResponse, PlainTextResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from checker.pool import core_count
from checker.rulebook import Pack
from checker.web import api, instructor
from checker.web.bureau import routes as bureau
from checker.web.owner import jobs as owner_jobs
from checker.web.pages import page
from checker.web.server import quotas
from checker.web.server.guard import HEALTH, Guard, response
from checker.web.server.hosting import Hosting
from checker.web.server.journal import Journal
from checker.web.server.lanes import Job, Lane
from checker.web.server.replies import refusal

if TYPE_CHECKING:
    from checker.public_data.atlas import Atlas

_PAGES = {
    "/": "home.html",
    "/maison": "owner.html",
    "/instruction": "instructor.html",
    "/bureau": "bureau/workspace.html",
}
_QUICK_JOBS: dict[str, Job] = {**owner_jobs.QUICK, **bureau.QUICK}
_SLOW_JOBS: dict[str, Job] = {**owner_jobs.SLOW, **bureau.SLOW}
_HTTP_ERRORS = {
    400: "La requête est mal formée.",
    404: "Cette page n'existe pas.",
    405: "Cette adresse n'accepte pas cette méthode.",
}
_PRELOAD = ("checker.web.owner.jobs", "checker.web.bureau.routes", "checker.web.owner.warm_up")


@asynccontextmanager
async def _lanes(app: FastAPI) -> AsyncIterator[None]:
    size = 2 if core_count() > 1 else 1
    app.state.quick = Lane(size, quotas.QUICK_SECONDS, quotas.MAX_QUICK_WAITING, _PRELOAD)
    app.state.slow = Lane(1, quotas.SLOW_SECONDS, quotas.MAX_SLOW_WAITING, _PRELOAD, tidy=True)
    lanes = [app.state.quick, app.state.slow]
    if app.state.atlas:  # a lane of its own, so that a slow service holds up no answer
        waiting, preload = quotas.MAX_LOOKUPS_WAITING, ("checker.web.owner.locating",)
        lanes.append(Lane(2, quotas.LOOKUP_SECONDS, waiting, preload))
        app.state.lookup = lanes[-1]
    try:
        yield
    finally:
        for lane in lanes:
            lane.close()


def _page_route(template: str) -> Callable[[Request], Awaitable[Response]]:
    async def route(request: Request) -> Response:
        state = request.app.state
        setup = {name: getattr(state, name) for name in ("packs", "hosting", "atlas", "personal")}
        return HTMLResponse(page(template, **setup))

    return route


def _job_route(job: Job, lane: str) -> Callable[[Request], Awaitable[Response]]:
    async def route(request: Request) -> Response:
        state = request.app.state
        return response(await getattr(state, lane).run(job, await request.body(), state.packs))

    return route


def _lookups(atlas: "Atlas | None") -> dict[str, Job]:
    if atlas is None:
        return {}
    from checker.web.owner.locating import JOBS

    return {job.__name__: partial(job, atlas=atlas) for job in JOBS}


def _unpacking_route(job: Job) -> Callable[[Request], Awaitable[Response]]:
    """The folder is made here, so that it goes even if the job's process is killed."""

    async def route(request: Request) -> Response:
        state, body = request.app.state, await request.body()
        with TemporaryDirectory(prefix="lisiere-") as scratch:
            return response(await state.slow.run(job, body, state.packs, scratch))

    return route


async def _refuse(request: Request, error: Exception) -> Response:
    status, detail = (
        (error.status_code, error.detail) if isinstance(error, HTTPException) else (400, "")
    )
    message = _HTTP_ERRORS.get(status, detail)
    if status == 404 and "text/html" in request.headers.get("accept", ""):
        hosting = request.app.state.hosting
        return HTMLResponse(page("lost.html", root=f"{hosting.prefix}/", hosting=hosting), status)
    return response(refusal(status, message))


async def _health(request: Request) -> Response:
    return PlainTextResponse("ok\n", headers={"Cache-Control": "no-store"})


def _is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def create_app(
    packs: Sequence[Pack] = (),
    host: str = "127.0.0.1",
    *,
    hosting: Hosting | None = None,
    trust: Sequence[bytes] = (),
    atlas: "Atlas | None" = None,
) -> FastAPI:
    """`packs` apply to every project. `host` is the address that the server listens on. `trust`
    holds the certificates of the authorities to which signers should chain. Without an
    `atlas` no address can be looked up, and nothing is ever fetched."""
    # FastAPI's own documentation pages load scripts from the internet.
    app = FastAPI(lifespan=_lanes, docs_url=None, redoc_url=None, openapi_url=None)
    app.state.packs = tuple(packs)
    app.state.atlas = atlas
    app.state.hosting = hosting = hosting or Hosting()
    app.state.personal = hosting.url is None and _is_loopback(host)
    app.add_middleware(Guard, host=host, hosting=hosting)
    app.add_exception_handler(HTTPException, _refuse)
    app.add_exception_handler(ClientDisconnect, _refuse)
    app.add_route(HEALTH, _health, methods=["GET"])
    for path, template in _PAGES.items():
        app.add_route(path, _page_route(template), methods=["GET"])
    if hosting.notice or hosting.contact:
        app.add_route("/mentions", _page_route("legal.html"), methods=["GET"])
    slow = _SLOW_JOBS | {"verification": partial(instructor.verification, trust=tuple(trust))}
    if app.state.personal:
        slow |= bureau.PRIVATE
    for lane, jobs in (("quick", _QUICK_JOBS), ("slow", slow), ("lookup", _lookups(atlas))):
        for name, job in jobs.items():
            app.add_route(f"/ui/{name}", _job_route(job, lane), methods=["POST"])
    for name, job in bureau.UNPACKING.items():
        app.add_route(f"/ui/{name}", _unpacking_route(job), methods=["POST"])
    app.include_router(api.router)
    mimetypes.add_type("text/javascript", ".js")  # Windows may call it plain text
    app.mount("/static", StaticFiles(directory=Path(__file__).parent / "static"))
    if hosting.url:
        routes = {getattr(route, "path", "") for route in [*app.routes, *api.router.routes]}
        app.add_middleware(Journal, routes=routes, prefix=hosting.prefix)
    return app
