"""Which listed system a check means, when it gives a name in place of an FSEC number."""

from datetime import date
from typing import NamedTuple

from compliance.rules.equipment import name_of
from compliance.rules.listings import Directory, Listing
from directory.numbers import FsecNumberField, _TypedSystem
from sunpermit.errors import InputError
from sunpermit.wording import quoted, series

_MAXIMUM_NAMED = 5
_MAXIMUM_CHOICES = 12


class Choice(NamedTuple):
    fsec_number: str
    label: str


class SeveralSystemsError(InputError):
    def __init__(self, typed: str, matches: list[Listing], day: date) -> None:
        approved_first = sorted(matches, key=lambda each: not _was_approved(each, day))
        self.choices = [_choice(each, day) for each in approved_first[:_MAXIMUM_CHOICES]]
        named = [each.label for each in self.choices[:_MAXIMUM_NAMED]]
        if more := len(matches) - len(named):
            named.append(f"{more:,} more")
        super().__init__(
            f"{quoted(typed)} matches {len(matches):,} systems: {series(named).rstrip('.')}. "
            "Give the FSEC number of the one that you mean.",
            "system",
        )


def find_system(given: str, day: date, directory: Directory) -> tuple[str, str | None]:
    """The FSEC number to check, and a notice if a name led to it. Raises InputError.

    Plain text, such as the number that an inspector read on a label, is never taken for a name.
    """
    if not isinstance(given, _TypedSystem) or directory.history(given):
        return str(given), None
    matches = directory._named(given.typed, day)
    if not matches:
        if not given.is_number:
            raise InputError(
                f"{quoted(given.typed)} is not an FSEC number, or the whole name of a listed model "
                f"or company. Give a number such as {FsecNumberField.example}.",
                "system",
            )
        return str(given), None
    if len(matches) > 1:
        raise SeveralSystemsError(given.typed, matches, day)
    (match,) = matches
    return match.fsec_number, (
        f"{quoted(given.typed)} was taken to mean {name_of(match)}, listed by "
        f"{match.company.removesuffix('.')}. Confirm that this is the number on the system's label."
    )


def _was_approved(listing: Listing, day: date) -> bool:
    return listing.is_approved and listing.effective_date <= day


def _choice(listing: Listing, day: date) -> Choice:
    standing = "" if _was_approved(listing, day) else " (not approved on the application date)"
    return Choice(listing.fsec_number, f"{name_of(listing)} by {listing.company}{standing}")
