import pytest
from django.utils import timezone

from directory.models import Company
from tests.support.helpers import command, installation

OLD, NEW = "Abundant Energy, Inc.", "Abundent Power, Inc."


@pytest.fixture
def url(cast):
    (company,) = cast.staff.get("/api/v1/companies/?search=abundant").json()["results"]
    return f"/api/v1/companies/{company['id']}/"


def test_a_correction_is_recorded_and_reaches_checks_and_polls(cast, api, check, url):
    assert check(installation())["listing"]["company"] == OLD
    before = timezone.now().isoformat()
    (correction,) = cast.staff.patch(url, {"name": NEW}).json()["corrections"]
    assert [correction[n] for n in ("old_name", "new_name", "recorded_by")] == [OLD, NEW, "staff"]
    assert check(installation())["listing"]["company"] == NEW
    polled = api.get("/api/v1/systems/", {"changed_since": before}).json()["results"]
    assert [each["fsec_number"] for each in polled] == ["S8010", "S8011"]
    assert f"{OLD} → {NEW}" in api.get("/directory/recent/").text


def test_an_issued_report_keeps_its_spelling(cast, url):
    permit = cast.approved()
    report = cast.issued(permit, "report")
    verified = cast.verify(report)
    cast.staff.patch(url, {"name": NEW})
    assert OLD in cast.text_of(report)
    assert cast.verify(report) == verified


def test_staff_correct_capitals_on_the_page(cast):
    page = f"/directory/companies/{Company.objects.get(name=OLD).pk}/"
    assert page in cast.staff.get("/directory/systems/S8010/").text
    for answer in ("Saved.", "Nothing changed."):
        text = cast.staff.post(page, {"name": OLD.upper()}, format="multipart", follow=True).text
        assert answer in text
        assert text.count(f"{OLD} → {OLD.upper()}") == 1


@pytest.mark.parametrize(
    ("name", "refusal"),
    [
        ("ALTERNATIVE ENERGY SYSTEMS INC", "Another company is already named"),
        ("...", "needs a letter"),
        (" ", "This is needed"),
    ],
)
def test_a_bad_name_is_refused(cast, url, name, refusal):
    assert refusal in cast.staff.patch(url, {"name": name}).json()["name"][0]
    assert cast.staff.get(url).json()["name"] == OLD


def test_an_earlier_spelling_stays_with_its_company(cast, url):
    cast.staff.patch(url, {"name": NEW})
    other = f"/api/v1/companies/{Company.objects.exclude(name=NEW).get().pk}/"
    assert "earlier spelling" in cast.staff.patch(other, {"name": OLD}).json()["name"][0]
    assert cast.staff.patch(url, {"name": OLD}).json()["name"] == OLD


def test_importing_the_old_spelling_makes_no_second_company(cast, url, tmp_path):
    command("export_listings", tmp_path / "old.csv")
    cast.staff.patch(url, {"name": NEW})
    assert command("import_listings", tmp_path / "old.csv")[0] == 0
    assert Company.objects.count() == 2
    assert cast.staff.get("/api/v1/systems/S8010/").json()["company"] == NEW
