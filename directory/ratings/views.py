import uuid
from collections import defaultdict
from functools import partial

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from calculators.views import worksheet_page
from directory.listings._confirming import is_going_back, question_page, to_proposal
from directory.listings.changes import Change, _proposal_of
from directory.listings.search import find_listing
from directory.models import Design, RatingRun
from directory.ratings import designs, jobs
from directory.ratings._staff_view import with_quiet_mark, worksheet_for
from directory.ratings.forms import ApplicationForm, DesignForm, PublicationForm
from directory.ratings.publishing import publish
from sunpermit.accounts._policy import current_policy
from sunpermit.accounts.access import has_role, role_required, signed_in_user
from sunpermit.accounts.models import Role
from sunpermit.errors import InputError
from sunpermit.jobs.intake import submit_job
from sunpermit.jobs.views import finished_job
from sunpermit.pages.forms import bound, typed_data
from sunpermit.pages.responses import page_of
from sunpermit.wording import counted, series


@role_required(Role.STAFF)
def new_application(request: HttpRequest) -> HttpResponse:
    form = bound(ApplicationForm, request)
    if form.is_valid():
        with form.collecting_errors():
            user = signed_in_user(request)
            design = designs.apply_for_listing(form.validated, user)
            form.attach_to(design.listing, user)
            return _rate(request, design)
        form.ask_for_files_again()
    return render(request, "directory/design.html", {"form": form, "heading": "New application"})


@role_required(Role.STAFF)
def edit_design(request: HttpRequest, number: str) -> HttpResponse:
    listing = find_listing(number)
    form = bound(DesignForm, request, design=listing.designs.order_by("id").last())
    if form.is_valid():
        with form.collecting_errors():
            return _rate(
                request, designs.propose_design(listing, form.validated, signed_in_user(request))
            )
    context = {"form": form, "listing": listing, "heading": f"Components of {listing}"}
    return render(request, "directory/design.html", context)


@role_required(Role.STAFF)
@require_POST
def rate_again(request: HttpRequest, number: str) -> HttpResponse:
    return _rate(request, get_object_or_404(find_listing(number).designs.latest_of_each()))


def _rate(request: HttpRequest, design: Design) -> HttpResponse:
    return redirect(submit_job(request, jobs.rate_design, {"design_id": design.pk}))


@role_required(Role.STAFF)
@require_safe
def rating_of_job(request: HttpRequest, job_id: uuid.UUID) -> HttpResponse:
    job = finished_job(request.user, jobs.rate_design, job_id)
    return redirect(get_object_or_404(RatingRun, job_id=job.id))


def rating_page(request: HttpRequest, id: int) -> HttpResponse:
    run = get_object_or_404(RatingRun.objects.visible_to(request.user), pk=id)
    listing = run.design.listing
    latest = listing.versions.latest("effective_date", "id")
    published = run.versions.order_by("id").first()
    form = None
    if has_role(request.user, Role.STAFF) and not published:
        may_keep = bool(latest.fef_north)
        form = bound(PublicationForm, request, has_estimate=run.is_estimate, may_keep=may_keep)
        if "publish" in request.POST and form.is_valid() and not is_going_back(request):
            with form.collecting_errors():
                save = partial(publish, [run], form.validated, signed_in_user(request))
                if question := question_page(request, save(dry_run=True)):
                    return question
                (change,) = save()
                if change.proposal:
                    return to_proposal(request, change.proposal)
                is_same = change.kind == "unchanged"
                messages.success(
                    request, "The listing already has these figures." if is_same else "Published."
                )
                _show_cautions(request, [change])
                return redirect(listing)
    context = {
        "run": run,
        "version": latest,
        "published": published,
        "form": form,
        "is_proposed": form is not None and not form.errors and _is_proposed(run),
        "needs_second_look": current_policy().needs_second_look,
    }
    worksheet = with_quiet_mark(worksheet_for(run, request.user))
    return worksheet_page(request, worksheet, "directory/rating.html", context)


def _is_proposed(run: RatingRun) -> bool:
    return any(
        entry.get("from_rating") == run.pk
        for proposal in run.design.listing.waiting_proposals()
        if not proposal.is_out_of_date
        for entry in proposal.entries
    )


@role_required(Role.STAFF)
@require_POST
def start_rerating(request: HttpRequest) -> HttpResponse:
    return redirect(submit_job(request, jobs.rate_directory, {}))


@role_required(Role.STAFF)
def rerating_page(request: HttpRequest, job_id: uuid.UUID) -> HttpResponse:
    result = finished_job(request.user, jobs.rate_directory, job_id).result or {}
    runs = RatingRun.objects.filter(job_id=job_id)
    published = set(runs.filter(versions__isnull=False).values_list("pk", flat=True))
    page = page_of(request, result["changed"], size=300)
    form = bound(PublicationForm, request, has_estimate=any(row["is_estimate"] for row in page))
    selected = typed_data(request).getlist("rating")
    chosen = [row["rating"] for row in page if str(row["rating"]) in selected]
    if form.is_valid() and not is_going_back(request):
        with form.collecting_errors():
            if not chosen:
                raise InputError("Select the ratings to publish.")
            chosen_runs = list(runs.filter(pk__in=chosen).order_by("id"))
            save = partial(publish, chosen_runs, form.validated, signed_in_user(request))
            if question := question_page(request, save(dry_run=True)):
                return question
            changes = save()
            if proposal := _proposal_of(changes):
                return to_proposal(request, proposal)
            messages.success(request, f"Published {counted(len(chosen), 'rating')}.")
            _show_cautions(request, changes)
            return redirect(request.get_full_path())
    context = {
        "result": result,
        "page": page,
        "form": form,
        "published": published,
        "chosen": chosen,
    }
    return render(request, "directory/rerating.html", context)


def _show_cautions(request: HttpRequest, changes: list[Change]) -> None:
    numbers = defaultdict(list)
    for change in changes:
        for caution in change.cautions:
            numbers[caution].append(change.version.fsec_number)
    for caution, concerned in numbers.items():
        messages.warning(request, f"{series(concerned)}: {caution}")
