"""Photographs and logos, decoded within limits and saved again, never shown as received."""

import base64
import warnings
from io import BytesIO

from PIL import Image, ImageFile, ImageOps

from checker.errors import InputError

# A JPEG is decoded at a fraction of its size; a PNG has to be decoded whole.
#: Millions of pixels in a JPEG
_JPEG_MEGAPIXELS = 65
#: Millions of pixels in a PNG
_PNG_MEGAPIXELS = 25
MAX_MEGAPIXELS = {"JPEG": _JPEG_MEGAPIXELS, "MPO": _JPEG_MEGAPIXELS, "PNG": _PNG_MEGAPIXELS}
SUFFIXES = (".jpg", ".jpeg", ".png")
_SIGNATURES = (b"\xff\xd8\xff", b"\x89PNG\r\n\x1a\n")


def is_picture(content: bytes, name: str) -> bool:
    return content.startswith(_SIGNATURES) or name.lower().endswith(SUFFIXES)


def decode(content: bytes, name: str, longest_side: int) -> Image.Image:
    """The picture upright, in RGB on white, and no larger than asked."""
    too_large = InputError(
        f"image trop grande : au plus {MAX_MEGAPIXELS['JPEG']} millions de pixels en JPEG "
        f"et {MAX_MEGAPIXELS['PNG']} millions en PNG ; réduisez-la",
        name,
    )
    ImageFile.LOAD_TRUNCATED_IMAGES = False  # importing WeasyPrint turns it on for the process
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            image = Image.open(BytesIO(content), formats=("JPEG", "PNG"))
            if image.width * image.height > MAX_MEGAPIXELS[image.format or ""] * 1e6:
                raise too_large
            image.draft("RGB", (longest_side, longest_side))
            upright = ImageOps.exif_transpose(image)
    except Image.DecompressionBombError as error:
        raise too_large from error
    except (OSError, ValueError, SyntaxError) as error:
        raise InputError("image illisible ; un fichier PNG ou JPEG est attendu", name) from error
    if upright.mode.startswith("I"):  # 16-bit grey, which a plain conversion would clip to white
        upright = upright.point(lambda level: level / 256)
    if upright.mode == "RGB" and not upright.has_transparency_data:
        upright.thumbnail((longest_side, longest_side))
        return Image.frombytes("RGB", upright.size, upright.tobytes())  # without its metadata
    picture = upright.convert("RGBA")
    picture.thumbnail((longest_side, longest_side))
    paper = Image.new("RGB", picture.size, "white")
    paper.paste(picture, mask=picture)
    return paper


def data_url(picture: Image.Image, sharp: bool = False) -> str:
    """`sharp` keeps the coloured edges of a logo."""
    saved = BytesIO()
    picture.save(saved, "JPEG", quality=95 if sharp else 75, subsampling=0 if sharp else 2)
    return "data:image/jpeg;base64," + base64.b64encode(saved.getvalue()).decode()
