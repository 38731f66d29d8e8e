"""What an administrator requires of everyone on this site."""

from typing import Any

from django.db import transaction

from sunpermit.accounts.models import Policy, Role, User
from sunpermit.errors import InputError


def current_policy() -> Policy:
    return Policy.objects.first() or Policy(pk=1)


def has_enough_staff() -> bool:
    """Whether one member of staff can take a second look at another's work."""
    return User.objects.filter(role=Role.STAFF, is_active=True).count() >= 2


@transaction.atomic
def change_policy(changes: dict[str, Any], user: User) -> Policy:
    policy = current_policy()
    changes = {name: value for name, value in changes.items() if getattr(policy, name) != value}
    if changes.get("needs_second_look") and not has_enough_staff():
        raise InputError(
            "A second look needs at least two members of staff. Appoint them first.",
            "needs_second_look",
        )
    if changes:
        vars(policy).update(changes, _history_user=user)
        policy.save()
    return policy
