"""Rating one system, or the whole directory, in a worker."""

import itertools
from collections.abc import Sequence
from typing import Any

from django.utils import timezone

from calculators.catalogue import CALCULATORS
from calculators.methods._hourly_rating import add_hourly_result
from calculators.methods.alternates import WorstCase, worst_case
from calculators.methods.energy_factor import METHOD_VERSION, rate_systems
from calculators.methods.rating_sheet import rating_sheet
from calculators.methods.worksheet import Worksheet
from directory.listings.changes import FACTORS
from directory.models import Design, ListingVersion, RatingRun
from directory.ratings._staff_view import DEMONSTRATION, STAFF_ONLY
from directory.ratings.designs import Inputs, inputs_of
from sunpermit.credit import CreditTerms
from sunpermit.errors import InputError
from sunpermit.jobs.kinds import Queue, job_kind
from sunpermit.jobs.models import Job
from sunpermit.providers import credit_terms
from sunpermit.quantities.dates import show_date

_AT_ONCE = 50
_DESIGNS = Design.objects.select_related("listing").prefetch_related("parts__component")

Prepared = tuple[Design, Inputs, WorstCase]


@job_kind("rating", "The rating", result_route="rating-of-job", start_route="staff")
def rate_design(job: Job) -> dict[str, Any]:
    (run,) = _rate(job, [_prepare(_DESIGNS.get(pk=job.input["design_id"]))], with_hourly=True)
    return {"rating": run.pk, "is_estimate": run.is_estimate} | {
        n: getattr(run, n) for n in FACTORS
    }


@job_kind(
    "rerating", "Rating the directory", Queue.LONG, result_route="rerating", start_route="staff"
)
def rate_directory(job: Job) -> dict[str, Any]:
    """Rate every approved system from the components in its listing. Nothing is published."""
    approved = ListingVersion.objects.approved_today()
    versions = {each.design_id: each for each in approved.exclude(design=None)}
    designs, terms = iter(_DESIGNS.filter(pk__in=approved.values("design"))), credit_terms()
    rows, refused = [], []
    while chunk := [each for each in itertools.islice(designs, _AT_ONCE) if each.pk in versions]:
        prepared = []
        for design in chunk:
            try:
                prepared.append(_prepare(design))
            except InputError as error:
                refused.append({"fsec_number": design.listing.fsec_number, "reason": str(error)})
        rows += [_comparison(versions[run.design_id], run, terms) for run in _rate(job, prepared)]
        job.report_progress((len(rows) + len(refused)) / len(versions))
    changed = [row for row in rows if row["listed"] != row["computed"]]
    return {
        "rated": len(rows),
        "without_components": approved.filter(design=None).count(),
        "changing_band": sum(row["changes_band"] for row in changed),
        "changed": sorted(changed, key=lambda row: (not row["changes_band"], row["fsec_number"])),
        "refused": refused,
    }


def _prepare(design: Design) -> Prepared:
    inputs = inputs_of(design)
    return design, inputs, worst_case(inputs)


def _rate(job: Job, prepared: Sequence[Prepared], with_hourly: bool = False) -> list[RatingRun]:
    """An ICS's 36 hourly years take far longer than its rating, so a whole directory skips them."""
    terms, today, runs = credit_terms(), show_date(timezone.localdate()), []
    ratings = rate_systems([case.system for _, _, case in prepared])
    for (design, inputs, case), rating in zip(prepared, ratings, strict=True):
        worksheet = CALCULATORS["energy-factor"].document(rating_sheet(case, rating, terms))
        worksheet["title"] = f"Florida Energy Factor of {design.listing}"
        versions = list(design.listing.versions.with_names().order_by("-effective_date", "-id"))
        worksheet["subtitle"] = (
            f"{versions[0].model}, from {versions[0].company}, "
            f"was rated on {today} by version {METHOD_VERSION} of the method."
        )
        if any(version.origin == "demo" for version in versions):
            worksheet["warnings"].insert(0, DEMONSTRATION)
        if with_hourly and design.kind == "ics":
            hourly = Worksheet()
            add_hourly_result(hourly, case, rating, terms)
            worksheet[STAFF_ONLY] = hourly.as_document()
        runs.append(
            RatingRun(
                design=design,
                job_id=job.id,
                method_version=METHOD_VERSION,
                inputs=inputs,
                worksheet=worksheet,
                is_estimate=case.is_estimate,
                created_by_id=job.owner_id,
                **{name: worksheet[name] for name in FACTORS},
            )
        )
    RatingRun.objects.bulk_create(runs, ignore_conflicts=True)  # an earlier attempt's runs stand
    stored = RatingRun.objects.filter(job_id=job.id, design__in=[run.design for run in runs])
    return list(stored.defer("inputs", "worksheet"))


def _comparison(version: ListingVersion, run: RatingRun, terms: CreditTerms) -> dict[str, Any]:
    listed, computed = (
        [
            {"fef": getattr(each, n), "multiplier": terms.multiplier(getattr(each, n))}
            for n in FACTORS
        ]
        for each in (version, run)
    )
    return {
        "rating": run.pk,
        "fsec_number": version.fsec_number,
        "mark": version.mark,
        "fef_source": version.fef_source,
        "is_estimate": run.is_estimate,
        "listed": listed,
        "computed": computed,
        "changes_band": [e["multiplier"] for e in listed] != [e["multiplier"] for e in computed],
    }
