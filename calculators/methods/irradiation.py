"""Mean daily irradiation on a tilted collector, for any azimuth.

The diffuse fraction is Erbs's monthly one. It is spread over the month's mean day as Klein and
Theilacker do, under an isotropic sky. Latitudes must have a sunrise and a sunset on every day.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

MEAN_DAYS = np.array([17, 47, 75, 105, 135, 162, 198, 228, 258, 288, 318, 344])
SOLAR_CONSTANT_KW_M2 = 1.367
GROUND_REFLECTANCE = 0.2
CLEARNESS_RANGE = (0.3, 0.8)
"""Where the diffuse fraction was fitted."""

_STEPS_PER_DAY = 48
_GRAZING = 1e-6


@dataclass(frozen=True, slots=True)
class PlaneIrradiation:
    """A day's irradiation in shares: the beam at each step, then the sky, then the ground."""

    kwh_m2: np.ndarray
    obliqueness: np.ndarray
    """1/cos θ − 1 for each share's angle of incidence."""

    @property
    def total_kwh_m2(self) -> np.ndarray:
        return np.asarray(self.kwh_m2.sum(axis=-1))

    def weighted_kwh_m2(self, b0: ArrayLike) -> np.ndarray:
        """The sum weighted by the incidence modifier 1 − b₀(1/cos θ − 1), held within 0 to 1.

        `b0` broadcasts against the other axes.
        """
        b0 = np.maximum(b0, 1e-12)
        held = np.minimum(self.obliqueness, 1 / b0[..., np.newaxis])
        return np.asarray(self.total_kwh_m2 - b0 * np.einsum("...s,...s->...", held, self.kwh_m2))


def declination_rad(day_of_year: ArrayLike) -> np.ndarray:
    return np.asarray(np.radians(23.45) * np.sin(2 * np.pi * (284 + np.asarray(day_of_year)) / 365))


def _equation_of_time_min(day_of_year: np.ndarray) -> np.ndarray:
    """How far solar time runs ahead of mean time."""
    season = 2 * np.pi * (day_of_year - 81) / 364
    return 9.87 * np.sin(2 * season) - 7.53 * np.cos(season) - 1.5 * np.sin(season)


def _hour_angles_rad(longitude_deg: float, utc_offset_h: float) -> np.ndarray:
    """The sun's hour angle in the middle of each hour of standard time, with a row for each day."""
    from_noon_h = np.arange(24) + 0.5 - 12 - utc_offset_h
    ahead_min = _equation_of_time_min(np.arange(1, 366)[:, np.newaxis])
    return np.asarray(np.radians(15 * from_noon_h + longitude_deg + ahead_min / 4))


def _usual_day_shape(hour_angle_rad: np.ndarray, sunset_rad: np.ndarray) -> np.ndarray:
    """Collares-Pereira and Rabl's ratio of an hour's clearness to its day's."""
    season = np.sin(sunset_rad - np.radians(60))
    return np.asarray(0.409 + 0.5016 * season + (0.6609 - 0.4767 * season) * np.cos(hour_angle_rad))


def cos_incidence(
    latitude_deg: ArrayLike,
    declination_rad: np.ndarray,
    hour_angle_rad: np.ndarray,
    tilt_deg: ArrayLike,
    azimuth_deg: ArrayLike,
) -> np.ndarray:
    """The cosine of the angle between the sun and a plane's normal."""
    latitude, tilt, azimuth = map(np.radians, (latitude_deg, tilt_deg, azimuth_deg))
    along_meridian = np.cos(declination_rad) * np.cos(hour_angle_rad)
    up = np.sin(latitude) * np.sin(declination_rad) + np.cos(latitude) * along_meridian
    north = np.cos(latitude) * np.sin(declination_rad) - np.sin(latitude) * along_meridian
    east = -np.cos(declination_rad) * np.sin(hour_angle_rad)
    sideways = north * np.cos(azimuth) + east * np.sin(azimuth)
    return np.asarray(up * np.cos(tilt) + sideways * np.sin(tilt))


def clearness(latitude_deg: ArrayLike, ghi_kwh_m2_day: ArrayLike) -> np.ndarray:
    """Each month's share of the irradiation above the atmosphere."""
    latitude, declination = np.radians(latitude_deg), declination_rad(MEAN_DAYS)
    sunset = _sunset_rad(latitude_deg)
    normal_kw_m2 = SOLAR_CONSTANT_KW_M2 * (1 + 0.033 * np.cos(2 * np.pi * MEAN_DAYS / 365))
    day_shape = np.cos(latitude) * np.cos(declination) * np.sin(sunset)
    day_shape += sunset * np.sin(latitude) * np.sin(declination)
    return np.asarray(np.asarray(ghi_kwh_m2_day) / (24 / np.pi * normal_kw_m2 * day_shape))


def on_plane(
    latitude_deg: ArrayLike, ghi_kwh_m2_day: ArrayLike, tilt_deg: ArrayLike, azimuth_deg: ArrayLike
) -> PlaneIrradiation:
    """All four broadcast together, with the months on the last axis."""
    diffuse_share = _diffuse_fraction(latitude_deg, ghi_kwh_m2_day)[..., np.newaxis]
    sunset = _sunset_rad(latitude_deg)[..., np.newaxis]
    latitude, ghi, tilt, azimuth = (
        np.asarray(each, dtype=float)[..., np.newaxis]
        for each in (latitude_deg, ghi_kwh_m2_day, tilt_deg, azimuth_deg)
    )
    hour_angle = sunset * ((np.arange(_STEPS_PER_DAY) + 0.5) * 2 / _STEPS_PER_DAY - 1)
    diffuse_by_step = np.cos(hour_angle) - np.cos(sunset)
    diffuse_by_step /= diffuse_by_step.sum(axis=-1, keepdims=True)
    beam_share = np.maximum(0, _usual_day_shape(hour_angle, sunset) - diffuse_share)
    level_beam = ghi * diffuse_by_step * beam_share

    sun = (latitude, declination_rad(MEAN_DAYS)[:, np.newaxis], hour_angle)
    cos_beam = np.maximum(cos_incidence(*sun, tilt, azimuth), 0)
    beam = level_beam * cos_beam / cos_incidence(*sun, 0, 0)
    sky_view = (1 + np.cos(np.radians(tilt))) / 2
    sky, ground = ghi * diffuse_share * sky_view, ghi * GROUND_REFLECTANCE * (1 - sky_view)
    cos_sky = np.cos(np.radians(59.7 - 0.1388 * tilt + 0.001497 * tilt**2))
    cos_ground = np.cos(np.radians(90 - 0.5788 * tilt + 0.002693 * tilt**2))

    def joined(steps: np.ndarray, *others: np.ndarray) -> np.ndarray:
        one_more = (*beam.shape[:-1], 1)
        parts = [
            np.broadcast_to(steps, beam.shape),
            *(np.broadcast_to(o, one_more) for o in others),
        ]
        return np.concatenate(parts, axis=-1)

    cosines = np.clip(joined(cos_beam, cos_sky, cos_ground), _GRAZING, 1)
    return PlaneIrradiation(joined(beam, sky, ground), 1 / cosines - 1)


def _sunset_rad(latitude_deg: ArrayLike) -> np.ndarray:
    tangents = np.tan(np.radians(latitude_deg)) * np.tan(declination_rad(MEAN_DAYS))
    return np.asarray(np.arccos(-tangents))


def _diffuse_fraction(latitude_deg: ArrayLike, ghi_kwh_m2_day: ArrayLike) -> np.ndarray:
    k = clearness(latitude_deg, ghi_kwh_m2_day)
    short_days = 1.391 - 3.560 * k + 4.189 * k**2 - 2.137 * k**3
    long_days = 1.311 - 3.022 * k + 3.427 * k**2 - 1.821 * k**3
    is_short = _sunset_rad(latitude_deg) <= np.radians(81.4)
    return np.asarray(np.clip(np.where(is_short, short_days, long_days), 0, 1))
