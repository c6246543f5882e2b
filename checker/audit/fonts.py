"""An embedded font: which character each code stands for, how wide it is, how it is drawn."""

import re
from collections.abc import Iterator
from functools import cached_property
from io import BytesIO
from itertools import pairwise
from typing import Any

_PAIR = re.compile(rb"<([0-9A-Fa-f]{2,4})>\s*<([0-9A-Fa-f]{0,64})>")
_USUAL_WIDTH = 500
_DEEPEST_COMPONENT = 3
_MOST_COMPONENTS = 6


def _blocks(cmap: bytes) -> Iterator[bytes]:
    return (part.partition(b"endbfchar")[0] for part in cmap.split(b"beginbfchar")[1:])


class Font:
    def __init__(self, dictionary: Any) -> None:
        self._composite = dictionary.get("/Subtype") == "/Type0"
        self._glyphs = dictionary["/DescendantFonts"][0].get_object() if self._composite else {}
        self.name = str(dictionary.get("/BaseFont", "")).rpartition("+")[2]
        self.kind = f"{dictionary.get('/Subtype')} {dictionary.get('/Encoding')}"
        if self._glyphs.get("/CIDToGIDMap", "/Identity") != "/Identity":
            self.kind += " remapped"
        cmap = dictionary["/ToUnicode"].get_data() if "/ToUnicode" in dictionary else b""
        self._characters = {
            int(code, 16): bytes.fromhex(text.decode()).decode("utf-16-be", "replace")
            for block in _blocks(cmap)
            for code, text in _PAIR.findall(block)
        }
        table = list(self._glyphs["/W"]) if "/W" in self._glyphs else []
        self._widths = {
            int(first) + offset: float(width)
            for first, widths in pairwise(table)
            if isinstance(widths, list)
            for offset, width in enumerate(widths)
        }

    def read(self, string: bytes) -> tuple[str, float]:
        """The text, and its width in thousandths of the font size."""
        if not self._composite:
            return string.decode("cp1252", "replace"), _USUAL_WIDTH * len(string)
        codes = [int.from_bytes(string[i : i + 2]) for i in range(0, len(string), 2)]
        text = "".join(self._characters.get(code) or "\ufffd" for code in codes)
        return text, sum(self._widths.get(code, _USUAL_WIDTH) for code in codes)

    @cached_property
    def _program(self) -> Any:
        from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

        descriptor = self._glyphs["/FontDescriptor"] if self._composite else {}
        for key in ("/FontFile2", "/FontFile3"):
            if key in descriptor:
                return TTFont(BytesIO(descriptor[key].get_data()), lazy=True)
        return None

    @cached_property
    def edition(self) -> tuple[object, ...]:
        """Equal for two subsets of the same release of a font."""
        head = self._program["head"] if self._program else None
        return (self.name, head.fontRevision, head.created) if head else (self.name,)

    def misdrawn(self, genuine: "Font") -> list[str]:
        """Characters whose outline is not the one that the same font gives them here."""
        shapes: dict[str, list[object]] = {}
        for code, text in genuine._characters.items():
            shapes.setdefault(text, []).append(genuine._outline(code))
        return [
            text
            for code, text in self._characters.items()
            if text in shapes and self._outline(code) not in shapes[text]
        ]

    def _outline(self, code: int) -> object:
        program = self._program
        if program is None or "glyf" not in program or code >= len(program.getGlyphOrder()):
            return None
        return _points(program["glyf"], program.getGlyphName(code), _DEEPEST_COMPONENT)


def _points(glyphs: Any, name: str, depth: int) -> object:
    """Components go by their shape, since each subset numbers them its own way."""
    glyph = glyphs[name]
    if not glyph.isComposite():
        return list(getattr(glyph, "coordinates", ()))
    if not depth or len(glyph.components) > _MOST_COMPONENTS:
        return None
    return [
        (part.getComponentInfo()[1], _points(glyphs, part.glyphName, depth - 1))
        for part in glyph.components
    ]
