"""Where a system stands, what it is, and how its log is laid out."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import tzinfo
from typing import Any

import numpy as np

from calculators.methods.irradiation import _equation_of_time_min, cos_incidence, declination_rad

WATER_KG_M3, WATER_J_KG_K = 1000.0, 4184.0
SECONDS_PER_DAY = 86_400


@dataclass(frozen=True, slots=True)
class Channel:
    column: str
    unit: str = ""
    """Blank to take it from the column's heading."""
    is_per_interval: bool = False
    """Whether a unit of amount means each row's own amount, and not a running total."""


@dataclass(frozen=True, slots=True)
class Layout:
    time_column: str
    clock_zone: tzinfo
    channels: Mapping[str, Channel]
    date_column: str = ""
    date_order: str = ""
    markers: tuple[float, ...] = ()
    longest_interval_s: float | None = None
    trust_rates: bool = False
    """Whether to accept a rate that behaves as a running total."""


@dataclass(frozen=True, slots=True)
class Site:
    name: str
    latitude_deg: float
    longitude_deg: float
    time_zone: tzinfo
    tilt_deg: float
    azimuth_deg: float
    area_m2: float
    tank_l: float | None = None
    tank_ua_w_k: float = 0.0
    density_kg_m3: float = WATER_KG_M3
    specific_heat_j_kg_k: float = WATER_J_KG_K
    exchanger_effectiveness: float = 1.0
    laboratory_curve: tuple[float, float] | None = None
    """FRτα and FRUL."""
    b0: float = 0.1
    pump_w: float | None = None
    pump_on_m3_s: float | None = None
    listing: Mapping[str, Any] = field(default_factory=dict)
    is_simulated: bool = False


@dataclass(frozen=True, slots=True)
class Sun:
    cos_zenith: np.ndarray
    cos_incidence: np.ndarray
    hours_from_noon: np.ndarray


def sun_at(site: Site, utc_s: np.ndarray) -> Sun:
    """Good to about a degree, which is ample for telling day from night and noon from morning."""
    day_of_year = (utc_s / SECONDS_PER_DAY % 365.2422 + 0.5).astype(np.float32)
    equation_of_time_h = _equation_of_time_min(day_of_year) / 60
    utc_h = (utc_s % SECONDS_PER_DAY / 3600).astype(np.float32)
    hours_from_noon = (utc_h + site.longitude_deg / 15 + equation_of_time_h) % 24 - 12
    position = (site.latitude_deg, declination_rad(day_of_year), np.radians(15 * hours_from_noon))
    return Sun(
        cos_incidence(*position, 0, 0),
        cos_incidence(*position, site.tilt_deg, site.azimuth_deg),
        hours_from_noon,
    )
