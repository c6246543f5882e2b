import re
import signal
import socket
import time
from concurrent.futures import ThreadPoolExecutor, as_completed
from pathlib import Path
from urllib.parse import urljoin

import httpx
import psutil
import pytest

import checker.web
from checker.errors import InputError
from checker.web.server import quotas
from checker.web.server.hosting import Hosting, PublicUrl
from checker.web.server.journal import log_fault
from tests.houses import EXAMPLES
from tests.web.serving import serving

WEB = Path(checker.web.__file__).parent
API = "api/v1/assessments"


@pytest.fixture
def public(site):
    with site.client() as client:
        yield client


@pytest.mark.parametrize(
    ("text", "origin", "prefix"),
    [
        ("https://feu.example/lisiere/", "https://feu.example", "/lisiere"),
        ("HTTPS://Feu.Example:443/Feu", "https://feu.example", "/Feu"),
        ("http://[::1]:8080", "http://[::1]:8080", ""),
    ],
)
def test_a_public_url_is_read_as_a_browser_would(text, origin, prefix):
    url = PublicUrl.parse(text)
    assert (url.origin, url.prefix) == (origin, prefix)


@pytest.mark.parametrize(
    "text",
    ["feu.example", "ftp://a", "http://a//b", "http://a/../b", "http://a/b?c", "http://a:99999"],
)
def test_a_faulty_public_url_is_refused(text):
    with pytest.raises(InputError, match="--public-url"):
        PublicUrl.parse(text)


def test_no_template_script_or_style_holds_an_address_from_the_root():
    """Such an address would work on one's own machine, and break under a prefix."""
    uses = r"(?:href|src|action) ?= ?|from |import |(?:fetch|URL|import|location\.\w+)\("
    rooted = re.compile(rf"""(?:{uses})["'`]/|url\(["']?/""")
    files = [path for folder in ("static", "templates") for path in WEB.rglob(f"{folder}/**/*.*")]
    assert files and not [p.name for p in files if rooted.search(p.read_text(encoding="utf-8"))]


@pytest.mark.parametrize("page", ["", "maison", "instruction", "mentions", "une/page/absente"])
def test_all_that_a_page_names_is_served_under_the_prefix(public, page):
    reply = public.get(page, headers={"Accept": "text/html"})
    named = re.findall(r'(?:href|src)="(?!mailto:)([^"]+)"', reply.text)
    assert len(named) > 5
    assert {public.get(urljoin(str(reply.url), to)).status_code for to in named} == {200}


def test_the_prefix_reaches_redirections_and_the_api_description(public, site):
    assert public.get("healthz").text == "ok\n"
    assert public.get(str(public.base_url).rstrip("/")).headers["location"] == "/lisiere/"
    assert public.get("maison/").headers["location"].endswith("/lisiere/maison")
    assert public.get("api/v1/openapi.json").json()["servers"] == [{"url": "/lisiere"}]


def test_only_the_public_host_and_origin_are_accepted(public, site):
    def status(**headers):
        return public.post("ui/start", headers=headers).status_code

    assert status(Origin=site.url.removesuffix("/lisiere/")) == 200
    assert status(Origin="https://autre.example") == 403
    assert status(Host="autre.example") == 400


def test_the_operators_notice_and_contact_are_shown_as_text(public):
    page = public.get("mentions").text
    assert "<h2>Éditeur</h2>" in page and "<p>Mairie de &lt;Fictive&gt;\n1, place" in page
    assert 'href="mailto:contact@feu.example"' in public.get("").text


def test_a_body_that_is_too_large_is_refused_in_french_through_the_proxy(public):
    reply = public.post(API, content=b" " * (quotas.MAX_BODY_BYTES + 1))
    assert (reply.status_code, "dépasse" in reply.json()["message"]) == (413, True)


def test_the_log_has_one_line_a_request_and_nothing_of_the_visitor(public, site):
    before = len(site.log.read_text("utf-8").splitlines())
    headers = {"X-Forwarded-For": "192.0.2.7", "User-Agent": "secret"}
    public.post(f"{API}?nom=secret", json={"project": {"name": "secret"}})
    public.post(API, json={"building": {"use": "secret"}}, headers=headers)
    public.post("ui/verification", content=b"%PDF-1.7 secret")
    public.get("static/secret.js")
    public.request("SECRET", "chez/secret")
    public.get("healthz")  # its line is written after its reply, and so after the others
    lines = site.log.read_text("utf-8").splitlines()[before:]
    pattern = r"[\d-]{10}T[\d:]{8}Z (\S+ \S+ \d+) \d+ms \d+B"
    requests = [re.fullmatch(pattern, line)[1] for line in lines]
    assert [request for request in requests if "healthz" not in request][-5:] == [
        f"POST /{API} 200",
        f"POST /{API} 422",
        "POST /ui/verification 422",
        "GET /static 404",
        "- - 404",
    ]


def test_a_fault_is_logged_with_its_place_but_not_its_message(capsys):
    address = "12 chemin des Pins"
    with pytest.raises(ValueError, match="Pins") as raised:
        int(address)
    log_fault(raised.value)
    logged = capsys.readouterr().err
    assert "ValueError" in logged and "test_hosting.py" in logged and "Pins" not in logged


@pytest.mark.parametrize(
    ("peer", "forwarded", "client"),
    [
        ("192.0.2.7", ["198.51.100.1"], "192.0.2.7"),
        ("10.0.0.2", [], "10.0.0.2"),
        ("10.0.0.2", ["203.0.113.9, 198.51.100.1"], "198.51.100.1"),
        ("10.0.0.2", ["198.51.100.1:4711", "10.0.0.3"], "198.51.100.1"),
        ("::ffff:10.0.0.2", ["[2001:db8:0:1::7]:443"], "2001:db8:0:1::/64"),
        ("10.0.0.2", ["198.51.100.1, inconnu"], "10.0.0.2"),
    ],
)
def test_forwarded_addresses_are_believed_from_declared_proxies_only(peer, forwarded, client):
    assert Hosting.of("https://feu.example", ["10.0.0.0/24"]).client(peer, forwarded) == client


def test_one_visitor_gets_a_share_of_the_queue_whatever_address_he_claims(site):
    """The workers are paused, so the outcome does not depend on speed."""
    share = quotas.MAX_SLOW_WAITING * quotas.CLIENT_SHARE_PCT // 100
    workers = psutil.Process(site.process.pid).children()

    def verify(source, claimed):
        with site.client(source) as client:
            headers = {"X-Forwarded-For": f"192.0.2.{claimed}"}
            return client.post("ui/verification", content=b"?", headers=headers).status_code

    with ThreadPoolExecutor(share + 2) as threads:
        try:
            for worker in workers:
                worker.suspend()
            greedy = [threads.submit(verify, "127.0.0.2", n) for n in range(share + 1)]
            assert next(as_completed(greedy)).result() == 429
            other = threads.submit(verify, "127.0.0.3", 0)
            time.sleep(0.3)
        finally:
            for worker in workers:
                worker.resume()
        assert sorted(job.result() for job in greedy) == [422] * share + [429]
        assert other.result() == 422


def test_sigterm_lets_the_request_under_way_finish_and_leaves_nothing_behind():
    body = (EXAMPLES / "maison.yaml").read_bytes()
    with serving("--public-url", "https://feu.example/feu") as server:
        outside = [f"{server.url}{path}" for path in ("/maison", "/feumaison", "/healthz")]
        statuses = [httpx.get(url, timeout=120, trust_env=False).status_code for url in outside]
        assert statuses == [404, 404, 200]
        workers = psutil.Process(server.process.pid).children()
        with socket.create_connection(("127.0.0.1", httpx.URL(server.url).port)) as connection:
            head = f"POST /feu/{API} HTTP/1.1\r\nHost: feu.example\r\nExpect: 100-continue\r\n"
            connection.sendall(f"{head}Content-Length: {len(body)}\r\n\r\n".encode())
            reply = connection.makefile("rb")
            assert b"100" in reply.readline()
            server.process.send_signal(signal.SIGTERM)
            connection.sendall(body)
            assert b'"verdict": "compliant"' in reply.read()
        assert server.process.wait(60) == 0
    _, left = psutil.wait_procs(workers, timeout=3)
    assert all(worker.status() == psutil.STATUS_ZOMBIE for worker in left)
