"""Rewrites the generated files of a checkout."""

from checker.generated.pages import pages
from checker.generated.schemas import schemas
from checker.output import write_atomically
from checker.resources import RULES

for name, text in (schemas() | pages()).items():
    write_atomically(RULES.parent / name, text.encode())
