"""Who signed a PDF, and what became of it since. Nothing is fetched, so revocation is unknown."""

import base64
import codecs
import datetime
import re
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from io import BytesIO
from typing import Any, TypeVar

from asn1crypto import cms, x509
from pyhanko.pdf_utils.generic import Reference
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import validation
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import SignatureCoverageLevel
from pyhanko_certvalidator import ValidationContext
from pypdf import PdfReader

from checker.audit.container import open_pdf, parsing, read_attachments
from checker.audit.opening import Dossier
from checker.audit.outcome import Changes, Signature, Trust
from checker.audit.pages.comparison import compare_pages
from checker.audit.pages.objects import entry, reads_one_way
from checker.audit.pages.overlays import marks, signed_fields
from checker.errors import InputError
from checker.french import clip, fold
from checker.model.project import Project

#: Signatures on a PDF to verify
MAX_SIGNATURES = 12
SIGNING_USAGES = {"digital_signature", "non_repudiation"}
_PEM_BLOCK = re.compile(
    r"-----BEGIN (?:(?:X509 )?CERTIFICATE|PKCS7|PKCS #7 SIGNED DATA|CMS)-----([^-]*)-----END"
)
_TITLES_AND_LEGAL_FORMS = frozenset(
    ("m", "mme", "monsieur", "madame", "dr", "sa", "sas", "sasu", "sarl", "eurl", "scop", "selarl")
)
_Result = TypeVar("_Result")


def in_own_thread(task: Callable[[], _Result]) -> _Result:
    """Run `task` in a new thread: pyHanko starts an event loop, and the caller may have one."""
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(task).result()


def _certificates_in(der: bytes) -> list[x509.Certificate]:
    """One certificate, or the PKCS#7 bundle of a `.p7b` file."""
    with suppress(ValueError, TypeError, KeyError):
        bundled = cms.ContentInfo.load(der)["content"]["certificates"]
        return [choice.chosen for choice in bundled if choice.name == "certificate"]
    return [x509.Certificate.load(der)]


def read_certificates(content: bytes, name: object = None) -> list[x509.Certificate]:
    """From DER or PEM, each holding certificates or PKCS#7 bundles. Windows labels a bundle as a
    certificate, so a PEM label decides nothing."""
    with suppress(ValueError, TypeError, KeyError):
        is_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        text = content.decode("utf-16" if is_utf16 else "latin-1")
        blocks = [base64.b64decode(block) for block in _PEM_BLOCK.findall(text)] or [content]
        certificates = [found for block in blocks for found in _certificates_in(block)]
        if certificates and all(certificate.subject.native for certificate in certificates):
            return certificates
    raise InputError("ce fichier ne contient pas de certificat PEM ou DER, ni de lot .p7b", name)


def _name_words(name: object) -> frozenset[str]:
    text = fold(str(name or "").replace(".", ""))
    return frozenset(re.findall(r"[^\W_]+", text)) - _TITLES_AND_LEGAL_FORMS


def names_author(subject: x509.Name, project: Project) -> bool:
    """Whether a certificate is that of the assessor or of the firm itself. Case, accents, the
    order of words, titles and legal forms do not count, nor a person's second given name."""
    assessor, names = project.assessor, subject.native
    stated = assessor.name or (project.project.owner if project.assessment.self_assessment else "")
    person, firm = (
        _name_words(re.split(r"[,(]| [-–] ", stated or "")[0]),
        _name_words(assessor.firm),
    )
    own = _name_words(names.get("common_name") or names.get("organization_name"))
    if own and own in (person, firm, person | firm):
        return True
    if not person:
        return bool(firm) and firm == _name_words(names.get("organization_name"))
    return len(own & person) > 1 and (own < person or person < own)


def holder(name: x509.Name) -> str:
    """A certificate's name and organisation, as `Service incendie, Contrôle des Maures`."""
    parts = (name.native.get(key) for key in ("common_name", "organization_name"))
    texts = (", ".join(part) if isinstance(part, list) else part for part in parts if part)
    return clip(", ".join(dict.fromkeys(texts)) or name.human_friendly, 160)


def read_signatures(content: bytes, dossier: Dossier, trust: Sequence[bytes]) -> list[Signature]:
    name = dossier.name
    authorities = [certificate for file in trust for certificate in read_certificates(file)]
    with parsing(name):
        fields = signed_fields(dossier.reader)
    if len(fields) > MAX_SIGNATURES:
        raise InputError(f"ce PDF porte plus de {MAX_SIGNATURES} signatures", name)
    return in_own_thread(lambda: list(_signatures(content, dossier, fields, authorities)))


def _signatures(
    content: bytes, dossier: Dossier, fields: list[Any], authorities: list[x509.Certificate]
) -> Iterator[Signature]:
    for field in fields:
        name = clip(str(entry(field, "/T") or ""), 80)
        try:
            signed = PdfFileReader(BytesIO(content), strict=False)
            reference = Reference(
                field.indirect_reference.idnum, field.indirect_reference.generation, signed
            )
            own: Any = reference.get_object()
            embedded = validation.EmbeddedPdfSignature(signed, own, name)
            yield _examine(embedded, content, dossier, authorities)
        except Exception:  # an unknown scheme or a malformed signature can raise nearly anything
            yield Signature(field=name, integrity="unreadable")


def _status(
    embedded: Any, authorities: list[x509.Certificate], moment: datetime.datetime | None = None
) -> Any:
    # Given a list, even an empty one, pyHanko leaves the system's authorities alone.
    context = ValidationContext(trust_roots=authorities, allow_fetching=False, moment=moment)
    if embedded.sig_object_type == "/DocTimeStamp":
        return validation.validate_pdf_timestamp(embedded, context, skip_diff=True)
    restricted = embedded.signer_cert.key_usage_value is not None
    usage = KeyUsageConstraints(key_usage=SIGNING_USAGES if restricted else set())
    return validation.validate_pdf_signature(
        embedded, context, key_usage_settings=usage, skip_diff=True
    )


def _examine(
    embedded: Any, content: bytes, dossier: Dossier, authorities: list[x509.Certificate]
) -> Signature:
    status, certificate = _status(embedded, authorities), embedded.signer_cert
    is_timestamp = embedded.sig_object_type == "/DocTimeStamp"
    moment = status.timestamp if is_timestamp else status.signer_reported_dt
    moment = moment and moment.replace(tzinfo=moment.tzinfo or datetime.UTC)
    intact = (
        status.intact and status.valid and status.coverage >= SignatureCoverageLevel.ENTIRE_REVISION
    )
    end = sum(list(embedded.byte_range)[2:])
    return Signature(
        field=embedded.field_name,
        kind="timestamp" if is_timestamp else "signature",
        integrity="intact" if intact else "broken",
        signer=holder(certificate.subject),
        by_author=None if is_timestamp else names_author(certificate.subject, dossier.project),
        issuer=holder(certificate.issuer),
        certificate_sha256=certificate.sha256.hex(),
        signed_at=moment,
        changes_since=_changes(content, end, dossier.reader) if intact else None,
        trust=_trust(embedded, status, authorities, moment) if intact and authorities else None,
    )


def _trust(
    embedded: Any,
    status: Any,
    authorities: list[x509.Certificate],
    moment: datetime.datetime | None,
) -> Trust:
    if status.trusted:
        return "trusted"
    past = moment is not None and moment < datetime.datetime.now(datetime.UTC)
    return "expired" if past and _status(embedded, authorities, moment).trusted else "untrusted"


def _changes(content: bytes, end: int, reader: PdfReader) -> Changes:
    """What changed since the signature, whose bytes stop at `end` and form a PDF of their own."""
    if not content[end:].strip():
        return "none"
    signed = open_pdf(content[:end], "")
    with parsing(""):
        same = (
            read_attachments(signed, "") == read_attachments(reader, "")
            and marks(signed) <= marks(reader)
            and not compare_pages(reader, signed).differences
        )
    if not same:
        return "content"
    return "additions" if reads_one_way(content) else "unknown"
