"""Records that are written once."""

from typing import Any, NoReturn, TypeVar

from django.db import models

Model = TypeVar("Model", bound=models.Model)


class PermanentRecordError(Exception):
    """Code tried to change or delete what must stand as it was written."""


class PermanentQuerySet(models.QuerySet[Model]):
    def update(self, **kwargs: Any) -> NoReturn:
        raise PermanentRecordError(f"{self.model.__name__} rows are never changed")

    def delete(self) -> NoReturn:
        raise PermanentRecordError(f"{self.model.__name__} rows are never deleted")


class PermanentRecord(models.Model):
    """Give each subclass a manager built on PermanentQuerySet."""

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise PermanentRecordError(f"{self} is never changed")
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise PermanentRecordError(f"{self} is never deleted")
