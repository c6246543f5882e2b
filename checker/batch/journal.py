"""Results kept as they come, so that a killed run can resume.

A result is filed under a digest of everything it was computed from, the product included. A
changed input therefore has another key, and a stale result is never found.
"""

import hashlib
import json
import os
import time
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import checker
from checker.exposure.plugin import installed_plugins
from checker.output import system_cause
from checker.resources import REPORTS
from checker.rulebook.packs import built_in_fingerprint

_FORMAT = 1
_KEPT_S = 30 * 24 * 3600


def digest(parts: Iterable[str | bytes]) -> str:
    total = hashlib.sha256()
    for part in parts:
        content = part.encode(errors="surrogatepass") if isinstance(part, str) else part
        total.update(len(content).to_bytes(8) + content)
    return total.hexdigest()[:32]


@cache
def product_digest() -> str:
    """Two installations from git may share a version number and differ in their code."""
    files = [*Path(checker.__file__).parent.rglob("*.py"), *REPORTS.rglob("*.*")]
    versions = sorted(f"{one.value} {one.dist and one.dist.version}" for one in installed_plugins())
    return digest([built_in_fingerprint(), *versions, *map(Path.read_bytes, sorted(files))])


def _folder() -> Path:
    """The user's own, not the projects': a stranger's folder must not bring its own verdicts."""
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(base or os.path.expanduser("~/.cache")) / "lisiere"  # noqa: PTH111 (never raises)


class Journal:
    """One line to each group of results, with a checksum that exposes a line cut short."""

    def __init__(self, run: Iterable[object], warn: Callable[[str], None]) -> None:
        """`run` tells this command from others, such as by its paths."""
        self._path = _folder() / f"{digest(map(str, run))}.reprise"
        self._warn = warn
        self._usable = True

    def read(self) -> dict[str, Any]:
        return {key: value for group in self._groups() for key, value in group.items()}

    def _groups(self) -> Iterator[dict[str, Any]]:
        with suppress(OSError), self._path.open("rb") as lines:
            for line in lines:
                head, _, body = line.rstrip(b"\n").partition(b" ")
                if head == _head(body):
                    yield json.loads(body)

    def add(self, results: Mapping[str, object]) -> None:
        if not (results and self._usable):
            return
        body = json.dumps(results).encode()
        try:
            self._path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            with self._path.open("ab", buffering=0) as stream:
                stream.write(b"\n" + _head(body) + b" " + body)
        except OSError as error:
            self._usable = False
            self._warn(
                f"{self._path.parent} : {system_cause(error)}. Le calcul continue, mais ne "
                "pourra pas reprendre s'il est interrompu."
            )

    def discard(self) -> None:
        """Also clears away the journals of runs that nobody resumed."""
        with suppress(OSError):
            self._path.unlink(missing_ok=True)
            for path in self._path.parent.glob("*.reprise"):
                if time.time() - path.stat().st_mtime > _KEPT_S:
                    path.unlink()


def _head(body: bytes) -> bytes:
    return b"%d:%08x" % (_FORMAT, zlib.crc32(body))
