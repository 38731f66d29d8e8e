from csp.decorators import csp_update
from django.urls import path
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView

from sunpermit.jobs.api import JobFileView, JobView

# Swagger UI sets styles on its elements.
allow_inline_styles = csp_update({"style-src": ["'self'", "'unsafe-inline'"]})
docs = SpectacularSwaggerSplitView.as_view(url_name="api:schema")

urlpatterns = [
    path("jobs/<uuid:id>/", JobView.as_view(), name="job"),
    path("jobs/<uuid:id>/files/<str:name>", JobFileView.as_view(), name="job-file"),
    path("schema/", SpectacularAPIView.as_view(), name="schema"),
    path("docs/", allow_inline_styles(docs), name="docs"),
]
