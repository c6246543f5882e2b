"""How quickly a project is read, and what a refusal past each limit costs the whole command."""

import io
import json
import tempfile
import time
import zipfile
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from benchmarks.figure import Figure
from benchmarks.process import EXAMPLES, LISIERE, cost, in_imports
from checker import load_project
from checker.errors import InputError
from checker.inputs import limits

UNUSABLE_INPUT = 2
TABLE = b"sources: t.csv"
FDS = b"elements: [{id: a, kind: wall, measured: {fds: {file: t.csv, flux_kw_m2: Q}}}]"
SHEET = "xl/worksheets/sheet1.xml"

Files = tuple[bytes, bytes]  # the project, and the t.csv beside it


def zipped(source: str, part: str, anchor: bytes, extra: bytes) -> bytes:
    """An example workbook with `extra` put before the first `anchor` of one part."""
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(EXAMPLES / "tableur" / source) as old,
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new,
    ):
        for name in old.namelist():
            xml = old.read(name)
            new.writestr(name, xml.replace(anchor, extra + anchor, 1) if name == part else xml)
    return stream.getvalue()


def xlsx(rows: bytes) -> Files:
    return zipped("maison.xlsx", SHEET, b"</sheetData>", rows), b""


def repeated_ods_row() -> Files:
    row = (
        b'<table:table-row table:number-rows-repeated="1000000"><table:table-cell '
        b'table:number-columns-repeated="200"><text:p>a</text:p></table:table-cell></table:table-row>'
    )
    return zipped("foyers.ods", "content.xml", b"</table:table>", row), b""


def nested_aliases() -> Files:
    levels = "".join(f"- &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(12))
    return f"remarks:\n- &a0 x\n{levels}".encode(), b""


def polygon(vertices: int) -> Files:
    points = ", ".join(f"[{n}, {n % 7}]" for n in range(vertices))
    return f"sources: [{{id: a, polygon: [{points}]}}]".encode(), b""


# Each is the costliest shape found for its limit, with a word that the refusal must hold.
PAST_A_LIMIT: dict[str, tuple[Callable[[], Files], str]] = {
    "file size": (lambda: (b"#" * (limits.MAX_FILE_BYTES + 1), b""), "trop gros"),
    "nesting": (lambda: (b"site: " + b"[" * 1_000_000, b""), "imbrication"),
    "aliases": (nested_aliases, "alias"),
    "YAML values": (lambda: polygon(limits.MAX_VALUES // 3 + 1), "valeurs"),
    "JSON values": (lambda: (json.dumps({"rules": [0] * 400_000}).encode(), b""), "valeurs"),
    "vertices": (lambda: polygon(limits.MAX_VALUES // 3 - 10), "sommets"),
    "sources": (lambda: (b"sources:\n" + b"- {id: a}\n" * 80_000, b""), "trop longue"),
    "unzipped size": (lambda: xlsx(b" " * 2 * limits.MAX_UNZIPPED_BYTES), "décompressé"),
    "workbook markup": (lambda: xlsx(b"<row/>" * limits.MAX_MARKS), "trop chargé"),
    "XLSX cells": (
        lambda: xlsx((b"<row>" + b"<c><v>1</v></c>" * 99 + b"</row>") * 2000),
        "cellules",
    ),
    "repeated ODS cells": (repeated_ods_row, "cellules"),
    "CSV cells": (lambda: (TABLE, b"id;x\n" + (b"a;" * 99 + b"\n") * 10_000), "cellules"),
    "table rows": (lambda: (TABLE, b"id;x;y\n" + b"a;1;2\n" * (limits.MAX_ROWS + 1)), "lignes"),
    "FDS values": (lambda: (FDS, b"s,kW/m2\nTime,Q\n" + b"1,2\n" * 7_000_000), "valeurs"),
}


def prepare(limit: str, project: Path, table: Path) -> None:
    make, expected = PAST_A_LIMIT[limit]
    for path, content in zip((project, table), make(), strict=True):
        path.write_bytes(content)
    try:
        load_project(project)
    except InputError as error:
        if expected in str(error):
            return
    raise RuntimeError(f"not refused for its {limit}")


def reading_s(path: Path, runs: int) -> float:
    load_project(path)
    start = time.perf_counter()
    for _ in range(runs):
        load_project(path)
    return (time.perf_counter() - start) / runs


def measure() -> Iterator[Figure]:
    yield in_imports("Read a house, YAML", reading_s(EXAMPLES / "maison.yaml", 100), at_most=0.017)
    workbook = EXAMPLES / "tableur" / "maison.xlsx"
    yield in_imports("Read a house, XLSX", reading_s(workbook, 10), at_most=0.34)
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(1) as maker:
        project, table = Path(folder, "p"), Path(folder, "t.csv")
        project.write_bytes(TABLE)
        table.write_text("id;type;x;y\n" + "".join(f"s{n};haie;{n},5;3\n" for n in range(2000)))
        yield in_imports("Read 2,000 sources, CSV", reading_s(project, 3), at_most=1.7)
        for name in PAST_A_LIMIT:
            # Made apart, since a child's peak memory starts at its parent's.
            maker.submit(prepare, name, project, table).result()
            spent = cost(LISIERE, "check", project, runs=1, statuses=(UNUSABLE_INPUT,))
            yield in_imports(f"Refusal past the limit on {name}", spent.seconds, at_most=3.4)
            yield Figure(f"Refusal past the limit on {name}", spent.megabytes, "MB", at_most=300)
