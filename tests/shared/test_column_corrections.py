"""Seeing how a file's columns were read, and correcting them without editing the file."""

import json

import pytest

from compliance.models import Submission
from directory.models import Component
from tests.support.columns import posted_columns
from tests.support.helpers import command, job_page, job_result, upload

pytestmark = pytest.mark.django_db

# S8010 is listed with a tank of 80 gal, which is 303 L.
ODD = "Address,County,System,Lean,Azimuth,Vessel\n1 Oak St,Orange,S8010,25,S,302.83"
ANSWERS = {"Lean": "tilt", "Vessel": "tank_gal (L)"}
SECOND_ARRAY = "Address,County,System,Tilt,Azimuth,Garage pitch\n1 Oak St,Orange,S8010,25,S,5"
COLLECTORS = "Name,Footprint,FRta,FRUL\nExample plate,40,0.7,4.5"


def check(client, content):
    return job_page(client, client.post("/batch/", {"file": upload(content)}, "multipart"))


def correct(client, page, **answers):
    data = posted_columns(page.context["corrections"].columns, answers)
    return client.post(f"/jobs/{page.context['job'].pk}/columns/", data, "multipart")


def test_a_check_that_lacks_a_column_is_corrected_and_submitted(cast):
    assert cast.official
    failed = check(cast.owner, ODD)
    assert "could not be finished" in failed.text
    answer = correct(cast.owner, failed, Lean=("tilt", ""))
    answer = correct(cast.owner, job_page(cast.owner, answer), Vessel=("tank_gal", "L"))
    page = job_page(cast.owner, answer)
    assert page.context["job"].input == {"columns": ANSWERS}
    assert page.context["result"]["tally"]["granted"] == 1
    job_page(cast.owner, cast.owner.post(f"/batch/{page.context['job'].pk}/submit/"))
    given = Submission.objects.get().revisions.get().result["input"]
    assert given["tank_gal"] == pytest.approx(80, abs=0.01)


def test_a_doubled_column_is_settled_on_the_page(cast):
    failed = check(cast.owner, "County,System,Tilt,Pitch,Azimuth\nOrange,S8010,25,2,S")
    answer = correct(cast.owner, failed, Tilt=("tilt", ""), Pitch=("ignore", ""))
    assert job_page(cast.owner, answer).context["result"]["tally"]["granted"] == 1


def test_a_unit_of_something_else_is_refused(cast):
    page = correct(cast.owner, check(cast.owner, ODD), Vessel=("tank_gal", "m²"))
    assert "Tank size cannot be in m²" in page.text


def test_reading_again_counts_against_the_anonymous_limit(cast, settings):
    settings.ANONYMOUS_JOBS_PER_HOUR = 20
    page = check(cast.anonymous, ODD)
    assert correct(cast.anonymous, page, Lean=("tilt", "")).status_code == 429


def test_a_result_that_was_stored_without_readings_opens(cast):
    job = check(cast.owner, SECOND_ARRAY).context["job"]
    del job.result["readings"]
    job.save()
    assert "Download for Excel" in cast.owner.get(job.get_absolute_url()).text


def test_a_row_in_doubt_is_held_until_its_question_is_answered(cast):
    assert cast.official

    def send(**more):
        form = {"file": upload(SECOND_ARRAY), "include_failing": True, **more}
        response = cast.owner.post("/api/v1/submissions/batches/", form, "multipart")
        return job_result(cast.owner, response)["rows"][0]

    held = send()
    assert (held["outcome"], Submission.objects.count()) == ("questioned", 0)
    assert "Garage pitch" in held["reason"]
    assert send(columns='{"Garage pitch": "ignore"}')["outcome"] == "submitted"


def test_reading_again_does_not_dismiss_a_question(cast):
    again = job_page(cast.owner, correct(cast.owner, check(cast.owner, SECOND_ARRAY)))
    assert "A question about your columns" in again.text


def test_an_import_is_confirmed_as_it_was_previewed(cast):
    staff, file = cast.staff, {"file": upload(COLLECTORS)}
    failed = job_page(staff, staff.post("/directory/import/collectors/", file, "multipart"))
    preview = job_page(staff, correct(staff, failed, Footprint=("area", "ft²")))
    assert not Component.objects.exists()
    saved = job_page(staff, staff.post(preview.request["PATH_INFO"]))
    assert Component.objects.count() == 1
    assert saved.context["job"].input["columns"] == {"Footprint": "area (ft²)"}
    again = job_page(staff, correct(staff, saved, Footprint=("area", "m²")))
    assert not again.context["result"]["is_saved"]


def test_the_api_takes_corrections_and_gives_the_readings(cast):
    def send(columns):
        form = {"table": "collectors", "file": upload(COLLECTORS), "columns": columns}
        return cast.staff.post("/api/v1/imports/", form, "multipart")

    for bad in ("Footprint=area", '{"Footprint": 1}', '{"\\u0000": "area"}'):
        assert "Give a JSON object" in send(bad).json()["columns"][0]
    readings = job_result(cast.staff, send(json.dumps({"Footprint": "area (ft²)"})))["readings"]
    assert readings[1] == {
        "heading": "Footprint",
        "name": "area",
        "unit": "ft²",
        "first_value": "40",
        "question": "",
    }


def test_the_command_lists_the_columns_and_takes_corrections(tmp_path):
    (path := tmp_path / "odd.csv").write_text(ODD)
    status, _, remarks = command("check_installations", path)
    assert (status, "Lean" in remarks, "--column" in remarks) == (1, True, True)
    options = [f"--column={heading}={name}" for heading, name in ANSWERS.items()]
    status, output, remarks = command("check_installations", path, *options)
    assert (status, "Qualifies" in output) == (0, True)
    assert ["Vessel", "302.83", "tank_gal", "L"] in map(str.split, remarks.splitlines())
    assert "Heading=name" in command("check_installations", path, "--column=Lean")[2]
