from calculators.catalogue import fields
from calculators.catalogue.storage import SOURCE
from calculators.methods.demand import USES, estimate_demand
from calculators.registry import Calculator
from sunpermit.api.fields import ChoiceField, InputSerializer, NumberField
from sunpermit.quantities._usual import Usual


class DemandSerializer(InputSerializer):
    use = ChoiceField({"residential": "Home"} | {name: use.label for name, use in USES.items()})
    floor_area_m2 = NumberField(
        unit="m²",
        least=1,
        most=1_000_000,
        usual=Usual(*fields.HOME_AREA_M2, only_if=lambda given: given["use"] == "residential"),
        required=False,
        label="Net floor area",
        help_text="For a home or an office.",
    )
    units = NumberField(
        least=1,
        most=1_000_000,
        usual=(1, 3000),
        required=False,
        label="Beds, showers or children",
        help_text="For any other type of building.",
    )
    delivery_c = fields.celsius_field(
        "Hot water at the tap", 25, 95, usual=fields.DELIVERED_WATER_C, default=40.0
    )
    cold_water_c = fields.celsius_field(
        "Cold water", 0, 35, usual=fields.COLD_WATER_C, example="72 F"
    )
    days = NumberField(
        least=1, most=366, usual=(30, 366), whole=True, default=365, label="Days of use in a year"
    )


CALCULATOR = Calculator(
    name="demand",
    title="Hot water demand",
    when="Estimate the daily hot water use and yearly energy of a home, hotel, school or office.",
    source=f"UNI/TS 11300-2, as given in {SOURCE}",
    serializer_class=DemandSerializer,
    run=lambda given: estimate_demand(**given),
    headline=("litres_per_day", "energy_kwh"),
    groups={
        "The building": "use floor_area_m2 units cold_water_c",
        "Days of use and hot water temperature": "days delivery_c",
    },
    example={"use": "residential", "floor_area_m2": 180, "cold_water_c": 20},
)
