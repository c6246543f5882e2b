"""Recomputes a dossier from the PDF alone, and says what that proves."""

import hashlib
from collections.abc import Iterable, Iterator, Sequence
from io import BytesIO
from itertools import chain, islice
from pathlib import Path

from pypdf import PdfReader

from checker.assessment import assess
from checker.assessment.headlines import beside_verdict
from checker.audit.changes import compare
from checker.audit.container import parsing
from checker.audit.opening import Dossier, open_dossier
from checker.audit.outcome import Difference, PackReview, Signature, Verification
from checker.audit.pages.comparison import compare_pages, unproved_pages
from checker.audit.pages.objects import reads_one_way
from checker.audit.pages.overlays import PageCheck, signed_fields
from checker.audit.pages.text import printed_fingerprint
from checker.audit.results import StatedResult, drifts, remedy_differences, result_differences
from checker.dossier import bundle, render_pdf
from checker.dossier.pdf import PangoMissing, libraries
from checker.dossier.templates import Templates
from checker.dossier.typography import short_fingerprint
from checker.french import clip, counted, listing
from checker.model.naming import Names
from checker.model.result import Assessment
from checker.remedy import MAX_BUDGET, Remedy, find_remedy
from checker.rulebook import Pack, laxities

_MOST_OF_A_PART = 40
_OTHER_RELEASE = (
    "Le dossier déclare venir d'une autre édition de Lisière, qui a pu écrire d'autres pages."
)
_OTHER_LIBRARIES = (
    "Le dossier déclare avoir été composé avec d'autres bibliothèques que celles de ce poste, "
    "ce qui peut déplacer une ligne."
)
_OWN_TEMPLATES = (
    "Le dossier déclare avoir été mis en page avec les modèles de son auteur : demandez-les, et "
    "donnez-les avec --templates."
)
_MALFORMED = "Le fichier est construit de telle sorte que deux lecteurs de PDF peuvent diverger."


def verify(
    content: bytes,
    name: str,
    rules: Sequence[Pack] = (),
    templates: Path | None = None,
    trust: Sequence[bytes] = (),
) -> Verification:
    """`rules` replace the embedded packs in a second assessment. `templates` are those of the
    firm, if the instructor has been given them. `trust` holds the certificates of authorities, in
    PEM, DER or PKCS#7. Raises InputError if the file is not a dossier."""
    dossier = open_dossier(content, name)
    manifest, project = dossier.manifest, dossier.project
    signatures = _signatures(dossier, content, trust)
    computed, remedy = assess(project, dossier.rules), _remedy(dossier)
    templates = templates if manifest.templates else None
    rebuilt, pages = _rebuild_and_compare(dossier, content, computed, remedy, templates)
    stated = StatedResult.of(dossier.document(bundle.RESULT))
    reassessed = assess(project.model_copy(update={"rules": []}), rules) if rules else None
    parts = (
        _result_differences(dossier, stated, computed, remedy, not pages.differences),
        pages.differences + pages.additions,
        _stray_files(dossier, _is_this_release(dossier, computed), pages.merged),
        _signature_differences(signatures, added_to=bool(pages.additions)),
    )
    differences = [difference for part in parts for difference in _capped(part)]
    author = ", ".join(filter(None, [project.assessor.name, project.assessor.firm])) or None
    return Verification(
        verdict=computed.verdict,
        stated_verdict=stated.verdict if stated else None,
        beside_verdict=beside_verdict(project, computed),
        author=author,
        date=project.assessment.date,
        self_assessment=project.assessment.self_assessment,
        differences=differences,
        changed_findings=drifts(stated, computed) if stated else [],
        pages="different" if pages.differences or pages.additions else "identical",
        same_bytes=content == rebuilt,
        sha256=hashlib.sha256(content).hexdigest(),
        only_additions=bool(pages.additions) and differences == _capped(pages.additions),
        stamps=pages.stamps[:_MOST_OF_A_PART],
        signatures=signatures,
        trusted=any(signature.vouches for signature in signatures) if trust else None,
        packs=list(_reviews(dossier.packs)),
        warnings=[
            *_other_signers(signatures, author),
            *_warnings(dossier, computed, templates),
            *_dormant(computed, reassessed),
        ],
        reassessment=reassessed and compare(computed, reassessed),
        dossier_version=manifest.version,
        same_rules=manifest.rules_fingerprint == computed.rules_fingerprint,
        project=project,
        assessment=computed,
        reassessed=reassessed,
        rebuilt=rebuilt,
    )


def _signatures(dossier: Dossier, content: bytes, trust: Sequence[bytes]) -> list[Signature]:
    with parsing(dossier.name):
        if not (signed_fields(dossier.reader) or trust):
            return []
    from checker.audit.signatures import read_signatures

    return read_signatures(content, dossier, trust)


def _remedy(dossier: Dossier) -> Remedy | None:
    """The search is run again: of the embedded plan, only its budget is believed."""
    if bundle.REMEDY not in dossier.attachments:
        return None
    budget = (dossier.document(bundle.REMEDY) or {}).get("budget")
    usable = isinstance(budget, int) and 1 <= budget <= MAX_BUDGET
    return find_remedy(dossier.project, dossier.rules, budget if usable else None)


def _is_this_release(dossier: Dossier, computed: Assessment) -> bool:
    """A claim to another one turns some contradictions into doubts, and earns nothing more."""
    manifest = dossier.manifest
    claimed = manifest.version, manifest.rules_fingerprint, manifest.build
    return claimed == (computed.version, computed.rules_fingerprint, bundle.build_fingerprint())


def _excuse(dossier: Dossier, computed: Assessment, templates: Path | None) -> str | None:
    """Why honest pages might differ from the rebuilt ones."""
    if not _is_this_release(dossier, computed):
        return _OTHER_RELEASE
    if dossier.manifest.templates != Templates(templates).fingerprint:
        return _OWN_TEMPLATES
    return _OTHER_LIBRARIES if dossier.manifest.libraries != libraries() else None


def _rebuild_and_compare(
    dossier: Dossier,
    content: bytes,
    computed: Assessment,
    remedy: Remedy | None,
    templates: Path | None,
) -> tuple[bytes, PageCheck]:
    try:
        rebuilt = render_pdf(dossier.project, computed, dossier.rules, templates, remedy)
    except PangoMissing as error:
        with parsing(dossier.name):
            return b"", unproved_pages(dossier.reader, f"Sur ce poste, {error.cause}")
    if content == rebuilt:
        return rebuilt, PageCheck()
    excuse = _excuse(dossier, computed, templates)
    with parsing(dossier.name):
        check = compare_pages(dossier.reader, PdfReader(BytesIO(rebuilt)), excuse)
        printed = printed_fingerprint(dossier.reader) if check.differences else None
    embedded = bundle.project_fingerprint(dossier.document(bundle.PROJECT) or {})
    if printed and not embedded.startswith(printed):
        text = "L'empreinte imprimée dans la conclusion n'est pas celle du projet joint."
        check.refuse(text)
    if not (check.differences or reads_one_way(content)):
        check.refuse(_MALFORMED, certain=False)
    return rebuilt, check


def _result_differences(
    dossier: Dossier,
    stated: StatedResult | None,
    computed: Assessment,
    remedy: Remedy | None,
    same_pages: bool,
) -> Iterator[Difference]:
    def difference(text: str, certain: bool = True) -> Difference:
        return Difference.of("result", text, certain=certain)

    manifest, document = dossier.manifest, dossier.document(bundle.RESULT)
    if stated is None or document is None:
        yield difference("Le résultat joint est absent ou illisible.")
        return
    if not stated.follows_from_its_findings:
        yield difference("Le verdict du résultat joint ne découle pas de ses propres constats.")
    if (stated.version, stated.rules_fingerprint) != (manifest.version, manifest.rules_fingerprint):
        yield difference("Le résultat joint et l'inventaire ne citent pas la même édition.")
    texts = result_differences(document, computed)
    if remedy:
        texts = chain(texts, remedy_differences(dossier.document(bundle.REMEDY), remedy))
    # The pages print every status: if they are ours, no other release explains a different one.
    if _is_this_release(dossier, computed) or (same_pages and drifts(stated, computed)):
        yield from map(difference, texts)
    elif same_pages and any(texts):
        yield difference(
            "Le résultat joint déclare venir d'une autre édition de Lisière, et diffère du "
            "nouveau calcul.",
            certain=False,
        )


def _stray_files(dossier: Dossier, same_release: bool, merged: bool) -> Iterator[Difference]:
    manifest, named = dossier.manifest, dossier.project.named_files
    entries = [entry for entry in manifest.files if entry.name in named] + manifest.packs
    known = {bundle.MANIFEST, bundle.PROJECT, bundle.RESULT, bundle.REMEDY}
    known |= {entry.attachment for entry in entries}
    for name in dossier.repeated:
        text = f"Plusieurs pièces jointes portent le nom « {clip(name, 80)} »."
        yield Difference.of("attachments", text, certain=not merged)
    for name in dossier.attachments:
        if name not in known:
            text = f"La pièce jointe « {clip(name, 80)} » est étrangère au projet."
            yield Difference.of("attachments", text, certain=same_release and not merged)


def _signature_differences(signatures: list[Signature], added_to: bool) -> Iterator[Difference]:
    """Most programs that stamp or merge write the whole file again, which breaks a signature."""
    for signature in signatures:
        which = f"signature « {signature.signer or signature.field} »"
        if signature.integrity == "unreadable":
            text = f"La {which} est d'un type que Lisière ne sait pas contrôler, ou illisible."
            yield Difference.of("signatures", text, certain=False)
        elif signature.integrity == "broken" and added_to:
            text = f"La {which} ne vaut plus pour ce fichier complété : demandez l'original signé."
            yield Difference.of("signatures", text, certain=False)
        elif signature.integrity == "broken":
            text = f"La {which} ne correspond pas à ce fichier : il a été modifié ou réenregistré."
            yield Difference.of("signatures", text, certain=True)
        elif signature.changes_since == "content":
            text = f"Les pages ou les pièces jointes ont changé depuis la {which}."
            yield Difference.of("signatures", text, certain=True)


def _capped(differences: Iterable[Difference]) -> list[Difference]:
    gravest_first = iter(sorted(differences, key=lambda difference: difference.kind == "doubt"))
    shown = list(islice(gravest_first, _MOST_OF_A_PART))
    if rest := sum(1 for _ in gravest_first):
        text = f"… et {counted(rest, 'autre écart', 'autres écarts')}."
        shown.append(shown[-1].model_copy(update={"text": text}))
    return shown


def _reviews(packs: list[Pack]) -> Iterator[PackReview]:
    for rank, pack in enumerate(packs):
        yield PackReview(
            id=pack.id,
            file=pack.file,
            title=pack.definition.pack.title,
            fictitious=pack.definition.pack.fictitious,
            laxities=laxities(pack, under=packs[:rank]),
            zones={zone.label: zone.like for zone in pack.definition.zones.values()},
        )


def _other_signers(signatures: list[Signature], author: str | None) -> Iterator[str]:
    """A town hall may well sign after the author, so one signature of his is enough."""
    named = [signature for signature in signatures if signature.by_author is not None]
    if named and not any(signature.by_author for signature in named):
        signers = listing(dict.fromkeys(f"« {signature.signer} »" for signature in named))
        stated = f"déclare pour auteur « {clip(author, 160)} »" if author else "ne nomme personne"
        yield f"Le signataire n'est pas l'auteur déclaré : {signers} signe un dossier qui {stated}."


def _warnings(dossier: Dossier, computed: Assessment, templates: Path | None) -> Iterator[str]:
    manifest, project = dossier.manifest, dossier.project
    names = Names(project)
    yield from (names.in_text(notice.text) for notice in computed.notices if notice.headline)
    if manifest.version != computed.version:
        yield (
            f"Le dossier déclare Lisière {manifest.version} ; il est vérifié avec Lisière "
            f"{computed.version}."
        )
    if manifest.rules_fingerprint != computed.rules_fingerprint:
        yield (
            f"L'empreinte des règles du dossier ({short_fingerprint(manifest.rules_fingerprint)}) "
            f"n'est pas celle des règles utilisées ici "
            f"({short_fingerprint(computed.rules_fingerprint)})."
        )
    if templates:
        yield "Les pages sont comparées à celles des modèles fournis, qui peuvent taire un constat."
        if Templates(templates).fingerprint != manifest.templates:
            yield "Les modèles fournis ne sont pas ceux que le dossier déclare."
    if computed.not_examined:
        points = counted(
            len(computed.not_examined), "point n'est pas examiné", "points ne sont pas examinés"
        )
        yield f"{points}, le projet étant d'un ancien format."
    if project.to_confirm:
        pending = counted(len(project.to_confirm), "hypothèse reste", "hypothèses restent")
        yield f"{pending} à confirmer."


def _dormant(*assessments: Assessment | None) -> Iterator[str]:
    """The author chooses the date, and an early one would dodge a pack without a word."""
    packs = (pack for assessment in assessments if assessment for pack in assessment.packs)
    for name in dict.fromkeys(clip(pack.title, 80) for pack in packs if not pack.in_force):
        yield (
            f"Le pack « {name} » n'est pas appliqué : il n'est pas en vigueur à la date "
            "d'évaluation que le dossier déclare. Vérifiez cette date."
        )
