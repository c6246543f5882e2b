"""Rule files and local packs, validated and compiled. Nothing here evaluates a rule."""

from checker.rulebook.book import Rulebook, rulebook_for
from checker.rulebook.laxity import laxities
from checker.rulebook.packs import Pack, load_pack, parse_pack
from checker.rulebook.projects import load_project, packs_of, read_project, rulebook_of

__all__ = [
    "Pack",
    "Rulebook",
    "laxities",
    "load_pack",
    "load_project",
    "packs_of",
    "parse_pack",
    "read_project",
    "rulebook_for",
    "rulebook_of",
]
