"""What every request goes through: its Host, its Origin, its size, and the reply's headers."""

import ipaddress
import re
from collections import Counter

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.responses import RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from checker.french import megabytes
from checker.web.server import quotas
from checker.web.server.hosting import Hosting
from checker.web.server.journal import log_fault
from checker.web.server.lanes import CLIENT
from checker.web.server.replies import FAULT, Reply, refusal

HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob: data:; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
}
EVERY_INTERFACE = ("0.0.0.0", "::")
HEALTH = "/healthz"
_LOOPBACK = ("127.0.0.1", "localhost", "::1")
_UPLOADS = (
    *("/ui/open", "/ui/pdf", "/ui/archive", "/ui/verification"),
    *("/ui/bureau/open", "/ui/bureau/save", "/ui/bureau/reread", "/ui/bureau/document"),
    *("/ui/bureau/previous", "/ui/bureau/plan-picture", "/ui/bureau/sign"),
)
_HOST = re.compile(r"(?:\[(?P<v6>[0-9a-f:.]+)\]|(?P<name>[a-z0-9._-]+))(?::\d{1,5})?")


def response(reply: Reply) -> Response:
    headers = {"Cache-Control": "no-store"}
    if reply.file_name:
        headers["Content-Disposition"] = f'attachment; filename="{reply.file_name}"'
    if reply.status in (429, 503):
        headers["Retry-After"] = "2"
    return Response(reply.body, reply.status, headers, reply.media_type)


def is_own_host(header: str, listening_on: str, public_host: str | None = None) -> bool:
    """Whether a Host header names this server. On every interface, any IP address does: a name
    that a stranger controls could be pointed at this machine, but an address cannot."""
    if not (match := _HOST.fullmatch(header.lower())):
        return False
    host = match["v6"] or match["name"]
    if host in (*_LOOPBACK, listening_on.lower(), public_host):
        return True
    try:
        ipaddress.ip_address(host)
    except ValueError:
        return False
    return listening_on in EVERY_INTERFACE


def is_multipart(headers: Headers) -> bool:
    return headers.get("content-type", "").lower().startswith("multipart/form-data")


def _too_large(limit: int) -> str:
    return f"Cet envoi dépasse {megabytes(limit)}, la limite de ce serveur."


class Guard:
    def __init__(self, app: ASGIApp, host: str, hosting: Hosting) -> None:
        self._app, self._host, self._hosting = app, host, hosting
        self._held: Counter[str | None] = Counter()  # bytes received, by client

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        headers, received = Headers(scope=scope), 0
        route, client, answered = self._mount(scope), self._client(scope, headers), False
        CLIENT.set(client)
        with_files = (route or "").startswith("/api/") and is_multipart(headers)
        is_upload = with_files or route in _UPLOADS
        limit = quotas.MAX_UPLOAD_BYTES if is_upload else quotas.MAX_BODY_BYTES

        async def counting() -> Message:
            nonlocal received
            message = await receive()
            size = len(message.get("body", b""))
            received += size
            self._held[client] += size
            if received > limit:
                raise HTTPException(413, _too_large(limit))
            if client is not None and self._held[client] > quotas.MAX_CLIENT_HELD_BYTES:
                raise HTTPException(429, "Vos autres envois sont en cours ; réessayez ensuite.")
            if self._held.total() > quotas.MAX_HELD_BYTES:
                raise HTTPException(503, "Trop d'envois sont en cours ; réessayez dans un instant.")
            return message

        async def with_headers(message: Message) -> None:
            nonlocal answered
            if message["type"] == "http.response.start":
                answered = True
                outgoing = MutableHeaders(scope=message)
                outgoing.update(HEADERS)
                outgoing.setdefault("Cache-Control", "no-cache")
            await send(message)

        refused = self._refusal(headers, limit)
        handler = response(refused) if refused else self._app if route else self._elsewhere(scope)
        try:
            await handler(scope, counting, with_headers)
        except Exception as error:
            log_fault(error)
            if not answered:
                await response(refusal(500, FAULT))(scope, counting, with_headers)
        finally:
            self._held -= Counter({client: received})

    def _client(self, scope: Scope, headers: Headers) -> str | None:
        if self._hosting.url is None:
            return None
        peer, _ = scope.get("client") or ("", 0)
        return self._hosting.client(peer, headers.getlist("x-forwarded-for"))

    def _mount(self, scope: Scope) -> str | None:
        """The path without the public prefix, or None if it does not lie under it."""
        path: str = scope["path"]
        url = self._hosting.url
        if url is None or path == HEALTH:
            return path
        scope["scheme"], scope["root_path"] = url.scheme, url.prefix
        return path.removeprefix(url.prefix) if path.startswith(f"{url.prefix}/") else None

    def _elsewhere(self, scope: Scope) -> Response:
        prefix = self._hosting.prefix
        if scope["path"] in ("/", prefix):  # relative addresses need the final slash
            return RedirectResponse(f"{prefix}/")
        return response(refusal(404, "Cette page n'existe pas."))

    def _refusal(self, headers: Headers, limit: int) -> Reply | None:
        host, url = headers.get("host", ""), self._hosting.url
        if not is_own_host(host, self._host, url.host if url else None):
            right = url or "celle qu'affiche « lisiere serve »"
            return refusal(400, f"Adresse refusée : ouvrez {right}")
        origin = headers.get("origin", f"http://{host}")
        if origin.partition("://")[2] != host and not (url and origin == url.origin):
            return refusal(403, "Une page d'un autre site ne peut pas appeler Lisière.")
        length = headers.get("content-length", "")
        if length.isdecimal() and int(length[:20]) > limit:
            return refusal(413, _too_large(limit))
        return None
