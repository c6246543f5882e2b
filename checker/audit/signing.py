"""Adds a PAdES signature to a dossier. The signed file starts with the bytes of the original."""

import datetime
from io import BytesIO
from itertools import count

from asn1crypto.pkcs12 import Pfx
from pyhanko.pdf_utils.content import PdfContent
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.layout import AxisAlignment, BoxConstraints, SimpleBoxLayoutRule
from pyhanko.pdf_utils.misc import PdfError
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers
from pyhanko.sign.general import SigningError
from pyhanko.stamp import StaticStampStyle
from pypdf import PdfReader

from checker.audit.container import parsing
from checker.audit.opening import open_dossier
from checker.audit.pages.frame import CELLS, HEADING_MM, POINTS_PER_MM, signature_box
from checker.audit.pages.objects import entry, items
from checker.audit.pages.overlays import annotations
from checker.audit.signatures import SIGNING_USAGES, holder, in_own_thread
from checker.dossier.pdf import PangoMissing, to_pdf
from checker.dossier.templates import Templates
from checker.errors import InputError
from checker.french import long_date

Rectangle = tuple[int, int, int, int]
_MARGIN_MM = 1.5


class WrongPassword(InputError):
    pass


def open_certificate(content: bytes, password: str, name: str) -> signers.SimpleSigner:
    """The key of a PKCS#12 file, if its certificate can sign today."""
    try:
        Pfx.load(content)["auth_safe"]["content_type"].native  # noqa: B018 (parsing is lazy)
    except (ValueError, TypeError) as error:
        raise InputError("ce fichier n'est pas un certificat .p12 ou .pfx", name) from error
    try:
        signer: signers.SimpleSigner = signers.SimpleSigner.load_pkcs12_data(
            content, (), password.encode(errors="surrogateescape") or None
        )
    except ValueError as error:
        raise WrongPassword("mot de passe incorrect, ou certificat endommagé", name) from error
    except (AttributeError, TypeError) as error:
        raise InputError("il y manque la clé privée ou son certificat", name) from error
    certificate, now = signer.signing_cert, datetime.datetime.now(datetime.UTC)
    assert certificate is not None
    if now > certificate.not_valid_after:
        raise InputError(
            f"ce certificat a expiré le {long_date(certificate.not_valid_after)}", name
        )
    if now < certificate.not_valid_before:
        start = long_date(certificate.not_valid_before)
        raise InputError(f"ce certificat n'est valable qu'à partir du {start}", name)
    if certificate.key_usage_value and not SIGNING_USAGES & certificate.key_usage_value.native:
        raise InputError("ce certificat n'est pas destiné à signer", name)
    return signer


class _Page(PdfContent):
    """A PDF's first page, as a signature's appearance."""

    def __init__(self, pdf: bytes, width: int, height: int) -> None:
        super().__init__(box=BoxConstraints(width, height))
        self._pdf = pdf

    def render(self) -> bytes:
        page = self._ensure_writer.import_page_as_xobject(PdfFileReader(BytesIO(self._pdf)))
        self.resources.xobject["/Page"] = page
        return b"/Page Do"


def _free_cell(reader: PdfReader) -> tuple[int, Rectangle] | None:
    """The last cell of the signature box, or else the one before, if nothing lies over it."""
    box = signature_box(reader)
    if box is None:
        return None
    taken = [
        sorted(map(float, items(annotation["/Rect"])[::2]))
        for page, annotation in annotations(reader)
        if page == box.page
        and entry(annotation, "/Subtype") not in ("/Link", "/Popup")
        and box.holds([(float(annotation["/Rect"][0]), float(annotation["/Rect"][1]))])
    ]
    width, margin = (box.right - box.left) / CELLS, _MARGIN_MM * POINTS_PER_MM
    bottom, top = round(box.bottom + margin), round(box.top - HEADING_MM * POINTS_PER_MM)
    for edge in (box.right, box.right - width):
        left, right = round(edge - width + margin), round(edge - margin)
        if left < right and bottom < top and not any(a < right and left < b for a, b in taken):
            return box.page, (left, bottom, right, top)
    return None


def _appearance(signer: signers.SimpleSigner, cell: Rectangle) -> StaticStampStyle:
    """The visible signature, in the dossier's font: PDF/A forbids pyHanko's, not embedded."""
    assert signer.signing_cert is not None
    width, height = cell[2] - cell[0], cell[3] - cell[1]
    context = {
        "width": width,
        "height": height,
        "signer": holder(signer.signing_cert.subject),
        "day": datetime.date.today(),
    }
    page = _Page(to_pdf(Templates().render("signed.html", context)), width, height)
    layout = SimpleBoxLayoutRule(AxisAlignment.ALIGN_MID, AxisAlignment.ALIGN_MID)
    return StaticStampStyle(border_width=0, background=page, background_layout=layout)


def sign(content: bytes, name: str, signer: signers.SimpleSigner) -> tuple[bytes, int | None]:
    """The signed dossier, and the page that shows the signature. It shows nowhere if there is no
    room in the box, or no Pango to set it."""
    reader = open_dossier(content, name).reader
    with parsing(name):
        place, used = _free_cell(reader), reader.get_fields() or {}
    try:
        style = _appearance(signer, place[1]) if place else None
    except PangoMissing:
        place = style = None
    field = next(f"Signature{n}" for n in count(1) if f"Signature{n}" not in used)
    page, cell = place or (0, None)
    author = signers.PdfSigner(
        signers.PdfSignatureMetadata(field_name=field, subfilter=fields.SigSeedSubFilter.PADES),
        signer,
        stamp_style=style,
        new_field_spec=fields.SigFieldSpec(field, page, cell),
    )
    signed = BytesIO()
    try:
        writer = IncrementalPdfFileWriter(BytesIO(content))
        in_own_thread(lambda: author.sign_pdf(writer, output=signed))
    except (SigningError, PdfError) as error:
        cause = f"ce PDF ne peut pas être signé (message de pyHanko : {error})"
        raise InputError(cause, name) from error
    return signed.getvalue(), page + 1 if place else None
