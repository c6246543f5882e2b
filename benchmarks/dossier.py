"""What a dossier costs: against the first release and WeasyPrint alone, and as projects grow."""

import gc
import json
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
from PIL import Image
from pypdf import PdfReader

from benchmarks import release
from benchmarks.dense_site import dense_document
from benchmarks.figure import Figure
from benchmarks.process import EXAMPLES, LISIERE, cost, in_imports
from checker import load_project
from checker.assessment import assess
from checker.collector import collect_rarely
from checker.dossier import render_html, render_pdf
from checker.dossier.pdf import load_weasyprint
from checker.inputs import dump_project
from checker.model.project import Project

_ROUNDS = 9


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


def _against_first_release(annex: Path, pdf: Path) -> Iterator[Figure]:
    """Medians of whole processes, run in turns after one run each to fill the caches. Each release
    reads its own copy of the example."""
    tree = release.unpack(pdf.parent)
    first, environment = release.command(tree)
    commands = (
        (
            "env",
            f"PYTHONPATH={environment['PYTHONPATH']}",
            *first,
            "check",
            tree / "examples" / annex.name,
        ),
        (LISIERE, "check", annex),
    )
    rounds = [[cost(*c, "--pdf", pdf, runs=1) for c in commands] for _ in range(1 + _ROUNDS)][1:]
    then, now = (statistics.median(costs[side].seconds for costs in rounds) for side in (0, 1))
    yield in_imports("Annex B to PDF, whole process", now, at_most=10)
    name = f"Annex B to PDF, times faster than at {release.COMMIT} ({then:.3g} s)"
    yield Figure(name, then / now, "×", at_least=1.3)
    yield Figure("Annex B to PDF, peak memory", rounds[-1][1].megabytes, "MB", at_most=300)
    yield Figure("Annex B's dossier", len(PdfReader(pdf).pages), "pages", at_most=14)


def _dense_site(annex: Path, folder: Path) -> Iterator[Figure]:
    """Medians of whole processes, run in turns after one run each to fill the caches."""
    failing = {"shutter": {"material": "aluminium", "gap_area_mm2": 0, "flush": False}}
    document = dense_document()
    document["elements"] = [
        e | failing if e["kind"] == "window" else e for e in document["elements"]
    ]
    site, pdf = folder / "dense.yaml", folder / "dense.pdf"
    site.write_text(dump_project(Project.model_validate(document)), "utf-8")
    rounds = [
        [cost(LISIERE, "check", project, "--pdf", pdf, runs=1) for project in (annex, site)]
        for _ in range(1 + _ROUNDS)
    ][1:]
    small, dense = (statistics.median(costs[side].seconds for costs in rounds) for side in (0, 1))
    yield Figure("Dense site to PDF, against Annex B", dense / small, "×", at_most=1.5)
    yield Figure("Dense site's dossier", len(PdfReader(pdf).pages), "pages", at_most=16)
    printed = subprocess.run([LISIERE, "check", site], capture_output=True, check=False).stdout
    yield Figure("Dense site in the terminal", printed.count(b"\n"), "lines", at_most=150)


def _photographs(folder: Path) -> Figure:
    """Forty different photographs of 12 million pixels, about 1.5 MB each."""
    grain = np.random.default_rng(1).integers(0, 256, (150, 200, 3), dtype=np.uint8)
    for rank in range(40):
        picture = Image.fromarray(np.roll(grain, rank, axis=0)).resize((4000, 3000))
        picture.save(folder / f"{rank}.jpg", quality=60)
    pieces = [{"file": f"{rank}.jpg", "kind": "photo", "subject": "vmc"} for rank in range(40)]
    document = load_project(EXAMPLES / "maison.yaml").to_document() | {"evidence": pieces}
    project = folder / "photographs.json"
    project.write_text(json.dumps(document), "utf-8")
    made = cost(LISIERE, "check", project, "--pdf", folder / "photographs.pdf", runs=1)
    return Figure("Dossier with 40 photographs, peak memory", made.megabytes, "MB", at_most=350)


def measure() -> Iterator[Figure]:
    annex = EXAMPLES / "annexe-b.yaml"
    with tempfile.TemporaryDirectory() as folder:
        pdf = Path(folder) / "dossier.pdf"
        yield from _against_first_release(annex, pdf)
        verified = cost(LISIERE, "verify", pdf, runs=1, statuses=(0,))
        yield Figure("Verifying that dossier, whole process", verified.seconds, "s")
        yield from _dense_site(annex, pdf.parent)
        yield _photographs(pdf.parent)

    project = load_project(annex)
    html = render_html(project, assess(project))
    weasyprint = load_weasyprint()
    collect_rarely()  # as the command does
    whole, alone = _cpu_seconds(
        lambda: _make(project), lambda: weasyprint.HTML(string=html).write_pdf(), runs=8
    )
    name = "Assessing Annex B and making its dossier, against WeasyPrint alone on the same HTML"
    yield Figure(name, whole / alone, "×", at_most=1.3)

    small, large = _with_elements(30), _with_elements(300)
    few, many = _cpu_seconds(lambda: _make(small), lambda: _make(large), runs=1)
    yield Figure("Dossier of 300 elements", many, "s")
    yield Figure("Dossier of 300 elements against one of 30", many / few, "×", at_most=12)
