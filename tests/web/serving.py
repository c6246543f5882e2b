"""A real `lisiere serve` on a free loopback port, and the system's Chromium."""

import contextlib
import re
import shutil
import signal
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import httpx
from playwright.sync_api import sync_playwright

LISIERE = Path(sys.executable).with_name("lisiere")
_BROWSERS = ("chromium", "chromium-browser", "google-chrome")
NO_BROWSER = "needs Chromium on the PATH (Debian: sudo apt-get install chromium)"


@dataclass(frozen=True)
class Server:
    url: str
    process: subprocess.Popen


@contextlib.contextmanager
def serving(*options, **popen):
    """Offline, unless it is given a folder or a stand-in service."""
    sourced = "--service" in options or "--data" in options
    command = [LISIERE, "serve", "--port", "0", *options, *([] if sourced else ["--offline"])]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8", **popen) as process:
        try:
            line = process.stdout.readline()
            address = re.search(r"http://127\.0\.0\.1:\d+", line)
            assert address, f"the server did not print a loopback address: {line!r}"
            if sourced:  # a page gives up on a search sooner than a loaded machine starts a worker
                root = re.search(r"http://\S+/", line)[0]
                httpx.post(f"{root}ui/addresses", timeout=120, trust_env=False)
            yield Server(address[0], process)
        finally:
            process.send_signal(signal.SIGINT)
            try:
                process.wait(20)
            finally:
                process.kill()


def browser_path():
    return next(filter(None, map(shutil.which, _BROWSERS)), None)


@contextlib.contextmanager
def chromium():
    path = browser_path()
    assert path, NO_BROWSER
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path)
        yield browser
        browser.close()
