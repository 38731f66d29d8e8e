"""The page on which staff land."""

from datetime import timedelta

from django.utils import timezone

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
