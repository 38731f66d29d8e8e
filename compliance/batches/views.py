from django import forms
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from compliance.batches.columns import TEMPLATE_ROW
from compliance.batches.job import check_batch
from sunpermit.jobs.intake import submit_job
from sunpermit.pages.forms import TableFileField, bound
from sunpermit.pages.responses import table_download


class BatchForm(forms.Form):
    file = TableFileField(label="Your spreadsheet")


def batch_page(request: HttpRequest) -> HttpResponse:
    form = bound(BatchForm, request)
    if form.is_valid():
        return redirect(submit_job(request, check_batch, {}, [form.cleaned_data["file"]]))
    return render(request, "batches/upload.html", {"form": form})


def batch_template(request: HttpRequest, file_format: str) -> FileResponse:
    return table_download("permits", file_format, list(TEMPLATE_ROW), [list(TEMPLATE_ROW.values())])
