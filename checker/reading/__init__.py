"""From users' files to a `Project`, and back to YAML."""

from checker.reading.dumping import dump_project
from checker.reading.problems import InvalidDocument
from checker.reading.projects import load_project, parse_project, read_project

__all__ = ["InvalidDocument", "dump_project", "load_project", "parse_project", "read_project"]
