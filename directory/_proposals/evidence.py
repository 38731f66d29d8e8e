"""The files that a reviewer needs in order to judge a proposal."""

from django.db.models import Q

from directory.models import Evidence, EvidenceLink, Part
from directory.models._evidence import EvidenceQuerySet
from directory.models._proposals import Proposal


def evidence_for(proposal: Proposal) -> EvidenceQuerySet:
    """Once it is confirmed, the files that its versions rest on. Until then, those at hand."""
    if proposal.table == Proposal.Table.COLLECTORS:
        files = Q(component__kind="collector", component__name__in=list(proposal.basis))
    elif proposal.status == Proposal.Status.CONFIRMED:
        files = Q(pk__in=EvidenceLink.objects.filter(version__proposal=proposal).values("evidence"))
    else:
        waiting = Evidence.objects.waiting().filter(listing__fsec_number__in=list(proposal.basis))
        designs = [entry["design_id"] for entry in proposal.entries if entry.get("design_id")]
        components = Part.objects.filter(design__in=designs).values("component")
        files = Q(pk__in=waiting.values("pk")) | Q(component__in=components)
    return Evidence.objects.filter(files).with_standing()
