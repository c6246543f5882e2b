"""Names what the system lacks before anything is installed. Uses the standard library alone."""

import ctypes
import ctypes.util
import importlib.util
import os
import shlex
import shutil
import sys
import sysconfig
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple


class Need(NamedTuple):
    name: str
    is_met: Callable[[], bool]
    debian: str
    fedora: str
    macos: str


def _has_compiler() -> bool:
    command = os.environ.get("CC") or sysconfig.get_config_var("CC") or "cc"
    return shutil.which(shlex.split(command)[0]) is not None


def _has_headers() -> bool:
    return (Path(sysconfig.get_path("include")) / "Python.h").exists()


def _has_venv() -> bool:
    return importlib.util.find_spec("ensurepip") is not None


def _has_pango() -> bool:
    try:
        ctypes.CDLL(ctypes.util.find_library("pangoft2-1.0") or "libpangoft2-1.0.so.0")
    except OSError:
        return False
    return True


_PYTHON = f"python3.{sys.version_info.minor}"
_NEEDS = (
    Need("un compilateur C", _has_compiler, "build-essential", "gcc", "xcode-select --install"),
    Need("les en-têtes de Python", _has_headers, f"{_PYTHON}-dev", "python3-devel", ""),
    Need("le module venv de Python", _has_venv, f"{_PYTHON}-venv", "python3", ""),
    Need(
        "la bibliothèque Pango, qui compose les PDF",
        _has_pango,
        "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-liberation fonts-dejavu-core",
        "pango liberation-sans-fonts dejavu-sans-fonts",
        "brew install pango",
    ),
)


def _advice(lacking: list[Need]) -> str:
    lines = [
        "Lisière ne peut pas s'installer. Il manque :",
        *(f"  - {need.name}" for need in lacking),
        "Installez ce qui manque, puis relancez la commande.",
        "  Debian, Ubuntu : sudo apt-get install " + " ".join(need.debian for need in lacking),
        "  Fedora : sudo dnf install " + " ".join(need.fedora for need in lacking),
    ]
    if commands := [need.macos for need in lacking if need.macos]:
        lines.append("  macOS : " + " ; ".join(commands))
    return "\n".join(lines)


if __name__ == "__main__" and (unmet := [need for need in _NEEDS if not need.is_met()]):
    sys.exit(_advice(unmet))
