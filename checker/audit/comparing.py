"""Compares two files, each a project or a dossier, by assessing both again."""

from collections.abc import Sequence
from pathlib import Path

from checker.assessment import assess
from checker.audit.changes import Comparison, compare
from checker.audit.container import MAX_PDF_BYTES, is_pdf
from checker.audit.opening import open_dossier
from checker.audit.results import StatedResult, drifts
from checker.dossier.bundle import RESULT
from checker.inputs.files import read_bytes
from checker.model.project import Project
from checker.model.result import Assessment
from checker.rulebook import Pack, load_project


def compare_files(before: Path, after: Path, rules: Sequence[Pack] = ()) -> Comparison:
    """`rules` apply to both, on top of their own packs."""
    warnings: list[str] = []
    (old_project, old), (new_project, new) = (
        _assessed(p, rules, warnings) for p in (before, after)
    )
    if old.rules_fingerprint != new.rules_fingerprint:
        warnings.append("Les deux évaluations n'appliquent pas les mêmes règles.")
    return compare(old, new, (old_project, new_project)).model_copy(update={"warnings": warnings})


def _assessed(path: Path, rules: Sequence[Pack], warnings: list[str]) -> tuple[Project, Assessment]:
    content = read_bytes(path, MAX_PDF_BYTES)
    if not is_pdf(content) and path.suffix.lower() != ".pdf":
        project = load_project(path, rules)
        return project, assess(project, rules)
    dossier = open_dossier(content, str(path))
    own = assess(dossier.project, dossier.rules)
    stated = StatedResult.of(dossier.document(RESULT))
    if stated is None or stated.verdict != own.verdict or drifts(stated, own):
        warnings.append(
            f"Le résultat joint à {path} n'est pas celui que son projet donne ici, et c'est ce "
            "dernier qui est comparé : lancez « lisiere verify »."
        )
    return dossier.project, assess(dossier.project, [*dossier.rules, *rules]) if rules else own
