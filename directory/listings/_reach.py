"""How many permits a change would touch. Staff get counts, and nothing that names a permit."""

from collections.abc import Sequence
from typing import Any

from rest_framework import serializers

from directory.listings.changes import Change
from sunpermit import providers


class _CountsSerializer(serializers.Serializer[Any]):
    open = serializers.IntegerField(help_text="Permits awaiting review, or returned.")
    approved = serializers.IntegerField(help_text="Approved permits, final ones included.")


class DepartmentReachSerializer(_CountsSerializer):
    department = serializers.CharField()


class ReachSerializer(_CountsSerializer):
    departments = DepartmentReachSerializer(many=True)


def reach_of(changes: Sequence[Change]) -> dict[str, Any] | None:
    """None unless one of them ends an approved listing, is backdated or changes a band."""
    departments = providers._touched_permits([each for each in changes if each.kind != "unchanged"])
    if departments is None:
        return None
    totals = {name: sum(each[name] for each in departments) for name in ("open", "approved")}
    return totals | {"departments": departments}
