"""`lisiere sign`: add an electronic signature to a dossier."""

import getpass
import os
import shutil
import sys
from pathlib import Path
from typing import Annotated

import typer

from checker.cli.common import option, say, warn
from checker.errors import InputError

_PASSWORD = "LISIERE_CERTIFICATE_PASSWORD"
_HELP = f"""Signer électroniquement un dossier PDF (PAdES), dans son cadre de signature.

La signature s'ajoute à la fin du fichier, dont le contenu reste intact ; en cas d'échec, rien
n'est écrit. Le mot de passe du certificat est demandé, ou lu dans la variable d'environnement
{_PASSWORD}."""


def register(app: typer.Typer) -> None:
    app.command("sign", help=_HELP, short_help="Signer un dossier PDF.")(sign)


def _ask_password(certificate: Path) -> str:
    try:
        if sys.stdin and sys.stdin.isatty():
            return getpass.getpass("Mot de passe du certificat : ")
    except EOFError:
        pass
    cause = f"un mot de passe est requis ; hors d'un terminal, placez-le dans {_PASSWORD}"
    raise InputError(cause, certificate)


def sign(
    dossier: Annotated[Path, typer.Argument(metavar="DOSSIER", help="Le dossier PDF.")],
    certificate: Annotated[Path, option("--certificate", "Votre certificat (.p12 ou .pfx).")],
    output: Annotated[
        Path | None, option("--output -o", "Écrire une copie signée, sans toucher au dossier.")
    ] = None,
) -> None:
    from checker.audit import signing
    from checker.audit.container import MAX_PDF_BYTES
    from checker.inputs.files import read_bytes
    from checker.output import replacing

    content, key, name = (
        read_bytes(dossier, MAX_PDF_BYTES),
        read_bytes(certificate),
        str(certificate),
    )
    try:
        signer = signing.open_certificate(key, os.environ.get(_PASSWORD, ""), name)
    except signing.WrongPassword:
        if _PASSWORD in os.environ:
            raise
        signer = signing.open_certificate(key, _ask_password(certificate), name)
    signed, page = signing.sign(content, str(dossier), signer)
    target, inputs = (output, [certificate, dossier]) if output else (dossier.resolve(), [])
    with replacing(target, inputs) as scratch:
        scratch.write_bytes(signed)
        if not output:
            shutil.copymode(dossier, scratch)
            if dossier.read_bytes() != content:
                raise InputError("ce fichier a changé pendant la signature ; recommencez", dossier)
    say(f"Dossier signé : {output or dossier}" + f" (page {page})" * bool(page))
    if not page:
        warn(
            "La signature est valable mais ne s'affiche sur aucune page : le cadre est plein ou "
            "introuvable, ou la bibliothèque Pango manque."
        )
