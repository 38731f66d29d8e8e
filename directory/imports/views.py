import uuid

from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from directory.components.spreadsheets import _FIRST_ORDER_NOTE, _UNITS_NOTE
from directory.imports.job import IMPORTERS, run_import
from sunpermit.accounts._policy import current_policy
from sunpermit.accounts.access import role_required
from sunpermit.accounts.models import Role
from sunpermit.errors import InputError
from sunpermit.jobs._rereading import corrections_form, submit_with_file_of
from sunpermit.jobs.intake import submit_job
from sunpermit.jobs.views import finished_job
from sunpermit.pages.forms import TableFileField, bound
from sunpermit.pages.responses import page_of
from sunpermit.quantities.dates import parse_date

_STANDING_NOTES = (_UNITS_NOTE, _FIRST_ORDER_NOTE)


class ImportForm(forms.Form):
    file = TableFileField(label="Your spreadsheet")


class ListingsImportForm(ImportForm):
    date = forms.CharField(
        label="Effective date, for rows without one",
        help_text="Today, if left blank. Permits applied for before this date cannot use them.",
        required=False,
    )

    def clean_date(self) -> str | None:
        try:
            return parse_date(text).isoformat() if (text := self.cleaned_data["date"]) else None
        except InputError as error:
            raise forms.ValidationError(str(error)) from None


@role_required(Role.STAFF)
def import_page(request: HttpRequest, table: str) -> HttpResponse:
    if table not in IMPORTERS:
        raise Http404
    form = bound(ListingsImportForm if table == "listings" else ImportForm, request)
    if form.is_valid():
        job_input = {"table": table, "dry_run": True, "date": form.cleaned_data.get("date")}
        return redirect(submit_job(request, run_import, job_input, [form.cleaned_data["file"]]))
    return render(request, "directory/import.html", {"form": form, "table": table})


@role_required(Role.STAFF)
def import_result(request: HttpRequest, job_id: uuid.UUID) -> HttpResponse:
    """The preview, from which staff confirm the import; and then its outcome."""
    job = finished_job(request.user, run_import, job_id)
    result, table = job.result or {}, job.input["table"]
    if result.get("proposal"):
        return redirect("proposal", result["proposal"])
    if request.method == "POST":
        job_input = job.input | {"dry_run": False, "previewed": result["stamp"]}
        return redirect(submit_with_file_of(request, job, run_import, job_input))
    context = {
        "job": job,
        "result": result,
        "table": table,
        "warnings": [note for note in result["notes"] if note not in _STANDING_NOTES],
        "fine_print": [note for note in result["notes"] if note in _STANDING_NOTES],
        "needs_second_look": current_policy().needs_second_look,
        "corrections": corrections_form(request, job),
        "page": page_of(request, result["errors"] or result["lines"], size=200),
    }
    return render(request, "directory/import_result.html", context)
