"""Trying an edition before it applies, and showing those that do."""

import io

import pytest
from django.core.management import CommandError, call_command

from compliance.models import Revision
from tests.support.editions import MADE_UP, NO_MULTIPLIERS, advisory, install


@pytest.fixture
def try_edition(db, settings, tmp_path):
    settings.EDITIONS_DIR = tmp_path / "editions"
    settings.EDITIONS_DIR.mkdir()

    def run(text):
        (path := tmp_path / "new.toml").write_text(text)
        output = io.StringIO()
        call_command("try_edition", path, stdout=output, stderr=output)
        return " ".join(output.getvalue().split())

    return run


def test_every_fault_is_named_at_once(try_edition):
    text = (
        advisory("tank")
        .replace('"made-up"', '"fl-1993"')
        .replace('"advisory"', '"optional"')
        .replace("min_deg = 15", "min_deg = 50\nslope = 1")
        .replace("max_from_south_deg = 45", "max_from_south_deg = nan")
        .replace("limit = 100", "")
    )
    with pytest.raises(CommandError) as caught:
        try_edition(text)
    assert str(caught.value).splitlines() == [
        "new.toml has 6 faults:",
        "- Unknown: tilt.slope.",
        "- tilt needs 0 ≤ min_deg < max_deg ≤ 90.",
        "- azimuth.max_from_south_deg must be a number.",
        '- tank.effect takes "required" or "advisory".',
        "- Missing: epi.limit.",
        "- The id, fl-1993, is the same as that of the installed fl-1993.toml.",
    ]


def test_permits_are_counted_even_while_an_installed_file_is_faulty(try_edition, cast):
    cast.submit(tilt="3:12", permit_number="A")
    cast.decide(cast.submit(tilt="3:12", permit_number="B"), comment="Variance 4.")
    cast.submit(tilt="3:12", permit_number="C", application_date="2019-12-31")
    cast.submit(permit_number="D")
    stored = list(Revision.objects.values())
    install("id = ", "broken.toml")

    said = try_edition(advisory("tilt"))
    assert "left out here. broken.toml: The file is not valid TOML" in said
    assert "cover 3 stored permits. It would decide 2 permits differently." in said
    assert "2 Credit: does not qualify → qualifies" in said
    for line in ("1 submitted", "1 approved", "2 Tilt: fail → warn"):
        assert line in said
    assert list(Revision.objects.values()) == stored


def test_a_permit_that_could_no_longer_be_checked_is_counted(try_edition, cast):
    cast.submit(zone=6)
    assert "decide 0 permits differently" in try_edition(MADE_UP)
    without_zone_6 = MADE_UP.replace("[4, 5, 6]", "[4, 5]")
    assert "1 The check could no longer be run" in try_edition(without_zone_6)


def test_anyone_can_read_each_editions_rules(try_edition, client):
    install(NO_MULTIPLIERS.replace("[tilt]", '[tilt]\neffect = "advisory"'))
    new, old = client.get("/api/v1/editions/").json()
    assert (old["effective_through"], old["applies_today"]) == ("2019-12-31", False)
    assert old["bands"][0] == {"fef_from": 1.0, "multiplier": 0.84}
    assert (new["bands"], new["no_credit_multiplier"]) == ([], None)
    assert [each["rule"] for each in new["rules"] if each["is_advisory"]] == ["tilt"]
    assert "does not judge" in new["rules"][1]["effect"]
    page = client.get("/editions/").text
    for words in ("Tilt (advisory)", "15° to 40°", "section 4, requirement 1", "December 31, 2019"):
        assert words in page
    assert 'href="/editions/"' in client.get("/").text
    install("id = ")
    assert client.get("/editions/").status_code == 503
