"""Tying each new version to the files that support it, in the transaction that saves it."""

import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from directory.listings.changes import Change
from directory.models import Evidence, EvidenceLink, ListingVersion, Part, Status


def link_evidence(changes: Sequence[Change], **kwargs: Any) -> None:
    waiting = _grouped(Evidence.objects.waiting().values_list("listing", "pk"))
    befores: dict[ListingVersion, ListingVersion | None] = {}
    for change in changes:
        version = change.version
        # An application decides nothing, so its files wait for its publication or its denial.
        if version.status != Status.APPLIED:
            befores[version] = change.before
            if change._backdates or (version.status != Status.APPROVED and change.before):
                befores.update(_restated_with(version))
    of_components = _component_files(befores)
    EvidenceLink.objects.bulk_create(
        EvidenceLink(version=version, evidence_id=evidence_id)
        for version in befores
        for evidence_id in sorted(waiting[version.listing_id] | of_components[version.pk])
    )


def _restated_with(version: ListingVersion) -> Iterator[tuple[ListingVersion, ListingVersion]]:
    """The later versions that a backdated change wrote, each with the one that it replaced."""
    later = version.listing.versions.filter(effective_date__gt=version.effective_date)
    for old, new in itertools.pairwise(later.order_by("effective_date", "id")):
        if new.pk > version.pk and new.effective_date == old.effective_date:
            yield new, old


def _component_files(
    befores: dict[ListingVersion, ListingVersion | None],
) -> dict[int | None, set[int]]:
    """By version: its components' present files, or those of the version that it carries on."""
    designed = {version: before for version, before in befores.items() if version.design_id}
    parts = Part.objects.filter(
        design__in={version.design_id for version in designed}, component__evidence__isnull=False
    )
    by_design = _grouped(parts.values_list("design", "component__evidence"))
    links = EvidenceLink.objects.filter(
        version__in=[before for before in designed.values() if before], evidence__listing=None
    )
    by_version = _grouped(links.values_list("version", "evidence"))
    for version, before in designed.items():
        if before and _carries_over(version, before):
            by_version[version.pk] = by_version[before.pk]
        else:
            by_version[version.pk] = by_design[version.design_id]
    return by_version


def _carries_over(version: ListingVersion, before: ListingVersion) -> bool:
    return version.design_id == before.design_id and version.rating_id in (None, before.rating_id)


def _grouped(pairs: Iterable[tuple[int | None, int]]) -> dict[int | None, set[int]]:
    groups = defaultdict(set)
    for key, evidence_id in pairs:
        groups[key].add(evidence_id)
    return groups
