import hashlib
import io
import subprocess
import sys

import pytest
from cryptography.hazmat.primitives.asymmetric import ec, ed25519
from cryptography.x509.oid import ExtendedKeyUsageOID as Purpose
from django.utils import timezone
from pypdf import PdfReader

from compliance.models import Report
from sunpermit.jobs.models import Job
from sunpermit.jobs.running import run_job
from tests.support.cast import page_of
from tests.support.helpers import ROOT, body, installation, job_result, wait_for
from tests.support.signing import HOLDER, make_key, pdfsig
from tests.support.site import Site, wait_for_port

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


@pytest.mark.parametrize(
    ("key_options", "changed_settings", "words"),
    [
        ({}, {"SIGNING_KEY": ""}, "PASSWORD is set, but SUNPERMIT_SIGNING_KEY is not"),
        ({}, {"SIGNING_KEY": str(ROOT / "none.p12")}, "cannot be read: No such file"),
        ({}, {"SIGNING_KEY": str(ROOT)}, "cannot be read: Is a directory"),
        ({}, {"SIGNING_KEY": __file__}, "not a PKCS#12 file"),
        ({}, {"SIGNING_PASSWORD": "a wrong secret"}, "is not its password"),
        ({}, {"SIGNING_PASSWORD": "a secret in Latin-1: \udce9"}, "is not its password"),
        ({}, {"SIGNING_PASSWORD": ""}, "is not its password"),
        ({"valid_days": (-9, -1)}, {}, "has expired"),
        ({"valid_days": (1, 365)}, {}, "is not valid yet"),
        ({"key": ed25519.Ed25519PrivateKey.generate()}, {}, "must hold an RSA"),
        ({"uses": ["key_encipherment"]}, {}, "not issued for signing documents"),
        ({"purposes": [Purpose.SERVER_AUTH]}, {}, "not issued for signing documents"),
    ],
)
def test_readiness_names_a_keys_fault(api, settings, use_key, key_options, changed_settings, words):
    use_key(**key_options)
    for name, value in changed_settings.items():
        setattr(settings, name, value)
    response = api.get("/ready/")
    assert (response.status_code, response.json()["status"]) == (200, "degraded")
    assert words in response.json()["signing_problem"]
    assert "secret" not in response.text


def test_a_certificate_may_have_other_purposes_too(api, use_key):
    use_key(uses=["content_commitment"], purposes=[Purpose.CLIENT_AUTH, Purpose.EMAIL_PROTECTION])
    assert api.get("/ready/").json()["signing_problem"] is None


def test_a_key_is_reported_in_its_last_30_days_and_still_signs(cast, api, use_key):
    use_key(valid_days=(-1, 31))
    assert api.get("/ready/").json().items() >= {("status", "ok"), ("signing_problem", None)}
    use_key(valid_days=(-1, 29))
    assert "expires on" in api.get("/ready/").json()["signing_problem"]
    assert cast.verify(cast.issued(cast.approved(), "report"))["signed_by"] == HOLDER


def test_a_report_waits_until_the_key_is_replaced(cast, use_key):
    use_key(valid_days=(-9, -1))
    url = cast.approved()
    job = Job.objects.filter(kind_name="official-report")
    for _ in range(5):
        run_job(str(job.get().pk))
        assert (job.get().status, Report.objects.count()) == ("queued", 0)
        job.update(not_before=timezone.now())
    page = cast.owner.get(page_of(url)).text
    assert "The official report is delayed" in page
    assert "SUNPERMIT_SIGNING_KEY" not in page
    use_key()
    assert cast.verify(cast.issued(url, "report"))["signed_by"] == HOLDER


def test_the_web_server_and_a_worker_report_a_bad_key_and_start(tmp_path):
    environment = make_key(tmp_path) | {"SUNPERMIT_SIGNING_PASSWORD": "a wrong secret"}
    with Site(tmp_path, PYTHONPATH=str(ROOT), **environment) as site:
        site.run("migrate")
        config = "--config=python:sunpermit.operations.gunicorn"
        web = site.start(
            [sys.executable, "-m", "gunicorn", config, f"--bind=127.0.0.1:{site.port}"]
        )
        worker = site.start(
            [sys.executable, "-m", "celery", "--app=sunpermit.celery", "worker", "--pool=solo"]
        )
        wait_for_port(site.port, web)
        wait_for(lambda: site.log.read_text().count("is not its password") == 2)
        assert site.api(f"{site.url}/health/").status_code == 200
        assert worker.poll() is None
        assert "a wrong secret" not in site.log.read_text()


def test_the_web_server_does_not_load_the_signing_library():
    code = "import sys, sunpermit.wsgi, sunpermit.urls; print('pyhanko' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True) == "False\n"
