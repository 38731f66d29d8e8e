import pytest

from directory.models import Component
from tests.support.helpers import EXAMPLES, command, job_page, sample, upload

pytestmark = pytest.mark.django_db


def test_implausible_rows_are_left_out_and_signs_pointed_out():
    status, output, _ = command("import_collectors", EXAMPLES / "collectors.csv")
    assert (status, Component.objects.count()) == (0, 4)
    for words in ("is a placeholder", "too high for a glazed", "negative sign", "2 left out"):
        assert words in output
    area_ft2 = Component.objects.get(name="Example Plate 32").figures["collector_area_ft2"]
    assert area_ft2 == pytest.approx(2.97 * 10.76391)
    assert (
        "0 new, 0 changed, 4 unchanged"
        in command("import_collectors", EXAMPLES / "collectors.csv")[1]
    )


@pytest.mark.parametrize("area", ["2.97", "2.97E+00", "2.97 m2", "31.9688 sq ft"])
def test_an_area_is_in_square_metres_unless_it_says_otherwise(tmp_path, area):
    (tmp_path / "in.csv").write_text(f"Name,Area,FRta,FRUL\nExample,{area},0.72,4.9")
    command("import_collectors", tmp_path / "in.csv")
    assert Component.objects.get().figures["collector_area_ft2"] == pytest.approx(31.9688, 1e-5)


def test_srccs_ratings_are_read_as_they_are():
    status, output, _ = command("import_collectors", sample("srcc-collectors.csv"))
    assert (status, output.count("is a placeholder")) == (0, 31)
    assert Component.objects.count() + output.count(" left out ") == 438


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
