from typing import Any

from django.apps import AppConfig
from django.core import checks

from compliance.rules.edition_files import EditionError


class ComplianceConfig(AppConfig):
    name = "compliance"

    def ready(self) -> None:
        from compliance.permits._listing_news import queue_news
        from directory.listings.changes import _amended

        checks.register(check_editions)
        _amended.connect(queue_news)


def check_editions(**kwargs: Any) -> list[checks.CheckMessage]:
    from compliance.checks.sources import read_editions

    try:
        read_editions()
    except EditionError as error:
        hint = "Mend the file, or take it out of the editions folder. See docs/rules.md."
        return [checks.Error(str(error), hint=hint, id="compliance.E001")]
    return []
