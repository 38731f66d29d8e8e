"""A person's authenticator app and recovery codes, which django-otp keeps and checks."""

from datetime import timedelta

from django.db import transaction
from django.utils import timezone
from django.utils.timesince import timeuntil
from django_otp.plugins.otp_static.models import StaticDevice, StaticToken
from django_otp.plugins.otp_totp.models import TOTPDevice

from sunpermit.accounts._addresses import _locked
from sunpermit.accounts._policy import current_policy
from sunpermit.accounts.models import Role, User
from sunpermit.api.errors import ConflictError
from sunpermit.errors import InputError
from sunpermit.links import absolute_url
from sunpermit.mail import send_later

CODE_FIELD = "one_time_password"
"""With "password" in its name, a code is never held over an expired sign-in."""
_RECOVERY_CODES = 10
_SWITCHES = {
    Role.OFFICIAL: "officials_need_two_step",
    Role.STAFF: "staff_need_two_step",
    Role.ADMIN: "administrators_need_two_step",
}
_LOOKALIKES = str.maketrans("01", "ol")  # recovery codes have neither digit


def authenticator_of(user: User) -> TOTPDevice | None:
    return TOTPDevice.objects.devices_for_user(user).first()


def is_on(user: User) -> bool:
    return authenticator_of(user) is not None


def is_required(user: User) -> bool:
    switch = _SWITCHES.get(Role(user.role))
    return switch is not None and getattr(current_policy(), switch)


def recovery_codes_left(user: User) -> int:
    return int(StaticToken.objects.filter(device__user=user).count())


@transaction.atomic
def turn_on(authenticator: TOTPDevice, code: str) -> list[str]:
    """Save a new authenticator in place of any other, and give its recovery codes."""
    user = _locked(authenticator.user_id)
    was_on = _forget(user)
    if not authenticator.verify_token(code):
        raise InputError(
            "That code does not match. Add the key on this page to your app, check that your "
            "phone sets its clock automatically, and type the code that the app shows now.",
            CODE_FIELD,
        )
    _tell(user, "moved to another app" if was_on else "turned on")
    return new_recovery_codes(user)


@transaction.atomic
def new_recovery_codes(user: User) -> list[str]:
    """The earlier ones stop working."""
    StaticDevice.objects.devices_for_user(_locked(user.pk)).delete()
    device = StaticDevice.objects.create(user=user, name="Recovery codes")
    codes = [StaticToken.random_token() for _ in range(_RECOVERY_CODES)]
    StaticToken.objects.bulk_create(StaticToken(device=device, token=code) for code in codes)
    return codes


def is_from_app(code: str) -> bool:
    return len(code) == 6 and code.isdecimal()


def use_code(user: User, code: str) -> None:
    """Use up a code of either kind. Each wrong one doubles the wait for the next of its kind."""
    kind, token = (
        (TOTPDevice, code) if is_from_app(code) else (StaticDevice, code.translate(_LOOKALIKES))
    )
    with transaction.atomic():  # the refusal is raised outside, so that the failure is counted
        device = kind.objects.devices_for_user(user).select_for_update().get()
        may_try, _ = device.verify_is_allowed()
        if may_try and device.verify_token(token):
            return
    cause = (
        "That code is wrong, or it has been used."
        if may_try
        else "That code was not checked, because it came too soon after a wrong one."
    )
    raise InputError(f"{cause} Wait {_wait(device)}, and then try a new code.", CODE_FIELD)


def refuse_if_required(user: User) -> None:
    if is_required(user):
        raise ConflictError(
            "The administrator requires two-step sign-in for your role, so it cannot be turned off."
        )


@transaction.atomic
def turn_off(user: User) -> None:
    """The caller has checked the password."""
    refuse_if_required(user)
    if _forget(user):
        _tell(user, "turned off")


@transaction.atomic
def reset(user: User, administrator: User | None = None) -> None:
    """For someone who lost their phone and codes. With no administrator, it is the command."""
    if user == administrator:
        raise ConflictError("Only another administrator can reset your two-step sign-in.")
    if not _forget(user):
        raise ConflictError(f"{user} has not turned on two-step sign-in.")
    _tell(user, "reset", by=administrator or "the person who runs the server")


def _forget(user: User) -> bool:
    """Whether there was anything to forget."""
    StaticDevice.objects.devices_for_user(user).delete()
    return bool(TOTPDevice.objects.devices_for_user(user).delete()[0])


def _wait(device: TOTPDevice | StaticDevice) -> str:
    now = timezone.now()
    _, refusal = device.verify_is_allowed()
    until = refusal["locked_until"] if refusal else now
    seconds = int((until - now).total_seconds()) + 1
    if seconds > 90:
        return timeuntil(until + timedelta(minutes=1), now)
    return "a second" if seconds <= 1 else f"{seconds} seconds"


def _tell(user: User, change: str, by: User | str = "") -> None:
    context = {"change": change, "by": by, "link": absolute_url("account")}
    send_later([user.email], "emails/two_step.txt", context)
