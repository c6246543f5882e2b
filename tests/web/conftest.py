import httpx
import pytest

from tests.public_data.atlas.service import running as stand_in
from tests.web.proxy import NO_NGINX, hosted, nginx_path
from tests.web.serving import NO_BROWSER, browser_path, chromium, serving
from tests.web.visitor import DESKTOP, Visitor


@pytest.fixture(scope="session")
def server_folder(tmp_path_factory):
    return tmp_path_factory.mktemp("server")


@pytest.fixture(scope="session")
def server(server_folder):
    with serving(cwd=server_folder) as running:
        yield running


@pytest.fixture(scope="session")
def started_service():
    with stand_in() as running:
        yield running


@pytest.fixture
def service(started_service):
    started_service.reset()
    return started_service


@pytest.fixture(scope="session")
def connected(started_service):
    """A server that looks addresses up in the stand-in service."""
    with serving("--service", started_service.url) as running:
        yield running


@pytest.fixture
def client(server):
    with httpx.Client(base_url=server.url, timeout=120, trust_env=False) as session:
        yield session


@pytest.fixture(scope="session")
def site(pytestconfig, tmp_path_factory):
    """A hosted server, reached through nginx."""
    if not nginx_path() and not pytestconfig.getoption("require_browser"):
        pytest.skip(NO_NGINX)
    with hosted(tmp_path_factory.mktemp("site")) as running:
        yield running


# Playwright runs an event loop, which must not outlive the module that uses it.
@pytest.fixture(scope="module")
def browser(pytestconfig):
    if not browser_path() and not pytestconfig.getoption("require_browser"):
        pytest.skip(NO_BROWSER)
    with chromium() as running:
        yield running


@pytest.fixture
def visit(browser, request):
    """Any script error, breach of the content policy or request to another site fails the test."""
    contexts, faults = [], []

    def open_page(device=DESKTOP, server=None, role=Visitor):
        server = server or request.getfixturevalue("server")
        contexts.append(context := browser.new_context(**device, ignore_https_errors=True))
        page = context.new_page()
        page.set_default_timeout(90_000)
        own = (server.url, "blob:", "data:")
        page.on("request", lambda request: request.url.startswith(own) or faults.append(request))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: "Security Policy" in line.text and faults.append(line.text))
        return role(page, server.url)

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
