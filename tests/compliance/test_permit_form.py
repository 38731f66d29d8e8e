"""The builder's form and its files: whatever goes wrong, nothing typed or chosen is lost."""

import pytest

from compliance.models import Revision, Submission
from tests.support.cast import page_of
from tests.support.helpers import body, upload

PDF = b"%PDF-1.7 a plan"
FORM = {"permit_number": "B-1", "address": "Lot 1", "system": "S8010", "county": "Orange"}
FORM |= {"tilt": "5:12", "azimuth": "S"}


def test_an_attachment_is_served_only_as_a_download(cast):
    url = cast.submit()
    attached = cast.owner.post(f"{url}attachments/", {"file": upload(PDF, 'a"é.pdf')}, "multipart")
    response = cast.official.get(attached.json()["url"])
    assert body(response) == PDF
    assert response["Content-Disposition"].startswith("attachment")
    assert response["X-Content-Type-Options"] == "nosniff"
    assert cast.owner.delete(attached.json()["url"]).status_code == 409


@pytest.mark.parametrize(
    ("name", "size", "words"),
    [("a.html", 9, "not what can be"), ("a.png", 9, "not what can be"), ("a.pdf", 21e6, "20 MB")],
)
def test_attachments_are_limited(cast, name, size, words):
    file = upload(PDF.ljust(int(size)), name)
    response = cast.owner.post(f"{cast.submit()}attachments/", {"file": file}, "multipart")
    assert words in response.json()["file"][0]


def test_a_form_with_a_mistake_keeps_its_files_in_a_draft(cast):
    form = {"system": "S8010", "tilt": "steep", "file": upload(PDF, "plan.pdf")}
    page = cast.owner.post("/permits/new/", form, "multipart").text
    assert 'value="steep"' in page
    assert Submission.objects.get(status="draft").attachments.get().name == "plan.pdf"


def test_pressing_submit_twice_makes_one_revision(cast):
    form = {"system": "S8010", "county": "Orange", "tilt": 20, "azimuth": "S", "key": "k"}
    for _ in range(2):
        cast.owner.post("/permits/new/", form | {"permit_number": 1, "address": "A"}, "multipart")
    assert (Submission.objects.count(), Revision.objects.count()) == (1, 1)


def test_going_back_to_type_another_address_makes_another_permit(cast):
    for address in ("20 Oak St", "22 Oak St", "22 Oak St"):
        page = cast.owner.post(
            "/permits/new/", FORM | {"key": "k", "address": address}, "multipart"
        )
    assert sorted(Submission.objects.values_list("address", "revision_number")) == [
        ("20 Oak St", 1),
        ("22 Oak St", 1),
    ]
    assert "for 22 Oak St. Sending it again revises that permit." in page.text


def test_a_draft_keeps_values_that_would_be_refused(cast):
    refused = {"collector_area_ft2": "4x6", "tilt_2": "10%", "azimuth_2": "-90"}
    page = cast.owner.post(
        "/permits/new/", FORM | refused | {"draft": ""}, "multipart", follow=True
    )
    assert {name: page.context["form"][name].value() for name in refused} == refused
    assert (
        cast.owner.post(
            f"/api/v1/submissions/{Submission.objects.get().pk}/revisions/", {}
        ).status_code
        == 400
    )


def test_a_bad_file_does_not_take_the_good_ones_with_it(cast):
    files = [upload("print()", "a.py"), upload(PDF, "plan.pdf"), upload("x", "b.exe")]
    page = cast.owner.post("/permits/new/", FORM | {"file": files}, "multipart")
    assert len(page.context["form"].errors["file"]) == 2
    assert Submission.objects.get(status="draft").attachments.get().name == "plan.pdf"


def test_a_form_overtaken_by_a_colleague_can_be_sent_again(cast):
    url = cast.submit()
    cast.colleague.post(f"{url}revisions/", {})
    page = cast.owner.post(f"{page_of(url)}edit/", FORM | {"revision": 1}, "multipart")
    assert (page.status_code, Revision.objects.count()) == (409, 2)
    again = FORM | {"revision": page.context["form"]["revision"].value()}
    cast.owner.post(f"{page_of(url)}edit/", again, "multipart")
    assert Revision.objects.count() == 3


def test_a_form_overtaken_by_a_rejection_still_shows_what_was_typed(cast):
    url = cast.submit()
    cast.decide(url, "reject", comment="No.")
    page = cast.owner.post(f"{page_of(url)}edit/", FORM | {"comment": "My long note"}, "multipart")
    assert page.status_code == 409
    assert "was rejected" in page.text
    assert "My long note" in page.text


def test_a_file_belongs_to_the_revision_that_it_came_with(cast):
    url = cast.submit()
    cast.decide(url, "return", comment="Send plans.")
    cast.owner.post(f"{url}attachments/", {"file": upload(PDF, "plan.pdf")}, "multipart")
    assert "Added after the decision" in cast.official.get(page_of(url)).text
    changes = cast.owner.post(f"{url}revisions/", {}).json()["changes"]
    assert changes == [{"item": "Attachment", "before": "none", "after": "plan.pdf"}]
    shown = (cast.official.get(f"{page_of(url)}revisions/{n}/").context for n in (1, 2))
    assert [len(each["attachments"]) for each in shown] == [0, 1]


def test_a_draft_keeps_bedrooms_that_have_no_points_yet(cast):
    form = FORM | {"bedrooms": "4", "draft": ""}
    page = cast.owner.post("/permits/new/", form, "multipart", follow=True)
    assert page.context["form"]["bedrooms"].value() == "4"
