from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile

from compliance.checks import flat
from compliance.checks.forms import ArraysForm, CheckForm
from compliance.permits import attachments, inputs
from compliance.permits.departments import departments_for
from compliance.permits.queue import QueueSerializer
from sunpermit.accounts.models import BuilderCompany
from sunpermit.errors import InputError
from sunpermit.pages.forms import MultipleFileField, QueryForm, SerializerForm


class QueueForm(QueryForm):
    serializer_class = QueueSerializer


class AttachmentsField(MultipleFileField):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(label="Plans and photos", help_text=attachments.LIMITS, **kwargs)
        self.widget.attrs["accept"] = ",".join(attachments.SIGNATURES)

    def clean(self, data: Any, initial: Any = None) -> list[UploadedFile]:
        """Names every bad file. The good ones are in `usable` all the same."""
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
                attachments.check_attachment(value)
        except InputError as error:
            raise forms.ValidationError(str(error)) from None


class AttachForm(forms.Form):
    file = AttachmentsField()


class SubmissionForm(CheckForm):
    serializer_class = inputs.SubmissionSerializer
    file = AttachmentsField(required=False)
    key = forms.CharField(required=False, widget=forms.HiddenInput)

    def __init__(self, *args: Any, company: BuilderCompany, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        cities = departments_for(company).exclude(city="")
        choices = [("", "The county's own"), *((each.pk, str(each)) for each in cities)]
        self.fields["department"].widget = forms.Select(choices=choices)
        self.fields["revision"].widget = forms.HiddenInput()

    def as_input(self) -> dict[str, Any]:
        """What was typed, as the API takes it. A text left blank is cleared, not kept."""
        return {"system": None, "project": None, "preparer": None} | flat.nested(
            self.typed_values()
        )

    def follow_revision(self, number: int) -> None:
        """Once told of a newer revision, the builder may send this one over it."""
        self.data = self.data.copy()  # type: ignore[attr-defined]
        self.data["revision"] = str(number)


class DecisionForm(SerializerForm):
    serializer_class = inputs.DecisionSerializer


class InspectionForm(ArraysForm):
    serializer_class = inputs.InspectionSerializer


class WithdrawalForm(SerializerForm):
    serializer_class = inputs.WithdrawalSerializer
