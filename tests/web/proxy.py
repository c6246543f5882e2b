"""The shipped systemd unit's command behind the shipped nginx configuration, on loopback."""

import contextlib
import os
import shlex
import shutil
import socket
import ssl
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

import httpx

from tests.web.serving import serving

DEPLOY = Path(__file__).parents[2] / "deploy"
NO_NGINX = "needs nginx and openssl (Debian: sudo apt-get install nginx-light openssl)"
HOST = "feu.localhost"  # Chromium takes any name under .localhost for this machine
NOTICE = "# Éditeur\nMairie de <Fictive>\n1, place de l'Essai\n\nDirecteur : le maire.\n"
_TEMPORARY = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")


@dataclass(frozen=True)
class Site:
    url: str  # the public one, with its prefix
    process: subprocess.Popen
    log: Path
    scratch: Path  # the server's temporary folder

    def client(self, source="127.0.0.1"):
        unchecked = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)  # the certificate is the test's own
        unchecked.check_hostname, unchecked.verify_mode = False, ssl.CERT_NONE
        return httpx.Client(
            base_url=self.url.replace(HOST, "127.0.0.1"),
            headers={"Host": HOST},
            transport=httpx.HTTPTransport(verify=unchecked, local_address=source),
            timeout=120,
            trust_env=False,
        )


def nginx_path():
    path = os.pathsep.join([os.environ["PATH"], "/usr/sbin"])
    return shutil.which("openssl") and shutil.which("nginx", path=path)


def _replaced(text, replacements):
    for old, new in replacements.items():
        assert old in text, f"the shipped file no longer holds {old!r}"
        text = text.replace(old, str(new))
    return text


def _unit_options(folder, port):
    unit = (DEPLOY / "lisiere.service").read_text("utf-8").replace("\\\n", " ")
    [command] = [line for line in unit.splitlines() if line.startswith("ExecStart=")]
    (notice := folder / "mentions.txt").write_text(NOTICE, "utf-8")
    local = {
        "--port 8000": "",
        "https://feu.example": f"https://{HOST}:{port}",
        "/etc/lisiere/mentions.txt": notice,
    }
    return shlex.split(_replaced(command, local))[2:]


def _configure(folder, port, upstream):
    certificate, key = folder / "site.pem", folder / "site.key"
    request = ["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", f"/CN={HOST}"]
    subprocess.run([*request, "-out", certificate, "-keyout", key], check=True, capture_output=True)
    local = {
        "listen 443": f"listen 127.0.0.1:{port}",
        "/etc/ssl/certs/feu.example.pem": certificate,
        "/etc/ssl/private/feu.example.key": key,
        "feu.example": HOST,
        "http://127.0.0.1:8000": upstream,
    }
    site = _replaced((DEPLOY / "nginx.conf").read_text("utf-8"), local)
    paths = "".join(f"{name}_temp_path {folder / name};\n" for name in _TEMPORARY)
    (folder / "nginx.conf").write_text(
        "daemon off; master_process off; pid nginx.pid; events {}\n"
        f"http {{ access_log off;\n{paths}{site}}}\n",
        "utf-8",
    )


def _wait_for(port, nginx):
    while nginx.poll() is None:
        with contextlib.suppress(OSError), socket.create_connection(("127.0.0.1", port)):
            return
        time.sleep(0.05)
    raise AssertionError("nginx refused its configuration")


@contextlib.contextmanager
def hosted(folder, *options):
    assert nginx_path(), NO_NGINX
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    (scratch := folder / "scratch").mkdir()
    environment = os.environ | {"TMPDIR": str(scratch)}
    options = [*_unit_options(folder, port), *options]
    with (
        (log := folder / "lisiere.log").open("w") as errors,
        serving(*options, stderr=errors, env=environment) as server,
    ):
        _configure(folder, port, server.url)
        command = [nginx_path(), "-p", folder, "-c", "nginx.conf", "-e", "stderr"]
        with subprocess.Popen(command) as nginx:
            try:
                _wait_for(port, nginx)
                yield Site(f"https://{HOST}:{port}/lisiere/", server.process, log, scratch)
            finally:
                nginx.terminate()
