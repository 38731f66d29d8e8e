"""The pages on which staff keep the listings."""

from typing import Any

from django.contrib import messages
from django.db.models import Count, Min
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_safe

from directory.components.views import with_changes
from directory.listings.changes import CONTENT_LABELS, amend
from directory.listings.search import find_listing
from directory.listings.serializers import EntrySerializer
from directory.models import Component, ListingVersion, Status
from sunpermit.accounts.access import role_required, signed_in_user
from sunpermit.accounts.models import Role
from sunpermit.pages.forms import SerializerForm, bound
from sunpermit.pages.responses import page_of

_RECENT = 20


class EntryForm(SerializerForm):
    serializer_class = EntrySerializer

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        del self.fields["origin"]


@role_required(Role.STAFF)
@require_safe
def staff_page(request: HttpRequest) -> HttpResponse:
    today = ListingVersion.objects.as_of(timezone.localdate())
    applications = today.filter(status=Status.APPLIED).order_by("effective_date", "id")
    return render(request, "directory/staff.html", {"page": page_of(request, applications)})


@role_required(Role.STAFF)
def entry_page(request: HttpRequest, number: str | None = None) -> HttpResponse:
    """Add a system with published factors, or change a listing's figures or status."""
    initial: dict[str, Any] = {"status": Status.APPROVED}
    if number:
        latest = find_listing(number).versions.latest("effective_date", "id")
        initial = {name: getattr(latest, name) for name in ("fsec_number", *CONTENT_LABELS)}
    form = bound(EntryForm, request, initial=initial)
    form.fields["fsec_number"].disabled = bool(number)
    if form.is_valid():
        with form.collecting_errors():
            entry = {"collector": "", **form.validated}
            change = amend(entry, signed_in_user(request), must_be_new=not number)
            outcome = "Nothing changed." if change.kind == "unchanged" else "Saved."
            messages.success(request, " ".join([outcome, *change.cautions]))
            return redirect(change.version.listing)
    context = {
        "form": form,
        "heading": f"Change {initial['fsec_number']}" if number else "Enter a published listing",
        "lead": "This makes a new dated version. Earlier versions and reports stay as they are.",
        "button": "Save",
    }
    return render(request, "directory/form_page.html", context)


@role_required(Role.STAFF)
@require_safe
def changes_page(request: HttpRequest) -> HttpResponse:
    """Who changed what. The versions of one import read as one event."""
    events = (
        ListingVersion.objects.values("recorded_at", "recorded_by__name", "recorded_by__username")
        .annotate(count=Count("id"), file=Min("recorded_from"), first=Min("listing__fsec_number"))
        .annotate(status=Min("status"))
        .order_by("-recorded_at")
    )
    context = {
        "page": page_of(request, events),
        "component_changes": with_changes(
            Component.history.select_related("history_user")[:_RECENT]
        ),
    }
    return render(request, "directory/changes.html", context)
