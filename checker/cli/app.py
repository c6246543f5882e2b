"""Assembles the commands and turns errors into exit statuses."""

import importlib
import pkgutil
from types import ModuleType

import typer

from checker.cli import calc, commands
from checker.cli.common import UNUSABLE_INPUT, warn
from checker.errors import InputError


def _group(package: ModuleType, summary: str) -> typer.Typer:
    group = typer.Typer(
        help=summary, add_completion=False, rich_markup_mode=None, pretty_exceptions_enable=False
    )
    for module in pkgutil.iter_modules(package.__path__):
        importlib.import_module(f"{package.__name__}.{module.name}").register(group)
    return group


def main(arguments: list[str] | None = None) -> int:
    app = _group(commands, "Lisière vérifie un bâtiment exposé au feu de forêt.")
    app.add_typer(_group(calc, "Faire un calcul isolé."), name="calc")
    try:
        return app(arguments, prog_name="lisiere", standalone_mode=False) or 0
    except InputError as error:
        warn(f"Erreur : {error}")
        return UNUSABLE_INPUT
