"""What the commands share: options, exit statuses and printing."""

import json
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from checker.french import printable

EXIT_STATUS = {"compliant": 0, "non_compliant": 1, "incomplete": 3, "study_required": 3}
UNUSABLE_INPUT = 2
INTERNAL_ERROR = 70


class Format(StrEnum):
    text = "text"
    json = "json"


FormatOption = Annotated[Format, typer.Option("--format", help="Présentation du résultat.")]
RulesOption = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="PACK", help="Pack de règles locales ; option répétable."),
]
DataOption = Annotated[
    Path | None,
    typer.Option(
        "--data", metavar="DOSSIER", help="Chercher les adresses et les cartes dans ce dossier."
    ),
]
ServiceOption = Annotated[
    str | None,
    typer.Option("--service", metavar="URL", help="Remplace l'adresse du service de l'IGN."),
]
OfflineOption = Annotated[
    bool, typer.Option("--offline", help="Interdire tout envoi hors de cette machine.")
]


def option(flags: str, help_text: str, metavar: str = "FICHIER") -> Any:
    return typer.Option(*flags.split(), metavar=metavar, help=help_text)


def say(text: str = "") -> None:
    print(printable(text))


def warn(text: str) -> None:
    print(printable(text), file=sys.stderr)


def say_json(document: object) -> None:
    print(json.dumps(document, ensure_ascii=False, indent=2, allow_nan=False))


JobsOption = Annotated[
    int | None,
    typer.Option(
        "--jobs",
        min=1,
        max=256,
        metavar="N",
        help="Calculs menés de front ; par défaut, un par cœur.",
    ),
]
SchedulerOption = Annotated[
    str | None,
    typer.Option("--scheduler", metavar="ADRESSE", help="Calculer sur cette grappe Dask."),
]
TrustOption = Annotated[
    list[Path] | None,
    option(
        "--trust",
        "Autorité dont les signataires doivent relever (PEM, DER ou .p7b) ; répétable.",
        "CERTIFICAT",
    ),
]


def read_authorities(paths: list[Path] | None) -> list[bytes]:
    if not paths:
        return []
    from checker.audit.signatures import read_certificates
    from checker.inputs.files import read_bytes

    files = {path: read_bytes(path) for path in paths}
    for path, content in files.items():
        read_certificates(content, path)
    return list(files.values())
