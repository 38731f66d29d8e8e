from django import template
from django.urls import reverse
from django.utils.http import urlencode

from compliance.checks.flat import flattened
from compliance.rules.document import Document

register = template.Library()


@register.simple_tag
def submission_url(result: Document, project: dict[str, str]) -> str:
    """A new permit's form, filled in from a self-check."""
    return f"{reverse('new-permit')}?{urlencode(flattened(result['input'] | project))}"
