from contextlib import suppress

from django import template

from compliance.checks.sources import read_editions
from compliance.permits._recheck import DEMONSTRATION
from compliance.rules._reading import failed_findings, warned_findings
from compliance.rules._verdicts import VERDICTS, Verdict, verdict_of
from compliance.rules.assessment import _DIRECTORY_NOTICES
from compliance.rules.document import Document
from compliance.rules.edition_files import EditionError

register = template.Library()


@register.filter
def verdict(source: Document | str) -> Verdict:
    """The verdict of a result, or the one whose kind a list has stored."""
    return VERDICTS[source] if isinstance(source, str) else verdict_of(source)


@register.filter(name="plainly")
def _plainly(value: str) -> str:
    """A stored difference has the API's words for the credit, but only officials grant or deny."""
    return {"granted": "earned", "denied": "not earned"}.get(value, value)


@register.filter
def counted_verdicts(tally: dict[str, int]) -> list[tuple[Verdict, int]]:
    return [(each, tally[kind]) for kind, each in VERDICTS.items() if kind in tally]


@register.filter
def overall_tone(result: Document) -> str:
    """An EPI over its limit is a failure, whatever the verdict on the credit."""
    return "fail" if failed_findings(result) else verdict_of(result).tone


@register.filter
def problems(result: Document) -> list[Document]:
    """The failures, and then the warnings."""
    return failed_findings(result) + warned_findings(result)


@register.filter
def standing(notices: list[str]) -> list[str]:
    """The disclaimers about the edition, the sample directory and demonstration data."""
    known = {DEMONSTRATION, *_DIRECTORY_NOTICES}
    with suppress(EditionError):  # A stored result must still open while an edition is broken.
        known.update(*(edition.notices for edition in read_editions()))
    return [each for each in notices if each in known]


@register.filter
def particular(notices: list[str]) -> list[str]:
    """The notices about this very check. An unfamiliar one counts, so it is never played down."""
    quiet = standing(notices)
    return [each for each in notices if each not in quiet]
