"""The pages on which staff keep the listings."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_safe

from directory.components.views import with_changes
from directory.listings._backdating import FIGURES, backdated, first_and_present
from directory.listings._confirming import is_going_back, question_page, to_proposal
from directory.listings._work import declined_for, saves, tasks_of
from directory.listings.changes import CONTENT_LABELS, FACTORS, amend
from directory.listings.search import find_listing
from directory.listings.serializers import EntrySerializer
from directory.models import Component, Listing, Status
from directory.models._proposals import Proposal
from sunpermit.accounts._policy import current_policy
from sunpermit.accounts.access import role_required, signed_in_user
from sunpermit.accounts.models import Role
from sunpermit.pages.forms import SerializerForm, bound
from sunpermit.pages.responses import page_of

_DECISION = ("status", "effective_date", "reason")
_RECENT = 20
_LATEST_SAVES = 5


class EntryForm(SerializerForm):
    serializer_class = EntrySerializer
    _folded: Mapping[str, Sequence[str]] = {"Status, date and reason": _DECISION}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        del self.fields["origin"]
        self.fields["status"].initial = Status.APPROVED

    def entry(self) -> dict[str, Any]:
        return {"collector": "", **self.validated}


class ChangeForm(EntryForm):
    """Shows today's version, and sends only what staff alter, which may be for another date."""

    _folded = {
        "Change its energy factors or sizes": (*FACTORS, "gross_area_ft2", "tank_gal"),
        "Change its company, model or collector": ("company", "model", "collector"),
    }

    def __init__(self, *args: Any, listing: Listing, **kwargs: Any) -> None:
        self.listing = listing
        self.first, self.shown = first_and_present(listing)
        names = ("fsec_number", *CONTENT_LABELS)
        # As text, so that `changed_data` can compare it with what comes back.
        initial = {name: str(getattr(self.shown, name) or "") for name in names} | {"status": ""}
        super().__init__(*args, initial=initial, **kwargs)
        self.order_fields(_DECISION)
        for name in FIGURES:  # a fold opens when a field differs from this
            self.fields[name].initial = initial[name]
        self.fields["fsec_number"].disabled = True
        self.fields["fsec_number"].widget = forms.HiddenInput()
        choices = [("", f"No change (it is {self.shown.status})"), *Status.choices]
        self.fields["status"].widget = forms.Select(choices=choices)
        self.fields["effective_date"].help_text = (
            "Leave this blank for today. To backdate the listing's present figures, give an "
            "earlier date and change nothing else."
        )

    def entry(self) -> dict[str, Any]:
        entry = super().entry()
        day = entry.get("effective_date", timezone.localdate())
        keeps_figures = not any(name in self.changed_data for name in FIGURES)
        is_ending = entry.get("status", Status.APPROVED) != Status.APPROVED
        is_date_alone = day < self.shown.effective_date and keeps_figures and not is_ending
        if is_date_alone or day < self.first.effective_date:
            return backdated(self.listing, entry)
        return {n: value for n, value in entry.items() if n in ("fsec_number", *self.changed_data)}


@role_required(Role.STAFF)
@require_safe
def staff_page(request: HttpRequest) -> HttpResponse:
    user = signed_in_user(request)
    waiting, sent = tasks_of(user)
    context = {
        "page": page_of(request, waiting),
        "sent": sent,
        "declined": declined_for(user),
        "saves": saves()[:_LATEST_SAVES],
        "has_proposals": Proposal.objects.exists(),
    }
    return render(request, "directory/staff.html", context)


@role_required(Role.STAFF)
def entry_page(request: HttpRequest, number: str | None = None) -> HttpResponse:
    """Add a system with published factors, or change a listing's figures or status."""
    listing = find_listing(number) if number else None
    form = bound(ChangeForm, request, listing=listing) if listing else bound(EntryForm, request)
    if form.is_valid() and not is_going_back(request):
        with form.collecting_errors():
            entry = form.entry()
            save = partial(amend, entry, signed_in_user(request), must_be_new=not number)
            if question := question_page(request, [save(dry_run=True)]):
                return question
            change = save()
            if change.proposal:
                return to_proposal(request, change.proposal)
            messages.success(
                request, "Nothing changed." if change.kind == "unchanged" else "Saved."
            )
            cautions, company = change.cautions, change.version.company.name
            if entry.get("company", company) != company:
                cautions.append(f"The company is on record as {company}, and keeps that spelling.")
            for caution in cautions:
                messages.warning(request, caution)
            return redirect(change.version.listing)
    context = {
        "form": form,
        "heading": f"Change {listing}" if listing else "Enter a published listing",
        "lead": "Saving adds a dated version. Earlier versions and reports stay as they are."
        if listing
        else "Use this for a system whose energy factors are already known.",
        "button": "Continue" if current_policy().needs_second_look else "Save",
    }
    return render(request, "directory/form_page.html", context)


@role_required(Role.STAFF)
@require_safe
def changes_page(request: HttpRequest) -> HttpResponse:
    context = {
        "page": page_of(request, saves()),
        "component_changes": with_changes(
            Component.history.select_related("history_user")[:_RECENT]
        ),
    }
    return render(request, "directory/changes.html", context)
