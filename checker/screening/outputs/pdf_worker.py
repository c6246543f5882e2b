"""Laying out the PDF, in another process if a core is free while the table is written."""

from concurrent.futures import Future
from contextlib import suppress
from typing import Self

from checker.dossier.pdf import to_pdf
from checker.pool import Crash, Pool

_LIMIT_S = 900


def _pdf_or_none(html: str) -> bytes | None:
    with suppress(Exception):
        return to_pdf(html)
    return None


class PdfWorker:
    """Makes a PDF in another process. If that fails, `finish` retries here and raises."""

    def __init__(self) -> None:
        self._pool: Pool | None = None
        self._html = ""
        self._job: Future[bytes | None] | None = None

    def warm_up(self) -> None:
        """Starts the other process, which loads the libraries and the fonts."""
        self._pool = Pool(1, [__name__])
        self._pool.submit(_pdf_or_none, "", limit_s=_LIMIT_S)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._pool:
            self._pool.close()

    def start(self, html: str) -> None:
        self._html = html
        if self._pool:
            self._job = self._pool.submit(_pdf_or_none, html, limit_s=_LIMIT_S)

    def finish(self) -> bytes:
        with suppress(Crash, OSError):
            if self._job and (pdf := self._job.result()):
                return pdf
        return to_pdf(self._html)
