from tests.support.cast import signed_in

SETTINGS = "/api/v1/settings/"


def test_a_second_look_is_off_until_an_administrator_asks_for_it(cast):
    assert cast.admin.get(SETTINGS).json()["needs_second_look"] is False
    assert cast.staff
    signed_in("second", "staff")
    cast.admin.post("/accounts/settings/", {"needs_second_look": "on"}, "multipart")
    assert cast.admin.patch(SETTINGS, {}).json()["needs_second_look"] is True
    assert "admin last changed these" in cast.admin.get("/accounts/settings/").text
    cast.admin.post("/accounts/settings/", {}, "multipart")
    assert cast.admin.get(SETTINGS).json()["needs_second_look"] is False


def test_one_member_of_staff_cannot_be_asked_for_a_second_look(cast):
    assert cast.staff
    response = cast.admin.patch(SETTINGS, {"needs_second_look": True})
    assert response.status_code == 400
    assert "at least two members of staff" in response.text
