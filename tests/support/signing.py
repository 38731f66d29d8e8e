"""A test authority, a signing key that it issued, and poppler's opinion of a signed PDF."""

import shutil
import subprocess
from datetime import UTC, datetime, timedelta
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12

HOLDER = "Test Building Department"
_PASSWORD = "a test key's password"
_AUTHORITY = "Sunpermit Test Authority"
_SIGNING_USES = ("digital_signature", "content_commitment")
_USES = (
    "digital_signature content_commitment key_encipherment data_encipherment key_agreement "
    "key_cert_sign crl_sign encipher_only decipher_only"
)


def make_key(folder, valid_days=(-1, 365), key=None, **limits):
    """Write `authority.pem` and `signing.p12`, and give the environment that signs with them.

    `valid_days` are the certificate's first and last day, counted from now. `limits` may
    be its key's `uses` and its `purposes`.
    """
    folder = Path(folder)
    folder.mkdir(parents=True, exist_ok=True)
    authority_key = rsa.generate_private_key(65537, 2048)
    key = key or rsa.generate_private_key(65537, 2048)
    authority = _certificate(_AUTHORITY, authority_key, authority_key, (-1000, 1000))
    certificate = _certificate(HOLDER, key, authority_key, valid_days, **limits)
    (folder / "authority.pem").write_bytes(authority.public_bytes(serialization.Encoding.PEM))
    encryption = serialization.BestAvailableEncryption(_PASSWORD.encode())
    path = folder / "signing.p12"
    path.write_bytes(
        pkcs12.serialize_key_and_certificates(b"test", key, certificate, [authority], encryption)
    )
    return {"SUNPERMIT_SIGNING_KEY": str(path), "SUNPERMIT_SIGNING_PASSWORD": _PASSWORD}


def pdfsig(pdf, folder):
    """What `pdfsig` says of a PDF when it trusts only the authority that is in `folder`."""
    from tests.support.helpers import unavailable  # it needs Django, which benchmarks do not load

    if not (shutil.which("pdfsig") and shutil.which("certutil")):
        unavailable("pdfsig and certutil are needed: install poppler-utils and libnss3-tools.")
    folder = Path(folder)
    database = f"sql:{folder}"
    if not (folder / "cert9.db").exists():
        trust = ["-A", "-n", _AUTHORITY, "-t", "C,C,C", "-i", folder / "authority.pem"]
        for step in (["-N", "--empty-password"], trust):
            subprocess.run(["certutil", "-d", database, *step], check=True)
    (folder / "checked.pdf").write_bytes(pdf)
    # The certificates name no revocation server, so pdfsig asks none.
    command = ["pdfsig", "-nssdir", database, folder / "checked.pdf"]
    return subprocess.run(command, capture_output=True, text=True, check=False).stdout


def _certificate(holder, key, authority_key, valid_days, uses=_SIGNING_USES, purposes=()):
    is_authority = key is authority_key
    uses = {"key_cert_sign"} if is_authority else uses
    start, end = (datetime.now(UTC) + timedelta(days=days) for days in valid_days)
    builder = (
        x509.CertificateBuilder()
        .subject_name(x509.Name.from_rfc4514_string(f"CN={holder}"))
        .issuer_name(x509.Name.from_rfc4514_string(f"CN={_AUTHORITY}"))
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(start)
        .not_valid_after(end)
        .add_extension(x509.BasicConstraints(is_authority, None), critical=True)
        .add_extension(x509.KeyUsage(**{use: use in uses for use in _USES.split()}), critical=True)
    )
    if purposes:
        builder = builder.add_extension(x509.ExtendedKeyUsage(purposes), critical=False)
    return builder.sign(authority_key, hashes.SHA256())
