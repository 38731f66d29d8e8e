"""Downloads and paged lists."""

import io
from collections.abc import Sequence
from typing import IO, Any

from django.core.paginator import Page, Paginator
from django.http import FileResponse, HttpRequest

from sunpermit.api.pagination import Pagination
from sunpermit.tables.writing import CONTENT_TYPES, Rows, table_bytes


def download(
    content: bytes | IO[bytes], name: str, content_type: str | None = None
) -> FileResponse:
    """Always an attachment, so that no user's file is ever shown as a page of this site."""
    file = io.BytesIO(content) if isinstance(content, bytes) else content
    response = FileResponse(file, as_attachment=True, filename=name, content_type=content_type)
    response["Cache-Control"] = "private, no-store"
    return response


def table_download(stem: str, file_format: str, header: Sequence[str], rows: Rows) -> FileResponse:
    content = table_bytes(file_format, header, rows, title=stem[:31])
    return download(content, f"{stem}.{file_format}", CONTENT_TYPES[file_format])


def page_of(request: HttpRequest, items: Any, size: int = Pagination.page_size) -> Page:
    """The page that `?page=` asks for, to be shown with `includes/pagination.html`."""
    return Paginator(items, size).get_page(request.GET.get("page"))


def is_live_update(request: HttpRequest) -> bool:
    """Whether htmx asks for a part of the page."""
    return "HX-Request" in request.headers


def query_text(request: HttpRequest, name: str) -> str:
    """A search box's text, cut short and without the control codes that databases refuse."""
    return "".join(filter(str.isprintable, request.GET.get(name, "")[:100])).strip()
