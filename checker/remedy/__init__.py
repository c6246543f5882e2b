"""Finds a small change that makes a site pass the exposure step."""

from checker.remedy.method import find_remedy
from checker.remedy.result import Action, Remedy
from checker.remedy.trials import MAX_BUDGET

__all__ = ["MAX_BUDGET", "Action", "Remedy", "find_remedy"]
