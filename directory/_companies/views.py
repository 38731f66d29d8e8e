from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from directory._companies.spelling import SpellingSerializer, correct_spelling
from directory.models import Company
from directory.models._companies import CompanyCorrection
from sunpermit.accounts.access import role_required, signed_in_user
from sunpermit.accounts.models import Role
from sunpermit.pages.forms import SerializerForm, bound


class SpellingForm(SerializerForm):
    serializer_class = SpellingSerializer


@role_required(Role.STAFF)
def company_page(request: HttpRequest, id: int) -> HttpResponse:
    company = get_object_or_404(Company, pk=id)
    form = bound(SpellingForm, request, initial={"name": company.name})
    if form.is_valid():
        with form.collecting_errors():
            is_changed = correct_spelling(company, form.validated["name"], signed_in_user(request))
            messages.success(request, "Saved." if is_changed else "Nothing changed.")
            return redirect(request.path)
    corrections = CompanyCorrection.objects.filter(company=company)
    context = {
        "form": form,
        "heading": "Correct a company's spelling",
        "button": "Save",
        "company": company,
        "system_count": company.versions.values("listing").distinct().count(),
        "corrections": corrections.select_related("recorded_by"),
    }
    return render(request, "directory/company.html", context)
