"""Work that goes wrong on purpose, importable by a worker process."""

import os
import time
from pathlib import Path

from checker.errors import InputError


def shout(words):
    for word in words:
        if word == "crash":
            os._exit(9)
        if word == "hang":
            time.sleep(600)
        if word == "refuse":
            raise InputError("mot refusé")
        if word == "bug":
            raise ZeroDivisionError
    return [word.upper() for word in words]


def crash_once(markers):
    for marker in map(Path, markers):
        if not marker.exists():
            marker.touch()
            os._exit(9)
    return ["survived"] * len(markers)


class FatalPlugin:
    def radiate(self, scene):
        os._exit(9)


def install_fatal_plugin(folder, monkeypatch):
    """Makes `view_factor: fatal` end whichever process assesses the project."""
    record = folder / "fatal-1.dist-info"
    record.mkdir(parents=True)
    (record / "METADATA").write_text("Metadata-Version: 2.1\nName: fatal\nVersion: 1\n")
    entry = f"[lisiere.exposure]\nfatal = {__name__}:FatalPlugin\n"
    (record / "entry_points.txt").write_text(entry)
    monkeypatch.syspath_prepend(folder)
