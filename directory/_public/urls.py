from django.urls import path

from directory._companies.api import CompanyView
from directory._companies.views import company_page
from directory._public import api, views

pages = [
    path("systems/<str:number>/sheet/", views.sheet_page, name="system-sheet"),
    path("recent/", views.recent_page, name="recent-changes"),
    path("recent/<int:id>/", views.event_page, name="recent-change"),
    path("companies/<int:id>/", company_page, name="directory-company"),
]
api_routes = [
    path("systems/<str:number>/sheet/", api.SheetView.as_view(), name="system-sheet"),
    path("recent-changes/", api.RecentChangesView.as_view(), name="recent-changes"),
    path("recent-changes/<int:id>/", api.EventView.as_view(), name="recent-change"),
    path("companies/<int:id>/", CompanyView.as_view(), name="directory-company"),
]
