import pytest

from directory.models import ListingVersion
from tests.support.helpers import command, installation

pytestmark = pytest.mark.django_db

HEADER = "fsec_number,company,model,gross_area_ft2,tank_gal,fef_north,fef_central_south,date\n"
NEW = "T100,Test Solar,Model A,40,80,4.1,4.4,2020-01-01\n"
PRINTED = """Sample listing
FSEC Number,Company/ System Model Name,Collector/ Glazed Unit(s) Model,Gross Area (sq.ft.),\
Tank Volume (gal.),Florida Energy Factors,
,,,,,North,Central/South
"ABUNDANT ENERGY, INC.",,,,,,
S8010,NOW 80P,SD7CRW 4x8,31,80,3.3,3.5
,TEST SOLAR,,,,,
T100,Model A,Plate,40,80,4.1,4.4
"""


@pytest.fixture
def bring_in(tmp_path):
    def run(text, *options):
        (tmp_path / "in.csv").write_text(text)
        return command("import_listings", tmp_path / "in.csv", *options)

    return run


def test_a_check_uses_an_imported_listing_from_its_date(bring_in, check):
    assert "1 new, 0 changed, 0 unchanged" in bring_in(HEADER + NEW)[1]
    result = check(installation(system="T100"))
    assert result["multiplier"] == 0.21
    assert not any("sample" in notice for notice in result["notices"])
    assert check(installation(system="T100", application_date="2019-12-31"))["credit"] == "denied"
    assert any("sample" in notice for notice in check(installation())["notices"])


def test_repeating_an_import_changes_nothing(bring_in):
    text = HEADER + NEW + "T100,Test Solar,Model A,40,80,5,5,2024-01-01\n"
    assert "1 new, 1 changed" in bring_in(text)[1]
    assert "0 new, 0 changed, 2 unchanged" in bring_in(text)[1]
    assert ListingVersion.objects.count() == 7


def test_a_dry_run_saves_nothing(bring_in):
    assert "1 new" in bring_in(HEADER + NEW, "--dry-run")[1]
    assert ListingVersion.objects.count() == 5


def test_every_bad_row_is_named_and_none_is_imported(bring_in):
    bad = "T2,Test,B,wide,80,4,4,\nT3,Test,C,40,80,,4,\nT100,Test,D,40,80,2,2,2020-01-01\n"
    status, _, remarks = bring_in(HEADER + NEW + bad)
    assert (status, ListingVersion.objects.count()) == (1, 5)
    for words in ("Row 3, gross_area_ft2", "Row 4, fef_north", "Row 5, fsec_number: Row 2 has"):
        assert words in remarks


def test_a_conflict_found_while_saving_also_saves_nothing(bring_in):
    assert bring_in(HEADER + NEW + "T3,Test,C,40,80,,4,\n")[0] == 1
    assert ListingVersion.objects.count() == 5


def test_the_printed_directorys_shape(bring_in):
    assert "1 new, 0 changed, 1 unchanged" in bring_in(PRINTED)[1]
    added = ListingVersion.objects.latest("id")
    assert (str(added.company), added.fef_north, added.fef_central_south) == (
        "TEST SOLAR",
        4.1,
        4.4,
    )


def test_an_edited_sample_row_is_no_longer_called_the_sample(bring_in):
    bring_in(HEADER + "S8010,Abundant Energy Inc,NOW 80P,31,80,3.3,4.0,2026-01-01\n")
    edited = ListingVersion.objects.latest("id")
    assert (edited.origin, edited.collector) == ("entered", "SD7CRW 4x8")


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_export_then_import_changes_nothing(bring_in, tmp_path, name):
    bring_in(HEADER + "T100,=SUM(A1),-Model,3 m2,300 L,4.125,4.4,2020-01-01\n")
    assert command("export_listings", tmp_path / name)[0] == 0
    assert "0 new, 0 changed, 6 unchanged" in command("import_listings", tmp_path / name)[1]


def test_page_marks_and_wrapped_lines_are_not_taken_for_companies(bring_in):
    more = "Page 2 of 8,,,,,,\nT2,B,Plate,40,80,4,4\nSOLAR 2000,,,,,,\nT3,C,Plate,40,80,4,4\n"
    refusal = bring_in(f"{PRINTED},(drainback)\n{more}")[2]
    assert "Row 8, Company/ System Model Name: “(drainback)” seems to" in refusal
    assert "New companies: “TEST SOLAR” and “SOLAR 2000”." in bring_in(PRINTED + more)[2]
    assert str(ListingVersion.objects.get(model="B").company) == "TEST SOLAR"


def test_a_change_under_the_old_date_is_called_a_correction(bring_in):
    bring_in(HEADER + NEW)
    assert "corrects the past" in bring_in(HEADER + NEW.replace("4.4", "3.4"), "--dry-run")[2]
    later = NEW.replace("4.4,2020", "3.4,2024")
    assert "corrects the past" not in bring_in(HEADER + later, "--dry-run")[2]


def test_a_company_whose_name_begins_like_a_totals_row_heads_its_systems(db, tmp_path):
    rows = ("fsec,model,area,tank,north,central south", "Total Systems Inc", "T1,M,40,80,3,3")
    (tmp_path / "t.csv").write_text("\n".join([*rows, "Total systems: 1"]))
    status, output, _ = command("import_listings", tmp_path / "t.csv", "--dry-run")
    assert (status, "Total Systems Inc; 40" in output) == (0, True)


def test_the_preview_shows_a_change_of_multiplier(bring_in):
    row = "S8010,Abundant Energy Inc,NOW 80P,31,80,3.3,4.4,2026-01-01\n"
    output = bring_in(HEADER + row, "--dry-run")[1]
    assert "Central/South multiplier: 0.28 → 0.21" in output
    assert "North multiplier" not in output


@pytest.mark.parametrize(
    ("name", "is_close"),
    [
        ("Alternative Energy Systems", True),
        ("Alternative Enrgy Systems LLC", True),
        ("ALTERNATIVE ENERGY SYSTEMS INC", False),  # the same company, so it is not new
        ("Alternative Roofing Inc", False),
    ],
)
def test_a_new_company_with_a_name_close_to_a_listed_one_is_pointed_out(bring_in, name, is_close):
    bring_in(HEADER + NEW.replace("Test Solar", '"Alternative Energy Systems, Inc."'))
    remarks = bring_in(f"{HEADER}T2,{name},B,40,80,4,4,\n", "--dry-run")[2]
    assert ("is close to" in remarks) == is_close
    assert ("close to “Alternative Energy Systems, Inc.”" in remarks) == is_close


def test_two_spellings_of_a_new_company_in_one_file_are_pointed_out(bring_in):
    remarks = bring_in(f"{HEADER}{NEW}T2,Test Solar Co.,B,40,80,4,4,\n", "--dry-run")[2]
    assert "“Test Solar Co.” is a new company, but its name is close to “Test Solar”." in remarks


def dated(heading, *days):
    rows = (f"T{at},Test,M,40,80,4,4,{day}\n" for at, day in enumerate(days, start=1))
    return HEADER.replace("date", heading) + "".join(rows)


@pytest.mark.parametrize(
    "heading", ["effective_date", "Date", "Effective from", "Valid from", "Approved on"]
)
@pytest.mark.parametrize("days", [("15/01/2026", "03/04/2026"), ("3.4.2026",)])
def test_day_first_dates_are_read_once_the_heading_is_changed_as_advised(bring_in, heading, days):
    status, _, remarks = bring_in(dated(heading, *days), "--dry-run")
    assert (status, remarks.count("add (dd/mm/yyyy) to this column's heading")) == (1, len(days))
    assert bring_in(dated(f"{heading} (dd/mm/yyyy)", *days))[0] == 0
    assert str(ListingVersion.objects.latest("effective_date").effective_date) == "2026-04-03"


@pytest.mark.parametrize(
    ("heading", "day", "refusal"),
    [
        ("Date (dd/mm/yyyy)", "31/02/2026", "is not a date with the day first"),
        ("Date (mm/dd/yyyy)", "15/01/2026", "This heading says month first. Correct it"),
    ],
)
def test_a_heading_that_gives_the_order_is_not_asked_for_it(bring_in, heading, day, refusal):
    remarks = bring_in(dated(heading, day))[2]
    assert (refusal in remarks, "add (dd/mm/yyyy)" in remarks) == (True, False)
