"""Saving from a page: ask first if a change touches permits or looks like a typo."""

import hashlib
import json
from collections.abc import Sequence

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from directory.listings._preview import preview_of
from directory.listings._reach import reach_of
from directory.listings.changes import Change
from directory.models._proposals import Proposal
from sunpermit.accounts._policy import current_policy

_NOT_TYPED = ("csrfmiddlewaretoken", "confirmed")


def is_going_back(request: HttpRequest) -> bool:
    """Whether the question's page has sent the form back, to be shown as it was typed."""
    return "go_back" in request.POST


def question_page(request: HttpRequest, changes: Sequence[Change]) -> HttpResponse | None:
    """The page that asks about unsaved changes, unless they are harmless or were confirmed."""
    preview = preview_of(changes)
    # An answer holds only for what was shown, and the listing may have changed since.
    fingerprint = hashlib.sha256(json.dumps(preview).encode()).hexdigest()
    if request.POST.get("confirmed") == fingerprint:
        return None
    reach, is_doubtful = reach_of(changes), any(each.has_unlikely_fef for each in changes)
    if reach is None and not is_doubtful:
        return None
    context = {
        "changes": preview,
        "reach": reach,
        "is_doubtful": is_doubtful,
        "is_asked_again": "confirmed" in request.POST,
        "needs_second_look": current_policy().needs_second_look
        and not all(each.is_application for each in changes),
        "fingerprint": fingerprint,
        "typed": [(name, texts) for name, texts in request.POST.lists() if name not in _NOT_TYPED],
    }
    return render(request, "proposals/question.html", context)


def to_proposal(request: HttpRequest, proposal: Proposal) -> HttpResponse:
    messages.success(request, "Sent for a second look. Nothing changes until it is confirmed.")
    return redirect(proposal)
