"""The PDF summary of a screening."""

from collections import Counter

from checker.batch.screening.assumptions import SCOPE, assumptions, cautions, covers
from checker.batch.screening.map import COLOURS, NUMBERED, draw_map
from checker.batch.screening.results import BANDS, Row, Screening
from checker.dossier.pdf import to_pdf
from checker.dossier.templates import Templates
from checker.exposure import source_types
from checker.french import fold
from checker.inputs.public import codes
from checker.version import __version__

_RANKED = 35
_FAILURES_SHOWN = 20
_COVERS_SHOWN = 40
_DWELLING_USE = "collective"  # `import` narrows it down to a house from the count of dwellings


def _dwellings(screening: Screening) -> list[Row]:
    uses = {fold(name) for name, use in codes.table()["uses"].items() if use == _DWELLING_USE}
    return [row for row in screening.rows if row.use and fold(row.use) in uses]


def report_html(screening: Screening, table_name: str) -> str:
    rows, dwellings, kinds = screening.rows, _dwellings(screening), covers(screening)
    lived_in, largest = Counter(row.band for row in dwellings), max(screening.counts.values())
    bands = [
        {
            "label": screening.labels[band],
            "colour": COLOURS[band],
            "count": count,
            "share_pct": 100 * count / len(rows),
            "bar_pct": round(100 * count / largest, 1),
            "dwellings": lived_in[band],
        }
        for band in BANDS
        if (count := screening.counts[band]) or band != "unknown"
    ]
    context = {
        "version": __version__,
        "scope": SCOPE,
        "screening": screening,
        "table_name": table_name,
        "total": len(rows),
        "bands": bands,
        "colours": COLOURS,
        "dwelling_count": len(dwellings),
        "map": draw_map(screening),
        "tied_first": screening.tied_first if screening.tied_first > 1 else 0,
        "numbered": NUMBERED,
        "ranking": [row for row in rows[:_RANKED] if row.measure],
        "dwellings": [row for row in dwellings[:_RANKED] if row.measure]
        if len(dwellings) < len(rows)
        else [],
        "failures": screening.failed[:_FAILURES_SHOWN],
        "assumptions": assumptions(screening),
        "cautions": cautions(screening),
        "covers": [(c, count, source_types()[c.type]) for c, count in kinds[:_COVERS_SHOWN]],
        "other_covers": max(0, len(kinds) - _COVERS_SHOWN),
    }
    return Templates().render("screening/summary.html", context)


def render_report(screening: Screening, table_name: str) -> bytes:
    return to_pdf(report_html(screening, table_name))
