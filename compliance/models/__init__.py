from compliance.models.reports import Report
from compliance.models.submissions import (
    Attachment,
    Decision,
    Event,
    Inspection,
    Revision,
    Submission,
)

__all__ = ["Attachment", "Decision", "Event", "Inspection", "Report", "Revision", "Submission"]
