"""Saving and deleting components, with who did it."""

from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from rest_framework.fields import Field

from directory._evidence import files
from directory.components.serializers import SERIALIZERS
from directory.models import Component, DirectoryStamp
from sunpermit.accounts.models import User
from sunpermit.api.errors import ConflictError
from sunpermit.errors import InputError
from sunpermit.quantities.numbers import show_number


@transaction.atomic
def save_component(component: Component, validated: dict[str, Any], user: User | None) -> Component:
    DirectoryStamp.lock()
    figures = dict(validated)
    name = figures.pop("name")
    if Component.objects.filter(kind=component.kind, name__iexact=name).exclude(pk=component.pk):
        raise InputError("A component of this kind has that name already.", "name")
    if component.pk and component.figures != figures:
        component.evidence.filter(figures_saved_at=None).update(figures_saved_at=timezone.now())
    if (component.name, component.figures) != (name, figures):
        component.name, component.figures = name, figures
        component._history_user = user  # type: ignore[attr-defined]
        component.save()
    return component


@transaction.atomic
def delete_component(component: Component, user: User) -> None:
    DirectoryStamp.lock()
    if component.parts.exists():
        raise ConflictError("A system uses this component, so it stays on record.")
    for evidence in component.evidence.all():
        files.remove(evidence)
    component._history_user = user  # type: ignore[attr-defined]
    component.delete()


def find_components(kind: str | None, search: str) -> QuerySet[Component]:
    found = Component.objects.filter(kind=kind) if kind else Component.objects.all()
    for word in search.split():
        found = found.filter(name__icontains=word)
    return found


def figure_changes(kind: str, before: dict[str, Any], after: dict[str, Any]) -> list[str]:
    fields = SERIALIZERS[kind]().fields
    return [
        f"{field.label}: {_shown(field, before.get(name))} → {_shown(field, after.get(name))}"
        for name, field in fields.items()
        if before.get(name) != after.get(name)
    ]


def _shown(field: Field, value: Any) -> str:
    if value is None:
        return "none"
    if isinstance(value, float):
        return f"{show_number(value, 4)} {getattr(field, 'unit', '')}".strip()
    return str(getattr(field, "choices", {}).get(value, value))
