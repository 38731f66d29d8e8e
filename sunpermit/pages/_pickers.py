"""A text box that searches the directory as one types.

Without JavaScript, the form comes back with the near matches as radio buttons. They share the
box's name, so a request holds what was typed and then what was chosen.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django import forms
from django.utils.datastructures import MultiValueDict
from rest_framework import serializers

from sunpermit import providers
from sunpermit.api.fields import QuerySerializer
from sunpermit.wording import quoted


@dataclass(frozen=True, slots=True)
class Option:
    value: str
    detail: str
    """What tells it from others of a like name."""


@dataclass(frozen=True, slots=True)
class Matches:
    options: list[Option]
    has_more: bool
    is_exact: bool
    """Whether the text is the whole name or number of an entry."""


def picker_for(field: serializers.Field, **options: Any) -> "PickerField | None":
    """A serializer's field asks for one with `style={"picker": kind}`.

    The kind is "system", "company" or a kind of component.
    """
    if kind := field.style.get("picker"):
        return PickerField(kind, is_query=isinstance(field.parent, QuerySerializer), **options)
    return None


def _sent(data: Mapping[str, Any], name: str) -> list[str]:
    return data.getlist(name) if isinstance(data, MultiValueDict) else []


class _PickerInput(forms.TextInput):
    def value_from_datadict(self, data: Any, files: Any, name: str) -> Any:
        """A radio button cannot be cleared, so text that was changed since overrules it."""
        sent = _sent(data, name)
        if sent and sent[0] != data.get(f"{name}_shown", sent[0]):
            return sent[0]
        return data.get(name)


class BoundPicker(forms.BoundField):
    field: "PickerField"
    may_keep = False
    """Whether to offer the text as it stands, beside its near matches."""

    @property
    def is_from_picker(self) -> bool:
        """False for a link, or a program that posts the form, which cannot be asked to choose."""
        return f"{self.html_name}_shown" in self.form.data

    @property
    def is_kept(self) -> bool:
        return _sent(self.form.data, self.html_name) == [self.data, self.data]

    @cached_property
    def near(self) -> Matches | None:
        """What the text that was sent may mean, unless it names one entry."""
        if not (typed := str(self.data or "").strip()):
            return None
        found = providers.directory()._matches(self.field.kind, typed)
        return found if found.options and not found.is_exact else None

    def question_near_matches(self) -> None:
        """A part of a name must not be saved as a new company or an unlisted system unawares."""
        if self.field.is_query or self.errors or not self.is_from_picker or not self.near:
            return
        self.may_keep = True
        if not self.is_kept:
            self.form.add_error(
                self.name,
                f"{quoted(self.data)} is close to what the directory has. "
                "Choose a match, or keep it as typed.",
            )


class PickerField(forms.CharField):
    bound_field_class = BoundPicker

    def __init__(self, kind: str, *, is_query: bool = False, **kwargs: Any) -> None:
        widget = _PickerInput({"autocomplete": "off", "spellcheck": "false"})
        super().__init__(widget=widget, **kwargs)
        self.kind, self.is_query = kind, is_query
