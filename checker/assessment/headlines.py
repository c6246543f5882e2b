"""What a summary must say beside the verdict, since the verdict alone would mislead."""

import math
from collections import Counter, defaultdict

from checker.assessment.facts.envelope import Placer
from checker.assessment.facts.subject import Subject
from checker.exposure.catalogue import Figures
from checker.french import named, quantity
from checker.model.exposure import ExposureReport
from checker.model.project import Project
from checker.model.result import Notice

_MOST_NAMES = 60
_MOST_COMPARISONS = 6


def dropped_sources(project: Project, report: ExposureReport) -> list[str]:
    """One sentence for each reason. A source goes by its label, unless others share it."""
    sources = project.sources or ()
    uses = Counter(source.label for source in sources)
    labels = {s.id: s.label for s in sources if s.label and uses[s.label] == 1}
    by_reason: dict[str, list[str]] = defaultdict(list)
    for summary in report.sources:
        if summary.outcome == "dropped":
            by_reason[summary.reason or ""].append(labels.get(summary.source, summary.source))
    return [
        f"Écarté du calcul ({reason}) : {named(names, _MOST_NAMES)}."
        for reason, names in by_reason.items()
    ]


def doubtful_measures(
    project: Project, report: ExposureReport, elements: list[Subject], figures: Figures
) -> list[Notice]:
    """The body's fluxes that are far below the calculated ones, with both figures."""
    placer, gaps = Placer(project, report.exposures, flux_measured=False), []
    for subject in elements:
        measured = subject.facts.values.get("measured.flux_kw_m2")
        if measured is None:
            continue
        calculated = max(p.facts.values.get("flux_kw_m2", 0) for p in placer.placements(subject))
        doubtful_below = calculated * figures["measured_flux_doubt_pct"] / 100
        if calculated >= figures["negligible_flux_kw_m2"] and measured < doubtful_below:
            gaps.append((measured / calculated, subject.name, measured, calculated))
    if not gaps:
        return []
    comparisons = [
        f"« {name} », {quantity(measured, 'kW/m²')} contre "
        + ("une immersion" if math.isinf(calculated) else quantity(calculated, "kW/m²"))
        for _, name, measured, calculated in sorted(gaps)[:_MOST_COMPARISONS]
    ]
    if others := [name for _, name, *_ in sorted(gaps)[_MOST_COMPARISONS:]]:
        comparisons.append(f"de même pour {named(others)}")
    text = (
        "Les flux de l'organisme, qui font foi, sont très inférieurs à ceux que Lisière calcule : "
        f"{' ; '.join(comparisons)}."
    )
    return [Notice(kind="warning", text=text, headline=True)]
