"""What the server logs. Nothing that a visitor sent is ever written, not even an unknown path."""

import logging
import sys
import time
import traceback
from collections.abc import Collection
from datetime import UTC, datetime
from http import HTTPMethod

from starlette.types import ASGIApp, Message, Receive, Scope, Send


def _write(text: str) -> None:
    sys.stderr.write(f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%SZ} {text}\n")
    sys.stderr.flush()


def silence_libraries() -> None:
    """Drops the libraries' logs and warnings, which quote the files that they read."""
    logging.captureWarnings(True)
    logging.basicConfig(handlers=[logging.NullHandler()])


def log_fault(error: BaseException) -> None:
    """Where it happened, but not its message, which may quote the project."""
    frames = "".join(traceback.format_tb(error.__traceback__))
    _write(f"Erreur interne de Lisière : {type(error).__name__}\n{frames.rstrip()}")


class Journal:
    """One line a request: method, route, status, duration, and the size of the reply."""

    def __init__(self, app: ASGIApp, routes: Collection[str], prefix: str) -> None:
        self._app, self._routes, self._prefix = app, routes, prefix

    def _route(self, path: str) -> str:
        path = path.removeprefix(self._prefix)
        return path if path in self._routes else "/static" if path.startswith("/static/") else "-"

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        start, status, size = time.perf_counter(), 500, 0
        method = scope["method"] if scope["method"] in HTTPMethod.__members__ else "-"
        route = self._route(scope["path"])

        async def watching(message: Message) -> None:
            nonlocal status, size
            status, size = message.get("status", status), size + len(message.get("body", b""))
            await send(message)

        try:
            await self._app(scope, receive, watching)
        finally:
            milliseconds = 1000 * (time.perf_counter() - start)
            _write(f"{method} {route} {status} {milliseconds:.0f}ms {size}B")
