"""The department's pages, and their wrong turns."""

import pytest

from compliance.models import Decision, Inspection, Submission
from tests.compliance.test_permit_form import FORM
from tests.support.cast import page_of
from tests.support.helpers import emails, upload

MEASURED = {"system": "S8010", "tilt": "23", "azimuth": "186", "revision": 1}


def post(client, url, route, data):
    return client.post(f"{page_of(url)}{route}", data, "multipart")


def test_a_rejection_asks_to_be_confirmed(cast):
    url, form = cast.submit(tilt=10), {"revision": 1, "action": "reject", "comment": "Too flat."}
    page = post(cast.official, url, "decide/", form)
    assert ("Yes, reject it" in page.text, Decision.objects.count()) == (True, 0)
    assert page.context["form"]["comment"].value() == "Too flat."
    assert post(cast.official, url, "decide/", form | {"confirmed": ""}).status_code == 302


def test_corrections_can_be_dropped_added_and_left_with_their_source(cast):
    url = cast.submit(tilt=10, azimuth="E")
    shown = cast.official.get(f"{page_of(url)}decide/?action=return").context["form"].initial
    form = shown | {"action": "return", "feature_1": "", "text_1": "", "feature_4": "Roof"}
    assert list(post(cast.official, url, "decide/", form).context["form"].errors) == ["text_4"]
    post(cast.official, url, "decide/", form | {"text_4": "Show the flashing."})
    assert [(each["feature"], each["section"]) for each in Decision.objects.get().corrections] == [
        ("Direction", "Source: FSEC-RR-30-93, section 4, requirement 2"),
        ("Roof", ""),
    ]


def test_a_failure_that_the_page_did_not_show_is_not_overridden_by_a_comment(cast):
    url = cast.submit()
    cast.revoke("2026-06-01")
    form = {"revision": 1, "action": "approve", "comment": "Nice plans.", "failures": ""}
    page = post(cast.official, url, "decide/", form)
    assert (page.status_code, Decision.objects.count()) == (409, 0)
    for words in ("Nice plans.", "The result has changed", "Approve as an override"):
        assert words in page.text


@pytest.mark.parametrize(
    ("who", "route", "form"),
    [
        ("official", "decide/", {"revision": 1, "action": "approve", "conditions": "My words"}),
        ("official", "decide/", {"revision": 1, "prepare": "return", "comment": "My words"}),
        ("official", "decide/", {"revision": 1, "action": "return", "comment": "My words"}),
        ("official", "inspect/", MEASURED | {"comment": "My words"}),
        ("official", "reopen/", {"status": "approved", "comment": "My words"}),
        ("official", "transfer/", {"department": "Orlando", "comment": "My words"}),
        ("official", "final/", {"comment": "My words"}),
        ("official", "amend/", {"permit_number": "My words"}),
        ("owner", "request/", {"date": "2099-01-05", "comment": "My words"}),
        ("owner", "withdraw/", {"comment": "My words"}),
    ],
)
def test_a_form_that_meets_a_conflict_comes_back_filled_in(cast, who, route, form):
    url = cast.submit()
    cast.owner.post(f"{url}withdraw/", {})
    page = post(getattr(cast, who), url, route, form)
    assert (page.status_code, "My words" in page.text) == (409, True)


def test_passing_needs_the_whole_checklist_and_keeps_the_photos_meanwhile(cast):
    url = cast.approved()
    photos = [upload(b"\xff\xd8\xff" + name.encode(), name) for name in ("a.jpg", "b.jpg")]
    page = post(cast.official, url, "inspect/", MEASURED | {"outcome": "pass", "file": photos})
    assert "answer every item" in page.text
    unwanted = page.context["photos"][0]
    assert cast.owner.get(unwanted.get_absolute_url()).status_code == 404
    answers = {field.name: "pass" for field in page.context["form"].checklist_fields()}
    form = MEASURED | answers | {"outcome": "pass", "discard": unwanted.pk}
    post(cast.official, url, "inspect/", form)
    assert [photo.name for photo in Inspection.objects.get().photos.all()] == ["b.jpg"]


def test_asking_for_the_computed_outcome_records_nothing(cast):
    page = post(
        cast.official, cast.approved(), "inspect/", MEASURED | {"tank_gal": 30, "advise": ""}
    )
    assert ("more than a tenth under" in page.text, Inspection.objects.count()) == (True, 0)


def test_a_computed_pass_says_how_much_of_the_checklist_is_left(cast):
    form = MEASURED | {"check_flashing": "pass", "advise": ""}
    page = post(cast.official, cast.approved(), "inspect/", form)
    assert "answer the 13 remaining items of the checklist" in page.text


def test_going_back_to_a_finished_step_leads_to_the_permit(cast):
    url = cast.approved()
    cast.inspect(url, final=True)
    page = cast.official.get(f"{page_of(url)}inspect/", follow=True)
    assert page.redirect_chain == [(page_of(url), 302)]
    assert "That step is not open now." in page.text


def test_a_failed_inspection_tells_the_builder_what_was_measured(cast):
    url = cast.approved()
    emails()
    cast.inspect(url, tilt=13)
    (email,) = emails()
    for text in (email.body, cast.owner.get(page_of(url)).text):
        assert "The tilt is 13°, which is 2° below the minimum of 15°." in text
    assert "qualifies" not in email.body


def test_a_paper_application_is_entered_once_and_revised_by_the_department(cast):
    form = FORM | {"company": "Paper Plumbing", "received_date": "12/1/2026", "key": "k"}
    for _ in range(2):
        page = cast.official.post("/permits/paper/", form, "multipart")
    cast.official.post(f"{page.url}edit/", FORM | {"tilt": "6:12", "revision": 1}, "multipart")
    assert Submission.objects.get().revision_number == 2


def test_going_back_to_type_the_next_paper_application_enters_it_too(cast):
    form = FORM | {"company": "Paper Plumbing", "received_date": "12/1/2026", "key": "k"}
    for address in ("Lot 1", "Lot 2"):
        cast.official.post("/permits/paper/", form | {"address": address}, "multipart")
    assert sorted(Submission.objects.values_list("address", flat=True)) == ["Lot 1", "Lot 2"]


def test_ticked_permits_are_approved_and_the_rest_are_named(cast):
    urls = [cast.submit(permit_number="A"), cast.submit(permit_number="B", tank_gal=66)]
    ticks = {"permit": [f"{url.split('/')[-2]}:1" for url in urls]}
    path = "/permits/approve/?queue=ordering%3Daddress"
    page = cast.official.post(path, ticks, "multipart", follow=True)
    assert page.redirect_chain == [("/permits/?ordering=address", 302)]
    assert "You approved 1 permit." in page.text
    assert "Permit B was not approved. There is a warning on Tank." in page.text


def test_the_form_says_at_once_whether_anyone_will_review_it(cast):
    city = cast.other_official.user.department
    assert "Only these departments have an official here: Orlando" in (
        cast.owner.get("/permits/new/").text
    )
    assert "No official of Orange County" in cast.owner.get("/permits/new/?county=Orange").text
    chosen = cast.owner.get(f"/permits/new/department/?county=Orange&department={city.pk}")
    assert not chosen.text.strip()


def test_a_new_application_asks_for_its_class_and_number(cast):
    for client, path in ((cast.owner, "/permits/new/"), (cast.official, "/permits/paper/")):
        page = client.get(path).text
        assert ('name="review_class"' in page, 'name="permit_number"' in page) == (True, True)


def test_the_next_inspector_sees_what_failed_and_must_measure_it(cast):
    url = cast.approved()
    cast.inspect(url, tank_gal=30, comment="The tank is tiny.")
    page = post(cast.official, url, "inspect/", MEASURED | {"outcome": "pass"})
    assert "The tank is tiny." in page.text
    assert "tank_gal" in page.context["form"].errors
    blank = {"bearing": "magnetic", "outcome": "fail", "comment": "Nobody was home."}
    assert post(cast.official, url, "inspect/", blank).status_code == 302


@pytest.mark.parametrize(("system", "is_recorded"), [("S8010", True), ("S7007", False)])
def test_the_system_that_the_page_filled_in_is_not_a_measurement(cast, system, is_recorded):
    url = cast.approved()
    assert cast.official.get(f"{page_of(url)}inspect/").context["form"]["system"].value() == "S8010"
    visit = {"system": system, "bearing": "magnetic", "outcome": "fail", "comment": "Locked gate."}
    post(cast.official, url, "inspect/", visit)
    assert [each.was_measured for each in Inspection.objects.all()] == [False] * is_recorded
