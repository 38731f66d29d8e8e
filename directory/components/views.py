from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_safe

from calculators.forms import UnitsForm
from calculators.presentation import unit_system
from directory.components import changes
from directory.components.serializers import SERIALIZERS
from directory.models import Component, Listing
from sunpermit.accounts.access import role_required, signed_in_user
from sunpermit.accounts.models import Role
from sunpermit.pages.forms import bound
from sunpermit.pages.responses import page_of, query_text


class ComponentForm(UnitsForm):
    _folded = {
        "More from the certificate (optional)": (
            *("collector_type", "b0", "collector_rating_btu_day", "certificate"),
        ),
        "If it has only an outdoor test": ("outdoor_test_only",),
    }

    def __init__(self, *args: Any, kind: str, **kwargs: Any) -> None:
        self.kind = kind
        super().__init__(*args, **kwargs)
        self.order_fields(["name", "unit_type", "collector_area_ft2", "tank_gal"])

    def make_serializer(self, context: dict[str, Any]) -> Any:
        return SERIALIZERS[self.kind]()


@role_required(Role.STAFF)
@require_safe
def components_page(request: HttpRequest) -> HttpResponse:
    kind, search = query_text(request, "kind"), query_text(request, "search")
    context = {
        "page": page_of(request, changes.find_components(kind, search)),
        "kinds": Component.Kind.choices,
        "kind": kind,
        "search": search,
    }
    return render(request, "directory/components.html", context)


@role_required(Role.STAFF)
def component_page(request: HttpRequest, id: int | None = None, kind: str = "") -> HttpResponse:
    component = (
        Component(kind=kind, figures={}) if id is None else get_object_or_404(Component, pk=id)
    )
    if component.kind not in SERIALIZERS:
        raise Http404
    user, units = signed_in_user(request), unit_system(request.GET)
    initial = {"name": component.name, **component.figures}
    form = bound(ComponentForm, request, kind=component.kind, units=units, initial=initial)
    status = 200
    if id and "delete" in request.POST:
        with form.collecting_errors():
            changes.delete_component(component, user)
            messages.success(request, f"{component} is deleted.")
            return redirect("components")
        status = 409
    elif form.is_valid():
        with form.collecting_errors():
            changes.save_component(component, form.validated, user)
            messages.success(request, f"{component} is saved.")
            return redirect(component)
    context = {
        "component": component,
        "heading": component.name if id else f"New {component.get_kind_display().lower()}",
        "form": form,
        "units": units,
        "listings": Listing.objects.filter(designs__parts__component=id).distinct() if id else [],
        "files": component.evidence.select_related("created_by") if id else [],
        "history": with_changes(component.history.all()) if id else [],
    }
    return render(request, "directory/component.html", context, status=status)


def with_changes(records: Any) -> list[tuple[Any, list[str]]]:
    """Historical records, each with what it changed."""

    def values(record: Any) -> dict[str, Any]:
        return {"name": record.name, **record.figures}

    return [
        (
            each,
            changes.figure_changes(each.kind, values(each.prev_record), values(each))
            if each.history_type == "~"
            else [],
        )
        for each in records
    ]
