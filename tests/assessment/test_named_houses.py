"""The houses of `named_houses.yaml`, against the working written beside each."""

from pathlib import Path

import pytest
import yaml

from checker.model.result import SETTLED
from tests.assessment.results import assessed, status

HOUSES = yaml.safe_load(Path(__file__).with_name("named_houses.yaml").read_bytes())["houses"]


@pytest.mark.parametrize("case", HOUSES, ids=lambda case: case["name"])
def test_a_named_house_gets_the_verdict_worked_out_for_it(case):
    result = assessed(case["set"])
    places = {f"{f.step}/{f.subject}" for f in result.findings if f.status not in SETTLED}
    assert {place: status(result, place) for place in places} == case.get("open", {})
    assert result.verdict == case["verdict"]
    loads = {
        e.target: ["immersion" if e.immersion else e.flux_kw_m2, e.duration_min]
        for e in result.exposures
    }
    for target, expected in case.get("fluxes", {}).items():
        assert loads[target] == pytest.approx(expected, abs=0.05)
