"""How an operator has set the server up. The defaults suit one person on their own machine."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from ipaddress import IPv4Address, IPv4Network, IPv6Address, IPv6Network, ip_address, ip_network
from itertools import groupby
from pathlib import Path

from checker.errors import InputError
from checker.inputs.decoding import decode
from checker.inputs.files import read_bytes

Network = IPv4Network | IPv6Network

_DEFAULT_PORTS = {"http": 80, "https": 443}
_LARGEST_NOTICE_BYTES = 1_000_000
_IPV6_SUBSCRIBER_BITS = 64
_URL = re.compile(
    r"(?P<scheme>https?)://(?P<host>[a-z0-9.-]+|\[[0-9a-f:.]+\])(?::(?P<port>\d{1,5}))?"
    r"(?P<prefix>(?:/(?!\.+(?:/|$))[a-z0-9._~-]+)*)/?",
    re.IGNORECASE | re.ASCII,
)


@dataclass(frozen=True)
class PublicUrl:
    """Where visitors reach the server. `origin` is written as a browser sends it."""

    scheme: str
    host: str
    origin: str
    prefix: str  # empty, or "/lisiere"

    @classmethod
    def parse(cls, text: str) -> "PublicUrl":
        match = _URL.fullmatch(text.strip())
        if not match or not 0 < int(match["port"] or 1) < 2**16:
            raise InputError(
                "une adresse comme https://feu.example/lisiere est attendue, sans accent, "
                "espace ni paramètre",
                place="--public-url",
            )
        scheme, host = match["scheme"].lower(), match["host"].lower()
        port = int(match["port"] or _DEFAULT_PORTS[scheme])
        origin = f"{scheme}://{host}" + ("" if port == _DEFAULT_PORTS[scheme] else f":{port}")
        return cls(scheme, host.strip("[]"), origin, match["prefix"])

    def __str__(self) -> str:
        return f"{self.origin}{self.prefix}/"


def _network(text: str) -> Network:
    try:
        return ip_network(text.strip(), strict=False)
    except ValueError as error:
        cause = f"« {text} » n'est ni une adresse IP ni un réseau comme 10.0.0.0/24"
        raise InputError(cause, place="--trusted-proxy") from error


def _address(text: str) -> IPv4Address | IPv6Address | None:
    """The IP address in `text`, or None. Some proxies add the port, which is dropped."""
    bare = re.fullmatch(r"\[(.*)\](?::\d+)?|([\d.]+):\d+", text := text.strip())
    try:
        address = ip_address(bare[1] or bare[2] or "" if bare else text)
    except ValueError:
        return None
    return getattr(address, "ipv4_mapped", None) or address


def _notice(path: Path) -> tuple[tuple[bool, str], ...]:
    """Headings, whose lines start with `#`, and paragraphs, which blank lines part."""
    text = decode(read_bytes(path, _LARGEST_NOTICE_BYTES), str(path))
    runs = groupby(map(str.strip, text.splitlines()), lambda line: line and line.startswith("#"))
    blocks = tuple(
        (bool(heading), "\n".join(line.lstrip("# ") for line in lines))
        for heading, lines in runs
        if heading != ""
    )
    if not blocks:
        raise InputError("ce fichier est vide", path)
    return blocks


@dataclass(frozen=True)
class Hosting:
    url: PublicUrl | None = None
    proxies: tuple[Network, ...] = ()
    notice: tuple[tuple[bool, str], ...] = ()
    contact: str = ""

    @classmethod
    def of(
        cls,
        url: str | None = None,
        proxies: Sequence[str] = (),
        notice: Path | None = None,
        contact: str = "",
    ) -> "Hosting":
        if proxies and url is None:
            raise InputError("cette option demande aussi --public-url", place="--trusted-proxy")
        return cls(
            None if url is None else PublicUrl.parse(url),
            tuple(map(_network, proxies)),
            _notice(notice) if notice else (),
            contact.strip(),
        )

    @property
    def prefix(self) -> str:
        return self.url.prefix if self.url else ""

    @property
    def contact_link(self) -> str | None:
        if re.fullmatch(r"https?://\S+", self.contact):
            return self.contact
        return f"mailto:{self.contact}" if re.fullmatch(r"[^\s@]+@[^\s@]+", self.contact) else None

    def client(self, peer: str, forwarded_for: Sequence[str]) -> str:
        """The client's address, or its IPv6 network. Each proxy appends its caller to the header,
        which is read back through the declared proxies only: the rest may be forged."""
        address, hops = _address(peer), ",".join(forwarded_for).split(",")
        while address and hops and any(address in proxy for proxy in self.proxies):
            if (caller := _address(hops.pop())) is None:
                break
            address = caller
        if isinstance(address, IPv6Address):
            return str(IPv6Network((int(address), _IPV6_SUBSCRIBER_BITS), strict=False))
        return str(address)
