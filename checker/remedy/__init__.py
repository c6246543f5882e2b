"""Finds a plan of action for the whole verdict."""

from checker.remedy.method import find_remedy
from checker.remedy.result import Action, Remedy
from checker.remedy.trials import MAX_BUDGET

__all__ = ["MAX_BUDGET", "Action", "Remedy", "find_remedy"]
