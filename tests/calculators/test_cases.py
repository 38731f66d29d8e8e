import json

import pytest

from tests.support.helpers import cases, command

pytestmark = pytest.mark.parametrize("case", cases("calculations"))


def assert_expected(result, case):
    expected = pytest.approx(case["expect"], rel=case["tolerance"])
    assert {name: result[name] for name in case["expect"]} == expected


def test_through_the_api_and_a_real_worker(site, case):
    assert_expected(site.finish(site.api(f"calculations/{case['method']}/", case["input"])), case)


def test_through_the_command(db, tmp_path, case):
    (tmp_path / "in.json").write_text(json.dumps(case["input"]))
    assert_expected(json.loads(command("calculate", case["method"], tmp_path / "in.json")[1]), case)
