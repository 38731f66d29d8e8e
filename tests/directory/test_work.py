"""The page on which staff land."""

from datetime import timedelta

from django.utils import timezone

from directory.models._proposals import Proposal
from tests.directory.test_changes import FIRST
from tests.directory.test_proposals import API, propose, second  # noqa: F401


def file_application(client, number, days_ago):
    day = timezone.localdate() - timedelta(days=days_ago)
    entry = FIRST | {"fsec_number": number, "status": "applied", "effective_date": str(day)}
    assert client.post(f"{API}/systems/", entry).status_code == 201


def work_of(client):
    context = client.get("/directory/staff/").context
    return [[(task.title, task.age) for task in context[name]] for name in ("page", "sent")]


def test_the_oldest_work_is_first_and_my_own_proposal_waits_for_a_colleague(cast, second):  # noqa: F811
    propose(cast.staff)
    file_application(cast.staff, "T1", days_ago=1)
    file_application(cast.staff, "T2", days_ago=12)
    applications = [("Decide on T2", "12 days"), ("Decide on T1", "1 day")]
    assert work_of(cast.staff) == [applications, [("Revoke S8010", "Today")]]
    assert work_of(second) == [[*applications, ("Revoke S8010", "Today")], []]


def test_an_application_whose_decision_is_proposed_is_listed_once(cast, second):  # noqa: F811
    file_application(cast.staff, "T1", days_ago=3)
    cast.staff.patch(f"{API}/systems/T1/", {"status": "denied", "reason": "No test report."})
    assert work_of(cast.staff) == [[], [("Deny T1", "Today")]]
    assert work_of(second) == [[("Deny T1", "Today")], []]


def test_the_proposer_sees_a_decline_and_its_reason_for_two_weeks(cast, second):  # noqa: F811
    second.post(f"{propose(cast.staff)}decline/", {"comment": "The test was sound."})
    cast.staff.post(f"{propose(cast.staff)}withdraw/")
    said = "Declined by second. Reason: The test was sound."
    assert said not in second.get("/directory/staff/").text
    for days_ago, titles in ((13, ["Revoke S8010"]), (15, [])):
        Proposal.objects.update(decided_at=timezone.now() - timedelta(days=days_ago))
        page = cast.staff.get("/directory/staff/")
        assert [task.title for task in page.context["declined"]] == titles
        assert (said in page.text) == bool(titles)
