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
    "DirectoryStamp",
    "FefSource",
    "Listing",
    "ListingVersion",
    "Origin",
    "Status",
]
