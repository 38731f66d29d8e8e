"""An inspector's photos. They are kept as soon as they arrive, even if the form is refused."""

from django.core.files.uploadedfile import UploadedFile
from django.db.models import QuerySet

from compliance.models import Attachment, Inspection, Submission
from compliance.permits._steps import taking
from compliance.permits._workflow import Step
from compliance.permits.attachments import _keep_once
from compliance.permits.timeline import locked
from sunpermit.accounts.models import User


def add_photo(
    user: User, submission: Submission, file: UploadedFile, inspection: Inspection | None = None
) -> Attachment:
    """Without an inspection, the photo waits for the next one that this inspector records."""
    with taking(Step.ADD_PHOTO, user, submission) as taken:
        photo, is_new = _keep_once(submission, file, photographer=user, inspection=inspection)
        if is_new and inspection:
            taken.note(f"Added the inspection photo {photo}")
    return photo


def waiting_photos(user: User, submission: Submission) -> QuerySet[Attachment]:
    return submission.attachments.filter(photographer=user, inspection=None)


def discard_photos(user: User, submission: Submission, ids: list[int]) -> None:
    with locked(submission):
        for photo in waiting_photos(user, submission).filter(pk__in=ids):
            photo.discard()
