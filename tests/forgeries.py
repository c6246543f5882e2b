"""Ways to tamper with a dossier, as someone with a PDF editor would."""

import json
import re
from io import BytesIO

import pypdfium2
from fontTools.ttLib import TTFont
from pypdf import PdfWriter
from pypdf.generic import (
    DecodedStreamObject,
    DictionaryObject,
    NameObject,
    NumberObject,
    RectangleObject,
)

from checker.assessment import assess
from checker.dossier import bundle, render_html
from checker.dossier.pdf import to_pdf

CORNER = (500, 2, 590, 18)  # of an A4 page, under its footer


def edited(pdf, edit, incremental=False):
    writer = PdfWriter(BytesIO(pdf), incremental=incremental)
    edit(writer)
    saved = BytesIO()
    writer.write(saved)
    return saved.getvalue()


def stream(data):
    made = DecodedStreamObject()
    made.set_data(data)
    return made


def with_attachment(pdf, name, change):
    """`change` maps the attachment's bytes to new ones."""

    def edit(writer):
        file = next(file for file in writer.attachment_list if file.name == name)
        replacement = writer._add_object(stream(change(file.content)))
        file.pdf_object["/EF"][NameObject("/F")] = replacement

    return edited(pdf, edit)


def with_json(pdf, name, change):
    """`change` alters the attachment's document in place."""

    def rewrite(content):
        document = json.loads(content)
        change(document)
        return json.dumps(document).encode()

    return with_attachment(pdf, name, rewrite)


def with_content(pdf, number, change, incremental=False):
    """`change` maps a page's drawing instructions to new ones."""

    def edit(writer):
        page = writer.pages[number - 1]
        before = page.get_contents().get_data()
        after = change(before)
        assert after != before
        page[NameObject("/Contents")] = writer._add_object(stream(after))

    return edited(pdf, edit, incremental)


def painted_over(pdf, number, instructions, incremental=False):
    def paint(content):
        return b"q\n" + content + b"\nQ\n" + instructions

    return with_content(pdf, number, paint, incremental)


def names(**entries):
    return DictionaryObject({NameObject(f"/{k}"): NameObject(f"/{v}") for k, v in entries.items()})


def place_of(pdf, number, words):
    """The rectangle of the first `words` on a page, from 0."""
    text = pypdfium2.PdfDocument(pdf)[number].get_textpage()
    text.count_rects(*text.search(words, match_case=True).get_next())
    return text.get_rect(0)


def stamped(pdf, number, place, look=b"0 0 9 9 re f", subtype="Stamp", flags=4, incremental=False):
    """With an annotation whose `look`, nine units square, fills the rectangle `place`."""

    def edit(writer):
        form = stream(look)
        form.update(names(Subtype="Form") | {NameObject("/BBox"): RectangleObject((0, 0, 9, 9))})
        stamp = names(Type="Annot", Subtype=subtype, FT="Sig")
        stamp[NameObject("/Rect")] = RectangleObject(place)
        stamp[NameObject("/F")] = NumberObject(flags)
        stamp[NameObject("/AP")] = DictionaryObject({NameObject("/N"): writer._add_object(form)})
        writer.add_annotation(number, stamp)

    return edited(pdf, edit, incremental)


def claiming(pdf, **release):
    """The manifest and the result name another release, alike."""
    shared = {key: release[key] for key in ("version", "rules_fingerprint") if key in release}
    pdf = with_json(pdf, bundle.MANIFEST, lambda manifest: manifest.update(release))
    return with_json(pdf, bundle.RESULT, lambda result: result.update(shared))


def with_glyphs(pdf, change):
    """`change` takes a font's outlines by name, and the name of each character's glyph."""

    def edit(writer):
        for font in writer.pages[0]["/Resources"]["/Font"].values():
            descriptor = font.get_object()["/DescendantFonts"][0].get_object()["/FontDescriptor"]
            program = TTFont(BytesIO(descriptor["/FontFile2"].get_data()), recalcBBoxes=False)
            change(program["glyf"], {chr(c): name for c, name in program.getBestCmap().items()})
            saved = BytesIO()
            program.save(saved)
            descriptor[NameObject("/FontFile2")] = writer._add_object(stream(saved.getvalue()))

    return edited(pdf, edit)


def with_unseen_negation(pdf):
    """Every "Non " is drawn as one empty glyph that declares those four characters, so that the
    pages read "conforme" while their text still says "Non conforme"."""

    def edit(writer):
        patterns = []
        for font in writer.pages[0]["/Resources"]["/Font"].values():
            font = font.get_object()
            table = font["/ToUnicode"].get_data()
            *word, space, empty = (
                re.search(rb"<(\w+)> <%04x>" % ord(letter), table)[1] for letter in "Non \u202f"
            )
            table = table.replace(b"<%s> <202f>" % empty, b"<%s> <004e006f006e0020>" % empty)
            font[NameObject("/ToUnicode")] = writer._add_object(stream(table))
            patterns.append((rb"(?:>-?\d+<)?".join([*word, space]), empty))
        for page in writer.pages:
            content = page["/Contents"].get_data()
            for pattern, empty in patterns:
                content = re.sub(pattern, empty, content)
            page[NameObject("/Contents")] = writer._add_object(stream(content))

    return edited(pdf, edit)


def retypeset(project, rules, *replacements):
    """Genuine attachments, under pages made from altered HTML."""
    assessment = assess(project, rules)
    html = render_html(project, assessment, rules)
    for old, new in replacements:
        assert old in html
        html = html.replace(old, new, 1)
    return to_pdf(html, bundle.attachments(project, assessment, rules, None, None))
