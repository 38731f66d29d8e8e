from django.urls import path

from sunpermit.jobs import views

urlpatterns = [
    path("<uuid:job_id>/", views.job_page, name="job"),
]
