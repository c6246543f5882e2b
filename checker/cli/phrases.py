"""Typer's own help and error wording, in French."""

import re
from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup

_HELP = {
    r"^Usage:": "Utilisation :",
    r"^Commands:": "Commandes :",
    r"^(Arguments|Options):": r"\1 :",
    r"COMMAND \[ARGS\]": "COMMANDE [ARGUMENTS]",
    r"Show\s+this\s+message\s+and\s+exit\.": "Afficher cette aide.",
    r"(?<=[\[\s])required\]": "obligatoire]",
    r"\[default:": "[par défaut :",
    r"<(int|float)(\s+range)?>": "<nombre>",
    r"<path>": "<fichier>",
    r"<list\[Path\]>": "<fichiers>  ",
    r"\{([^{}.]+)\.*\}": r"\1",
    r"(\d+)<=x<=(\d+)": r"de \1 à \2",
    r"<str>": "<texte>",
}
_ERRORS = {
    r"Missing (?:argument|option|parameter) ('.+?').*": r"il manque \1",
    r"Missing command.*": "il manque la commande",
    r"No such command ('.*?').*": r"commande \1 inconnue",
    r"No such option:? (\S+).*": r"option \1 inconnue",
    r"Option ('.+?') requires.*": r"l'option \1 attend une valeur",
    r"Option ('.+?') does not take.*": r"l'option \1 ne prend pas de valeur",
    r"Got unexpected extra argument\S* \((.*)\)": r"argument en trop : \1",
    r"Invalid value for ('.+?'): (.*) is not one of (.*?)\.?": r"\1 : \2 n'est pas parmi \3",
    r"Invalid value for ('.+?'): .*": r"valeur incorrecte pour \1",
}


def _in_french(help_text: str) -> str:
    for pattern, french in _HELP.items():
        help_text = re.sub(pattern, french, help_text, flags=re.MULTILINE)
    return help_text


def usage_error(message: str) -> str:
    for pattern, french in _ERRORS.items():
        if match := re.fullmatch(pattern, message, flags=re.DOTALL):
            return match.expand(french)
    return "ligne de commande incorrecte"


class _Command(TyperCommand):
    def get_help(self, ctx: Any) -> str:
        return _in_french(super().get_help(ctx))


class _Group(TyperGroup):
    def get_help(self, ctx: Any) -> str:
        return _in_french(super().get_help(ctx))


def speak_french(app: typer.Typer) -> None:
    app.info.cls = _Group
    for command in app.registered_commands:
        command.cls = _Command
    for group in app.registered_groups:
        if group.typer_instance:
            group.cls = _Group
            speak_french(group.typer_instance)
