"""What a builder declares, once it has been read."""

from dataclasses import dataclass
from datetime import date

from sunpermit.counties import County
from sunpermit.quantities.angles import Tilt


@dataclass(frozen=True, slots=True)
class Array:
    tilt: Tilt
    azimuth_deg: float
    is_magnetic: bool = False


@dataclass(frozen=True, slots=True)
class EpiPoints:
    base_points: float
    cooling_heating_points: float
    bedrooms: int
    hot_water_multiplier: float
    tank_ratio: float = 1.0


@dataclass(frozen=True, slots=True)
class Installation:
    system: str
    application_date: date
    arrays: tuple[Array, ...]
    county: County | None = None
    zone: int | None = None
    collector_area_ft2: float | None = None
    tank_gal: float | None = None
    epi: EpiPoints | None = None
    bearing_date: date | None = None
    """When a compass was read, if not on the application date."""
