from compliance.models.reports import Report
from compliance.models.submissions import (
    Attachment,
    Decision,
    Event,
    Inspection,
    Revision,
    Sizing,
    Submission,
)

__all__ = [
    "Attachment",
    "Decision",
    "Event",
    "Inspection",
    "Report",
    "Revision",
    "Sizing",
    "Submission",
]
