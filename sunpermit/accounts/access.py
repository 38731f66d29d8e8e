"""Who may use a page or a route. Which records they see is each model's `visible_to`."""

from collections.abc import Callable, Mapping
from functools import wraps
from typing import Any, TypeVar, cast

from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.http.response import HttpResponseBase
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme
from rest_framework.permissions import BasePermission
from rest_framework.request import Request
from rest_framework.views import APIView

from sunpermit.accounts.models import Role, User, Visitor

View = TypeVar("View", bound=Callable[..., HttpResponseBase])


def has_role(user: Visitor, *roles: Role) -> bool:
    return isinstance(user, User) and user.role in roles


def signed_in_user(request: HttpRequest) -> User:
    """The user of a view that already requires one."""
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user


def role_required(*roles: Role) -> Callable[[View], View]:
    """For pages: a visitor is sent to sign in, and another role is refused."""

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            if not request.user.is_authenticated:
                return redirect_to_login(request.get_full_path())
            if not has_role(request.user, *roles):
                raise PermissionDenied
            return view(request, *args, **kwargs)

        return cast(View, guarded)

    return decorate


def role_permission(*roles: Role) -> type[BasePermission]:
    """For API routes."""

    class HasRole(BasePermission):
        def has_permission(self, request: Request, view: APIView) -> bool:
            return has_role(request.user, *roles)

    return HasRole


def _destination(request: HttpRequest, default_route: str) -> str:
    """The page of this site that `?next=` names."""
    wanted = request.GET.get("next", "")
    is_ours = wanted.startswith("/") and url_has_allowed_host_and_scheme(wanted, None)
    return wanted if is_ours and wanted.isprintable() else reverse(default_route)


def account_attempted(request: HttpRequest, credentials: Mapping[str, Any] | None) -> str:
    """Count wrong passwords against the account, however its name was typed."""
    typed = str((credentials or request.POST).get("username", ""))
    user = User.objects.known_as(typed).first()
    return user.username if user else typed.casefold()
