"""Assembles the commands and turns errors into exit statuses."""

import errno
import importlib
import io
import os
import pkgutil
import sys
import traceback
from contextlib import suppress
from types import ModuleType
from typing import Annotated

import typer
from typer.exceptions import TyperException

from checker.cli import calc, commands
from checker.cli.common import INTERNAL_ERROR, UNUSABLE_INPUT, say, warn
from checker.cli.phrases import speak_french, usage_error
from checker.collector import collect_rarely
from checker.errors import InputError
from checker.output import disk_full_cause, system_cause
from checker.version import __version__

_INTERRUPTED = 130
_BROKEN_PIPE = 141
_BAD_PATH = (errno.ENAMETOOLONG, errno.EACCES)  # even `Path.exists` raises these


def _group(package: ModuleType, summary: str) -> typer.Typer:
    group = typer.Typer(
        help=summary, add_completion=False, rich_markup_mode=None, pretty_exceptions_enable=False
    )
    for module in pkgutil.iter_modules(package.__path__):
        if module.name != "options":
            importlib.import_module(f"{package.__name__}.{module.name}").register(group)
    return group


def _show_version(asked: bool) -> None:
    if asked:
        from checker.rulebook.engine.network import engine_name

        say(f"lisiere {__version__}\nmoteur de règles : {engine_name()}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, help="Version et moteur de règles."),
    ] = False,
) -> None:
    pass


def build_app() -> typer.Typer:
    app = _group(
        commands, "Lisière vérifie un bâtiment exposé au feu de forêt et en fait le dossier."
    )
    app.callback()(_options)
    app.add_typer(_group(calc, "Faire un calcul isolé."), name="calc")
    speak_french(app)
    return app


def _use_utf8() -> None:
    """The same input gives the same bytes whatever the locale, and `≥` never crashes a pipe."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")


def _buffer_output() -> None:
    """Unbuffered (`python -u`), a write that a full disk cuts short would raise no error."""
    raw = getattr(sys.stdout, "buffer", None)
    if isinstance(raw, io.FileIO):
        buffered = io.BufferedWriter(io.FileIO(raw.fileno(), "w", closefd=False))
        sys.stdout = io.TextIOWrapper(buffered, line_buffering=True)


def _start_quickly() -> None:
    collect_rarely()
    # Otherwise pydantic searches every installed package for plug-ins of its own.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")


def _drop_output() -> None:
    """Python would otherwise fail again as it flushes the standard output at exit."""
    with suppress(OSError):  # it may have no descriptor
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def main(arguments: list[str] | None = None) -> int:
    _start_quickly()
    _buffer_output()
    _use_utf8()
    arguments = sys.argv[1:] if arguments is None else arguments
    try:
        status = build_app()(arguments or ["--help"], prog_name="lisiere", standalone_mode=False)
        sys.stdout.flush()
    except InputError as error:
        warn(f"Erreur : {error}")
        return UNUSABLE_INPUT
    except (KeyboardInterrupt, typer.Abort):
        return _INTERRUPTED
    except TyperException as error:
        context = getattr(error, "ctx", None)
        command = context.command_path if context else "lisiere"
        message = error.format_message() if hasattr(error, "format_message") else ""
        warn(f"Erreur : {usage_error(message)}. Voir « {command} --help ».")
        return UNUSABLE_INPUT
    except BrokenPipeError:
        _drop_output()
        return _BROKEN_PIPE
    except Exception as error:
        if cause := disk_full_cause(error):
            _drop_output()
            with suppress(OSError):
                warn(f"Erreur : écriture impossible : {cause}")
            return UNUSABLE_INPUT
        if isinstance(error, OSError) and error.errno in _BAD_PATH and error.filename:
            warn(f"Erreur : {InputError(system_cause(error), error.filename)}")
            return UNUSABLE_INPUT
        if os.environ.get("LISIERE_DEBUG"):
            traceback.print_exc()
        warn(
            f"Erreur interne de Lisière ({type(error).__name__}) : aucun résultat n'est valable. "
            "Relancez avec LISIERE_DEBUG=1 pour le détail à signaler."
        )
        return INTERNAL_ERROR
    return status or 0
