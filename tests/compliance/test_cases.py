"""The same cases through every way in."""

import csv
import json

import openpyxl
import pytest

from tests.support.helpers import cases, command

pytestmark = [pytest.mark.django_db, pytest.mark.parametrize("case", cases("checks"))]


def assert_expected(result, expect):
    failed = [each["rule"] for each in result["findings"] if each["outcome"] == "fail"]
    assert failed == expect.get("failed", [])
    for name in expect.keys() - {"failed", "epi"}:
        assert result[name] == expect[name]
    for name, value in expect.get("epi", {}).items():
        assert result["epi"][name] == value


def as_row(data):
    row = {name: value for name, value in data.items() if name not in ("arrays", "epi")}
    for suffix, array in zip(("", "_2"), data["arrays"], strict=False):
        row |= {name + suffix: value for name, value in array.items()}
    return row | data.get("epi", {})


def assert_command_agrees(path, expect):
    status, output, _ = command("check_installations", path, "--format=json")
    (result,) = json.loads(output)
    if "error" in expect:
        assert (status, list(result["errors"])) == (1, [expect["error"]])
    else:
        assert status == 0
        assert_expected(result, expect)


def test_through_the_api(api, case):
    response = api.post("/api/v1/checks/", case["input"])
    if field := case["expect"].get("error"):
        errors = response.json()
        assert response.status_code == 400
        assert list(errors["arrays"][0] if "arrays" in errors else errors) == [field]
    else:
        assert_expected(response.json(), case["expect"])


def test_through_the_page(client, case):
    context = client.post("/", as_row(case["input"])).context
    if field := case["expect"].get("error"):
        assert list(context["form"].errors) == [field]
    else:
        assert_expected(context["result"], case["expect"])


def test_through_a_json_file(tmp_path, case):
    (tmp_path / "in").write_text(json.dumps([case["input"]]))
    assert_command_agrees(tmp_path / "in", case["expect"])


def test_through_a_csv_row(tmp_path, case):
    row = as_row(case["input"])
    with (tmp_path / "in").open("w", newline="") as file:
        csv.writer(file).writerows([row.keys(), row.values()])
    assert_command_agrees(tmp_path / "in", case["expect"])


def test_through_a_workbook_row(tmp_path, case):
    row, workbook = as_row(case["input"]), openpyxl.Workbook()
    workbook.active.append(list(row))
    workbook.active.append(list(row.values()))
    workbook.save(tmp_path / "in")
    assert_command_agrees(tmp_path / "in", case["expect"])
