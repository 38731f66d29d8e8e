"""The check at the moment of decision, corrections, conditions, and approving several at once."""

import pytest

from tests.support.cast import SUBMISSIONS
from tests.support.helpers import LATER_EDITION, POINTS, emails

FLASHING = {"feature": "Roof", "section": "R903.2", "text": "Show the flashing."}


def test_a_backdated_revocation_needs_an_override_and_the_report_says_so(cast):
    url = cast.submit()
    cast.revoke("2026-06-01")
    record = cast.official.get(url).json()
    assert {"item": "Credit", "before": "granted", "after": "denied"} in record["recheck"][
        "changes"
    ]
    assert "revoked, effective June 1, 2026" in record["cautions"][0]
    assert "has changed since" in cast.decide(url).json()["comment"][0]
    assert cast.decide(url, comment="Looks fine.", failures_seen=[]).status_code == 409
    assert cast.decide(url, comment="Variance 4.").json()["is_override"]
    report = cast.issued(url, "report")
    text = cast.text_of(report)
    assert "was not approved: its listing was revoked on June 1, 2026" in text
    assert "Credit was earned, and is not earned" in text
    assert cast.verify(report)["credit"] == cast.owner.get(url).json()["credit"] == "denied"
    assert cast.owner.get(f"{url}revisions/").json()["results"][0]["result"]["credit"] == "granted"


def test_a_failure_that_has_gone_needs_no_override(cast, settings, tmp_path):
    url = cast.submit(tilt="12.5°")
    settings.EDITIONS_DIR = tmp_path
    (tmp_path / "later.toml").write_text(LATER_EDITION)
    decision = cast.decide(url).json()
    assert (decision["is_override"], decision["result"]["multiplier"]) == (False, 0.3)


def test_a_check_that_can_no_longer_run_is_a_failure(cast, settings, tmp_path):
    url = cast.submit(zone=6)
    settings.EDITIONS_DIR = tmp_path
    (tmp_path / "later.toml").write_text(LATER_EDITION.replace("[4, 5, 6]", "[4, 5]"))
    assert cast.decide(url).status_code == 400
    (correction,) = cast.decide(url, "return", comment="See below.").json()["corrections"]
    assert "There is no climate zone 6" in correction["text"]


def test_a_return_lists_the_failed_findings_in_an_email_and_a_pdf(cast):
    url = cast.submit(tilt="3:12", epi=POINTS)
    corrections = cast.decide(url, "return", comment="See below.").json()["corrections"]
    assert [(each["feature"], each["section"]) for each in corrections] == [
        ("Tilt", "Source: FSEC-RR-30-93, section 4, requirement 1"),
        ("EPI", "Source: FSEC-RR-30-93, section 1"),
    ]
    email, notice = emails()[-1].body, cast.issued(url, "notice")
    for text in (email, cast.text_of(notice)):
        assert "Raise the collector 1.0°" in text
        assert "may be denied unless you answer with a revision within 10 business days" in text
    assert (cast.verify(notice)["kind"], cast.issued(url, "report")) == ("correction-notice", None)
    assert "It is not an approval" in cast.anonymous.get(notice["verify_url"]).text


def test_the_officials_own_corrections_replace_the_findings(cast):
    url = cast.submit(tilt="3:12")
    assert cast.decide(url, "reject", corrections=[FLASHING]).json()["corrections"] == [FLASHING]
    text = cast.text_of(cast.issued(url, "notice"))
    assert "R903.2 Show the flashing." in text
    assert "business days" not in text


@pytest.mark.parametrize(
    ("action", "more", "field"),
    [
        ("approve", {"corrections": [FLASHING]}, "corrections"),
        ("return", {"comment": "No.", "conditions": "Paint it."}, "conditions"),
        ("return", {"corrections": []}, "comment"),
        ("return", {"corrections": [{"feature": "Roof"}]}, "corrections"),
    ],
)
def test_what_does_not_fit_the_action_is_refused(cast, action, more, field):
    url = cast.submit()
    assert list(cast.decide(url, action, **more).json()) == [field]
    assert cast.owner.get(url).json()["status"] == "submitted"


@pytest.mark.parametrize("conditions", ["Strap the tank.", ["Strap the tank.", "Label it."]])
def test_conditions_are_printed_and_emailed(cast, conditions):
    url = cast.submit()
    cast.decide(url, conditions=conditions)
    assert "Strap the tank." in emails()[-1].body
    assert "Strap the tank." in cast.text_of(cast.issued(url, "report"))


def test_only_clean_permits_are_approved_together(cast):
    permits = {
        "clean": cast.submit(permit_number=None),
        "also clean": cast.submit(permit_number=None),
        "failed on Tilt": cast.submit(permit_number="2", tilt=10),
        "failed on EPI": cast.submit(permit_number="3", epi=POINTS | {"base_points": 20000}),
        "warning on Tank": cast.submit(permit_number="4", tank_gal=66),
        "later than this submission": cast.submit(permit_number="5", application_date="2099-01-01"),
        "was revoked": cast.submit(permit_number="6", system="S8011"),
        "same number": cast.submit(permit_number="7"),
        "latest revision is 2": cast.submit(permit_number="7"),
        "was approved": cast.approved(permit_number="8"),
        "no such permit": cast.submit(county="Leon"),
    }
    cast.revoke("2026-12-10", "S8011")
    cast.owner.post(f"{permits['latest revision is 2']}revisions/", {})
    ticked = [{"id": int(url.split("/")[-2]), "revision": 1} for url in permits.values()]
    outcomes = cast.official.post(f"{SUBMISSIONS}approvals/", {"permits": ticked}).json()
    assert [each["is_approved"] for each in outcomes] == [True, True] + [False] * 9
    for words, outcome in list(zip(permits, outcomes, strict=True))[2:]:
        assert words in outcome["reason"]
    assert cast.issued(permits["also clean"], "report")
