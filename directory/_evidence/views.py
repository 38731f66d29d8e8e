"""The page on which staff attach and remove a component's or a listing's evidence."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from directory._evidence import files
from directory._evidence.forms import EvidenceForm
from directory.listings.search import find_listing
from directory.models import Component, Evidence
from sunpermit.accounts.access import role_required, signed_in_user
from sunpermit.accounts.models import Role
from sunpermit.errors import InputError
from sunpermit.pages.forms import bound


@role_required(Role.STAFF)
def component_evidence(request: HttpRequest, id: int) -> HttpResponse:
    component = get_object_or_404(Component, pk=id)
    return _page(request, component, component=component, files=component.evidence.with_standing())


@role_required(Role.STAFF)
def listing_evidence(request: HttpRequest, number: str) -> HttpResponse:
    listing = find_listing(number)
    return _page(request, listing, files=Evidence.objects.of_listing(listing).with_standing())


def _page(request: HttpRequest, holder: files.Holder, **context: object) -> HttpResponse:
    form = bound(EvidenceForm, request)
    if form.is_bound:
        form.full_clean()
        try:
            form.attach_to(holder, signed_in_user(request))  # one bad file loses no good one
        except InputError as error:
            form.add_error("file", str(error))
        if not form.errors:
            messages.success(request, "Attached.")
            return redirect(request.path)
    return render(request, "evidence/page.html", {"holder": holder, "form": form, **context})


@role_required(Role.STAFF)
@require_POST
def remove(request: HttpRequest, id: int) -> HttpResponse:
    evidence = get_object_or_404(Evidence, pk=id)
    files.remove(evidence)
    messages.success(request, f"{evidence} is removed.")
    if evidence.listing:
        return redirect("system-evidence", evidence.listing.fsec_number)
    return redirect("component-evidence", evidence.component_id)
