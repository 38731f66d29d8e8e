"""Changes to a listing that has several dated versions."""

import pytest

from directory.listings.changes import amend
from directory.models import ListingVersion

URL, PAGE = "/api/v1/systems/T1/", "/directory/systems/T1/change/"
FIRST = {"fsec_number": "T1", "company": "Test Solar", "model": "M", "collector": "Plate"}
FIRST |= {"gross_area_ft2": 40, "tank_gal": 80, "fef_north": 2.4, "fef_central_south": 2.6}
REVOCATION = {"status": "revoked", "reason": "A false test.", "effective_date": "2021-01-01"}


@pytest.fixture
def staff(cast):
    cast.staff.post("/api/v1/systems/", FIRST | {"effective_date": "2020-01-01"})
    cast.staff.patch(URL, {"fef_north": 3, "gross_area_ft2": 48, "effective_date": "2022-01-01"})
    return cast.staff


def state(staff, day=""):
    version = staff.get(f"{URL}?on={day}").json()
    return version["status"], version["fef_north"]


def fill_in(staff, path=PAGE, **altered):
    shown = {field.name: field.value() or "" for field in staff.get(path).context["form"]}
    return staff.post(path, shown | altered, "multipart", follow=True)


def answer(staff, question, button="confirmed"):
    """Press a button on the page that asks before saving."""
    form = dict(question.context["typed"]) | {button: question.context["fingerprint"]}
    return staff.post(question.request["PATH_INFO"], form, "multipart", follow=True)


def change_on_the_page(staff, **altered):
    page = fill_in(staff, **altered)
    return (answer(staff, page) if "fingerprint" in page.context else page).text


def test_a_backdated_revocation_outlasts_a_later_change_of_figures(staff):
    change_on_the_page(staff, **REVOCATION)
    assert [state(staff, day) for day in ("2020-06-01", "2021-06-01", "")] == [
        ("approved", 2.4),
        ("revoked", 2.4),
        ("revoked", 3),
    ]


def test_a_later_reinstatement_stands(staff):
    staff.patch(URL, {"status": "withdrawn", "reason": "Paused.", "effective_date": "2023-01-01"})
    staff.patch(URL, {"status": "approved", "effective_date": "2024-01-01"})
    cautions = staff.patch(URL, REVOCATION).json()["cautions"]
    assert cautions == ["It applies only until the version of January 1, 2023."]
    assert (state(staff, "2022-06-01"), state(staff)) == (("revoked", 3), ("approved", 3))


def test_a_correction_does_not_bring_a_planned_withdrawal_forward(staff):
    staff.patch(URL, {"status": "withdrawn", "reason": "Ending.", "effective_date": "2090-01-01"})
    change_on_the_page(staff, model="M2")
    listing = staff.get(URL).json()
    assert (listing["status"], listing["model"]) == ("approved", "M2")


def test_a_reason_can_be_corrected(staff):
    staff.patch(URL, REVOCATION)
    change_on_the_page(staff, reason="A mistaken test.")
    assert staff.get(URL).json()["reason"] == "A mistaken test."


def test_the_page_says_why_a_company_keeps_its_spelling(staff):
    assert "on record as Test Solar" in change_on_the_page(staff, company="TEST SOLAR")


def test_a_lost_decimal_point_is_questioned_or_refused(staff):
    assert "unusually high" in staff.patch(URL, {"fef_north": 35}).json()["cautions"][0]
    assert staff.patch(URL, {"fef_north": 99}).status_code == 400


def test_a_listing_cannot_begin_as_revoked_without_a_reason(cast):
    assert list(cast.staff.post("/api/v1/systems/", FIRST | {"status": "revoked"}).json()) == [
        "reason"
    ]


def test_a_harmless_change_is_saved_at_once(staff):
    assert "Saved." in fill_in(staff, model="M2", fef_north="3.1").text


def test_a_revocation_shows_its_reach_before_it_is_saved(cast, staff):
    cast.submit(system="T1")
    question = fill_in(staff, **REVOCATION)
    assert "This touches 1 open permit" in question.text
    assert answer(staff, question, "go_back").context["form"]["reason"].value() == "A false test."
    assert state(staff) == ("approved", 3)
    answer(staff, question)
    assert state(staff) == ("revoked", 3)


def test_an_answer_holds_only_for_what_was_shown(staff):
    question = fill_in(staff, fef_north="2")
    staff.patch(URL, {"fef_north": 5})
    assert "North FEF: 5.0 → 2.0" in answer(staff, question).text
    assert state(staff) == ("approved", 5)


@pytest.mark.parametrize(("fef", "doubt"), [(35, "unusually high"), (0.35, "unusually low")])
def test_an_unlikely_fef_is_questioned_before_it_is_saved(cast, fef, doubt):
    question = cast.staff.post("/directory/staff/listing/", FIRST | {"fef_north": fef}, "multipart")
    assert (doubt in question.text, cast.staff.get(URL).status_code) == (True, 404)
    answer(cast.staff, question)
    assert state(cast.staff) == ("approved", fef)


def test_a_dry_run_shows_the_reach_and_saves_nothing(cast, staff):
    cast.approved(system="T1")
    tried = staff.patch(URL, REVOCATION | {"dry_run": True}).json()
    assert (tried["status"], tried["reach"]["approved"]) == ("revoked", 1)
    assert staff.patch(f"{URL}?dry_run=true", REVOCATION).status_code == 400
    new = staff.post("/api/v1/systems/", FIRST | {"fsec_number": "T2", "dry_run": True})
    assert (new.status_code, new.json()["reach"]) == (200, None)
    assert (state(staff), staff.get("/api/v1/systems/T2/").status_code) == (("approved", 3), 404)
    assert staff.patch(URL, REVOCATION).json()["reach"] == tried["reach"]


@pytest.mark.parametrize("status", ["", "approved"])
def test_an_earlier_date_alone_backdates_the_figures_shown(staff, status):
    change_on_the_page(staff, effective_date="2021-01-01", status=status)
    assert [state(staff, day)[1] for day in ("2020-12-31", "2021-01-01")] == [2.4, 3]


def test_backdating_the_figures_does_not_backdate_a_revocation(staff):
    staff.patch(URL, REVOCATION | {"effective_date": "2023-01-01"})
    change_on_the_page(staff, effective_date="2021-01-01")
    assert state(staff, "2021-06-01") == ("approved", 3)


def test_a_backdated_sample_is_still_marked_as_one(cast):
    path = "/directory/systems/S8010/change/"
    answer(cast.staff, fill_in(cast.staff, path, effective_date="1990-01-01"))
    assert cast.staff.get("/api/v1/systems/S8010/?on=1990-01-01").json()["origin"] == "sample"


def test_the_api_backdates_an_approval_without_rewriting_its_application(cast):
    url = "/api/v1/systems/T9/"
    entry = {"fsec_number": "T9", "company": "Test", "model": "M", "status": "applied"}
    cast.staff.post("/api/v1/systems/", entry | {"gross_area_ft2": 40, "tank_gal": 80})
    cast.staff.patch(url, {"status": "approved", "fef_north": 3.1, "fef_central_south": 3.4})
    cast.staff.patch(url, {"effective_date": "2020-01-05", "backdate": True})
    then = cast.anonymous.get(f"{url}?on=2020-01-05").json()
    assert (then["status"], then["fef_north"]) == ("approved", 3.1)
    assert "approved → applied" not in cast.staff.get("/directory/systems/T9/").text


def apply_in_2021(staff):
    application = {name: value for name, value in FIRST.items() if not name.startswith("fef")}
    staff.post(
        "/api/v1/systems/", application | {"status": "applied", "effective_date": "2021-01-01"}
    )
    staff.patch(URL, {"model": "M2", "effective_date": "2021-03-01"})


def approve_in_2022(staff):
    factors = {"fef_north": 3.1, "fef_central_south": 3.4}
    staff.patch(URL, factors | {"status": "approved", "effective_date": "2022-01-01"})


@pytest.mark.parametrize("start", ["2020-01-01", "2021-01-01", "2021-02-01"])
def test_a_backdated_approval_covers_the_days_when_its_application_waited(cast, start):
    apply_in_2021(cast.staff)
    approve_in_2022(cast.staff)
    change_on_the_page(cast.staff, effective_date=start)
    for day in (start, "2021-02-15", "2021-03-01", "2021-12-31", "2022-01-01"):
        assert state(cast.staff, day) == ("approved", 3.1)
    assert "approved → applied" not in cast.staff.get("/directory/systems/T1/").text


def test_a_backdated_approval_does_not_cover_an_application_that_was_denied(cast):
    apply_in_2021(cast.staff)
    cast.staff.patch(URL, {"status": "denied", "reason": "Leaks", "effective_date": "2021-06-01"})
    approve_in_2022(cast.staff)
    page = change_on_the_page(cast.staff, effective_date="2020-01-01")
    assert "It applies only until the version of January 1, 2021." in page
    days = ("2020-06-01", "2021-04-01", "2021-07-01")
    assert [state(cast.staff, day)[0] for day in days] == ["approved", "applied", "denied"]


def test_an_area_is_rounded_down_to_what_the_listing_shows(staff):
    for typed, listed in (("1.87 m2", 20.12), (32.3, 32.3), (40.8, 40.8)):  # 1.87 m² is 20.1285 ft²
        assert staff.patch(URL, {"gross_area_ft2": typed}).json()["gross_area_ft2"] == listed
    assert "Gross area: 32.3 ft² → 40.8 ft²" in staff.get("/directory/systems/T1/").text


def test_a_stored_area_with_more_decimals_is_not_a_change(staff):
    latest = ListingVersion.objects.latest("id")
    latest.pk, latest.gross_area_ft2, latest._state.adding = None, 40.9029, True
    latest.save()
    assert amend({"fsec_number": "T1", "gross_area_ft2": 40.9029}, None).kind == "unchanged"


def test_the_change_form_folds_the_figures_until_one_is_altered(staff):
    def open_folds(page):
        return [is_open for _, _, is_open in page.context["form"].get_context()["folds"]]

    shown = staff.get(PAGE).context["form"].get_context()["unfolded"]
    assert [field.name for field in shown] == ["status", "effective_date", "reason"]
    assert open_folds(staff.get(PAGE)) == [False, False]
    assert open_folds(answer(staff, fill_in(staff, fef_north="35"), "go_back")) == [True, False]


def test_backdating_shows_what_changes_for_the_earlier_dates_only(staff):
    (change,) = fill_in(staff, effective_date="2021-01-01").context["changes"]
    assert change["differences"][:3] == [
        "Its present figures stay the same, and will also apply from January 1, 2021.",
        "Gross area: 40 ft² → 48 ft² (for dates before January 1, 2022)",
        "North FEF: 2.4 → 3.0 (for dates before January 1, 2022)",
    ]
    assert change["cautions"] == ["It also applies to permits applied for since January 1, 2021."]


def test_backdating_past_other_figures_says_when_those_take_over(staff):
    (change,) = fill_in(staff, effective_date="2019-01-01").context["changes"]
    assert change["cautions"] == ["It applies only until the version of January 1, 2020."]
