from django.urls import path

from calculators.performance.api import EvaluationsView

urlpatterns = [path("evaluations/", EvaluationsView.as_view(), name="evaluations")]
