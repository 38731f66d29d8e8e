"""Each hour's sun on a plane, under the sky of Perez et al. (1990)."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from calculators.methods._hourly.load import DAY_OF_EACH_HOUR
from calculators.methods._hourly_weather import HourlyWeather
from calculators.methods.irradiation import (
    GROUND_REFLECTANCE,
    SOLAR_CONSTANT_KW_M2,
    _hour_angles_rad,
    cos_incidence,
    declination_rad,
)

# The clearness at which a row begins, then three coefficients of F1 and three of F2.
_PEREZ = np.array(
    [
        [1.000, -0.008, 0.588, -0.062, -0.060, 0.072, -0.022],
        [1.065, 0.130, 0.683, -0.151, -0.019, 0.066, -0.029],
        [1.230, 0.330, 0.487, -0.221, 0.055, -0.064, -0.026],
        [1.500, 0.568, 0.187, -0.295, 0.109, -0.152, -0.014],
        [1.950, 0.873, -0.392, -0.362, 0.226, -0.462, 0.001],
        [2.800, 1.132, -1.237, -0.412, 0.288, -0.823, 0.056],
        [4.500, 1.060, -1.600, -0.359, 0.264, -1.127, 0.131],
        [6.200, 0.678, -0.327, -0.250, 0.156, -1.377, 0.251],
    ]
)
_COS_CUTOFF = 0.5  # 60°
_UP_NORTH_EAST = ((0, 0), (90, 0), (90, 90))


@dataclass(frozen=True)
class Sky:
    """What does not depend on the plane, in each hour. All light is 0 while the sun is down."""

    toward_sun: np.ndarray
    """Unit vectors: up, north and east."""
    beam_w_m2: np.ndarray
    circumsolar_w_m2: np.ndarray
    dome_w_m2: np.ndarray
    horizon_w_m2: np.ndarray
    horizontal_w_m2: np.ndarray


class PlaneSun(NamedTuple):
    tilt_deg: float
    cos_beam: np.ndarray
    beam_w_m2: np.ndarray
    sky_w_m2: np.ndarray
    ground_w_m2: np.ndarray

    @property
    def incident_w_m2(self) -> np.ndarray:
        return self.beam_w_m2 + self.sky_w_m2 + self.ground_w_m2

    def weighted_w_m2(self, b0: float) -> np.ndarray:
        """Sky and ground light come at the effective angles that Duffie and Beckman give."""
        tilt = self.tilt_deg
        cos_sky = np.cos(np.radians(59.68 - 0.1388 * tilt + 0.001497 * tilt**2))
        cos_ground = np.cos(np.radians(90 - 0.5788 * tilt + 0.002693 * tilt**2))
        return (
            self.beam_w_m2 * incidence_modifier(self.cos_beam, b0)
            + self.sky_w_m2 * incidence_modifier(cos_sky, b0)
            + self.ground_w_m2 * incidence_modifier(cos_ground, b0)
        )


def incidence_modifier(cosine: np.ndarray, b0: float) -> np.ndarray:
    """1 − b₀(1/cos θ − 1), and 0 past 60°."""
    modifier = np.maximum(0, 1 - b0 * (1 / np.maximum(cosine, _COS_CUTOFF) - 1))
    return np.where(cosine < _COS_CUTOFF, 0, modifier)


@lru_cache(maxsize=8)
def sky_of(weather: HourlyWeather) -> Sky:
    hour_angle = _hour_angles_rad(weather.longitude_deg, weather.utc_offset_h).ravel()
    position = (weather.latitude_deg, declination_rad(DAY_OF_EACH_HOUR), hour_angle)
    toward_sun = np.array([cos_incidence(*position, *axis) for axis in _UP_NORTH_EAST])
    cos_zenith = toward_sun[0]
    dni, dhi = (np.where(cos_zenith > 0, w, 0.0) for w in (weather.dni_w_m2, weather.dhi_w_m2))
    f1, f2 = _brightening(dni, dhi, cos_zenith)
    return Sky(
        toward_sun,
        beam_w_m2=dni,
        circumsolar_w_m2=dhi * f1 / np.maximum(0.087, cos_zenith),
        dome_w_m2=dhi * (1 - f1),
        horizon_w_m2=dhi * f2,
        horizontal_w_m2=dni * cos_zenith + dhi,
    )


def on_plane(sky: Sky, tilt_deg: float, azimuth_deg: ArrayLike) -> PlaneSun:
    """Several azimuths give a row of hours for each."""
    tilt, azimuth = np.radians(tilt_deg), np.radians(azimuth_deg)[..., np.newaxis]
    up, north, east = sky.toward_sun
    sideways = north * np.cos(azimuth) + east * np.sin(azimuth)
    cos_beam = np.maximum(0, up * np.cos(tilt) + sideways * np.sin(tilt))
    sky_view = (1 + np.cos(tilt)) / 2
    background_w_m2 = sky.dome_w_m2 * sky_view + sky.horizon_w_m2 * np.sin(tilt)
    return PlaneSun(
        tilt_deg,
        cos_beam,
        beam_w_m2=sky.beam_w_m2 * cos_beam,
        sky_w_m2=np.maximum(0, background_w_m2 + sky.circumsolar_w_m2 * cos_beam),
        ground_w_m2=GROUND_REFLECTANCE * sky.horizontal_w_m2 * (1 - sky_view),
    )


def yearly_sun_kwh_m2(
    weather: HourlyWeather, tilts_deg: ArrayLike, azimuths_deg: ArrayLike
) -> np.ndarray:
    """The year's incident sun, with a row for each tilt and a column for each azimuth."""
    sky, azimuths = sky_of(weather), np.atleast_1d(azimuths_deg)
    planes = (on_plane(sky, tilt, azimuths) for tilt in np.atleast_1d(tilts_deg))
    return np.array([plane.incident_w_m2.sum(axis=-1) for plane in planes]) / 1000


def _brightening(
    dni_w_m2: np.ndarray, dhi_w_m2: np.ndarray, cos_zenith: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Perez's F1, around the sun, and F2, at the horizon."""
    zenith_rad = np.arccos(np.clip(cos_zenith, 0, 1))
    beam_ratio = np.divide(dni_w_m2, dhi_w_m2, out=np.zeros_like(cos_zenith), where=dhi_w_m2 > 0)
    clearness = 1 + beam_ratio / (1 + 1.041 * zenith_rad**3)
    brightness = dhi_w_m2 / (1000 * SOLAR_CONSTANT_KW_M2 * np.maximum(cos_zenith, 0.03))
    _, a, b, c, d, e, f = _PEREZ[np.searchsorted(_PEREZ[:, 0], clearness, side="right") - 1].T
    return np.maximum(0, a + b * brightness + c * zenith_rad), d + e * brightness + f * zenith_rad
