"""Direct evaluation stands in for durable-rules, with the same results."""

import subprocess
import sys

import pytest

from tests.houses import EXAMPLES

EVERY_EXAMPLE = """
import sys
if sys.argv[1] == "absent":
    sys.modules["durable_rules_engine"] = None
from checker.cli import main
main(["--version"])
for project in sys.argv[2:]:
    print(main(["check", project, "--format", "json"]))
"""


def test_the_examples_give_the_same_bytes_without_durable_rules(monkeypatch):
    pytest.importorskip("durable_rules_engine", exc_type=ImportError)
    monkeypatch.delenv("LISIERE_ENGINE", raising=False)
    projects = sorted(EXAMPLES.glob("*.yaml"))
    outputs = {}
    for state in ("present", "absent"):
        command = [sys.executable, "-c", EVERY_EXAMPLE, state, *projects]
        printed = subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout
        _, engine, results = printed.split("\n", 2)
        outputs[engine.removeprefix("moteur de règles : ")] = results
    assert outputs["Python"].count('"verdict"') == len(projects)
    assert outputs["Python"] == outputs["durable-rules"]
