"""How an operator has set the server up. The defaults suit one person on their own machine."""

import re
from dataclasses import dataclass

from checker.errors import InputError

_DEFAULT_PORTS = {"http": 80, "https": 443}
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


@dataclass(frozen=True)
class Hosting:
    url: PublicUrl | None = None

    @property
    def prefix(self) -> str:
        return self.url.prefix if self.url else ""
