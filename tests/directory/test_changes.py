"""Changes to a listing that has several dated versions."""

import pytest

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


def change_on_the_page(staff, **altered):
    shown = {field.name: field.value() or "" for field in staff.get(PAGE).context["form"]}
    return staff.post(PAGE, shown | altered, "multipart", follow=True).text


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
    assert cautions == ["It holds only until the version of January 1, 2023."]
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
