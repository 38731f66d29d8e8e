"""Forms that take their fields and their validation from an API serializer."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, ClassVar, TypeVar

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest
from django.utils.datastructures import MultiValueDict
from rest_framework import serializers

from sunpermit.api.errors import REFUSALS, ConflictError, refusal_by_path
from sunpermit.errors import InputError
from sunpermit.pages._held import returned_form
from sunpermit.pages._pickers import BoundPicker, picker_for
from sunpermit.tables.sheets import DEFAULT_LIMITS, MEGABYTE, Limits, check_size

AnyForm = TypeVar("AnyForm", bound=forms.BaseForm)


def bound(form_class: type[AnyForm], request: HttpRequest, **kwargs: Any) -> AnyForm:
    """A form holding what was posted, or a fresh one.

    If an expired sign-in kept it from being sent, the fresh one starts with what was typed.
    """
    if request.method == "POST":
        kwargs |= {"data": request.POST, "files": request.FILES}
    form = form_class(use_required_attribute=False, **kwargs)
    if returned := returned_form(request):
        returned.offer_to(form)
    return form


def typed_data(request: HttpRequest) -> MultiValueDict[str, str]:
    """What was posted, or held over a sign-in, for inputs that `bound` does not build.

    Show it, but act on it only in a POST.
    """
    if not (returned := returned_form(request)):
        return request.POST
    returned.is_filled_in |= bool(returned.data)
    return returned.data


class Renderer(TemplatesSetting):
    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"


class SerializerForm(forms.Form):
    """Shows a serializer's fields and hands it what was typed. The outcome is `validated`."""

    serializer_class: ClassVar[type[serializers.Serializer]]
    use_required_attribute = False  # the server's messages say more than a browser's
    validated: Any = None
    is_conflict = False
    is_unfinished = False
    """Set while the user is still typing, when a blank field is not yet shown as an error."""
    _folded: Mapping[str, Sequence[str]] = {}
    """Fields that few people need, by the heading under which they are folded away."""

    def __init__(self, *args: Any, context: Mapping[str, Any] | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.serializer = self.make_serializer(dict(context or {}))
        self.declared_names = set(self.fields)
        derived = {name: page_field(field) for name, field in self.serializer_fields().items()}
        self.fields = derived | self.fields

    def make_serializer(self, context: dict[str, Any]) -> serializers.Serializer:
        return self.serializer_class(context=context)

    def serializer_fields(self) -> Mapping[str, serializers.Field]:
        """The fields to show, by their names on the page."""
        return {
            name: field for name, field in self.serializer.fields.items() if not field.read_only
        }

    def typed_values(self) -> dict[str, Any]:
        """What was typed into the serializer's fields, refused or not, without the blanks."""
        return {
            name: value
            for name, value in self._typed.items()
            if name not in self.declared_names and value not in ("", None)
        }

    def validate(self, values: dict[str, Any]) -> Any:
        return self.serializer.run_validation(values)

    def page_name(self, path: str) -> str:
        """The page's field for the dotted path of an error."""
        return path.split(".")[0]

    def clean(self) -> None:
        self._typed = dict(self.cleaned_data)  # an error takes its value out of cleaned_data
        with self.collecting_errors():
            self.validated = self.validate(self.typed_values())
        if self._is_saving():
            for name in self.fields:
                if isinstance(field := self[name], BoundPicker):
                    field.question_near_matches()

    def get_context(self) -> dict[str, Any]:
        """For forms/form.html. A fold is open if it holds an error or anything but its defaults."""
        visible = {field.name: field for field in self.visible_fields()}
        folds = []
        for heading, names in self._folded.items():
            if fields := [visible.pop(name) for name in names if name in visible]:
                folds.append((heading, fields, any(map(_needs_attention, fields))))
        return super().get_context() | {"unfolded": list(visible.values()), "folds": folds}

    def _is_saving(self) -> bool:
        """Whether a record is made from what was sent."""
        return True

    @contextmanager
    def collecting_errors(self) -> Iterator[None]:
        """Put a refusal beside its field, instead of raising it."""
        try:
            yield
        except ConflictError as conflict:
            self.add_error(None, str(conflict.detail))
            self.is_conflict = True
        except REFUSALS as error:
            for path, messages in refusal_by_path(error).items():
                name = self.page_name(path)
                self.add_error(name if name in self.fields else None, messages)

    def follow_revision(self, number: int) -> None:
        """Once told of a newer revision, the user may send the form again against it."""
        self.data = self.data.copy()  # type: ignore[attr-defined]
        self.data["revision"] = str(number)


class QueryForm(SerializerForm):
    """A list's search box and filters. Its column headings set `ordering`."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["ordering"].widget = forms.HiddenInput()

    def is_narrowed(self) -> bool:
        """Whether any filter besides the search box is in use."""
        filters = (field for field in self.visible_fields() if field.name != "search")
        return any(field.value() not in (None, "", field.initial) for field in filters)


def _needs_attention(field: forms.BoundField) -> bool:
    value = field.value()
    return bool(field.errors or (value and str(value) != str(field.field.initial)))


def page_field(field: serializers.Field) -> forms.Field:
    """An input that accepts anything, since the serializer does the judging."""
    unit = getattr(field, "unit", "")
    label = f"{field.label} ({unit})" if unit else str(field.label)
    has_default = field.default not in (serializers.empty, "") and not callable(field.default)
    options: dict[str, Any] = {
        "label": label,
        "help_text": field.help_text or "",
        "required": False,
        "initial": field.default if has_default else None,
    }
    if isinstance(field, serializers.BooleanField):
        return forms.BooleanField(**options)
    if picker := picker_for(field, **options):
        return picker
    widget: forms.Widget = forms.TextInput({"autocomplete": "off", **field.style})
    if field.style.get("input_type") == "password":
        widget, options["strip"] = forms.PasswordInput({"autocomplete": "new-password"}), False
    if choices := getattr(field, "choices", None):
        blank = [] if has_default or "" in choices else [("", "Choose…")]
        widget = forms.Select(choices=[*blank, *choices.items()])
    elif getattr(field, "multiline", False):
        widget = forms.Textarea({"rows": 4})
    return forms.CharField(widget=widget, **options)


class TableFileField(forms.FileField):
    """An uploaded spreadsheet, within the reader's size limit."""

    default_error_messages = {"required": "Choose a file.", "empty": "The file is empty."}

    def __init__(self, *, limits: Limits = DEFAULT_LIMITS, **kwargs: Any) -> None:
        kwargs.setdefault(
            "help_text",
            f"CSV, XLSX, XLS or ODS, up to {limits.rows:,} rows "
            f"and {limits.file_bytes // MEGABYTE:,} MB.",
        )
        super().__init__(**kwargs)
        self.limits = limits

    def validate(self, value: UploadedFile | None) -> None:
        super().validate(value)
        try:
            if value:
                check_size(value, self.limits)
        except InputError as error:
            raise forms.ValidationError(str(error)) from None


class MultipleFileInput(forms.FileInput):
    allow_multiple_selected = True


class MultipleFileField(forms.FileField):
    """Cleans to a list of files."""

    widget = MultipleFileInput

    def clean(self, data: Any, initial: Any = None) -> list[UploadedFile]:
        clean_one = super().clean
        return [cleaned for file in data or [None] if (cleaned := clean_one(file, initial))]
