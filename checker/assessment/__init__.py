"""Applies the whole method to a project."""

from checker.assessment.method import assess
from checker.rulebook import rulebook_of

__all__ = ["assess", "rulebook_of"]
