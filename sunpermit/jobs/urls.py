from django.urls import path

from sunpermit.jobs import views

urlpatterns = [
    path("<uuid:job_id>/", views.job_page, name="job"),
    path("", views.jobs_page, name="jobs"),
    path("<uuid:job_id>/retry/", views.retry_job, name="retry-job"),
]
