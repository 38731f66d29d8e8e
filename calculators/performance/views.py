import uuid
from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.dateparse import parse_date

from calculators.performance._plots import day_charts
from calculators.performance.forms import SiteForm, UploadForm
from calculators.performance.tasks import _plot_log, evaluate_log, preview_log
from calculators.presentation import unit_system
from calculators.views import worksheet_page
from sunpermit.accounts.access import signed_in_user
from sunpermit.jobs.intake import submit_job
from sunpermit.jobs.models import Job
from sunpermit.jobs.sweep import delete_job
from sunpermit.jobs.views import finished_job
from sunpermit.pages._held import returned_form
from sunpermit.pages.forms import bound
from sunpermit.pages.responses import page_of


@login_required
def performance_page(request: HttpRequest) -> HttpResponse:
    form = bound(UploadForm, request)
    if form.is_valid():
        return redirect(submit_job(request, preview_log, {}, form.cleaned_data["logs"]))
    jobs = _own_jobs(request).defer("result").prefetch_related("files").order_by("-created_at")
    return render(request, "performance/index.html", {"form": form, "page": page_of(request, jobs)})


@login_required
def describe_site(request: HttpRequest, job_id: uuid.UUID) -> HttpResponse:
    """Opens with what was last said of this log, or with the last site and proposed columns.

    The job is the log's own, or one that has plotted it and kept what the user had typed.
    """
    plotted = _plot_jobs(request).filter(pk=job_id, status=Job.Status.DONE).first()
    job_id = plotted.input["log_id"] if plotted else job_id
    preview = finished_job(request.user, preview_log, job_id).result or {}
    evaluations = (
        _own_jobs(request)
        .filter(kind_name=evaluate_log.name)
        .defer("result")
        .order_by("created_at")
    )
    earlier = evaluations.filter(input__log_id=str(job_id)).last()
    latest = earlier or evaluations.last()
    initial = {"time_zone": settings.TIME_ZONE} | (latest.input["site"] if latest else {})
    if not earlier:
        initial |= {part: preview[part] for part in ("log", "sensors")}
    units = unit_system(plotted.input if plotted and "units" not in request.GET else request.GET)
    options: dict[str, Any] = {"columns": preview["columns"], "initial": initial, "units": units}
    if plotted and request.method == "GET" and not returned_form(request):
        form = SiteForm(plotted.input["typed"], **options | {"units": plotted.input["units"]})
        form.is_switching, units = True, plotted.input["units"]  # shown, but not validated
    else:
        form = bound(SiteForm, request, **options)
    if form.is_valid() and form.is_plotting:
        kept = {"typed": form.cleaned_data, "units": units, "log_id": job_id}
        return redirect(submit_job(request, _plot_log, {"said": form.validated, **kept}))
    if form.is_valid():
        return redirect(
            submit_job(request, evaluate_log, {"site": form.validated, "log_id": job_id})
        )
    # The preview's plots are of the proposed columns, which an evaluation may have corrected.
    sample = ((plotted.result or {}) if plotted else {} if earlier else preview).get("sample", {})
    context = form.get_context() | {
        "charts": list(day_charts(sample, units)),
        "day": parse_date(sample.get("day", "")),
        "problems": sample.get("problems"),
        "is_plotted": bool(plotted) and request.method == "GET",
        "files": preview["files"],
        "units": units,
        "is_copied": latest and not earlier,
    }
    return render(request, "performance/site.html", context)


@login_required
def evaluation_page(request: HttpRequest, job_id: uuid.UUID) -> HttpResponse:
    job = finished_job(request.user, evaluate_log, job_id)
    return worksheet_page(request, job.result or {}, "performance/report.html", {"job": job})


@login_required
def delete_page(request: HttpRequest, job_id: uuid.UUID) -> HttpResponse:
    job = get_object_or_404(_own_jobs(request).exclude(status=Job.Status.RUNNING), pk=job_id)
    if request.method == "POST":
        for plotted in _plot_jobs(request).filter(input__log_id=str(job_id)):
            delete_job(plotted)
        delete_job(job)
        messages.success(request, "Deleted.")
        return redirect("performance")
    subject = "log" if job.kind is preview_log else "report"
    context = {"heading": f"Delete this {subject}?", "button": "Delete it", "cancel_url": "../../"}
    return render(request, "form_page.html", context)


def _plot_jobs(request: HttpRequest) -> QuerySet[Job]:
    return signed_in_user(request).jobs.filter(kind_name=_plot_log.name)


def _own_jobs(request: HttpRequest) -> QuerySet[Job]:
    return signed_in_user(request).jobs.filter(kind_name__in=[preview_log.name, evaluate_log.name])
