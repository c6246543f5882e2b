import pytest

from checker.audit import pages, verification
from checker.audit.painter import Painter
from checker.dossier import render_pdf

_REBUILT = {}
_PAINTED = {}


@pytest.fixture(autouse=True)
def _rebuild_each_dossier_once(monkeypatch):
    """Most tests forge the same dossier, and rebuilding it for each would take minutes."""

    def rebuild(project, assessment, rules, templates, remedy):
        files = tuple(project.file(name) for name in project.named_files)
        key = (project.model_dump_json(), files, assessment.to_json(), templates, repr(remedy))
        if key not in _REBUILT:
            _REBUILT[key] = render_pdf(project, assessment, rules, templates, remedy)
        return _REBUILT[key]

    def paint(reader, *limits):
        if limits:
            return Painter(reader, *limits)
        key = reader.stream.getvalue()
        if key not in _PAINTED:
            _PAINTED[key] = Painter(reader)
        return _PAINTED[key]

    monkeypatch.setattr(verification, "render_pdf", rebuild)
    monkeypatch.setattr(pages, "Painter", paint)
