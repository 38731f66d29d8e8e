"""Rendering a template as an archival, tagged PDF."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from django.template.loader import render_to_string

from sunpermit import __version__
from sunpermit._fonts import missing_letters, stand_in

PDF_CONTENT_TYPE = "application/pdf"
# When a line just fits but its trailing space does not, WeasyPrint breaks it after the first word.
_TRAILING_SPACE = re.compile(r"(?<=\S)\s+(?=</(?:dd|td|th|p)>)")


def render_pdf(template_name: str, context: Mapping[str, Any]) -> bytes:
    """Render a template that extends `pdf/base.html`. Slow: call it outside transactions."""
    document = _document(template_name, context)
    pdf: bytes = document.write_pdf(pdf_variant="pdf/a-3a", font_config=_fonts())
    return pdf


def _page_count(template_name: str, context: Mapping[str, Any]) -> int:
    return len(_document(template_name, context).render(font_config=_fonts()).pages)


def _document(template_name: str, context: Mapping[str, Any]) -> Any:
    # Imported here because it takes half a second, and only workers and a few commands need it.
    from weasyprint import HTML
    from weasyprint.urls import URLFetcher

    markup = _markup(template_name, {"software_version": __version__, **context})
    markup = _TRAILING_SPACE.sub("", markup)
    # The default fetcher would read files and the network for any URL that reached a document.
    return HTML(string=markup, url_fetcher=URLFetcher(allowed_protocols={"data"}))


def _markup(template_name: str, context: dict[str, Any]) -> str:
    """Older records and file names can hold letters that no font has. The footer says so."""
    markup = render_to_string(template_name, context)
    if missing := missing_letters(markup):
        markup = render_to_string(template_name, context | {"stand_in": stand_in()})
        return markup.translate(dict.fromkeys(map(ord, missing), stand_in()))
    return markup


@cache
def _fonts() -> Any:
    """One font configuration for the process: building one scans the system's fonts."""
    from weasyprint.text.fonts import FontConfiguration

    return FontConfiguration()
