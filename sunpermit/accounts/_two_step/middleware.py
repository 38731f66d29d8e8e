"""Until a sign-in has had its second step, every page and API route sees a visitor.

So no view has to remember the rule, and no way of signing in can get around it.
"""

from collections.abc import Callable
from dataclasses import dataclass
from urllib.parse import urlencode

from django.contrib.auth.middleware import get_user
from django.contrib.auth.models import AnonymousUser
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import resolve_url
from django.utils.functional import SimpleLazyObject
from django_otp import DEVICE_ID_SESSION_KEY

from sunpermit.accounts._two_step.devices import authenticator_of, is_on, is_required
from sunpermit.accounts.models import User, Visitor
from sunpermit.pages._held import address_of
from sunpermit.pages.responses import is_live_update

ENTER_CODE, SET_UP = "two-step-code", "two-step-set-up"


@dataclass(frozen=True)
class OwedStep:
    """Who gave their password, and the page that they must pass next."""

    user: User
    route: str

    def redirect(self, destination: str) -> HttpResponse:
        return HttpResponseRedirect(f"{resolve_url(self.route)}?{urlencode({'next': destination})}")


class TwoStepMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        # Lazily, so that a request with a token pays nothing.
        request.user = SimpleLazyObject(lambda: _admitted(request))  # type: ignore[assignment]
        response = self.get_response(request)
        if _may_be_a_private_page(request, response) and (step := owed_step(request)):
            return step.redirect(address_of(request))
        return response


def owed_step(request: HttpRequest) -> OwedStep | None:
    if request.user.is_authenticated:
        return None
    return getattr(request, "_owed_step", None)


def lead_in(user: User, destination: str) -> HttpResponse:
    """Where someone goes who has just given or chosen their password."""
    step = _step_for(user)
    return step.redirect(destination) if step else HttpResponseRedirect(destination)


def mark_passed(request: HttpRequest, user: User) -> None:
    """Tie the session to the authenticator, even after a recovery code, so a reset ends it."""
    if authenticator := authenticator_of(user):
        request.session.cycle_key()
        request.session[DEVICE_ID_SESSION_KEY] = authenticator.persistent_id
        request.user = user


def _admitted(request: HttpRequest) -> Visitor:
    user = get_user(request)
    if not isinstance(user, User):
        return AnonymousUser()
    if passed_with := request.session.get(DEVICE_ID_SESSION_KEY):
        authenticator = authenticator_of(user)
        if authenticator and authenticator.persistent_id == passed_with:
            return user
        request.session.flush()  # it may be on the phone that was lost
    elif step := _step_for(user):
        request._owed_step = step  # type: ignore[attr-defined]
    else:
        return user
    return AnonymousUser()


def _step_for(user: User) -> OwedStep | None:
    if is_on(user):
        return OwedStep(user, ENTER_CODE)
    return OwedStep(user, SET_UP) if is_required(user) else None


def _may_be_a_private_page(request: HttpRequest, response: HttpResponse) -> bool:
    """An open route answers a visitor with 404 for a record that only its owner sees."""
    route = request.resolver_match
    is_page = route is not None and route.namespace != "api" and not is_live_update(request)
    return is_page and request.method == "GET" and response.status_code == 404
