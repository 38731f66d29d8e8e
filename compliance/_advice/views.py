import uuid
from typing import Any

from django import forms
from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import urlencode
from django.views.decorators.http import require_http_methods, require_safe
from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculators.catalogue import CALCULATORS
from compliance._advice.job import system_advice
from compliance._advice.picture import sun_picture
from compliance._advice.serializers import QuestionSerializer
from sunpermit.counties import all_counties
from sunpermit.jobs.api import ACCEPTED_JOB, accepted
from sunpermit.jobs.idempotency import idempotent
from sunpermit.jobs.intake import submit_job
from sunpermit.jobs.views import finished_job
from sunpermit.pages.forms import SerializerForm, bound

EXAMPLE = {"county": "Orange", "bedrooms": 3, "tilt": "5:12", "azimuth": "SSE"}


def _needs_zone(county_name: str) -> bool:
    return any(county.needs_zone for county in all_counties() if county.name == county_name)


class _CountySelect(forms.Select):
    """Marks the counties for which the style sheet shows the zone."""

    def create_option(self, name: str, value: Any, *args: Any, **kwargs: Any) -> dict[str, Any]:
        option = super().create_option(name, value, *args, **kwargs)
        if _needs_zone(value):
            option["attrs"]["class"] = "needs-zone"
        return option


class QuestionForm(SerializerForm):
    serializer_class = QuestionSerializer
    _folded = {"Use your own price of electricity": ["electricity_usd_kwh"]}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        county = self.fields["county"]
        county.widget = _CountySelect(choices=county.widget.choices)

    def typed_values(self) -> dict[str, Any]:
        """A zone that was typed for another county is out of sight, so it does not count."""
        values = super().typed_values()
        if not _needs_zone(values.get("county", "")):
            values.pop("zone", None)
        return values


@require_http_methods(["GET", "HEAD", "POST"])
def question_page(request: HttpRequest) -> HttpResponse:
    """A link may fill the form in."""
    form = bound(QuestionForm, request, initial=request.GET.dict())
    if form.is_valid():
        return redirect(submit_job(request, system_advice, form.typed_values()))
    context = form.get_context() | {"calculators": CALCULATORS.values()}
    return render(request, "advice/question.html", context)


@require_safe
def answer_page(request: HttpRequest, job_id: uuid.UUID) -> HttpResponse:
    job = finished_job(request.user, system_advice, job_id)
    advice = job.result or {}
    context = {
        "job": job,
        "advice": advice,
        "question": urlencode({name: each for name, each in job.input.items() if each is not None}),
        "picture": sun_picture(advice),
        "retention_days": settings.ANONYMOUS_RETENTION.days,
    }
    return render(request, "advice/answer.html", context)


class AdviceView(APIView):
    permission_classes = [AllowAny]

    @extend_schema(
        request=QuestionSerializer,
        responses=ACCEPTED_JOB,
        examples=[OpenApiExample("Example", EXAMPLE, request_only=True)],
    )
    @idempotent
    def post(self, request: Request) -> Response:
        """Which listed system to install. The job's result has the `systems` that fit, ranked."""
        QuestionSerializer().run_validation(request.data)  # a refusal is a 400, not a failed job
        data: Any = request.data
        given = dict(data.items())
        return accepted(submit_job(request, system_advice, given))
