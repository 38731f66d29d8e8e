from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_safe

from directory._proposals.deciding import STEPS, outlook_of
from directory._proposals.evidence import evidence_for
from directory._proposals.proposing import reviewers_of
from directory._proposals.serializers import ProposalCommentSerializer
from directory.models._proposals import Proposal
from sunpermit.accounts.access import role_required, signed_in_user
from sunpermit.accounts.models import Role
from sunpermit.errors import InputError
from sunpermit.pages.forms import SerializerForm, bound
from sunpermit.pages.responses import page_of


class CommentForm(SerializerForm):
    serializer_class = ProposalCommentSerializer


@role_required(Role.STAFF)
@require_safe
def proposals_page(request: HttpRequest) -> HttpResponse:
    page = page_of(request, Proposal.objects.in_brief().order_by("-id"))
    return render(request, "proposals/list.html", {"page": page})


@role_required(Role.STAFF)
def proposal_page(request: HttpRequest, id: int) -> HttpResponse:
    proposal = get_object_or_404(Proposal, pk=id)
    form = bound(CommentForm, request)
    if form.is_valid():
        with form.collecting_errors():
            if not (step := STEPS.get(request.POST.get("step", ""))):
                raise InputError("Choose one of the buttons.")
            step(proposal, signed_in_user(request), form.validated["comment"])
            messages.success(request, f"The proposal is {proposal.status}.")
            return redirect(proposal)
        proposal.refresh_from_db()
    context = {
        "proposal": proposal,
        "outlook": outlook_of(proposal),
        "page": page_of(request, proposal.changes),
        "evidence": evidence_for(proposal),
        "has_reviewers": reviewers_of(proposal).exists(),
        "form": form,
    }
    return render(
        request, "proposals/proposal.html", context, status=409 if form.is_conflict else 200
    )
