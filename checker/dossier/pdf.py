"""HTML to PDF/A-3, with no file read and no address fetched."""

import contextlib
import datetime
import importlib
import io
import platform
import shutil
import threading
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from checker.dossier import fonts
from checker.dossier.page_tree import prepare
from checker.errors import InputError

# The id of an element, and of the named destination that gives its frame in the PDF.
SIGNATURE_BOX = "signature-box"
_POINTS_PER_PIXEL = 0.75
_UNDATED = datetime.date(1970, 1, 1)
_ALREADY_PACKED = ("/image#2fjpeg", "/image#2fpng", "/application#2fpdf")
_ONE_AT_A_TIME = threading.Lock()  # Pango and Fontconfig are not safe across threads
_PANGO_PACKAGES = {
    "apt-get": "install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "dnf": "install pango",
    "pacman": "-S pango",
    "apk": "add pango",
}


@dataclass(frozen=True)
class Attachment:
    name: str
    content: bytes
    description: str
    relationship: str


class PangoMissing(InputError):
    """Nothing is wrong with the input: this computer cannot make a PDF."""


def _pango_steps() -> str:
    if platform.system() == "Windows":
        return (
            "Installez MSYS2 (www.msys2.org) dans le dossier proposé, puis tapez dans sa fenêtre "
            "« UCRT64 » : pacman -S mingw-w64-ucrt-x86_64-pango"
        )
    if platform.system() == "Darwin":
        return (
            "Installez Homebrew (brew.sh), puis tapez : brew install pango ; "
            'export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"'
        )
    for manager, packages in _PANGO_PACKAGES.items():
        if shutil.which(manager):
            return f"Tapez : sudo {manager} {packages}"
    return "Installez le paquet « pango » de votre système."


def load_weasyprint() -> Any:
    try:
        # It prints English advice on failure, and warns on a machine that has no font.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint
    except OSError as error:
        raise PangoMissing(
            "la bibliothèque Pango manque pour écrire un PDF ; tout le reste fonctionne, le "
            f"dossier en HTML compris. {_pango_steps()}"
        ) from error
    return weasyprint


def libraries() -> str:
    """The versions of the libraries that can move a line, a contour or a pixel of a PDF."""
    with _ONE_AT_A_TIME:
        load_weasyprint()
    from weasyprint.text.ffi import pango

    names = ("weasyprint", "pydyf", "PIL", "numpy", "shapely")
    versions = [f"{name} {importlib.import_module(name).__version__}" for name in names]
    return ", ".join([*versions, f"pango {pango.pango_version()}"])


def to_pdf(
    html: str, attachments: Sequence[Attachment] = (), date: datetime.date | None = None
) -> bytes:
    """The page as a PDF with its attachments. `date` dates them: the clock is never read."""
    stamp = datetime.datetime.combine(max(date or _UNDATED, _UNDATED), datetime.time())
    with _ONE_AT_A_TIME:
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
            prepare(document.etree_element)
            pdf = document.write_pdf(
                font_config=fonts.font_configuration(),
                full_fonts=True,  # a subset's bytes would depend on the machine's HarfBuzz
                pdf_variant="pdf/a-3b",
                attachments=files,
                finisher=_finish,
            )
        except FatalURLFetchingError as error:
            raise InputError(
                f"un modèle ne peut citer ni fichier ni adresse, seulement une URL data: ({error})"
            ) from error
    return bytes(pdf)


def _finish(document: Any, pdf: Any) -> None:
    pdf.catalog["PageMode"] = "/UseOutlines"
    if "AF" in pdf.catalog:  # WeasyPrint lists each associated file twice
        pdf.catalog["AF"][:] = dict.fromkeys(pdf.catalog["AF"])
    for page in document.pages:
        if SIGNATURE_BOX in page.anchors:
            _frame_destination(pdf.catalog["Names"]["Dests"]["Names"], page)
            break
    for rank, thing in enumerate(pdf.objects):
        extra = getattr(thing, "extra", {})
        if extra.get("Type") == "/EmbeddedFile" and extra["Subtype"] in _ALREADY_PACKED:
            pdf.objects[rank] = _PackedFile(thing)


class _PackedFile:
    """An attachment that is stored as it is. pydyf writes `indirect`, then joins every object's
    `data` to hash them, which would hold all the photographs in memory twice more."""

    free, compressible = "n", False

    def __init__(self, stream: Any) -> None:
        stream.compress = False
        self._stream, self.number, self.generation = stream, stream.number, stream.generation
        self.data = stream.extra["Params"].data  # with the content's checksum

    @property
    def indirect(self) -> Any:
        return self._stream.indirect


def _frame_destination(names: list[Any], page: Any) -> None:
    """Give the signature box's destination its whole frame: WeasyPrint records only a corner."""
    left, top, right, bottom = page.anchors[SIGNATURE_BOX]
    frame = (left, page.height - bottom, right, page.height - top)
    for name, destination in zip(names[::2], names[1::2], strict=True):
        if name.string == SIGNATURE_BOX:
            destination[1:] = ["/FitR", *(round(side * _POINTS_PER_PIXEL, 2) for side in frame)]
