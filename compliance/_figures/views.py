from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from compliance._deadlines.views import own_department
from compliance._figures.counting import Period, figures_of
from sunpermit.accounts.access import role_required
from sunpermit.accounts.models import Role
from sunpermit.pages.charts import Chart, Series


@role_required(Role.OFFICIAL)
@require_safe
@never_cache
def figures_page(request: HttpRequest) -> HttpResponse:
    figures = figures_of(own_department(request), timezone.localdate())
    context = {"figures": figures, "chart": _chart(figures.months)}
    return render(request, "permits/figures.html", context)


def _chart(months: list[Period]) -> Chart:
    return Chart(
        title="Permits received",
        description="Each bar is one month. The table below has the numbers.",
        x_label="Month",
        y_label="Permits",
        series=[Series("Received", "bars", [(x, each.received) for x, each in enumerate(months)])],
        categories=[f"{each.first_day:%b}" for each in months],
    )
