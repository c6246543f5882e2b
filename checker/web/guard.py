"""What every request goes through: its Host, its Origin, its size, and the reply's headers."""

import ipaddress
import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from checker.french import megabytes
from checker.web import quotas
from checker.web.replies import Reply, refusal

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
_LOOPBACK = ("127.0.0.1", "localhost", "::1")
_UPLOADS = ("/ui/open", "/ui/pdf", "/ui/verification")
_HOST = re.compile(r"(?:\[(?P<v6>[0-9a-f:.]+)\]|(?P<name>[a-z0-9._-]+))(?::\d{1,5})?")


def response(reply: Reply) -> Response:
    headers = {"Cache-Control": "no-store"}
    if reply.file_name:
        headers["Content-Disposition"] = f'attachment; filename="{reply.file_name}"'
    if reply.status == 503:
        headers["Retry-After"] = "2"
    return Response(reply.body, reply.status, headers, reply.media_type)


def is_own_host(header: str, listening_on: str) -> bool:
    """A name that a stranger controls could be pointed at this machine; an address cannot."""
    if not (match := _HOST.fullmatch(header.lower())):
        return False
    host = match["v6"] or match["name"]
    if host in (*_LOOPBACK, listening_on.lower()):
        return True
    try:
        ipaddress.ip_address(host)
    except ValueError:
        return False
    return listening_on in EVERY_INTERFACE


def is_multipart(headers: Headers) -> bool:
    return headers.get("content-type", "").lower().startswith("multipart/form-data")


def _too_large(limit: int) -> str:
    return f"Cet envoi dépasse {megabytes(limit)} ; utilisez la commande « lisiere »."


class Guard:
    def __init__(self, app: ASGIApp, host: str) -> None:
        self._app, self._host = app, host
        self._held = 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        headers, received = Headers(scope=scope), 0
        with_files = scope["path"].startswith("/api/") and is_multipart(headers)
        is_upload = with_files or scope["path"] in _UPLOADS
        limit = quotas.MAX_UPLOAD_BYTES if is_upload else quotas.MAX_BODY_BYTES

        async def counting() -> Message:
            nonlocal received
            message = await receive()
            size = len(message.get("body", b""))
            received, self._held = received + size, self._held + size
            if received > limit:
                raise HTTPException(413, _too_large(limit))
            if self._held > quotas.MAX_HELD_BYTES:
                raise HTTPException(503, "Trop d'envois sont en cours ; réessayez dans un instant.")
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                outgoing = MutableHeaders(scope=message)
                outgoing.update(HEADERS)
                outgoing.setdefault("Cache-Control", "no-cache")
            await send(message)

        refused = self._refusal(headers, limit)
        try:
            await (response(refused) if refused else self._app)(scope, counting, with_headers)
        finally:
            self._held -= received

    def _refusal(self, headers: Headers, limit: int) -> Reply | None:
        host = headers.get("host", "")
        if not is_own_host(host, self._host):
            return refusal(400, "Adresse refusée : ouvrez celle qu'affiche « lisiere serve ».")
        if headers.get("origin", f"http://{host}").partition("://")[2] != host:
            return refusal(403, "Une page d'un autre site ne peut pas appeler Lisière.")
        length = headers.get("content-length", "")
        if length.isdecimal() and int(length[:20]) > limit:
            return refusal(413, _too_large(limit))
        return None
