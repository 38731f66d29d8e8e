import hashlib
import io

import pytest
from pypdf import PdfReader

from compliance.models import Report
from sunpermit.records import PermanentRecordError
from tests.support.helpers import POINTS, body, installation, job_result, pdf_pages, upload


@pytest.fixture
def issue(api):
    def post(data):
        links = job_result(api, api.post("/api/v1/reports/", data))
        return links, body(api.get(links["pdf_url"]))

    return post


def test_the_first_page_holds_the_whole_case(issue):
    links, pdf = issue(installation(epi=POINTS, project="Lot 7", preparer="Test Homes"))
    (page,) = pdf_pages(pdf)
    for words in (
        *(
            "Qualifies for the credit",
            "Self-check",
            "Later editions exist",
            "not FSEC's current directory",
        ),
        *("Lot 7", "Test Homes", "NOW 80P", "0.84 0.42 0.28 0.21 0.17", "Shaded: 15° to 40°"),
        *("26,153.76", "87.18", "fl-1993", "Sunpermit 1.", links["code"], "requirement 2"),
    ):
        assert words in page


def test_the_report_is_letter_archival_and_tagged(issue):
    reader = PdfReader(io.BytesIO(issue(installation())[1]))
    assert (reader.pages[0].mediabox.width, reader.pages[0].mediabox.height) == (612, 792)
    assert reader.root_object["/MarkInfo"]["/Marked"]
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "A")


def test_the_longest_input_fits_two_pages(issue):
    texts = {"permit_number": 40, "project": 100, "address": 160, "preparer": 100}
    data = installation(
        arrays=[{"tilt": 5, "azimuth": 10, "bearing": "magnetic"}] * 6,
        epi=POINTS,
        collector_area_ft2=10,
        tank_gal=50,
        **{name: "W" * length for name, length in texts.items()},
    )
    assert len(pdf_pages(issue(data)[1])) <= 2


def test_markup_stays_text(issue):
    assert (
        '<img src="x">&amp;' in pdf_pages(issue(installation(project='<img src="x">&amp;'))[1])[0]
    )


def test_verifying_gives_the_hash_and_nothing_personal(api, client, issue):
    links, pdf = issue(installation(address="12 Secret Lane", preparer="Test Homes"))
    record = api.get(f"/api/v1/verify/{links['code'].lower().replace('-', '')}/")
    assert record.json()["sha256"] == hashlib.sha256(pdf).hexdigest()
    assert record.json()["standing"] == "valid"
    for text in (record.text, client.get(links["verify_url"]).text):
        assert "Secret" not in text
        assert "Test Homes" not in text
    altered = client.post(links["verify_url"], {"pdf": upload(pdf + b"\n")})
    assert "Your file is not the issued report" in altered.text


def test_an_unknown_code_is_not_found(api):
    assert api.get("/verify/AAAA-AAAA-AAAA/").status_code == 404
    assert api.get("/api/v1/verify/AAAA-AAAA-AAAA/").status_code == 404


def test_a_report_cannot_be_changed_or_deleted(issue):
    issue(installation())
    report = Report.objects.get()
    for attempt in (report.save, report.delete, Report.objects.all().delete, Report.objects.update):
        with pytest.raises(PermanentRecordError):
            attempt()
