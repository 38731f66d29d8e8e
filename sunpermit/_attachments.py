"""Users' files, wherever they are attached: limited in size and type, and only ever downloaded."""

import hashlib
import re
from pathlib import PurePosixPath
from typing import Any, TypeVar

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.db import models, transaction
from django.http import FileResponse
from django.utils import timezone
from rest_framework import serializers

from sunpermit.errors import InputError
from sunpermit.pages.forms import MultipleFileField
from sunpermit.pages.responses import download
from sunpermit.tables.sheets import MEGABYTE
from sunpermit.wording import quoted

LARGEST_MB = 20
MOST_FILES = 30
_LONGEST_NAME = 120
_JPEG = rb"\xff\xd8\xff"
SIGNATURES = {
    ".pdf": rb"%PDF-",
    ".png": rb"\x89PNG\r\n",
    ".jpg": _JPEG,
    ".jpeg": _JPEG,
    ".heic": rb"....ftyp(hei|mif)",
}
LIMITS = f"PDF, JPEG, PNG or HEIC, up to {LARGEST_MB} MB each."


class AttachedFile(models.Model):
    """Each subclass says what holds the file, and declares `file` with its own folder."""

    name = models.CharField(max_length=_LONGEST_NAME)
    file = models.FileField()
    size_bytes = models.PositiveIntegerField()
    sha256 = models.CharField(max_length=64)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        abstract = True
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    def download(self) -> FileResponse:
        return download(self.file.open("rb"), self.name)

    def discard(self) -> None:
        """Delete the row, and its bytes once that can no longer be rolled back."""
        self.delete()
        transaction.on_commit(lambda: self.file.delete(save=False))


Attached = TypeVar("Attached", bound=AttachedFile)


def check_attachment(file: UploadedFile) -> None:
    name = file.name or ""
    if (file.size or 0) > LARGEST_MB * MEGABYTE:
        raise InputError(f"{quoted(name)} is larger than {LARGEST_MB} MB.", "file")
    signature = SIGNATURES.get(PurePosixPath(name).suffix.lower())
    file.seek(0)
    if not signature or not re.match(signature, file.read(16), re.DOTALL):
        raise InputError(f"{quoted(name)} is not what can be attached: {LIMITS}", "file")


def keep_once(
    file: UploadedFile, group: models.QuerySet[Attached], holder: str, **fields: Any
) -> tuple[Attached, bool]:
    """Add a file to a group that the caller has locked, and tell whether it is new there."""
    check_attachment(file)
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    if same := group.filter(sha256=digest.hexdigest()).first():
        return same, False
    if group.count() >= MOST_FILES:
        raise InputError(f"{holder} holds at most {MOST_FILES} files.", "file")
    kept = group.create(
        # A browser sends a quotation mark in a file's name as %22.
        name=(file.name or "").replace("%22", '"')[-_LONGEST_NAME:],
        file=file,
        size_bytes=file.size or 0,
        sha256=digest.hexdigest(),
        **fields,
    )
    return kept, True


class UploadSerializer(serializers.Serializer):
    file = serializers.FileField()


class AttachedFilesField(MultipleFileField):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(help_text=LIMITS, **kwargs)
        self.widget.attrs["accept"] = ",".join(SIGNATURES)

    def clean(self, data: Any, initial: Any = None) -> list[UploadedFile]:
        """Names every bad file. The good ones are still in `usable`."""
        self.usable: list[UploadedFile] = []
        errors = []
        for file in data or [None]:
            try:
                self.usable += super().clean([file], initial)
            except forms.ValidationError as error:
                errors += error.messages
        if errors:
            raise forms.ValidationError(errors)
        return self.usable

    def validate(self, value: Any) -> None:
        super().validate(value)
        try:
            if value:
                check_attachment(value)
        except InputError as error:
            raise forms.ValidationError(str(error)) from None
