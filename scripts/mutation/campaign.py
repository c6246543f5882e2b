"""Mutation testing of the Python that decides a verdict. See docs/validation.md."""

import argparse
import gc
import json
import os
import random
import re
import resource
import signal
import sys
import time
from collections import Counter, defaultdict
from pathlib import Path

import pytest
from _pytest.runner import runtestprotocol

from scripts.mutation.mutants import Mutant
from scripts.mutation.patching import Module, Observation
from scripts.mutation.scope import MODULES, SLOW_TESTS, TESTS

_HUNG_S = 10
_MEMORY_BYTES = 4 * 2**30
_NEVER_STALE = ("checker.exposure.catalogue", "checker.exposure.plugin", "checker.rulebook.packs")


def _passes(item: pytest.Item) -> bool:
    return not any(report.failed for report in runtestprotocol(item, log=False))


def _forget(package: str) -> None:
    for name, module in list(sys.modules.items()):
        if name.startswith(f"checker.{package}") and name not in _NEVER_STALE:
            for value in vars(module).values():
                if hasattr(value, "cache_clear") and value.__module__ == name:
                    value.cache_clear()


class Campaign:
    """A pytest plug-in. It runs the tests once, then those that meet each mutant, in a fork."""

    def __init__(self, options: argparse.Namespace) -> None:
        self.options = options
        self.modules = [Module(name, set(MODULES[name].split())) for name in options.modules]
        self.meeting: dict[Observation, list[pytest.Item]] = defaultdict(list)
        self.seconds: dict[pytest.Item, float] = {}
        self.kills: dict[str, Counter[pytest.Item]] = defaultdict(Counter)
        self.results: dict[tuple[str, str], dict] = {}
        if options.results.exists():
            for row in map(json.loads, options.results.read_text(encoding="utf-8").splitlines()):
                self.results[row["module"], row["mutant"]] = row

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        if session.testsfailed:
            pytest.exit("the tests could not be collected", 2)
        self._observe([item for item in session.items if not item.get_closest_marker("hypothesis")])
        for item in self.seconds:
            item.repr_failure = lambda _: ""  # a traceback costs more than the test
        gc.freeze()
        for module in self.modules:
            self._try_module(module)
        return True

    def _observe(self, items: list[pytest.Item]) -> None:
        seen: set[Observation] = set()
        for module in self.modules:
            module.watch(seen)
        for package in {module.name.partition(".")[0] for module in self.modules}:
            _forget(package)
        for item in items:
            start = time.process_time()
            if not _passes(item):
                pytest.exit(f"{item.nodeid} fails with no mutant", 2)
            self.seconds[item] = time.process_time() - start
            for observation in seen:
                self.meeting[observation].append(item)
            seen.clear()
        for module in self.modules:
            module.restore()
        print(f"\n{len(items)} tests, {sum(self.seconds.values()):.0f} s", flush=True)

    def _try_module(self, module: Module) -> None:
        mutants = [m for m in module.mutants if re.search(self.options.only, m.name)]
        if self.options.sample and self.options.sample < len(mutants):
            drawn = random.Random(module.name).sample(range(len(mutants)), self.options.sample)
            mutants = [mutants[index] for index in sorted(drawn)]
        for mutant in mutants:
            key = module.name, mutant.name
            if self.results.get(key, {}).get("outcome") == "killed":
                continue
            outcome, test = self._try(module, mutant)
            row = {"module": module.name, "mutant": mutant.name, "line": mutant.node.lineno}
            self.results[key] = row | {"outcome": outcome, "test": test}
            with self.options.results.open("a", encoding="utf-8") as file:
                print(json.dumps(self.results[key], ensure_ascii=False), file=file)
        outcomes = Counter(self.results[module.name, mutant.name]["outcome"] for mutant in mutants)
        print(f"{module.name}: {len(mutants)} of {len(module.mutants)}", dict(outcomes), flush=True)

    def _tests_for(self, module: Module, mutant: Mutant) -> list[pytest.Item]:
        """The likeliest to fail first: recent killers, then one case of each test in turn."""
        met = self.meeting[id(mutant.witness), mutant.sign]
        items = dict.fromkeys(met)
        if met and module.remembers:
            others = (self.meeting[id(other.witness), "reached"] for other in module.mutants)
            items |= dict.fromkeys(item for found in others for item in found)
        near, far = self.kills[module.name + mutant.qualified_name], self.kills[module.name]
        turns: Counter[str] = Counter()
        rank = {}
        for item in sorted(items, key=self.seconds.__getitem__):
            turns[item.originalname] += 1
            own = module.name.rpartition(".")[2] in item.path.name
            cost = turns[item.originalname] * self.seconds[item] / (10 if own else 1)
            rank[item] = -near[item], -far[item], cost
        return sorted(items, key=rank.__getitem__)

    def _try(self, module: Module, mutant: Mutant) -> tuple[str, str | None]:
        if not (items := self._tests_for(module, mutant)):
            return "unmet", None
        reader, writer = os.pipe()
        if not (child := os.fork()):
            try:
                os.write(writer, self._in_fork(module, mutant, items).encode())
            finally:
                os._exit(0)
        os.close(writer)
        with os.fdopen(reader) as pipe:
            answer = pipe.read()
        status = os.waitpid(child, 0)[1]
        if os.WIFSIGNALED(status):
            return "killed", signal.Signals(os.WTERMSIG(status)).name
        if not answer.isdigit():
            return answer or "error", None
        killer = items[int(answer)]
        self.kills[module.name][killer] += 1
        self.kills[module.name + mutant.qualified_name][killer] += 1
        return "killed", killer.nodeid

    def _in_fork(self, module: Module, mutant: Mutant, items: list[pytest.Item]) -> str:
        """The rank of the test that fails, or else the outcome."""
        resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY_BYTES, _MEMORY_BYTES))
        module.mutate(mutant)
        if module.name.startswith("exposure") or module.remembers:
            _forget(module.name if module.remembers else "exposure.buildings")
        if module.name.startswith("rulebook"):
            _forget("rulebook")
        for rank, item in enumerate(items):
            if time.process_time() > self.options.seconds:
                return "outlasted"
            signal.setitimer(signal.ITIMER_PROF, _HUNG_S + 5 * self.seconds[item])
            if not _passes(item):
                return str(rank)
        return "survived"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("results", type=Path, help="JSON lines; its dead mutants are not retried")
    parser.add_argument("--modules", nargs="+", choices=MODULES, default=list(MODULES), metavar="M")
    parser.add_argument("--tests", nargs="+", default=TESTS)
    parser.add_argument("--seconds", type=float, default=60, help="of CPU, for each mutant")
    parser.add_argument("--sample", type=int, help="so many mutants a module, always the same")
    parser.add_argument("--only", default="", help="a pattern that a mutant's name must contain")
    options = parser.parse_args()
    flags = ["-q", "-s", "--assert=plain", "-p", "no:cacheprovider", "-p", "no:logging"]
    slow = [f"--ignore={path}" for path in SLOW_TESTS]
    return pytest.main([*flags, *slow, *options.tests], plugins=[Campaign(options)])


if __name__ == "__main__":
    sys.exit(main())
