"""An authenticator app, written from RFC 6238."""

import base64
import hmac
import re
import time

from rest_framework.test import APIClient

from tests.support.cast import signed_in

SET_UP = "/accounts/two-step/"


def app_code(key, time_s=None):
    counter = int(time.time() if time_s is None else time_s) // 30
    digest = hmac.digest(base64.b32decode(key.replace(" ", "")), counter.to_bytes(8), "sha1")
    start = digest[-1] % 16
    return f"{int.from_bytes(digest[start : start + 4]) % 2**31 % 10**6:06}"


def key_on(page):
    return re.search(r"<code>([A-Z2-7 ]{39})</code>", page.text)[1]


def guarded_and_halfway():
    """Two clients of one person: one turned two-step sign-in on, and one owes its code."""
    guarded, halfway = signed_in("guarded", "staff"), APIClient()
    guarded.post(SET_UP, {"one_time_password": app_code(key_on(guarded.get(SET_UP)))}, "multipart")
    halfway.force_login(guarded.user, "django.contrib.auth.backends.ModelBackend")
    return guarded, halfway
