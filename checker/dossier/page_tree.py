"""A page made ready for WeasyPrint. The work is done on the parsed tree: rewriting the HTML could
turn a user's text into markup."""

import base64
import re
from xml.etree.ElementTree import Element, tostring

from checker.dossier.fonts import within_font

_SVG = "{http://www.w3.org/2000/svg}svg"
_XMLNS = "{http://www.w3.org/2000/xmlns/}xmlns"
_BLOCK = re.compile(r"t[rdh]|table|li|ul|h\d|p|div|section")
_ROOT_COLOUR = re.compile(r"(--[\w-]+): *(#[0-9a-fA-F]+);")


def prepare(root: Element) -> None:
    """Keeps the text within the font, and spares the layout work that changes nothing."""
    for element in root.iter():
        element.text = element.text and within_font(element.text)
        element.tail = element.tail and within_font(element.tail)
        for name, value in element.items():
            if name.startswith("data-"):  # printed in the margins
                element.set(name, within_font(value))
        _drop_idle_line_breaks(element)
    for plan in [svg for svg in root.iter(_SVG) if svg.get("role") == "img"]:
        _as_image(plan)
    _write_colours_out(root)


def _is_block(element: Element) -> bool:
    return isinstance(element.tag, str) and bool(_BLOCK.fullmatch(element.tag))


def _drop_idle_line_breaks(parent: Element) -> None:
    """One before a block's tag would become a box, only to be thrown away."""
    following = [*parent, parent]
    if parent.text and not parent.text.strip("\n") and _is_block(following[0]):
        parent.text = None
    for child, after in zip(parent, following[1:], strict=True):
        if child.tail and not child.tail.strip("\n") and _is_block(after):
            child.tail = None


def _as_image(plan: Element) -> None:
    """The style sheet would be matched against each shape of an inline plan."""
    tail, plan.tail = plan.tail, None
    plan.attrib.pop(_XMLNS, None)  # the parser keeps it, and it would be written twice
    data = base64.b64encode(tostring(plan, "utf-8")).decode()
    plan.clear()
    plan.tag, plan.tail = "img", tail
    plan.set("src", f"data:image/svg+xml;base64,{data}")


def _write_colours_out(root: Element) -> None:
    """WeasyPrint parses a `var()` anew for every element. A colour that is set only once, on the
    root, can be written in its place."""
    sheets = list(root.iter("style"))
    inline = (element.get("style", "") for element in root.iter())
    css = "".join([*(sheet.text or "" for sheet in sheets), *inline])
    declared = re.search(r":root *\{[^}]*", css)
    for name, colour in _ROOT_COLOUR.findall(declared[0]) if declared else ():
        if css.count(f"{name}:") == 1:
            for sheet in sheets:
                sheet.text = sheet.text and sheet.text.replace(f"var({name})", colour)
