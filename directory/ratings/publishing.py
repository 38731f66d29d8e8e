"""Making a rating the listed one. Only staff do it; a rating never does so by itself."""

from collections.abc import Sequence
from typing import Any

from calculators.methods.alternates import worst_case
from directory.listings.changes import FACTORS, Change, amending
from directory.models import FefSource, ListingVersion, RatingRun, Status
from directory.ratings.designs import inputs_of, listed_figures
from sunpermit.accounts.models import User
from sunpermit.api.errors import ConflictError
from sunpermit.errors import InputError


def publish(
    runs: Sequence[RatingRun], given: dict[str, Any], user: User, *, dry_run: bool = False
) -> list[Change]:
    """Publish them all, or none. An application becomes approved."""
    if any(run.is_estimate for run in runs) and not (
        given["acknowledge_estimate"] or given["keep_factors"]
    ):
        raise InputError("Confirm this before you publish an estimate.", "acknowledge_estimate")
    numbers = [run.design.listing.fsec_number for run in runs]
    with amending(user, numbers, dry_run=dry_run) as amendment:
        return [amendment.add(_entry(run, given)) for run in runs]


def _require_current(run: RatingRun) -> ListingVersion:
    """Refuse a rating that is out of date. Returns its listing's latest version."""
    listing = run.design.listing
    latest = listing.versions.latest("effective_date", "id")
    if latest.status not in (Status.APPLIED, Status.APPROVED):
        raise ConflictError(f"{listing} is {latest.status}. Change its status first.")
    if run.design_id not in (latest.design_id, listing.designs.latest("id").pk):
        raise ConflictError(f"{listing} has different components now. Rate it again.")
    if inputs_of(run.design) != run.inputs:
        raise ConflictError(
            f"A component of {listing} was corrected after this rating. Rate it again."
        )
    return latest


def _entry(run: RatingRun, given: dict[str, Any]) -> dict[str, Any]:
    latest = _require_current(run)
    entry: dict[str, Any] = {
        name: given[name] for name in ("effective_date", "reason") if name in given
    }
    entry |= {
        "fsec_number": latest.fsec_number,
        "from_rating": run.pk,
        "status": Status.APPROVED,
        "design_id": run.design_id,
    }
    entry |= listed_figures(run.inputs, worst_case(run.inputs))
    if given["keep_factors"]:
        if latest.fef_north is None:
            raise InputError("This system has no listed factors to keep.", "keep_factors")
        return entry | {"fef_source": FefSource.PUBLISHED, "rating_id": None}
    factors = {name: getattr(run, name) for name in FACTORS}
    return entry | factors | {"fef_source": FefSource.COMPUTED, "rating_id": run.pk}
