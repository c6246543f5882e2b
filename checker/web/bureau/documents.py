"""The jobs that make or read a document. Each makes the call that the command line makes."""

import re
from collections.abc import Callable, Sequence
from io import BytesIO

from checker.errors import InputError
from checker.model.project import Project
from checker.model.result import Assessment
from checker.rulebook import Pack
from checker.web.bureau.calls import Call, reply
from checker.web.bureau.judging import assessed
from checker.web.server.folders import zipped
from checker.web.server.replies import Reply

_PLAN_PIXELS_PER_POINT = 3
_MOST_PLAN_PIXELS = 16_000_000


def _complete(call: Call, packs: Sequence[Pack]) -> tuple[Project, Assessment]:
    case, assessment, _ = assessed(call, packs)
    for name in case.project.named_files:  # or a finding would pass for documented without it
        case.project.file(name)
    return case.project, assessment


def _action_plan(project: Project, packs: Sequence[Pack]) -> bytes:
    from checker.dossier import action_plan
    from checker.remedy import find_remedy

    return action_plan.render_pdf(project, find_remedy(project, packs), packs)


def _clearing(project: Project, packs: Sequence[Pack], notes: list[str]) -> bytes:
    """The report and the letters in a zip. What the sender must know is added to `notes`."""
    from checker.assessment.clearing import clearing_duty
    from checker.dossier.clearing import letters, report

    duty = clearing_duty(project, packs)
    mail, advice = letters.render_letters(project, duty)
    notes += advice
    return zipped(mail | {"debroussaillement.pdf": report.render_pdf(project, duty)})


def _attestation_notes(project: Project, assessment: Assessment) -> list[str]:
    from checker.dossier import attestation

    obstacles = attestation.obstacles(project, assessment) if attestation.concerns(project) else []
    text = f"L'attestation de l'article R431-16, f, n'est pas jointe : {' ; '.join(obstacles)}."
    return [text] if obstacles else []


def document(body: bytes, packs: Sequence[Pack]) -> Reply:
    from checker import dossier
    from checker.exports.project_workbook import write_workbook

    call, notes = Call.read(body), list[str]()
    project, assessment = _complete(call, packs)
    makers: dict[str | None, Callable[[], bytes]] = {
        "dossier.pdf": lambda: dossier.render_pdf(project, assessment, packs),
        "demande.pdf": lambda: dossier.render_request(project, assessment, ".pdf"),
        "plan-d-action.pdf": lambda: _action_plan(project, packs),
        "debroussaillement.zip": lambda: _clearing(project, packs, notes),
        "constats.xlsx": lambda: dossier.render_workbook(project, assessment),
        "resultat.json": lambda: assessment.to_json().encode(),
        "projet.xlsx": lambda: write_workbook(project),
    }
    if call.choice not in makers:
        raise InputError("ce document n'existe pas")
    if call.choice == "dossier.pdf":
        notes += _attestation_notes(project, assessment)
    return reply({str(call.choice): makers[call.choice]()}, notes=notes)


def signed_dossier(body: bytes, packs: Sequence[Pack]) -> Reply:
    """`choice` names the certificate among the files. It is used once, and written nowhere."""
    from checker.audit import signing
    from checker.audit.signatures import holder, names_author
    from checker.dossier import render_pdf

    call = Call.read(body)
    certificate = call.files.pop(call.choice or "", b"")
    signer = signing.open_certificate(certificate, call.password.get_secret_value(), "certificat")
    project, assessment = _complete(call, packs)
    signed, page = signing.sign(render_pdf(project, assessment, packs), "dossier", signer)
    assert signer.signing_cert is not None
    subject = signer.signing_cert.subject
    notes = [f"Signé par « {holder(subject)} »" + (f", page {page}." if page else ".")]
    if not names_author(subject, project):
        notes.append("Ce nom n'est pas celui de l'évaluateur : l'instructeur en sera averti.")
    notes += _attestation_notes(project, assessment)
    return reply({"dossier-signe.pdf": signed}, notes=notes)


def _only_file(call: Call) -> tuple[str, bytes]:
    if len(call.files) != 1:
        raise InputError("un seul fichier est attendu")
    return next(iter(call.files.items()))


def previous(body: bytes, packs: Sequence[Pack]) -> Reply:
    """What the project must keep of the dossier that it revises."""
    from checker.audit import open_dossier
    from checker.dossier import bundle
    from checker.dossier.revision import following

    name, content = _only_file(Call.read(body, variants=0))
    earlier = open_dossier(content, name)
    result = earlier.document(bundle.RESULT)
    revised = following(Project(), earlier.project, result, content)
    return reply(previous=revised.to_document()["review"]["previous"])


def plan_picture(body: bytes, packs: Sequence[Pack]) -> Reply:
    """A page of an architect's PDF, to trace over. `choice` is its number, from 1."""
    from checker.dossier.pdf_pictures import draw_page

    call = Call.read(body, variants=0)
    name, content = _only_file(call)
    asked = call.choice or "1"
    number = int(asked) if re.fullmatch(r"[0-9]{1,5}", asked) else 0
    picture = number and draw_page(content, number - 1, _PLAN_PIXELS_PER_POINT, _MOST_PLAN_PIXELS)
    if not picture:
        cause = "ce PDF est illisible ou protégé" if number == 1 else "ce PDF n'a pas cette page"
        raise InputError(cause, name)
    picture.save(saved := BytesIO(), "PNG", compress_level=1)
    return reply({"plan.png": saved.getvalue()})
