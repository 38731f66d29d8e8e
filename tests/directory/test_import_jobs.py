import pytest

from directory.models import Component
from tests.support.helpers import EXAMPLES, job_page, job_result, upload

pytestmark = pytest.mark.django_db


def test_the_page_previews_and_then_imports(cast):
    file = {"file": upload((EXAMPLES / "collectors.csv").read_bytes())}
    preview = job_page(
        cast.staff, cast.staff.post("/directory/import/collectors/", file, "multipart")
    )
    assert (preview.context["result"]["tally"]["new"], Component.objects.count()) == (4, 0)
    job_page(cast.staff, cast.staff.post(preview.request["PATH_INFO"]))
    assert [each.history_user for each in Component.history.all()] == [cast.staff.user] * 4


def test_a_preview_that_has_gone_stale_is_shown_again(cast):
    file = {"file": upload((EXAMPLES / "listings.csv").read_bytes())}
    preview = job_page(
        cast.staff, cast.staff.post("/directory/import/listings/", file, "multipart")
    )
    cast.staff.patch("/api/v1/systems/S8010/", {"tank_gal": 66})
    again = job_page(cast.staff, cast.staff.post(preview.request["PATH_INFO"]))
    assert "This is a new preview" in again.text
    assert cast.staff.get("/api/v1/systems/EXAMPLE1/").status_code == 404
    job_page(cast.staff, cast.staff.post(again.request["PATH_INFO"]))
    assert cast.staff.get("/api/v1/systems/EXAMPLE1/").json()["origin"] == "demo"


UNDATED = (
    "fsec_number,company,model,gross_area_ft2,tank_gal,fef_north,fef_central_south\n"
    "EXAMPLE9,Example Solar,Example 40,40,80,3.1,3.3"
)


def test_the_page_dates_the_rows_that_have_no_date(cast):
    def send(date):
        form = {"file": upload(UNDATED), "date": date}
        return cast.staff.post("/directory/import/listings/", form, "multipart")

    assert "“last spring” is not a date" in send("last spring").text
    preview = job_page(cast.staff, send("March 5, 2020"))
    job_page(cast.staff, cast.staff.post(preview.request["PATH_INFO"]))
    assert cast.staff.get("/api/v1/systems/EXAMPLE9/").json()["effective_date"] == "2020-03-05"


def test_the_api_dates_the_rows_that_have_no_date(cast):
    def send(table):
        form = {"table": table, "file": upload(UNDATED), "date": "3/5/2020"}
        return cast.staff.post("/api/v1/imports/", form, "multipart")

    assert send("collectors").json() == {"date": ["Only listings have a date."]}
    assert job_result(cast.staff, send("listings"))["is_saved"]
    assert cast.staff.get("/api/v1/systems/EXAMPLE9/").json()["effective_date"] == "2020-03-05"
