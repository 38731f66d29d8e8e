"""API tokens. Only their hashes are stored."""

from typing import Any

from knox.models import AuthToken

from sunpermit.accounts.models import User


def new_token(user: User) -> str:
    return str(AuthToken.objects.create(user)[1])


def tokens_of(user: User) -> Any:
    return AuthToken.objects.filter(user=user).order_by("created")
