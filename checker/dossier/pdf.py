"""HTML to PDF/A-3, with no file read and no address fetched. The only importer of WeasyPrint."""

import contextlib
import datetime
import gc
import io
import threading
from collections.abc import Iterator, Sequence
from typing import Any

from checker.dossier.bundle import Attachment
from checker.errors import InputError

_UNDATED = datetime.date(1970, 1, 1)
_ALLOCATIONS_BETWEEN_COLLECTIONS = 100_000
_ONE_AT_A_TIME = threading.Lock()  # Pango and Fontconfig are not safe across threads


def load_weasyprint() -> Any:
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints English advice on failure
            import weasyprint
    except OSError as error:
        raise InputError(
            "la bibliothèque Pango manque pour écrire un PDF. Sous Debian ou Ubuntu : sudo apt "
            "install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-liberation "
            "fonts-dejavu-core ; sous macOS : brew install pango"
        ) from error
    return weasyprint


@contextlib.contextmanager
def rare_collections() -> Iterator[None]:
    """Layout makes millions of objects that stay alive; looking for garbage among them at
    Python's usual pace takes a third of the time."""
    usual = gc.get_threshold()
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def to_pdf(
    html: str, attachments: Sequence[Attachment] = (), date: datetime.date | None = None
) -> bytes:
    """The clock is never read: `date` stands for it."""
    stamp = datetime.datetime.combine(max(date or _UNDATED, _UNDATED), datetime.time())
    with _ONE_AT_A_TIME, rare_collections():
        weasyprint = load_weasyprint()
        from weasyprint.urls import FatalURLFetchingError

        fetcher = weasyprint.URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)
        files = [
            weasyprint.Attachment(
                file_obj=io.BytesIO(file.content),
                url_fetcher=fetcher,
                name=file.name,
                description=file.description,
                relationship=file.relationship,
                created=stamp,
                modified=stamp,
            )
            for file in attachments
        ]
        try:
            document = weasyprint.HTML(string=html, url_fetcher=fetcher)
            pdf = document.write_pdf(pdf_variant="pdf/a-3b", attachments=files, finisher=_finish)
        except FatalURLFetchingError as error:
            raise InputError(
                f"un modèle ne peut citer ni fichier ni adresse, seulement une URL data: ({error})"
            ) from error
    return bytes(pdf)


def _finish(_document: object, pdf: Any) -> None:
    pdf.catalog["PageMode"] = "/UseOutlines"
    if "AF" in pdf.catalog:  # WeasyPrint lists each associated file twice
        pdf.catalog["AF"][:] = dict.fromkeys(pdf.catalog["AF"])
