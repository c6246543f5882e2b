"""A page of anybody's PDF as a picture. PDFium runs no script and fetches nothing."""

import ctypes
import math
import threading
from typing import Any

from PIL import Image

_ONE_AT_A_TIME = threading.Lock()  # PDFium is not safe across threads


def _fields_as_stamps(page: Any) -> None:
    """PDFium leaves form fields, signatures among them, to its form filler, which skips some."""
    from pypdfium2 import raw

    stamp = ctypes.create_string_buffer("Stamp\0".encode("utf-16-le"))
    for rank in range(raw.FPDFPage_GetAnnotCount(page)):
        annotation = raw.FPDFPage_GetAnnot(page, rank)
        if raw.FPDFAnnot_GetSubtype(annotation) == raw.FPDF_ANNOT_WIDGET:
            raw.FPDFAnnot_SetStringValue(
                annotation, b"Subtype", ctypes.cast(stamp, raw.FPDF_WIDESTRING)
            )
        raw.FPDFPage_CloseAnnot(annotation)


def draw_page(
    pdf: bytes, number: int, pixels_per_point: float, most_pixels: int, annotations: bool = True
) -> Image.Image | None:
    """Page `number`, from 0, in RGB; smaller than asked if it would exceed `most_pixels`.
    None if the file or the page cannot be read."""
    import pypdfium2

    with _ONE_AT_A_TIME:
        try:
            with pypdfium2.PdfDocument(pdf) as document:
                page: Any = document[number]
                width, height = (max(side, 1) for side in page.get_size())
                scale = min(pixels_per_point, math.sqrt(most_pixels / (width * height)))
                if annotations:
                    _fields_as_stamps(page)
                bitmap = page.render(scale, draw_annots=annotations, may_draw_forms=False)
                picture: Image.Image = bitmap.to_pil().convert("RGB")
                bitmap.close()
                return picture
        except (pypdfium2.PdfiumError, IndexError, ValueError):
            return None
