import contextlib
import pickle

import pytest

from checker.batch.tasks import attempt
from checker.batch.workers import Computers
from checker.cli.terminal.progress import Progress


class InProcess:
    """Spares the second that a process takes to start. Tasks still travel pickled."""

    capacity = 1

    def __init__(self):
        self.seen = []

    def submit(self, task):
        self._task = task
        self.seen += task.items

    def collect(self):
        return self._task, attempt(pickle.loads(pickle.dumps(self._task)))


@pytest.fixture(autouse=True)
def cache(tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("cache")
    monkeypatch.setenv("XDG_CACHE_HOME", str(folder))
    return folder / "lisiere"


@pytest.fixture
def in_process(monkeypatch):
    workers = InProcess()
    monkeypatch.setattr(Computers, "start", lambda *_: contextlib.nullcontext(workers))
    return workers


@pytest.fixture
def interrupted(monkeypatch):
    """Within this block, Ctrl+C comes once that many items of a stage are done."""

    @contextlib.contextmanager
    def block(label, after):
        advance = Progress.advance

        def advance_then_stop(self, count):
            advance(self, count)
            if self._label == label and self._done >= after:
                raise KeyboardInterrupt

        with monkeypatch.context() as patch:
            patch.setattr(Progress, "advance", advance_then_stop)
            yield

    return block
