"""The PAdES signature itself. pyHanko is slow to import, so only a process that signs does."""

import io

from asn1crypto import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa
from cryptography.hazmat.primitives.serialization import Encoding
from cryptography.x509 import Certificate
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, PdfSigner, Signer
from pyhanko.sign.fields import SigSeedSubFilter
from pyhanko_certvalidator.registry import SimpleCertificateStore

PrivateKey = rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey


class _LoadedSigner(Signer):
    """pyHanko's own signer checks the key at every use, which takes 0.4 s at 4,096 bits."""

    def __init__(self, key: PrivateKey, chain: list[Certificate]) -> None:
        certificates = [x509.Certificate.load(each.public_bytes(Encoding.DER)) for each in chain]
        registry = SimpleCertificateStore.from_certs(certificates)  # type: ignore[no-untyped-call]
        super().__init__(signing_cert=certificates[0], cert_registry=registry)
        self.key = key

    async def async_sign_raw(
        self, data: bytes, digest_algorithm: str, dry_run: bool = False
    ) -> bytes:
        digest = getattr(hashes, digest_algorithm.upper())()
        if isinstance(self.key, rsa.RSAPrivateKey):
            return self.key.sign(data, padding.PKCS1v15(), digest)
        return self.key.sign(data, ec.ECDSA(digest))


def sign_pdf(pdf: bytes, key: PrivateKey, chain: list[Certificate]) -> bytes:
    """Append an invisible signature. The key's own certificate is the first of `chain`."""
    metadata = PdfSignatureMetadata("Issuer", subfilter=SigSeedSubFilter.PADES)
    writer, signed = IncrementalPdfFileWriter(io.BytesIO(pdf)), io.BytesIO()
    PdfSigner(metadata, _LoadedSigner(key, chain)).sign_pdf(writer, output=signed)
    return signed.getvalue()
