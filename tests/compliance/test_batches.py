import csv
import io
import json

import openpyxl
import pytest

from tests.support.helpers import EXAMPLES, body, command, job_page, pdf_text, upload
from tests.support.site import Site

pytestmark = pytest.mark.django_db

MIXED = """Permits for December

Permit #,FSEC No.,County,Roof Pitch,Orientation
=1+1,S8010,Orange,5:12,S
P2,S8010,Orange,12-May,S
P3,S8010,Leon,3 in 12,south
"""


def test_a_bad_row_is_named_and_does_not_stop_the_rest(tmp_path):
    (tmp_path / "in.csv").write_text(MIXED)
    status, output, _ = command("check_installations", tmp_path / "in.csv", "--format=json")
    first, second, third = json.loads(output)
    assert (status, first["credit"], third["credit"]) == (1, "granted", "denied")
    assert second["row"] == 5
    assert "type it as 5 in 12" in second["errors"]["tilt"][0]


def test_the_table_says_qualifies_and_the_export_keeps_its_released_words(tmp_path):
    (tmp_path / "in.csv").write_text(MIXED)
    _, table, tally = command("check_installations", tmp_path / "in.csv")
    assert "Does not qualify" in table
    assert "Checked 3 rows. Qualifies: 1. Does not qualify: 1. Could not be read: 1." in tally
    rows = csv.DictReader(
        io.StringIO(command("check_installations", tmp_path / "in.csv", "--format=csv")[1])
    )
    assert [row["verdict"] for row in rows] == ["Credit granted", "", "Credit denied"]


def test_the_example_gives_real_reports(tmp_path):
    status, output, _ = command(
        "check_installations", EXAMPLES / "permits.csv", "--pdf-dir", tmp_path
    )
    reports = sorted(tmp_path.glob("*.pdf"))
    assert (status, len(reports)) == (0, 6)
    assert "Qualifies for the credit" in pdf_text(reports[0].read_bytes())
    assert "Raise the collector 1.0°" in output


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "is empty"),
        (b"%PDF-1.7", "is a PDF"),
        (b"system,county,tilt\nS8010,Orange,20", "no column for azimuth"),
        (b"system,tilt,azimuth\nS8010,20,S", "county or zone"),
        (b'[{"system": ', "not valid at line 1"),
        (b'[{"tilt": 20, "tilt": 30}]', "twice, with different values"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(tmp_path, content, words):
    (tmp_path / "in").write_bytes(content)
    status, output, remarks = command("check_installations", tmp_path / "in")
    assert (status, output) == (1, "")
    assert words in remarks


def test_nan_in_json_is_named_as_the_fault(tmp_path):
    (tmp_path / "in").write_text('[{"system": "S8010", "zone": 5, "tank_gal": NaN}]')
    _, output, _ = command("check_installations", tmp_path / "in", "--format=json")
    assert "is not a number" in json.loads(output)[0]["errors"]["tank_gal"][0]


def test_results_are_written_where_the_locale_has_no_degree_sign(tmp_path):
    with Site(tmp_path, PYTHONIOENCODING="ascii") as site:
        finished = site.run("check_installations", EXAMPLES / "permits.csv", "--format=csv")
    assert "Raise the collector 1.0°" in finished.stdout


def test_the_page_gives_downloads_in_which_formulas_stay_text(client):
    page = job_page(client, client.post("/batch/", {"file": upload(MIXED)}))
    result = page.context["result"]
    assert result["tally"] == {"granted": 1, "denied": 1, "error": 1}
    assert b"'=1+1" in body(client.get(result["csv_url"]))
    cell = openpyxl.load_workbook(io.BytesIO(body(client.get(result["xlsx_url"])))).active["B2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


@pytest.mark.parametrize("file_format", ["csv", "xlsx"])
def test_the_template_can_be_uploaded_as_it_is(client, file_format):
    template = body(client.get(f"/batch/template.{file_format}"))
    page = job_page(client, client.post("/batch/", {"file": upload(template)}))
    assert page.context["result"]["shown"][0]["epi"] == 87.18


def test_the_page_says_why_a_file_was_refused(client):
    page = job_page(client, client.post("/batch/", {"file": upload("a,b\n1,2")}))
    assert "No header row was found" in page.text
