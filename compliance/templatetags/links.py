from django import template
from django.urls import reverse
from django.utils.http import urlencode

from compliance.checks.flat import flattened
from compliance.rules.document import Document

register = template.Library()


@register.simple_tag
def filled_form_url(route: str, result: Document, project: dict[str, str]) -> str:
    """The check's form or a new permit's, filled in from a self-check."""
    return f"{reverse(route)}?{urlencode(flattened(result['input'] | project))}"
