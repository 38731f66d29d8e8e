from typing import Any

from calculators.catalogue import fields
from calculators.methods.components import size_components
from calculators.registry import Calculator
from sunpermit.api.fields import InputSerializer, NumberField

_ANY_SIZE = "A count that grows with the building, which may be of any size."


def _optional(label: str, unit: str, least: float, most: float, **kwargs: Any) -> NumberField:
    return NumberField(unit=unit, least=least, most=most, required=False, label=label, **kwargs)


class ComponentsSerializer(InputSerializer):
    persons = fields.count_field("People", 1000, 1, no_usual=_ANY_SIZE)
    litres_per_person = _optional(
        "Daily use per person",
        "L/day",
        1,
        1000,
        usual=(15, 150),
        help_text="At 113 °F (45 °C). Low use is 5 to 8 gal, average is 8 to 13, and high "
        "is 13 to 18.",
    )
    dishwasher_loads_per_week = _optional(
        "Dishwasher loads a week", "", 0, 1000, no_usual=_ANY_SIZE
    )
    laundry_loads_per_week = _optional("Hot laundry loads a week", "", 0, 1000, no_usual=_ANY_SIZE)
    showers_per_day = _optional("Showers a day", "", 0, 1000, no_usual=_ANY_SIZE)
    baths_per_day = _optional("Baths a day", "", 0, 1000, no_usual=_ANY_SIZE)
    hand_washes_per_day = _optional("Hand washes a day", "", 0, 10_000, no_usual=_ANY_SIZE)
    hair_washes_per_day = _optional("Hair washes a day", "", 0, 1000, no_usual=_ANY_SIZE)
    litres_per_day = _optional("Total daily use", "L/day", 1, 100_000, usual=(30, 20000))
    hot_water_c = fields.celsius_field(
        "Hot water", 30, 95, usual=fields.DELIVERED_WATER_C, default=45.0
    )
    cold_water_c = fields.celsius_field(
        "Cold water", 0, 35, usual=fields.COLD_WATER_C, example="72 F"
    )
    equivalent_c = fields.celsius_field(
        "Second temperature, for comparison", 30, 95, usual=fields.DELIVERED_WATER_C, default=60.0
    )
    irradiation_kwh_m2_year = NumberField(
        unit="kWh/m²",
        least=300,
        most=3500,
        usual=(700, 2800),
        label="Yearly sun on the collector",
        example="1900",
    )
    solar_fraction = fields.FractionField(
        usual=(0.2, 1), help_text="Use 60% in a temperate climate, or 80% in a tropical one."
    )
    system_efficiency = fields.FractionField(least=0.05, usual=(0.15, 1), default=0.35)
    pipe_length_m = _optional("Length of the solar circuit", "m", 0.1, 1000, usual=(2, 100))
    system_height_m = _optional("Height of the system", "m", 0, 200, usual=(0, 20))
    system_volume_l = _optional("Fluid in the circuit", "L", 1, 10_000, usual=(3, 500))
    pipe_diameter_mm = _optional(
        "Pipe's outside diameter",
        "mm",
        5,
        300,
        usual=(8, 60),
        help_text="If you leave it blank, the recommended size is used.",
    )
    insulation_diameter_mm = _optional(
        "Insulation's outside diameter", "mm", 7, 1000, usual=(15, 200)
    )
    insulation_w_mk = _optional(
        "Insulation's conductivity", "W/m·K", 0.005, 1, usual=(0.015, 0.1), default=0.04
    )
    pipe_above_air_k = _optional(
        "Pipe temperature above the air", "Δ°C", 0, 150, usual=(5, 70), default=30.0
    )
    operating_hours = _optional(
        "Running time in a year", "h", 0, 8760, usual=(500, 4500), default=2000.0
    )
    store_ua_w_k = fields.loss_field("Tank's heat loss, UA", required=False)
    store_above_room_k = _optional(
        "Tank temperature above the room", "Δ°C", 0, 100, usual=(5, 60), default=30.0
    )
    metered_solar_kwh = _optional("Solar heat", "kWh", 1, 10_000_000, usual=(100, 200000))
    metered_auxiliary_kwh = _optional("Auxiliary heat", "kWh", 0, 10_000_000, usual=(0, 200000))
    installed_area_m2 = _optional("Installed absorber area", "m²", 0.1, 10_000, usual=(1, 30))


CALCULATOR = Calculator(
    name="components",
    title="Components and losses",
    when="Size the absorber, tank, heat exchanger, pipe, pump and expansion tank, and find their "
    "heat losses.",
    source="The Dimensioning of Systems for Domestic Water Heating (Ayadi)",
    serializer_class=ComponentsSerializer,
    run=size_components,
    headline=("litres_per_day", "heat_kwh_day", "absorber_area_m2", "store_min_l", "store_max_l"),
    groups={
        "The household": (
            "persons litres_per_person dishwasher_loads_per_week laundry_loads_per_week"
        ),
        "The site": "cold_water_c irradiation_kwh_m2_year solar_fraction",
        "The pipes and tank": "pipe_length_m system_height_m insulation_diameter_mm store_ua_w_k",
        "Other ways to give the hot water use": (
            "showers_per_day baths_per_day hand_washes_per_day hair_washes_per_day litres_per_day"
        ),
        "Temperatures and efficiency": "hot_water_c equivalent_c system_efficiency",
        "More about the pipes and tank": (
            "system_volume_l pipe_diameter_mm insulation_w_mk pipe_above_air_k operating_hours "
            "store_above_room_k"
        ),
        "A year of metered heat": "metered_solar_kwh metered_auxiliary_kwh installed_area_m2",
    },
    example={
        **{"persons": 4, "litres_per_person": 50, "cold_water_c": 20, "solar_fraction": 0.8},
        **{"dishwasher_loads_per_week": 2, "laundry_loads_per_week": 2},
        **{"irradiation_kwh_m2_year": 2000, "pipe_length_m": 18, "system_height_m": 4.5},
        **{"insulation_diameter_mm": 54, "store_ua_w_k": 1.6},
    },
)
