"""`lisiere serve`."""

import contextlib
import sys
from pathlib import Path
from typing import Annotated

import typer

from checker.cli.common import (
    DataOption,
    OfflineOption,
    RulesOption,
    ServiceOption,
    TrustOption,
    read_authorities,
    say,
    warn,
)

_OPEN_TO_OTHERS = (
    "Attention : d'autres machines peuvent joindre cette adresse, sans mot de passe ni chiffrement."
)
_NO_PROXY = (
    "Attention : sans --trusted-proxy, tous les visiteurs venus par un mandataire comptent pour "
    "un seul, et se partagent sa limite."
)


def serve(
    port: Annotated[
        int, typer.Option(min=0, max=65535, metavar="PORT", help="0 choisit un port libre.")
    ] = 8000,
    host: Annotated[str, typer.Option(metavar="ADRESSE", help="Adresse d'écoute.")] = "127.0.0.1",
    rules: RulesOption = None,
    trust: TrustOption = None,
    public_url: Annotated[
        str | None,
        typer.Option(
            metavar="URL",
            help="Adresse publique derrière un mandataire, comme https://feu.example/lisiere.",
        ),
    ] = None,
    trusted_proxy: Annotated[
        list[str] | None,
        typer.Option(
            metavar="ADRESSE",
            help="Mandataire (adresse IP ou réseau) dont l'en-tête X-Forwarded-For est cru.",
        ),
    ] = None,
    legal_notice: Annotated[
        Path | None, typer.Option(metavar="FICHIER", help="Vos mentions légales, en texte simple.")
    ] = None,
    contact: Annotated[
        str, typer.Option(metavar="TEXTE", help="Courriel, page ou téléphone de l'exploitant.")
    ] = "",
    data: DataOption = None,
    service: ServiceOption = None,
    offline: OfflineOption = False,
) -> None:
    from ipaddress import ip_address

    from checker.public_data.atlas import choose_atlas
    from checker.rulebook import load_pack, rulebook_for
    from checker.web.app import create_app
    from checker.web.server import listening
    from checker.web.server.hosting import Hosting

    hosting = Hosting.of(public_url, trusted_proxy or (), legal_notice, contact)
    packs = [load_pack(path) for path in rules or ()]
    rulebook_for(packs)  # a faulty pack is refused now, not at an owner's first answer
    authorities = read_authorities(trust)
    atlas = choose_atlas(data, service, offline)
    for file in atlas.ignored if atlas else ():
        warn(f"Fichier laissé de côté. {file}.")
    with listening.listen(host, port) as listener, contextlib.suppress(KeyboardInterrupt):
        address = listening.address(listener, hosting.prefix)
        say(f"Lisière vous attend sur {address} (Ctrl+C pour arrêter)")
        if hosting.url:
            say(f"Adresse publique : {hosting.url}")
        if atlas and atlas.recipient:
            say(f"Les adresses cherchées sont envoyées à {atlas.recipient} ; --offline l'interdit.")
        sys.stdout.flush()
        if not ip_address(listener.getsockname()[0]).is_loopback:
            warn(_OPEN_TO_OTHERS)
        if hosting.url and not hosting.proxies:
            warn(_NO_PROXY)
        app = create_app(packs, host, hosting=hosting, trust=authorities, atlas=atlas)
        listening.run(listener, app)


def register(app: typer.Typer) -> None:
    app.command(
        short_help="Ouvrir Lisière dans un navigateur.",
        help="Lancer l'application web locale : parcours du propriétaire, page de l'instructeur "
        "et API. Le serveur ne conserve rien.",
    )(serve)
