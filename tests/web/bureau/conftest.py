import pytest

from tests.houses import EXAMPLES
from tests.web.bureau.engineer import SCREEN, Engineer


@pytest.fixture
def sit_down(visit, request):
    """At the hosted site, unless another server is given."""

    def start(example=None, device=SCREEN, server=None):
        engineer = visit(device, server or request.getfixturevalue("site"), Engineer).start()
        engineer.page.on("dialog", lambda dialog: dialog.accept())
        if example:
            engineer.open(EXAMPLES / example)
        return engineer

    return start
