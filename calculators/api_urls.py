from django.urls import path

from calculators.api import WorksheetView, calculation_view
from calculators.catalogue import CALCULATORS

urlpatterns = [
    *(
        path(f"calculations/{name}/", calculation_view(calculator).as_view(), name=name)
        for name, calculator in CALCULATORS.items()
    ),
    path("calculations/<uuid:id>/worksheet/", WorksheetView.as_view(), name="worksheet"),
]
