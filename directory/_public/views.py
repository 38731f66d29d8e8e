from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe

from directory._public import recent
from directory._public.sheet import request_sheet
from sunpermit.pages.responses import page_of

_EVENTS_ON_A_PAGE = 20


@require_POST
def sheet_page(request: HttpRequest, number: str) -> HttpResponse:
    return redirect(request_sheet(request, number))


@require_safe
def recent_page(request: HttpRequest) -> HttpResponse:
    page = page_of(request, recent.event_times(), _EVENTS_ON_A_PAGE)
    context = {"page": page, "events": recent.events_at(page)}
    return render(request, "directory/recent.html", context)


@require_safe
def event_page(request: HttpRequest, id: int) -> HttpResponse:
    page = page_of(request, recent.versions_of_event(id))
    context = {"page": page, "changes": recent.described(list(page))}
    return render(request, "directory/recent_event.html", context)
