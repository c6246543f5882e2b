"""Where the rules, templates and schemas are: inside a wheel, or beside a checkout's package."""

from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
REPORTS = _ROOT / "reports"
SCHEMAS = _ROOT / "schemas"


def shipped_yaml(path: Path) -> Any:
    """Parse one of the product's own YAML files. Users' files go through `checker.reading`."""
    return yaml.load(path.read_bytes(), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
