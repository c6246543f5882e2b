"""The heat that each part of a building receives from the fuels around it."""

from checker.exposure.catalogue import default_figures, source_types
from checker.exposure.report import expose

__all__ = ["default_figures", "expose", "source_types"]
