"""A spreadsheet is read as its writer meant it, or the writer is told."""

import csv
import io
import math
import random

import pytest

from compliance.batches.batch import Batch
from compliance.batches.summary import summary
from directory.listings.spreadsheets import import_listings
from sunpermit.errors import InputError
from sunpermit.tables._readings import ColumnsError
from tests.support.workbooks import Formatted, Formula, Tab, ods, xls, xlsx

pytestmark = pytest.mark.django_db

HEAD = ["Permit", "System", "County", "Tilt", "Azimuth"]
ROW = ["P-1", "S8010", "Orange", 25, 180]


def text_file(rows):
    file = io.StringIO()
    csv.writer(file).writerows(rows)
    return file.getvalue().encode()


def batch(rows, chosen=None):
    return Batch(io.BytesIO(rows if isinstance(rows, bytes) else text_file(rows)), chosen)


def with_column(heading, value, instead_of="", chosen=None):
    cells = {name: v for name, v in zip(HEAD, ROW, strict=True) if name != instead_of}
    (outcome,) = batch([[*cells, heading], [*cells.values(), value]], chosen)
    return outcome


def angles(outcome):
    arrays = outcome.result["arrays"]
    return [(round(each["tilt_deg"], 1), round(each["true_azimuth_deg"])) for each in arrays]


@pytest.mark.parametrize(
    ("heading", "value", "tilt_deg"),
    [
        *((text, 100, 45) for text in ("Slope %", "Roof slope in percent", "% slope", "tilt_pct")),
        *((text, 12, 45) for text in ("Pitch (/12)", "Pitch, rise in 12", "Pitch (in/ft)", "Rise")),
        *((text, 30, 30) for text in ("Panel angle", "Tilt [°] (from plans)", "TiltDeg")),
        ("Slope (%)", "12:12", 45),
        ("Pitch (rise/run)", "12/12", 45),
    ],
)
def test_a_tilts_heading_is_obeyed(heading, value, tilt_deg):
    assert angles(with_column(heading, value, "Tilt")) == [(tilt_deg, 180)]


@pytest.mark.parametrize(
    ("heading", "value", "azimuth_deg"),
    [
        ("Azimuth (0 = south)", -20, 160),
        ("Direction, degrees from south, east positive", 20, 160),
        ("Azimuth (S=0, E=-90, W=90)", 20, 200),
        ("Azimuth (N=0, E=90, S=180)", 160, 160),
        ("True azimuth (not compass)", 160, 160),
        ("Azimuth from south", "SW", 225),
        *((text, 170, 163) for text in ("Magnetic azimuth", "Compass bearing", "Azimuth (°M)")),
    ],
)
def test_a_directions_heading_is_obeyed(heading, value, azimuth_deg):
    assert angles(with_column(heading, value, "Azimuth"))[0][1] == pytest.approx(azimuth_deg, abs=1)


@pytest.mark.parametrize(
    ("heading", "instead_of"),
    [
        ("Tilt (from vertical)", "Tilt"),
        ("Tilt in radians", "Tilt"),
        ("Pitch (in)", "Tilt"),
        ("Azimuth (counterclockwise)", "Azimuth"),
        ("Azimuth (true or magnetic)", "Azimuth"),
        ("Collector area (each)", ""),
        ("Tank (imperial gallons)", ""),
    ],
)
def test_a_remark_that_is_not_understood_holds_the_verdict(heading, instead_of):
    outcome = with_column(heading, 30, instead_of)
    assert outcome.result is None
    assert "not understood" in str(outcome.errors)


@pytest.mark.parametrize(
    "rows",
    [
        [[*HEAD, "Array B pitch", "Second roof direction"], [*ROW, 30, "W"]],
        [[*HEAD, "Tilt #2 (deg)", "Azimuth 2 (from south)"], [*ROW, 30, 90]],
        [["", "", "", "Array 1", "", "Array 2", ""], [*HEAD, *HEAD[3:]], [*ROW, 30, "W"]],
        [[*HEAD, "Tilt 2", "Azimuth 2"], [*[""] * 5, "degrees", "from south"], [*ROW, 30, 90]],
    ],
)
def test_a_second_array_is_found(rows):
    assert [angles(each) for each in batch(rows)] == [[(25, 180), (30, 270)]]


@pytest.mark.parametrize(
    ("heading", "value", "is_doubted"),
    [
        *((text, 30, True) for text in ("Garage pitch", "Frame angle", "Declination", "Tank 2")),
        ("Received", "2026-03-01", True),
        ("Remarks", "second array faces west", True),
        ("Garage pitch", "", False),
        *((text, 30, False) for text in ("Floor area", "Driveway slope", "Permit fee", "Remarks")),
    ],
)
def test_a_column_that_could_matter_is_not_dropped_in_silence(heading, value, is_doubted):
    outcome = with_column(heading, value)
    assert (heading in " ".join(outcome.result["doubts"])) == is_doubted
    assert (heading in summary(outcome)["notices"]) == is_doubted
    assert not with_column(heading, value, chosen={heading: "ignore"}).result["doubts"]


def test_the_user_can_say_what_a_column_is():
    with pytest.raises(ColumnsError) as refusal:
        with_column("Steepness", 100, "Tilt")
    assert [r.first_value for r in refusal.value.readings if not r.name] == ["100"]
    assert angles(with_column("Steepness", 100, "Tilt", {"Steepness": "tilt (percent)"})) == [
        (45, 180)
    ]
    for chosen in ({"Other": "tilt"}, {"Steepness": "tlit"}, {"Steepness": "tilt (miles)"}):
        with pytest.raises(InputError, match=r"Choose|Its headings are"):
            with_column("Steepness", 100, "Tilt", chosen)


def test_merged_rows_are_one_permit_and_unmerged_twins_are_pointed_out():
    rows = [HEAD, ROW, [None, None, None, 30, 90]]
    (permit,) = batch(xlsx(rows, merges=["A2:A3", "B2:B3", "C2:C3"]))
    assert angles(permit) == [(25, 180), (30, 90)]
    assert all("row 2 and row 3" in each.result["doubts"][0] for each in batch([HEAD, ROW, ROW]))


def test_every_sheet_and_hidden_row_is_accounted_for():
    june = Tab([HEAD[::-1], ["W", 30, "Leon", "S8010", "P-2"]], "June")
    more = [june, Tab([ROW], "Spare"), Tab([HEAD, ROW], "Old", is_hidden=True)]
    read = batch(xlsx([HEAD, ROW], name="May", hidden_rows=[2], more=more))
    assert [(o.sheet, o.row, o.status) for o in read] == [
        ("May", 2, "granted"),
        ("June", 2, "denied"),
    ]
    for words in ("“Spare” was not read", "“Old” is hidden", "hidden, and were read"):
        assert words in " ".join(read.notes)


def test_totals_and_notes_are_not_rows_but_a_faulty_last_permit_is():
    read = batch([HEAD, ROW, ["P-2"], ["Grand total:", 2], ["* All bearings are magnetic"]])
    first, second = read
    assert (second.row, second.status) == (3, "error")
    assert "note in row 5" in first.result["doubts"][0]
    assert "4 (“Grand total: 2”)" in read.notes[0]


def test_a_second_header_may_change_the_order():
    rows = [HEAD, ROW, [*HEAD[:3], "Azimuth", "Tilt"], ["P-2", *ROW[1:3], 30, 40]]
    assert [angles(each) for each in batch(rows)] == [[(25, 180)], [(40, 30)]]


def test_a_formula_with_no_result_refuses_its_row():
    (outcome,) = batch(xlsx([[*HEAD, "Area"], [*ROW, Formula()]]))
    assert "no saved result" in outcome.errors["collector_area_ft2"][0]


def test_bedrooms_alone_are_no_error_but_half_the_points_are():
    assert with_column("Bedrooms", 3).result["epi"] is None
    assert "cooling_heating_points" in with_column("Base points", 30000).errors


def test_listings_on_two_sheets_keep_their_rows_apart():
    head = ["FSEC Cert #", "Company", "Model", "Area", "Tank", "FEF (North)", "Central & South FEF"]
    first = [[*head, "Withdrawn?"], ["T1", "Test", "A", 40, 80, 3, 3.2, "Yes"]]
    second = Tab([head, ["T2", "Test", "B", "wide", 80, 3, 3.2]], "More")
    outcome = import_listings(io.BytesIO(xlsx(first, more=[second])), "in.xlsx", dry_run=True)
    assert "“Withdrawn?” was not used" in outcome.lines[0].remarks[-1]
    assert outcome.error_lines()[0].startswith("Row 2 of the sheet “More”, Area: ")


def rise(tilt_deg, run):
    return round(run * math.tan(math.radians(tilt_deg)), 3)


# Tilt, azimuth, area and tank, with the verdict that the limits and S8010's listing give them.
PERMITS = [
    ((25, 180, 32, 80), "granted"),
    ((14, 170, 32, 80), "denied"),
    ((35, 200, 40, 80), "granted"),
    ((50, 180, 32, 80), "denied"),
    ((30, 0, 32, 80), "denied"),
    ((30, 160, 24, 80), "denied"),
]
WAYS = [
    [
        *((text, float) for text in ("Tilt", "Roof Angle", "1st array tilt (degrees)")),
        *((text, lambda deg: rise(deg, 100)) for text in ("Slope (%)", "Slope (per hundred)")),
        *((text, lambda deg: rise(deg, 12)) for text in ("Pitch x:12", "Pitch (carpenter's)")),
        ("Slope", lambda deg: Formatted(rise(deg, 1), "0.0%")),
        ("Tilt (from vertical)", lambda deg: 90 - deg),
    ],
    [
        *((text, float) for text in ("Azimuth", "Roof direction (true, not magnetic)")),
        *((text, lambda deg: deg - 180) for text in ("Azimuth, south = 0", "Azimuth (PVGIS)")),
        ("Orientation (from south, east +)", lambda deg: 180 - deg),
    ],
    [
        *((text, float) for text in ("Area", "Total collector area, sq. ft.", "Glass size")),
        *((text, lambda ft2: round(ft2 * 0.092903, 2)) for text in ("Area m²", "Area (metric)")),
    ],
    [
        ("Tank capacity (optional)", float),
        ("Storage in liters", lambda gal: gal * 3.785411784),
        ("Tank", lambda gal: Formatted(gal * 3.785411784, '0 "L"')),
    ],
]


def test_any_way_of_writing_gives_the_same_verdicts_or_a_message():
    chance, plain_verdicts = random.Random(7), 0
    for _ in range(60):
        write = chance.choice([text_file, xlsx, ods, xls])
        columns = [["System", *["S8010"] * len(PERMITS)], ["County", *["Orange"] * len(PERMITS)]]
        for at, ways in enumerate(WAYS):
            usable = [w for w in ways if write != text_file or not isinstance(w[1](1), Formatted)]
            heading, written = chance.choice(usable)
            columns.append([heading, *(written(figures[at]) for figures, _ in PERMITS)])
        chance.shuffle(columns)
        rows = [["Solar permits"]] * chance.randrange(2) + list(zip(*columns, strict=True))
        for outcome, (_, verdict) in zip(batch(write(rows)), PERMITS, strict=True):
            if outcome.result and not outcome.result["doubts"]:
                assert outcome.status == verdict, (write, rows)
                plain_verdicts += 1
    assert plain_verdicts > 60


def test_a_date_is_read_day_first_only_where_its_heading_says_so():
    assert with_column("Applied (d.m.y)", "3.11.26").result["input"]["application_date"] == (
        "2026-11-03"
    )
    unsure, _ = batch([[*HEAD, "Date"], [*ROW, "3/11/2026"], [*ROW, "25/11/2026"]])
    assert "day first" in unsure.errors["application_date"][0]


START = ["system", "county", "tilt", "azimuth"]


@pytest.mark.parametrize("again", [["tilt", "azimuth"], ["tilt"]])
def test_a_heading_that_stands_twice_is_refused(again):
    with pytest.raises(ColumnsError, match="both mean tilt"):
        Batch(io.BytesIO(f"{','.join(START + again)}\nS8010,Orange,50,10,25,180".encode()))


@pytest.mark.parametrize(
    "text",
    [
        "system,county,tilt,azimuth,T/M\nS8010,Orange,25,138,M",
        "system,county,tilt,azimuth,Ref\nS8010,Orange,25,138,MAG",
        "system,county,tilt,azimuth,Roof 2\nS8010,Orange,25,180,low",
        "system,county,tilt,azimuth,Also\nS8010,Orange,25,180,N 10:12",
        "system,county,tilt,azimuth,Rec'd\nS8010,Orange,25,180,1/1/2020",
        "system,county,tilt,azimuth,Units\nS8010,Orange,25,180,metric",
        "system,county,tilt,Compass direction\nS8010,Orange,25,SE",
        "system,county,tilt,azimuth\nS8010,Orange,25,180\nMagnetic bearings\nS8010,Orange,25,138",
    ],
)
def test_a_hint_that_was_not_obeyed_raises_a_doubt(db, text):
    assert list(Batch(io.BytesIO(text.encode())))[-1].result["doubts"]


def test_a_rough_figure_takes_its_headings_unit(db):
    text = "system,county,Slope (%),azimuth,Tank (L)\nS8010,Orange,~25,180,about 303"
    (outcome,) = Batch(io.BytesIO(text.encode()))
    assert outcome.result["arrays"][0]["tilt_deg"] == pytest.approx(14.04, abs=0.01)
    assert outcome.result["input"]["tank_gal"] == pytest.approx(80.04, abs=0.01)


def test_a_row_that_gives_the_status_of_those_under_it_is_not_a_company(db):
    text = "fsec,company,model,area,tank,north,central south\nWithdrawn systems\nT1,A,M,40,80,3,3"
    outcome = import_listings(io.BytesIO(text.encode()), "t.csv", dry_run=True)
    assert "seems to give the status" in outcome.error_lines()[0]
