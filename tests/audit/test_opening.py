import zlib
from io import BytesIO

import pytest
from pypdf import PdfWriter
from pypdf.generic import NameObject

from checker.audit import container
from checker.dossier import bundle
from tests.command import lisiere
from tests.dossiers import documented_dossier
from tests.forgeries import edited, with_attachment, with_json
from tests.packs import pack_bytes


def _blank():
    writer, saved = PdfWriter(), BytesIO()
    writer.add_blank_page(100, 100)
    writer.write(saved)
    return saved.getvalue()


def _bomb(writer):
    embedded = next(iter(writer.attachment_list)).pdf_object["/EF"]["/F"]
    embedded[NameObject("/Filter")] = NameObject("/FlateDecode")
    embedded._data, embedded.decoded_self = zlib.compress(bytes(90_000_000), 1), None


def _manifest(**changes):
    return lambda pdf: with_json(pdf, bundle.MANIFEST, lambda manifest: manifest.update(changes))


def _project(**changes):
    return lambda pdf: with_json(pdf, bundle.PROJECT, lambda project: project.update(changes))


def _cyclic(pdf):
    facts = [
        {"id": name, "label": name, "for_each": "site", "when": other}
        for name, other in (("hen", "egg"), ("egg", "hen"))
    ]
    return with_attachment(pdf, "004-local.yaml", lambda _: pack_bytes(facts=facts))


REFUSALS = {
    "empty": (lambda _: b"", "n'est pas un PDF"),
    "yaml": (lambda _: b"format: 1\n", "n'est pas un PDF"),
    "another PDF": (lambda _: _blank(), "n'est pas un dossier Lisière"),
    "truncated": (lambda pdf: pdf[: len(pdf) // 2], "tronqué"),
    "garbled": (lambda _: b"%PDF-1.7\nrien\n%%EOF", "endommagé"),
    "encrypted": (lambda pdf: edited(pdf, lambda w: w.encrypt("secret")), "chiffré"),
    "encrypted, no password": (lambda pdf: edited(pdf, lambda w: w.encrypt("", "a")), "chiffré"),
    "compression bomb": (lambda pdf: edited(pdf, _bomb), "trop gros"),
    "later format": (_manifest(format=2), "mettez Lisière à jour"),
    "version with prose": (_manifest(version="1 validé par la préfecture"), "illisible"),
    "file outside": (_project(rules=["/etc/hostname"]), "n'y est pas joint"),
    "layer outside": (_project(sources={"file": "../bois.geojson"}), "recopiez ces données"),
    "cyclic rules": (_cyclic, "hen"),
}


@pytest.mark.parametrize(("spoil", "cause"), REFUSALS.values(), ids=REFUSALS)
def test_what_is_not_a_sound_dossier_is_refused(tmp_path, spoil, cause):
    path = tmp_path / "reçu.pdf"
    path.write_bytes(spoil(documented_dossier()))
    run = lisiere("verify", path)
    assert (run.status, run.out) == (2, "")
    assert cause in run.err


@pytest.mark.parametrize("command", ["verify", "extract"])
def test_an_oversized_file_is_refused(tmp_path, command):
    path = tmp_path / "gros.pdf"
    with path.open("wb") as file:
        file.truncate(container.MAX_PDF_BYTES + 1)
    run = lisiere(command, path)
    assert run.status == 2
    assert "trop gros" in run.err


def test_too_many_pages_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(container, "MAX_PAGES", 3)
    (tmp_path / "long.pdf").write_bytes(documented_dossier())
    assert "plus de 3 pages" in lisiere("verify", tmp_path / "long.pdf").err


def test_a_key_that_a_later_release_adds_to_the_manifest_is_ignored(tmp_path):
    (tmp_path / "d.pdf").write_bytes(_manifest(added_later=True)(documented_dossier()))
    assert lisiere("extract", tmp_path / "d.pdf").status == 0
