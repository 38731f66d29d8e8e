import json
import os

import pytest

from compliance.batches import _sending
from compliance.models import Submission
from sunpermit.jobs.models import Job
from sunpermit.jobs.running import run_job
from tests.support.cast import SUBMISSIONS, permit
from tests.support.helpers import body, job_page, job_result, upload, work_after_the_pause
from tests.support.site import Site

BATCHES = f"{SUBMISSIONS}batches/"
HEADER = "Permit #,Address,County,Building Department,Review class,Tilt,System,Azimuth"
MIXED = (
    "B-1,1 Oak St,Orange,,,5 in 12",
    ",2 Oak St,Orange,,Small job,5 in 12",
    ",3 Oak St,Orange,Orlando,,5 in 12",
    ",4 Oak St,Orange,,,2 in 12",
    "B-5,,Orange,,,5 in 12",
    ",6 Oak St,Orange,,,12-May",
    ",7 Oak St,Leon,,,5 in 12",
    ",8 Oak St,Orange,Atlantis,,5 in 12",
    ",9 Oak St,Orange,,huge,5 in 12",
    ",2 OAK ST.,Orange,,,5 in 12",
)
RUN_TWO_AT_ONCE = """
from concurrent.futures import ThreadPoolExecutor
from django.core.files import File
from compliance.tasks import submit_batch
from sunpermit.accounts.membership import create_account
from sunpermit.jobs.intake import enqueue
from sunpermit.jobs.running import run_job
orange = Department.objects.named("Orange")
create_account("o", "official", email="o@example.com", department=orange)
builder = create_account("b", "builder", company="Test Homes")
choices = {"include_failing": False, "dry_run": False}
jobs = [enqueue(submit_batch, choices, [File(open("lots.csv", "rb"))], owner=builder) for _ in "12"]
list(ThreadPoolExecutor(2).map(run_job, [str(job.pk) for job in jobs]))
made = sorted(job.result["tally"]["submitted"] for job in builder.jobs.all())
print(made, Submission.objects.count(), Job.objects.filter(kind_name="email").count())
"""


@pytest.fixture(autouse=True)
def _staffed_departments(cast):
    assert cast.official.user.department != cast.other_official.user.department


def sheet(rows):
    return upload("\n".join([HEADER, *(f"{row},S8010,S" for row in rows)]))


def lots(count):
    return [f",Lot {number},Orange,,,5 in 12" for number in range(count)]


def start(client, rows, headers=None, **choices):
    return client.post(BATCHES, {"file": sheet(rows), **choices}, "multipart", headers=headers)


def send(client, rows, **choices):
    return job_result(client, start(client, rows, **choices))["rows"]


def outcomes(rows):
    return [row["outcome"] for row in rows]


def submit_page(client, file):
    """The address that a checked spreadsheet's results offer."""
    results = job_page(client, client.post("/batch/", {"file": file}, "multipart"))
    url = f"/batch/{results.context['job'].pk}/submit/"
    assert url in results.text
    return url


def test_each_row_is_submitted_or_told_why_not(cast):
    rows = send(cast.owner, MIXED)
    assert outcomes(rows) == ["submitted"] * 3 + ["held"] + ["refused"] * 6
    causes = (
        *("fails the check on Tilt", "address: This is needed", "type it as 5 in 12"),
        *("Leon County has no official", "“Atlantis” is not a department", "review_class: “huge”"),
        "Row 3 has the same address",
    )
    for row, cause in zip(rows[3:], causes, strict=True):
        assert cause in row["reason"]
    made = [Submission.objects.get(pk=row["submission"]["id"]) for row in rows[:3]]
    assert [(each.address, str(each.department), each.review_class) for each in made] == [
        ("1 Oak St", "Orange County", "standard"),
        ("2 Oak St", "Orange County", "small_job"),
        ("3 Oak St", "Orlando, Orange County", "standard"),
    ]
    assert [each.status for each in Submission.objects.all()] == ["submitted"] * 3


def test_each_department_gets_one_email_with_its_own_permits(cast, mailoutbox):
    send(cast.owner, MIXED, include_failing=True)
    county, city = mailoutbox
    assert (county.to, city.to) == (["official@example.com"], ["city-official@example.com"])
    assert county.subject == "3 new permits from Test Homes"
    assert "Permit B-1, 1 Oak St\n" in county.body
    assert "4 Oak St (fails on Tilt)" in county.body
    assert "3 Oak St" in city.body
    assert "3 Oak St" not in county.body


def test_a_dry_run_sends_nothing(cast, mailoutbox):
    assert outcomes(send(cast.owner, MIXED[2:5], dry_run=True)) == ["ready", "held", "refused"]
    assert (Submission.objects.count(), mailoutbox) == (0, [])


def test_a_mended_and_sorted_file_sends_only_what_is_new_even_from_a_colleague(cast, mailoutbox):
    first = send(cast.owner, MIXED[:5])
    mended = [
        "B-5,5 Oak St,Orange,,,5 in 12",
        ",4 Oak St,Orange,,,4 in 12",
        ",3 Oak St,Orange,Orlando,,5 in 12",
        "B-2,2 oak st.,Orange,,,6 in 12",
        "b 1,1 Oak Street,Orange,,,5 in 12",
    ]
    again = send(cast.colleague, mended)
    assert outcomes(again) == ["submitted"] * 2 + ["already_submitted"] * 3
    assert [row["submission"] for row in again[2:]] == [row["submission"] for row in first[2::-1]]
    assert ["differs" in row["reason"] for row in again[2:]] == [False, True, True]
    assert outcomes(send(cast.owner, mended)) == ["already_submitted"] * 5
    assert (Submission.objects.count(), len(mailoutbox)) == (5, 3)


@pytest.mark.parametrize(
    "rows",
    [
        ("B-1,1 Oak St,Orange,,,20", "B-2,1 Oak St,Orange,,,20"),
        ("B-1,1 Oak St,Orange,,,20", "B-1,2 Elm St,Orange,Orlando,,20"),
        (",Lot 1-12,Orange,,,20", ",Lot 11-2,Orange,,,20"),
    ],
)
def test_permits_that_only_look_alike_are_both_sent(cast, rows):
    send(cast.owner, rows[:1])
    assert outcomes(send(cast.owner, rows)) == ["already_submitted", "submitted"]


def test_a_permit_is_known_after_it_is_renumbered_transferred_or_withdrawn(cast):
    rows = [f"A-{number},{number} Oak St,Orange,,,20" for number in range(3)]
    first, second, third = (
        f"{SUBMISSIONS}{row['submission']['id']}/" for row in send(cast.owner, rows)
    )
    steps = (
        cast.official.patch(first, {"permit_number": "2026-77"}),
        cast.official.post(f"{second}transfer/", {"department": "Orlando", "comment": "Theirs."}),
        cast.owner.post(f"{third}withdraw/", {}),
    )
    assert [step.status_code for step in steps] == [200] * 3
    assert outcomes(send(cast.owner, rows)) == ["already_submitted"] * 3


def test_the_forms_permits_count_but_not_drafts_or_another_companys(cast):
    cast.submit(permit_number="B-1", address="1 Oak St")
    cast.owner.post(SUBMISSIONS, permit(address="2 Oak St", draft=True))
    assert outcomes(send(cast.other_builder, MIXED[:2])) == ["submitted"] * 2
    assert outcomes(send(cast.owner, MIXED[:2])) == ["already_submitted", "submitted"]


def test_a_job_that_dies_halfway_or_is_repeated_doubles_nothing(cast, mailoutbox, monkeypatch):
    job_id, submit = start(cast.owner, lots(4)).json()["id"], _sending.submit

    def die_at_the_third(*args, **kwargs):
        if Submission.objects.count() == 2:
            raise MemoryError
        return submit(*args, **kwargs)

    with monkeypatch.context() as patch:
        patch.setattr(_sending, "submit", die_at_the_third)
        run_job(job_id)
    assert (Job.objects.get().status, Submission.objects.count()) == ("queued", 0)
    for _ in range(2):
        Job.objects.filter(pk=job_id).update(status="queued")  # as the sweep does for a lost worker
        work_after_the_pause()
        assert outcomes(Job.objects.get(pk=job_id).result["rows"]) == ["submitted"] * 4
    assert (Submission.objects.count(), len(mailoutbox)) == (4, 1)


def test_two_workers_with_the_same_rows_make_each_permit_once(tmp_path):
    (tmp_path / "lots.csv").write_bytes(sheet(lots(20)).read())
    with Site(tmp_path, os.environ.get("TEST_DATABASE_URL")) as site:
        assert site.python(RUN_TWO_AT_ONCE) == "[0, 20] 20 1"


def test_a_key_gives_the_first_job_again_and_is_bound_to_its_file(cast):
    first, again, other = (
        start(cast.owner, lots(count), {"Idempotency-Key": "one"}) for count in (2, 2, 3)
    )
    assert (again.json()["id"], other.status_code) == (first.json()["id"], 409)
    assert outcomes(job_result(cast.owner, again)["rows"]) == ["submitted"] * 2


def test_500_rows_are_submitted_and_501_are_refused(cast, mailoutbox):
    refused = start(cast.owner, lots(501))
    page = cast.owner.post(submit_page(cast.owner, sheet(lots(501))))
    cause = "501 rows, and at most 500"
    assert cause in cast.owner.get(refused["Location"]).json()["error"]
    assert (page.status_code, cause in page.text, Submission.objects.count()) == (400, True, 0)
    assert outcomes(send(cast.owner, lots(500))) == ["submitted"] * 500
    assert (Submission.objects.count(), len(mailoutbox)) == (500, 1)


def test_a_json_list_is_submitted_like_a_table(cast):
    file = upload(
        json.dumps([permit(department="Orlando"), "text", permit(tilt="steep", address="\0")])
    )
    rows = job_result(cast.owner, cast.owner.post(BATCHES, {"file": file}, "multipart"))["rows"]
    assert outcomes(rows) == ["submitted", "refused", "refused"]
    assert "Give an object" in rows[1]["reason"]


def test_a_misspelled_choice_is_refused_and_not_taken_for_a_real_run(cast):
    assert "Did you mean dry_run?" in start(cast.owner, lots(1), dryrun=True).text


def test_a_visitor_signs_in_previews_and_confirms_once_however_often_they_press(cast):
    url = submit_page(cast.anonymous, sheet(MIXED))
    assert cast.anonymous.get(url).url == f"/accounts/sign-in/?next={url}"
    preview = cast.owner.get(url)
    assert [
        (str(each["department"]), each["ready"], each["held"])
        for each in preview.context["destinations"]
    ] == [("Orange County", 2, 1), ("Orlando, Orange County", 1, 0)]
    assert "Leon County has no official" in preview.text
    assert Submission.objects.count() == 0

    form = {"key": preview.context["form"].initial["key"], "include_failing": "on"}
    first, second = (cast.owner.post(url, form, "multipart") for _ in range(2))
    assert first.url == second.url
    done = job_page(cast.owner, second)
    assert [each.get_absolute_url() in done.text for each in Submission.objects.all()] == [True] * 4
    assert "nothing new to submit" in cast.owner.get(url).text


def test_the_template_can_be_submitted_as_it_is(cast):
    url = submit_page(cast.owner, upload(body(cast.owner.get("/batch/template.xlsx"))))
    job_page(cast.owner, cast.owner.post(url))
    assert Submission.objects.get().permit_number == "EXAMPLE-1"


def test_a_plain_check_passes_over_the_columns_of_an_application(cast):
    page = job_page(
        cast.owner, cast.owner.post("/batch/", {"file": sheet(MIXED[7:9])}, "multipart")
    )
    assert (page.context["result"]["tally"]["granted"], page.context["result"]["notes"]) == (2, [])
