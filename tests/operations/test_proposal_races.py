"""A second look against real web processes. The setting is site-wide, so this has its own site."""

from functools import partial

from tests.directory.test_changes import FIRST
from tests.operations.test_races import together
from tests.support.site import Site


def test_two_people_confirming_at_once_apply_a_proposal_once(tmp_path, server_url):
    with Site(tmp_path, server_url) as site:
        site.serve().python(
            "from sunpermit.accounts._policy import Policy\n"
            "Policy.objects.update_or_create(pk=1, defaults={'needs_second_look': True})"
        )
        author, *reviewers = (site.token(f"staff-{n}", "staff") for n in range(3))
        for number in range(6):
            entry = FIRST | {"fsec_number": f"T{number}"}
            url = f"proposals/{site.api('systems/', entry, author).json()['id']}/confirm/"
            answers = together(*(partial(site.api, url, {}, token) for token in reviewers))
            assert sorted(answer.status_code for answer in answers) == [200, 409]
            assert site.api(f"systems/T{number}/versions/").json()["count"] == 1
