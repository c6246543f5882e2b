"""The instructor's report: one page for the permit file, however much there is to say."""

import datetime
from io import BytesIO
from typing import Any

from pypdf import PdfReader

from checker.audit import wording
from checker.audit.outcome import Verification
from checker.dossier.content import heading_context
from checker.dossier.pdf import to_pdf
from checker.dossier.templates import Templates
from checker.french import listing
from checker.model import open_points

# Items in each list, and letters in each item, from the roomiest layout to one that always fits.
_ROOM = ((16, 600), (8, 400), (5, 330), (3, 330), (2, 220), (1, 110))


def _local_changes(verification: Verification) -> list[str]:
    comparison, assessment = verification.reassessment, verification.reassessed
    if not (comparison and assessment):
        return ["Aucun pack de la commune n'a été donné pour cette vérification."]
    names = listing(
        f"« {pack.title} »{' (fictif)' if pack.fictitious else ''}" for pack in assessment.packs
    )
    outcome = ". ".join(list(wording.comparison_lines(comparison))[:2])
    changes = wording.without_ids(map(wording.change_text, comparison.findings))
    return [f"{outcome} Règles : {names}.", *changes]


def _sections(verification: Verification) -> dict[str, list[str]]:
    """Under each heading, the gravest comes first."""
    packs = sorted(verification.packs, key=lambda pack: not pack.laxities)
    sections = {
        "Ajouts" if verification.only_additions else "Écarts": [
            difference.text for difference in verification.differences
        ],
        "Constats changés depuis le dossier": list(
            map(wording.drift_text, verification.changed_findings)
        ),
        "Signature": wording.signature_texts(verification),
        "Packs du dossier": [
            text
            for pack in packs
            for text in (wording.pack_text(pack), *wording.without_ids(pack.laxities))
        ]
        or ["Aucun : les règles intégrées s'appliquent seules."],
        "Pièces": [wording.evidence_text(verification)],
        "Points ouverts": wording.open_point_texts(verification)
        or ["Aucun, sous les règles du dossier."],
        "Règles de la commune": _local_changes(verification),
        "À noter": wording.note_texts(verification),
    }
    return {heading: texts for heading, texts in sections.items() if texts}


def render_report(verification: Verification, day: datetime.date | None = None) -> bytes:
    """`day` is printed as that of the verification; today by default."""
    day = day or datetime.date.today()
    context: dict[str, Any] = heading_context(verification.project, verification.assessment) | {
        "verification": verification,
        "day": day,
        "tally": open_points.tally(verification.assessment.findings),
        "origin": wording.origin_text(verification),
        "caveats": list(wording.verdict_caveats(verification)),
        "beside": wording.beside_texts(verification),
        "outcome": wording.outcome_text(verification),
        "sections": _sections(verification),
    }
    for most, letters in _ROOM:
        page = Templates().render("verification.html", context | {"most": most, "letters": letters})
        pdf = to_pdf(page, date=day)
        if len(PdfReader(BytesIO(pdf)).pages) == 1:
            break
    return pdf
