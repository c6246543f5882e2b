"""Start-up, one assessment as a whole process, and many in one process."""

import gc
import threading
import time
from collections.abc import Iterator

import psutil

import checker
from benchmarks.figure import Figure
from benchmarks.process import EXAMPLES, LISIERE, cost, imports_s, in_imports

ANNEX_B = EXAMPLES / "annexe-b.yaml"
ASSESSMENTS = 10_000
WARM_UP = 1_000


def _processes() -> Iterator[Figure]:
    yield Figure("Importing the libraries", imports_s(), "s")
    yield in_imports("`lisiere --help`", cost(LISIERE, "--help", runs=11).seconds, at_most=0.5)
    check = cost(LISIERE, "check", ANNEX_B, "--format", "json", runs=11).seconds
    yield in_imports("Annex B to JSON, whole process", check, at_most=2)


def _many() -> Iterator[Figure]:
    document = checker.load_project(EXAMPLES / "strategie-2.yaml").to_document()

    def run(numbers: range) -> tuple[float, int]:
        for number in numbers:  # each project differs, so that no cache can answer for it
            document["building"]["n50"] = 1 + number / 5000
            document["sources"][1]["point"] = [number % 97 - 40, 15 + number % 31]
            checker.assess(checker.Project.model_validate(document))
        gc.collect()
        return psutil.Process().memory_info().rss / 2**20, threading.active_count()

    memory, threads = run(range(WARM_UP))
    start = time.perf_counter()
    later_memory, later_threads = run(range(WARM_UP, ASSESSMENTS))
    each = (time.perf_counter() - start) / (ASSESSMENTS - WARM_UP)
    yield Figure("One assessment in a running process", each * 1000, "ms")
    yield Figure(
        "Memory gained from assessment 1,000 to 10,000", later_memory - memory, "MB", at_most=5
    )
    yield Figure("Threads gained meanwhile", later_threads - threads, "", at_most=0)


def measure() -> Iterator[Figure]:
    yield from _processes()
    yield from _many()
