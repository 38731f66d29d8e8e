"""Monthly weather from NREL's typical years (TMY3) for Florida's 42 stations."""

import csv
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from sunpermit.counties import County, all_counties
from sunpermit.wording import series

MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
DAYS_IN_MONTH = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])

_DATA = Path(__file__).parent.parent / "data" / "climate-monthly.csv"
# Neighboring stations' typical years differ by up to 11%, so a county averages several.
_STATIONS_PER_COUNTY = 3
# The rating's own weather was not available, and no typical year exists for Apalachicola.
_STAND_INS = {
    "north": ("Apalachicola", ("747750", "722245")),
    "central": ("Orlando", ("722050", "722053", "722057")),
    "south": ("Miami", ("722020",)),
}


@dataclass(frozen=True, slots=True)
class Climate:
    name: str
    latitude_deg: float
    ghi_kwh_m2_day: tuple[float, ...]
    """Daily irradiation on the horizontal."""
    air_c: tuple[float, ...]
    longitude_deg: float = 0.0


@cache
def stations() -> dict[str, Climate]:
    with _DATA.open(encoding="utf-8", newline="") as file:
        return {
            row["station"]: Climate(
                name=row["name"],
                latitude_deg=float(row["latitude"]),
                longitude_deg=float(row["longitude"]),
                ghi_kwh_m2_day=tuple(float(row[f"ghi_kwh_m2_day_{m.lower()}"]) for m in MONTHS),
                air_c=tuple(float(row[f"air_c_{month.lower()}"]) for month in MONTHS),
            )
            for row in csv.DictReader(file)
        }


def county_climate(county: County) -> Climate:
    by_distance = sorted(stations().values(), key=lambda station: _distance_deg(station, county))
    nearest = by_distance[:_STATIONS_PER_COUNTY]
    return _mean(f"{county} County, from {series(each.name for each in nearest)}", nearest)


def region_of(station: Climate) -> str:
    return min(all_counties(), key=lambda county: _distance_deg(station, county)).region


@cache
def rating_cities() -> dict[str, Climate]:
    """The weather of the rating's three cities, by region."""
    return {
        region: _mean(city, [stations()[number] for number in numbers])
        for region, (city, numbers) in _STAND_INS.items()
    }


def _mean(name: str, climates: Sequence[Climate]) -> Climate:
    return Climate(
        name=name,
        latitude_deg=float(np.mean([each.latitude_deg for each in climates])),
        longitude_deg=float(np.mean([each.longitude_deg for each in climates])),
        ghi_kwh_m2_day=tuple(np.mean([each.ghi_kwh_m2_day for each in climates], axis=0).tolist()),
        air_c=tuple(np.mean([each.air_c for each in climates], axis=0).tolist()),
    )


def _distance_deg(station: Climate, county: County) -> float:
    east_deg = (station.longitude_deg - county.longitude_deg) * math.cos(
        math.radians(county.latitude_deg)
    )
    return math.hypot(station.latitude_deg - county.latitude_deg, east_deg)
