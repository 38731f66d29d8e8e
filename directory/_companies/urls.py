from django.urls import path

from directory._companies import api, views

pages = [path("companies/<int:id>/", views.company_page, name="directory-company")]
api_routes = [
    path("companies/", api.CompaniesView.as_view(), name="companies"),
    path("companies/<int:id>/", api.CompanyView.as_view(), name="directory-company"),
]
