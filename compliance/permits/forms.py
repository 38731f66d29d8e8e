from collections.abc import Mapping, Sequence
from typing import Any

from django import forms
from rest_framework import serializers

from compliance.checks.forms import ArraysForm, CheckForm
from compliance.permits import inputs
from compliance.permits._fields import CHECKLIST_ANSWERS
from compliance.permits._forms import CorrectionsForm
from compliance.permits._inputs import PaperApplicationSerializer, PaperRevisionSerializer
from compliance.permits._queue_views import QueueForm as QueueForm
from compliance.permits.departments import departments_for
from sunpermit._attachments import AttachedFilesField
from sunpermit.accounts.models import BuilderCompany
from sunpermit.pages.forms import SerializerForm
from sunpermit.wording import series


class AttachmentsField(AttachedFilesField):
    def __init__(self, **kwargs: Any) -> None:
        kwargs.setdefault("label", "Plans and photos")
        super().__init__(**kwargs)


class AttachForm(forms.Form):
    file = AttachmentsField()


class SubmissionForm(CheckForm):
    serializer_class = inputs.SubmissionSerializer
    file = AttachmentsField(required=False)
    key = forms.CharField(required=False, widget=forms.HiddenInput)

    def __init__(self, *args: Any, company: BuilderCompany | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        cities = departments_for(company).exclude(city="") if company else ()
        choices = [("", "The county's own"), *((each.pk, str(each)) for each in cities)]
        self.fields["department"].widget = forms.Select(choices=choices)
        self.fields["revision"].widget = forms.HiddenInput()
        review_class = self.fields["review_class"]
        review_class.initial, review_class.widget.choices = (
            "standard",
            review_class.widget.choices[1:],
        )

    def _is_saving(self) -> bool:
        return True

    def has_details(self) -> bool:
        return self.has_any("permit_number", "comment", "project", "preparer")

    def as_input(self) -> dict[str, Any]:
        """What was typed, as the API takes it. A text left blank is cleared, not kept."""
        return {"system": None, "project": None, "preparer": None} | self._nested(
            self.typed_values()
        )


class _PaperRevisionForm(SubmissionForm):
    serializer_class = PaperRevisionSerializer


class _PaperForm(SubmissionForm):
    """It takes no files. With no draft to hold them, a refusal would lose them."""

    serializer_class = PaperApplicationSerializer
    file = None  # type: ignore[assignment]


class DecisionForm(CorrectionsForm):
    serializer_class = inputs.DecisionSerializer

    def serializer_fields(self) -> Mapping[str, serializers.Field]:
        return {n: f for n, f in super().serializer_fields().items() if n != "failures_seen"}

    def validate(self, values: dict[str, Any]) -> Any:
        if "failures" in self.data:  # the ones that the page showed
            values["failures_seen"] = [title for title in self.data["failures"].split("|") if title]
        return super().validate(values)


class InspectionForm(ArraysForm):
    serializer_class = inputs.InspectionSerializer
    file = AttachmentsField(label="Photos (optional)", required=False)
    sizes_owed: Sequence[str] = ()

    def __init__(self, *args: Any, checklist: Sequence[dict[str, Any]] = (), **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.checklist = checklist
        if self.initial.get("system"):
            self.fields["system"].help_text = "Change this if the label shows another number."
        for each in checklist:
            self.fields[f"check_{each['item']}"] = forms.CharField(
                label=f"{each['number']}. {each['text']}",
                help_text=each["section"],
                required=False,
                widget=forms.RadioSelect(choices=CHECKLIST_ANSWERS.items()),
            )

    def serializer_fields(self) -> Mapping[str, serializers.Field]:
        return {n: f for n, f in super().serializer_fields().items() if n != "checklist"}

    def checklist_fields(self) -> list[forms.BoundField]:
        return [self[f"check_{each['item']}"] for each in self.checklist]

    def _unanswered(self) -> list[int]:
        return [each["number"] for each in self.checklist if not self[f"check_{each['item']}"].data]

    def validate(self, values: dict[str, Any]) -> Any:
        answers = {each["item"]: values.pop(f"check_{each['item']}", "") for each in self.checklist}
        given = {item: outcome for item, outcome in answers.items() if outcome}
        if self._is_failed_without_measuring(values):
            values.pop("system", None)
        validated = super().validate(values | {"checklist": given})
        if validated.get("outcome") == "pass":
            self._require_everything(validated)
        return validated

    def _is_failed_without_measuring(self, values: Mapping[str, Any]) -> bool:
        """The page fills in the approved system, which does not show that anyone read the label."""
        return (
            values.get("outcome") == "fail"
            and values.get("system") == self.initial.get("system")
            and not inputs._has_measured(self._nested(values) | {"system": ""})
        )

    def _require_everything(self, measured: Mapping[str, Any]) -> None:
        if skipped := series(self._unanswered()):
            self.add_error(
                None, f"To pass it, answer every item of the checklist. Not answered: {skipped}."
            )
        for size in self.sizes_owed:
            if size not in measured:
                self.add_error(size, "This failed when it was last measured. Measure it again.")


class WithdrawalForm(SerializerForm):
    serializer_class = inputs.WithdrawalSerializer
