"""Questions about figures in a check that are possible, but far more likely to be typing errors."""

from datetime import date, timedelta
from typing import Any

from compliance.checks.serializers import (
    CheckSerializer,
    EpiPointsSerializer,
    _OtherHeaterSerializer,
)
from compliance.rules._sizes import is_same_tank
from compliance.rules.listings import Listing
from sunpermit.api._doubts import doubts_about
from sunpermit.quantities.dates import show_date

_USUAL_TIME_AHEAD = timedelta(days=366)
_check, _points, _heater = CheckSerializer(), EpiPointsSerializer(), _OtherHeaterSerializer()


def doubts(validated: dict[str, Any], listing: Listing | None, today: date) -> dict[str, str]:
    """The questions, by the name of the field that each is about."""
    found = doubts_about(_check, validated)
    if points := validated.get("epi"):
        found |= doubts_about(_points, points) | _about_other_heaters(points)
    # A size that fits the system's own listing is not a mistake, however large the system.
    if listing and "tank_gal" in found and is_same_tank(validated["tank_gal"], listing.tank_gal):
        del found["tank_gal"]
    if listing and 0.5 <= validated.get("collector_area_ft2", 0) / listing.gross_area_ft2 <= 2:
        found.pop("collector_area_ft2", None)
    if (day := validated.get("application_date", today)) > today + _USUAL_TIME_AHEAD:
        found["application_date"] = (
            f"The application date, {show_date(day)}, is more than a year in the future. "
            "Check its year, as the date decides which listing and edition apply."
        )
    return found


def _about_other_heaters(points: dict[str, Any]) -> dict[str, str]:
    heaters = points.get("other_heaters", ())
    if not heaters and points["tank_ratio"] < 1:
        return {
            "other_heaters": (
                f"The tank ratio is {points['tank_ratio']:g}, but no other water heater is given. "
                "The EPI is right only if the other heater's points are among the cooling and "
                "heating points. If they are not, give that heater's multiplier and tank ratio."
            )
        }
    return {
        f"other_heaters.{index}.{name}": f"Other water heater {index + 1}: {question}"
        for index, heater in enumerate(heaters)
        for name, question in doubts_about(_heater, heater).items()
    }
