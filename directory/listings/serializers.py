from typing import Any

from drf_spectacular.utils import extend_schema_field, extend_schema_serializer
from rest_framework import serializers

from directory.listings import _sizes
from directory.listings._reach import ReachSerializer, reach_of
from directory.listings.changes import Change
from directory.models import ListingVersion, Origin, Status
from directory.numbers import FsecNumberField
from sunpermit.api.fields import ChoiceField, DateField, InputSerializer, NumberField, TextField
from sunpermit.providers import credit_terms


class EntrySerializer(InputSerializer):
    """A listing as staff enter it, on a page, through the API or in a spreadsheet's row."""

    fsec_number = FsecNumberField(label="FSEC number")
    company = TextField(max_length=120, style={"picker": "company"})
    model = TextField(max_length=120, label="System model")
    collector = TextField(max_length=200, required=False, label="Collector model")
    gross_area_ft2 = _sizes.area_field()
    tank_gal = _sizes.tank_field()
    fef_north = NumberField(above=0, most=40, required=False, label="North FEF")
    fef_central_south = NumberField(above=0, most=40, required=False, label="Central/South FEF")
    status = ChoiceField(Status.choices, required=False)
    effective_date = DateField(required=False, help_text="Today, if left blank.")
    reason = TextField(max_length=500, required=False, help_text="Shown in the public history.")
    origin = ChoiceField(Origin.choices, required=False)


def _dry_run_field() -> serializers.BooleanField:
    return serializers.BooleanField(
        required=False, help_text="Answer with the change, its cautions and its reach, unsaved."
    )


@extend_schema_serializer(component_name="Entry")
class _EntryRequestSerializer(EntrySerializer):
    dry_run = _dry_run_field()


class _ChangeRequestSerializer(_EntryRequestSerializer):
    backdate = serializers.BooleanField(
        required=False, help_text="Give today's figures the earlier `effective_date`."
    )


class VersionSerializer(serializers.ModelSerializer):
    fsec_number = serializers.CharField()
    company = serializers.CharField()
    multiplier_north = serializers.SerializerMethodField()
    multiplier_central_south = serializers.SerializerMethodField()
    notice = serializers.SerializerMethodField()

    class Meta:
        model = ListingVersion
        fields: tuple[str, ...] = (
            *("fsec_number", "company", "model", "collector", "gross_area_ft2", "tank_gal"),
            *("fef_north", "fef_central_south", "multiplier_north", "multiplier_central_south"),
            *("fef_source", "status", "effective_date", "reason", "origin", "notice", "rating"),
        )
        read_only_fields = fields

    def get_multiplier_north(self, version: ListingVersion) -> float | None:
        return self._multiplier(version, version.fef_north)

    def get_multiplier_central_south(self, version: ListingVersion) -> float | None:
        return self._multiplier(version, version.fef_central_south)

    def get_notice(self, version: ListingVersion) -> str | None:
        return f"{version.mark}, not FSEC's current directory." if version.mark else None

    def _multiplier(self, version: ListingVersion, fef: float | None) -> float | None:
        if version.status != Status.APPROVED or fef is None:
            return None
        context: dict[str, Any] = self.context  # type: ignore[assignment]
        if "terms" not in context:
            context["terms"] = credit_terms()
        return context["terms"].multiplier(fef)  # type: ignore[no-any-return]


class ChangeSerializer(VersionSerializer):
    """A listing's new version, with what staff should know about it."""

    cautions = serializers.SerializerMethodField()
    reach = serializers.SerializerMethodField()

    class Meta(VersionSerializer.Meta):
        fields = (*VersionSerializer.Meta.fields, "cautions", "reach")

    @classmethod
    def of(cls, change: Change) -> Any:
        context = {"cautions": change.cautions, "reach": reach_of([change])}
        return cls(change.version, context=context).data

    def get_cautions(self, version: ListingVersion) -> list[str]:
        return list(self.context["cautions"])

    @extend_schema_field(ReachSerializer(allow_null=True))
    def get_reach(self, version: ListingVersion) -> Any:
        return self.context.get("reach")
