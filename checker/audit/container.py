"""A stranger's PDF, opened within limits."""

import logging
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO

from pypdf import PdfReader, apply_configuration
from pypdf.errors import LimitReachedError

from checker.dossier.bundle import MAX_EMBEDDED_BYTES
from checker.errors import InputError
from checker.french import megabytes, number
from checker.inputs.files import check_size

#: A PDF to read
MAX_PDF_BYTES = 120_000_000
#: Its pages
MAX_PAGES = 3_000
#: Its attachments
MAX_ATTACHMENTS = 600
_SIGNATURE_WITHIN = 1024

for _library in ("pypdf", "pyhanko", "pyhanko_certvalidator"):  # their English warnings are noise
    logging.getLogger(_library).addHandler(logging.NullHandler())
    warnings.filterwarnings("ignore", module=_library)


def is_pdf(content: bytes) -> bool:
    return b"%PDF-" in content[:_SIGNATURE_WITHIN]


@contextmanager
def parsing(name: str) -> Iterator[None]:
    """pypdf reads lazily, and a malformed object can raise nearly anything."""
    try:
        with apply_configuration(jbig2dec_binary=None):  # or a stream could start that program
            yield
    except InputError:
        raise
    except LimitReachedError as error:
        raise InputError("ce PDF est trop gros une fois décompressé", name) from error
    except Exception as error:
        raise InputError("ce PDF est endommagé ; demandez-en un nouvel envoi", name) from error


def open_pdf(content: bytes, name: str) -> PdfReader:
    check_size(len(content), MAX_PDF_BYTES, name)
    if not is_pdf(content):
        raise InputError("ce fichier n'est pas un PDF, donc pas un dossier Lisière", name)
    if b"%%EOF" not in content[-_SIGNATURE_WITHIN:]:
        raise InputError("ce PDF est tronqué ; demandez-en un nouvel envoi", name)
    encrypted = InputError("ce PDF est chiffré, ce qu'un dossier Lisière n'est jamais", name)
    with parsing(name):
        try:
            reader = PdfReader(BytesIO(content))
        except Exception as error:
            if b"/Encrypt" in content:
                raise encrypted from error
            raise
        if reader.is_encrypted:
            raise encrypted
        if len(reader.pages) > MAX_PAGES:
            raise InputError(f"ce PDF compte plus de {number(MAX_PAGES)} pages", name)
    return reader


def read_attachments(reader: PdfReader, name: str) -> list[tuple[str, bytes]]:
    files: list[tuple[str, bytes]] = []
    total = 0
    with parsing(name):
        for attachment in reader.attachment_list:
            files.append((str(attachment.name), bytes(attachment.content)))
            total += len(files[-1][1])
            if len(files) > MAX_ATTACHMENTS or total > MAX_EMBEDDED_BYTES:
                raise InputError(
                    f"ce PDF contient plus de {MAX_ATTACHMENTS} pièces jointes ou plus de "
                    f"{megabytes(MAX_EMBEDDED_BYTES)} de pièces jointes",
                    name,
                )
    return files
