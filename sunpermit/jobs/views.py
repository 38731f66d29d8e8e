import uuid

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from django_htmx.http import HttpResponseClientRefresh

from sunpermit.accounts.models import Visitor
from sunpermit.jobs.kinds import JobKind
from sunpermit.jobs.models import Job
from sunpermit.pages.responses import is_live_update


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
        "retention_days": settings.ANONYMOUS_RETENTION.days,
    }
    return render(request, "jobs/job.html", context)


def finished_job(user: Visitor, kind: JobKind, job_id: uuid.UUID) -> Job:
    """For a page that shows one kind of job's result."""
    done = Job.objects.visible_to(user).filter(kind_name=kind.name, status=Job.Status.DONE)
    return get_object_or_404(done, pk=job_id)
