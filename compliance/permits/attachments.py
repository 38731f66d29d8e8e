"""Plans and photos: limited in size and type, and served only as downloads."""

import hashlib
import re
from pathlib import PurePosixPath

from django.core.files.uploadedfile import UploadedFile

from compliance.models import Attachment, Submission
from compliance.permits.submitting import require_draft
from compliance.permits.timeline import locked, record, require_open
from sunpermit.accounts.models import User
from sunpermit.errors import InputError
from sunpermit.tables.sheets import MEGABYTE
from sunpermit.wording import quoted

LARGEST_MB = 20
MOST_FILES = 30
_JPEG = rb"\xff\xd8\xff"
SIGNATURES = {
    ".pdf": rb"%PDF-",
    ".png": rb"\x89PNG\r\n",
    ".jpg": _JPEG,
    ".jpeg": _JPEG,
    ".heic": rb"....ftyp(hei|mif)",
}
LIMITS = f"PDF, JPEG, PNG or HEIC, up to {LARGEST_MB} MB each."


def check_attachment(file: UploadedFile) -> None:
    name = file.name or ""
    if (file.size or 0) > LARGEST_MB * MEGABYTE:
        raise InputError(f"{quoted(name)} is larger than {LARGEST_MB} MB.", "file")
    signature = SIGNATURES.get(PurePosixPath(name).suffix.lower())
    file.seek(0)
    if not signature or not re.match(signature, file.read(16), re.DOTALL):
        raise InputError(f"{quoted(name)} is not what can be attached: {LIMITS}", "file")


def attach(user: User, submission: Submission, file: UploadedFile) -> Attachment:
    """Attach a file. The same file again, as from a form sent twice, is kept once."""
    check_attachment(file)
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    with locked(submission):
        require_open(submission)
        if same := submission.attachments.filter(sha256=digest.hexdigest()).first():
            return same
        if submission.attachments.count() >= MOST_FILES:
            raise InputError(f"A permit holds at most {MOST_FILES} files.", "file")
        attachment = Attachment.objects.create(
            submission=submission,
            name=(file.name or "")[-120:],
            file=file,
            size_bytes=file.size or 0,
            sha256=digest.hexdigest(),
        )
        if submission.revision_number:
            record(submission, user, "attach", f"Attached {attachment}")
    return attachment


def detach(attachment: Attachment) -> None:
    with locked(attachment.submission):
        require_draft(attachment.submission)
        attachment.delete()
    attachment.file.delete(save=False)
