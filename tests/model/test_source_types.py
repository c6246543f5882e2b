"""A new type of source takes YAML alone."""

import json
import shutil
import subprocess
import sys

import pytest

from checker.resources import RULES
from tests.exposure.sites import box
from tests.houses import SIMPLIFIED, house_document

CARAVAN = """\
    caravan: {label: caravane, nature: shed, burns_as: plastic_shed}
    other: {"""
TRIAL = """
import json, sys
from checker import Project, assess
from checker.assessment.clearing import clearing_duty
from checker.remedy import find_remedy

projects = {name: Project.model_validate(one) for name, one in json.load(sys.stdin).items()}
print(json.dumps({
    name: {
        "result": json.loads(assess(project).to_json()),
        "duty": clearing_duty(project).result.model_dump(mode="json", exclude={"assumptions"}),
        "remedy": find_remedy(project).outcome,
    }
    for name, project in projects.items()
}))
"""


def parked(kind):
    source = {"type": kind, "polygon": box(4, -7, 9, -4.5), "slope_deg": 0}
    ground = {"site.parcel": box(-90, -90, 90, 90), "zoning.distance_to_forest_m": 150}
    return house_document(SIMPLIFIED, ground, {"sources.x": source})


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    root = tmp_path_factory.mktemp("tree")
    for folder in ("checker", "rules", "reports"):
        shutil.copytree(RULES.parent / folder, root / folder)
    types = root / "rules/vocabulary/source-types.yaml"
    types.write_text(types.read_text("utf-8").replace("    other: {", CARAVAN, 1), "utf-8")
    text = json.dumps(
        {kind: parked(kind) for kind in ("caravan", "plastic_shed", "car")}, default=str
    )
    command = [sys.executable, "-c", TRIAL]
    run = subprocess.run(command, input=text, cwd=root, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stderr
    return json.loads(run.stdout)


def test_a_caravan_burns_as_the_type_that_it_names(found):
    caravan, shed = found["caravan"], found["plastic_shed"]
    assert caravan["result"]["exposures"] == shed["result"]["exposures"]
    assert caravan["result"]["verdict"] == "non_compliant"
    assert caravan["remedy"] == shed["remedy"]


def test_the_clearing_duty_is_measured_from_it_as_from_a_shed(found):
    assert found["caravan"]["duty"] == found["plastic_shed"]["duty"] != found["car"]["duty"]
