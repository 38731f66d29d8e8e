"""Two solar fractions that need more than one integral: the water drawn's, and f-Chart's."""

from collections.abc import Mapping

import numpy as np

from calculators.field.factors import Measured
from calculators.field.periods import Timeline
from calculators.field.rates import NotAvailableError, Rates, together
from calculators.methods import irradiation
from calculators.methods.f_chart import Load, System, f_chart
from calculators.methods.worksheet import FRACTION
from sunpermit.quantities.units import convert

_TYPICAL_CLEARNESS = 0.55
_LEAST_DAYS = 1


def draw_weighted_fraction(rates: Rates, measured: Mapping[str, Measured]) -> Measured:
    """The sun's share of the heat in the tank, hour by hour, weighted by each hour's load.

    The tank starts with the share that the whole log has.
    """
    needed = ("collected_w", "auxiliary_w", "load_w", "tank_c")
    *_, tank_j_k = together(
        *(lambda n=name: np.array(len(rates.all_of(n))) for name in needed), lambda: rates.tank_j_k
    )
    timeline, load = rates.timeline, measured["load_kwh"]
    solar_j = np.maximum(measured["collected_kwh"].amounts, 0)
    auxiliary_j = measured["auxiliary_kwh"].amounts
    tank_f = measured["storage_f"].over(timeline.hours)
    warmer_k = np.nan_to_num(tank_f - measured["supply_f"].over(timeline.whole)) / 1.8
    stored_j = np.maximum(warmer_k, 0) * tank_j_k
    share, shares = float(solar_j.sum() / max(1, solar_j.sum() + auxiliary_j.sum())), []
    for stored, solar, auxiliary in zip(
        stored_j.tolist(), solar_j.tolist(), auxiliary_j.tolist(), strict=True
    ):
        if solar + auxiliary > 0:
            share = (share * stored + solar) / (stored + solar + auxiliary)
        shares.append(share)
    known_s = np.minimum(load.known_s, measured["to_storage_kwh"].known_s)
    load_j = np.where(known_s > 0, load.amounts, 0)
    return Measured(FRACTION, load_j * shares, load_j, known_s)


def expected_fraction(
    rates: Rates, measured: Mapping[str, Measured], curve: tuple[float, float] | NotAvailableError
) -> Measured:
    """f-Chart on each month's measured weather and load. It has no hours or days."""

    def known_curve() -> np.ndarray:
        if isinstance(curve, NotAvailableError):
            raise NotAvailableError("the laboratory's curve, or a fitted one")
        return np.array(curve)

    (frta, frul), *_ = together(
        known_curve,
        lambda: np.array(len(rates.all_of("irradiance", "ambient", "load_w", "tank_j_k"))),
    )
    site, timeline = rates.site, rates.timeline
    months = timeline.months

    def daily(name: str) -> np.ndarray:
        return np.asarray(measured[name].over(months) / _days(measured[name], timeline))

    cold_c, hot_c, air_c = (
        convert(measured[name].over(months), "°F", "°C")
        for name in ("supply_f", "delivery_f", "ambient_f")
    )
    litres = convert(daily("hot_water_gal"), "gal", "L")
    load = Load(np.where((litres > 0) & (hot_c > cold_c), litres, np.nan), cold_c, hot_c)
    storage_l = (site.tank_l or 0) * 2 / 3
    system = System(
        site.area_m2,
        frta,
        frul,
        site.b0,
        storage_l,
        site.tank_ua_w_k / 3,
        site.exchanger_effectiveness,
    )
    weighted = (
        daily("insolation_kwh_m2") * _modifiers(rates)[[int(m[5:]) - 1 for m in months.labels]]
    )
    result = f_chart(system, load, weighted, air_c, _days(measured["load_kwh"], timeline))

    def by_hour(monthly: np.ndarray) -> np.ndarray:
        hourly = np.zeros(len(timeline.hours.labels))
        hourly[months.first_hours] = np.where(np.isnan(result.solar_kwh), 0, monthly)
        return hourly

    known_s = months.sum(measured["load_kwh"].known_s)
    return Measured(
        FRACTION, by_hour(result.solar_kwh), by_hour(result.demand_kwh), by_hour(known_s)
    )


def _days(measured: Measured, timeline: Timeline) -> np.ndarray:
    days = timeline.months.sum(measured.known_s) / 86_400
    return np.where(days >= _LEAST_DAYS - 0.01, days, np.nan)


def _modifiers(rates: Rates) -> np.ndarray:
    """Each month's mean incidence modifier, under a typical sky."""
    site = rates.site
    latitude_deg = float(np.clip(site.latitude_deg, -60, 60))
    ghi = _TYPICAL_CLEARNESS / irradiation.clearness(latitude_deg, 1.0)
    plane = irradiation.on_plane(latitude_deg, ghi, site.tilt_deg, site.azimuth_deg)
    return np.asarray(plane.weighted_kwh_m2(site.b0) / plane.total_kwh_m2)
