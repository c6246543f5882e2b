"""Renders the templates.

Every page sits directly under the root, and names scripts, styles, pages and jobs by a relative
address (`static/x.js`, `maison`, `ui/step`), so that it works under any prefix.
"""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from checker.french import counted, listing, long_date, sentence, spaced
from checker.model import vocabulary
from checker.version import __version__
from checker.web import words
from checker.web.server.hosting import Hosting


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals |= {
        "root": "./",
        "hosting": Hosting(),
        "version": __version__,
        "steps": words.steps(),
        "counted": counted,
        "listing": listing,
        "long_date": long_date,
        "label": vocabulary.label,
    }
    environment.filters |= {"sentence": sentence, "spaced": spaced}
    return environment


def page(template: str, **context: object) -> str:
    return _environment().get_template(template).render(context)
