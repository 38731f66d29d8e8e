"""This app's kinds of job."""

from compliance._advice.job import system_advice
from compliance.batches._sending import submit_batch
from compliance.batches.job import check_batch
from compliance.permits._listing_news import listing_news
from compliance.permits.reviewing import official_report
from compliance.reports.issuing import self_check_report

__all__ = [
    "check_batch",
    "listing_news",
    "official_report",
    "self_check_report",
    "submit_batch",
    "system_advice",
]
