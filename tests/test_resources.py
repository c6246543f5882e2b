import pytest
import yaml

from checker.resources import RULES, shipped_yaml

SHIPPED = [*RULES.rglob("*.yaml"), *(RULES.parent / "checker").rglob("*.yaml")]


@pytest.mark.parametrize("path", sorted(SHIPPED), ids=lambda path: path.name)
def test_a_shipped_file_reads_as_standard_yaml_does(path):
    assert shipped_yaml(path) == yaml.safe_load(path.read_bytes())
