"""Who must clear what: the duty of the Code forestier, shared out among neighbours."""

from checker.clearing.duty import duty_of
from checker.clearing.result import ClearingResult, Duty, Scope
from checker.clearing.territory import Plot, Share, Territory

__all__ = ["ClearingResult", "Duty", "Plot", "Scope", "Share", "Territory", "duty_of"]
