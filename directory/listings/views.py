"""The directory's public pages."""

from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST, require_safe

from directory.listings.changes import describe_differences
from directory.listings.printing import print_directory
from directory.listings.search import (
    DateQuerySerializer,
    SearchSerializer,
    find_listing,
    find_versions,
)
from directory.listings.spreadsheets import HEADER, export_rows
from directory.models import ListingVersion, RatingRun, Status
from sunpermit.jobs.intake import submit_job
from sunpermit.pages.forms import QueryForm
from sunpermit.pages.responses import page_of, query_text, table_download
from sunpermit.providers import credit_terms

_RECENT_RATINGS = 10


class SearchForm(QueryForm):
    serializer_class = SearchSerializer


@require_safe
def directory_page(request: HttpRequest) -> HttpResponse:
    form = SearchForm(request.GET)
    versions = find_versions(form.validated) if form.is_valid() else []
    context = {
        "form": form,
        "page": page_of(request, versions),
        "is_sample": ListingVersion.objects.is_sample(),
    }
    return render(request, "directory/search.html", context)


@require_safe
def export(request: HttpRequest, file_format: str) -> FileResponse:
    versions = find_versions(SearchSerializer.read(request.GET))
    return table_download("directory", file_format, HEADER, export_rows(versions))


@require_POST
def print_page(request: HttpRequest) -> HttpResponse:
    day = DateQuerySerializer.read(request.POST).get("on") or timezone.localdate()
    return redirect(submit_job(request, print_directory, {"on": day.isoformat()}))


@require_safe
def system_options(request: HttpRequest) -> HttpResponse:
    context = {"system_options": ListingVersion.objects.options(query_text(request, "system"))}
    return render(request, "directory/options.html", context)


@require_safe
def system_page(request: HttpRequest, number: str) -> HttpResponse:
    listing = find_listing(number)
    asked_day = DateQuerySerializer.read(request.GET).get("on")
    day = asked_day or timezone.localdate()
    versions = listing.versions.with_names().select_related("recorded_by")
    history = list(versions.order_by("effective_date", "id"))
    ratings = RatingRun.objects.visible_to(request.user).filter(design__listing=listing)
    in_force = [each for each in history if each.effective_date <= day]
    context = {
        "version": in_force[-1] if in_force else history[0],
        "is_in_force": bool(in_force),
        "asked_day": asked_day,
        "ratings": ratings.defer("inputs", "worksheet").order_by("-id")[:_RECENT_RATINGS],
        "has_design": listing.designs.exists(),
        "terms": credit_terms(),
        "history": [
            (version, _differences(before, version))
            for before, version in zip([None, *history], history, strict=False)
        ][::-1],
    }
    return render(request, "directory/system.html", context)


def _differences(before: ListingVersion | None, version: ListingVersion) -> list[str]:
    """An approval that was later backdated to before its application did not change that."""
    if before is None or (version.status == Status.APPLIED and before.pk > version.pk):
        return []
    return describe_differences(before, version)
