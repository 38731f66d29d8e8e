from django.urls import path

from directory._companies import urls as companies
from directory._evidence import urls as evidence
from directory._proposals import urls as proposals
from directory._public import urls as public
from directory.components import api as components
from directory.imports.api import ImportsView
from directory.listings import api as listings
from directory.models import Component
from directory.ratings import api as ratings

urlpatterns = [
    path("systems/", listings.SystemsView.as_view(), name="systems"),
    path("systems/<str:number>/", listings.SystemView.as_view(), name="system"),
    path("systems/<str:number>/versions/", listings.VersionsView.as_view(), name="versions"),
    path("systems/<str:number>/designs/", ratings.DesignsView.as_view(), name="designs"),
    path(
        "systems/<str:number>/ratings/", ratings.SystemRatingsView.as_view(), name="system-ratings"
    ),
    path("applications/", ratings.ApplicationsView.as_view(), name="applications"),
    path("ratings/", ratings.RatingsView.as_view(), name="ratings"),
    path("ratings/<int:id>/", ratings.RatingView.as_view(), name="rating"),
    path("ratings/<int:id>/publish/", ratings.PublicationView.as_view(), name="publish"),
    path("components/", components.ComponentsView.as_view(), name="component-list"),
    path("components/<int:id>/", components.ComponentView.as_view(), name="component"),
    *(
        path(f"components/{kind}s/", components.creation_view(kind).as_view(), name=f"new-{kind}")
        for kind in Component.Kind.values
    ),
    path("imports/", ImportsView.as_view(), name="imports"),
    *evidence.api_routes,
    *companies.api_routes,
    *proposals.api_routes,
    *public.api_routes,
]
