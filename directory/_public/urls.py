from django.urls import path

from directory._public import api, views

pages = [
    path("systems/<str:number>/sheet/", views.sheet_page, name="system-sheet"),
    path("recent/", views.recent_page, name="recent-changes"),
    path("recent/<int:id>/", views.event_page, name="recent-change"),
]
api_routes = [
    path("systems/<str:number>/sheet/", api.SheetView.as_view(), name="system-sheet"),
    path("recent-changes/", api.RecentChangesView.as_view(), name="recent-changes"),
    path("recent-changes/<int:id>/", api.EventView.as_view(), name="recent-change"),
]
