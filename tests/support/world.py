"""One of every kind of record, made through the pages and the API."""

from calculators.catalogue import CALCULATORS
from compliance.models import Inspection, Report, Sizing
from directory.models import Component, ListingVersion, RatingRun
from sunpermit.accounts.models import Invitation
from sunpermit.accounts.tokens import new_token, tokens_of
from sunpermit.jobs.models import Job
from tests.support.cast import SUBMISSIONS, permit, signed_in
from tests.support.helpers import EXAMPLES, command, upload, work
from tests.support.household import simulate


def started(response):
    """The id of the job that a page or a route has started, once it is done."""
    assert response.status_code in (202, 302), response.content
    work()
    job = Job.objects.get(pk=response["Location"].split("/")[-2])
    assert job.status == "done", job.error
    return job.pk


def populate(cast):
    """Give the records' ids. Permits and logs are the owner's; directory work is the staff's."""
    owner, staff, ids = cast.owner, cast.staff, {}
    command("demo")
    assert cast.other_official  # so that a permit can be transferred

    def form(client, path, data=None):
        return client.post(path, data, "multipart")

    for name, calculator in CALCULATORS.items():
        ids[name] = started(owner.post(f"/api/v1/calculations/{name}/", calculator.example))
    home = {"county": "Orange", "bedrooms": 3, "tilt": "5:12", "azimuth": "W"}
    ids["advice"] = started(owner.post("/api/v1/advice/", home))
    ids["draft"] = owner.post(SUBMISSIONS, {"draft": True}).json()["id"]
    for name in ("waiting", "approved"):
        url = cast.submit(tilt=20 if name == "approved" else 10)
        ids[name] = int(url.split("/")[-2])
        owner.post(f"{url}revisions/", permit(tank_gal=66) if name == "approved" else {})
    ids["attachment"] = form(
        owner, f"{url}attachments/", {"file": upload(b"%PDF-1", "a.pdf")}
    ).json()["id"]
    owner.post(f"{url}sizings/", {"job_id": ids["florida-sizing"]})
    cast.decide(url, revision=2)
    cast.official.post(
        f"{url}inspections/", {"system": "S8010", "arrays": [{"tilt": 9, "azimuth": 190}]}
    )
    inspection = Inspection.objects.latest("id").pk
    photo = {"file": upload(b"\xff\xd8\xff", "roof.jpg")}
    ids["photo"] = form(cast.official, f"{url}inspections/{inspection}/photos/", photo).json()["id"]
    urls = {name: cast.submit(tilt=10) for name in ("returned", "final")}
    cast.decide(urls["returned"], "return", comment="It is too flat.")
    cast.decide(urls["final"], comment="A variance applies.", conditions="Strap the tank.")
    cast.inspect(urls["final"], tilt=10, checklist={"roof": "pass"}, final=True)
    paper = cast.official.post(SUBMISSIONS, permit(company="Paper Plumbing")).json()
    closed = cast.official.post("/api/v1/deadlines/closed-days/", {"date": "3/3/2027"}).json()
    ids |= {name: int(each.split("/")[-2]) for name, each in urls.items()}
    ids |= {"paper": paper["id"], "closed_day": closed["id"], "inspection": inspection}
    ids["report_job"] = started(owner.post("/api/v1/reports/", permit()))
    ids["batch"] = started(
        form(owner, "/batch/", {"file": upload((EXAMPLES / "permits.csv").read_bytes())})
    )

    log = simulate(days=2)[0]
    site = (EXAMPLES / "simulated-household.toml").read_text()
    ids["log"] = started(form(owner, "/performance/", {"logs": upload(log)}))
    ids["evaluation"] = started(
        form(owner, "/api/v1/evaluations/", {"site": upload(site), "files": upload(log)})
    )

    table = upload((EXAMPLES / "collectors.csv").read_bytes())
    ids["import"] = started(form(staff, "/directory/import/collectors/", {"file": table}))
    ids["component"] = Component.objects.get(name="Demonstration plate A").pk
    staff.patch(f"/api/v1/components/{ids['component']}/", {"frta": 0.65})
    evidence = f"/api/v1/components/{ids['component']}/evidence/"
    ids["evidence"] = form(staff, evidence, {"file": upload(b"%PDF-1", "test.pdf")}).json()["id"]
    form(staff, "/api/v1/systems/DEMO1/evidence/", {"file": upload(b"%PDF-2", "manual.pdf")})
    ids["rerating"] = started(form(staff, "/directory/ratings/all/"))
    ids["rating_job"] = started(staff.post("/api/v1/systems/DEMO4/ratings/"))

    version = ListingVersion.objects.filter(listing__fsec_number="S8010").earliest("id")
    ids |= {"event": version.pk, "listed_company": version.company_id}
    proposer, revocation = signed_in("proposer", "staff"), {"status": "revoked", "reason": "Test"}
    cast.admin.patch("/api/v1/settings/", {"needs_second_look": True})
    for name, author in (("proposal", proposer), ("own_proposal", staff)):
        ids[name] = author.patch("/api/v1/systems/S8010/", revocation).json()["id"]
    cast.admin.patch("/api/v1/settings/", {"needs_second_look": False})

    link = owner.post("/api/v1/invitations/", {"email": "invited@example.com"}).json()["link"]
    new_token(owner.user)
    report = Report.objects.get(revision__submission=ids["approved"])
    certificate = Report.objects.get(revision__submission=ids["final"], decision=None)
    return ids | {
        "report": report.pk,
        "code": report.code,
        "self_check": Report.objects.get(owner=owner.user).pk,
        "notice": Report.objects.get(revision__submission=ids["returned"]).pk,
        "certificate": certificate.pk,
        "certificate_code": certificate.code,
        "sizing": Sizing.objects.get().pk,
        "rating": RatingRun.objects.latest("id").pk,
        "invitation": Invitation.objects.get().pk,
        "invitation_token": link.split("/")[-2],
        "token": tokens_of(owner.user).get().token_key,
        "colleague": cast.colleague.user.pk,
    }
