"""Recomputes a dossier from the PDF alone, and says where it disagrees with itself."""

from collections.abc import Iterator, Sequence
from io import BytesIO
from itertools import chain, islice
from pathlib import Path
from typing import Literal

from pydantic import Field, computed_field
from pypdf import PdfReader

from checker.assessment import assess
from checker.audit.changes import Comparison, compare
from checker.audit.container import parsing
from checker.audit.opening import Dossier, open_dossier
from checker.audit.pages import Agreement, PageCheck, compare_pages
from checker.audit.results import remedy_differences, result_differences
from checker.dossier import bundle, render_pdf
from checker.dossier.templates import Templates
from checker.dossier.typography import short_fingerprint
from checker.french import clip, counted
from checker.model.exposure import Record
from checker.model.project import Project
from checker.model.result import Assessment, Verdict
from checker.remedy import MAX_BUDGET, Remedy, find_remedy
from checker.rulebook import Pack, laxities
from checker.version import __version__

SCOPE = (
    "Cette vérification prouve la cohérence du dossier. Elle ne prouve ni qui l'a écrit, ni que "
    "ses déclarations sont vraies, et ne lit pas les pièces justificatives."
)
_MOST_RESULT_DIFFERENCES = 40
_OTHER_LAYOUT = (
    "Les pages ont été composées avec d'autres polices ou enregistrées par un autre logiciel. Leur "
    "texte, leur plan et leurs images concordent ; la place exacte du texte, le dessin des lettres "
    "et les filets ne sont pas garantis. En cas de doute, lisez le dossier refait (--rebuild)."
)
_OWN_TEMPLATES = (
    "Ce dossier déclare avoir été mis en page avec les modèles de son auteur, qui n'y sont pas "
    "joints : ses pages ne peuvent pas être confirmées. Demandez ces modèles et relancez avec "
    "--templates, ou lisez le dossier refait (--rebuild)."
)


class Difference(Record):
    part: Literal["result", "pages", "attachments"]
    text: str


class PackReview(Record):
    id: str
    file: str
    fictitious: bool
    laxities: list[str]


class Verification(Record):
    """`project`, `assessment`, `reassessed` and `rebuilt` stay out of the JSON form."""

    format: Literal[1] = 1
    verdict: Verdict  # as recomputed, whatever the dossier says
    differences: list[Difference]
    pages: Agreement
    same_bytes: bool  # the whole file is the one that this release makes from the project
    packs: list[PackReview]
    warnings: list[str]
    reassessment: Comparison | None  # under the instructor's packs
    dossier_version: str
    version: str = __version__
    same_rules: bool
    scope: str = SCOPE
    project: Project = Field(exclude=True, repr=False)
    assessment: Assessment = Field(exclude=True, repr=False)
    reassessed: Assessment | None = Field(exclude=True, repr=False)
    rebuilt: bytes = Field(exclude=True, repr=False)

    @computed_field  # type: ignore[prop-decorator]
    @property
    def consistent(self) -> bool:
        return not self.differences


def verify(
    content: bytes, name: str, rules: Sequence[Pack] = (), templates: Path | None = None
) -> Verification:
    """`rules` replace the embedded packs in a second assessment. Raises InputError if the file
    is not a dossier. `templates` are those of the firm, if the instructor has been given them."""
    dossier = open_dossier(content, name)
    manifest, project = dossier.manifest, dossier.project
    computed = assess(project, dossier.rules)
    stated = dossier.as_stated(computed)
    templates = templates if manifest.templates else None
    remedy = _remedy(dossier)
    rebuilt = render_pdf(project, stated, dossier.rules, templates, remedy)
    pages = _check_pages(dossier, content, rebuilt, templates)
    results = result_differences(dossier.document(bundle.RESULT), stated)
    if remedy:
        results = chain(results, remedy_differences(dossier.document(bundle.REMEDY), remedy))
    differences = [
        *(Difference(part="result", text=text) for text in _capped(results)),
        *(Difference(part="pages", text=text) for text in pages.differences),
        *(Difference(part="attachments", text=text) for text in _capped(_stray_files(dossier))),
    ]
    reassessed = assess(project.model_copy(update={"rules": []}), rules) if rules else None
    if stated != computed:
        rebuilt = render_pdf(project, computed, dossier.rules, templates, remedy)
    return Verification(
        verdict=computed.verdict,
        differences=differences,
        pages=pages.agreement,
        same_bytes=content == rebuilt,
        packs=list(_reviews(dossier.packs)),
        warnings=[*_warnings(dossier, computed, pages, templates), *_dormant(computed, reassessed)],
        reassessment=reassessed and compare(computed, reassessed),
        dossier_version=manifest.version,
        same_rules=manifest.rules_fingerprint == computed.rules_fingerprint,
        project=project,
        assessment=computed,
        reassessed=reassessed,
        rebuilt=rebuilt,
    )


def _remedy(dossier: Dossier) -> Remedy | None:
    """The search is run again: of the embedded plan, only its budget is believed."""
    if bundle.REMEDY not in dossier.attachments:
        return None
    budget = (dossier.document(bundle.REMEDY) or {}).get("budget")
    usable = isinstance(budget, int) and 1 <= budget <= MAX_BUDGET
    return find_remedy(dossier.project, dossier.rules, budget if usable else None)


def _check_pages(
    dossier: Dossier, content: bytes, rebuilt: bytes, templates: Path | None
) -> PageCheck:
    if content == rebuilt:
        return PageCheck("identical", [])
    with parsing(dossier.name):
        check = compare_pages(dossier.reader, PdfReader(BytesIO(rebuilt)))
    if check.differences and dossier.manifest.templates and not templates:
        return PageCheck("different", [_OWN_TEMPLATES, *check.differences[:5]], check.signed)
    return check


def _capped(differences: Iterator[str]) -> list[str]:
    first = islice(differences, _MOST_RESULT_DIFFERENCES)
    shown = [text.encode(errors="replace").decode() for text in first]  # JSON allows half a pair
    rest = sum(1 for _ in differences)
    return shown + [f"… et {counted(rest, 'autre écart', 'autres écarts')}."] * bool(rest)


def _stray_files(dossier: Dossier) -> Iterator[str]:
    manifest, named = dossier.manifest, dossier.project.named_files
    entries = [entry for entry in manifest.files if entry.name in named] + manifest.packs
    known = {bundle.MANIFEST, bundle.PROJECT, bundle.RESULT, bundle.REMEDY}
    known |= {entry.attachment for entry in entries}
    for name in dossier.repeated:
        yield f"Plusieurs pièces jointes portent le nom « {clip(name, 80)} »."
    for name in dossier.attachments:
        if name not in known:
            yield f"La pièce jointe « {clip(name, 80)} » est étrangère au projet."


def _reviews(packs: list[Pack]) -> Iterator[PackReview]:
    for rank, pack in enumerate(packs):
        fictitious, laxer = pack.definition.pack.fictitious, laxities(pack, under=packs[:rank])
        yield PackReview(id=pack.id, file=pack.file, fictitious=fictitious, laxities=laxer)


def _warnings(
    dossier: Dossier, computed: Assessment, pages: PageCheck, templates: Path | None
) -> Iterator[str]:
    manifest, project = dossier.manifest, dossier.project
    if manifest.version != computed.version:
        yield (
            f"Le dossier a été établi avec Lisière {manifest.version} et vérifié avec Lisière "
            f"{computed.version}. Un écart peut venir de la version : installez la sienne pour "
            "en avoir le cœur net."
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
    if pages.agreement == "equivalent":
        yield _OTHER_LAYOUT
    if pages.signed:
        yield "Le PDF porte un champ de signature électronique, que Lisière ne vérifie pas."
    if project.assessment.self_assessment:
        yield "Ce dossier est une auto-évaluation."
    if project.to_confirm:
        pending = counted(len(project.to_confirm), "hypothèse reste", "hypothèses restent")
        yield f"{pending} à confirmer."


def _dormant(*assessments: Assessment | None) -> Iterator[str]:
    """The author chooses the date, and an early one would dodge a pack without a word."""
    packs = (pack for assessment in assessments if assessment for pack in assessment.packs)
    for name in dict.fromkeys(pack.id for pack in packs if not pack.in_force):
        yield (
            f"Le pack « {name} » n'est pas appliqué : il n'est pas en vigueur à la date "
            "d'évaluation que le dossier déclare. Vérifiez cette date."
        )
