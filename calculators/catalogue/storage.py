from calculators.catalogue import fields
from calculators.methods.storage import FIXTURES, size_store
from calculators.registry import Calculator
from sunpermit.api.fields import ChoiceField, InputSerializer, NumberField

SOURCE = "Sizing of Domestic Hot Water Production Systems (Marigo)"


class StorageSerializer(InputSerializer):
    kind = ChoiceField(
        {"mixed": "Mixed tank", "indirect": "With an internal exchanger"}, label="Kind of tank"
    )
    floor_area_m2 = NumberField(
        unit="m²",
        least=10,
        most=2000,
        usual=fields.HOME_AREA_M2,
        required=False,
        label="Floor area",
    )
    peak_draw_l = NumberField(
        unit="L", least=1, most=100_000, usual=(30, 5000), required=False, label="Peak draw"
    )
    bathtubs = fields.count_field("Bathtubs", usual=(0, 20))
    showers = fields.count_field("Showers", usual=(0, 20))
    bathroom_sinks = fields.count_field("Bathroom sinks", usual=(0, 20))
    bidets = fields.count_field("Bidets", usual=(0, 20))
    kitchen_sinks = fields.count_field("Kitchen sinks", usual=(0, 20))
    supply_h = NumberField(
        unit="h", least=0.05, most=24, usual=(0.15, 6), required=False, label="Supply time"
    )
    preheat_h = NumberField(
        unit="h", least=0.05, most=24, usual=(0.25, 12), required=False, label="Preheat time"
    )
    delivery_c = fields.celsius_field(
        "Hot water at the tap", 25, 95, usual=fields.DELIVERED_WATER_C, default=40.0
    )
    maximum_c = fields.celsius_field(
        "Maximum tank temperature", 25, 95, usual=(45, 90), default=60.0
    )
    minimum_c = fields.celsius_field(
        "Minimum tank temperature",
        5,
        95,
        usual=(20, 65),
        required=False,
        help_text="For a tank with an exchanger. If you leave it blank, the temperature at "
        "the tap is used.",
    )
    cold_water_c = fields.celsius_field(
        "Cold water", 0, 35, usual=fields.COLD_WATER_C, example="72 F"
    )
    room_c = fields.celsius_field("Room temperature", -20, 50, usual=(0, 40), default=20.0)
    tank_ua_w_k = fields.loss_field("Tank's heat loss, UA", default=0.0)


CALCULATOR = Calculator(
    name="storage",
    title="Storage tank and heater",
    when="Find the backup tank's volume and heater power for the busiest time of the day.",
    source=SOURCE,
    serializer_class=StorageSerializer,
    run=size_store,
    headline=("volume_l", "power_w", "peak_draw_l"),
    groups={
        "The home": "floor_area_m2 cold_water_c",
        "The tank": "kind tank_ua_w_k",
        "Size by the number of fixtures": " ".join(FIXTURES),
        "Size by a known peak draw": "peak_draw_l supply_h preheat_h",
        "Other temperatures": "delivery_c maximum_c minimum_c room_c",
    },
    example={"kind": "mixed", "floor_area_m2": 150, "cold_water_c": 20, "tank_ua_w_k": 1.2},
)
