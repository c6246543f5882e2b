"""The README's two commands say what the system lacks. `.ci/run` runs them to the end."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

SCRIPTS = Path(__file__).parent.parent / "scripts"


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


def test_an_absent_venv_module_is_named_with_its_package(refusal, tmp_path):
    (tmp_path / "sitecustomize.py").write_text("import sys; sys.modules['ensurepip'] = None")
    assert "sudo apt-get install python3-venv" in refusal(PYTHONPATH=str(tmp_path))


def test_the_install_goes_on_when_the_engine_does_not_build(tmp_path):
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin" / "python").symlink_to(sys.executable)
    pip = tmp_path / "bin" / "pip"
    pip.write_text('#!/bin/sh\ncase "$*" in *durable-rules*) exit 1;; esac\n')
    pip.chmod(0o755)
    variables = os.environ | {"LISIERE_VENV": str(tmp_path), "PYTHON": ""}
    done = subprocess.run(SCRIPTS / "install", env=variables, capture_output=True, encoding="utf-8")
    assert done.returncode == 0
    assert "le moteur en Python le remplace" in done.stderr


def test_an_old_python_is_refused(refusal, tmp_path):
    (tmp_path / "sitecustomize.py").write_text("import sys; sys.version_info = (3, 10, 14)")
    assert "Python 3.11 ou plus récent" in refusal(PYTHONPATH=str(tmp_path))


def test_an_absent_python_is_refused(refusal):
    assert "« absent-python » est absent" in refusal(PYTHON="absent-python")
