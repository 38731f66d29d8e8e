"""The shared kinds of job."""

from sunpermit.mail import send_email

__all__ = ["send_email"]
