import pytest
from django.core.files.storage import default_storage
from django.template import Context, Template
from django.utils.datastructures import MultiValueDict

from directory._evidence.forms import WithEvidence
from directory.models import Component, Evidence, Listing
from directory.ratings.forms import PublicationForm
from tests.directory.test_ratings import API, apply, correct_plate, publish, rate
from tests.directory.test_ratings import staff as staff
from tests.support.helpers import body, upload
from tests.support.site import Site

SYSTEM = f"{API}/systems/T1/"


def pdf(name):
    return upload(f"%PDF-1.7 {name}".encode(), name)


def attach(staff, holder, name):
    response = staff.post(f"{holder}evidence/", {"file": pdf(name)}, "multipart")
    assert response.status_code == 201, response.json()
    return response.json()["url"]


def names(staff, holder, **query):
    return [each["name"] for each in staff.get(f"{holder}evidence/", query).json()["results"]]


@pytest.fixture
def plate(staff):
    return f"{API}/components/{Component.objects.get(name='Plate').pk}/"


def test_each_version_keeps_the_files_that_supported_it(staff, plate):
    apply(staff)
    attach(staff, plate, "first test.pdf")
    attach(staff, SYSTEM, "manual.pdf")
    staff.patch(SYSTEM, {"model": "M1", "effective_date": "2020-06-01"})
    publish(staff, rate(staff))
    attach(staff, plate, "second test.pdf")
    staff.patch(SYSTEM, {"model": "M2", "effective_date": "2022-01-01"})
    correct_plate(staff, frta=0.6)
    publish(staff, rate(staff), effective_date="2023-01-01")
    attach(staff, SYSTEM, "complaint.pdf")
    staff.patch(SYSTEM, {"status": "revoked", "reason": "Leaks", "effective_date": "2024-01-01"})
    attach(staff, SYSTEM, "appeal.pdf")
    assert {year: names(staff, SYSTEM, on=f"{year}-07-01") for year in range(2020, 2025)} == {
        2020: [],
        2021: ["first test.pdf", "manual.pdf"],
        2022: ["first test.pdf"],
        2023: ["first test.pdf", "second test.pdf"],
        2024: ["first test.pdf", "second test.pdf", "complaint.pdf"],
    }
    *_, complaint, appeal = staff.get(f"{SYSTEM}evidence/").json()["results"]
    assert [each["status"] for each in complaint["versions"]] == ["revoked"]
    assert (complaint["is_on_record"], appeal["is_on_record"]) == (True, False)


def test_a_backdated_revocation_keeps_its_files_on_the_versions_that_it_restates(staff, plate):
    apply(staff)
    attach(staff, plate, "test.pdf")
    publish(staff, rate(staff))
    staff.patch(SYSTEM, {"model": "M2", "effective_date": "2023-01-01"})
    attach(staff, SYSTEM, "complaint.pdf")
    staff.patch(SYSTEM, {"status": "revoked", "reason": "Leaks", "effective_date": "2022-01-01"})
    assert names(staff, SYSTEM, on="2024-01-01") == ["test.pdf", "complaint.pdf"]


def test_a_backdated_approval_keeps_its_files_on_the_days_of_its_application(staff, plate):
    apply(staff)
    attach(staff, plate, "test.pdf")
    publish(staff, rate(staff))
    staff.patch(SYSTEM, {"effective_date": "2019-01-01", "backdate": True})
    assert names(staff, SYSTEM, on="2020-06-01") == ["test.pdf"]


def test_a_listings_file_can_be_removed_until_a_version_rests_on_it(
    staff, django_capture_on_commit_callbacks
):
    apply(staff)
    mistake, manual = attach(staff, SYSTEM, "mistake.pdf"), attach(staff, SYSTEM, "manual.pdf")
    stored, rating = Evidence.objects.get(name="mistake.pdf").file.name, rate(staff)
    with django_capture_on_commit_callbacks(execute=True):
        assert staff.delete(mistake).status_code == 204
    assert not default_storage.exists(stored)
    publish(staff, rating)
    assert staff.delete(manual).status_code == 409
    assert body(staff.get(manual)) == b"%PDF-1.7 manual.pdf"


@pytest.mark.parametrize(
    ("step", "status"),
    [
        (lambda staff: correct_plate(staff, name="Flat plate"), 204),
        (lambda staff: correct_plate(staff, frta=0.7), 409),
        (rate, 409),
    ],
    ids=["renamed", "corrected", "rated"],
)
def test_a_components_file_stays_once_figures_or_a_rating_rest_on_it(staff, plate, step, status):
    apply(staff)
    before = attach(staff, plate, "before.pdf")
    step(staff)
    after = attach(staff, plate, "after.pdf")
    assert (staff.delete(before).status_code, staff.delete(after).status_code) == (status, 204)


def test_deleting_a_component_takes_its_files_unless_one_is_on_record(staff, plate):
    pump = f"{API}/components/{Component.objects.get(name='Pump').pk}/"
    attach(staff, pump, "pump.pdf")
    attach(staff, plate, "test.pdf")
    correct_plate(staff, frta=0.7)
    assert (staff.delete(pump).status_code, staff.delete(plate).status_code) == (204, 409)
    assert Evidence.objects.get().name == "test.pdf"


def test_the_limits_are_the_permits(staff, plate):
    def refusal(file):
        return staff.post(f"{plate}evidence/", {"file": file}, "multipart").json()["file"][0]

    assert "is not what can be attached" in refusal(upload(b"<html>", "page.pdf"))
    assert "larger than 20 MB" in refusal(upload(b"%PDF-" + bytes(21 * 2**20), "big.pdf"))
    urls = [attach(staff, plate, f"{number}.pdf") for number in range(30)]
    assert attach(staff, plate, "0.pdf") == urls[0]
    assert refusal(pdf("30.pdf")) == "A component holds at most 30 files."


def test_the_page_keeps_good_files_names_bad_ones_and_removes_a_mistake(staff):
    apply(staff)
    page = "/directory/systems/T1/evidence/"
    shown = staff.post(page, {"file": [pdf("manual.pdf"), upload(b"x", "a.exe")]}, "multipart").text
    assert "a.exe" in shown
    assert "Remove manual.pdf" in shown
    assert "manual.pdf" in staff.get("/directory/systems/T1/").text
    assert staff.post(f"/directory/evidence/{Evidence.objects.get().pk}/remove/").url == page
    assert "Nothing is attached yet." in staff.get(page).text


def test_only_staff_see_a_file_or_its_name(cast, staff, plate):
    apply(staff)
    urls = [attach(staff, plate, "secret test.pdf"), attach(staff, SYSTEM, "secret manual.pdf")]
    rating = rate(staff)
    publish(staff, rating)
    attach(staff, SYSTEM, "secret letter.pdf")
    listing = Listing.objects.get(fsec_number="T1")
    tags = Template("{% load _evidence %}{% evidence_of version %}{% waiting_evidence listing %}")
    context = {"listing": listing, "version": listing.versions.latest("id")}
    assert tags.render(Context(context | {"user": staff.user})).count("secret") == 3
    assert "secret" not in tags.render(Context(context | {"user": cast.official.user}))
    assert "secret test.pdf" in staff.get(plate.replace(API, "/directory")).text
    public = [plate, SYSTEM, f"{SYSTEM}versions/", f"{API}/ratings/{rating}/"]
    for client in (cast.anonymous, cast.owner, cast.official, cast.admin):
        for url in (*urls, f"{plate}evidence/", f"{SYSTEM}evidence/"):
            assert client.get(url).status_code in (401, 403)
        for url in (*public, "/directory/systems/T1/"):
            assert "secret" not in client.get(url).text


def test_another_form_can_take_files_and_asks_for_them_again_if_refused(staff):
    class Form(PublicationForm, WithEvidence):
        pass

    files = MultiValueDict({"file": [pdf("manual.pdf")]})
    refused = Form({"effective_date": "soon"}, files, has_estimate=False)
    assert "choose the files again" in str(refused)
    too_many = MultiValueDict({"file": [pdf(f"{number}.pdf") for number in range(31)]})
    assert Form({}, too_many, has_estimate=False).errors == {"file": ["Choose at most 30 files."]}
    form = Form({}, files, has_estimate=False)
    assert form.is_valid()
    apply(staff)
    form.attach_to(Listing.objects.get(fsec_number="T1"), staff.user)
    assert names(staff, SYSTEM) == ["manual.pdf"]


REVOKE_WITH_EVIDENCE = """
from django.core.files.uploadedfile import SimpleUploadedFile
from directory._evidence.files import attach
from directory.listings.changes import amend
user, file = User.objects.create(username="s", role="staff"), SimpleUploadedFile("a.pdf", b"%PDF-1")
attach(Listing.objects.get(fsec_number="S8010"), file, user)
amend({"fsec_number": "S8010", "status": "revoked", "reason": "Test"}, user)
"""
READ_EVIDENCE = "print(Evidence.objects.get(links__version__status='revoked').file.read())"


def test_a_backup_carries_a_file_and_its_version(tmp_path):
    with Site(tmp_path / "old") as old, Site(tmp_path / "new") as new:
        old.python(REVOKE_WITH_EVIDENCE)
        old.run("backup", tmp_path / "backup.zip")
        new.run("restore", tmp_path / "backup.zip")
        assert new.python(READ_EVIDENCE) == "b'%PDF-1'"
