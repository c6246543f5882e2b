"""Finds a small change that makes a site pass the exposure step."""

from checker.remedy.result import Action, Remedy

__all__ = ["Action", "Remedy"]
