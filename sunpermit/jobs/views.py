import uuid
from datetime import timedelta

from django.conf import settings
from django.contrib import messages
from django.db.models import Q, Value
from django.db.models.fields.json import KT
from django.db.models.functions import Replace
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from sunpermit.accounts.access import role_required
from sunpermit.accounts.models import Role, Visitor
from sunpermit.jobs._rereading import corrections_form
from sunpermit.jobs.intake import retry
from sunpermit.jobs.kinds import JobKind
from sunpermit.jobs.models import MAX_ATTEMPTS, Job
from sunpermit.operations._problems import has_officials, problems
from sunpermit.pages.responses import is_live_update, page_of

_EMAIL_GOES_STALE = timedelta(days=7)  # by then, any link in it has expired


@require_safe
@never_cache
def job_page(request: HttpRequest, job_id: uuid.UUID) -> HttpResponse:
    """Progress while the job runs, and then its result. The address can be opened again."""
    job = get_object_or_404(Job.objects.visible_to(request.user), pk=job_id)
    if is_live_update(request):
        if job.is_finished:
            return HttpResponseClientRefresh()
        return render(request, "jobs/progress.html", {"job": job})
    if job.status == Job.Status.DONE and job.kind.result_route:
        return redirect(job.kind.result_route, job.id)
    context = {
        "job": job,
        "result": job.result,
        "corrections": corrections_form(request, job),
        "retention_days": settings.ANONYMOUS_RETENTION.days,
    }
    return render(request, "jobs/job.html", context)


@role_required(Role.ADMIN)
@require_safe
def jobs_page(request: HttpRequest) -> HttpResponse:
    """An administrator's first page: the site's problems, and then the jobs that are stuck."""
    tabs = _job_tabs()
    shown = request.GET["view"] if request.GET.get("view") in tabs else "stuck"
    jobs = Job.objects.filter(tabs[shown][1]).annotate(
        recipient=KT("input__to__0"),
        label=Replace(Replace("kind_name", Value("-"), Value(" ")), Value("_"), Value(" ")),
    )
    context = {
        "problems": problems(),
        "has_officials": has_officials(),
        "shown": shown,
        "tabs": [
            (name, label, Job.objects.filter(condition).count())
            for name, (label, condition) in tabs.items()
        ],
        "page": page_of(request, jobs.defer("input", "result").order_by("status", "-created_at")),
    }
    return render(request, "jobs/list.html", context)


def _job_tabs() -> dict[str, tuple[str, Q]]:
    """A job that refused a user's file has failed, but that is for its owner to put right."""
    failed, is_email = Q(status=Job.Status.FAILED), Q(kind_name="email")
    crashed = failed & ~is_email & Q(attempts__gte=MAX_ATTEMPTS)
    unsent = failed & is_email & Q(created_at__gt=timezone.now() - _EMAIL_GOES_STALE)
    delayed = Q(status=Job.Status.QUEUED) & ~Q(waiting_reason="")
    return {
        "stuck": ("Stuck", crashed | unsent | delayed),
        "active": ("In progress", Q(status__in=(Job.Status.QUEUED, Job.Status.RUNNING)) & ~delayed),
        "failed": ("All failed", failed),
    }


@role_required(Role.ADMIN)
@require_POST
def retry_job(request: HttpRequest, job_id: uuid.UUID) -> HttpResponse:
    retry(get_object_or_404(Job, pk=job_id))
    messages.success(request, "The job will be tried again now.")
    return redirect("jobs")


def finished_job(user: Visitor, kind: JobKind, job_id: uuid.UUID) -> Job:
    """For a page that shows one kind of job's result."""
    done = Job.objects.visible_to(user).filter(kind_name=kind.name, status=Job.Status.DONE)
    return get_object_or_404(done, pk=job_id)
