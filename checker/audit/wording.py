"""A verification or a comparison, in French: the terminal, the web and the report share it."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from checker.audit.changes import Comparison, FindingChange, ValueChange
from checker.audit.outcome import Drift, PackReview, Signature, Verification
from checker.french import clip, counted, listing, long_date, sentence, yes_no
from checker.model.result import WORST_FIRST, Finding
from checker.model.review import is_reserved, stance_of
from checker.model.vocabulary import label

_MOST_ITEMS = 60
_MOST_SUBJECTS = 3
_BRACKETED_ID = re.compile(r" \[[a-z][\w.-]*\]")
_HEADINGS = {
    "worse": "Constats aggravés",
    "better": "Constats améliorés",
    "added": "Constats ajoutés",
    "removed": "Constats disparus",
    "modified": "Autres constats modifiés",
}
_OUTCOMES = {
    "proved": (
        "Dossier cohérent",
        "Ses pages et son résultat sont ceux que Lisière tire du projet qu'il contient.",
    ),
    "contradicted": (
        "Dossier incohérent",
        "Le fichier contredit le projet qu'il contient, ou sa signature. Ne vous fiez pas à ses "
        "pages.",
    ),
    "unproved": (
        "Dossier non prouvé",
        "Lisière ne peut ni confirmer ni démentir ce que ses pages affichent. Cela n'accuse "
        "personne, mais seul le dossier refait est à lire.",
    ),
}
_ADDITIONS = (
    "Dossier complété par des ajouts",
    "Les pages de Lisière s'y retrouvent, et il n'a rien vu qui les recouvre. Les ajouts que "
    "voici, tel le tampon d'une mairie, n'accusent personne ; ce qu'ils disent n'est pas garanti.",
)
_SHELTERS: dict[int | None, str] = {1: "le refuge extérieur", 2: "le local de confinement"}
_SINCE = {
    "none": "Rien n'a changé depuis.",
    "additions": "Des ajouts ont suivi (signature, tampon…), sans rien recouvrir ni remplacer.",
    "content": "Le contenu a changé depuis.",
    "unknown": "Des ajouts ont suivi, dont l'effet n'a pas pu être établi.",
}
_TRUST = {
    None: "Faute d'autorité de confiance, ce nom n'est pas vérifié.",
    "trusted": "Le certificat remonte à votre autorité ; sa révocation n'est pas contrôlée.",
    "expired": "Le certificat remontait à votre autorité à la date déclarée, mais il a expiré.",
    "untrusted": "Le certificat ne remonte pas à votre autorité : ce nom n'est pas vérifié.",
}


def without_ids(texts: Iterable[str]) -> list[str]:
    """For a page or a report: only the terminal shows the ids of rules and parameters."""
    return [_BRACKETED_ID.sub("", text) for text in texts]


def outcome_text(verification: Verification) -> tuple[str, str]:
    """A title and a sentence."""
    return _ADDITIONS if verification.only_additions else _OUTCOMES[verification.outcome]


def origin_text(verification: Verification) -> str:
    author, day = verification.author, verification.date
    who = f"par {clip(author, 160)}" if author else "sans nom d'auteur"
    when = f"le {long_date(day)}" if day else "sans date"
    if verification.self_assessment:
        return f"Auto-évaluation, établie {who}, {when} : aucun bureau de contrôle ne l'a vérifiée."
    return f"Établi {who}, {when} (mentions déclarées). Auto-évaluation : non."


def verdict_caveats(verification: Verification) -> Iterator[str]:
    """What must not be read apart from the verdict."""
    stated, other = verification.stated_verdict, verification.reassessed
    if stated not in (None, verification.verdict):
        yield f"Le dossier annonce « {label('verdict', stated)} » : ce résultat n'est pas confirmé."
    if any(pack.laxities for pack in verification.packs):
        yield "Ce résultat repose sur un pack de règles moins exigeant, ou qui peut l'être."
    if any(pack.fictitious for pack in verification.packs):
        yield "Ce résultat repose sur des règles fictives."
    if verification.assessment.approach != "descriptive" and (
        shelter := _SHELTERS.get(verification.project.assessment.strategy)
    ):
        yield f"Seul {shelter} est évalué comme abri."
    if other:
        yield f"Avec vos règles : {label('verdict', other.verdict)}."


def beside_texts(verification: Verification) -> list[str]:
    """The author's words stay on one line each, so they cannot pass for a line of ours."""
    return [clip(text, 900) for text in verification.beside_verdict]


def note_texts(verification: Verification) -> list[str]:
    """The warnings that do not already stand beside the verdict."""
    return [text for text in verification.warnings if text not in verification.beside_verdict]


def _some(names: list[str]) -> str:
    rest = names[_MOST_SUBJECTS:]
    shown = " ; ".join(names[:_MOST_SUBJECTS])
    return f"{shown} et {counted(len(rest), 'autre')}" if rest else shown


def open_point_texts(verification: Verification) -> list[str]:
    """What the calculation or an avis leaves open, the gravest first and like findings once."""
    groups: dict[tuple[str, str | None, str], list[Finding]] = {}
    reserved = filter(is_reserved, verification.assessment.findings)
    for finding in sorted(reserved, key=lambda finding: WORST_FIRST.index(finding.status)):
        groups.setdefault((finding.status, stance_of(finding), finding.title), []).append(finding)
    return [
        sentence(label("status", status))
        + (f", avis {label('stance', stance)}" if stance else "")
        + f" : {title} ({_some([finding.subject_label for finding in findings])})."
        for (status, stance, title), findings in groups.items()
    ]


def _signature_text(signature: Signature) -> str:
    if signature.integrity == "unreadable":
        return f"La signature « {signature.field} » n'a pas pu être contrôlée."
    if signature.changes_since is None:
        return f"La signature au nom de « {signature.signer} » n'est pas valable pour ce fichier."
    verb = "Horodaté" if signature.kind == "timestamp" else "Signé"
    day = f" le {long_date(signature.signed_at)} (date déclarée)" if signature.signed_at else ""
    other = ", qui n'est pas l'auteur déclaré," if signature.by_author is False else ""
    return (
        f"{verb} par « {signature.signer} »{other}{day}, certificat délivré par "
        f"« {signature.issuer} ». {_SINCE[signature.changes_since]} {_TRUST[signature.trust]}"
    )


def signature_texts(verification: Verification) -> list[str]:
    texts = list(map(_signature_text, verification.signatures)) or [
        "Aucune signature électronique."
    ]
    if verification.trusted is False:
        texts.insert(0, "Aucune signature valable ne remonte à votre autorité de confiance.")
    if verification.stamps:
        texts += [*verification.stamps, "Ce que le cadre de signature affiche n'est pas vérifié."]
    return texts


def drift_text(drift: Drift) -> str:
    then, now = (label("status", s) if s else "aucun constat" for s in (drift.then, drift.now))
    return f"{clip(drift.subject_label, 80)}, {clip(drift.title, 120)} : {then} → {now}"


def evidence_text(verification: Verification) -> str:
    pieces, findings = verification.project.evidence, verification.assessment.findings
    if not pieces:
        return "Aucune pièce n'est jointe : tout est déclaré."
    kinds = Counter(label("evidence_kind", p.kind) if p.kind else "document" for p in pieces)
    documented = sum(bool(finding.evidence) for finding in findings)
    return (
        f"{counted(len(pieces), 'pièce jointe', 'pièces jointes')} : "
        f"{listing(f'{kind} ({count})' for kind, count in kinds.items())}. "
        f"{counted(documented, 'constat documenté', 'constats documentés')} sur "
        f"{len(findings)} ; le reste est déclaré."
    )


def pack_text(pack: PackReview) -> str:
    """Lisière cannot tell whether a zone deserves its colour, so it never clears such a pack."""
    name = f"Le pack « {clip(pack.title or pack.id, 80)} »{' (fictif)' if pack.fictitious else ''}"
    zones = " ; ".join(f"{zone} comme {label('zone', like)}" for zone, like in pack.zones.items())
    mapping = f"traite ses zones ainsi, ce qui est à comparer au règlement : {zones}."
    if pack.laxities:
        laxer = f"{name} est moins exigeant que les règles intégrées, ou peut l'être."
        return f"{laxer} Il {mapping}" if zones else laxer
    return f"{name} {mapping}" if zones else f"{name} n'assouplit aucune règle intégrée."


def _section(heading: str, items: list[str]) -> Iterator[str]:
    """Each item stays on one line, so a stranger's text cannot pass for a line of ours."""
    if items:
        yield from ("", heading, *(f"  - {clip(item, 900)}" for item in items))


def _first(items: list[str]) -> list[str]:
    rest = len(items[_MOST_ITEMS:])
    more = [f"… et {counted(rest, 'autre')} (voir --format json)"] if rest else []
    return items[:_MOST_ITEMS] + more


def verification_lines(verification: Verification, offer_rebuilding: bool) -> Iterator[str]:
    title, explanation = outcome_text(verification)
    yield f"Résultat recalculé : {label('verdict', verification.verdict)}"
    yield from verdict_caveats(verification)
    yield from (f"  - {text}" for text in _first(beside_texts(verification)))
    yield f"Projet : {clip(verification.project.project.name or 'sans nom', 100)}"
    yield origin_text(verification)
    yield from ("", f"{title.upper()}. {explanation}")
    if verification.same_bytes:
        yield "Le fichier est celui du dossier refait, octet pour octet."
    yield from (f"  - {clip(difference.text, 900)}" for difference in verification.differences)
    if offer_rebuilding and verification.rebuilt and not verification.consistent:
        yield "Pour écrire le dossier refait, ajoutez : --rebuild refait.pdf"
    drifts = list(map(drift_text, verification.changed_findings))
    yield from _section("Constats qui diffèrent (dans le dossier → aujourd'hui)", _first(drifts))
    yield from _section("Signature", signature_texts(verification))
    for pack in verification.packs:
        yield from ("", ("ATTENTION. " if pack.laxities else "") + pack_text(pack))
        yield from (f"  - {clip(text, 900)}" for text in pack.laxities)
    yield from _section("À noter", note_texts(verification))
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
        yield from _section(
            heading, [change_text(c) for c in comparison.findings if c.change == kind]
        )
    yield from _section("Expositions", [_value(change) for change in comparison.exposures])
    yield from _section("Données du projet", _first(list(map(_value, comparison.inputs))))
    yield from _section("À noter", comparison.warnings)


def change_text(change: FindingChange) -> str:
    before, after = change.before, change.after
    statuses = dict.fromkeys(label("status", side.status) for side in (before, after) if side)
    parts = [
        f"{clip(change.subject_label, 80)}, {change.title} [{change.rule}] : {' → '.join(statuses)}"
    ]
    if before and after:
        details = {
            "Déclaré ou calculé": [side.found or "rien" for side in (before, after)],
            "Exigé": [side.required for side in (before, after)],
            "Documenté": [yes_no(side.documented) for side in (before, after)],
            "Avis": [str(side.opinions) for side in (before, after)],
        }
        parts += [f"{name} : {old} → {new}" for name, (old, new) in details.items() if old != new]
    elif after and after.found:
        parts.append(f"Déclaré ou calculé : {after.found}")
    return ". ".join(parts)


def _value(change: ValueChange) -> str:
    return f"{change.name} : {change.before or '(rien)'} → {change.after or '(rien)'}"
