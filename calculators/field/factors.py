"""The performance factors of the report's appendices, each defined once for every period."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from calculators.field._sky import Sky
from calculators.field.periods import Periods
from calculators.field.rates import NotAvailableError, Rates, together
from calculators.field.sensors import SENSORS
from calculators.methods.worksheet import FRACTION
from sunpermit.quantities.units import convert

_JOULES_PER_KWH = 3.6e6
_POWER_PLANT_RATIO = 3.33

Rate = Callable[[Rates], np.ndarray]


@dataclass(frozen=True, slots=True)
class Factor:
    """The integral of a rate, or with `per`, the ratio of two over the time that both are known."""

    section: str
    name: str
    label: str
    unit: str
    rate: Rate
    per: Rate | None = None


@dataclass(frozen=True, slots=True)
class Measured:
    """A factor's hourly sums, from which any longer period's value follows."""

    unit: str
    amounts: np.ndarray
    divisors: np.ndarray | None
    known_s: np.ndarray

    def over(self, periods: Periods) -> np.ndarray:
        """The factor's value in each period, or NaN if the period has no readings."""
        amounts = np.where(periods.sum(self.known_s) > 1e-3, periods.sum(self.amounts), np.nan)
        if self.divisors is None:
            scales = {"gal": convert(1.0, "m³", "gal"), "h": 1 / 3600}
            return amounts * scales.get(self.unit, 1 / _JOULES_PER_KWH)
        divisors = periods.sum(self.divisors)
        ratios = amounts / np.where(divisors > 1e-9, divisors, np.nan)
        return convert(ratios, "°C", "°F") if self.unit == "°F" else ratios

    def coverage(self, periods: Periods) -> np.ndarray:
        return np.asarray(np.minimum(1, periods.sum(self.known_s) / periods.length_s))


def measure(factor: Factor, rates: Rates) -> Measured:
    """Raises NotAvailableError."""
    terms = together(*(lambda t=term: t(rates) for term in (factor.rate, factor.per) if term))
    is_known = ~np.isnan(sum(terms))
    sums = [
        rates.timeline.integrate(np.where(is_known, terms.pop(0), 0)) for _ in range(len(terms))
    ]
    divisors = sums[1] if factor.per else None
    return Measured(factor.unit, sums[0], divisors, rates.timeline.integrate(is_known))


def _sum(*added: str, less: str = "", times: float = 1) -> Rate:
    def rate(rates: Rates) -> np.ndarray:
        terms = rates.all_of(*added, *filter(None, [less]))
        total = -terms.pop() if less else terms.pop()
        while terms:
            total = total + terms.pop()
        return total if times == 1 else total * times

    return rate


def _per_area(name: str) -> Rate:
    return lambda rates: _sum(name, times=1 / rates.site.area_m2)(rates)


def _mean(section: str, name: str, label: str, source: str, weight: Rate | None = None) -> Factor:
    def weights(rates: Rates) -> np.ndarray:
        return weight(rates) if weight else np.ones(len(rates.timeline.utc_s), np.float32)

    def weighted(rates: Rates) -> np.ndarray:
        values, by = together(lambda: _sum(source)(rates), lambda: weights(rates))
        return np.asarray(np.where(by == 0, 0, values * by))

    return Factor(section, name, label, "°F", weighted, weights)


def _daytime(rates: Rates) -> np.ndarray:
    return rates.is_sky(Sky.MIDDAY).astype(np.float32)


_COLLECTED, _LOAD, _DRAW = _sum("collected_w"), _sum("load_w"), _sum("draw_m3_s")
_INTO_STORAGE, _BOUGHT = _sum("collected_w", "auxiliary_w"), _sum("auxiliary_w", "operating_w")


def _weather() -> Iterator[Factor]:
    section = "Weather"
    yield Factor(
        section, "insolation_kwh_m2", "Sun per unit of area", "kWh/m²", _sum("irradiance_w_m2")
    )
    yield _mean(section, "ambient_f", "Outdoor air", "ambient")
    yield _mean(section, "daytime_ambient_f", "Air within 3 h of solar noon", "ambient", _daytime)


def _collector() -> Iterator[Factor]:
    section, incident, operational = "Collector array", _sum("incident_w"), _sum("operational_w")
    yield Factor(section, "incident_kwh", "Incident energy", "kWh", incident)
    yield Factor(section, "operational_kwh", "Incident while pumping", "kWh", operational)
    yield Factor(section, "collected_kwh", "Collected energy", "kWh", _COLLECTED)
    yield Factor(
        section,
        "collected_kwh_m2",
        "Collected per unit of area",
        "kWh/m²",
        _per_area("collected_w"),
    )
    yield Factor(section, "array_efficiency", "Array efficiency", FRACTION, _COLLECTED, incident)
    yield Factor(
        section,
        "operational_efficiency",
        "Operational efficiency",
        FRACTION,
        _COLLECTED,
        operational,
    )
    yield Factor(section, "pump_hours", "Pump running", "h", _sum("pump_on"))
    for name in ("collector_inlet", "collector_outlet", "collector_plate"):
        yield _mean(section, f"{name}_f", f"{SENSORS[name].label}, mean", name)


def _storage() -> Iterator[Factor]:
    section = "Storage"
    yield Factor(section, "to_storage_kwh", "Energy to storage", "kWh", _INTO_STORAGE)
    yield Factor(section, "from_storage_kwh", "Energy from storage", "kWh", _LOAD)
    yield Factor(section, "stored_change_kwh", "Change in stored energy", "kWh", _sum("storing_w"))

    def lost(rates: Rates) -> np.ndarray:
        into, kept = together(
            lambda: _INTO_STORAGE(rates), lambda: _sum("load_w", "storing_w")(rates)
        )
        return np.asarray(into - kept)

    yield Factor(section, "storage_loss_kwh", "Heat lost from storage", "kWh", lost)
    kept = _sum("storing_w", "load_w")
    yield Factor(section, "storage_efficiency", "Storage efficiency", FRACTION, kept, _INTO_STORAGE)
    yield _mean(section, "storage_f", "Tank, mean", "tank_c")
    for name in ("tank_top", "tank_middle", "tank_bottom"):
        yield _mean(section, f"{name}_f", f"{SENSORS[name].label}, mean", name)


def _hot_water() -> Iterator[Factor]:
    section = "Hot water"
    yield Factor(section, "load_kwh", "Hot water load", "kWh", _LOAD)
    yield Factor(section, "hot_water_gal", "Hot water used", "gal", _DRAW)
    yield _mean(section, "supply_f", "Supply, weighted by flow", "cold_water", _DRAW)
    yield _mean(section, "delivery_f", "Delivery, weighted by flow", "hot_water", _DRAW)
    yield Factor(section, "auxiliary_kwh", "Auxiliary energy", "kWh", _sum("auxiliary_w"))


def _system() -> Iterator[Factor]:
    section = "The whole system"
    yield Factor(section, "operating_kwh", "Operating energy", "kWh", _sum("operating_w"))
    everything = _sum("collected_w", "auxiliary_w", "operating_w")
    yield Factor(section, "consumed_kwh", "Total energy consumed", "kWh", everything)
    yield Factor(
        section, "net_savings_kwh", "Net savings", "kWh", _sum("collected_w", less="operating_w")
    )
    yield Factor(
        section,
        "solar_fraction",
        "Solar fraction of the heat supplied",
        FRACTION,
        _COLLECTED,
        _INTO_STORAGE,
    )
    at_plant = _sum("auxiliary_w", "operating_w", times=_POWER_PLANT_RATIO)
    yield Factor(
        section, "system_performance_factor", "System performance factor", "", _LOAD, at_plant
    )
    yield Factor(section, "energy_factor", "Measured energy factor", "", _LOAD, _BOUGHT)


FACTORS = (*_weather(), *_collector(), *_storage(), *_hot_water(), *_system())


def prediction_factors(
    name: str, label: str, curve: tuple[float, float] | NotAvailableError
) -> list[Factor]:
    """The energy that a curve predicts, and the error (measured − predicted) ÷ predicted."""

    def predicted(rates: Rates) -> np.ndarray:
        if isinstance(curve, NotAvailableError):
            raise curve
        return rates.predicted_w(curve)

    def excess(rates: Rates) -> np.ndarray:
        return np.asarray(
            np.subtract(*together(lambda: rates.collected_w, lambda: predicted(rates)))
        )

    section = "Predicted against measured"
    return [
        Factor(section, f"predicted_{name}_kwh", f"Predicted by the {label}", "kWh", predicted),
        Factor(section, f"{name}_error", f"Error of the {label}", FRACTION, excess, predicted),
    ]
