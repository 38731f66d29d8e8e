from csp.decorators import csp_update
from django.urls import path
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView

from sunpermit.accounts import api as accounts
from sunpermit.accounts._two_step.views import ResetView
from sunpermit.accounts.views._policy import PolicyView
from sunpermit.jobs.api import JobFileView, JobView

# Swagger UI sets styles on its elements.
allow_inline_styles = csp_update({"style-src": ["'self'", "'unsafe-inline'"]})
docs = SpectacularSwaggerSplitView.as_view(url_name="api:schema")

urlpatterns = [
    path("accounts/", accounts.RegistrationView.as_view(), name="register"),
    path("accounts/me/", accounts.MeView.as_view(), name="me"),
    path("accounts/me/email/", accounts._EmailView.as_view(), name="email"),
    path("accounts/me/confirmation/", accounts._ConfirmationView.as_view(), name="confirmation"),
    path("accounts/company/", accounts._CompanyView.as_view(), name="company"),
    path("accounts/two-step-resets/", ResetView.as_view(), name="two-step-resets"),
    path("settings/", PolicyView.as_view(), name="site-settings"),
    path("tokens/", accounts.TokensView.as_view(), name="tokens"),
    path("tokens/<slug:key>/", accounts.TokenView.as_view(), name="token"),
    path("invitations/", accounts.InvitationsView.as_view(), name="invitations"),
    path("departments/", accounts.DepartmentsView.as_view(), name="departments"),
    path("jobs/<uuid:id>/", JobView.as_view(), name="job"),
    path("jobs/<uuid:id>/files/<str:name>", JobFileView.as_view(), name="job-file"),
    path("schema/", SpectacularAPIView.as_view(), name="schema"),
    path("docs/", allow_inline_styles(docs), name="docs"),
]
