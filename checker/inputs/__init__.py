"""From users' files to a `Project`, and back to YAML."""

from checker.inputs.projects import parse_project
from checker.inputs.validation import InvalidDocument
from checker.inputs.yaml.dumping import dump_project

__all__ = ["InvalidDocument", "dump_project", "parse_project"]
