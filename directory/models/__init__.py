from directory.models._companies import CompanyCorrection
from directory.models._evidence import Evidence, EvidenceLink
from directory.models._proposals import Proposal
from directory.models.components import Component, Design, Part, RatingRun
from directory.models.listings import (
    Company,
    DirectoryStamp,
    FefSource,
    Listing,
    ListingVersion,
    Origin,
    Status,
)

__all__ = [
    "Company",
    "CompanyCorrection",
    "Component",
    "Design",
    "DirectoryStamp",
    "Evidence",
    "EvidenceLink",
    "FefSource",
    "Listing",
    "ListingVersion",
    "Origin",
    "Part",
    "Proposal",
    "RatingRun",
    "Status",
]
