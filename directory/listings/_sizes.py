"""A listing's two sizes, which are read on entry and questioned when they change."""

from sunpermit.api.fields import InputSerializer, NumberField
from sunpermit.quantities._usual import HOME_COLLECTOR_FT2, HOME_TANK_GAL


def area_field() -> NumberField:
    return NumberField(
        unit="ft²",
        above=0,
        most=10_000,
        usual=HOME_COLLECTOR_FT2,
        label="Minimum gross area",
        example="32",
    )


def tank_field() -> NumberField:
    return NumberField(
        unit="gal", above=0, most=10_000, usual=HOME_TANK_GAL, label="Tank size", example="80"
    )


class SizesSerializer(InputSerializer):
    gross_area_ft2 = area_field()
    tank_gal = tank_field()
