"""Runs `lisiere` inside the test process."""

import contextlib
import io
from dataclasses import dataclass

from checker.cli import main


@dataclass(frozen=True)
class Run:
    status: int
    out: str
    err: str


def lisiere(*arguments):
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        status = main([str(argument) for argument in arguments])
    return Run(status, out.getvalue(), err.getvalue())
