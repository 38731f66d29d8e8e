"""Every page, at a desk and on a phone."""

import json

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.urls import get_resolver, resolve
from playwright.sync_api import expect

from calculators.catalogue import CALCULATORS
from tests.support.helpers import ROOT
from tests.support.site import Site

WCAG_21_AA = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]}
FULL_CHECK = "?system=S8001&county=Orange&tilt=3:12&azimuth=S&tilt_2=20&azimuth_2=E&tank_gal=66"
PAGES = {
    "anonymous": f"""
        / /{FULL_CHECK} /?system=S8010&tilt=steep /batch/ /verify/ /verify/{{code}}/ /verify/NONE/
        /directory/ /directory/?on=soon /directory/systems/DEMO1/ /directory/compare/?system=S8010
        /calculators/ {" ".join(f"/calculators/{name}/" for name in CALCULATORS)} /nowhere/
        /accounts/sign-in/ /accounts/register/ /accounts/password/reset/
        /accounts/password/reset/MQ/stale/ /accounts/join/{{invitation_token}}/
        /?system=Abundant+Energy&county=Orange&tilt=25&azimuth=S
        /accounts/confirm/stale/ /verify/{{certificate_code}}/ /editions/
        /directory/recent/ /directory/recent/{{event}}/ /directory/compare/?system=abundant
    """,
    "owner": f"""
        /accounts/ /accounts/password/ /accounts/colleagues/ /accounts/people/ /permits/
        /permits/new/ /permits/{{approved}}/ /permits/{{approved}}/revisions/1/
        /permits/{{approved}}/edit/ /permits/{{approved}}/withdraw/ /permits/{{draft}}/delete/
        /permits/attach-sizing/{{demand}}/ /permits/{{approved}}/sizings/{{sizing}}/
        /accounts/email/ /accounts/company/ /batch/{{batch}}/submit/
        /permits/{{approved}}/request/ /permits/{{returned}}/ /permits/{{returned}}/edit/
        /permits/{{final}}/ /calculators/advice/{{advice}}/
        /jobs/{{batch}}/ /jobs/{{batch}}/columns/ /jobs/{{report_job}}/
        {" ".join(f"/calculators/results/{{{name}}}/" for name in CALCULATORS)} /performance/
        /performance/{{log}}/site/ /performance/{{evaluation}}/report/
        /performance/{{log}}/delete/
    """,
    "official": """
        /permits/ /permits/{waiting}/ /permits/{approved}/inspect/
        /permits/{approved}/inspections/{inspection}/ /permits/?view=all /permits/paper/
        /permits/{waiting}/decide/?action=reject /permits/{waiting}/amend/ /permits/deadlines/
        /permits/{waiting}/transfer/ /permits/{approved}/final/ /permits/{approved}/reopen/
        /permits/figures/ /permits/?view=changed
    """,
    "staff": """
        /directory/staff/ /directory/staff/application/ /directory/staff/listing/
        /directory/changes/ /directory/systems/DEMO1/ /directory/systems/DEMO1/change/
        /directory/systems/DEMO1/components/ /directory/ratings/{rating}/
        /directory/ratings/all/{rerating}/ /directory/components/
        /directory/components/{component}/ /directory/components/new/unit/
        /directory/import/listings/ /directory/import/result/{import}/
        /directory/systems/DEMO1/evidence/ /directory/components/{component}/evidence/
        /directory/companies/{listed_company}/ /directory/proposals/
        /directory/proposals/{proposal}/
    """,
    "admin": """
        /accounts/people/ /jobs/ /accounts/settings/ /accounts/people/{colleague}/two-step/
        /accounts/two-step/
    """,
    "guarded": "/accounts/ /accounts/two-step/recovery-codes/ /accounts/two-step/off/",
    "halfway": "/accounts/sign-in/code/",
}
# These only redirect, download, or give a part of a page.
NOT_PAGES = """
    add-closed-day approve-ticked attach batch-template cancel-email-change cancel-invitation
    copy-permit department-notice detach directory-export directory-print health
    open-or-close-account rate-again rating-of-job ready remove-closed-day remove-colleague
    retry-job revoke-token send-confirmation sign-out start start-rerating system-options
    picker-options remove-evidence system-sheet
"""
POPULATE = f"""
import json
from tests.support.cast import Cast
from tests.support.two_step import guarded_and_halfway
from tests.support.world import populate
from django.conf import settings
settings.ALLOWED_HOSTS += ["testserver"]
cast = Cast()
ids = populate(cast)
cast.guarded, cast.halfway = guarded_and_halfway()
sessions = {{name: getattr(cast, name).session.session_key for name in {[*PAGES][1:]}}}
print(json.dumps([ids, sessions], default=str))
"""


@pytest.fixture(scope="module")
def world(tmp_path_factory):
    with Site(tmp_path_factory.mktemp("world"), PYTHONPATH=str(ROOT)) as site:
        ids, sessions = json.loads(site.python(POPULATE).splitlines()[-1])
        yield site.serve(), ids, sessions


def test_every_page_is_listed(world):
    paths = (
        path.partition("?")[0]
        for paths in PAGES.values()
        for path in paths.format(**world[1]).split()
    )
    listed = {resolve(path).url_name for path in paths if path != "/nowhere/"}
    named = {name for name in get_resolver().reverse_dict if isinstance(name, str)}
    assert named - listed == set(NOT_PAGES.split())


@pytest.mark.parametrize("who", PAGES)
def test_no_page_breaks_wcag_or_overflows_a_phone(visitor, world, who):
    site, ids, sessions = world
    page, faults = visitor(site), {}
    if who in sessions:
        page.context.add_cookies([{"name": "sessionid", "value": sessions[who], "url": site.url}])
    for path in PAGES[who].format(**ids).split():
        assert page.goto(path).status < 500
        assert page.url == site.url + path
        page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
        for width in (1280, 320):
            page.set_viewport_size({"width": width, "height": 800})
            violations = Axe().run(page, options=WCAG_21_AA).response["violations"]
            found = [(each["id"], each["nodes"][0]["html"][:120]) for each in violations]
            if page.evaluate("document.documentElement.scrollWidth") > width:
                found.append("scrolls sideways")
            if found:
                faults[path, width] = found
    assert faults == {}


def test_a_check_can_be_made_by_keyboard_alone(visitor):
    page = visitor()
    page.goto("/")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")  # the link that skips to the content
    for text in ("S8010", "Orange", "5:12", "SSE"):
        page.keyboard.press("Tab")
        page.keyboard.type(text)
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="Qualifies for the credit")).to_be_visible()
