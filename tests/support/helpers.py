import io
import json
import os
import time
from pathlib import Path

import pytest
from django.core import mail
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from pypdf import PdfReader

from sunpermit.jobs.models import Job
from sunpermit.jobs.running import run_job

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples"

POINTS = {
    "base_points": 30000,
    "cooling_heating_points": 24000,
    "bedrooms": 3,
    "hot_water_multiplier": 2564,
}
EDITION = (ROOT / "compliance" / "editions" / "fl-1993.toml").read_text()
LATER_EDITION = (
    EDITION.replace('"fl-1993"', '"test-2020"')
    .replace("1993-01-01", "2020-01-01")
    .replace("min_deg = 15", "min_deg = 10")
    .replace("multiplier = 0.28", "multiplier = 0.3")
)


def emails():
    """Run the queued jobs, and give the messages sent since the last call."""
    work()
    sent, mail.outbox = mail.outbox, []
    return sent


def cases(name):
    loaded = json.loads((ROOT / "tests" / "cases" / f"{name}.json").read_text())
    return [pytest.param(case, id=case["name"]) for case in loaded]


def installation(tilt="5:12", azimuth="S", **changes):
    """A check's input that passes, unless `changes` break it."""
    arrays = [{"tilt": tilt, "azimuth": azimuth}]
    base = {"system": "S8010", "county": "Orange", "application_date": "2026-12-01"}
    return base | {"arrays": arrays} | changes


def finding(result, rule):
    return next(each for each in result["findings"] if each["rule"] == rule)


def work():
    """Run the jobs that are due in this process. Tests that use a `Site` have real workers."""
    while job := Job.objects.due().order_by("created_at").first():
        run_job(str(job.id))


def work_after_the_pause():
    """Run the queued jobs as if each one's time to be tried again had come."""
    Job.objects.update(not_before=None)
    work()


def job_result(api, response):
    assert response.status_code == 202, response.content
    work()
    job = api.get(response["Location"]).json()
    assert job["status"] == "done", job["error"]
    return job["result"]


def job_page(client, response):
    """The page that a form's job ends on."""
    assert response.status_code == 302, response.context["form"].errors
    work()
    return client.get(response.url, follow=True)


def command(*arguments):
    """Run a command in this process, and give its exit status, output and remarks."""
    output, remarks, status = io.StringIO(), io.StringIO(), 0
    try:
        call_command(*map(str, arguments), stdout=output, stderr=remarks)
    except SystemExit as ending:
        status = ending.code
    except CommandError as error:
        status = 1
        remarks.write(str(error))
    return status, output.getvalue(), remarks.getvalue()


def upload(content, name="table.csv"):
    return SimpleUploadedFile(name, content.encode() if isinstance(content, str) else content)


def body(response):
    assert response.status_code == 200
    return response.getvalue()


def pdf_pages(content):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(content)).pages]


def pdf_text(content):
    return " ".join(pdf_pages(content))


def wait_for(condition, timeout_s=90):
    deadline = time.monotonic() + timeout_s
    while not (outcome := condition()):
        assert time.monotonic() < deadline, f"Gave up waiting for {condition}"
        time.sleep(0.05)
    return outcome


def unavailable(reason):
    """Skip a test that needs a service or a browser, unless CI has promised them."""
    if os.environ.get("TEST_REQUIRE_SERVICES"):
        pytest.fail(reason)
    pytest.skip(reason)


def sample(name):
    """Other people's files are not in the repository. TEST_SAMPLES names a folder of them."""
    path = Path(os.environ.get("TEST_SAMPLES", "")) / name
    if not path.is_file():
        pytest.skip(f"{name} is not in the folder that TEST_SAMPLES names")
    return path
