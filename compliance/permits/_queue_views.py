"""The page that lists permits, and the way from one of them to the next."""

from collections.abc import Sequence
from typing import Any

from django.forms import BoundField, HiddenInput, Select
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.urls import reverse
from django.utils.http import urlencode
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from rest_framework.exceptions import ValidationError

from compliance.models import Submission
from compliance.permits._clock import guide_note
from compliance.permits._queue_order import after, place_of
from compliance.permits._queue_rows import rows_of
from compliance.permits._queue_tabs import BUILDERS_VIEWS, OFFICIALS_VIEWS, tabs
from compliance.permits.queue import QueueSerializer, find_submissions
from sunpermit.accounts.access import has_role, role_required
from sunpermit.accounts.models import Role, Visitor
from sunpermit.pages.forms import QueryForm
from sunpermit.pages.responses import page_of

# A step can change the value that a permit sorts by, so its link says where it stood.
_PLACE = "at"
# A tab stops counting here. The list's caption has the exact number.
_MOST_COUNTED = 1000
_FILTERS = ("status", "inspection", "verdict", "credit", "min_age_days", "changed_since")
# Any of these looks beyond the first tab.
_WIDENING = ("search", "status", "inspection", "changed_since")
_ORDER_LABELS = {
    "due_date": "Due first",
    "-due_date": "Due last",
    "submitted_at": "Oldest first",
    "-submitted_at": "Newest first",
    "-changed_at": "Latest change first",
    "changed_at": "Earliest change first",
    "inspection_requested_for": "Earliest inspection date",
    "-inspection_requested_for": "Latest inspection date",
    "permit_number": "Permit number, low to high",
    "-permit_number": "Permit number, high to low",
    "address": "Address, A to Z",
    "-address": "Address, Z to A",
    "status": "Status",
    "-status": "Status, reversed",
}


class QueueForm(QueryForm):
    serializer_class = QueueSerializer

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["view"].widget = HiddenInput()
        # A phone has no room for all the column headings.
        self.fields["ordering"].widget = Select(choices=_ORDER_LABELS.items())
        self.fields["ordering"].label = "Sort by"

    def filters_in_use(self) -> list[BoundField]:
        fields = (self[name] for name in _FILTERS)
        return [field for field in fields if field.value() not in (None, "", field.initial)]

    def offered_filters(self) -> list[BoundField]:
        """Every tab but the last has already chosen a status. Only a link sets `credit`."""
        is_whole, in_use = self.data.get("view", "all") == "all", self.filters_in_use()
        spare = ("credit",) if is_whole else ("credit", "status", "inspection")
        return [self[n] for n in (*_FILTERS, "ordering") if n not in spare or self[n] in in_use]


@role_required(Role.BUILDER, Role.OFFICIAL)
@require_safe
@never_cache
def permits_page(request: HttpRequest) -> HttpResponse:
    is_official = has_role(request.user, Role.OFFICIAL)
    counts = _tab_counts(request.user, OFFICIALS_VIEWS if is_official else BUILDERS_VIEWS)
    if is_official:
        query = _with_defaults(request.GET)
    else:
        first_view = "with_builder" if counts["with_builder"] else "all"
        query = _with_defaults(request.GET, first_view, order_of_all="-submitted_at")
    request.GET = query  # type: ignore[assignment]  # the column headings mark the order from it
    form = QueueForm(query)
    page = page_of(
        request, find_submissions(request.user, form.validated) if form.is_valid() else []
    )
    rows = rows_of(
        page,
        url_of=lambda each: _link(each, query) if is_official else each.get_absolute_url(),
        with_last_step=query["view"] == "changed",
    )
    by_view = tabs()
    context = {
        "is_official": is_official,
        "form": form,
        "page": page,
        "rows": rows,
        "query": query.urlencode(),
        "tabs": [(view, by_view[view].label, _shown(count)) for view, count in counts.items()],
        "tab": by_view[form.validated["view"]] if form.is_valid() else None,
        "has_permits": is_official or counts["all"],
        "has_checkboxes": is_official and any(row.needs_no_look for row in rows),
        "is_filtered": bool(form.errors or form.filters_in_use() or query.get("search")),
        "shows_due_dates": any(row.due_date for row in rows),
        "shows_requests": any(each.inspection_requested_for for each in page),
        "guide_note": guide_note(),
    }
    return render(request, "permits/queue.html", context)


def _tab_counts(user: Visitor, views: Sequence[str]) -> dict[str, int]:
    visible, by_view = Submission.objects.visible_to(user), tabs()
    return {v: visible.filter(by_view[v].condition)[: _MOST_COUNTED + 1].count() for v in views}


def _shown(count: int) -> str:
    return f"{_MOST_COUNTED:,}+" if count > _MOST_COUNTED else f"{count:,}"


def links_from(user: Visitor, submission: Submission, queue: str) -> dict[str, Any]:
    """The next permit in the list whose query is `queue`, and the way back to that list."""
    given = QueryDict(queue[:1000])
    query = _with_defaults(given)
    try:
        following = _following(user, submission, query, given.get(_PLACE))
    except ValidationError:
        return links_from(user, submission, "")
    return {
        "next": following,
        "next_url": following and _link(following, query),
        "back_url": reverse("permits") + (f"?{query.urlencode()}" if queue else ""),
    }


def _following(
    user: Visitor, submission: Submission, query: QueryDict, place: str | None
) -> Submission | None:
    chosen = QueueSerializer.read(query)
    listed = find_submissions(user, chosen).prefetch_related(None)
    if place is None and listed.filter(pk=submission.pk).exists():
        place = place_of(submission, chosen["ordering"])
    if place is not None:
        listed = listed.filter(after(chosen["ordering"], place, submission.pk))
    return listed.exclude(pk=submission.pk).first()


def _with_defaults(
    given: QueryDict, first_view: str = "to_review", order_of_all: str = "due_date"
) -> QueryDict:
    """The list's own parameters, with a tab and an order. The defaults are an official's."""
    query = QueryDict(mutable=True)
    for name in (*QueueSerializer._declared_fields, "page"):
        if value := given.get(name, "").strip():
            query[name] = value
    query.setdefault("view", "all" if any(name in query for name in _WIDENING) else first_view)
    tab = tabs().get(query.get("view", ""))
    query.setdefault("ordering", tab.ordering if tab and query["view"] != "all" else order_of_all)
    return query


def _link(submission: Submission, query: QueryDict) -> str:
    place = place_of(submission, query.get("ordering", ""))
    queue = f"{query.urlencode()}&{urlencode({_PLACE: place})}"
    return f"{submission.get_absolute_url()}?{urlencode({'queue': queue})}"
