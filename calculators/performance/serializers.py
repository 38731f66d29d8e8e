"""A site's description, from a TOML file or from the page."""

import math
import re
from datetime import tzinfo
from typing import Any

from rest_framework import serializers

from calculators.catalogue import fields
from calculators.field.clock import DATE_ORDERS, parse_zone
from calculators.field.sensors import PER_INTERVAL, SENSORS
from calculators.field.site import WATER_J_KG_K, WATER_KG_M3, Channel, Layout, Site
from sunpermit import providers
from sunpermit.api.fields import (
    ChoiceField,
    CountyField,
    InputSerializer,
    NumberField,
    ParsedField,
    TextField,
)
from sunpermit.counties import all_counties
from sunpermit.errors import InputError
from sunpermit.quantities.numbers import parse_number
from sunpermit.quantities.units import convert
from sunpermit.wording import quoted, series


class ZoneField(ParsedField):
    example = "America/New_York"

    def parse(self, value: str | float) -> tzinfo:
        return parse_zone(value)


class MarkersField(serializers.Field):
    def to_internal_value(self, data: Any) -> tuple[float, ...]:
        items = data if isinstance(data, list) else str(data).replace(", ", " ").split()
        try:
            return tuple(map(parse_number, items))
        except InputError as error:
            raise serializers.ValidationError(str(error)) from None


class UnitField(ParsedField):
    def __init__(self, sensor: str) -> None:
        super().__init__(default="", label="Unit")
        self.sensor = SENSORS[sensor]

    @property
    def choices(self) -> dict[str, str]:
        return {"": "As in its heading"} | {u: u for u in self.sensor.unit_choices}

    def parse(self, value: str | float) -> str:
        spelling, per_interval = re.subn(r"(?i)(\s+per\s+|\s*/\s*)interval$", "", str(value))
        unit = self.sensor.find_unit(spelling)
        if unit and per_interval:
            unit = unit + PER_INTERVAL if self.sensor.is_amount(unit) else None
        if self.sensor.units and not unit:
            raise InputError(
                f"{quoted(value)} is not a unit for this sensor. Use "
                f"{series(filter(None, self.choices), 'or')}."
            )
        return unit or ""


def _channel(sensor: str) -> InputSerializer:
    members = {
        "column": TextField(max_length=200, label=SENSORS[sensor].label),
        "unit": UnitField(sensor),
    }
    channel: InputSerializer = type("ChannelSerializer", (InputSerializer,), members)(
        required=False
    )
    return channel


SensorsSerializer = type(
    "SensorsSerializer", (InputSerializer,), {name: _channel(name) for name in SENSORS}
)


class LogSerializer(InputSerializer):
    time = TextField(max_length=200, label="Time column")
    date = TextField(max_length=200, default="", label="Date column, if it is separate")
    date_order = ChoiceField(
        {"": "Work it out from the dates"} | DATE_ORDERS, default="", label="Order of the dates"
    )
    time_zone = ZoneField(
        required=False,
        label="The logger's clock",
        help_text="Such as UTC or UTC-5. Leave it blank if it is the site's time zone.",
    )
    markers = MarkersField(
        default=(),
        label="Other values for “no reading”",
        help_text="Common ones, such as -9999 and 888.8, are already recognized.",
    )
    longest_interval_min = NumberField(
        unit="min",
        least=0.01,
        most=1440,
        required=False,
        label="Longest interval",
        help_text="Give this if the logger writes only when a reading changes.",
    )
    trust_rates = serializers.BooleanField(
        default=False, label="A flow or power that only rises is really a rate, not a running total"
    )


class SiteSerializer(InputSerializer):
    name = TextField(max_length=100, label="Site name")
    county = CountyField(required=False, label="Florida county")
    latitude_deg = NumberField(least=-66, most=66, required=False, label="Latitude")
    longitude_deg = NumberField(
        least=-180, most=180, required=False, label="Longitude (west is negative)"
    )
    time_zone = ZoneField(label="Time zone")
    tilt = fields._tilt_field()
    azimuth = fields._direction_field()
    collector_area_ft2 = NumberField(
        unit="ft²", least=1, most=1e7, label="Gross collector area", example="40"
    )
    tank_gal = NumberField(unit="gal", least=1, most=1e8, required=False, label="Tank size")
    tank_ua_w_k = fields.loss_field("Tank's heat loss, UA", required=False)
    pump_w = NumberField(
        unit="W",
        most=100_000,
        required=False,
        label="Pump power",
        help_text="Give this if the pump has no meter. Enter 0 for a solar-powered pump.",
    )
    pump_on_flow_gpm = NumberField(
        unit="gal/min",
        above=0,
        most=10_000,
        required=False,
        label="Flow that counts as running",
        help_text="If you leave it blank, it is 2% of the full flow.",
    )
    fluid_density_kg_m3 = NumberField(
        unit="kg/m³", least=700, most=1400, default=WATER_KG_M3, label="Fluid's density"
    )
    fluid_specific_heat_j_kg_k = NumberField(
        unit="J/kg·K", least=1000, most=5000, default=WATER_J_KG_K, label="Fluid's specific heat"
    )
    exchanger_effectiveness = fields.FractionField(
        least=0.1, required=False, help_text="Leave it blank for a direct system."
    )
    frta = fields.FractionField(least=0.05, required=False, label="Laboratory FRτα")
    frul_w_m2k = NumberField(
        unit="W/m²·K", least=-50, most=50, required=False, label="Laboratory FRUL"
    )
    b0 = NumberField(least=-1, most=1, default=0.1, label="Incidence coefficient, b₀")
    system = TextField(max_length=30, required=False, label="FSEC number, if it is listed")
    simulated = serializers.BooleanField(default=False, label="This log is simulated, not measured")
    log = LogSerializer()
    sensors = SensorsSerializer()

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if (county := attrs.get("county")) and not attrs.keys() & {"latitude_deg", "longitude_deg"}:
            attrs |= {"latitude_deg": county.latitude_deg, "longitude_deg": county.longitude_deg}
        fields.require(attrs, "latitude_deg", "longitude_deg")
        if attrs.keys() & {"frta", "frul_w_m2k"}:
            fields.require(attrs, "frta", "frul_w_m2k")
        if not attrs["sensors"]:
            raise InputError("Choose the column of at least one sensor.", "sensors")
        return attrs


def read_site(data: Any) -> tuple[Site, Layout]:
    """Raises ValidationError or InputError."""
    given = SiteSerializer().run_validation(data)

    def converted(name: str, unit: str, to_unit: str) -> float | None:
        return convert(given[name], unit, to_unit) if name in given else None

    site = Site(
        name=given["name"],
        latitude_deg=given["latitude_deg"],
        longitude_deg=given["longitude_deg"],
        time_zone=given["time_zone"],
        tilt_deg=given["tilt"].degrees,
        azimuth_deg=given["azimuth"],
        area_m2=convert(given["collector_area_ft2"], "ft²", "m²"),
        tank_l=converted("tank_gal", "gal", "L"),
        tank_ua_w_k=given.get("tank_ua_w_k", 0.0),
        density_kg_m3=given["fluid_density_kg_m3"],
        specific_heat_j_kg_k=given["fluid_specific_heat_j_kg_k"],
        exchanger_effectiveness=given.get("exchanger_effectiveness", 1.0),
        laboratory_curve=(given["frta"], abs(given["frul_w_m2k"])) if "frta" in given else None,
        b0=abs(given["b0"]),
        pump_w=given.get("pump_w"),
        pump_on_m3_s=converted("pump_on_flow_gpm", "gal/min", "m³/s"),
        listing=_listing(given) if "system" in given else {},
        is_simulated=given["simulated"],
    )
    log = given["log"]
    layout = Layout(
        time_column=log["time"],
        clock_zone=log.get("time_zone", site.time_zone),
        channels={sensor: _read_channel(**channel) for sensor, channel in given["sensors"].items()},
        date_column=log["date"],
        date_order=log["date_order"],
        markers=log["markers"],
        trust_rates=log["trust_rates"],
        longest_interval_s=60 * log["longest_interval_min"]
        if "longest_interval_min" in log
        else None,
    )
    return site, layout


def _read_channel(column: str, unit: str) -> Channel:
    return Channel(column, unit.removesuffix(PER_INTERVAL), unit.endswith(PER_INTERVAL))


def _listing(given: dict[str, Any]) -> dict[str, Any]:
    try:
        system = providers.directory().find_system(given["system"])
    except InputError as error:
        raise InputError(str(error), "system") from None
    place = (given["latitude_deg"], given["longitude_deg"])
    county = given.get("county") or min(
        all_counties(), key=lambda each: math.dist(place, (each.latitude_deg, each.longitude_deg))
    )
    if county.region == "north":
        return system | {"region": "North", "fef": system["fef_north"]}
    return system | {"region": "Central/South", "fef": system["fef_central_south"]}
