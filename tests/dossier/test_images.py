from io import BytesIO

import pytest
from PIL import Image

from checker.dossier.images import decode
from checker.errors import InputError
from tests.dossiers import picture


def saved(image, kind, **options):
    content = BytesIO()
    image.save(content, kind, **options)
    return content.getvalue()


def test_a_phone_photograph_is_turned_upright_and_reduced():
    exif = Image.Exif()
    exif[0x0112] = 6
    assert decode(saved(Image.new("RGB", (800, 400)), "JPEG", exif=exif), "a.jpg", 200).size == (
        100,
        200,
    )


@pytest.mark.parametrize(
    ("image", "kind", "colour"),
    [
        (Image.new("RGBA", (4, 4), (0, 0, 0, 0)), "PNG", (255, 255, 255)),
        (Image.new("I;16", (4, 4), 32768), "PNG", (128, 128, 128)),
        (Image.new("CMYK", (4, 4), (255, 0, 255, 0)), "JPEG", (0, 255, 0)),
    ],
    ids=["transparent", "16 bits", "CMYK"],
)
def test_every_kind_of_picture_comes_out_in_rgb_on_white(image, kind, colour):
    assert decode(saved(image, kind), "a", 10).getpixel((0, 0)) == pytest.approx(colour, abs=2)


@pytest.mark.parametrize("side", [5_100, 14_000])
def test_an_oversized_picture_is_refused(side):
    with pytest.raises(InputError, match=r"plan\.png : image trop grande"):
        decode(saved(Image.new("1", (side, side)), "PNG"), "plan.png", 100)


@pytest.mark.parametrize("content", [b"", b"<svg/>", picture()[:900], picture("TIFF")], ids=len)
def test_anything_else_is_refused(content, monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # as WeasyPrint leaves it
    with pytest.raises(InputError, match="image illisible"):
        decode(content, "logo.png", 100)
