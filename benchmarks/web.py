"""A hosted server behind nginx, on loopback: drags and edits in Chromium, then twenty clients."""

import json
import statistics
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO
from pathlib import Path

import httpx
import psutil
from pypdf import PdfReader

from benchmarks.figure import Figure
from benchmarks.process import EXAMPLES
from checker import load_project
from checker.web.server.folders import zipped
from tests.web.bureau.calling import packed, unpacked
from tests.web.bureau.engineer import SCREEN, Engineer
from tests.web.proxy import Site, hosted
from tests.web.serving import chromium
from tests.web.visitor import DESKTOP, Visitor

DRAGS = 30
EDITS = 50
CLIENTS = 20
REQUESTS = 2000
PDF_EVERY = 400
ZIP_EVERY = 50
# Memory is compared once each process has reached its working size, which takes a few PDFs.
WARM_UP = range(REQUESTS + 1, REQUESTS + 201)
WARM_UP_PDFS = 3
API = "api/v1/assessments"

# From a gesture to the first frame after the server's answer is drawn.
_STOPWATCH = """([id, gesture]) => {
  window.updates = [];
  const editor = document.getElementById(id);
  let released;
  addEventListener(gesture, () => (released = performance.now()), true);
  new MutationObserver(() => {
    if (editor.ariaBusy !== "false") return;
    requestAnimationFrame(() => updates.push(performance.now() - released));
  }).observe(editor, { attributeFilter: ["aria-busy"] });
}"""


def _drags_ms(server: Site) -> list[float]:
    with chromium() as browser:
        owner = Visitor(page := browser.new_page(**DESKTOP, ignore_https_errors=True), server.url)
        owner.open(EXAMPLES / "annexe-b.yaml")
        owner.go("plan")
        page.evaluate(_STOPWATCH, ["editor", "pointerup"])
        for drag in range(DRAGS):
            before, (x, y) = owner.project(), owner.centre_of("source:bambous")
            page.mouse.move(x, y)
            page.mouse.down()
            page.mouse.move(x + (-20 if drag % 2 else 20), y, steps=3)
            page.mouse.up()
            page.wait_for_function("(count) => updates.length > count", arg=drag)
            if owner.project() == before:
                raise RuntimeError("the drag moved nothing")
        return page.evaluate("updates")


def _edits_ms(server: Site) -> list[float]:
    """A new height for a hedge, which changes every flux; timed from the Enter key."""
    with chromium() as browser:
        page = browser.new_page(**SCREEN, ignore_https_errors=True)
        engineer = Engineer(page, server.url).start()
        engineer.open(EXAMPLES / "annexe-b.yaml")
        engineer.press("V6 Haie de bambous", "#table")
        height = engineer.control(*engineer.focused()[:2], "height_m")
        page.evaluate(_STOPWATCH, ["workspace", "keydown"])
        for edit in range(EDITS):
            height.fill(typed := f"2,{edit:02}1")
            height.press("Enter")
            page.wait_for_function("(count) => updates.length > count", arg=edit)
            if engineer.verdict() != "Non conforme" or height.input_value() != typed:
                raise RuntimeError("the edit was not assessed")
        return page.evaluate("updates")


def _exchange(client: httpx.Client, template: str, rank: int) -> str:
    """Each request carries its own mark and mesh, so another's reply would not match."""
    project, mark, mesh_mm = json.loads(template), f"grille{rank}z", 1 + rank % 9
    vent = {"id": mark, "kind": "vent", "mesh_material": "metal", "mesh_mm": mesh_mm}
    project["elements"].append(vent)
    project["absent"] = [kind for kind in project["absent"] if kind != "vent"]
    project["sources"][-1]["id"] = f"foyer-{mark}"
    project["project"]["name"] = mark
    call, status = {"work": {"project": project}}, 200
    if rank % PDF_EVERY == 0:
        reply = client.post(f"{API}?format=pdf", json=project)
    elif rank % ZIP_EVERY == 0:
        archive = zipped({"projet.yaml": json.dumps(project).encode(), "note.txt": b"-"})
        reply = client.post("ui/bureau/open", content=packed({"projet.zip": archive}))
    elif rank % 10 < 2:
        reply = client.post(API, json=project)
    elif rank % 10 < 5:
        reply = client.post("ui/bureau/edit", content=packed(variants=[{"project": project}]))
    elif rank % 10 < 7:
        reply = client.post("ui/plan", json=call)
    elif rank % 10 == 7:
        reply = client.post("ui/step", json=call | {"step": "air"})
    elif rank % 10 == 8:
        vent["mesh_mm"], status = "fine", 422
        reply = client.post(API, json=project)
    else:
        reply, mark = client.get("bureau"), "Lisière"
    if reply.status_code != status:
        return "error"
    if reply.content.startswith(b"%PDF"):
        is_own = mark in PdfReader(BytesIO(reply.content)).pages[0].extract_text()
    elif reply.url.path.endswith(API) and status == 200:
        found = [f["status"] for f in reply.json()["findings"] if f["subject"] == mark]
        is_own = found == ["pass" if mesh_mm <= 5 else "fail"]
    elif reply.url.path.endswith("edit"):
        worst = unpacked(reply.content)[0].get("subjects", {}).get(mark)
        is_own = worst == ("pass" if mesh_mm <= 5 else "fail")
    else:
        is_own = mark in reply.text
    return "right" if is_own else "crossed"


def _load(server: Site, template: str, ranks: range) -> Counter[str]:
    def one_client(first: int) -> list[str]:
        with server.client(source=f"127.0.0.{10 + first}") as client:
            return [_exchange(client, template, rank) for rank in share(first)]

    def share(client: int) -> range:
        size = len(ranks) // CLIENTS
        return ranks[client * size : (client + 1) * size]

    with ThreadPoolExecutor(CLIENTS) as pool:
        return Counter(outcome for some in pool.map(one_client, range(CLIENTS)) for outcome in some)


def _megabytes(server: Site) -> float:
    process = psutil.Process(server.process.pid)
    return sum(each.memory_info().rss for each in [process, *process.children()]) / 1e6


def measure() -> Iterator[Figure]:
    template = json.dumps(load_project(EXAMPLES / "annexe-b.yaml").to_document())
    with tempfile.TemporaryDirectory() as folder, hosted(Path(folder)) as server:
        drags = _drags_ms(server)
        yield Figure("Update after a drag, Annex B, median", statistics.median(drags), "ms", 150)
        yield Figure("Update after a drag, Annex B, slowest of 30", max(drags), "ms", 150)
        edits = _edits_ms(server)
        name = "Findings after an edit in /bureau, Annex B"
        yield Figure(f"{name}, median", statistics.median(edits), "ms", 150)
        yield Figure(f"{name}, slowest of {EDITS}", max(edits), "ms")
        _load(server, template, WARM_UP)
        with server.client() as client:
            for _ in range(WARM_UP_PDFS):
                client.post(f"{API}?format=pdf", content=template).raise_for_status()
        before, start = _megabytes(server), time.perf_counter()
        outcomes = _load(server, template, range(REQUESTS))
        seconds, after = time.perf_counter() - start, _megabytes(server)
    name = f"{outcomes.total():,} mixed requests from {CLIENTS} clients, through nginx"
    yield Figure(f"{name}: errors", outcomes["error"], "", at_most=0)
    yield Figure(f"{name}: crossed results", outcomes["crossed"], "", at_most=0)
    yield Figure(f"{name}: rate", outcomes.total() / seconds, "requests/s")
    yield Figure(f"{name}: memory of the server and its workers", after, "MB")
    yield Figure(f"{name}: growth of that memory", 100 * (after / before - 1), "%", at_most=10)
