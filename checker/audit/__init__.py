"""What is done with a finished dossier: sign it, verify it, unpack it, compare it with another."""

from checker.audit.changes import Comparison, compare
from checker.audit.opening import Dossier, open_dossier
from checker.audit.outcome import Verification
from checker.audit.report import render_report
from checker.audit.verification import verify

__all__ = [
    "Comparison",
    "Dossier",
    "Verification",
    "compare",
    "open_dossier",
    "render_report",
    "verify",
]
