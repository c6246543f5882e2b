import pytest

from checker.audit import verification
from checker.dossier import render_pdf

_REBUILT = {}


@pytest.fixture(autouse=True)
def _rebuild_each_dossier_once(monkeypatch):
    """Most tests forge the same dossier, and rebuilding it for each would take minutes."""

    def rebuild(project, assessment, rules, templates, remedy):
        files = tuple(project.file(name) for name in project.named_files)
        key = (project.model_dump_json(), files, assessment.to_json(), templates, repr(remedy))
        if key not in _REBUILT:
            _REBUILT[key] = render_pdf(project, assessment, rules, templates, remedy)
        return _REBUILT[key]

    monkeypatch.setattr(verification, "render_pdf", rebuild)
