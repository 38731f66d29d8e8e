"""A home and a backup that version 1.0.0 made open whole, and their permits carry on."""

import hashlib
import json
import re
import shutil
import sqlite3
import zipfile
from contextlib import closing

import pytest

from tests.support.helpers import ROOT, pdf_text, wait_for
from tests.support.site import Site
from tests.upgrades.script import PLAN, roof

FIXTURES = ROOT / "tests" / "fixtures" / "permits-1.0.0"

# Each permit's status, its last inspection, and the standing of the report that it was issued.
STATES = {
    "DRAFT": ("draft", "", None),
    "WAITING": ("submitted", "", None),
    "ANSWERED": ("submitted", "", None),
    "RETURNED": ("returned", "", None),
    "REJECTED": ("rejected", "", None),
    "APPROVED": ("approved", "", "valid"),
    "OVERRIDE": ("approved", "fail", "valid"),
    "PASSED": ("approved", "pass", "valid"),
    "FAILED": ("approved", "fail", "valid"),
    "REVISED": ("submitted", "", "superseded"),
    "WITHDRAWN": ("withdrawn", "", "withdrawn"),
    "KEYED": ("submitted", "", None),
    "FORM": ("withdrawn", "pass", "withdrawn"),
    "FORM-2": ("rejected", "", None),
    "SMALL-TANK": ("approved", "pass", "valid"),
    "LEAK": ("approved", "pass", "valid"),
    "REVOKED": ("approved", "", "listing_revoked"),
    "QUEUED": ("approved", "", None),
}
NEW_TOKENS = """
from sunpermit.accounts.tokens import new_token
print(*(new_token(User.objects.get(username=name)) for name in ("builder", "official")))
"""
OPEN_EVERY_PAGE = """
from django.test import Client
client, statuses = Client(headers={"host": "localhost"}), []
for user in User.objects.filter(username__in=("builder", "official")):
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    pages = ["/permits/", *(f"/verify/{report.code}/" for report in Report.objects.all())]
    for permit in Submission.objects.visible_to(user):
        page = permit.get_absolute_url()
        pages += [page, *(f"{page}revisions/{each.number}/" for each in permit.revisions.all())]
        inspections = Inspection.objects.filter(revision__submission=permit)
        pages += [f"{page}inspections/{each.pk}/" for each in inspections]
    statuses += [client.get(page, follow=True).status_code for page in pages]
print(len(statuses) > 100, set(statuses))
"""


def tables(backup):
    with zipfile.ZipFile(backup) as archive:
        names = [name for name in archive.namelist() if name.startswith("tables/")]
        lines = {name: list(map(json.loads, archive.open(name))) for name in names}
    return {
        name.removeprefix("tables/").removesuffix(".jsonl"): [
            dict(zip(header, row, strict=True)) for row in rows
        ]
        for name, (header, *rows) in lines.items()
    }


STORED = tables(FIXTURES / "backup.zip")
IDS = {row["permit_number"]: row["id"] for row in STORED["compliance.submission"]}


def old_reports(number):
    revisions = STORED["compliance.revision"]
    own = {each["id"] for each in revisions if each["submission_id"] == IDS[number]}
    return [each for each in STORED["compliance.report"] if each["revision_id"] in own]


class Upgraded:
    def __init__(self, site):
        self.site = site
        site.run("migrate")
        site.run("backup", site.folder / "upgraded.zip")
        self.builder, self.official = site.python(NEW_TOKENS).split()
        site.serve()
        # Before any test takes a step, so that their order does not matter.
        self.permits = {number: self.read(number) for number in STATES}
        self.verified = {r["code"]: self.verify(r) for r in STORED["compliance.report"]}

    def read(self, number):
        return self.site.api(f"submissions/{IDS[number]}/", token=self.builder).json()

    def take(self, number, step, data, token=None):
        response = self.site.api(f"submissions/{IDS[number]}/{step}/", data, token or self.official)
        assert response.status_code in (200, 201), response.text
        return response.json()

    def verify(self, document):
        return self.site.api(f"verify/{document['code']}/").json()

    def download(self, path):
        return self.site.api(path, token=self.builder).content

    def issued(self, number, kind):
        return wait_for(lambda: self.read(number)[kind])


@pytest.fixture(scope="module", params=["home", "backup", "backup on PostgreSQL"])
def old(request, tmp_path_factory):
    server_url = request.getfixturevalue("postgres") if "PostgreSQL" in request.param else None
    with Site(tmp_path_factory.mktemp("old"), server_url) as site:
        if request.param == "home":
            shutil.unpack_archive(FIXTURES / "home.zip", site.home)
        else:
            site.run("restore", FIXTURES / "backup.zip")
        yield Upgraded(site)


def test_the_home_has_a_permit_in_every_state_of_its_version(tmp_path):
    listed = (ROOT / "tests" / "fixtures" / "surfaces" / "1.0.0.txt").read_text()

    def values(choices):
        return {name.lower() for name in re.findall(rf":{choices}\.([A-Z]+):", listed)}

    shutil.unpack_archive(FIXTURES / "home.zip", tmp_path)
    with closing(sqlite3.connect(tmp_path / "sunpermit.sqlite3")) as database:
        permits = database.execute("SELECT status, inspection FROM compliance_submission")
        statuses, inspections = map(set, zip(*permits, strict=True))
        actions = {each for (each,) in database.execute("SELECT action FROM compliance_decision")}
    assert statuses == values("Submission.Status")
    assert inspections == values("Inspection.Outcome") | {""}
    assert actions == values("Decision.Action")


def test_every_stored_value_is_kept(old):
    upgraded = tables(old.site.folder / "upgraded.zip")
    for name, rows in STORED.items():
        assert len(upgraded[name]) == len(rows), name
        for before, after in zip(rows, upgraded[name], strict=True):
            # The words that a permit is found by may grow.
            assert after.get("search_text", "").startswith(before.get("search_text", ""))
            kept = before.keys() - {"search_text"}
            assert {c: after[c] for c in kept} == {c: before[c] for c in kept}, name


def test_each_permit_is_in_its_true_state(old):
    assert STATES.keys() == IDS.keys()
    for number, (status, inspection, standing) in STATES.items():
        permit = old.permits[number]
        assert (permit["status"], permit["inspection"]) == (status, inspection), number
        assert (permit["due_date"] is not None) == (status == "submitted"), number
        assert permit["certificate"] is None
        verified = [old.verified[report["code"]] for report in old_reports(number)]
        assert [(each["standing"], each["permit_status"]) for each in verified] == (
            [(standing, status)] if standing else []
        )


def test_a_revision_that_answered_a_return_is_due_before_an_earlier_application(old):
    assert old.permits["ANSWERED"]["due_date"] < old.permits["WAITING"]["due_date"]


def test_an_approval_of_a_revoked_system_stands_with_a_caution(old):
    assert "revoked" in " ".join(old.permits["REVOKED"]["cautions"])


def test_every_page_opens(old):
    assert old.site.python(OPEN_EVERY_PAGE) == "True {200}"


def test_pdfs_keep_their_hashes_and_attachments_their_bytes(old):
    for report in STORED["compliance.report"]:
        pdf = old.download(f"reports/{report['id']}/pdf/")
        assert hashlib.sha256(pdf).hexdigest() == report["sha256"]
        assert old.verified[report["code"]]["sha256"] == report["sha256"]
        assert old.verified[report["code"]]["department"] == (
            report["revision_id"] and "Orange County"
        )
    urls = [file["url"] for permit in old.permits.values() for file in permit["attachments"]]
    assert [old.download(old.site.url + url) for url in urls] == [PLAN] * 8


def test_the_queued_report_is_issued_under_the_code_that_it_was_given(old):
    (job,) = (
        job
        for job in STORED["jobs.job"]
        if (job["kind_name"], job["status"]) == ("official-report", "queued")
    )
    report = old.issued("QUEUED", "report")
    assert (report["code"], old.verify(report)["standing"]) == (job["input"]["code"], "valid")
    assert "Lot QUEUED" in pdf_text(old.download(report["pdf_url"]))


@pytest.mark.parametrize(("number", "tilt"), [("APPROVED", "5:12"), ("OVERRIDE", "3:12")])
def test_an_old_approval_is_inspected_to_final(old, number, tilt):
    measured = {"system": "S8010", "final": True} | roof(tilt)
    assert old.take(number, "inspections", measured)["outcome"] == "pass"
    certificate = old.issued(number, "certificate")
    for document in (certificate, *old_reports(number)):
        verified = old.verify(document)
        assert (verified["standing"], verified["permit_status"]) == ("valid", "final")
    assert f"Lot {number}" in pdf_text(old.download(certificate["pdf_url"]))


@pytest.mark.parametrize("number", ["LEAK", "FORM-2"])
def test_an_old_approval_or_rejection_is_reopened_and_decided_again(old, number):
    old.take(number, "reopen", {"comment": "Decided in error."})
    assert (old.read(number)["status"], old.read(number)["report"]) == ("submitted", None)
    old.take(number, "decisions", {"revision": 1, "action": "approve"})
    assert old.verify(old.issued(number, "report"))["standing"] == "valid"
    for report in old_reports(number):
        assert old.verify(report)["standing"] == "rescinded"
    before = old.permits[number]["timeline"]
    assert old.read(number)["timeline"][: len(before)] == before


@pytest.mark.parametrize(("number", "revision"), [("DRAFT", 1), ("RETURNED", 2)])
def test_an_old_draft_or_return_is_sent_and_approved(old, number, revision):
    old.take(number, "revisions", roof(), old.builder)
    old.take(number, "decisions", {"revision": revision, "action": "approve"})
    assert old.verify(old.issued(number, "report"))["credit"] == "granted"
