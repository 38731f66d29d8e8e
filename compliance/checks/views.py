from typing import Any

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import urlencode
from django.views.decorators.http import require_http_methods

from compliance.checks.forms import CheckForm
from compliance.checks.serializers import project_of
from compliance.reports.issuing import request_self_check
from sunpermit.pages.forms import typed_data
from sunpermit.pages.responses import is_live_update


@require_http_methods(["GET", "HEAD", "POST"])
def check_page(request: HttpRequest) -> HttpResponse:
    """The home page. A link may fill the form in, with a spreadsheet's column names."""
    given = typed_data(request) or request.GET or None
    form = CheckForm(_with_chosen_system(request.POST) if request.method == "POST" else given)
    if form.is_valid() and form.result and request.POST.get("action") == "report":
        return redirect(request_self_check(request, form.result, project_of(form.validated)))
    if request.POST.get("action") == "submit":
        return redirect(f"{reverse('new-permit')}?{urlencode(form.typed_values())}")
    form.is_unfinished = is_live_update(request) or request.method != "POST"
    context: dict[str, Any] = {"form": form, "result": form.result}
    if is_live_update(request):
        return render(request, "checks/live_update.html", context)
    return render(request, "checks/check.html", context)


def _with_chosen_system(posted: QueryDict) -> QueryDict:
    """A press on one of the systems that matched a name replaces that name."""
    data = posted.copy()
    if chosen := posted.get("chosen_system"):
        data["system"] = chosen
    return data
