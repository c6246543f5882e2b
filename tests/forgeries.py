"""Ways to tamper with a dossier, as someone with a PDF editor would."""

import json
from io import BytesIO

from pypdf import PdfWriter
from pypdf.generic import DecodedStreamObject, NameObject

from checker.assessment import assess
from checker.dossier import bundle, render_html
from checker.dossier.pdf import to_pdf


def edited(pdf, edit):
    writer = PdfWriter(clone_from=BytesIO(pdf))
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


def with_content(pdf, number, change):
    """`change` maps a page's drawing instructions to new ones."""

    def edit(writer):
        page = writer.pages[number - 1]
        before = page["/Contents"].get_data()
        after = change(before)
        assert after != before
        page[NameObject("/Contents")] = writer._add_object(stream(after))

    return edited(pdf, edit)


def painted_over(pdf, number, instructions):
    return with_content(pdf, number, lambda content: b"q\n" + content + b"\nQ\n" + instructions)


def retypeset(project, rules, *replacements):
    """Genuine attachments, under pages made from altered HTML."""
    assessment = assess(project, rules)
    html = render_html(project, assessment, rules)
    for old, new in replacements:
        assert old in html
        html = html.replace(old, new, 1)
    return to_pdf(html, bundle.attachments(project, assessment, rules, None, None))
