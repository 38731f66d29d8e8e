from typing import Any, cast

from rest_framework import serializers

from calculators._uploads import WeatherFileField
from calculators.catalogue import fields
from calculators.methods import collector_tests, weather
from calculators.methods._hourly import Heater, Load, simulate_year
from calculators.methods._hourly.heater import refuse_tiny_tanks
from calculators.methods._hourly.sheet import year_sheet
from calculators.methods._hourly_weather import HourlyWeather, generated_weather
from calculators.methods.worksheet import Worksheet
from calculators.registry import Calculator
from sunpermit.api.fields import ChoiceField, CountyField
from sunpermit.errors import InputError
from sunpermit.quantities.units import convert

_LAYOUTS = {
    "two_tank": "Two tanks: a pumped solar tank, then a backup heater",
    "one_tank": "One tank: pumped, with an upper element",
    "ics": "Integral collector storage (ICS), then a backup heater",
}
_NEEDED = {
    "two_tank": ("frul_w_m2k", "tank_ua_w_k", "auxiliary_gal", "auxiliary_ua_w_k"),
    "one_tank": ("frul_w_m2k", "tank_ua_w_k"),
    "ics": ("loss_w_k", "auxiliary_gal", "auxiliary_ua_w_k"),
}
_ONLY_ICS = "Only an ICS has this loss. Leave it blank, and give the solar tank's heat loss."
_NO_BACKUP = "A one-tank system has no separate backup heater. Leave this blank."
_NO_LOOP = "An ICS has no separate collector, exchanger or solar tank. Leave this blank."
_LACKED = {
    "two_tank": {"loss_w_k": _ONLY_ICS},
    "one_tank": {
        "loss_w_k": _ONLY_ICS,
        "auxiliary_gal": _NO_BACKUP,
        "auxiliary_ua_w_k": _NO_BACKUP,
    },
    "ics": dict.fromkeys(
        ("collector", "frul_w_m2k", "exchanger_effectiveness", "tank_ua_w_k"), _NO_LOOP
    ),
}


class HourlySerializer(fields.CollectorTestSerializer):
    layout = ChoiceField(_LAYOUTS, label="Kind of system")
    county = CountyField(required=False)
    station = fields._station_field()
    weather_file = WeatherFileField()
    tilt = fields._tilt_field()
    azimuth = fields._direction_field()
    collector = fields.CollectorField()
    collectors = fields._collectors_field()
    collector_area_ft2 = fields.area_field("Gross area of one collector", required=False)
    storage_gal = fields.tank_field(
        "Solar storage",
        help_text="The volume of the whole solar tank, or of all the water in an ICS.",
    )
    tank_ua_w_k = fields.loss_field(
        "Solar tank's heat loss", required=False, help_text="Leave it blank for an ICS."
    )
    exchanger_effectiveness = fields._exchanger_field()
    loss_w_k = fields.loss_field(
        "ICS's heat loss",
        usual=(1, 40),
        required=False,
        help_text="The total for all of its units.",
    )
    auxiliary_gal = fields.tank_field(
        "Backup heater's volume", required=False, help_text="Leave it blank for a one-tank system."
    )
    auxiliary_ua_w_k = fields.loss_field(
        "Backup heater's heat loss",
        required=False,
        help_text="Leave it blank for a one-tank system.",
    )
    gallons_per_day = fields._daily_use_field()
    hot_water_f = fields._hot_water_field()
    cold_water_f = fields._cold_water_field("If you leave it blank, it changes with the seasons.")

    def fields_lacked(self, values: dict[str, Any]) -> list[str]:
        return list(_LACKED.get(values.get("layout", ""), ()))

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        layout = attrs["layout"]
        faults = {name: [why] for name, why in _LACKED[layout].items() if name in attrs}
        attrs = fields.with_picked_collector(attrs)
        attrs.pop("collector_rating_btu_day", None)
        needed = ("collector_area_ft2", "frta", *_NEEDED[layout])
        faults |= {
            name: ["This is required for this kind of system."]
            for name in needed
            if name not in attrs
        }
        if faults:
            raise serializers.ValidationError(faults)
        if "weather_file" in attrs:  # so that the result does not list a place that it never used
            attrs.pop("county", None)
            attrs.pop("station", None)
        elif ("county" in attrs) + ("station" in attrs) != 1:
            raise InputError(
                "Give one of these, and only one: a county, a weather station or a weather file.",
                "county",
            )
        if layout == "ics":
            del attrs["collector_type"]
        return attrs


def check(given: dict[str, Any]) -> None:
    load = _load(given)
    refuse_tiny_tanks(_heater(given), load)
    load.inlet_c(_weather(given).air_c)


def run(given: dict[str, Any]) -> Worksheet:
    heater, hours, load = _heater(given), _weather(given), _load(given)
    year = simulate_year(heater, hours, given["tilt"].degrees, given["azimuth"], load)
    sheet = year_sheet(heater, hours, load, year)
    sheet.warnings += _test_doubts(given) + fields.pitch_question(given["tilt"])
    return sheet


def _weather(given: dict[str, Any]) -> HourlyWeather:
    if "weather_file" in given:
        return cast(HourlyWeather, given["weather_file"])
    if "county" in given:
        return generated_weather(weather.county_climate(given["county"]))
    return generated_weather(weather.stations()[given["station"]])


def _heater(given: dict[str, Any]) -> Heater:
    """As in f-Chart, a loss counts whatever its sign, and a tube's negative b₀ earns no gain."""
    is_tubular = given.get("collector_type") == "tubular"
    return Heater(
        layout=given["layout"],
        area_m2=convert(given["collectors"] * given["collector_area_ft2"], "ft²", "m²"),
        frta=given["frta"],
        storage_l=convert(given["storage_gal"], "gal", "L"),
        b0=max(0, given["b0"]) if is_tubular else abs(given["b0"]),
        frul_w_m2k=abs(given.get("frul_w_m2k", 0.0)),
        exchanger_effectiveness=given.get("exchanger_effectiveness", 1.0),
        tank_ua_w_k=given.get("tank_ua_w_k", 0.0),
        loss_w_k=given.get("loss_w_k", 0.0),
        auxiliary_l=convert(given.get("auxiliary_gal", 0.0), "gal", "L"),
        auxiliary_ua_w_k=given.get("auxiliary_ua_w_k", 0.0),
    )


def _load(given: dict[str, Any]) -> Load:
    cold_c = convert(given["cold_water_f"], "°F", "°C") if "cold_water_f" in given else None
    litres = convert(given["gallons_per_day"], "gal", "L")
    return Load(litres, convert(given["hot_water_f"], "°F", "°C"), cold_c)


def _test_doubts(given: dict[str, Any]) -> list[str]:
    if given["layout"] != "ics":
        return collector_tests.doubts(given)
    return collector_tests._optical_doubts(given)


CALCULATOR = Calculator(
    name="hourly",
    title="Hourly simulation",
    when="Predict a year's savings for a one-tank, two-tank or integral collector storage (ICS) "
    "heater.",
    source="Sunpermit's hourly model, after Duffie and Beckman, with the Perez sky",
    serializer_class=HourlySerializer,
    run=run,
    check=check,
    headline=("solar_fraction", "saved_kwh", "auxiliary_kwh", "weather"),
    groups={
        "The home": "county tilt azimuth gallons_per_day",
        "The collector": "collector collectors collector_area_ft2 frta frul_w_m2k",
        "The tanks": "layout storage_gal tank_ua_w_k auxiliary_gal auxiliary_ua_w_k",
        "Heat exchanger or ICS": "exchanger_effectiveness loss_w_k",
        "More about the collector": "b0 collector_type",
        "Water temperatures": "hot_water_f cold_water_f",
        "Your own weather": "station weather_file",
    },
    example={
        **{"layout": "two_tank", "county": "Orange", "tilt": "5:12", "azimuth": "S"},
        **{"collector_area_ft2": 32, "frta": 0.72, "frul_w_m2k": 4.9, "storage_gal": 60},
        **{"tank_ua_w_k": 1.8, "auxiliary_gal": 40, "auxiliary_ua_w_k": 1.4},
        "gallons_per_day": 64.3,
    },
)
