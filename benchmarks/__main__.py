"""`python -m benchmarks [TOPIC...]` prints each figure as a Markdown row; 1 if one is missed."""

import compileall
import importlib
import subprocess
import sys
from pathlib import Path


def topics() -> list[str]:
    modules = sorted(Path(__file__).parent.glob("[!_]*.py"))
    return [path.stem for path in modules if "\ndef measure(" in path.read_text(encoding="utf-8")]


def run(topic: str) -> bool:
    held = True
    for figure in importlib.import_module(f"benchmarks.{topic}").measure():
        print(figure.row(), flush=True)
        held &= figure.holds
    return held


def main(chosen: list[str]) -> int:
    if unknown := set(chosen) - set(topics()):
        sys.exit(f"unknown topic {sorted(unknown)}; choose from {topics()}")
    # An installed wheel has its bytecode; a checkout may not.
    compileall.compile_dir(Path(__file__).parent.parent / "checker", quiet=1)
    if len(chosen) == 1:
        return int(not run(chosen[0]))
    # A process each, so that one topic's memory and caches do not colour the next.
    commands = ([sys.executable, "-m", "benchmarks", topic] for topic in chosen or topics())
    return max([subprocess.run(command, check=False).returncode for command in commands])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
