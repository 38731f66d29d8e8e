"""Email against a real mail server that is down, busy or unwilling."""

import sys
from datetime import timedelta

import pytest
from django.core.management import CommandError, call_command
from django.utils import timezone

from sunpermit.jobs.intake import enqueue
from sunpermit.jobs.models import Job
from sunpermit.jobs.running import run_job
from sunpermit.mail import send_email
from tests.support.helpers import ROOT, wait_for, work
from tests.support.site import Site
from tests.support.smtp import MailServer

MESSAGE = {"to": ["a@example.com"], "subject": "A test", "body": "Hello."}
WITH_RELEASED_WORKERS = f"""
import time
from sunpermit.jobs.intake import enqueue
from sunpermit.jobs.sweep import sweep
from sunpermit.mail import send_email
enqueue(send_email, {MESSAGE})
Job.objects.create(kind_name="email", queue="long", input={MESSAGE | {"to": ["old@example.com"]}})
deadline = time.monotonic() + 90
while Job.objects.exclude(status="done").exists() and time.monotonic() < deadline:
    sweep()
    time.sleep(0.2)
"""


@pytest.fixture
def server(settings):
    server = MailServer()
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", server.port
    yield server
    server.stop()


def site_with(server, folder):
    url = f"smtp://127.0.0.1:{server.port}"
    return Site(folder, EMAIL_URL=url, SUNPERMIT_JOB_LEASE_SECONDS="2", PYTHONPATH=str(ROOT))


def test_every_email_arrives_once_when_the_server_is_back(server, tmp_path):
    addresses = [f"{name}@example.com" for name in "abcde"]
    with site_with(server, tmp_path) as site:
        builder = site.serve().token("builder", "builder")
        for address in addresses:
            assert site.api("invitations/", {"email": address}, builder).ok
        wait_for(lambda: site.log.read_text().count("email crashed on attempt 3") == 5)
        assert site.log.read_text().count("Traceback (most recent call last)") == 5
        server.start()
        wait_for(lambda: site.log.read_text().count("email done") == 5)
    assert server.recipients() == addresses


def test_email_is_sent_by_the_long_worker_where_there_is_no_mail_worker(server, tmp_path):
    server.start()
    with site_with(server, tmp_path) as site:
        site.run("migrate")
        celery = [sys.executable, "-m", "celery", "--app=sunpermit.celery"]
        site.start([*celery, "worker", "--queues=long", "--concurrency=2"])
        site.python(WITH_RELEASED_WORKERS)
    assert server.recipients() == ["a@example.com", "old@example.com"]


def test_an_email_is_given_up_only_after_more_than_a_day(server, db):
    job, waited = enqueue(send_email, MESSAGE), timedelta()
    while job.status == "queued":
        if job.not_before:
            waited += job.not_before - timezone.now()
        Job.objects.update(not_before=None)
        run_job(str(job.pk))
        job.refresh_from_db()
    assert timedelta(days=1) < waited < timedelta(days=2)
    assert "Connection refused" in job.error


@pytest.mark.parametrize(
    ("reply", "status"),
    [("550 No such user", "failed"), ("451 Try later", "queued"), ("530 Sign in first", "queued")],
)
def test_only_an_address_refused_for_good_fails_at_once(server, cast, reply, status):
    server.reply_to_recipient = reply
    server.start()
    job = enqueue(send_email, MESSAGE)
    run_job(str(job.pk))
    assert Job.objects.get().status == status
    assert reply[4:] in cast.admin.get("/jobs/").text
    server.reply_to_recipient = "250 OK"
    cast.admin.post(f"/jobs/{job.pk}/retry/")
    work()
    assert server.recipients() == ["a@example.com"]


def test_the_test_email_says_what_became_of_it(server, settings, capsys):
    with pytest.raises(CommandError, match=r"Connection refused\)\. Check EMAIL_URL"):
        call_command("sendtestemail", "a@example.com")
    server.start()
    call_command("sendtestemail", "a@example.com")
    assert server.recipients() == ["a@example.com"]
    assert "The mail server took the email" in capsys.readouterr().err
    settings.EMAIL_BACKEND = "django.core.mail.backends.console.EmailBackend"
    call_command("sendtestemail", "a@example.com")
    assert "EMAIL_URL is not set" in capsys.readouterr().err
