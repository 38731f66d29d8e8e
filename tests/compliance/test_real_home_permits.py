"""Permits on a rack, with no credit, with an engineer, or under an edition with no multipliers."""

import re

import pytest
from django.urls import reverse

from tests.support.cast import SUBMISSIONS, page_of
from tests.support.helpers import EDITION, POINTS, command, emails, finding, job_page, upload

ENGINEER = {"name": "Test Engineer", "license": "PE 1"}
CERTIFIED = {"system": None, "engineer": ENGINEER}
RACKED = {"arrays": [{"tilt": 10, "azimuth": "S", "rack": {"kind": "raised", "angle": 15}}]}
ROWS = """permit,address,system,county,tilt,azimuth,claims_credit,engineer_name,engineer_license
A-1,1 Elm,S8010,Orange,5:12,N,no,,
A-2,2 Elm,,Orange,5:12,N,,Test Engineer,PE 1
A-3,3 Elm,S9999,Orange,5:12,S,no,,
"""


def page(client, url):
    return " ".join(client.get(url).content.decode().split())


def attach(cast, url):
    file = {"file": upload(b"%PDF-1.4", "sealed.pdf")}
    assert cast.owner.post(f"{url}attachments/", file, format="multipart").status_code == 201


def finish(cast, url, **measured):
    """Approve with no override, inspect and close. Gives all that a person would read."""
    shown = [page(cast.official, page_of(url)), page(cast.official, "/permits/")]
    assert cast.decide(url).json()["is_override"] is False
    inspection = cast.inspect(url, final=True, **measured).json()
    assert inspection["computed_outcome"] == "pass"
    shown.append(page(cast.official, f"{page_of(url)}inspections/{inspection['id']}/"))
    issued = [cast.issued(url, name) for name in ("report", "certificate")]
    pdfs = [cast.text_of(links) for links in issued]
    shown += [page(cast.anonymous, links["verify_url"]) for links in issued]
    everything = " ".join([*shown, *pdfs, *(each.body for each in emails())])
    everything = re.sub(r"<select.*?</select>", "", everything)
    assert not re.search(r"denied|(tag|verdict) fail|\bNone\b(?! yet)", everything)
    return pdfs


def approve_in_bulk(cast, url):
    ticks = {"permit": f"{url.split('/')[-2]}:1"}
    cast.official.post(reverse("approve-ticked"), ticks, format="multipart")
    return cast.official.get(url).json()["status"]


def test_a_permit_with_no_credit_becomes_final_whatever_its_angles(cast):
    url = cast.submit(azimuth="N", claims_credit=False)
    report, certificate = finish(cast, url, azimuth=10, tilt=50)
    assert "Direction Information" in report
    assert "The permit claims no credit." in certificate


def test_an_engineers_permit_needs_its_certification_and_no_label(cast):
    url = cast.submit(**CERTIFIED)
    refusal = cast.decide(url, comment="A reason.")
    assert (refusal.status_code, "certification" in refusal.content.decode()) == (400, True)
    assert "Attach it" in page(cast.owner, page_of(url))
    attach(cast, url)
    assert "confirm that this file is the certification" in page(cast.official, page_of(url))
    for pdf in finish(cast, url, system=None):
        assert "Test Engineer, license PE 1" in pdf
        assert "sealed.pdf" in pdf


def test_a_racked_permit_is_inspected_on_its_collector(cast):
    url = cast.submit(**RACKED)
    assert "Raised, at 15° to the roof" in page(cast.official, page_of(url))
    assert "earns the credit that was approved" in finish(cast, url, tilt=25)[1]


def test_a_rack_that_is_built_wrong_is_not_told_to_get_a_rack(cast):
    url = cast.approved(**RACKED)
    assert "of the collector itself" in page(cast.official, f"{page_of(url)}inspect/")
    assert cast.inspect(url, system=None).status_code == 400
    assert finding(cast.inspect(url, tilt=10).json()["result"], "tilt")["remedy"] == (
        "Set the collector to a tilt from 15° to 40°. "
        "The approved rack: raised, at 15° to the roof."
    )


def test_a_permit_under_an_edition_with_no_multipliers_becomes_final(cast, settings, tmp_path):
    edition = re.sub(r"bands = \[.*?\n\]\n", "", EDITION, flags=re.DOTALL)
    edition = edition.replace('"fl-1993"', '"test-2020"').replace("1993-01-01", "2020-01-01")
    (tmp_path / "later.toml").write_text(edition)
    settings.EDITIONS_DIR = tmp_path
    url = cast.submit(epi=POINTS)
    carry_over = cast.owner.get(url).json()["result"]["carry_over"]
    for pdf in finish(cast, url):
        assert carry_over[:25] in pdf


@pytest.mark.parametrize(
    ("changes", "verdict", "status"),
    [
        ({"azimuth": "N", "claims_credit": False}, "not_claimed", "approved"),
        (CERTIFIED, "engineer", "submitted"),
        ({"system": "S9999", "claims_credit": False}, "unlisted", "submitted"),
        ({"epi": POINTS, "claims_credit": False}, "not_claimed", "submitted"),  # an EPI of 105.6
    ],
)
def test_which_permits_are_approved_in_bulk(cast, changes, verdict, status):
    url = cast.submit(**changes)
    attach(cast, url)
    assert cast.official.get(f"{SUBMISSIONS}?verdict={verdict}").json()["count"] == 1
    queue = page(cast.official, "/permits/")
    assert ('name="permit"' in queue) == (status == "approved")
    assert ("tag fail" in queue) == (verdict == "unlisted" or "epi" in changes)
    assert approve_in_bulk(cast, url) == status


def test_revising_between_a_system_an_engineer_and_no_credit(cast):
    url = cast.submit(tank_gal=80)
    for change, verdict in [
        ({"engineer": ENGINEER}, "engineer"),
        ({"system": "S8010"}, "granted"),
        ({"claims_credit": False}, "not_claimed"),
        (CERTIFIED, "engineer"),
    ]:
        revision = cast.owner.post(f"{url}revisions/", change).json()
        assert revision["result"]["input"]["tank_gal"] == 80
        assert cast.owner.get(url).json()["verdict"] == verdict
    assert "Engineer" in [each["item"] for each in revision["changes"]]
    edit = f"{page_of(url)}edit/"
    typed = cast.owner.get(edit).context["form"].initial
    typed |= {"system": "S8010", "engineer_name": "", "engineer_license": ""}
    assert cast.owner.post(edit, typed, format="multipart").status_code == 302
    assert cast.owner.get(url).json()["verdict"] == "granted"


def test_a_copy_keeps_the_rack_the_other_heater_and_the_engineer(cast):
    other = {"hot_water_multiplier": 2000, "tank_ratio": 0.5}
    points = POINTS | {"tank_ratio": 0.5, "other_heaters": [other]}
    url = cast.submit(**CERTIFIED, **RACKED, epi=points)
    assert "Multiplier 2,000, tank ratio 0.5" in page(cast.owner, page_of(url))
    draft = cast.owner.post(f"{url}copy/").json()["draft"]
    assert (draft["engineer"], draft["epi"]) == (ENGINEER, points)
    assert draft["arrays"][0]["rack"] == {"kind": "raised", "angle": 15}


def test_a_spreadsheet_denies_no_credit_that_was_not_claimed(cast, tmp_path):
    (tmp_path / "rows.csv").write_text(ROWS)
    assert (
        "3 rows. No credit claimed: 1. Engineer certified: 1. Not an approved system: 1."
    ) in " ".join(command("check_installations", tmp_path / "rows.csv")[2].split())
    cast.official  # noqa: B018  (so that the department is staffed)
    sent = cast.owner.post(reverse("batch"), {"file": upload(ROWS)}, format="multipart")
    results = job_page(cast.owner, sent)
    assert results.content.decode().count("tag fail") == 1
    preview = cast.owner.get(reverse("submit-batch", args=[results.context["job"].id]))
    assert [row["outcome"] for row in preview.context["result"]["rows"]] == [
        "ready",
        "ready",
        "held",
    ]
