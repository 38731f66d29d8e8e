"""Requests at the same moment, against real web processes and workers."""

import threading
from concurrent.futures import ThreadPoolExecutor

from tests.support.cast import permit
from tests.support.helpers import wait_for


def together(*calls):
    barrier = threading.Barrier(len(calls))

    def run(call):
        barrier.wait()
        return call()

    with ThreadPoolExecutor(len(calls)) as pool:
        return list(pool.map(run, calls))


def test_two_officials_deciding_at_once_give_one_decision_and_one_report(site):
    builder = site.token("racing-builder", "builder")
    officials = [site.token(f"racing-{n}", "official", "--county=Polk") for n in range(2)]
    decision = {"revision": 1, "action": "approve"}
    for _ in range(8):
        url = (
            f"submissions/{site.api('submissions/', permit(county='Polk'), builder).json()['id']}/"
        )
        answers = together(
            *(lambda t=token, u=url: site.api(f"{u}decisions/", decision, t) for token in officials)
        )
        assert sorted(answer.status_code for answer in answers) == [201, 409]
        wait_for(lambda url=url: site.api(url, token=builder).json()["report"])
    counts = site.python(
        "mine = {'revision__submission__company__name': 'racing-builder'}\n"
        "print(Decision.objects.filter(**mine).count(), Report.objects.filter(**mine).count())"
    )
    assert counts == "8 8"


def test_retries_at_once_with_one_key_create_one_submission(site):
    builder = site.token("retrying-builder", "builder")

    def post():
        return site.api("submissions/", permit(), builder, **{"Idempotency-Key": "same"})

    assert {answer.status_code for answer in together(*[post] * 6)} == {201}
    assert site.api("submissions/", token=builder).json()["count"] == 1
