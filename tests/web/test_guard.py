import re
from pathlib import Path

import pytest

import checker.web
from checker.web.server import quotas
from checker.web.server.guard import is_own_host

WEB = Path(checker.web.__file__).parent


@pytest.mark.parametrize(
    ("header", "listening_on", "accepted"),
    [
        ("127.0.0.1:8000", "127.0.0.1", True),
        ("LOCALHOST", "127.0.0.1", True),
        ("[::1]:8000", "::1", True),
        ("192.0.2.7:8000", "192.0.2.7", True),
        ("192.0.2.7:8000", "0.0.0.0", True),
        ("192.0.2.7:8000", "127.0.0.1", False),
        ("autre.example", "0.0.0.0", False),
        ("localhost.autre.example", "127.0.0.1", False),
        ("autre.example@localhost", "127.0.0.1", False),
        ("", "127.0.0.1", False),
    ],
)
def test_which_hosts_are_ours(header, listening_on, accepted):
    assert is_own_host(header, listening_on) is accepted


def test_another_host_or_origin_is_refused(client, server):
    assert client.get("/", headers={"Host": "autre.example"}).status_code == 400
    for origin, status in [("http://autre.example", 403), ("null", 403), (server.url, 200)]:
        assert client.post("/ui/start", headers={"Origin": origin}).status_code == status


@pytest.mark.parametrize("path", ["/", "/static/owner.js", "/api/v1/openapi.json", "/absent"])
def test_every_reply_carries_a_strict_policy(client, path):
    reply = client.get(path)
    policy = reply.headers["content-security-policy"]
    assert "default-src 'none'" in policy and "unsafe" not in policy and "http" not in policy
    assert "set-cookie" not in reply.headers


def test_a_large_body_is_refused_whether_or_not_it_says_its_size(client):
    body = b" " * (quotas.MAX_BODY_BYTES + 1)
    for content in (body, iter([body])):
        assert client.post("/api/v1/assessments", content=content).status_code == 413
    assert client.post("/ui/start").status_code == 200


def test_static_files_stop_at_their_folder(client):
    assert client.get("/static/%2e%2e/app.py").status_code == 404


def test_pages_name_no_other_site_and_scripts_no_flux():
    files = [path for folder in ("static", "templates") for path in (WEB / folder).rglob("*.*")]
    texts = {path.name: path.read_text(encoding="utf-8") for path in files}
    addresses = {url for text in texts.values() for url in re.findall(r"https?://[^\"']+", text)}
    assert addresses == {"http://www.w3.org/2000/svg"}
    assert not [n for n, text in texts.items() if n.endswith(".js") and re.search("flux|kW", text)]
