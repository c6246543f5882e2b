"""What a dossier costs: as a whole process, against WeasyPrint alone, and as projects grow."""

import gc
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks.figure import Figure
from benchmarks.process import EXAMPLES, LISIERE, cost
from checker import load_project
from checker.assessment import assess
from checker.dossier import render_html, render_pdf
from checker.dossier.pdf import load_weasyprint, rare_collections
from checker.model.project import Project


def _cpu_seconds(*tasks: Callable[[], object], runs: int) -> list[float]:
    """The mean time of each task, run in turns so that a quick or slow spell favours neither."""
    times: list[list[float]] = [[] for _ in tasks]
    for _ in range(runs):
        for task, own in zip(tasks, times, strict=True):
            gc.collect()
            start = time.process_time()
            task()
            own.append(time.process_time() - start)
    return [sum(own) / runs for own in times]


def _with_elements(count: int) -> Project:
    document = load_project(EXAMPLES / "maison.yaml").to_document()
    models = document["elements"]
    elements = [models[n % len(models)] | {"id": f"element-{n}"} for n in range(count)]
    return Project.model_validate(document | {"elements": elements})


def _make(project: Project) -> bytes:
    return render_pdf(project, assess(project))


def measure() -> Iterator[Figure]:
    annex = EXAMPLES / "annexe-b.yaml"
    with tempfile.TemporaryDirectory() as folder:
        pdf = Path(folder) / "dossier.pdf"
        made = cost(LISIERE, "check", annex, "--pdf", pdf, runs=3)
        yield Figure("Annex B to PDF, whole process", made.seconds, "s", at_most=6)
        yield Figure("Annex B to PDF, peak memory", made.megabytes, "MB", at_most=300)
        verified = cost(LISIERE, "verify", pdf, runs=1, statuses=(0,))
        yield Figure("Verifying that dossier, whole process", verified.seconds, "s")

    project = load_project(annex)
    html = render_html(project, assess(project))
    weasyprint = load_weasyprint()
    with rare_collections():  # for both, so that this saving does not flatter the ratio
        whole, alone = _cpu_seconds(
            lambda: _make(project), lambda: weasyprint.HTML(string=html).write_pdf(), runs=8
        )
    name = "Assessing Annex B and making its dossier, against WeasyPrint alone on the same HTML"
    yield Figure(name, whole / alone, "×", at_most=1.3)

    small, large = _with_elements(30), _with_elements(300)
    few, many = _cpu_seconds(lambda: _make(small), lambda: _make(large), runs=1)
    yield Figure("Dossier of 300 elements", many, "s")
    yield Figure("Dossier of 300 elements against one of 30", many / few, "×", at_most=12)
