from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from directory._proposals.deciding import outlook_of
from directory._proposals.evidence import evidence_for
from directory.listings._reach import ReachSerializer
from directory.models import Evidence
from directory.models._proposals import Proposal
from sunpermit.api.fields import ChoiceField, InputSerializer, QuerySerializer, TextField


class ProposalQuerySerializer(QuerySerializer):
    status = ChoiceField(Proposal.Status.choices, required=False)


class ProposalCommentSerializer(InputSerializer):
    comment = TextField(
        max_length=1000,
        default="",
        multiline=True,
        help_text="If you decline, say why. Only staff see this.",
    )


class ProposedChangeSerializer(serializers.Serializer):
    fsec_number = serializers.CharField(allow_null=True, help_text="Null for a collector.")
    name = serializers.CharField()
    kind = serializers.ChoiceField(["new", "changed"])
    effective_date = serializers.DateField(
        allow_null=True, help_text="Null if it takes effect on the day that it is confirmed."
    )
    reason = serializers.CharField()
    rating = serializers.IntegerField(allow_null=True)
    differences = serializers.ListField(child=serializers.CharField())
    cautions = serializers.ListField(child=serializers.CharField())


class ProposalEvidenceSerializer(serializers.ModelSerializer):
    url = serializers.CharField(source="get_absolute_url")

    class Meta:
        model = Evidence
        fields = ("id", "name", "url", "component")


class BriefProposalSerializer(serializers.ModelSerializer):
    proposed_by = serializers.CharField(allow_null=True, help_text="Null for a command's import.")
    decided_by = serializers.CharField(allow_null=True)

    class Meta:
        model = Proposal
        fields: tuple[str, ...] = (
            *("id", "title", "table", "status", "proposed_by", "proposed_at"),
            *("decided_by", "decided_at", "comment"),
        )


class ProposalSerializer(BriefProposalSerializer):
    changes = ProposedChangeSerializer(many=True)
    evidence = serializers.SerializerMethodField()
    reach = ReachSerializer(allow_null=True)
    obstacle = serializers.CharField(
        allow_null=True, help_text="Why a waiting proposal can no longer be confirmed."
    )

    class Meta(BriefProposalSerializer.Meta):
        fields = (*BriefProposalSerializer.Meta.fields, "changes", "evidence", "reach", "obstacle")

    @extend_schema_field(ProposalEvidenceSerializer(many=True))
    def get_evidence(self, proposal: Proposal) -> Any:
        return ProposalEvidenceSerializer(evidence_for(proposal), many=True).data

    def to_representation(self, instance: Proposal) -> dict[str, Any]:
        outlook = outlook_of(instance)
        present = {"reach": outlook.reach, "obstacle": outlook.obstacle}
        return super().to_representation(instance) | present
