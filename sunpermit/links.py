"""Addresses that must work outside a request: in PDFs, email and job results."""

from django.conf import settings
from django.urls import reverse


def absolute_url(route: str, *arguments: object) -> str:
    return f"{settings.SITE_URL}{reverse(route, args=arguments)}"
