"""Attaching and removing evidence. Both take their turn with the directory's other writers."""

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction

from directory.models import Component, DirectoryStamp, Evidence, Listing
from sunpermit._attachments import keep_once
from sunpermit.accounts.models import User
from sunpermit.api.errors import ConflictError
from sunpermit.wording import quoted

Holder = Component | Listing


@transaction.atomic
def attach(holder: Holder, file: UploadedFile, user: User) -> Evidence:
    """A file that is sent twice is kept once, unless it is to support another version."""
    DirectoryStamp.lock()
    if isinstance(holder, Component):
        files = Evidence.objects.filter(component=holder)
        return keep_once(file, files, "A component", component=holder, created_by=user)[0]
    files = Evidence.objects.waiting().filter(listing=holder)
    return keep_once(file, files, "A listing's version", listing=holder, created_by=user)[0]


@transaction.atomic
def remove(evidence: Evidence) -> None:
    DirectoryStamp.lock()
    if Evidence.objects.on_record().filter(pk=evidence.pk).exists():
        raise ConflictError(
            f"{quoted(evidence.name)} stays on record, because it supports a listing, a rating "
            "or a component's figures."
        )
    evidence.discard()
