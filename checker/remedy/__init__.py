"""Finds a small change that makes a site pass the exposure step."""

from checker.remedy.budget import MAX_BUDGET
from checker.remedy.method import find_remedy
from checker.remedy.result import Action, Remedy

__all__ = ["MAX_BUDGET", "Action", "Remedy", "find_remedy"]
