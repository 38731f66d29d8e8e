"""A moment in time, as a list's `changed_since` takes it."""

from datetime import datetime, time

from django.utils import timezone
from drf_spectacular.utils import extend_schema_field

from sunpermit.api.fields import ParsedField
from sunpermit.errors import InputError
from sunpermit.quantities.dates import parse_date
from sunpermit.wording import quoted


@extend_schema_field({"type": "string", "example": "2026-12-01T14:30:00Z"})
class MomentField(ParsedField):
    """An ISO time, or a date for the start of that day. With no offset, it is local time."""

    def parse(self, value: str | float) -> datetime:
        text = str(value).strip()
        if ":" not in text and not text[8:].upper().startswith("T"):
            return timezone.make_aware(datetime.combine(parse_date(text), time.min))
        day_and_time, _, offset = text.rpartition(" ")
        if ":" in day_and_time:  # an address turns a bare plus sign into a space
            text = f"{day_and_time}+{offset}"
        try:
            moment = datetime.fromisoformat(text.upper())
        except ValueError:
            raise InputError(
                f"{quoted(value)} is not a time. Write it like 2026-12-01T14:30:00Z."
            ) from None
        parse_date(moment.date().isoformat())  # refuses an unlikely year
        return moment if moment.tzinfo else timezone.make_aware(moment)
