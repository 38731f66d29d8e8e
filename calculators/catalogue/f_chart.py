from statistics import fmean
from typing import Any

from calculators.catalogue import fields
from calculators.methods import collector_tests, weather
from calculators.methods.f_chart import Load, System
from calculators.methods.f_chart_design import Backup, Design, design_sheet
from calculators.methods.florida_sizing import COLD_WATER_F
from calculators.methods.worksheet import Worksheet
from calculators.registry import Calculator
from sunpermit import providers
from sunpermit.api.fields import ChoiceField, CountyField, NumberField
from sunpermit.errors import InputError
from sunpermit.quantities.units import convert

_OWN_WEATHER = ("latitude_deg", "ghi_kwh_m2_day", "air_c")
_COLDEST_MAINS_C = 4


class FChartSerializer(fields.CollectorTestSerializer):
    county = CountyField(required=False)
    station = fields._station_field()
    latitude_deg = NumberField(
        least=-60,
        most=60,
        no_usual="The site may be anywhere that the method covers.",
        required=False,
        label="Latitude (north is positive)",
    )
    ghi_kwh_m2_day = fields.MonthlyField(
        NumberField(
            unit="kWh/m²",
            least=0.05,
            most=12,
            no_usual="Each month is checked against the sun that its latitude can get.",
        ),
        label="Daily sun on the horizontal (kWh/m²)",
        help_text="Give twelve monthly averages, starting with January.",
    )
    air_c = fields.MonthlyField(
        NumberField(
            unit="°C",
            least=-40,
            most=40,
            no_usual="A warm month typed in Fahrenheit is out of range, and any other figure is "
            "possible.",
        ),
        label="Air temperature (°C)",
        help_text="Give twelve monthly averages. For Fahrenheit, write 61F 63F …",
    )
    tilt = fields._tilt_field()
    azimuth = fields._direction_field()
    collector = fields.CollectorField()
    collectors = fields._collectors_field()
    collector_area_ft2 = fields.area_field("Gross area of one collector", required=False)
    storage_gal = fields.tank_field(
        "Solar storage", help_text="With one tank, enter two-thirds of its volume."
    )
    auxiliary_ua_w_k = fields.loss_field(
        "Backup tank's heat loss",
        default=0.0,
        help_text="With one tank, enter a third of its heat loss (UA).",
    )
    exchanger_effectiveness = fields._exchanger_field()
    gallons_per_day = fields._daily_use_field()
    hot_water_f = fields._hot_water_field()
    cold_water_f = fields._cold_water_field(
        "If you leave it blank, it is 68 °F in North Florida, 72 °F in Central and 76 °F in South."
    )
    target_solar_fraction = fields.FractionField(usual=(0.2, 1), default=0.7)
    backup = ChoiceField({"electric": "Electric", "gas": "Gas"}, default="electric")
    gas_efficiency = fields.FractionField(
        least=0.3, usual=(0.5, 1), default=0.75, label="Gas burner's efficiency"
    )
    pump_w = NumberField(unit="W", most=2000, usual=fields.PUMP_W, default=0.0, label="AC pump")
    electricity_usd_kwh = fields.PriceField(
        most=2, usual=(0.03, 0.7), required=False, label="Electricity, $ per kWh"
    )
    gas_usd_therm = fields.PriceField(
        most=20, usual=(0.3, 6), required=False, label="Gas, $ per therm"
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        attrs = fields.with_picked_collector(attrs)
        attrs.pop("collector_rating_btu_day", None)
        fields.require(attrs, "collector_area_ft2", "frta", "frul_w_m2k")
        is_own = bool(attrs.keys() & set(_OWN_WEATHER))
        if ("county" in attrs) + ("station" in attrs) + is_own != 1:
            raise InputError(
                "Give one of these, and only one: a county, a weather station or your own weather.",
                "county",
            )
        if is_own:
            fields.require(attrs, *_OWN_WEATHER)
        if attrs["backup"] != "gas":
            del attrs["gas_efficiency"]
        return attrs


def run(given: dict[str, Any]) -> Worksheet:
    climate, cold_c, inlet_basis = _place(given)
    if "cold_water_f" in given:
        cold_c, inlet_basis = convert(given["cold_water_f"], "°F", "°C"), "As given"
    system = System(
        convert(given["collectors"] * given["collector_area_ft2"], "ft²", "m²"),
        *collector_tests.coefficients(given),
        storage_l=convert(given["storage_gal"], "gal", "L"),
        auxiliary_ua_w_k=given["auxiliary_ua_w_k"],
        exchanger_effectiveness=given.get("exchanger_effectiveness", 1.0),
    )
    litres = convert(given["gallons_per_day"], "gal", "L")
    load = Load(litres, cold_c, convert(given["hot_water_f"], "°F", "°C"))
    costs = ("gas_efficiency", "pump_w", "electricity_usd_kwh", "gas_usd_therm")
    sheet = design_sheet(
        Design(climate, given["tilt"].degrees, given["azimuth"], system, load),
        Backup(given["backup"], **{name: given[name] for name in costs if name in given}),
        given["target_solar_fraction"],
        providers.credit_terms(),
        inlet_basis,
    )
    sheet.warnings += collector_tests.doubts(given) + fields.pitch_question(given["tilt"])
    return sheet


def _place(given: dict[str, Any]) -> tuple[weather.Climate, float, str]:
    """The climate, with the inlet temperature to assume there and the reason for it."""
    if "latitude_deg" in given:
        climate = weather.Climate("As given", *(given[name] for name in _OWN_WEATHER))
        cold_c = max(_COLDEST_MAINS_C, fmean(climate.air_c))
        return (
            climate,
            cold_c,
            "Assumed to be the year's average air temperature, with a minimum of 4 °C",
        )
    if county := given.get("county"):
        climate, region = weather.county_climate(county), county.region
    else:
        climate = weather.stations()[given["station"]]
        region = weather.region_of(climate)
    cold_c = convert(float(COLD_WATER_F[region]), "°F", "°C")
    return climate, cold_c, f"Assumed for {region.title()} Florida, as in FSEC-GP-10-83"


CALCULATOR = Calculator(
    name="f-chart",
    title="f-Chart design and savings",
    when="Use a collector's test results to find its monthly output, its savings, and the best "
    "tilt and direction.",
    source="A Design Procedure for Solar Heating Systems (Klein, Beckman and Duffie, 1976)",
    serializer_class=FChartSerializer,
    run=run,
    headline=("solar_fraction", "saved_kwh", "saved_usd", "area_needed_ft2", "cold_water_f"),
    groups={
        "The home": "county tilt azimuth gallons_per_day electricity_usd_kwh",
        "The collector": "collector collectors collector_area_ft2 frta frul_w_m2k",
        "The tank and pump": "storage_gal auxiliary_ua_w_k pump_w",
        "More about the system": "b0 collector_type exchanger_effectiveness target_solar_fraction",
        "Water temperatures": "hot_water_f cold_water_f",
        "Gas backup": "backup gas_usd_therm gas_efficiency",
        "Your own weather": " ".join(["station", *_OWN_WEATHER]),
    },
    example={
        **{"county": "Orange", "tilt": "5:12", "azimuth": "S", "collector_area_ft2": 32},
        **{"frta": 0.72, "frul_w_m2k": 4.9, "storage_gal": 53, "auxiliary_ua_w_k": 0.7},
        **{"gallons_per_day": 64.3, "pump_w": 35, "electricity_usd_kwh": 0.15},
    },
)
