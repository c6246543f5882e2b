import httpx
import pytest

from tests.web.serving import NO_BROWSER, browser_path, chromium, serving
from tests.web.visitor import DESKTOP, Visitor


@pytest.fixture(scope="session")
def server_folder(tmp_path_factory):
    return tmp_path_factory.mktemp("server")


@pytest.fixture(scope="session")
def server(server_folder):
    with serving(cwd=server_folder) as running:
        yield running


@pytest.fixture
def client(server):
    with httpx.Client(base_url=server.url, timeout=120, trust_env=False) as session:
        yield session


# Playwright runs an event loop, which must not outlive the module that uses it.
@pytest.fixture(scope="module")
def browser(pytestconfig):
    if not browser_path() and not pytestconfig.getoption("require_browser"):
        pytest.skip(NO_BROWSER)
    with chromium() as running:
        yield running


@pytest.fixture
def visit(browser, server):
    """Any script error, breach of the content policy or request to another site fails the test."""
    contexts, faults = [], []

    def open_page(device=DESKTOP):
        contexts.append(context := browser.new_context(**device))
        page = context.new_page()
        page.set_default_timeout(90_000)
        own = (server.url, "blob:", "data:")
        page.on("request", lambda request: request.url.startswith(own) or faults.append(request))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: "Security Policy" in line.text and faults.append(line.text))
        return Visitor(page, server.url)

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
