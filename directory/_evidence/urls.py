from django.urls import path

from directory._evidence import api, views

pages = [
    path("components/<int:id>/evidence/", views.component_evidence, name="component-evidence"),
    path("systems/<str:number>/evidence/", views.listing_evidence, name="system-evidence"),
    path("evidence/<int:id>/remove/", views.remove, name="remove-evidence"),
]
api_routes = [
    path(
        "components/<int:id>/evidence/",
        api.ComponentEvidenceView.as_view(),
        name="component-evidence",
    ),
    path(
        "systems/<str:number>/evidence/", api.SystemEvidenceView.as_view(), name="system-evidence"
    ),
    path("evidence/<int:id>/", api.EvidenceView.as_view(), name="evidence"),
]
