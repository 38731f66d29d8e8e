"""Plans and photos: limited in size and type, and served only as downloads."""

from typing import Any

from django.core.files.uploadedfile import UploadedFile

from compliance.models import Attachment, Submission
from compliance.permits._steps import taking
from compliance.permits._workflow import Step
from compliance.permits.submitting import require_draft
from compliance.permits.timeline import locked
from sunpermit._attachments import (
    LARGEST_MB,
    LIMITS,
    MOST_FILES,
    SIGNATURES,
    check_attachment,
    keep_once,
)
from sunpermit.accounts.models import User

__all__ = [
    "LARGEST_MB",
    "LIMITS",
    "MOST_FILES",
    "SIGNATURES",
    "attach",
    "check_attachment",
    "detach",
]


def attach(user: User, submission: Submission, file: UploadedFile) -> Attachment:
    """Attach a builder's plan or photo."""
    with taking(Step.ATTACH, user, submission) as taken:
        attachment, is_new = _keep_once(submission, file, photographer=None)
        if is_new and submission.revision_number:
            taken.note(f"Attached {attachment}")
    return attachment


def _keep_once(submission: Submission, file: UploadedFile, **group: Any) -> tuple[Attachment, bool]:
    holder = "An inspection" if group["photographer"] else "A permit"
    others = submission.attachments.filter(**group)
    return keep_once(file, others, holder, submission=submission, **group)


def detach(attachment: Attachment) -> None:
    with locked(attachment.submission):
        require_draft(attachment.submission)
        attachment.discard()
