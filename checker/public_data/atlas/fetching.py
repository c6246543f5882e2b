"""Requests to one service, all under one deadline. No other module opens a connection to it."""

import asyncio
import json
import time
from collections.abc import Awaitable, Callable, Mapping
from ipaddress import ip_address
from typing import Any, TypeVar

import httpx

from checker.french import MEGABYTE
from checker.public_data.atlas.interface import Unavailable
from checker.version import __version__

Result = TypeVar("Result")

#: One reply of the public data service
REPLY_BYTES = 40 * MEGABYTE
_ATTEMPTS = 3
_PAUSE_S = 0.3
_USUAL_BAN_S = 5.0
SLOW = "le service ne répond pas à temps"
UNREADABLE = "la réponse du service est illisible"
_BUSY = "le service est trop sollicité"


class _Transient(Exception):
    def __init__(self, cause: str, pause_s: float = _PAUSE_S) -> None:
        self.cause, self.pause_s = cause, pause_s


class Session:
    def __init__(self, client: httpx.AsyncClient, root: str, seconds: float) -> None:
        self._client, self._root = client, root
        self._deadline = time.monotonic() + seconds

    async def json(self, path: str, query: Mapping[str, Any], post: bool = False) -> dict[str, Any]:
        try:
            reply = json.loads(await self.content(path, query, post))
        except (ValueError, RecursionError):
            raise Unavailable(UNREADABLE) from None
        if not isinstance(reply, dict):
            raise Unavailable(UNREADABLE)
        return reply

    async def content(self, path: str, query: Mapping[str, Any], post: bool = False) -> bytes:
        attempts = 0
        while True:
            attempts += 1
            try:
                # httpx's own timeouts start again at each byte, so a trickle would outlast them.
                async with asyncio.timeout(self._deadline - time.monotonic()):
                    return await self._attempt(path, query, post)
            except TimeoutError:
                raise Unavailable(SLOW) from None
            except _Transient as failure:
                if attempts == _ATTEMPTS or time.monotonic() + failure.pause_s > self._deadline:
                    raise Unavailable(failure.cause) from None
                await asyncio.sleep(failure.pause_s)

    async def _attempt(self, path: str, query: Mapping[str, Any], post: bool) -> bytes:
        url, body = self._root + path, bytearray()
        method, fields = ("POST", {"json": query}) if post else ("GET", {"params": query})
        try:
            async with self._client.stream(method, url, **fields) as reply:  # type: ignore[arg-type]
                async for block in reply.aiter_bytes():
                    body += block
                    if len(body) > REPLY_BYTES:
                        raise Unavailable("la réponse du service est trop volumineuse")
        except httpx.HTTPError:
            raise _Transient("le service est injoignable") from None
        if reply.status_code == httpx.codes.TOO_MANY_REQUESTS:
            wait = reply.headers.get("retry-after", "")
            raise _Transient(_BUSY, float(wait) if wait.isdecimal() else _USUAL_BAN_S)
        # A passing fault of the map servers is an XML report, under status 400 or even 200.
        if reply.is_server_error or body.lstrip().startswith(b"<"):
            raise _Transient("le service signale une erreur")
        if not reply.is_success:  # redirections too: they could lead to another host
            raise Unavailable(f"le service refuse la demande (statut {reply.status_code})")
        return bytes(body)


def _is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def fetch(root: str, seconds: float, work: Callable[[Session], Awaitable[Result]]) -> Result:
    async def run() -> Result:
        async with httpx.AsyncClient(
            headers={"User-Agent": f"lisiere/{__version__}"},
            timeout=None,
            trust_env=not _is_loopback(httpx.URL(root).host),  # an office's proxy
        ) as client:
            return await work(Session(client, root, seconds))

    # `asyncio.run` would wait for a name lookup that hangs.
    loop = asyncio.new_event_loop()
    try:
        return loop.run_until_complete(run())
    finally:
        loop.run_until_complete(loop.shutdown_asyncgens())
        loop.close()
