"""What an instructor does with a dossier: verify it, unpack it, compare it with another."""

from checker.audit.changes import Comparison, compare
from checker.audit.opening import Dossier, open_dossier
from checker.audit.verification import Verification, verify

__all__ = ["Comparison", "Dossier", "Verification", "compare", "open_dossier", "verify"]
