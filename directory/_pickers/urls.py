from django.urls import path

from directory._pickers.api import CompaniesView
from directory._pickers.views import picker_options

pages = [path("options/<slug:kind>/", picker_options, name="picker-options")]
api_routes = [path("companies/", CompaniesView.as_view(), name="companies")]
