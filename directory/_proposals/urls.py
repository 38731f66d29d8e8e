from django.urls import path

from directory._proposals import api, views
from directory._proposals.deciding import STEPS

pages = [
    path("proposals/", views.proposals_page, name="proposals"),
    path("proposals/<int:id>/", views.proposal_page, name="proposal"),
]
api_routes = [
    path("proposals/", api.ProposalsView.as_view(), name="proposals"),
    path("proposals/<int:id>/", api.ProposalView.as_view(), name="proposal"),
    *(
        path(f"proposals/<int:id>/{step}/", api.ProposalStepView.as_view(), {"step": step})
        for step in STEPS
    ),
]
