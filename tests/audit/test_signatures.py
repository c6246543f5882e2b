import datetime
import json
import re
import shutil
import socket
import subprocess
from functools import cache
from io import BytesIO
from pathlib import Path

import pytest
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding, pkcs7
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from pyhanko.sign.timestamps import DummyTimeStamper
from pyhanko.stamp import TextStamp, TextStampStyle
from pypdf import PdfReader
from pypdf.annotations import FreeText
from starlette.testclient import TestClient

from checker.audit import signing, verify
from checker.audit.pages.frame import POINTS_PER_MM, signature_box
from checker.audit.signatures import in_own_thread
from checker.dossier import bundle
from checker.web.app import create_app
from tests.certificates import PASSWORD, authority, firm, identity
from tests.command import lisiere
from tests.dossiers import documented_dossier
from tests.forgeries import edited, painted_over, place_of

FIRST_RELEASE = Path(__file__).with_name("format-1.pdf")
VARIABLE = "LISIERE_CERTIFICATE_PASSWORD"


def sign(pdf):
    return signing.sign(pdf, "d.pdf", signing.open_certificate(firm().p12(), PASSWORD, "f.p12"))[0]


@cache
def signed():
    return sign(documented_dossier())


def signed_elsewhere(pdf, who=None, place=(0, None), moment=None, **settings):
    """By pyHanko alone, with its own defaults and appearance."""
    signer = signers.SimpleSigner.load_pkcs12_data((who or firm()).p12(None), ())
    author = signers.PdfSigner(
        signers.PdfSignatureMetadata(field_name="Visa", **settings),
        signer,
        new_field_spec=fields.SigFieldSpec("Visa", *place),
    )
    if moment:
        start = author.init_signing_session

        def backdated(*arguments, **options):
            session = start(*arguments, **options)
            session.system_time = moment
            return session

        author.init_signing_session = backdated
    writer = IncrementalPdfFileWriter(BytesIO(pdf))
    return in_own_thread(lambda: author.sign_pdf(writer)).getvalue()


def box_of(pdf):
    return signature_box(PdfReader(BytesIO(pdf)))


@pytest.fixture
def desk(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv(VARIABLE, PASSWORD)
    Path("d.pdf").write_bytes(documented_dossier())
    Path("firme.p12").write_bytes(firm().p12())
    Path("autorite.pem").write_bytes(authority().pem)
    return tmp_path


def test_signing_appends_to_the_dossier_and_verify_names_the_signer(desk):
    assert lisiere("sign", "d.pdf", "--certificate", "firme.p12").status == 0
    assert Path("d.pdf").read_bytes().startswith(documented_dossier())
    run = lisiere("verify", "d.pdf")
    assert run.status == 0
    assert "Signé par « Contrôle des Maures »" in run.out
    assert "Rien n'a changé depuis. Faute d'autorité de confiance" in run.out
    assert "une signature figure dans le cadre" in run.out
    run = lisiere("verify", "d.pdf", "--trust", "autorite.pem", "--format", "json")
    report = json.loads(run.out)
    assert (run.status, report["trusted"], report["signatures"][0]["trust"]) == (0, True, "trusted")


def test_a_copy_is_signed_with_a_password_that_is_asked_for(desk, monkeypatch):
    monkeypatch.delenv(VARIABLE)
    arguments = "sign", "d.pdf", "--certificate", "firme.p12", "--output"
    assert VARIABLE in lisiere(*arguments, "copie.pdf").err
    monkeypatch.setattr("sys.stdin.isatty", lambda: True)
    monkeypatch.setattr("getpass.getpass", lambda _: PASSWORD)
    monkeypatch.setattr(signing, "_free_cell", lambda _: None)
    assert lisiere(*arguments, "firme.p12").status == 2
    assert "ne s'affiche sur aucune page" in lisiere(*arguments, "copie.pdf").err
    assert Path("d.pdf").read_bytes() == documented_dossier()
    assert verify(Path("copie.pdf").read_bytes(), "d").signatures[0].integrity == "intact"


@pytest.mark.parametrize(
    ("certificate", "cause"),
    [
        (lambda: firm().p12("autre"), "mot de passe incorrect"),
        (lambda: identity("Ancien", days=(-9, -1)).p12(), "a expiré le"),
        (lambda: identity("Futur", days=(1, 9)).p12(), "qu'à partir du"),
        (lambda: identity("Chiffrement", usage="key_agreement").p12(), "pas destiné à signer"),
        (lambda: firm().pem, "n'est pas un certificat .p12"),
        (lambda: b"", "n'est pas un certificat .p12"),
    ],
)
def test_a_certificate_that_cannot_sign_leaves_the_file_as_it_was(desk, certificate, cause):
    Path("firme.p12").write_bytes(certificate())
    run = lisiere("sign", "d.pdf", "--certificate", "firme.p12")
    assert (run.status, cause in run.err) == (2, True)
    assert Path("d.pdf").read_bytes() == documented_dossier()
    assert len(list(desk.iterdir())) == 3


def test_the_signed_file_is_pades_and_keeps_what_pdfa_asks():
    reader = PdfReader(BytesIO(signed()), strict=True)
    xmp = reader.root_object["/Metadata"].get_data().decode()
    assert re.search(r'pdfaid:part(="|>)3', xmp)
    assert re.search(r'pdfaid:conformance(="|>)B', xmp)
    assert reader.trailer["/ID"][0] == PdfReader(BytesIO(documented_dossier())).trailer["/ID"][0]
    (field,) = (field.get_object() for field in reader.root_object["/AcroForm"]["/Fields"])
    assert field["/V"]["/SubFilter"] == "/ETSI.CAdES.detached"
    assert (field["/F"] & 0b100100111, list(field["/AP"])) == (4, ["/N"])  # printed, never hidden
    (font,) = field["/AP"]["/N"]["/Resources"]["/XObject"]["/Page"]["/Resources"]["/Font"].values()
    assert "/FontFile2" in font.get_object()["/DescendantFonts"][0].get_object()["/FontDescriptor"]


@pytest.mark.skipif(not shutil.which("pdfsig"), reason="needs Poppler's pdfsig")
def test_poppler_finds_the_signature_valid(tmp_path):
    (tmp_path / "d.pdf").write_bytes(signed())
    said = subprocess.run(["pdfsig", "-nocert", tmp_path / "d.pdf"], capture_output=True).stdout
    assert b"Signature is Valid" in said
    assert b"Total document signed" in said


def test_a_second_signature_takes_the_next_cell_and_leaves_the_first_whole():
    result = verify(sign(signed()), "d.pdf", trust=[authority().pem])
    assert [s.changes_since for s in result.signatures] == ["additions", "none"]
    assert (result.consistent, result.trusted, len(result.stamps)) == (True, True, 2)


@pytest.mark.parametrize(
    "settings",
    [{}, {"certify": True}, {"md_algorithm": "sha512"}],
    ids=["pkcs7", "certified", "sha512"],
)
def test_an_invisible_signature_by_another_tool_is_read(settings):
    result = verify(
        signed_elsewhere(documented_dossier(), **settings), "d", trust=[authority().pem]
    )
    assert (result.consistent, result.trusted, result.stamps) == (True, True, [])


def test_a_certificate_that_restricts_no_usage_can_sign():
    pdf = signed_elsewhere(documented_dossier(), identity("Firme", authority(), usage=None))
    assert verify(pdf, "d.pdf", trust=[authority().pem]).trusted


def test_a_timestamp_is_an_addition_and_vouches_for_nobody():
    purpose = x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING])
    key = rsa.generate_private_key(65537, 2048)
    clock = identity("Horloge", authority(), extensions=[purpose], key=key)
    own = signers.SimpleSigner.load_pkcs12_data(clock.p12(None), ())
    stamper = signers.PdfTimeStamper(DummyTimeStamper(own.signing_cert, own.signing_key))

    def stamped(pdf):
        writer = IncrementalPdfFileWriter(BytesIO(pdf))
        content = in_own_thread(lambda: stamper.timestamp_pdf(writer, "sha256")).getvalue()
        return verify(content, "d.pdf", trust=[authority().pem])

    both, alone = stamped(signed()), stamped(documented_dossier())
    assert [(s.kind, s.changes_since) for s in both.signatures] == [
        ("signature", "additions"),
        ("timestamp", "none"),
    ]
    assert (both.consistent, both.trusted, alone.consistent, alone.trusted) == (
        True,
        True,
        True,
        False,
    )


def test_a_visible_signature_by_another_tool_must_keep_to_the_box():
    box = box_of(documented_dossier())
    cell = (box.right - 150, box.bottom + 5, box.right - 5, box.top - 5)
    assert verify(signed_elsewhere(documented_dossier(), place=(box.page, cell)), "d").consistent
    over_the_verdict = signed_elsewhere(
        documented_dossier(), place=(0, place_of(documented_dossier(), 0, "Non conforme"))
    )
    assert verify(over_the_verdict, "d").outcome == "contradicted"


def test_a_stamp_added_in_the_box_after_signing_is_an_addition():
    box, writer, saved = box_of(signed()), IncrementalPdfFileWriter(BytesIO(signed())), BytesIO()
    stamp = TextStamp(writer, TextStampStyle(stamp_text="Vu"))
    stamp.apply(box.page, int(box.left + 200), int(box.bottom + 10))
    writer.write(saved)
    result = verify(saved.getvalue(), "d.pdf")
    assert (result.differences, result.signatures[0].changes_since) == ([], "additions")
    assert len(result.stamps) == 2


@pytest.mark.parametrize(
    "change",
    [
        lambda pdf: painted_over(pdf, 1, b"1 g 0 0 595 842 re f", incremental=True),
        lambda pdf: edited(
            pdf, lambda w: w.add_annotation(0, FreeText(text="Vu", rect=(0, 0, 595, 842))), True
        ),
        lambda pdf: edited(pdf, lambda w: w.add_attachment(bundle.REMEDY + ".txt", b"x"), True),
    ],
    ids=["page", "note", "attachment"],
)
def test_a_change_after_signing_is_a_contradiction_in_any_release(change):
    pdf = signed_elsewhere(FIRST_RELEASE.read_bytes())
    result = verify(change(pdf), "d.pdf", trust=[authority().pem])
    assert (result.signatures[0].integrity, result.signatures[0].changes_since) == (
        "intact",
        "content",
    )
    assert (result.outcome, result.trusted) == ("contradicted", False)


def test_the_first_releases_dossier_is_signed_in_its_box():
    box = box_of(FIRST_RELEASE.read_bytes())
    size = box.left, box.right, box.top - box.bottom
    assert size == pytest.approx([mm * POINTS_PER_MM for mm in (18, 192, 34)], abs=1.5)
    result = verify(sign(FIRST_RELEASE.read_bytes()), "d.pdf", trust=[authority().pem])
    assert (result.outcome, result.trusted, len(result.stamps)) == ("unproved", True, 1)


def test_saving_a_signed_file_again_breaks_its_signature():
    result = verify(edited(signed(), lambda writer: None), "d.pdf", trust=[authority().pem])
    assert (result.outcome, result.trusted) == ("contradicted", False)
    assert result.signatures[0].integrity == "broken"


def test_a_signature_of_an_unknown_kind_is_not_passed_over():
    pdf = signed().replace(b"/ETSI.CAdES.detached", b"/adbe.x509.rsa_sha1 ")
    result = verify(pdf, "d.pdf")
    assert (result.outcome, result.signatures[0].integrity) == ("unproved", "unreadable")


def test_an_authority_of_the_same_name_vouches_for_nobody(desk):
    impostor = identity("Contrôle des Maures", identity("Autorité d'essai", usage="key_cert_sign"))
    Path("faux.pdf").write_bytes(signed_elsewhere(documented_dossier(), impostor))
    for name in ("faux.pdf", "d.pdf"):
        run = lisiere("verify", name, "--trust", "autorite.pem")
        assert run.status == 3
        assert "Aucune signature valable ne remonte à votre autorité" in run.out
    assert "PEM ou DER" in lisiere("verify", "d.pdf", "--trust", "firme.p12").err


@pytest.mark.parametrize("label", [None, "PKCS7", "CERTIFICATE"])
def test_authorities_may_come_as_a_p7b_bundle(desk, label):
    other = identity("Autre autorité", usage="key_cert_sign")
    content = pkcs7.serialize_certificates(
        [other.certificate, authority().certificate], Encoding.PEM if label else Encoding.DER
    )
    if label:
        content = content.replace(b"PKCS7", label.encode()).replace(b"\n", b"\r\n")
    Path("autorites.p7b").write_bytes(content)
    Path("d.pdf").write_bytes(signed())
    assert lisiere("verify", "d.pdf", "--trust", "autorites.p7b").status == 0
    Path("autorites.p7b").write_bytes(content[:200])
    assert lisiere("verify", "d.pdf", "--trust", "autorites.p7b").status == 2


@pytest.mark.parametrize(
    ("name", "is_author"),
    [
        ("CONTROLE DES MAURES S.A.S.", True),
        ("Incendie Service", True),
        ("Contrôle des Maures Bis", False),
        ("Contrôle", False),
        ("Mairie", False),
    ],
)
def test_a_signer_who_is_not_the_stated_author_is_pointed_out(name, is_author):
    result = verify(signed_elsewhere(documented_dossier(), identity(name)), "d.pdf")
    assert (result.consistent, result.signatures[0].by_author) == (True, is_author)
    assert any("pas l'auteur déclaré" in text for text in result.warnings) is not is_author


def test_a_stated_date_does_not_revive_an_expired_certificate():
    then = datetime.datetime.now(datetime.UTC) - datetime.timedelta(days=5)
    pdf = signed_elsewhere(
        documented_dossier(), identity("Ancien", authority(), (-9, -1)), moment=then
    )
    result = verify(pdf, "d.pdf", trust=[authority().pem])
    assert (result.signatures[0].trust, result.trusted) == ("expired", False)


def test_the_web_page_names_the_signer_under_the_servers_authority():
    with TestClient(create_app(trust=[authority().pem]), base_url="http://127.0.0.1") as client:
        page = client.post("/ui/verification", content=signed()).json()["html"]
    assert "Le certificat remonte à votre autorité" in page


def test_no_address_that_a_certificate_names_is_called():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        address = x509.UniformResourceIdentifier(f"http://127.0.0.1:{listener.getsockname()[1]}/")
        ways = x509.AuthorityInformationAccessOID
        extensions = [
            x509.AuthorityInformationAccess(
                [x509.AccessDescription(way, address) for way in (ways.OCSP, ways.CA_ISSUERS)]
            ),
            x509.CRLDistributionPoints([x509.DistributionPoint([address], None, None, None)]),
        ]
        relay = identity("Relais", authority(), usage="key_cert_sign")
        for issuer, trusted in ((authority(), True), (relay, False)):
            pdf = signed_elsewhere(
                documented_dossier(), identity("F", issuer, extensions=extensions)
            )
            assert verify(pdf, "d.pdf", trust=[authority().pem]).trusted is trusted
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()
