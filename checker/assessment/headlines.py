"""What a summary must say beside the verdict, since the verdict alone would mislead."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator

from checker.assessment.facts.envelope import Placer
from checker.assessment.facts.subject import Subject
from checker.exposure.buildings import SET_ASIDE
from checker.exposure.catalogue import Figures
from checker.french import counted, listing, named, quantity, sentence
from checker.model.exposure import ExposureReport
from checker.model.naming import Names, ranges
from checker.model.project import Project
from checker.model.records import Opinion
from checker.model.result import Assessment, Notice, RecordedOpinion
from checker.model.vocabulary import label
from checker.rulebook.phrasing import with_article

_MOST_NAMES = 60
_MOST_COMPARISONS = 6


def beside_verdict(project: Project, assessment: Assessment) -> list[str]:
    """Every sentence that must be read with the verdict: the engineer's, then Lisière's."""
    names = Names(project)
    notices = (names.in_text(with_article(n)) for n in assessment.notices if n.headline)
    return [*(f"{lead} {text}".strip() for lead, text in review(project, assessment)), *notices]


def review(project: Project, assessment: Assessment) -> Iterator[tuple[str, str]]:
    """The avis and what they rest on, each as its opening words and the rest."""
    stated = project.review
    if stated.stance:
        yield f"Avis d'ensemble : {label('stance', stated.stance)}.", stated.reason or ""
    elif stated.reason:
        yield "Observation d'ensemble :", stated.reason
    if stated.stance == "favourable" and assessment.verdict != "compliant":
        verdict = label("verdict", assessment.verdict)
        yield "Cet avis s'écarte du résultat calculé,", f"qui reste « {verdict} »."
    yield from _opinions(project, assessment)
    yield from (("Condition de l'avis :", text) for text in stated.conditions)
    if stated.assumed_works:
        works = " ; ".join(text.rstrip(". ") for text in stated.assumed_works)
        yield "Travaux supposés faits, mais non constatés :", f"{works}."
    if project.defendability.clearing.evidence == "commitment":
        yield "Débroussaillement supposé fait :", "il ne repose que sur une lettre d'engagement."


def opinion_title(opinion: Opinion | RecordedOpinion) -> str:
    """`Avis défavorable`, `Dérogation`, `Dérogation, avis favorable`."""
    kind = sentence(label("opinion_kind", opinion.kind))
    if not opinion.stance:
        return kind
    return (
        f"{kind}{'' if opinion.kind == 'opinion' else ', avis'} {label('stance', opinion.stance)}"
    )


def _opinions(project: Project, assessment: Assessment) -> Iterator[tuple[str, str]]:
    """The opinions, the least favourable first, including those that match no finding."""
    order = ["unfavourable", "suspended", None, "favourable"]
    for opinion in sorted(project.opinions, key=lambda opinion: order.index(opinion.stance)):
        about = [
            finding
            for finding in assessment.findings
            if finding.rule == opinion.rule and opinion.subject in (None, finding.subject)
        ]
        if not about:
            yield f"{opinion_title(opinion)}, sans constat correspondant :", opinion.reason
            continue
        numbers = listing(ranges(finding.number for finding in about if finding.number))
        points = f"{'les points' if about[1:] else 'le point'} n° {numbers}"
        yield f"{opinion_title(opinion)} sur {points}", f"({about[0].title}) : {opinion.reason}"


def dropped_sources(project: Project, report: ExposureReport) -> list[str]:
    """One sentence for each reason. A source goes by its id, unless its label is its own."""
    sources = project.sources or ()
    uses = Counter(source.label for source in sources)
    labels = {s.id: s.label for s in sources if s.label and uses[s.label] == 1}
    by_reason: dict[str, list[str]] = defaultdict(list)
    for summary in report.sources:
        if summary.outcome == "dropped":
            by_reason[summary.reason or ""].append(summary.source)
    sentences = []
    for reason, ids in by_reason.items():
        if reason == SET_ASIDE:  # a village has a hundred; the calculation lists them
            count = counted(len(ids), "bâtiment écarté", "bâtiments écartés")
            their = "leur" if ids[1:] else "son"
            sentences.append(f"{count} du calcul : {their} incendie chaufferait trop peu.")
            continue
        count = f"{len(ids)} foyers écartés" if ids[1:] else "Écarté"
        listed = named([labels.get(key, key) for key in ids], _MOST_NAMES)
        sentences.append(f"{count} du calcul ({reason}) : {listed}.")
    return sentences


def doubtful_measures(
    project: Project, report: ExposureReport, elements: list[Subject], figures: Figures
) -> list[Notice]:
    """A warning that lists the measured fluxes that are far below the calculated ones."""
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
