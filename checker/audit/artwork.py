"""Compares what pages show besides text: drawings, pictures, backgrounds and rules."""

from collections.abc import Iterator
from itertools import zip_longest

from PIL import ImageChops

from checker.audit.marks import Drawing, Page, Picture
from checker.dossier import images
from checker.errors import InputError

_DRAWING_TOLERANCE_MM = 0.15
_JPEG_TOLERANCE = 12  # of 255, between blocks: two versions of an encoder round differently
_PICTURE_SETTINGS = ("/Width", "/Height", "/ColorSpace", "/Filter", "/Decode", "/SMask", "/Mask")


def _close(one: tuple[float, ...], other: tuple[float, ...], tolerance: float) -> bool:
    return len(one) == len(other) and all(
        abs(a - b) <= tolerance for a, b in zip(one, other, strict=True)
    )


def _drawings(pages: list[Page]) -> Iterator[tuple[int, Drawing, bool]]:
    """Each drawing, and whether it starts a figure: only a whole figure may move up or down."""
    for page in pages:
        matrix = None
        for drawing in page.drawings:
            yield page.number, drawing, drawing.matrix != matrix
            matrix = drawing.matrix


def drawing_differences(found: list[Page], expected: list[Page]) -> Iterator[str]:
    for shown, meant in zip_longest(_drawings(found), _drawings(expected)):
        if not (shown and meant and shown[2] == meant[2] and _same_drawing(shown[1], meant[1])):
            page = (shown or meant)[0]
            yield f"Page {page} : le plan a été modifié, ou un tracé a été ajouté ou retiré."
            return


def _same_drawing(shown: Drawing, meant: Drawing) -> bool:
    return (
        shown.style == meant.style
        and _close(shown.matrix[:5], meant.matrix[:5], 0.01)
        and _close(shown.coordinates, meant.coordinates, _DRAWING_TOLERANCE_MM)
    )


def picture_differences(found: list[Page], expected: list[Page]) -> Iterator[str]:
    shown, meant = (
        [(p.number, i) for p in pages for i in p.pictures] for pages in (found, expected)
    )
    for one, other in zip_longest(shown, meant):
        if not (one and other and _same_picture(one[1], other[1])):
            yield f"Page {(one or other)[0]} : une image a été ajoutée, retirée ou modifiée."
            if len(shown) != len(meant):
                return


def _same_picture(shown: Picture, meant: Picture) -> bool:
    sizes = [(p.box[2] - p.box[0], p.box[3] - p.box[1]) for p in (shown, meant)]
    if not _close(sizes[0], sizes[1], 1) or any(
        shown.stream.get(key) != meant.stream.get(key) for key in _PICTURE_SETTINGS
    ):
        return False
    one, other = shown.stream.get_data(), meant.stream.get_data()
    if one == other:
        return True
    try:
        first, second = (images.decode(data, "", 2000).reduce(4) for data in (one, other))
    except InputError:
        return False
    gap = ImageChops.difference(first, second).tobytes()
    return first.size == second.size and max(gap) <= _JPEG_TOLERANCE


def laid_out_alike(found: list[Page], expected: list[Page]) -> bool:
    """Whether every line of text lies where it does here, as it will with the same fonts."""
    shown, meant = ([run.box for p in pages for run in p.runs] for pages in (found, expected))
    return len(shown) == len(meant) and all(map(_close, shown, meant, [0.01] * len(meant)))


def patch_differences(found: list[Page], expected: list[Page], exact: bool) -> Iterator[str]:
    """Backgrounds and rules follow the layout: with another one, only their colours are known."""
    colours = {patch.colour for page in expected for patch in page.patches}
    effects = set().union(*(page.effects for page in expected))
    for page, twin in zip_longest(found, expected[: len(found)]):
        if page.effects - effects:
            yield f"Page {page.number} : un calque ou un effet graphique a été ajouté."
        foreign = any(patch.colour not in colours for patch in page.patches)
        if foreign or (exact and not (twin and _same_patches(page, twin))):
            yield f"Page {page.number} : un aplat ou un filet a été ajouté ou modifié."


def _same_patches(page: Page, twin: Page) -> bool:
    shown, meant = (
        tuple(n for patch in p.patches for part in (patch.colour, *patch.boxes) for n in part)
        for p in (page, twin)
    )
    return _close(shown, meant, 0.1)
