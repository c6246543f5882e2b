"""Rule files and local packs, validated and compiled. Nothing here evaluates a rule."""

from checker.rulebook.book import Rulebook, rulebook_for
from checker.rulebook.laxity import laxities
from checker.rulebook.packs import Pack, load_pack, parse_pack

__all__ = ["Pack", "Rulebook", "laxities", "load_pack", "parse_pack", "rulebook_for"]
