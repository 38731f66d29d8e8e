"""Units of measure: conversion, and reading a value that carries its unit."""

import re
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeVar

from sunpermit.errors import InputError
from sunpermit.quantities._written import Reading, disagreement, plainly, rounding_of, said_twice
from sunpermit.quantities.numbers import clean_text, parse_number, split_number
from sunpermit.wording import quoted, series

if TYPE_CHECKING:
    import numpy as np

Amount = TypeVar("Amount", float, "np.ndarray")

METRES_PER_FOOT = 0.3048
M2_PER_FT2 = METRES_PER_FOOT**2
LITRES_PER_GALLON = 3.785411784
WH_PER_BTU = 1055.05585262 / 3600
KELVIN_PER_FAHRENHEIT = 5 / 9
KG_PER_POUND = 0.45359237
_W_K_PER_BTU_H_F = WH_PER_BTU / KELVIN_PER_FAHRENHEIT


@dataclass(frozen=True, slots=True)
class Unit:
    """`scale` × value + `offset` gives the first unit of the same dimension."""

    symbol: str
    scale: float
    spellings: tuple[str, ...] = ()
    offset: float = 0.0


DIMENSIONS: dict[str, tuple[Unit, ...]] = {
    "length": (
        Unit("m", 1, ("metre", "metres", "meter", "meters")),
        Unit("cm", 0.01),
        Unit("mm", 0.001),
        Unit("ft", METRES_PER_FOOT, ("foot", "feet", "'")),
        Unit("in", METRES_PER_FOOT / 12, ("inch", "inches", '"')),
    ),
    "area": (
        Unit("m²", 1, ("sq m", "square metres", "square meters")),
        Unit("ft²", M2_PER_FT2, ("sq ft", "sf", "square feet", "square foot", "sq feet")),
    ),
    "volume": (
        Unit("L", 1, ("litre", "litres", "liter", "liters", "ltr")),
        Unit("gal", LITRES_PER_GALLON, ("gallon", "gallons", "gals", "US gal")),
        Unit("m³", 1000),
    ),
    "daily volume": (
        Unit("L/day", 1, ("L/d", "L", "litres", "liters")),
        Unit("gal/day", LITRES_PER_GALLON, ("gal/d", "gpd", "gal", "gallons")),
    ),
    "volume flow": (
        Unit("m³/s", 1),
        Unit("m³/h", 1 / 3600, ("m3/hr", "cbm/h")),
        Unit("L/s", 1e-3, ("L/sec", "lps")),
        Unit("L/min", 1e-3 / 60, ("lpm", "liters/min", "litres/min", "ltr/min")),
        Unit(
            "L/h",
            1e-3 / 3600,
            ("L/hr", "lph", "L/Std", "Liter/Std", "Liter/h", "liters/hour", "litres/hour", "ltr/h"),
        ),
        Unit("gal/min", LITRES_PER_GALLON / 60e3, ("gpm", "gallons/min", "gallons/minute")),
        Unit("gal/h", LITRES_PER_GALLON / 3600e3, ("gph", "gal/hr")),
    ),
    "mass flow": (
        Unit("kg/s", 1),
        Unit("kg/min", 1 / 60),
        Unit("kg/h", 1 / 3600, ("kg/hr",)),
        Unit("lb/min", KG_PER_POUND / 60),
        Unit("lb/h", KG_PER_POUND / 3600, ("lb/hr",)),
    ),
    "temperature": (
        Unit("°C", 1, ("celsius", "deg C", "degrees C", "degree C", "oC", "Grad C", "deg Celsius")),
        Unit(
            "°F", 5 / 9, ("fahrenheit", "deg F", "degrees F", "degree F", "oF"), offset=-32 * 5 / 9
        ),
        Unit("K", 1, ("kelvin", "deg K"), offset=-273.15),
    ),
    "temperature difference": (
        Unit("Δ°C", 1, ("K", "C", "kelvin")),
        Unit("Δ°F", KELVIN_PER_FAHRENHEIT, ("F",)),
    ),
    "duration": (
        Unit("h", 1, ("hr", "hrs", "hour", "hours")),
        Unit("min", 1 / 60, ("minute", "minutes")),
        Unit("s", 1 / 3600, ("sec", "seconds")),
    ),
    "power": (
        Unit("W", 1, ("watt", "watts")),
        Unit("kW", 1000),
        Unit("Btu/h", WH_PER_BTU, ("Btu/hr",)),
    ),
    "energy": (
        Unit("kWh", 1),
        Unit("Wh", 1e-3),
        Unit("MWh", 1000),
        Unit("kJ", 1 / 3600),
        Unit("MJ", 1 / 3.6),
        Unit("GJ", 1000 / 3.6),
        Unit("Btu", WH_PER_BTU / 1000),
        Unit("kBtu", WH_PER_BTU),
        Unit("therm", WH_PER_BTU * 100, ("therms",)),
        Unit("MMBtu", WH_PER_BTU * 1000),
    ),
    "daily energy": (
        Unit("kWh/day", 1, ("kWh/d", "kWh")),
        Unit("MJ/day", 1 / 3.6, ("MJ/d", "MJ")),
        Unit("Btu/day", WH_PER_BTU / 1000, ("Btu/d", "Btu")),
        Unit("kBtu/day", WH_PER_BTU, ("kBtu/d", "kBtu")),
    ),
    "irradiance": (
        Unit("W/m²", 1, ("W/qm", "watts/m2", "W/sq m", "watts/meter2")),
        Unit("kW/m²", 1000),
        Unit("Btu/h·ft²", WH_PER_BTU / M2_PER_FT2, ("Btu/hr ft2", "Btu/ft2 h", "Btu/ft2 hr")),
    ),
    "irradiation": (
        Unit("kWh/m²", 1),
        Unit("MJ/m²", 1 / 3.6),
        Unit("kJ/m²", 1 / 3600),
        Unit("Btu/ft²", WH_PER_BTU / 1000 / M2_PER_FT2),
        Unit("kBtu/ft²", WH_PER_BTU / M2_PER_FT2),
    ),
    "heat loss rate": (
        Unit("W/K", 1, ("W/C",)),
        Unit("Btu/h·°F", _W_K_PER_BTU_H_F, ("Btu/hr F",)),
    ),
    "heat loss coefficient": (
        Unit("W/m²·K", 1, ("W/m2 C", "W/m2 degrees C")),
        Unit(
            "Btu/h·ft²·°F",
            _W_K_PER_BTU_H_F / M2_PER_FT2,
            ("Btu/hr ft2 F", "Btu/h ft2 degrees F", "Btu/hr ft2 degrees F"),
        ),
    ),
    "second-order heat loss coefficient": (
        Unit("W/m²·K²", 1, ("W/m2 C2", "W/m2 degrees C2")),
        Unit(
            "Btu/h·ft²·°F²",
            _W_K_PER_BTU_H_F / M2_PER_FT2 / KELVIN_PER_FAHRENHEIT,
            ("Btu/hr ft2 F2", "Btu/h ft2 degrees F2", "Btu/hr ft2 degrees F2"),
        ),
    ),
    "conductivity": (
        Unit("W/m·K", 1, ("W/m C",)),
        Unit("Btu/h·ft·°F", _W_K_PER_BTU_H_F / METRES_PER_FOOT, ("Btu/hr ft F",)),
    ),
    "heat loss per length": (
        Unit("W/m", 1),
        Unit("Btu/h·ft", WH_PER_BTU / METRES_PER_FOOT, ("Btu/hr ft",)),
    ),
    "density": (
        Unit("kg/m³", 1),
        Unit("lb/gal", KG_PER_POUND / LITRES_PER_GALLON * 1000),
    ),
    "specific heat": (
        Unit("J/kg·K", 1),
        Unit("kJ/kg·K", 1000),
        Unit("Btu/lb·°F", _W_K_PER_BTU_H_F * 3600 / KG_PER_POUND),
    ),
}


def _spelling_key(spelling: str) -> str:
    text = clean_text(spelling).casefold().replace(" per ", "/")
    # A slash is dropped, so the power of −1 that stands for one is too: m**3 h**-1 is m³/h.
    return re.sub(r"(?<=[a-z*^])[-−]1(?!\d)|[\s.·*^°()\[\]/_−-]", "", text)


_BY_SYMBOL = {unit.symbol: (name, unit) for name, units in DIMENSIONS.items() for unit in units}
_BY_SPELLING = {
    (name, _spelling_key(spelling)): unit
    for name, unit in _BY_SYMBOL.values()
    for spelling in (unit.symbol, *unit.spellings)
}


def find_unit(spelling: str, like: str) -> str | None:
    """The symbol of the unit with this spelling and the same dimension as `like`."""
    unit = _BY_SPELLING.get((_BY_SYMBOL[like][0], _spelling_key(spelling)))
    return unit.symbol if unit else None


def units_like(unit: str) -> list[str]:
    return [each.symbol for each in DIMENSIONS[_BY_SYMBOL[unit][0]]]


def convert(amount: Amount, from_unit: str, to_unit: str) -> Amount:
    """Convert a number or an array between two symbols of one dimension."""
    (dimension, source), (target_dimension, target) = _BY_SYMBOL[from_unit], _BY_SYMBOL[to_unit]
    if dimension != target_dimension:
        raise ValueError(f"{from_unit} measures {dimension}, and {to_unit} does not")
    if source is target:
        return amount
    converted: Amount = (amount * source.scale + source.offset - target.offset) / target.scale
    return converted


def parse_quantity(value: object, unit: str) -> float:
    """Read a value into `unit`. A bare number is in that unit; "3 m2" is converted.

    Of a value said twice, such as "80 gal (303 L)", the first is taken if the two agree.
    """
    text = plainly(value, has_fractions=True)
    halves = said_twice(text)
    if not halves or not split_number(plainly(halves[1]))[0]:  # the brackets hold a unit
        return _one_quantity(text, unit, value).value
    first, second = (_one_quantity(plainly(half), unit, value) for half in halves)
    if not first.agrees_with(second):
        raise disagreement(value)
    return first.value


def _one_quantity(text: str, unit: str, value: object) -> Reading:
    number_text, spelling = split_number(text)
    if not number_text:
        raise InputError(f"{quoted(value)} is not a number. Write it like 32 or 32 {unit}.")
    typed_unit = find_unit(spelling, like=unit) if spelling else unit
    if typed_unit is None:
        dimension = _BY_SYMBOL[unit][0]
        known = series((known.symbol for known in DIMENSIONS[dimension]), "or")
        raise InputError(f"{quoted(spelling)} is not a unit of {dimension}. Use {known}.")
    number = parse_number(number_text)
    amount = convert(number, typed_unit, unit)
    rounding = convert(number + rounding_of(number_text), typed_unit, unit) - amount
    # Twelve figures drop the conversion's float noise, which could put 2.87999424 m² under 31 ft².
    return Reading(amount if typed_unit == unit else float(f"{amount:.12g}"), rounding)
