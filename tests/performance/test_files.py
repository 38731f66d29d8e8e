import io
import json
import zipfile
from datetime import date, timedelta
from pathlib import Path

import pytest

from calculators.performance import _files
from sunpermit.errors import InputError
from sunpermit.jobs.models import Job
from sunpermit.tables.writing import table_bytes
from tests.support.helpers import command, job_page, job_result, upload

pytestmark = pytest.mark.django_db

SITE = """name = "Example"
county = "Orange"
time_zone = "UTC"
tilt = 25
azimuth = 180
collector_area_ft2 = 40
log.time = "Time"
sensors.auxiliary_power.column = "Heater (W)"
"""


def rows_of(number):
    day = date(2024, 1, 1) + timedelta(number)
    return [[f"{day} {hour:02}:00", 500] for hour in range(24)]


def day_file(number):
    return "Time,Heater (W)\n" + "".join(f"{time},{watts}\n" for time, watts in rows_of(number))


def zipped(members):
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return content.getvalue()


def test_a_year_of_daily_files_is_uploaded_at_once(cast, settings):
    settings.FILE_UPLOAD_MAX_MEMORY_SIZE = 0  # as for a large request
    logs = [upload(day_file(number), f"{number}.csv") for number in range(366)]
    page = job_page(cast.owner, cast.owner.post("/performance/", {"logs": logs}, "multipart"))
    assert "and 363 more" in page.text
    stored = Job.objects.get(kind_name="log").uploads()
    paths = [(each.name, Path(each.file.path)) for each in stored]
    before = len(list(Path("/dev/fd").iterdir()))
    with _files.open_logs(paths) as files:
        assert [file.read().decode() for _, file in files] == list(map(day_file, range(366)))
        assert len(list(Path("/dev/fd").iterdir())) <= before + 1


def test_a_year_of_daily_files_is_evaluated_through_the_api(cast):
    logs = [upload(day_file(number), f"{number}.csv") for number in range(365)]
    data = {"files": logs, "site": upload(SITE, "site.toml")}
    result = job_result(cast.owner, cast.owner.post("/api/v1/evaluations/", data, "multipart"))
    assert result["auxiliary_kwh"] == pytest.approx(0.5 * 24 * 365, abs=0.5)


def test_a_zip_of_text_files_and_workbooks_is_read_without_its_clutter(tmp_path):
    workbook = table_bytes("xlsx", ["Time", "Heater (W)"], rows_of(2), title="Log")
    members = {"logs/": "", "logs/a/day.csv": day_file(0), "../day.csv": day_file(1)}
    members |= {"logs/day.xlsx": workbook}
    members |= dict.fromkeys(["__MACOSX/logs/._day.csv", "logs/.DS_Store", "Thumbs.db"], "\0\1")
    (tmp_path / "logs.zip").write_bytes(zipped(members))
    (tmp_path / "again.xlsx").write_bytes(workbook)
    (tmp_path / "site.toml").write_text(SITE)
    files = [tmp_path / "logs.zip", tmp_path / "again.xlsx"]
    _, output, _ = command("evaluate_log", *files, f"--site={tmp_path}/site.toml", "--format=json")
    assert json.loads(output)["auxiliary_kwh"] == pytest.approx(0.5 * 72, abs=0.5)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (zipped({}), "holds no log files"),
        (zipped({".DS_Store": "x"}), "holds no log files"),
        (zipped(dict.fromkeys("abc", "x")), "limit of 2 files"),
        (zipped({"a": "x" * 1_000_001}), "limit of 1 MB"),
        (zipped({"a.zip": zipped({"a": "x"})}), "another ZIP"),
        (zipped({"a": day_file(0)})[:-30], "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_zip_is_refused_with_the_cause(tmp_path, monkeypatch, content, cause):
    monkeypatch.setattr(_files, "MOST_FILES", 2)
    monkeypatch.setattr(_files, "LIMITS", type(_files.LIMITS)(unpacked_bytes=1_000_000))
    (path := tmp_path / "logs").write_bytes(content)
    with pytest.raises(InputError, match=cause), _files.open_logs([("logs.zip", path)]):
        pass


def test_too_many_files_are_refused_with_the_limit(cast):
    def send(path, field):
        return cast.owner.post(path, {field: [upload("x") for _ in range(1_001)]}, "multipart")

    page, answer = send("/performance/", "logs"), send("/api/v1/evaluations/", "files")
    assert (page.status_code, answer.status_code) == (400, 400)
    assert "limit of 1,000 files" in page.text
    assert "limit of 1,000 files" in answer.json()["files"][0]
