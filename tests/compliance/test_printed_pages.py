"""What an issued PDF says on every page, and what it says first."""

import hashlib
import io
import re

import pytest
from pypdf import PdfReader

from compliance.models import Report, Submission
from compliance.reports._arrays import split_by_array
from sunpermit.accounts.models import BuilderCompany
from sunpermit.jobs.models import Job
from sunpermit.pdf import render_pdf
from tests.support.helpers import POINTS, body, installation, job_result, pdf_pages, upload

SIX_FAILING = [
    {"tilt": tilt, "azimuth": azimuth}
    for tilt, azimuth in [(13, 90), (14, 100), (41, 110), (42, 250), (43, 260), (44, 270)]
]
LONGEST = {"permit_number": "W" * 40, "project": "W" * 100, "address": "W" * 160}


def attach(cast, url, name):
    """Gives the start of the file's hash."""
    content = f"%PDF-1 {name}".encode()
    response = cast.owner.post(f"{url}attachments/", {"file": upload(content, name)}, "multipart")
    assert response.status_code == 201
    return hashlib.sha256(content).hexdigest()[:12]


def pages_of(cast, links):
    return pdf_pages(body(cast.owner.get(links["pdf_url"])))


def self_check(cast, **changes):
    return job_result(cast.owner, cast.owner.post("/api/v1/reports/", installation(**changes)))


def assert_every_page_has(pages, permit, code):
    assert len(pages) > 1
    for number, page in enumerate(pages, start=1):
        assert permit in page
        assert f"Verification code {code} Page {number} of {len(pages)}" in page


def test_the_longest_permit_is_named_on_every_page_with_its_builder_and_files(cast):
    url = cast.submit(arrays=SIX_FAILING, epi=POINTS, **LONGEST)
    BuilderCompany.objects.update(license="CVC-TEST")
    files = {f"plan-{number}.pdf": attach(cast, url, f"plan-{number}.pdf") for number in range(30)}
    cast.decide(url, "return", comment="See the corrections.")
    notice = cast.issued(url, "notice")
    assert cast.owner.post(f"{url}revisions/", {"tank_gal": 80}).status_code == 201
    cast.decide(url, revision=2, comment="A reason.")
    report = cast.issued(url, "report")
    cast.inspect(url, arrays=SIX_FAILING, outcome="pass", comment="A note.\n" * 30, final=True)
    permit = f"Permit {'W' * 40} (application {Submission.objects.get().reference})"
    for links in (notice, report, cast.issued(url, "certificate")):
        pages = pages_of(cast, links)
        assert_every_page_has(pages, permit, links["code"])
        assert len(pages) <= 3
        text = " ".join(pages)
        assert "Builder Test Homes License CVC-TEST" in text
        assert dict(re.findall(r"(plan-\d+\.pdf) (\w{12})", text)) == files


def test_a_self_check_names_its_permit_on_every_page(cast):
    links = self_check(cast, arrays=SIX_FAILING, epi=POINTS, **LONGEST)
    assert_every_page_has(pages_of(cast, links), f"Self-check for permit {'W' * 40}", links["code"])


def test_the_decision_comes_before_the_result_of_the_check(cast):
    text = cast.text_of(cast.issued(cast.approved(tilt="3:12"), "report"))
    order = ["Approved as an override", "A reason.", "Does not qualify for the credit"]
    assert sorted(order, key=text.index) == order


def test_a_file_attached_after_the_decision_was_not_reviewed(cast):
    url = cast.submit()
    cast.decide(url, "return", comment="Attach the plans.")
    attach(cast, url, "late.pdf")
    text = cast.text_of(cast.issued(url, "notice"))
    assert "No files were attached when the decision was made." in text
    assert "late.pdf" not in text


def test_a_job_with_no_permit_details_still_names_the_application_and_the_builder(cast):
    url = cast.approved(permit_number=None)
    job = Job.objects.get(kind_name="official-report")
    del job.input["permit"]  # as release 1.0 queued it
    job.save()
    pages = pages_of(cast, cast.issued(url, "report"))
    assert "Builder Test Homes" in pages[0]
    reference = Submission.objects.get().reference
    assert all(f"Application {reference}, revision 1." in page for page in pages)


def test_each_failing_array_has_its_own_row_and_remedy(cast):
    text = " ".join(pages_of(cast, self_check(cast, arrays=SIX_FAILING)))
    rows = re.split(r" [1-6] Fail (?=\d+° The)", text)[1:]
    changes = ["Raise the collector 2°", "Raise the collector 1°"]
    changes += [f"Lower the collector {degrees}°" for degrees in (1, 2, 3, 4)]
    for row, array, change in zip(rows, SIX_FAILING, changes, strict=True):
        assert row.startswith(f"{array['tilt']}°")
        assert f"Fail {array['azimuth']}°" in row
        assert change in row


def test_like_arrays_share_a_row_and_do_not_fail_when_no_credit_is_claimed(cast):
    arrays = [{"tilt": tilt, "azimuth": 180} for tilt in (50, 25, 50)]
    text = " ".join(pages_of(cast, self_check(cast, arrays=arrays, claims_credit=False)))
    assert "1 and 3 Information 50°" in text
    assert "2 Pass 25°" in text
    assert "Tilt Information See the table of arrays. No credit is claimed" in text


@pytest.mark.parametrize(
    ("text", "by_label", "general"),
    [
        (
            "Array 1: Too flat. Arrays 2, 3 and 4: Too steep. Array 1: Raise it.",
            {"Array 1": "Too flat. Raise it.", "Arrays 2, 3 and 4": "Too steep."},
            "",
        ),
        ("Move Array 1: it is shaded.", {}, "Move Array 1: it is shaded."),
        ("Array 1: Raise it.\nShow the flashing.", {}, "Array 1: Raise it.\nShow the flashing."),
    ],
)
def test_a_correction_is_split_only_where_it_lists_arrays(text, by_label, general):
    assert split_by_array(text) == (by_label, general)


def test_the_verify_page_keeps_amber_for_this_report(cast):
    page = cast.anonymous.get(self_check(cast)["verify_url"]).text
    assert "Qualifies for the credit" in page
    assert re.search(r'class="fine-print">[^<]*Later editions exist', page)
    assert "warning" not in page


def test_the_verify_page_gives_the_decision_before_the_result_of_the_check(cast):
    cast.issued(cast.approved(tilt="3:12"), "report")
    page = cast.anonymous.get(Report.objects.get().verify_url).text
    order = ["official report of an approval", "overrode a failed check", "Does not qualify"]
    assert sorted(order, key=page.index) == order


def test_a_pdf_with_no_code_has_its_own_title_and_a_page_count():
    pdf = render_pdf("permits/demonstration_certification.html", {})
    assert PdfReader(io.BytesIO(pdf)).metadata.title == "Demonstration file"
    (page,) = pdf_pages(pdf)
    assert page.endswith("Page 1 of 1")
    assert "Verification code" not in page
