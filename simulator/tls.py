"""A certificate for a classroom, which has nobody to issue one."""

from datetime import UTC, datetime, timedelta
from ipaddress import ip_address
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa

_LASTS = timedelta(days=825)  # the longest that Safari accepts


def certificate(folder: Path, host: str) -> Path:
    """A file with a key and its certificate. One that is there already is used as it is."""
    path = folder / "tls.pem"
    if not path.exists():
        path.touch(mode=0o600)
        path.write_bytes(_self_signed(host))
    return path


def _self_signed(host: str) -> bytes:
    key, now = rsa.generate_private_key(65537, 2048), datetime.now(UTC)
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, "Safeworking Simulator")])
    try:
        subject: x509.GeneralName = x509.IPAddress(ip_address(host))
    except ValueError:
        subject = x509.DNSName(host)
    signed = (
        x509.CertificateBuilder(
            name, name, key.public_key(), x509.random_serial_number(), now, now + _LASTS
        )
        .add_extension(x509.SubjectAlternativeName([subject]), critical=False)
        .sign(key, hashes.SHA256())
    )
    pem, plain = serialization.Encoding.PEM, serialization.NoEncryption()
    private = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, plain)
    return private + signed.public_bytes(pem)
