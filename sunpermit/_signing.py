"""Signing a PDF with the installation's key, so that a PDF reader can tell who issued it.

The libraries are imported where they are used, since a site with no key needs none of them.
"""

import logging
import os
import warnings
from dataclasses import dataclass
from datetime import timedelta
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from celery.signals import celeryd_after_setup
from django.conf import settings
from django.utils import timezone

if TYPE_CHECKING:
    from cryptography.x509 import Certificate

    from sunpermit._pades import PrivateKey

logger = logging.getLogger(__name__)

_NOTICE_OF_EXPIRY = timedelta(days=30)


class UnusableKeyError(Exception):
    """The message names the setting to fix, and never contains a secret."""


@dataclass(frozen=True, repr=False)
class SigningKey:
    private_key: "PrivateKey"
    certificate: "Certificate"
    authorities: list["Certificate"]

    @property
    def holder(self) -> str:
        """The name that a PDF reader shows as the signer's."""
        from cryptography.x509 import NameOID

        subject = self.certificate.subject
        names = subject.get_attributes_for_oid(NameOID.COMMON_NAME)
        return str(names[0].value) if names else subject.rfc4514_string()

    def sign(self, pdf: bytes) -> bytes:
        with warnings.catch_warnings():  # pyHanko's import warns of DSA, whatever the key is
            warnings.filterwarnings("ignore", "DSA is deprecated")
            from sunpermit._pades import sign_pdf

        return sign_pdf(pdf, self.private_key, [self.certificate, *self.authorities])


def signing_key() -> SigningKey | None:
    """The key, if one is set. The file is read each time, so replacing it needs no restart."""
    if not settings.SIGNING_KEY:
        if settings.SIGNING_PASSWORD:
            raise UnusableKeyError(
                "SUNPERMIT_SIGNING_PASSWORD is set, but SUNPERMIT_SIGNING_KEY is not."
            )
        return None
    try:
        content = Path(settings.SIGNING_KEY).expanduser().read_bytes()
    except OSError as error:
        raise UnusableKeyError(
            f"The file in SUNPERMIT_SIGNING_KEY cannot be read: {error.strerror}."
        ) from None
    key = _open(content, os.fsencode(settings.SIGNING_PASSWORD) or None)
    start, end = key.certificate.not_valid_before_utc, key.certificate.not_valid_after_utc
    if not start <= timezone.now() <= end:
        fault = "has expired" if end < timezone.now() else "is not valid yet"
        raise UnusableKeyError(
            f"The certificate in SUNPERMIT_SIGNING_KEY {fault}. "
            f"It runs from {start:%Y-%m-%d %H:%M} to {end:%Y-%m-%d %H:%M} UTC."
        )
    return key


def key_problem() -> str | None:
    """A problem with the key that the administrator must fix now or soon."""
    try:
        key = signing_key()
    except UnusableKeyError as error:
        return f"{error} Official PDFs will wait until this is fixed."
    if key and (end := key.certificate.not_valid_after_utc) < timezone.now() + _NOTICE_OF_EXPIRY:
        return (
            f"The certificate in SUNPERMIT_SIGNING_KEY expires on {end:%Y-%m-%d at %H:%M} UTC. "
            "Replace the file before then, or official PDFs will wait."
        )
    return None


@celeryd_after_setup.connect
def log_key_problem(**kwargs: object) -> None:
    """Called as a worker or the web server starts. Neither stops, since checks need no key."""
    if problem := key_problem():
        logger.warning(problem)


@lru_cache(maxsize=1)
def _open(content: bytes, password: bytes | None) -> SigningKey:
    from cryptography.exceptions import UnsupportedAlgorithm
    from cryptography.hazmat.primitives.asymmetric import ec, rsa
    from cryptography.hazmat.primitives.serialization import pkcs12

    try:
        private_key, certificate, authorities = pkcs12.load_key_and_certificates(content, password)
    except (ValueError, TypeError, UnsupportedAlgorithm):  # TypeError: the password is not UTF-8
        raise UnusableKeyError(
            "The file in SUNPERMIT_SIGNING_KEY cannot be opened. Either it is not a PKCS#12 file "
            "(.p12 or .pfx), or SUNPERMIT_SIGNING_PASSWORD is not its password."
        ) from None
    # PDF readers check no other kinds.
    if not (
        certificate and isinstance(private_key, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey)
    ):
        raise UnusableKeyError(
            "The file in SUNPERMIT_SIGNING_KEY must hold an RSA or elliptic-curve private key "
            "and its certificate."
        )
    if not _may_sign_documents(certificate):
        raise UnusableKeyError(
            "The certificate in SUNPERMIT_SIGNING_KEY was not issued for signing documents, so PDF "
            "readers would not trust it. Ask the authority for a document-signing certificate."
        )
    return SigningKey(private_key, certificate, authorities)


def _may_sign_documents(certificate: "Certificate") -> bool:
    """Authorities name that purpose in many ways, so only what rules it out is refused."""
    from cryptography import x509
    from cryptography.x509.oid import ExtendedKeyUsageOID as Purpose

    for extension in certificate.extensions:
        match uses := extension.value:
            case x509.KeyUsage(digital_signature=False, content_commitment=False):
                return False
            case x509.ExtendedKeyUsage() if set(uses) <= {Purpose.SERVER_AUTH, Purpose.CLIENT_AUTH}:
                return False
    return True
