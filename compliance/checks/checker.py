"""The one way in: every page, route, row and command checks an installation through here."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from django.utils import timezone

from compliance.checks._doubts import doubts
from compliance.checks._finding import find_system
from compliance.checks.serializers import ReportRequestSerializer
from compliance.checks.sources import current_directory, current_editions
from compliance.rules.assessment import assess
from compliance.rules.document import Document, result_document
from compliance.rules.edition import Edition
from compliance.rules.installation import (
    Array,
    Engineer,
    EpiPoints,
    Installation,
    OtherHeater,
    Rack,
)
from sunpermit._fonts import tolerating
from sunpermit.api.fields import remember_values

# Building a serializer's fields costs more than the check itself, and validating keeps no state.
_serializer = ReportRequestSerializer()
remember_values(_serializer)


def validate(data: Any) -> dict[str, Any]:
    """Read a check's input, with or without a report's project fields. Raises ValidationError."""
    validated: dict[str, Any] = _serializer.run_validation(data)
    return validated


def _validate_stored(data: Document) -> dict[str, Any]:
    """Read a stored check's input again. A letter that cannot be printed does not stop it."""
    with tolerating(data):
        return validate(data)


class Checker:
    """Reads the directory and the editions once, so that a whole batch is judged alike."""

    def __init__(self, editions: Sequence[Edition] | None = None) -> None:
        self._directory = current_directory()
        self._editions = current_editions() if editions is None else editions
        self._today = timezone.localdate(timezone=timezone.get_default_timezone())

    def check(self, validated: dict[str, Any], bearing_date: date | None = None) -> Document:
        """Raises InputError where values that are each valid do not fit together."""
        day = validated.get("application_date", self._today)
        system, how_found = find_system(validated["system"], day, self._directory)
        installation = Installation(
            system=system,
            application_date=day,
            arrays=tuple(map(_array, validated["arrays"])),
            county=validated.get("county"),
            zone=validated.get("zone"),
            collector_area_ft2=validated.get("collector_area_ft2"),
            tank_gal=validated.get("tank_gal"),
            epi=_points(**validated["epi"]) if "epi" in validated else None,
            bearing_date=bearing_date,
            engineer=Engineer(**validated["engineer"]) if "engineer" in validated else None,
            claims_credit=validated.get("claims_credit", "engineer" not in validated),
        )
        listing = self._directory.on(system, day)
        questions = doubts(validated, listing, self._today)
        result = result_document(assess(installation, self._directory, self._editions, questions))
        if how_found:
            result["notices"].insert(0, how_found)
        return result


def _array(given: dict[str, Any]) -> Array:
    rack = Rack(given["rack"]["kind"], given["rack"]["angle"]) if "rack" in given else None
    return Array(given["tilt"], given["azimuth"], given["bearing"] == "magnetic", rack)


def _points(other_heaters: Sequence[dict[str, float]] = (), **points: Any) -> EpiPoints:
    return EpiPoints(**points, other_heaters=tuple(OtherHeater(**each) for each in other_heaters))
