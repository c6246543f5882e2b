"""Opens the socket and runs the application on it."""

import errno
import signal
import socket

import uvicorn
from fastapi import FastAPI

from checker.errors import InputError
from checker.web.server import quotas
from checker.web.server.guard import EVERY_INTERFACE
from checker.web.server.journal import silence_libraries

_SHUTDOWN_SECONDS = 2
_CAUSES = {
    errno.EADDRINUSE: "ce port est déjà pris ; choisissez-en un autre avec --port",
    errno.EACCES: "ce port est réservé ; choisissez-en un au-dessus de 1023 avec --port",
}


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except (OSError, UnicodeError, TypeError) as error:
        cause = _CAUSES.get(
            getattr(error, "errno", 0), "cette adresse n'est pas celle de la machine"
        )
        raise InputError(cause, place=f"{host}:{port}") from error
    # Connections inherit this; without it each reply waits 40 ms between its head and its body.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address(listener: socket.socket, prefix: str) -> str:
    host, port = listener.getsockname()[:2]
    host = "localhost" if host in EVERY_INTERFACE else f"[{host}]" if ":" in host else host
    return f"http://{host}:{port}{prefix}/"


def run(listener: socket.socket, app: FastAPI) -> None:
    """Until Ctrl+C or SIGTERM. A hosted server first answers the requests that it has taken."""
    patience = quotas.SLOW_SECONDS if app.state.hosting.url else _SHUTDOWN_SECONDS
    silence_libraries()
    config = uvicorn.Config(
        app,
        log_level="error",
        access_log=False,
        server_header=False,
        proxy_headers=False,
        ws="none",
        timeout_graceful_shutdown=patience,
    )
    server = uvicorn.Server(config)
    # Once stopped, uvicorn raises the signal again, which would make the exit status a failure.
    signal.signal(signal.SIGTERM, server.handle_exit)
    server.run([listener])
