from django.urls import path

from directory.listings import api as listings

urlpatterns = [
    path("systems/", listings.SystemsView.as_view(), name="systems"),
    path("systems/<str:number>/", listings.SystemView.as_view(), name="system"),
    path("systems/<str:number>/versions/", listings.VersionsView.as_view(), name="versions"),
]
