from rest_framework import serializers


class EditionRuleSerializer(serializers.Serializer):
    rule = serializers.CharField()
    title = serializers.CharField()
    limit = serializers.CharField(help_text="What the rule asks, as a sentence.")
    is_advisory = serializers.BooleanField()
    effect = serializers.CharField(help_text="What happens if the rule is not met.")
    citation = serializers.CharField()


class EditionRegionSerializer(serializers.Serializer):
    name = serializers.CharField()
    zones = serializers.ListField(child=serializers.IntegerField())
    fef_region_name = serializers.CharField(help_text="Which listed FEF it takes.")


class EditionBandSerializer(serializers.Serializer):
    fef_from = serializers.FloatField()
    multiplier = serializers.FloatField()


class EditionSerializer(serializers.Serializer):
    id = serializers.CharField()
    title = serializers.CharField()
    effective_from = serializers.DateField()
    effective_through = serializers.DateField(
        allow_null=True, help_text="The day before the next edition on file."
    )
    applies_today = serializers.BooleanField()
    notices = serializers.ListField(child=serializers.CharField())
    rules = EditionRuleSerializer(many=True)
    regions = EditionRegionSerializer(many=True)
    bands = EditionBandSerializer(many=True, help_text="Empty where there are no multipliers.")
    no_credit_multiplier = serializers.FloatField(allow_null=True)
