from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from directory._pickers.search import KINDS, find_matches


@require_safe
def picker_options(request: HttpRequest, kind: str) -> HttpResponse:
    if kind not in KINDS:
        raise Http404
    matches = find_matches(kind, request.GET.get("search", ""))
    return render(request, "forms/picker_options.html", {"matches": matches})
