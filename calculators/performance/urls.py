from django.urls import path

from calculators.performance import views

urlpatterns = [
    path("", views.performance_page, name="performance"),
    path("<uuid:job_id>/site/", views.describe_site, name="describe-site"),
    path("<uuid:job_id>/report/", views.evaluation_page, name="evaluation"),
    path("<uuid:job_id>/delete/", views.delete_page, name="delete-log"),
]
