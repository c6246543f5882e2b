import re
from pathlib import Path
from urllib.parse import urljoin

import httpx
import pytest

import checker.web
from checker.errors import InputError
from checker.web.hosting import PublicUrl
from tests.web.serving import serving

WEB = Path(checker.web.__file__).parent
PUBLIC = "https://feu.example/outils/lisiere"
PREFIX = "/outils/lisiere"


@pytest.fixture(scope="module")
def hosted():
    with (
        serving("--public-url", PUBLIC) as server,
        httpx.Client(
            base_url=server.url, headers={"Host": "feu.example"}, timeout=120, trust_env=False
        ) as client,
    ):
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
    rooted = re.compile(r"""(?:(?:href|src|action) ?= ?|from |import |\()["'`]/|url\(/""")
    files = [path for folder in ("static", "templates") for path in WEB.rglob(f"{folder}/**/*.*")]
    assert files and not [p.name for p in files if rooted.search(p.read_text(encoding="utf-8"))]


@pytest.mark.parametrize("page", ["/", "/maison", "/instruction", "/une/page/absente"])
def test_all_that_a_page_names_is_served_under_the_prefix(hosted, page):
    html = hosted.get(PREFIX + page, headers={"Accept": "text/html"}).text
    paths = [urljoin(PREFIX + page, to) for to in re.findall(r'(?:href|src)="([^"]+)"', html)]
    assert len(paths) > 5
    assert {hosted.get(path).status_code for path in paths} == {200}


def test_nothing_but_the_health_check_is_served_outside_the_prefix(hosted):
    statuses = [hosted.get(path).status_code for path in ("/maison", f"{PREFIX}maison", "/healthz")]
    assert statuses == [404, 404, 200]
    assert hosted.get(f"{PREFIX}/healthz").text == "ok\n"
    assert hosted.get(PREFIX).headers["location"] == f"{PREFIX}/"
    assert hosted.get(f"{PREFIX}/maison/").headers["location"] == f"{PUBLIC}/maison"
    assert hosted.get(f"{PREFIX}/api/v1/openapi.json").json()["servers"] == [{"url": PREFIX}]


def test_the_public_origin_is_accepted_even_if_the_proxy_rewrites_the_host(hosted):
    def status(**headers):
        return hosted.post(f"{PREFIX}/ui/start", headers=headers).status_code

    assert status(Origin="https://feu.example") == 200
    assert status(Origin="https://feu.example", Host="127.0.0.1:8000") == 200
    assert status(Origin="https://autre.example") == 403
    assert status(Host="autre.example") == 400
