from django.urls import path

from compliance.permits import builder_views, sizings, views

urlpatterns = [
    path("", views.permits_page, name="permits"),
    path("new/", builder_views.edit_permit, name="new-permit"),
    path("<int:id>/", views.permit_page, name="permit"),
    path("<int:id>/revisions/<int:number>/", views.permit_page, name="revision"),
    path("<int:id>/edit/", builder_views.edit_permit, name="edit-permit"),
    path("<int:id>/attach/", builder_views.attach, name="attach"),
    path("<int:id>/detach/<int:attachment_id>/", builder_views.detach, name="detach"),
    path("<int:id>/withdraw/", builder_views.withdraw, name="withdraw"),
    path("<int:id>/copy/", builder_views.copy, name="copy-permit"),
    path("<int:id>/delete/", builder_views.delete_draft, name="delete-draft"),
    path("attach-sizing/<uuid:job_id>/", sizings.attach_page, name="attach-sizing"),
    path("<int:id>/sizings/<int:sizing_id>/", sizings.sizing_page, name="sizing"),
    path("<int:id>/decide/", views.decide, name="decide"),
    path("<int:id>/inspect/", views.inspect, name="inspect"),
    path("<int:id>/inspections/<int:inspection_id>/", views.inspection_page, name="inspection"),
]
