"""A workbook that a script wrote holds formulas with no results. They never read as blank."""

import io

import openpyxl
import pytest

from compliance.batches.batch import Batch

pytestmark = pytest.mark.django_db


def checked(more):
    cells = {"System": "S8010", "County": "Orange", "Tilt": 25, "Azimuth": 180} | more
    workbook = openpyxl.Workbook()
    workbook.active.append(list(cells))
    workbook.active.append(list(cells.values()))
    workbook.save(file := io.BytesIO())
    (outcome,) = Batch(io.BytesIO(file.getvalue()))
    return outcome


@pytest.mark.parametrize(
    ("typed", "calculated"),
    [
        ({"Area": 10}, {"Area": "=2*5"}),
        ({"Tilt 2": 70, "Azimuth 2": 180}, {"Tilt 2": "=60+10", "Azimuth 2": "=90*2"}),
    ],
)
def test_a_denial_does_not_become_a_grant(typed, calculated):
    assert checked(typed).status == "denied"
    refused = checked(calculated)
    assert refused.status == "error"
    assert "no saved result" in str(refused.errors)
