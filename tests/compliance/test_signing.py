import hashlib
import io

import pytest
from cryptography.hazmat.primitives.asymmetric import ec
from pypdf import PdfReader

from tests.support.helpers import body, installation, job_result
from tests.support.signing import HOLDER, make_key, pdfsig

ACCEPTED = ("Signature is Valid", "Certificate is Trusted", "Total document signed")


@pytest.fixture
def use_key(settings, tmp_path):
    def use(**options):
        environment = make_key(tmp_path, **options)
        settings.SIGNING_KEY = environment["SUNPERMIT_SIGNING_KEY"]
        settings.SIGNING_PASSWORD = environment["SUNPERMIT_SIGNING_PASSWORD"]

    return use


def downloaded(cast, links):
    return body(cast.official.get(links["pdf_url"]))


def test_all_that_a_department_issues_is_signed_and_still_archival(cast, use_key, tmp_path):
    use_key()
    returned, closed = cast.submit(permit_number="B-2"), cast.approved()
    cast.decide(returned, "return", comment="Show the tank.")
    cast.inspect(closed, final=True)
    for url, document in ((returned, "notice"), (closed, "report"), (closed, "certificate")):
        links = cast.issued(url, document)
        pdf = downloaded(cast, links)
        opinion = pdfsig(pdf, tmp_path)
        assert all(words in opinion for words in (*ACCEPTED, "ETSI.CAdES.detached")), opinion
        record = cast.verify(links)
        assert (record["sha256"], record["signed_by"]) == (hashlib.sha256(pdf).hexdigest(), HOLDER)
        assert f"Signed by {HOLDER}" in cast.anonymous.get(links["verify_url"]).text

        reader = PdfReader(io.BytesIO(pdf), strict=True)
        xmp, root = reader.xmp_metadata, reader.root_object
        assert (xmp.pdfaid_part, xmp.pdfaid_conformance) == ("3", "A")
        assert xmp.dc_title["x-default"] == reader.metadata.title
        assert len(reader.trailer["/ID"]) == 2
        assert root.keys() >= {"/OutputIntents", "/StructTreeRoot"}
        # PDF/A wants an annotation printable and not hidden, and drawn unless it has no size.
        (field,) = root["/AcroForm"]["/Fields"]
        assert (field["/F"] & 0b100100111, field["/Rect"]) == (0b100, [0, 0, 0, 0])


def test_a_reader_refuses_a_changed_byte_and_a_strangers_key(cast, use_key, tmp_path):
    use_key(key=ec.generate_private_key(ec.SECP256R1()))
    pdf = downloaded(cast, cast.issued(cast.approved(), "report"))
    assert all(words in pdfsig(pdf, tmp_path) for words in ACCEPTED)
    changed = bytearray(pdf)
    changed[pdf.index(b"stream\n") + 40] ^= 1
    assert "Digest Mismatch" in pdfsig(changed, tmp_path)
    make_key(tmp_path / "stranger")
    assert "Certificate is Trusted" not in pdfsig(pdf, tmp_path / "stranger")


def test_nothing_is_signed_without_a_key(cast):
    links = cast.issued(cast.approved(), "report")
    assert not PdfReader(io.BytesIO(downloaded(cast, links))).get_fields()
    assert cast.verify(links)["signed_by"] is None
    assert "Signed by" not in cast.anonymous.get(links["verify_url"]).text


@pytest.mark.parametrize("valid_days", [(-1, 365), (-9, -1)])
def test_a_self_check_is_not_signed_and_does_not_wait_for_the_key(api, use_key, valid_days):
    use_key(valid_days=valid_days)
    links = job_result(api, api.post("/api/v1/reports/", installation()))
    assert not PdfReader(io.BytesIO(body(api.get(links["pdf_url"])))).get_fields()
