"""Every route, as every kind of visitor. A new route fails here until it has an entry."""

from django.db import transaction
from django.urls import URLResolver, get_resolver, resolve

from tests.support.helpers import work
from tests.support.world import populate

BUILDERS = {"owner", "colleague", "other_builder"}
SIGNED_IN = BUILDERS | {"official", "other_official", "staff", "admin"}
GROUPS = {name: {name} for name in SIGNED_IN} | {
    "anyone": SIGNED_IN | {"anonymous"},
    "signed_in": SIGNED_IN,
    "builders": BUILDERS,
    "inviters": BUILDERS | {"admin"},
    "permit_users": BUILDERS | {"official", "other_official"},
    "officials": {"official", "other_official"},
    "company": {"owner", "colleague"},
    "parties": {"owner", "colleague", "official"},
    "nobody": set(),  # only a colleague who joined by invitation can be removed
}
API = "/api/v1"

# Who gets past each request's guard. A path starting with "~" is under the API.
ACCESS = """
anyone       GET    / /batch/ /batch/template.csv /verify/ /verify/{code}/ /health/ /ready/
anyone       GET    /directory/ /directory/export.csv /directory/options/ /directory/compare/
anyone       GET    /directory/systems/S8010/ /calculators/ /calculators/demand/ /accounts/start/
anyone       GET    /accounts/sign-in/ /accounts/register/ /accounts/password/reset/
anyone       GET    /accounts/password/reset/MQ/stale/ /accounts/join/{invitation_token}/
anyone       GET    ~/schema/ ~/docs/ ~/departments/ ~/verify/{code}/ ~/systems/ ~/systems/S8010/
anyone       GET    ~/systems/S8010/versions/ ~/systems/DEMO1/ratings/ ~/components/
anyone       GET    ~/components/{component}/
anyone       GET    /accounts/confirm/stale/ /editions/ ~/editions/
anyone       GET    /directory/recent/ /directory/recent/{event}/ /directory/options/collector/
anyone       GET    ~/recent-changes/ ~/recent-changes/{event}/ ~/companies/
anyone       POST   /directory/systems/S8010/sheet/ ~/systems/S8010/sheet/
anyone       POST   /directory/print/ ~/checks/ ~/reports/ ~/accounts/ /accounts/sign-out/
anyone       POST   ~/calculations/florida-sizing/ ~/calculations/f-chart/
anyone       POST   ~/calculations/energy-factor/ ~/calculations/components/
anyone       POST   ~/calculations/storage/ ~/calculations/demand/ ~/calculations/hourly/
anyone       POST   ~/advice/
owner        GET    /calculators/advice/{advice}/
signed_in    GET    /accounts/ /accounts/password/ /performance/ ~/accounts/me/ ~/tokens/
signed_in    GET    /accounts/email/ /accounts/sign-in/code/ /accounts/two-step/
signed_in    GET    /accounts/two-step/recovery-codes/ /accounts/two-step/off/
signed_in    POST   ~/tokens/ ~/evaluations/ /accounts/email/cancel/ /accounts/confirm/
signed_in    POST   ~/accounts/me/email/ ~/accounts/me/confirmation/
signed_in    DELETE ~/accounts/me/email/
owner        GET    /jobs/{batch}/ ~/jobs/{batch}/ ~/jobs/{batch}/files/results.csv
owner        GET    ~/reports/{self_check}/pdf/ /calculators/results/{demand}/
owner        GET    /permits/attach-sizing/{demand}/ /performance/{log}/site/
owner        GET    /performance/{evaluation}/report/ ~/jobs/{evaluation}/files/days.csv
owner        GET    /batch/{batch}/submit/ /jobs/{batch}/columns/
owner        POST   /jobs/{batch}/columns/
owner        POST   /performance/{log}/delete/ ~/calculations/{demand}/worksheet/
owner        POST   /accounts/tokens/{token}/revoke/
owner        DELETE ~/tokens/{token}/
builders     GET    /accounts/colleagues/ /permits/new/
builders     GET    /accounts/company/ ~/accounts/company/ /permits/new/department/
builders     PATCH  ~/accounts/company/
builders     POST   ~/submissions/batches/
permit_users POST   ~/submissions/
inviters     POST   ~/invitations/
permit_users GET    /permits/ ~/submissions/ ~/submissions/export.csv
parties      GET    /permits/{approved}/ /permits/{approved}/revisions/1/
parties      GET    /permits/{approved}/inspections/{inspection}/
parties      GET    /permits/{approved}/sizings/{sizing}/ ~/reports/{report}/pdf/
parties      GET    ~/submissions/{approved}/ ~/submissions/{approved}/revisions/
parties      GET    ~/submissions/{approved}/decisions/ ~/submissions/{approved}/sizings/
parties      GET    ~/submissions/{approved}/inspections/
parties      GET    ~/submissions/{approved}/attachments/{attachment}/
parties      GET    ~/submissions/{approved}/attachments/{photo}/ ~/reports/{notice}/pdf/
parties      GET    ~/reports/{certificate}/pdf/ ~/submissions/{approved}/checklist/
parties      GET    ~/submissions/{approved}/inspection-requests/
parties      PATCH  ~/submissions/{approved}/
company      POST   /permits/{approved}/request/ ~/submissions/{approved}/inspection-requests/
company      GET    /permits/{draft}/ ~/submissions/{draft}/ /permits/{approved}/edit/
company      POST   /permits/{approved}/edit/ /permits/{approved}/attach/
company      POST   /permits/{approved}/detach/{attachment}/ /permits/{approved}/withdraw/
company      POST   /permits/{approved}/copy/ /permits/{draft}/delete/
company      POST   /accounts/invitations/{invitation}/cancel/ ~/submissions/{approved}/revisions/
company      POST   ~/submissions/{approved}/withdraw/ ~/submissions/{approved}/copy/
company      POST   ~/submissions/{approved}/attachments/ ~/submissions/{approved}/sizings/
company      PATCH  ~/submissions/{draft}/
company      DELETE ~/submissions/{draft}/ ~/submissions/{approved}/attachments/{attachment}/
official     POST   /permits/{approved}/decide/ /permits/{approved}/inspect/
official     POST   ~/submissions/{approved}/decisions/ ~/submissions/{approved}/inspections/
official     GET    /permits/{waiting}/decide/ /permits/{paper}/ ~/submissions/{paper}/
official     POST   /permits/{waiting}/amend/ /permits/{waiting}/transfer/
official     POST   /permits/{approved}/final/ /permits/{approved}/reopen/
official     POST   ~/submissions/{waiting}/transfer/ ~/submissions/{approved}/final/
official     POST   ~/submissions/{approved}/reopen/
official     POST   ~/submissions/{approved}/inspections/{inspection}/photos/
official     POST   /permits/{paper}/edit/ /permits/{paper}/attach/ /permits/{paper}/withdraw/
official     POST   /permits/{paper}/request/ ~/submissions/{paper}/revisions/
official     POST   ~/submissions/{paper}/attachments/ ~/submissions/{paper}/withdraw/
official     POST   ~/submissions/{paper}/inspection-requests/
official     POST   /permits/deadlines/closed-days/{closed_day}/remove/
official     DELETE ~/deadlines/closed-days/{closed_day}/
officials    GET    /permits/paper/ /permits/deadlines/ /permits/figures/ ~/deadlines/
officials    POST   /permits/approve/ ~/submissions/approvals/ /permits/deadlines/closed-days/
officials    POST   ~/deadlines/closed-days/
officials    PUT    ~/deadlines/periods/
staff        GET    /directory/staff/ /directory/changes/ /directory/components/
staff        GET    /directory/ratings/{rating}/ /directory/ratings/of/{rating_job}/
staff        GET    ~/ratings/{rating}/
staff        POST   /directory/systems/DEMO1/change/ /directory/systems/DEMO1/components/
staff        POST   /directory/systems/DEMO1/rate/ /directory/ratings/all/
staff        POST   /directory/ratings/all/{rerating}/ /directory/staff/application/
staff        POST   /directory/staff/listing/ /directory/components/{component}/
staff        POST   /directory/components/new/tank/ /directory/import/listings/
staff        POST   /directory/import/result/{import}/ ~/systems/ ~/systems/DEMO1/designs/
staff        POST   ~/systems/DEMO1/ratings/ ~/applications/ ~/imports/ ~/ratings/
staff        POST   ~/ratings/{rating}/publish/ ~/components/collectors/ ~/components/tanks/
staff        POST   ~/components/pumps/ ~/components/controls/ ~/components/units/
staff        PATCH  ~/systems/S8010/ ~/components/{component}/
staff        DELETE ~/components/{component}/ ~/evidence/{evidence}/
staff        GET    ~/evidence/{evidence}/ ~/components/{component}/evidence/
staff        GET    ~/systems/DEMO1/evidence/ /directory/systems/DEMO1/evidence/
staff        GET    /directory/components/{component}/evidence/
staff        POST   ~/components/{component}/evidence/ ~/systems/DEMO1/evidence/
staff        POST   /directory/components/{component}/evidence/ /directory/systems/DEMO1/evidence/
staff        POST   /directory/evidence/{evidence}/remove/ /directory/companies/{listed_company}/
staff        GET    /directory/companies/{listed_company}/ ~/companies/{listed_company}/
staff        PATCH  ~/companies/{listed_company}/
staff        GET    /directory/proposals/ /directory/proposals/{proposal}/ ~/proposals/
staff        GET    ~/proposals/{proposal}/
staff        POST   /directory/proposals/{proposal}/ ~/proposals/{proposal}/confirm/
staff        POST   ~/proposals/{proposal}/decline/ ~/proposals/{own_proposal}/withdraw/
admin        GET    /accounts/people/ /jobs/ /accounts/settings/ ~/settings/
admin        POST   /accounts/people/{colleague}/two-step/ ~/accounts/two-step-resets/
admin        PATCH  ~/settings/
admin        POST   /accounts/people/{colleague}/ /jobs/{batch}/retry/
nobody       POST   /permits/{paper}/copy/ ~/submissions/{paper}/copy/
nobody       POST   /accounts/colleagues/{colleague}/remove/
"""


def requests(ids):
    for line in ACCESS.replace("~", API).format(**ids).strip().splitlines():
        group, method, *paths = line.split()
        yield from ((GROUPS[group], method, path) for path in paths)


def routes(resolver, prefix=""):
    for each in resolver.url_patterns:
        route = prefix + str(each.pattern)
        yield from routes(each, route) if isinstance(each, URLResolver) else [route]


def gets_in(client, method, path):
    with transaction.atomic():
        cookies = client.cookies.copy()
        response = client.generic(method, path)
        client.cookies.update(cookies)
        transaction.set_rollback(True)
    assert response.status_code < 500
    is_sent_to_sign_in = response.status_code == 302 and "sign-in" in response.url
    return response.status_code not in (401, 403, 404, 405) and not is_sent_to_sign_in


def test_every_route_admits_exactly_whom_it_should(cast):
    asked = sorted(requests(populate(cast)), key=lambda request: "sign-out" in request[2])
    assert set(routes(get_resolver())) - {resolve(path).route for _, _, path in asked} == set()
    clients = {name: getattr(cast, name) for name in GROUPS["anyone"]}
    wrong = {
        f"{method} {path}": admitted ^ allowed
        for allowed, method, path in asked
        if (admitted := {name for name, client in clients.items() if gets_in(client, method, path)})
        != allowed
    }
    assert wrong == {}


def test_lists_hold_only_what_their_reader_may_see(cast):
    cast.submit(permit_number="PRIVATE-1")
    for name in GROUPS["permit_users"]:
        for path in ("/permits/", f"{API}/submissions/", f"{API}/submissions/export.csv"):
            assert (b"PRIVATE-1" in getattr(cast, name).get(path).getvalue()) == (
                name in GROUPS["parties"]
            )


def test_staff_learn_how_many_permits_a_change_touches_but_not_which(cast, mailoutbox):
    ids = populate(cast)
    url = cast.submit(permit_number="PRIVATE-1")
    secrets = ("PRIVATE-1", "Secret Lane", "Test Homes", cast.owner.get(url).json()["reference"])
    revocation = {"status": "revoked", "reason": "Test", "dry_run": True}
    proposal = f"{API}/proposals/{ids['proposal']}/"
    answers = [cast.staff.patch(f"{API}/systems/S8010/", revocation), cast.staff.get(proposal)]
    for answer in answers:
        counts = {row["department"]: row["open"] for row in answer.json()["reach"]["departments"]}
        assert counts["Orange County"] == 4  # the waiting, returned and paper ones, and this one
    answers += [cast.staff.post(f"{proposal}confirm/")]
    work()
    ids["invitation_token"] = "unknown"  # an invitation names its company to whoever has its link
    answers += [cast.staff.get(path) for _, method, path in requests(ids) if method == "GET"]
    texts = [answer.getvalue().decode(errors="replace") for answer in answers]
    texts += [mail.body for mail in mailoutbox if mail.to == [cast.staff.user.email]]
    assert [secret for secret in secrets if any(secret in text for text in texts)] == []
    assert "revoked" in cast.owner.get(url).json()["cautions"][0]


def test_a_nul_in_an_address_or_a_name_is_refused(cast):
    for path in ("/verify/A%00/", "/directory/options/?system=%00", f"{API}/tokens/%00/"):
        assert cast.owner.get(path).status_code == 400
    design = {"kind": "direct", "collectors": [{"component": "a\0"}]}
    assert "not text" in cast.staff.post(f"{API}/systems/S8010/designs/", design).text
