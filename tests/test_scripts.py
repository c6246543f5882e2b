"""The README's two commands say what the system lacks. `.ci/run` runs them to the end."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

SCRIPTS = Path(__file__).parent.parent / "scripts"
WITHOUT_PANGO = """
import ctypes

def load(name, real=ctypes.CDLL):
    return real("libabsent.so" if "pango" in name else name)

ctypes.CDLL = load
"""


@pytest.fixture(params=["start", "test"])
def refusal(request, tmp_path):
    def run(**variables):
        venv = tmp_path / "venv"
        chosen = {"PYTHON": sys.executable, "LISIERE_VENV": str(venv), "PIP_NO_INDEX": "1"}
        done = subprocess.run(
            [SCRIPTS / request.param],
            cwd=tmp_path,
            env=os.environ | chosen | variables,
            capture_output=True,
            encoding="utf-8",
        )
        assert (done.returncode, venv.exists()) == (1, False)
        assert "Traceback" not in done.stderr
        return done.stderr

    return run


def test_an_absent_compiler_is_named_with_its_package(refusal):
    message = refusal(CC="absent-cc -pthread")
    assert "un compilateur C" in message
    assert "sudo apt-get install build-essential\n" in message
    assert "Pango" not in message


def test_all_that_is_absent_comes_in_one_command(refusal, tmp_path):
    (tmp_path / "sitecustomize.py").write_text(WITHOUT_PANGO)
    message = refusal(CC="absent-cc", PYTHONPATH=str(tmp_path))
    assert "Pango" in message
    assert "sudo apt-get install build-essential libpango-1.0-0 libpangoft2-1.0-0" in message


def test_an_old_python_is_refused(refusal, tmp_path):
    (tmp_path / "sitecustomize.py").write_text("import sys; sys.version_info = (3, 10, 14)")
    assert "Python 3.11 ou plus récent" in refusal(PYTHONPATH=str(tmp_path))


def test_an_absent_python_is_refused(refusal):
    assert "« absent-python » est absent" in refusal(PYTHON="absent-python")
