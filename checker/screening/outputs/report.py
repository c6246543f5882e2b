"""The PDF summary of a screening."""

from collections import Counter

from checker.dossier.templates import Templates
from checker.exposure import source_types
from checker.screening.assumptions import SCOPE, assumptions, cautions, covers
from checker.screening.outputs.close_up import LETTERS, CloseUps
from checker.screening.outputs.map import CLOSE_UPS, COLOURS, draw_map
from checker.screening.results import BANDS, Screening
from checker.version import __version__

_SECTORS_SHOWN = 20
_DWELLINGS_SHOWN = 25
_RANKED = 37  # with the other buildings: one page
_FAILURES_SHOWN = 20
_COVERS_SHOWN = 40


def report_html(screening: Screening, table_name: str) -> str:
    rows, kinds, maps = screening.rows, covers(screening), CloseUps(screening)
    lived_in = Counter(row.band for row in rows if row.dwelling)
    largest = max(screening.counts.values())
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
    dwellings = [row for row in screening.ranked[:_DWELLINGS_SHOWN] if row.dwelling]
    others = [row for row in screening.ranked if not row.dwelling][: _RANKED - len(dwellings)]
    first = screening.sectors[:CLOSE_UPS]
    context = {
        "version": __version__,
        "scope": SCOPE,
        "screening": screening,
        "table_name": table_name,
        "total": len(rows),
        "bands": bands,
        "colours": COLOURS,
        "dwelling_count": lived_in.total(),
        "immersed_dwellings": lived_in["immersion"],
        "map": draw_map(screening),
        "sectors": screening.sectors[:_SECTORS_SHOWN],
        "sector_count": len(screening.sectors),
        "close_ups": [
            (
                sector,
                maps.draw(sector),
                maps.key(sector),
                dict(zip(LETTERS, sector.rows, strict=False)),
            )
            for sector in first
        ],
        "dwellings": dwellings,
        "others": others,
        "failures": screening.failed[:_FAILURES_SHOWN],
        "assumptions": assumptions(screening),
        "cautions": cautions(screening),
        "covers": [(c, count, source_types()[c.type]) for c, count in kinds[:_COVERS_SHOWN]],
        "other_covers": max(0, len(kinds) - _COVERS_SHOWN),
    }
    return Templates().render("screening/summary.html", context)
