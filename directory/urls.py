from django.urls import path

from directory.listings import views as listings

urlpatterns = [
    path("", listings.directory_page, name="directory"),
    path("export.<table_format:file_format>", listings.export, name="directory-export"),
    path("options/", listings.system_options, name="system-options"),
    path("systems/<str:number>/", listings.system_page, name="system"),
]
