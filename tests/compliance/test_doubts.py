import pytest
from rest_framework.exceptions import ValidationError

from compliance.checks.checker import Checker, validate
from compliance.checks.serializers import ReportRequestSerializer
from compliance.rules._reading import warning_titles
from tests.support.helpers import POINTS

pytestmark = pytest.mark.django_db


def checked(**changes):
    arrays = [{"tilt": 25, "azimuth": 180}]
    given = {"system": "S8010", "county": "Orange", "arrays": arrays, "epi": POINTS}
    return Checker().check(validate(given | changes))


@pytest.mark.parametrize(
    ("changes", "question"),
    [
        ({"application_date": "2162-11-10"}, "in the future"),
        ({"tank_gal": 303}, "If you meant 303 L"),
        ({"collector_area_ft2": 3.7}, "If you meant 3.7 m²"),
        ({"epi": POINTS | {"hot_water_multiplier": 25.64}}, "for one bedroom"),
    ],
)
def test_a_slip_is_a_notice_and_counts_as_a_warning(changes, question):
    result = checked(**changes)
    [doubt] = result["doubts"]
    assert question in doubt
    assert doubt in result["notices"]
    assert "Doubtful input" in warning_titles(result)


def test_a_tank_in_rounded_liters_is_the_listed_one():
    assert warning_titles(checked(tank_gal="303 L")) == []
    assert warning_titles(checked(tank_gal="300 L")) == ["Tank"]


@pytest.mark.parametrize("multiplier", [0.17, 0.88, 1, 4.9])
def test_a_factor_is_no_hot_water_multiplier(multiplier):
    with pytest.raises(ValidationError, match="credit multiplier or an energy factor"):
        checked(epi=POINTS | {"hot_water_multiplier": multiplier})


def test_a_permit_stored_with_a_refused_multiplier_is_decided_and_inspected(cast, monkeypatch):
    with monkeypatch.context() as as_released:
        as_released.setattr("compliance.checks.serializers._MINIMUM_POINTS_PER_BEDROOM", 0)
        # The usual serializer remembers the values that it has accepted.
        as_released.setattr("compliance.checks.checker._serializer", ReportRequestSerializer())
        url = cast.submit(epi=POINTS | {"hot_water_multiplier": 0.28})
    assert cast.official.get(url).status_code == 200
    assert cast.decide(url).status_code == 400
    assert cast.decide(url, comment="The form itself is right.").status_code == 201
    assert "EPI was not calculated again" in cast.inspect(url).json()["summary"]
