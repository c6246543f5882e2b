"""A verification or a comparison, as lines of French for a terminal."""

from collections.abc import Iterator

from checker.audit.changes import Comparison, FindingChange, ValueChange
from checker.audit.verification import Verification
from checker.french import clip, counted, yes_no
from checker.model.vocabulary import label

_MOST_INPUTS = 60
_HEADINGS = {
    "worse": "Constats aggravés",
    "better": "Constats améliorés",
    "added": "Constats ajoutés",
    "removed": "Constats disparus",
    "modified": "Autres constats modifiés",
}
_PAGES = {
    "identical": "identiques à celles du dossier refait",
    "equivalent": "même contenu que le dossier refait, autre mise en page",
    "different": "différentes de celles du dossier refait",
}


def _section(heading: str, items: list[str]) -> Iterator[str]:
    """Each item stays on one line, so a stranger's text cannot pass for a line of ours."""
    if items:
        yield from ("", heading, *(f"  - {clip(item, 900)}" for item in items))


def verification_lines(verification: Verification) -> Iterator[str]:
    count = len(verification.differences)
    if count:
        yield f"DOSSIER INCOHÉRENT : {counted(count, 'écart')} avec le projet qu'il contient."
    else:
        yield "DOSSIER COHÉRENT : son résultat et ses pages découlent du projet qu'il contient."
    yield f"Projet : {clip(verification.project.project.name or 'sans nom', 100)}"
    yield f"Résultat recalculé : {label('verdict', verification.verdict)}"
    yield f"Pages : {_PAGES[verification.pages]}" + ", octet pour octet" * verification.same_bytes
    yield from _section("Écarts", [difference.text for difference in verification.differences])
    for pack in verification.packs:
        name = f"« {clip(pack.id, 80)} » ({clip(pack.file, 80)}{', fictif' * pack.fictitious})"
        yield from _section(
            f"ATTENTION : le pack {name} est moins exigeant que les règles intégrées, "
            "ou peut l'être",
            pack.laxities,
        )
        if not pack.laxities:
            yield from ("", f"Le pack {name} n'assouplit aucune règle intégrée.")
    yield from _section("À noter", verification.warnings)
    if verification.reassessment:
        yield from ("", "AVEC VOS RÈGLES, à la place des packs du dossier")
        yield from comparison_lines(verification.reassessment)
    yield from ("", verification.scope)


def comparison_lines(comparison: Comparison) -> Iterator[str]:
    before, after = (
        label("verdict", v) for v in (comparison.verdict_before, comparison.verdict_after)
    )
    yield f"Résultat : {before} → {after}" if before != after else f"Résultat inchangé : {after}"
    changed = counted(len(comparison.findings), "constat diffère", "constats diffèrent")
    unchanged = counted(comparison.unchanged, "inchangé")
    yield f"{changed} ; {unchanged}." if comparison.findings else "Aucun constat ne diffère."
    for kind, heading in _HEADINGS.items():
        yield from _section(heading, [_finding(c) for c in comparison.findings if c.change == kind])
    yield from _section("Expositions", [_value(change) for change in comparison.exposures])
    inputs = [_value(change) for change in comparison.inputs[:_MOST_INPUTS]]
    if rest := len(comparison.inputs[_MOST_INPUTS:]):
        inputs.append(f"… et {counted(rest, 'autre')} (voir --format json)")
    yield from _section("Données du projet", inputs)
    yield from _section("À noter", comparison.warnings)


def _finding(change: FindingChange) -> str:
    before, after = change.before, change.after
    statuses = dict.fromkeys(label("status", side.status) for side in (before, after) if side)
    parts = [
        f"{clip(change.subject_label, 80)}, {change.title} [{change.rule}] : {' → '.join(statuses)}"
    ]
    if before and after:
        details = {
            "Constaté": [side.found or "rien" for side in (before, after)],
            "Exigé": [side.required for side in (before, after)],
            "Documenté": [yes_no(side.documented) for side in (before, after)],
            "Avis": [str(side.opinions) for side in (before, after)],
        }
        parts += [f"{name} : {old} → {new}" for name, (old, new) in details.items() if old != new]
    elif after and after.found:
        parts.append(f"Constaté : {after.found}")
    return ". ".join(parts)


def _value(change: ValueChange) -> str:
    return f"{change.name} : {change.before or '(rien)'} → {change.after or '(rien)'}"
