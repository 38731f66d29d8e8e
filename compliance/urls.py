from django.urls import include, path

from compliance._advice import views as advice
from compliance._deadlines import urls as deadlines
from compliance._editions.views import editions_page
from compliance._figures.views import figures_page
from compliance.batches import views as batches
from compliance.checks.views import check_page
from compliance.reports import views as reports

urlpatterns = [
    path("", check_page, name="check"),
    path("batch/", batches.batch_page, name="batch"),
    path(
        "batch/template.<table_format:file_format>", batches.batch_template, name="batch-template"
    ),
    path("calculators/", advice.question_page, name="calculators"),
    path("calculators/advice/<uuid:job_id>/", advice.answer_page, name="advice"),
    path("editions/", editions_page, name="editions"),
    path("permits/deadlines/", include(deadlines.pages)),
    path("permits/figures/", figures_page, name="department-figures"),
    path("permits/", include("compliance.permits.urls")),
    path("verify/", reports.find_report, name="find-report"),
    path("verify/<str:code>/", reports.verify, name="verify"),
]
