"""A certification authority and its signers, made for the tests."""

import datetime
from dataclasses import dataclass
from functools import cache

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import NameOID

PASSWORD = "été sec"
_USAGES = (
    *("digital_signature", "content_commitment", "key_encipherment", "data_encipherment"),
    *("key_agreement", "key_cert_sign", "crl_sign", "encipher_only", "decipher_only"),
)


@dataclass(frozen=True)
class Identity:
    key: ec.EllipticCurvePrivateKey
    certificate: x509.Certificate

    @property
    def pem(self):
        return self.certificate.public_bytes(serialization.Encoding.PEM)

    def p12(self, password=PASSWORD):
        lock = serialization.NoEncryption()
        if password:
            lock = serialization.BestAvailableEncryption(password.encode())
        return pkcs12.serialize_key_and_certificates(b"", self.key, self.certificate, None, lock)


def identity(
    name, issuer=None, days=(-400, 400), usage="digital_signature", extensions=(), key=None
):
    key, now = key or ec.generate_private_key(ec.SECP256R1()), datetime.datetime.now(datetime.UTC)
    subject = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, name)])
    builder = x509.CertificateBuilder(
        issuer.certificate.subject if issuer else subject,
        subject,
        key.public_key(),
        x509.random_serial_number(),
        *(now + datetime.timedelta(days=day) for day in days),
    )
    builder = builder.add_extension(x509.BasicConstraints(usage == "key_cert_sign", None), True)
    if usage:
        builder = builder.add_extension(x509.KeyUsage(**{u: u == usage for u in _USAGES}), True)
    for extension in extensions:
        builder = builder.add_extension(extension, isinstance(extension, x509.ExtendedKeyUsage))
    return Identity(key, builder.sign((issuer.key if issuer else key), hashes.SHA256()))


@cache
def authority():
    return identity("Autorité d'essai", usage="key_cert_sign")


@cache
def firm():
    return identity("Contrôle des Maures", authority())
