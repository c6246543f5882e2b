"""Finds a plan of action for the whole verdict."""

from checker.remedy.advice import goal_of
from checker.remedy.edits import apply_edits
from checker.remedy.heat.trials import MAX_BUDGET
from checker.remedy.planner import find_remedy
from checker.remedy.result import GOAL_TITLES, Action, Edit, Remedy

__all__ = [
    "GOAL_TITLES",
    "MAX_BUDGET",
    "Action",
    "Edit",
    "Remedy",
    "apply_edits",
    "find_remedy",
    "goal_of",
]
