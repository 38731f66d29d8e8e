import hashlib

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from compliance.models import Report
from compliance.reports.codes import normalise_code
from compliance.reports.standing import public_record
from sunpermit.pages.forms import bound


class CodeForm(forms.Form):
    use_required_attribute = False
    code = forms.CharField(
        label="Verification code",
        help_text="Twelve letters and digits, at the top right of the report.",
        error_messages={"required": "Type the code that is printed on the report."},
    )

    def clean_code(self) -> str:
        code = normalise_code(self.cleaned_data["code"])
        if not Report.objects.filter(code=code).exists():
            raise forms.ValidationError(
                "No report with this code was issued here. Check it against the report."
            )
        return code


class PdfForm(forms.Form):
    pdf = forms.FileField(
        label="The PDF that you were given",
        help_text="It is compared with the issued file, and not kept.",
        widget=forms.FileInput({"accept": ".pdf"}),
        error_messages={"required": "Choose the PDF to compare."},
    )

    def sha256(self) -> str:
        digest = hashlib.sha256()
        for chunk in self.cleaned_data["pdf"].chunks():
            digest.update(chunk)
        return digest.hexdigest()


def find_report(request: HttpRequest) -> HttpResponse:
    form = CodeForm(request.GET or None)
    if form.is_valid():
        return redirect("verify", form.cleaned_data["code"])
    return render(request, "reports/find.html", {"form": form})


def verify(request: HttpRequest, code: str) -> HttpResponse:
    code_form = CodeForm({"code": code})
    if not code_form.is_valid():
        return render(request, "reports/find.html", {"form": code_form}, status=404)
    report = Report.objects.defer("pdf").get(code=code_form.cleaned_data["code"])
    form = bound(PdfForm, request)
    context = {"record": public_record(report), "form": form}
    if form.is_valid():
        context["comparison"] = {"is_same": form.sha256() == report.sha256}
    return render(request, "reports/verify.html", context)
