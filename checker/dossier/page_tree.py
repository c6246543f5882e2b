"""A page made ready for WeasyPrint. The work is done on the parsed tree: rewriting the HTML could
turn a user's text into markup."""

import base64
from xml.etree.ElementTree import Element, tostring

from checker.dossier.fonts import within_font

_SVG = "{http://www.w3.org/2000/svg}svg"
_XMLNS = "{http://www.w3.org/2000/xmlns/}xmlns"


def prepare(root: Element) -> None:
    """Keeps the text within the font, and turns each plan into an image."""
    for element in root.iter():
        element.text = element.text and within_font(element.text)
        element.tail = element.tail and within_font(element.tail)
        for name, value in element.items():
            if name.startswith("data-"):  # printed in the margins
                element.set(name, within_font(value))
    for plan in [svg for svg in root.iter(_SVG) if svg.get("role") == "img"]:
        _as_image(plan)


def _as_image(plan: Element) -> None:
    """Turn an inline SVG into an `img`, or the style sheet would be matched against each shape."""
    tail, plan.tail = plan.tail, None
    plan.attrib.pop(_XMLNS, None)  # the parser keeps it, and it would be written twice
    data = base64.b64encode(tostring(plan, "utf-8")).decode()
    plan.clear()
    plan.tag, plan.tail = "img", tail
    plan.set("src", f"data:image/svg+xml;base64,{data}")
